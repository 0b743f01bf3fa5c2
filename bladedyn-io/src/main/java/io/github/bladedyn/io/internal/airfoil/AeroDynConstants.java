package io.github.bladedyn.io.internal.airfoil;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.A1;
import static io.github.bladedyn.airfoil.UnsteadyConstant.A2;
import static io.github.bladedyn.airfoil.UnsteadyConstant.B1;
import static io.github.bladedyn.airfoil.UnsteadyConstant.B2;
import static io.github.bladedyn.airfoil.UnsteadyConstant.CUTOUT;
import static io.github.bladedyn.airfoil.UnsteadyConstant.LIFT_SLOPE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.PRESSURE_LAG;
import static io.github.bladedyn.airfoil.UnsteadyConstant.SEPARATION_LAG;
import static io.github.bladedyn.airfoil.UnsteadyConstant.ZERO_LIFT_ANGLE;
import static io.github.bladedyn.airfoil.UnsteadyConstant.ZERO_LIFT_DRAG;

import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.DeckText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The constants for unsteady flow that head a table of AeroDyn 15. Its {@code C_nalpha} is the
 * slope of the normal force, which neither of our models uses in AeroDyn either.
 */
public final class AeroDynConstants {
  /** In the order in which AeroDyn reads them. */
  private static final Map<UnsteadyConstant, String> KEYS = new LinkedHashMap<>();

  static {
    KEYS.put(ZERO_LIFT_ANGLE, "alpha0");
    KEYS.put(LIFT_SLOPE, "C_lalpha");
    KEYS.put(SEPARATION_LAG, "T_f0");
    KEYS.put(PRESSURE_LAG, "T_p");
    KEYS.put(B1, "b1");
    KEYS.put(B2, "b2");
    KEYS.put(A1, "A1");
    KEYS.put(A2, "A2");
    KEYS.put(ZERO_LIFT_DRAG, "Cd0");
    KEYS.put(CUTOUT, "UACutout");
  }

  /** What AeroDyn takes for "default", or for a line that is left out. It derives the others. */
  private static final Map<UnsteadyConstant, Double> DEFAULTS =
      Map.of(SEPARATION_LAG, 3.0, PRESSURE_LAG, 1.7, B1, 0.14, B2, 0.53, A1, 0.3, A2, 0.7);

  private AeroDynConstants() {}

  /** A polar with the constants of its heading, whose values a function finds by their labels. */
  static Polar addTo(Polar polar, Function<String, Optional<Cell>> heading, List<String> warnings) {
    if (heading.apply("InclUAdata").filter(flag -> flag.text().matches("(?i)\\.?t.*")).isEmpty()) {
      return polar;
    }
    // A cylinder's constants are never used, and are often all 0.
    boolean lifts = polar.rows().stream().anyMatch(row -> row.lift() != 0);
    return StallConstants.plus(
        polar.withUnsteadyConstants(DEFAULTS),
        StallConstants.read(
            KEYS,
            label -> heading.apply(label).filter(cell -> !cell.text().equalsIgnoreCase("default")),
            lifts ? warnings::add : unused -> {}));
  }

  /** Writes every constant, so that AeroDyn's defaults do not take the place of ours. */
  public static void write(Map<UnsteadyConstant, Double> constants, DeckText text) {
    text.value("True", "InclUAdata", "OpenFAST 3 and later derive the constants that are left out");
    KEYS.forEach(
        (name, label) -> {
          double value = Objects.requireNonNull(constants.get(name));
          boolean angle = StallConstants.isAngle(name);
          text.value(
              Decimals.rounded(angle ? value / DEGREE : value, 12),
              label,
              angle ? "for dynamic stall (deg)" : "for dynamic stall");
        });
  }
}
