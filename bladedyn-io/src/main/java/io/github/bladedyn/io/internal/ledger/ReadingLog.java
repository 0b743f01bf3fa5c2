package io.github.bladedyn.io.internal.ledger;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.FixedColumns;
import io.github.bladedyn.io.internal.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What one reading finds besides the turbine: warnings, each with the results that it bears on, and
 * the values of its files, which go into {@link Audit}s.
 */
public final class ReadingLog {
  private final List<Map.Entry<Topic, List<String>>> warnings = new ArrayList<>();
  private final List<Cell> values = new ArrayList<>();
  private final List<Cell> assumptions = new ArrayList<>();
  private final List<Audit> audits = new ArrayList<>();

  /** Adds a warning. */
  public void warn(String text, Topic... topics) {
    for (Topic topic : topics) {
      warningsOn(topic).add(text);
    }
  }

  /** Adds a warning about a value, which starts with its key, file and line. */
  public void warn(Cell value, String text, Topic... topics) {
    warn(Audit.named(value) + ": " + text, topics);
  }

  /** A new list, whose warnings will come after those so far. */
  public List<String> warningsOn(Topic topic) {
    List<String> texts = new ArrayList<>();
    warnings.add(Map.entry(topic, texts));
    return texts;
  }

  /** The warnings so far, whatever their topics, without those of the audits. */
  public List<String> warnings() {
    return warnings.stream().flatMap(some -> some.getValue().stream()).distinct().toList();
  }

  /** Reads a part of a file. Unless the part is needed, its fault is a warning. */
  public <T> Optional<T> part(
      String name, boolean needed, Topic topic, Supplier<Optional<T>> reading) {
    return attempt(name + " has a fault, and is not read", needed, topic, reading);
  }

  /** The same, with the words that come before the fault in that warning. */
  public <T> Optional<T> attempt(
      String lead, boolean needed, Topic topic, Supplier<Optional<T>> reading) {
    try {
      return reading.get();
    } catch (InvalidFileException fault) {
      if (needed) {
        throw fault;
      }
      warn(lead + ": " + fault.getMessage(), topic);
      return Optional.empty();
    }
  }

  /** Keeps a value for the audit, and gives it back. */
  public Cell keep(Cell value) {
    values.add(value);
    return value;
  }

  /** Reads and keeps the rows of a table of the structure, whose length was declared. */
  public List<Line> rows(FixedColumns columns, Deck deck, Cell count, int least, int most) {
    List<String> found = warningsOn(Topic.STRUCTURE);
    List<Line> rows = columns.rows(deck, count, count.integer(least, most), found);
    rows.forEach(row -> values.addAll(columns.cells(row)));
    if (!rows.isEmpty()) {
      deck.warnOfMoreRows(count, found);
    }
    return rows;
  }

  /** Keeps the values of a table for the audit, with the kind of file before each key. */
  public void list(String kind, List<Cell> cells) {
    cells.forEach(cell -> values.add(cell.withField(kind + "." + cell.field())));
  }

  /** Keeps a fact on which the ledger's conditions depend, and which no value states. */
  public void assume(Cell fact) {
    assumptions.add(fact);
  }

  /** The values that were kept. */
  public List<Cell> values() {
    return values;
  }

  /** Holds some values against a ledger. */
  public void audit(String ledger, List<Cell> cells) {
    audits.add(new Audit(Ledger.named(ledger), cells, assumptions));
  }

  /** The audits so far, to which others may be added. */
  public List<Audit> audits() {
    return audits;
  }

  /** A description with the warnings, and then with those of the audits. */
  public BladeDescription addTo(BladeDescription description) {
    BladeDescription warned = description;
    for (Map.Entry<Topic, List<String>> some : warnings) {
      List<String> texts = some.getValue();
      warned = texts.isEmpty() ? warned : warned.plusWarnings(some.getKey(), texts);
    }
    for (Audit audit : audits) {
      warned = audit.addTo(warned);
    }
    return warned;
  }
}
