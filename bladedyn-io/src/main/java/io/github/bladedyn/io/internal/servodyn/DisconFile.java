package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** ROSCO's DISCON.IN, in which a line is "values ! Name - remark". */
final class DisconFile {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|(!|[^\\s,;!]++)");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+");

  private final TextFile file;
  private final Map<String, List<Cell>> values = new LinkedHashMap<>();

  DisconFile(TextFile file) {
    this.file = file;
    for (int number = 1; number <= file.lineCount(); number++) {
      add(number);
    }
  }

  /**
   * The file that ServoDyn hands to its controller. One that is not where its path says, which is
   * often a path on another computer, is looked for beside ServoDyn's file.
   *
   * @throws UnknownSchedule if it is not there, or is not ROSCO's
   */
  static DisconFile of(TextFile servoDyn) {
    Cell given =
        Deck.find(servoDyn, "DLL_InFile")
            .orElseThrow(
                () ->
                    new UnknownSchedule(
                        UnknownSchedule.needed(servoDyn, "VSContrl"),
                        "leaves the control to a library, and no DLL_InFile is given"));
    String name =
        Stream.of(given.text(), given.text().replaceFirst(".*[/\\\\]", ""))
            .filter(servoDyn::finds)
            .findFirst()
            .orElseThrow(
                () ->
                    new UnknownSchedule(
                        given, "names a missing file, and the controller's library is not run"));
    DisconFile discon;
    try {
      discon = new DisconFile(servoDyn.open(given.withText(name)));
    } catch (InvalidFileException notText) {
      throw new UnknownSchedule(given, "names a file that cannot be read: " + notText.reason());
    }
    if (!discon.has("VS_ControlMode")) {
      throw new UnknownSchedule(given, "names the file of a controller other than ROSCO");
    }
    return discon;
  }

  /** A warning if this file was found only beside ServoDyn's, and not by its path. */
  static List<String> misplacement(TextFile servoDyn) {
    Cell given = Deck.value(servoDyn, "DLL_InFile");
    return servoDyn.finds(given.text())
        ? List.of()
        : List.of(
            Audit.named(given)
                + ": there is no such file, so the one of that name beside ServoDyn's is read");
  }

  /** As in ROSCO, the mark before a name may be left out, and the last of two lines counts. */
  private void add(int number) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(file.line(number));
    String name = "";
    while (name.isEmpty() && word.find()) {
      String bare = word.group(3);
      if (bare == null) {
        words.add(word.group(word.group(1) == null ? 2 : 1));
      } else if (bare.equals("!")) {
        if (words.isEmpty() || !word.find()) {
          return;
        }
        name = word.group();
      } else if (!words.isEmpty() && bare.contains("_") && NAME.matcher(bare).matches()) {
        name = bare;
      } else {
        words.add(bare);
      }
    }
    Matcher label = NAME.matcher(name);
    if (label.lookingAt()) {
      values.put(
          key(label.group()),
          words.stream().map(text -> new Cell(file, number, label.group(), text)).toList());
    }
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  TextFile file() {
    return file;
  }

  /** Every value, with its name as its field. */
  List<Cell> cells() {
    return values.values().stream().flatMap(List::stream).toList();
  }

  /** Whether any of some names is there. */
  boolean has(String... names) {
    return Stream.of(names).map(DisconFile::key).anyMatch(values::containsKey);
  }

  Optional<Cell> find(String name) {
    return has(name) ? Optional.of(value(name)) : Optional.empty();
  }

  /** A switch, which is 0 if it is left out. */
  int mode(String name, int most) {
    return find(name).map(cell -> cell.integer(0, most)).orElse(0);
  }

  Cell value(String name) {
    List<Cell> cells = list(name);
    if (cells.size() > 1) {
      throw cells.get(0).error("must be one number, with a decimal point, but has " + cells.size());
    }
    return cells.get(0);
  }

  /** The values of a list, as many as another value declares. */
  List<Cell> list(String name, Cell count) {
    List<Cell> cells = list(name);
    int size = count.integer(1, Integer.MAX_VALUE);
    if (cells.size() != size) {
      throw cells
          .get(0)
          .error("has " + cells.size() + " values, but " + count.field() + " declares " + size);
    }
    return cells;
  }

  List<Cell> list(String name) {
    List<Cell> cells = values.get(key(name));
    if (cells == null) {
      throw new UnknownSchedule(file, name);
    }
    return cells;
  }
}
