package io.github.bladedyn.aero.unsteady;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.math.Angles;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * What the models share: the flow at three quarters of the chord, and a polar split into attached
 * and separated lift.
 *
 * <p>Kirchhoff's flow has Cl = L ((1 + √f) / 2)², where L is the line of attached lift and f the
 * share of the chord that is attached. Solved for f, it splits the polar as Cl = f L + (1 − f) Cs.
 * With a lagged share x in place of f, the lift is Cl + (x − f)(L − Cs). In that form it is the
 * polar's own whenever x = f, even where the polar is above the line or disagrees with its zero.
 */
final class StallingSection {
  /** Within this angle of zero lift, where Cl / L is 0 / 0, the flow is faded to attached. */
  private static final double NEAR_ZERO_LIFT = DEGREE / 2;

  /** The models fade out over this angle, up to the cutout. */
  private static final double FADE = 5 * DEGREE;

  /** Far beyond small motions. Below 1, the flow at three quarters of the chord never stops. */
  private static final double GREATEST_PITCH_RATE = 0.5;

  /** A speed, m/s, that keeps the reduced pitch rate continuous in still air. */
  private static final double LEAST_SPEED = 1e-3;

  /** Most flows are within this angle, rad, and this reduced pitch rate. */
  private static final double USUAL_ANGLE = 0.6;

  private static final double USUAL_PITCH_RATE = 0.05;

  private final PolarBlend polars;
  private final Map<UnsteadyConstant, Double> constants;
  private final double halfChord;
  private final double slope;
  private final double zeroLift;
  private final double cutout;

  private StallingSection(PolarBlend polars, double chord) {
    this.polars = polars;
    constants = polars.unsteadyConstants();
    halfChord = Require.nonNegative("chord", chord) / 2;
    slope = constant(UnsteadyConstant.LIFT_SLOPE);
    zeroLift = constant(UnsteadyConstant.ZERO_LIFT_ANGLE);
    cutout = constant(UnsteadyConstant.CUTOUT);
  }

  /** A model's equations, or the static polar for a section with no lift slope or no chord. */
  static UnsteadyAirfoil.Equations equations(
      PolarBlend polars, double chord, Function<StallingSection, UnsteadyAirfoil.Equations> model) {
    StallingSection section = new StallingSection(polars, chord);
    return section.slope > 0 && section.cutout > 0 && chord > 0
        ? model.apply(section)
        : UnsteadyAirfoil.none().on(polars, chord);
  }

  double constant(UnsteadyConstant name) {
    return Objects.requireNonNull(constants.get(name));
  }

  Coefficients polar(double angle) {
    return polars.nearest(angle);
  }

  /** 2U / c: the half chords that the air passes in a second. */
  double pace(AirfoilFlow flow) {
    return flow.speed() / halfChord;
  }

  /** The pitch rate times c / 2U. */
  double reducedPitchRate(AirfoilFlow flow) {
    double rate = flow.pitchRate() * halfChord / Math.max(LEAST_SPEED, flow.speed());
    return Math.max(-GREATEST_PITCH_RATE, Math.min(GREATEST_PITCH_RATE, rate));
  }

  /**
   * The angle of attack at three quarters of the chord. Flow from behind is mirrored to the front,
   * so that the states see no jump at 180°.
   */
  double rearAngle(AirfoilFlow flow) {
    double angle = flow.angle();
    double rate = reducedPitchRate(flow);
    if (!(Math.abs(angle) < USUAL_ANGLE && Math.abs(rate) < USUAL_PITCH_RATE)) {
      return Angles.atan2(Math.sin(angle) + rate, Math.abs(Math.cos(angle)));
    }
    // The same is α + atan(w cos α / (1 + w sin α)), whose series are good to 1e-12 and far
    // quicker.
    double square = angle * angle;
    double fourth = square * square;
    double sine =
        angle
            * (1
                - square * (1.0 / 6)
                + fourth * (1.0 / 120 - square * (1.0 / 5040) + fourth * (1.0 / 362880)));
    double cosine =
        1
            - square * 0.5
            + fourth
                * (1.0 / 24
                    - square * (1.0 / 720)
                    + fourth * (1.0 / 40320 - square * (1.0 / 3628800)));
    double turn = rate * cosine / (1 + rate * sine);
    double small = turn * turn;
    return angle + turn * (1 - small * (1.0 / 3) + small * small * (0.2 - small * (1.0 / 7)));
  }

  /** The attached share f of the chord in steady flow at an angle. */
  double attachment(double angle) {
    return attachment(angle, polar(angle).lift());
  }

  /** The same, where the polar's lift at that angle is at hand. */
  double attachment(double angle, double lift) {
    double root = 2 * Math.sqrt(Math.max(0.25, liftRatio(angle, lift))) - 1;
    return root * root;
  }

  /** L − Cs: the lift that is gained if the flow goes from separated to attached. */
  double liftOfAttachment(double angle, double lift) {
    double ratio = liftRatio(angle, lift);
    return slope * (angle - zeroLift) * (ratio > 0.25 ? 0.25 + 0.25 / Math.sqrt(ratio) : 1 - ratio);
  }

  /** Cl / L, up to 1. */
  private double liftRatio(double angle, double lift) {
    double above = angle - zeroLift;
    double square = Math.max(above * above, NEAR_ZERO_LIFT * NEAR_ZERO_LIFT);
    return Math.min(1, 1 + (lift / slope - above) * above / square);
  }

  /** A model's coefficients, which give way to the static polar toward the cutout. */
  Coefficients faded(AirfoilFlow flow, Coefficients unsteady) {
    double inside = (cutout - Math.abs(flow.angle())) / FADE;
    if (inside >= 1) {
      return unsteady;
    }
    Coefficients steady = polar(flow.angle());
    return inside <= 0
        ? steady
        : steady.plus(inside * inside * (3 - 2 * inside), unsteady.plus(-1, steady));
  }
}
