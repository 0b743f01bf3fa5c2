package io.github.bladedyn.io.internal.airfoil;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the rows of one polar. A row may be repeated, but no angle may have two values. */
final class PolarTable {
  static final String NO_MOMENT = "its polar has no Cm, which is taken as 0";

  /**
   * Such as "Re = 0.500 e 6", "Re=500,000" or "Re: 500k", and not the start of something longer.
   */
  private static final Pattern REYNOLDS =
      Pattern.compile(
          "(?i)\\bRe(?:ynolds number)?\"?[=:,; \t]++\"?(?>([1-9][0-9]{0,2}(?:[,."
              + " '][0-9]{3}){1,3})(?![0-9]| *+(?:[edx] *+\\+?[0-9]|(?:k|(?-i:M)|mio|million)\\b))"
              + "|([0-9]{1,12}(?:[.,][0-9]{1,20}|\\.)?)(?> *+(?:[ed] *+\\+?|x *+10\\^)([0-9]{1,2})|"
              + " *+(k|(?-i:M)|mio|million)\\b(?! *+=))?+)(?![0-9a-z]|[.,][0-9])");

  /**
   * No airfoil has such a Cm at every angle, but its least pressure coefficient is always lower.
   */
  private static final double SUCTION = -0.5;

  private static final double LARGEST = 50;

  private final boolean anyOrder;
  private final TreeMap<Double, Polar.Row> rows = new TreeMap<>();

  /** Starts a table, whose rows must rise in angle unless they may come in any order. */
  PolarTable(boolean anyOrder) {
    this.anyOrder = anyOrder;
  }

  /** The Reynolds number that some text states; one below 1000 would need a unit to be believed. */
  static OptionalDouble statedIn(String text) {
    return REYNOLDS
        .matcher(text)
        .results()
        .mapToDouble(
            found -> {
              if (found.group(1) != null) {
                return Numbers.parse(found.group(1).replaceAll("[^0-9]", ""));
              }
              String exponent =
                  found.group(4) == null
                      ? Objects.requireNonNullElse(found.group(3), "0")
                      : found.group(4).equalsIgnoreCase("k") ? "3" : "6";
              return Numbers.parse(found.group(2).replace(',', '.') + "e" + exponent);
            })
        .filter(number -> number >= 1000)
        .findFirst();
  }

  static double reynoldsIn(String text) {
    return statedIn(text).orElse(Polar.NOMINAL_REYNOLDS);
  }

  /** The first lines of a file, as one text. */
  static String title(TextFile file, int lines) {
    return IntStream.rangeClosed(1, lines).mapToObj(file::line).collect(Collectors.joining("\n"));
  }

  /** The numbers in some columns of a line, with NaN for any that is missing or is none. */
  static double[] glance(Line line, int... columns) {
    return IntStream.of(columns)
        .mapToDouble(
            i -> i < line.words().size() ? Numbers.leading(line.words().get(i)) : Double.NaN)
        .toArray();
  }

  /** Adds a line whose columns, from 0, are known. A negative one for the moment means none. */
  void add(Line line, int angle, int lift, int drag, int moment) {
    add(
        line.cell(angle, "alpha").withUnit("deg"),
        line.cell(lift, "Cl"),
        line.cell(drag, "Cd"),
        moment < 0 ? null : line.cell(moment, "Cm"));
  }

  void add(Cell angle, Cell lift, Cell drag, @Nullable Cell moment) {
    Polar.Row row =
        angle.blame(
            () ->
                new Polar.Row(
                    angle.in(Quantity.ANGLE),
                    coefficient(lift),
                    coefficient(drag),
                    moment == null ? 0 : moment.number()));
    if (rows.size() == Limits.ROWS) {
      throw angle.error("the polar " + Limits.over(Limits.ROWS, "rows"));
    }
    if (!anyOrder && !rows.isEmpty() && row.angle() < rows.lastKey()) {
      throw angle.error("must rise from row to row, but is " + angle.text());
    }
    if (!row.equals(rows.computeIfAbsent(row.angle(), key -> row))) {
      throw angle.error(angle.text() + " is given twice, with different coefficients");
    }
  }

  private static double coefficient(Cell cell) {
    return cell.blame(() -> Require.between("", cell.number(), -LARGEST, LARGEST));
  }

  boolean has(double angle) {
    return rows.containsKey(angle);
  }

  Polar toPolar(double reynolds) {
    return Polar.of(reynolds, List.copyOf(rows.values()));
  }

  /**
   * An airfoil from the tables of a file that may have had no moment, or a pressure in its place.
   * It may also hold several at one Reynolds number, for the settings of a flap.
   */
  static Airfoil airfoil(TextFile file, List<Polar> tables, boolean hasMoment) {
    List<String> warnings = new ArrayList<>();
    Map<Double, Polar> first = new LinkedHashMap<>();
    tables.forEach(polar -> first.putIfAbsent(polar.reynolds(), polar));
    if (first.size() < tables.size()) {
      warnings.add("of its tables at one Reynolds number, only the first is read");
    }
    if (tables.stream()
        .flatMap(polar -> polar.rows().stream())
        .allMatch(row -> row.moment() < SUCTION)) {
      first.replaceAll((reynolds, polar) -> withoutMoment(polar));
      warnings.add("the fourth column is a pressure coefficient, so " + NO_MOMENT);
    } else if (!hasMoment) {
      warnings.add(NO_MOMENT);
    }
    return Airfoil.of(Output.stem(file.path()), List.copyOf(first.values())).plusWarnings(warnings);
  }

  static Polar withoutMoment(Polar polar) {
    return Polar.of(
            polar.reynolds(),
            polar.rows().stream()
                .map(row -> new Polar.Row(row.angle(), row.lift(), row.drag(), 0))
                .toList())
        .withUnsteadyConstants(polar.unsteadyConstants());
  }
}
