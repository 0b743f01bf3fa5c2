package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.io.internal.tree.TreeParser;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of bladedyn's YAML files, which each start with a key of their own and a format version. */
public enum FileKind {
  BLADE("bladedyn", "a blade"),
  TEST("bladedyn_test", "a bench test"),
  SIZING("bladedyn_sizing", "a brief for the command 'size'"),
  TRADE("bladedyn_trade", "a brief for the command 'trade'"),
  CONTROLLER("bladedyn_controller", "a controller");

  static final int VERSION = 1;

  private static final Pattern ANY_KEY =
      Pattern.compile("(?i)[ {]*+[\"']?(bladedyn\\w*+)[\"']?[ \t]*+:");

  private final String key;
  private final String noun;

  FileKind(String key, String noun) {
    this.key = key;
    this.noun = noun;
  }

  /** The kind whose key a file has. */
  public static Optional<FileKind> of(TextFile file) {
    return Deck.hasBanner(file)
        ? Optional.empty()
        : file.linesStarting(ANY_KEY)
            .flatMap(
                found ->
                    Stream.of(values()).filter(kind -> kind.key.equalsIgnoreCase(found.group(1))))
            .findFirst();
  }

  /** Parses a file of this kind, which may have its version and the given keys. */
  Node parse(TextFile file, List<String> keys, String... more) {
    Node root = TreeParser.parse(file);
    if (root.isScalar() || root.isList() || !root.has(key)) {
      throw file.error(
          1,
          key,
          of(file)
              .filter(kind -> kind != this)
              .map(kind -> "is missing: this file is " + kind.noun + ", and not " + noun)
              .orElse("is required: " + noun + " starts with '" + key + ": " + VERSION + "'"));
    }
    Cell version = root.get(key).cell();
    if (version.number() != VERSION) {
      throw version.error(
          "is format version "
              + version.text()
              + ", but this release reads only version "
              + VERSION);
    }
    return root.allowing(Stream.concat(Stream.of(key), keys.stream()).toList(), more);
  }
}
