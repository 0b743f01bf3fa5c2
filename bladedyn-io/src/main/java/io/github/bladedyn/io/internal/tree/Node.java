package io.github.bladedyn.io.internal.tree;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spelling;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A YAML value that knows its line and the key that it stands under. */
public final class Node {
  private final Cell cell;
  private final boolean plain;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> entries;

  private Node(
      Cell cell, boolean plain, @Nullable List<Node> items, @Nullable Map<String, Node> entries) {
    this.cell = cell;
    this.plain = plain;
    this.items = items;
    this.entries = entries;
  }

  static Node scalar(Cell cell, boolean plain) {
    return new Node(cell, plain, null, null);
  }

  static Node list(Cell place, List<Node> items) {
    return new Node(place, false, items, null);
  }

  public static Node mapping(Cell place, Map<String, Node> entries) {
    return new Node(place, false, null, entries);
  }

  /** This value under another key, and with the unit of a column. */
  public Node as(String field, String unit) {
    return new Node(cell.withField(field).withUnit(unit), plain, items, entries);
  }

  /** Some text in the place of this value. */
  public Node holding(String text) {
    return scalar(cell.withText(text).withUnit(""), false);
  }

  public boolean isScalar() {
    return items == null && entries == null;
  }

  public boolean isList() {
    return items != null;
  }

  /** Where the value starts, whatever its kind. */
  public Cell place() {
    return cell;
  }

  public InvalidFileException error(String reason) {
    return cell.error(reason);
  }

  /** Builds part of the model, and blames this line if the model refuses. */
  public <T> T blame(Supplier<T> construction) {
    return cell.file().at(cell.line(), construction);
  }

  public Cell cell() {
    if (!isScalar()) {
      throw error("must be a single value");
    }
    return cell;
  }

  public String text() {
    return cell().text();
  }

  /** The value as a plain number. */
  public double number() {
    return cell().number();
  }

  /** The value as a list of plain numbers. */
  public double[] numbers() {
    return items().stream().mapToDouble(Node::number).toArray();
  }

  /** The value at the end of a path of keys, if all of them are there. */
  public Optional<Node> path(String... keys) {
    Optional<Node> node = Optional.of(this);
    for (String key : keys) {
      node = node.filter(parent -> !parent.isEmpty()).flatMap(parent -> parent.find(key));
    }
    return node.filter(value -> !value.isEmpty());
  }

  /** The value at the first of some dotted paths that is there. Messages name it by that path. */
  public Optional<Node> first(String... paths) {
    return Stream.of(paths)
        .flatMap(path -> path(path.split("\\.", -1)).map(node -> node.as(path, "")).stream())
        .findFirst();
  }

  /** Whether this is nothing: no text, YAML's null, or a list or mapping of no entries. */
  public boolean isEmpty() {
    return items != null
        ? items.isEmpty()
        : entries != null
            ? entries.isEmpty()
            : plain && List.of("", "~", "null").contains(cell.text());
  }

  public double in(Quantity quantity) {
    return cell().in(quantity);
  }

  public double positive(Quantity quantity) {
    return cell.blame(() -> Require.positive("", in(quantity)));
  }

  public double nonNegative(Quantity quantity) {
    return cell.blame(() -> Require.nonNegative("", in(quantity)));
  }

  /** The value as an angle of at most some degrees either way, in radians. */
  public double angle(int mostDegrees) {
    return cell.blame(() -> Require.angle("", in(Quantity.ANGLE), mostDegrees));
  }

  /** The value as one of some words, in any letter case. */
  public String oneOf(String... words) {
    return Arrays.stream(words)
        .filter(word -> Heading.key(word).equals(Heading.key(text())))
        .findFirst()
        .orElseThrow(
            () ->
                error(
                    cell.shown()
                        + " is none of "
                        + String.join(", ", words)
                        + Spelling.hint(text(), List.of(words))));
  }

  /** The constant that the text names. The choices are shown in lower case. */
  public <E extends Enum<E>> E oneOf(Class<E> choices) {
    String[] words =
        Stream.of(choices.getEnumConstants())
            .map(choice -> choice.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new);
    return Enum.valueOf(choices, oneOf(words).toUpperCase(Locale.ROOT));
  }

  public List<Node> items() {
    if (items == null) {
      throw error("must be a list");
    }
    return items;
  }

  /** The thing that this value names, in any letter case, among some that are defined. */
  public <T> T among(Map<String, T> defined, String things) {
    return Spelling.find(text(), defined.keySet())
        .map(defined::get)
        .orElseThrow(
            () -> notAmong(defined.keySet(), things, Spelling.hint(text(), defined.keySet())));
  }

  /** The same for a format whose names must be spelt exactly. */
  public <T> T exactlyAmong(Map<String, T> defined, String things) {
    return Optional.ofNullable(defined.get(text()))
        .orElseThrow(() -> notAmong(defined.keySet(), things, ""));
  }

  private InvalidFileException notAmong(Collection<String> names, String things, String hint) {
    String all = Texts.oneLine(names.toString());
    return error(cell.shown() + " is not among the " + things + ", which are " + all + hint);
  }

