package io.github.bladedyn.io.internal.ledger;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.ledger.KeyGroup.Kind;
import io.github.bladedyn.io.internal.ledger.Ledger.Listing;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Labels;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The values of a file, held against its format's {@link Ledger}. The field of each value is its
 * key. A key may have many values, as a column or a list has.
 */
public final class Audit {
  /** A warning names so many keys, and leaves any others to a detail. */
  private static final int KEYS_NAMED = 4;

  private static final int MOST_DETAILS = 200;

  /** Numbers that differ by this share are one, printed to different lengths. */
  private static final double ROUNDING = 1e-4;

  private final Ledger ledger;
  private final List<Cell> values;
  private final Map<String, Cell> firstByKey = new HashMap<>();
  private final Map<String, Optional<Listing>> listingByField = new HashMap<>();

  /** An audit of some values. */
  public Audit(Ledger ledger, List<Cell> values) {
    this(ledger, values, List.of());
  }

  /** The same, with values from other files to which the ledger's conditions may refer too. */
  public Audit(Ledger ledger, List<Cell> values, List<Cell> context) {
    this.ledger = ledger;
    this.values = values;
    String last = "";
    for (List<Cell> cells : List.of(values, context)) {
      for (Cell cell : cells) {
        if (!cell.field().equals(last)) {
          last = cell.field();
          firstByKey.putIfAbsent(Ledger.plain(last), cell);
        }
      }
    }
  }

  /** An audit of the labelled values and the tables of a file in OpenFAST's style. */
  public static Audit ofDeck(String ledger, TextFile file, List<Cell> context) {
    List<Cell> values = new ArrayList<>(Labels.allIn(file));
    values.addAll(Labels.columnsIn(file));
    return new Audit(Ledger.named(ledger), values, context);
  }

  /** The values that are audited. */
  public List<Cell> values() {
    return values;
  }

  /** The class of a value's key in this file. */
  public Kind kindOf(Cell value) {
    return listing(value).map(found -> found.group().kind()).orElse(Kind.WITHOUT_EFFECT);
  }

  /** A description with a warning for each group of keys that ask for what is not done. */
  public BladeDescription addTo(BladeDescription description) {
    BladeDescription warned = description;
    for (Map.Entry<Topic, String> warning : byTopic(KEYS_NAMED)) {
      warned = warned.plusWarnings(warning.getKey(), List.of(warning.getValue()));
    }
    return warned;
  }

  /** Those warnings, whatever their topics, each with all its keys. */
  public List<String> warnings() {
    return byTopic(MOST_DETAILS).stream().map(Map.Entry::getValue).distinct().toList();
  }

  private List<Map.Entry<Topic, String>> byTopic(int most) {
    IdentityHashMap<KeyGroup, Map<String, Cell>> found = new IdentityHashMap<>();
    for (Cell value : values) {
      listing(value)
          .filter(listing -> drawsWarning(listing, value))
          .ifPresent(
              listing ->
                  found
                      .computeIfAbsent(listing.group(), group -> new LinkedHashMap<>())
                      .putIfAbsent(value.field(), value));
    }
    List<Map.Entry<Topic, String>> warnings = new ArrayList<>();
    for (KeyGroup group : ledger.groups()) {
      List<Cell> cells = List.copyOf(found.getOrDefault(group, Map.of()).values());
      if (!cells.isEmpty()) {
        warn(warnings, group, cells, most);
      }
    }
    return warnings;
  }

  private void warn(
      List<Map.Entry<Topic, String>> warnings, KeyGroup group, List<Cell> cells, int most) {
    String effect =
        group.kind() == Kind.UNKNOWN
            ? ": not known as a key of " + ledger.title() + ", and not read"
            : ": not followed; " + group.reason();
    for (Topic topic : group.topics()) {
      warnings.add(Map.entry(topic, named(cells, most) + effect));
    }
    if (cells.size() > most) {
      warnings.add(
          Map.entry(Topic.DETAIL, named(cells.subList(most, cells.size()), MOST_DETAILS) + effect));
    }
  }

  /** Some keys with their values, files and lines, as a warning starts. */
  public static String named(List<Cell> cells) {
    return named(cells, MOST_DETAILS);
  }

  /** Such as "TeetDOF = True (ElastoDyn.dat, line 12), TeetMod = 1 (line 90) and 2 more". */
  private static String named(List<Cell> cells, int most) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < Math.min(most, cells.size()); i++) {
      Cell cell = cells.get(i);
      boolean sameFile = i > 0 && origin(cell).path().equals(origin(cells.get(i - 1)).path());
      parts.add(sameFile ? assignment(cell) + " (line " + origin(cell).line() + ")" : named(cell));
    }
    return String.join(", ", parts)
        + (cells.size() > most ? " and " + (cells.size() - most) + " more" : "");
  }

  /** A key with its value, file and line, as a warning starts. */
  public static String named(Cell cell) {
    return assignment(cell) + " (" + cell.file().place(cell.line()) + ")";
  }

  private static TextFile.Origin origin(Cell cell) {
    return cell.file().origin(cell.line());
  }

  private static String assignment(Cell cell) {
    String key = Texts.oneLine(cell.field());
    String shown = cell.shown();
    return (key.length() > 200 ? key.substring(0, 200) + "..." : key)
        + (cell.text().isEmpty()
            ? ""
            : " = " + (cell.text().matches("[-+.\\w]{1,60}") ? cell.text() : shown));
  }

  private boolean drawsWarning(Listing listing, Cell value) {
    Kind kind = listing.group().kind();
    return kind == Kind.UNKNOWN || (kind == Kind.NOT_FOLLOWED && !isAny(value, listing.key()));
  }

  /** Empty for a key whose groups do not apply to this file. */
  private Optional<Listing> listing(Cell value) {
    return listingByField.computeIfAbsent(
        value.field(),
        field -> {
          boolean known = ledger.lists(field);
          return ledger.listings(field).stream()
              .filter(found -> known != (found.group().kind() == Kind.UNKNOWN))
              .filter(found -> found.group().conditions().stream().allMatch(this::holds))
              .findFirst();
        });
  }

  private boolean holds(KeyGroup.Key condition) {
    Cell value = firstByKey.get(Ledger.plain(condition.name()));
    return condition.negated()
        != (value != null && (condition.values().isEmpty() || isAny(value, condition)));
  }

  private boolean isAny(Cell value, KeyGroup.Key key) {
    return key.values().stream().map(this::resolved).anyMatch(other -> isSame(other, value.text()));
  }

  private String resolved(String value) {
    Cell other = value.startsWith("@") ? firstByKey.get(Ledger.plain(value)) : null;
    return other == null ? value : other.text();
  }

  private static boolean isSame(String one, String other) {
    if (Numbers.isNumber(one) && Numbers.isNumber(other)) {
      double number = Numbers.parse(one);
      return Math.abs(number - Numbers.parse(other)) <= ROUNDING * Math.abs(number);
    }
    return canonical(one).equals(canonical(other));
  }

  /** One spelling for each of Fortran's and YAML's truth values. */
  private static String canonical(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "t", ".t.", ".true.", "yes" -> "true";
      case "f", ".f.", ".false.", "no" -> "false";
      default -> word;
    };
  }
}
