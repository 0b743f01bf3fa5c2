package io.github.bladedyn.io.internal.airfoil;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an airfoil file of AeroDyn 15 or later, by its labels. */
public final class AeroDyn15Polars {
  private static final Pattern COUNT =
      Pattern.compile("(?im)^[ \t]*+(?:[^!\\s]++[ \t]++)?NumTabs\\b");

  private static final int MOST_TABLES = 1000;

  /** Which column, from 0, holds what. A negative one for the moment means that there is none. */
  public record Columns(int angle, int lift, int drag, int moment) {}

  /** Which of a file's tables are used, as {@code AFTabMod} says. */
  public enum Tables {
    FIRST,
    BY_REYNOLDS,
    /** The blend at a {@code UserProp} of 0, which it has unless a controller moves a flap. */
    BY_USER_PROPERTY
  }

  private AeroDyn15Polars() {}

  static boolean recognises(TextFile file) {
    return COUNT.matcher(file.content()).find();
  }

  /** Reads a file on its own, whose columns are alpha, Cl, Cd and perhaps Cm. */
  static Airfoil read(TextFile given) {
    TextFile file = given.withIncludes();
    Deck deck = new Deck(file, 0);
    deck.nextLabelled("NumAlf");
    boolean hasMoment = deck.nextContent("row 1").numbers() > 3;
    return read(file, new Columns(0, 1, 2, hasMoment ? 3 : -1), Tables.BY_REYNOLDS);
  }

  /** Reads a file, with its includes in place, whose columns the main file names. */
  public static Airfoil read(TextFile file, Columns columns, Tables used) {
    List<String> warnings = new ArrayList<>();
    if (Deck.find(file, "InterpOrd").filter(order -> order.text().equals("3")).isPresent()) {
      warnings.add("its polar is linear between its rows, and not cubic as InterpOrd asks");
    }
    Deck deck = new Deck(file, 0);
    int tables = deck.nextLabelled("NumTabs").integer(1, MOST_TABLES);
    List<Polar> polars = new ArrayList<>();
    NavigableMap<Double, Polar> bySetting = new TreeMap<>();
    while (polars.size() < (used == Tables.FIRST ? 1 : tables)) {
      Cell millions = deck.nextLabelled("Re");
      double reynolds =
          millions.number() == 0 && (tables == 1 || used != Tables.BY_REYNOLDS)
              ? Polar.NOMINAL_REYNOLDS
              : 1e6 * millions.positive();
      Cell setting =
          used == Tables.BY_USER_PROPERTY && tables > 1 ? deck.nextLabelled("UserProp") : null;
      Cell count = deck.nextLabelled("NumAlf");
      Polar polar =
          AeroDynConstants.addTo(
              table(deck, count, columns).toPolar(reynolds),
              label -> Deck.between(millions, count, label),
              warnings);
      polars.add(polar);
      if (setting != null && bySetting.put(setting.number() + 0.0, polar) != null) {
        throw setting.error("is " + setting.text() + " in two tables");
      }
    }
    if (polars.size() < tables) {
      warnings.add("only its first table is used, as AFTabMod is not 2");
    } else if (deck.hasMore(Line::isData)) {
      warnings.add("its file holds more than NumTabs and NumAlf declare, which is not read");
    }
    return PolarTable.airfoil(
            file, bySetting.isEmpty() ? polars : List.of(atZero(bySetting)), columns.moment >= 0)
        .plusWarnings(warnings);
  }

  private static PolarTable table(Deck deck, Cell count, Columns columns) {
    PolarTable table = new PolarTable(false);
    for (int i = 0, size = count.integer(1, Limits.ROWS); i < size; i++) {
      String wanted = "row " + (i + 1) + " of the " + size + " that NumAlf declares";
      table.add(
          deck.nextContent(wanted), columns.angle, columns.lift, columns.drag, columns.moment);
    }
    return table;
  }

  /** Linear between the tables to either side of 0, or else the nearest. */
  private static Polar atZero(NavigableMap<Double, Polar> bySetting) {
    Map.Entry<Double, Polar> below = bySetting.floorEntry(0.0);
    Map.Entry<Double, Polar> above = bySetting.ceilingEntry(0.0);
    if (below == null || above == null || below.getKey() == 0) {
      return Objects.requireNonNullElse(below, above).getValue();
    }
    double share = below.getKey() / (below.getKey() - above.getKey());
    Polar low = below.getValue();
    Polar high = above.getValue();
    Map<UnsteadyConstant, Double> constants = new HashMap<>(low.unsteadyConstants());
    constants.keySet().retainAll(high.unsteadyConstants().keySet());
    high.unsteadyConstants()
        .forEach(
            (name, value) ->
                constants.computeIfPresent(name, (same, old) -> old + share * (value - old)));
    return Polar.of(
            low.reynolds(),
            Stream.concat(low.rows().stream(), high.rows().stream())
                .map(Polar.Row::angle)
                .filter(angle -> low.covers(angle) && high.covers(angle))
                .distinct()
                .sorted()
                .map(
                    angle ->
                        Polar.Row.of(
                            angle,
                            Coefficients.ZERO
                                .plus(1 - share, low.at(angle))
                                .plus(share, high.at(angle))))
                .toList())
        .withUnsteadyConstants(constants);
  }

  /** An airfoil whose pitching moment is switched off, so that it cannot lack one. */
  public static Airfoil withoutMoment(Airfoil airfoil) {
    return Airfoil.of(
            airfoil.name(), airfoil.polars().stream().map(PolarTable::withoutMoment).toList())
        .plusWarnings(
            airfoil.warnings().stream()
                .filter(text -> !text.contains(PolarTable.NO_MOMENT))
                .toList());
  }
}