  /** The items of a list, or else this value alone. */
  public List<Node> oneOrMore() {
    return isList() ? items() : List.of(this);
  }

  /** What a reader makes of the value under a key, whose line is blamed if the model refuses it. */
  public <T> Optional<T> read(String key, Function<Node, T> reader) {
    return find(key).map(value -> value.blame(() -> reader.apply(value)));
  }

  /** What a reader makes of each entry, by its key and in the file's order. */
  public <T> Map<String, T> readEach(BiFunction<String, Node, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    entries().forEach((key, value) -> read.put(key, value.blame(() -> reader.apply(key, value))));
    return read;
  }

  /** Uses the value under a key if there is one, and blames its line if the model refuses it. */
  public void ifGiven(String key, Consumer<Node> use) {
    var unused =
        read(
            key,
            value -> {
              use.accept(value);
              return value;
            });
  }

  public Map<String, Node> entries() {
    if (entries == null) {
      throw error("must be a set of 'key: value' entries");
    }
    return entries;
  }

  /**
   * Checks that this is a mapping with no keys but the given ones, in any letter case, and gives it
   * with their own spelling.
   */
  public Node allowing(Collection<String> first, String... more) {
    List<String> keys = Stream.concat(first.stream(), Stream.of(more)).toList();
    Map<String, Node> spelled = new LinkedHashMap<>();
    entries()
        .forEach(
            (key, value) -> {
              String known =
                  Spelling.find(key, keys)
                      .orElseThrow(
                          () ->
                              value.error(
                                  "is not a key here"
                                      + Spelling.hint(key, keys)
                                      + "; the keys are "
                                      + String.join(", ", keys)));
              if (spelled.put(known, value) != null) {
                throw value.error("is given twice");
              }
            });
    return mapping(cell, spelled);
  }

  public Node allowing(String... keys) {
    return allowing(List.of(keys));
  }

  public boolean has(String key) {
    return find(key).isPresent();
  }

  /** The value under a key, which may differ in letter case. */
  public Optional<Node> find(String key) {
    return Spelling.find(key, entries().keySet()).map(entries()::get);
  }

  public Node get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                cell.file()
                    .error(
                        cell.line(),
                        key,
                        "is required"
                            + (cell.field().isEmpty() ? "" : " in " + cell.field())
                            + Spelling.nearest(key, entries().keySet())
                                .filter(near -> !near.startsWith(key + "_"))
                                .map(near -> " (is '" + Texts.oneLine(near) + "' misspelt?)")
                                .orElse("")));
  }

  /** The quantity under a key, or zero if the key is absent. */
  public double orZero(String key, Quantity quantity) {
    return or(key, quantity, 0);
  }

  /** The same, with another value for a key that is absent. */
  public double or(String key, Quantity quantity, double otherwise) {
    return find(key).map(value -> value.in(quantity)).orElse(otherwise);
  }

  /** As {@link #orZero}, for a quantity that may not be negative. */
  public double nonNegativeOrZero(String key, Quantity quantity) {
    return nonNegativeOr(key, quantity, 0);
  }

  /** The same, with another value for a key that is absent. */
  public double nonNegativeOr(String key, Quantity quantity, double otherwise) {
    return find(key).map(value -> value.nonNegative(quantity)).orElse(otherwise);
  }

  /** The list under a key, or an empty one if the key is absent. */
  public List<Node> listAt(String key) {
    return find(key).map(Node::items).orElse(List.of());
  }

  /** The {@link #rows()} under a key, or none if the key is absent. */
  public List<Node> rowsAt(String key) {
    return find(key).map(Node::rows).orElse(List.of());
  }

  /** This value with each unquoted {@code $name} in it replaced. */
  public Node substituted(Function<Node, Node> lookUp) {
    if (items != null) {
      return list(cell, items.stream().map(item -> item.substituted(lookUp)).toList());
    }
    if (entries != null) {
      Map<String, Node> replaced = new LinkedHashMap<>();
      entries.forEach((key, value) -> replaced.put(key, value.substituted(lookUp)));
      return mapping(cell, replaced);
    }
    return plain && cell.text().startsWith("$") ? lookUp.apply(this) : this;
  }

  /** The rows of a table, given as a list of mappings or as {@code columns} and {@code rows}. */
  public List<Node> rows() {
    if (isList()) {
      return items();
    }
    allowing("columns", "rows");
    List<Heading> headings =
        get("columns").items().stream().map(column -> Heading.of(column.text())).toList();
    List<Node> rows = new ArrayList<>();
    for (Node row : get("rows").items()) {
      if (row.items().size() != headings.size()) {
        throw row.error(
            "has " + row.items().size() + " values for " + headings.size() + " columns");
      }
      Map<String, Node> named = new LinkedHashMap<>();
      for (Heading heading : headings) {
        if (named.put(
                heading.name(), row.items().get(named.size()).as(heading.name(), heading.unit()))
            != null) {
          throw get("columns").error("'" + heading.name() + "' is listed twice");
        }
      }
      rows.add(mapping(row.cell, named));
    }
    return rows;
  }

  /** Reads the file that this value names, from the folder of its own. */
  public TextFile open() {
    return place().file().open(cell());
  }
}
