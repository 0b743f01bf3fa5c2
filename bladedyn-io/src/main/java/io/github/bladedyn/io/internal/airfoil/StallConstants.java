package io.github.bladedyn.io.internal.airfoil;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The constants for unsteady flow, as other codes' files name them, with angles in degrees. */
public final class StallConstants {
  /** A polar of one row, on which each value is tried alone. */
  private static final Polar BARE =
      Polar.of(Polar.NOMINAL_REYNOLDS, List.of(new Polar.Row(0, 0, 0, 0)));

  private StallConstants() {}

  /** Whether a constant is an angle, which files give in degrees. */
  public static boolean isAngle(UnsteadyConstant name) {
    return name == UnsteadyConstant.ZERO_LIFT_ANGLE || name == UnsteadyConstant.CUTOUT;
  }

  /**
   * The constants that a file gives. A value that cannot serve draws only a warning, since most
   * results do not need it.
   *
   * @param keys the file's name for each constant that it can hold
   * @param values finds the value of a key
   */
  public static Map<UnsteadyConstant, Double> read(
      Map<UnsteadyConstant, String> keys,
      Function<String, Optional<Cell>> values,
      Consumer<String> warnings) {
    Map<UnsteadyConstant, Double> constants = new EnumMap<>(UnsteadyConstant.class);
    for (UnsteadyConstant name : UnsteadyConstant.values()) {
      Cell cell = Optional.ofNullable(keys.get(name)).flatMap(values).orElse(null);
      if (cell != null) {
        try {
          double value = cell.number() * (isAngle(name) ? Units.DEGREE : 1);
          constants.putAll(BARE.withUnsteadyConstants(Map.of(name, value)).unsteadyConstants());
        } catch (InvalidInputException refusal) {
          warnings.accept(
              Audit.named(cell) + ": " + refusal.reason() + ", so dynamic stall takes the default");
        }
      }
    }
    return constants;
  }

  /** A polar with more constants, which replace any of the same name. */
  public static Polar plus(Polar polar, Map<UnsteadyConstant, Double> more) {
    Map<UnsteadyConstant, Double> all = new EnumMap<>(UnsteadyConstant.class);
    all.putAll(polar.unsteadyConstants());
    all.putAll(more);
    return polar.withUnsteadyConstants(all);
  }
}
