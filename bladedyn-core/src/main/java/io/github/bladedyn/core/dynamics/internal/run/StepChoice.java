package io.github.bladedyn.core.dynamics.internal.run;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.hub.Shaft;
import io.github.bladedyn.core.dynamics.internal.tower.TowerModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The longest step of a run, and the time between its samples, which is a whole number of steps.
 *
 * @param usual the step that the run would take if it were given none and had any interval
 */
record StepChoice(double step, double interval, double usual) {
  private static final double STEP_ANGLE = 7.5 * DEGREE;
  private static final double STEP_ANGLE_IN_SHADOW = 3 * DEGREE;
  private static final double PARKED_STEP = 0.05;
  private static final int STEPS_PER_YAW_CYCLE = 48;

  /** The shaft's frequency under rigid blades is above its true one by about this factor. */
  private static final double STIFFER_SHAFT = 1.25;

  /** A tower's first modes are so lightly damped that they need this many times a blade's steps. */
  private static final double FINER_FOR_TOWER = 3;

  /** No controller is sampled more slowly, s. */
  private static final double CONTROLLED_STEP = 0.05;

  /** A wind may shorten the step by this factor at most, and an acceleration in time does. */
  private static final int FINEST = 4;

  /** The higher modes have a large part in these. */
  private static final Set<BladeQuantity> ACCELERATIONS =
      EnumSet.range(BladeQuantity.FLAP_ACCELERATION, BladeQuantity.EDGE_ACCELEROMETER);

  /**
   * The samples of a revolution are a multiple of this, which 36 and any number of blades divide.
   */
  static final int SAMPLES = 180;

  private static final int MOST_SAMPLES = 20 * SAMPLES;
  private static final double MOST_STEPS = 1e8;

  /** Samples are sparse if they are further apart than this many steps of the usual length. */
  private static final double SPARSE = 2;

  private static final double[] ROUND = {8, 6.25, 5, 4, 2.5, 2, 1.25, 1};

  /** The choice for some blades, with a given longest step, or one of its own if that is 0. */
  static StepChoice of(List<BladeSetup> blades, @Nullable TowerModel tower, double given) {
    DynamicProblem problem = blades.get(0).wind().problem;
    double speed = problem.point().rotorSpeed();
    double usual = usual(blades);
    for (Mode mode : tower == null ? List.<Mode>of() : tower.modes()) {
      if (mode.order() == 1 && mode.type() != ModeType.TORSION) {
        usual =
            Math.min(usual, BladeModel.stepFor(mode.angularFrequency(), problem) / FINER_FOR_TOWER);
      }
    }
    double longest = given > 0 ? given : usual;
    double interval =
        problem.duration().isEmpty()
            ? 2 * Math.PI / speed / samplesPerRevolution(problem, longest)
            : problem
                .interval()
                .orElse(
                    given > 0
                        ? given
                        : rounded(Math.min(longest, problem.duration().orElseThrow() / 10)));
    double step = interval / Math.ceil(interval / longest * (1 - 1e-9));
    double length = problem.duration().orElse(2 * Math.PI / speed);
    Require.check(
        interval <= length * (1 + 1e-9), "interval", interval, "no longer than the duration");
    Require.check(
        length / step < MOST_STEPS,
        "number of steps",
        length / step,
        "under "
            + Decimals.brief(MOST_STEPS)
            + "; shorten the duration, or lengthen the interval or step");
    return new StepChoice(step, interval, usual);
  }

  /** A warning if the samples are too far apart to hold the peaks. */
  Optional<String> doubt(DynamicProblem problem) {
    return interval
            > SPARSE
                * Math.max(
                    usual,
                    problem.controller().isPresent()
                        ? Math.min(CONTROLLED_STEP, 0.1 / problem.point().rotorSpeed())
                        : 0)
        ? Optional.of(
            "samples "
                + Decimals.brief(interval)
                + " s apart can miss peaks, and so give too low a range or equivalent load")
        : Optional.empty();
  }

  private static double usual(List<BladeSetup> blades) {
    RotorWind wind = blades.get(0).wind();
    DynamicProblem problem = wind.problem;
    double speed = problem.point().rotorSpeed();
    double ofRotor =
        speed == 0
            ? PARKED_STEP
            : (problem.shadow().isPresent()
                        || problem.features().contains(DynamicProblem.Feature.POTENTIAL_FLOW)
                    ? STEP_ANGLE_IN_SHADOW
                    : STEP_ANGLE)
                / speed;
    double own =
        Math.min(
            ofRotor,
            Math.min(
                blades.stream()
                    .mapToDouble(blade -> blade.model().longestStep())
                    .min()
                    .orElseThrow(),
                2 * Math.PI / problem.yawMotion().angularFrequency() / STEPS_PER_YAW_CYCLE));
    if (problem.duration().isEmpty()) {
      return own;
    }
    boolean accelerates =
        problem.channels().stream()
            .flatMap(channel -> channel.bladeQuantity().stream())
            .anyMatch(ACCELERATIONS::contains);
    return Math.min(
        underControl(blades),
        accelerates
            ? own / FINEST
            : Math.min(own, Math.max(own / FINEST, wind.field.longestStep())));
  }

  private static double underControl(List<BladeSetup> blades) {
    DynamicProblem problem = blades.get(0).wind().problem;
    if (problem.controller().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double asked = problem.controller().orElseThrow().longestStep();
    Require.check(asked > 0, "longest step of the controller", asked, "positive");
    OptionalDouble twisting =
        Shaft.frequency(Turbine.driveline(problem), BladeSetup.inertiaOf(blades));
    return Math.min(
        Math.min(asked, CONTROLLED_STEP),
        twisting.isEmpty()
            ? asked
            : BladeModel.stepFor(twisting.getAsDouble() / STIFFER_SHAFT, problem));
  }

  private static int samplesPerRevolution(DynamicProblem problem, double longest) {
    double reach = problem.rotor().hubRadius() + problem.blade().length();
    double angle =
        problem
            .shadow()
            .map(shadow -> shadow.peakAngle(reach) / RotorWind.SHADOW_STEPS)
            .orElse(Math.PI);
    return (int)
        Math.min(
            MOST_SAMPLES,
            SAMPLES
                * Math.ceil(
                    2
                        * Math.PI
                        / Math.min(angle, longest * problem.point().rotorSpeed())
                        / SAMPLES
                        * (1 - 1e-9)));
  }

  /** The longest round number that is no longer. */
  private static double rounded(double length) {
    double decade = Math.pow(10, Math.floor(Math.log10(length * (1 + 1e-6))));
    return Arrays.stream(ROUND)
        .map(digits -> digits * decade)
        .filter(round -> round <= length * (1 + 1e-6))
        .findFirst()
        .orElse(decade);
  }
}
