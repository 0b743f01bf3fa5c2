package io.github.bladedyn.io.internal.airfoil;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads an airfoil file of AeroDyn 15 or later, by its labels. */
public final class AeroDyn15Polars {
  private static final Pattern COUNT = Pattern.compile("(?im)^[ \t]*+[^!\\s]++[ \t]++NumTabs\\b");

  private static final int MOST_TABLES = 1000;

  /** Which column, from 0, holds what. A negative one for the moment means that there is none. */
  public record Columns(int angle, int lift, int drag, int moment) {}

  private AeroDyn15Polars() {}

  static boolean recognises(TextFile file) {
    return COUNT.matcher(file.content()).find();
  }

  /** Reads a file on its own, whose columns are alpha, Cl, Cd and perhaps Cm. */
  static Airfoil read(TextFile file) {
    Deck deck = new Deck(file, 0);
    labelled(deck, "NumAlf");
    boolean hasMoment = deck.nextContent("row 1").numbers() > 3;
    return read(file, new Columns(0, 1, 2, hasMoment ? 3 : -1), true);
  }

  /** Reads a file whose columns the main file names: all of its tables, or only the first. */
  public static Airfoil read(TextFile file, Columns columns, boolean everyTable) {
    List<String> warnings = new ArrayList<>();
    if (Deck.find(file, "InterpOrd").filter(order -> order.text().equals("3")).isPresent()) {
      warnings.add("its polar is linear between its rows, and not cubic as InterpOrd asks");
    }
    Deck deck = new Deck(file, 0);
    int tables = labelled(deck, "NumTabs").integer(1, MOST_TABLES);
    List<Polar> polars = new ArrayList<>();
    while (polars.size() < (everyTable ? tables : 1)) {
      Cell millions = labelled(deck, "Re");
      Cell count = labelled(deck, "NumAlf");
      PolarTable table = new PolarTable(false);
      for (int i = 0, size = count.integer(1, Limits.ROWS); i < size; i++) {
        String wanted = "row " + (i + 1) + " of the " + size + " that NumAlf declares";
        Line line = deck.nextContent(wanted);
        table.add(line, columns.angle, columns.lift, columns.drag, columns.moment);
      }
      polars.add(
          table.toPolar(
              tables == 1 && millions.number() == 0
                  ? Polar.NOMINAL_REYNOLDS
                  : 1e6 * millions.positive()));
    }
    if (polars.size() < tables) {
      warnings.add("only its first table is used, as AFTabMod is not 2");
    } else if (deck.hasMore(Line::isData)) {
      warnings.add("its file holds more than NumTabs and NumAlf declare, which is not read");
    }
    return PolarTable.airfoil(file, polars, columns.moment >= 0).plusWarnings(warnings);
  }

  private static Cell labelled(Deck deck, String label) {
    String key = Heading.key(label);
    return deck.next(label, line -> line.label().equals(key)).cell(0, label);
  }
}
