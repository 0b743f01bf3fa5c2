package io.github.bladedyn.io.internal.airfoil;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.io.internal.table.Spacing;
import io.github.bladedyn.io.internal.text.DeckText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A blend of airfoils as tables over every angle, for a code that works in single precision. */
public final class BlendTable {
  /** OpenFAST's EqualRealNos takes angles within 6e-6 rad, or 3.4e-4°, as one. */
  private static final double LEAST_DEGREES = 1e-3;

  /** It takes Reynolds numbers as one if their logarithms are within about 2e-4. */
  private static final double LEAST_LOG_REYNOLDS = 1e-3;

  private final Map<Airfoil, Double> blend;
  private final double[] degrees;
  private final double[] reynolds;

  /** The tables of airfoils with their weights. */
  public BlendTable(Map<Airfoil, Double> blend) {
    this.blend = blend;
    degrees =
        DoubleStream.concat(
                DoubleStream.of(-180, 0, 180),
                polars()
                    .flatMap(polar -> polar.rows().stream())
                    .mapToDouble(row -> Math.rint(1e6 * row.angle() / DEGREE) / 1e6 + 0.0))
            .filter(angle -> Math.abs(angle) <= 180)
            .distinct()
            .sorted()
            .toArray();
    reynolds =
        blend.keySet().stream()
            .filter(airfoil -> airfoil.polars().size() > 1)
            .flatMap(airfoil -> airfoil.polars().stream())
            .mapToDouble(Polar::reynolds)
            .distinct()
            .sorted()
            .toArray();
  }

  private Stream<Polar> polars() {
    return blend.keySet().stream().flatMap(airfoil -> airfoil.polars().stream());
  }

  /** Whether every polar covers every angle. */
  public boolean isComplete() {
    return polars().allMatch(Polar::isComplete);
  }

  /** Whether any polar was given constants for unsteady flow. */
  public boolean hasConstants() {
    return polars().anyMatch(polar -> !polar.unsteadyConstants().isEmpty());
  }

  /** Whether any angles or Reynolds numbers are too close to be written as they are. */
  public boolean isCrowded() {
    return !Spacing.areApart(degrees, LEAST_DEGREES)
        || !Spacing.areApart(logarithms(), LEAST_LOG_REYNOLDS);
  }

  private double[] logarithms() {
    return Arrays.stream(reynolds).map(Math::log).toArray();
  }

  /** Those at which the blend has a corner, or its one number if it does not depend on them. */
  public double[] reynoldsNumbers() {
    if (reynolds.length == 0
        || Math.log(reynolds[reynolds.length - 1] / reynolds[0]) < LEAST_LOG_REYNOLDS) {
      return new double[] {polars().findFirst().orElseThrow().reynolds()};
    }
    return Spacing.areApart(logarithms(), LEAST_LOG_REYNOLDS)
        ? reynolds.clone()
        : Arrays.stream(Spacing.apart(logarithms(), LEAST_LOG_REYNOLDS)).map(Math::exp).toArray();
  }

  /** The rows of angle (deg), Cl, Cd and Cm at a Reynolds number. */
  public List<List<String>> rows(double number) {
    PolarBlend polars = PolarBlend.of(blend, number);
    List<List<String>> rows = new ArrayList<>();
    for (double angle : Spacing.apart(degrees, LEAST_DEGREES)) {
      Coefficients at = polars.at(angle * DEGREE);
      rows.add(DeckText.row(15, angle, at.lift(), at.drag(), at.moment()));
    }
    return rows;
  }
}
