package io.github.bladedyn.airfoil;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Texts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A way to carry a polar on to ±180°. The rows of the polar are kept, and a row is added at every
 * degree beyond them. Any gap between the polar's end and the method is faded out over 10°. A polar
 * that covers every angle is left as it is.
 */
public final class PolarExtension implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double FADE = 10 * DEGREE;
  private static final double PLATE_DRAG = 2;

  /** Viterna's fit does not go beyond this aspect ratio, at which a plate has its 2-D drag. */
  private static final double LONGEST = 50;

  /** Makes the coefficients, at every angle, that are to follow a polar. */
  private interface Method extends Serializable {
    DoubleFunction<Coefficients> after(Polar polar);
  }

  private final Method method;

  private PolarExtension(Method method) {
    this.method = method;
  }

  /** A flat plate: Cl = 2 sin α cos α, and Cd = 2 sin² α + Cd₀ cos² α with the polar's least. */
  public static PolarExtension flatPlate() {
    return new PolarExtension(
        polar -> {
          double least = Stall.leastDrag(polar);
          return angle -> {
            double sin = Math.sin(angle);
            double cos = Math.cos(angle);
            return Stall.withMoment(
                angle, PLATE_DRAG * sin * cos, PLATE_DRAG * sin * sin + least * cos * cos);
          };
        });
  }

  /**
   * Measured post-stall data, such as those of the NACA 0012. The table must reach 180°. If it has
   * no negative angles, it is taken as that of a symmetric airfoil, with no lift at 0°.
   */
  public static PolarExtension table(Polar data) {
    boolean mirrored = data.rows().get(0).angle() >= 0;
    if (!data.covers(Math.PI) || !(mirrored || data.covers(-Math.PI))) {
      throw new InvalidInputException(
          "post-stall table", "must run to 180 degrees, from -180 or from a positive angle");
    }
    List<Polar.Row> rows = new ArrayList<>(data.rows());
    if (rows.get(0).angle() > 0) {
      rows.add(0, new Polar.Row(0, 0, Stall.leastDrag(data), 0));
    }
    Polar whole = Polar.of(data.reynolds(), rows);
    return new PolarExtension(
        polar ->
            angle ->
                mirrored && angle < 0
                    ? Stall.mirrored(whole.nearest(-angle))
                    : whole.nearest(angle));
  }

  /**
   * The method of Viterna and Corrigan, with Cd = 1.11 + 0.018 AR at 90°.
   *
   * @param aspectRatio AR, the rotor's radius over the chord at 75 % of it
   */
  public static PolarExtension viterna(double aspectRatio) {
    double most = 1.11 + 0.018 * Math.min(LONGEST, Require.positive("aspect ratio", aspectRatio));
    return new PolarExtension(polar -> new Stall(polar, most, 2)::at);
  }

  /**
   * Viterna's method as Tangler and Ostowari revised it: the drag rises with sin α, to Cd = (1 +
   * 0.065 AR) / (0.9 + t/c) at 90°, but to no more than a plate's 2.
   *
   * @param aspectRatio AR, the rotor's radius over the chord at 75 % of it
   * @param thickness t/c of the airfoil
   */
  public static PolarExtension viternaTangler(double aspectRatio, double thickness) {
    double most =
        (1 + 0.065 * Require.positive("aspect ratio", aspectRatio))
            / (0.9 + Require.between("thickness, as a chord fraction", thickness, 0, 1));
    return new PolarExtension(polar -> new Stall(polar, Math.min(PLATE_DRAG, most), 1)::at);
  }

  /** An airfoil with each of its polars extended. */
  public Airfoil apply(Airfoil airfoil) {
    try {
      return airfoil.withPolars(airfoil.polars().stream().map(this::apply).toList());
    } catch (InvalidInputException e) {
      throw new InvalidInputException("polar of " + Texts.quoted(airfoil.name()), e.reason());
    }
  }

  /** A polar that covers every angle. */
  public Polar apply(Polar polar) {
    if (polar.isComplete()) {
      return polar;
    }
    DoubleFunction<Coefficients> beyond = method.after(polar);
    List<Polar.Row> rows = new ArrayList<>(onward(polar.rows().get(0), -1, beyond));
    Collections.reverse(rows);
    rows.addAll(polar.rows());
    rows.addAll(onward(polar.rows().get(polar.rows().size() - 1), 1, beyond));
    return Polar.of(polar.reynolds(), rows).withUnsteadyConstants(polar.unsteadyConstants());
  }

  /** The rows from one end of a polar to 180° in a direction. */
  private static List<Polar.Row> onward(
      Polar.Row end, int direction, DoubleFunction<Coefficients> beyond) {
    double from = direction * end.angle();
    Coefficients gap = end.coefficients().plus(-1, beyond.apply(end.angle()));
    List<Polar.Row> rows = new ArrayList<>();
    for (int degrees = (int) Math.floor(from / DEGREE + 1.25); degrees <= 180; degrees++) {
      double angle = degrees * DEGREE;
      double share = Math.max(0, 1 - (angle - from) / Math.min(FADE, Math.PI - from));
      rows.add(Polar.Row.of(direction * angle, beyond.apply(direction * angle).plus(share, gap)));
    }
    return rows;
  }
}
