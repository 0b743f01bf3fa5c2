package io.github.bladedyn.io.internal.airfoil;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the two layouts of AeroDyn 13 and 14, neither of which counts its rows. After two title
 * lines, the tables stand side by side. After three, they follow each other, and each ends in EOT.
 */
final class AeroDyn13Polars {
  private static final int MOST_TABLES = 1000;

  /** The constants of dynamic stall that follow the identifiers of tables side by side. */
  private static final int CONSTANTS = 10;

  /** Those that follow a Reynolds number; a control setting may be one more. */
  private static final int FEWEST_CONSTANTS = 7;

  private AeroDyn13Polars() {}

  static boolean recognises(TextFile file) {
    return countLine(file) > 0;
  }

  private static int countLine(TextFile file) {
    return IntStream.of(3, 4)
        .filter(line -> file.line(line).matches("\\s*[0-9]+(\\s+[^-+.0-9\\s].*|\\s*)"))
        .filter(line -> IntStream.rangeClosed(1, 3).allMatch(k -> Line.of(file, line + k).isData()))
        .findFirst()
        .orElse(0);
  }

  static Airfoil read(TextFile file) {
    int countLine = countLine(file);
    Deck deck = new Deck(file, countLine - 1);
    int tables = deck.nextValue("number of tables").integer(1, MOST_TABLES);
    return countLine == 3 ? sideBySide(file, deck, tables) : inTurn(file, deck, tables);
  }

  private static Airfoil sideBySide(TextFile file, Deck deck, int count) {
    Line identifiers = deck.next("table ID");
    for (int i = 0; i < CONSTANTS; i++) {
      deck.nextValue("constant " + (i + 1) + " of dynamic stall");
    }
    List<PolarTable> tables = Stream.generate(() -> new PolarTable(false)).limit(count).toList();
    Line line = deck.next("the first row");
    int width = line.numbers() > 3 * count ? 3 : 2;
    while (true) {
      for (int t = 0; t < count; t++) {
        int first = 1 + width * t;
        tables.get(t).add(line, 0, first, first + 1, width == 3 ? first + 2 : -1);
      }
      if (!deck.hasMore(Line::isData)) {
        break;
      }
      line = deck.nextContent("a row");
    }
    double[] millions =
        IntStream.range(0, count)
            .mapToDouble(t -> identifiers.cell(t, "table ID").number())
            .toArray();
    boolean areReynolds = Arrays.stream(millions).allMatch(id -> id > 0);
    double stated = PolarTable.reynoldsIn(PolarTable.title(file, 2));
    return PolarTable.airfoil(
        file,
        IntStream.range(0, count)
            .mapToObj(t -> tables.get(t).toPolar(areReynolds ? 1e6 * millions[t] : stated))
            .toList(),
        width == 3);
  }

  private static Airfoil inTurn(TextFile file, Deck deck, int count) {
    List<Polar> polars = new ArrayList<>();
    boolean hasMoment = true;
    while (polars.size() < count) {
      String name = "table " + (polars.size() + 1) + " of " + count;
      double millions = deck.nextValue("Reynolds number of " + name).nonNegative();
      for (int i = 0; i < FEWEST_CONSTANTS; i++) {
        deck.nextValue("constant " + (i + 1) + " of " + name);
      }
      Line line = deck.next("the rows of " + name);
      if (line.words().stream().limit(3).filter(Numbers::isNumber).count() < 2) {
        line = deck.next("the rows of " + name);
      }
      int moment = line.numbers() > 3 ? 3 : -1;
      hasMoment &= moment > 0;
      PolarTable table = new PolarTable(false);
      do {
        table.add(line, 0, 1, 2, moment);
        if (table.has(Math.PI) && !deck.hasMore(Line::isContent)) {
          break;
        }
        line = deck.nextContent("EOT after " + name);
      } while (!line.words().get(0).equalsIgnoreCase("EOT"));
      polars.add(table.toPolar(millions > 0 ? 1e6 * millions : Polar.NOMINAL_REYNOLDS));
    }
    return PolarTable.airfoil(file, polars, hasMoment);
  }
}
