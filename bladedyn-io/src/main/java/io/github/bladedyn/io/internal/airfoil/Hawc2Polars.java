package io.github.bladedyn.io.internal.airfoil;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;

/** Reads a HAWC2 pc file: sets of profiles, each with a thickness in percent and one polar. */
final class Hawc2Polars {
  private static final int MOST = 1000;

  private Hawc2Polars() {}

  static boolean recognises(TextFile file) {
    List<String> lines =
        file.content().lines().filter(line -> !line.isBlank()).limit(3).map(String::strip).toList();
    return lines.size() == 3
        && lines.get(0).matches("[0-9]+(\\s.*)?")
        && lines.get(1).matches("[0-9]+(\\s+[^-+.0-9\\s].*)?")
        && lines.get(2).matches("1\\s+[0-9]+\\s+[0-9.].*");
  }

  static List<Airfoil> read(TextFile file) {
    Deck deck = new Deck(file, 0);
    List<Airfoil> airfoils = new ArrayList<>();
    int sets = deck.nextValue("number of sets").integer(1, MOST);
    for (int set = 1; set <= sets; set++) {
      int profiles = deck.nextValue("number of profiles in set " + set).integer(1, MOST);
      for (int profile = 1; profile <= profiles; profile++) {
        Line head = deck.next("profile " + profile + " of the " + profiles + " in set " + set);
        head.cell(0, "number of the profile").integer(0, MOST);
        Cell count = head.cell(1, "number of rows");
        double thickness = head.cell(2, "thickness").positive();
        PolarTable table = new PolarTable(false);
        for (int i = 0, size = count.integer(1, Limits.ROWS); i < size; i++) {
          table.add(deck.nextRow(i, count), 0, 1, 2, 3);
        }
        airfoils.add(
            Airfoil.of(
                (sets > 1 ? "set " + set + ", " : "") + Decimals.brief(thickness) + " % thick",
                List.of(table.toPolar(PolarTable.reynoldsIn(file.line(head.number()))))));
      }
    }
    return airfoils;
  }
}
