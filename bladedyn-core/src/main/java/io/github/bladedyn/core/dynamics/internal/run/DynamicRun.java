package io.github.bladedyn.core.dynamics.internal.run;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.marching.Marcher;
import io.github.bladedyn.core.dynamics.internal.marching.TimeScheme;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Clearance;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RunSummary;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.series.SampleSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One run of either model: it chooses the step, trims the blades, and marches them from sample to
 * sample.
 */
public final class DynamicRun {
  private static final double STEP_ANGLE = 7.5 * DEGREE;
  private static final double STEP_ANGLE_IN_SHADOW = 3 * DEGREE;
  private static final double PARKED_STEP = 0.05;
  private static final int STEPS_PER_YAW_CYCLE = 48;

  /** A wind may shorten the step by this factor at most, and an acceleration in time does. */
  private static final int FINEST = 4;

  /** The higher modes have a large part in these. */
  private static final Set<BladeQuantity> ACCELERATIONS =
      EnumSet.range(BladeQuantity.FLAP_ACCELERATION, BladeQuantity.EDGE_ACCELEROMETER);

  /**
   * The samples of a revolution are a multiple of this, which 36 and any number of blades divide.
   */
  private static final int SAMPLES = 180;

  private static final int MOST_SAMPLES = 20 * SAMPLES;
  private static final double PERIODIC_TOLERANCE = 2e-5;
  private static final double START_TOLERANCE = 3e-4;
  private static final double MOST_STEPS = 1e8;

  /** Samples are sparse if they are further apart than this many steps of the usual length. */
  private static final double SPARSE = 2;

  private static final double[] ROUND = {8, 6.25, 5, 4, 2.5, 2, 1.25, 1};

  /** Makes the scheme of a model's steps. */
  @FunctionalInterface
  public interface Method {
    /**
     * A scheme for a system.
     *
     * @param precise whether one revolution must be a smooth function of the state it starts from
     */
    TimeScheme scheme(AeroelasticSystem system, boolean precise);
  }

  private final RotorWind wind;
  private final DynamicProblem problem;
  private final BladeModel model;
  private final Method method;
  private final double speed;
  private final boolean periodic;
  private final double step;
  private final double interval;
  private final List<String> warnings = new ArrayList<>();

  /** A run with a given longest step, or one of its own if that is 0. */
  public DynamicRun(RotorWind wind, BladeModel model, Method method, double givenStep) {
    this.wind = wind;
    this.model = model;
    this.method = method;
    problem = wind.problem;
    speed = problem.point().rotorSpeed();
    periodic = problem.duration().isEmpty();
    double longest = givenStep > 0 ? givenStep : longestStep();
    interval =
        periodic
            ? 2 * Math.PI / speed / samplesPerRevolution(longest)
            : problem
                .interval()
                .orElse(
                    givenStep > 0
                        ? givenStep
                        : rounded(Math.min(longest, problem.duration().orElseThrow() / 10)));
    step = interval / Math.ceil(interval / longest * (1 - 1e-9));
    if (interval > SPARSE * longestStep()) {
      warnings.add(
          "samples "
              + Decimals.brief(interval)
              + " s apart can miss peaks, and so give too low a range or equivalent load");
    }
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
  }

  /**
   * Refuses a problem that asks for a strain off the blade, or for a periodic response that it
   * cannot have.
   */
  public static void requireSolvable(DynamicProblem problem) {
    StrainChannels.requireInSections(problem);
    if (problem.duration().isEmpty() && problem.point().rotorSpeed() < 1e-3) {
      throw new InvalidInputException(
          "rotor speed",
          "must be at least 0.01 rpm for periodic loads; simulate a parked rotor in time");
    }
    if (problem.duration().isEmpty()
        && (problem.yawMotion().isFree() || problem.yawMotion().angularFrequency() > 0)) {
      throw new InvalidInputException(
          "yaw motion", "must be fixed or steady for periodic loads; simulate any other in time");
    }
  }

  private double longestStep() {
    double ofRotor =
        speed == 0
            ? PARKED_STEP
            : (problem.shadow().isPresent() ? STEP_ANGLE_IN_SHADOW : STEP_ANGLE) / speed;
    double own =
        Math.min(
            ofRotor,
            Math.min(
                model.longestStep(),
                2 * Math.PI / problem.yawMotion().angularFrequency() / STEPS_PER_YAW_CYCLE));
    if (periodic) {
      return own;
    }
    boolean accelerates =
        problem.channels().stream()
            .flatMap(channel -> channel.bladeQuantity().stream())
            .anyMatch(ACCELERATIONS::contains);
    return accelerates
        ? own / FINEST
        : Math.min(own, Math.max(own / FINEST, wind.field.longestStep()));
  }

  private int samplesPerRevolution(double longest) {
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
                * Math.ceil(2 * Math.PI / Math.min(angle, longest * speed) / SAMPLES * (1 - 1e-9)));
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

  public RunSummary to(SampleSink sink) {
    double first = periodic ? 0 : problem.start().azimuthAt(problem.point());
    Turbine turbine = Turbine.of(model.structure(), wind, first);
    List<BladePart> blades = turbine.blades();
    place(blades, first);
    List<TipMonitor> tips =
        IntStream.range(0, blades.size())
            .mapToObj(b -> new TipMonitor(blades.get(b), b + 1))
            .toList();
    List<Marcher> marchers =
        turbine.system().independent().stream().map(system -> start(system, tips)).toList();
    ChannelRecorder recorder = new ChannelRecorder(problem, blades);
    long last =
        periodic
            ? Math.round(2 * Math.PI / speed / interval)
            : (long) (problem.duration().orElseThrow() / interval * (1 + 1e-9));
    for (long sample = 0; sample <= last; sample++) {
      for (Marcher marcher : marchers) {
        marcher.advance(sample * interval, step);
      }
      if (sample < last || !periodic) {
        recorder.record(sample * interval, sink);
      }
    }
    return summary(tips);
  }

  private Marcher start(AeroelasticSystem system, List<TipMonitor> tips) {
    Marcher marcher = new Marcher(system, method.scheme(system, periodic));
    marcher.startAt(0);
    if (!periodic) {
      marcher.balance(step);
    }
    List<TipMonitor> own = tips.stream().filter(tip -> system.has(tip.blade)).toList();
    marcher.observe(
        time -> {
          for (TipMonitor tip : own) {
            tip.blade.air.requireWithinPolars(() -> Decimals.rounded(time, 5) + " s");
            tip.look();
          }
        });
    return marcher;
  }

  /** Gives the blades their states at time 0. */
  private void place(List<BladePart> blades, double first) {
    if (speed >= 1e-3 && (periodic || problem.start().isTrimmed())) {
      trim(blades, first);
    } else if (speed < 1e-3) {
      warnings.addAll(ParkedStart.place(blades, first, model));
    }
    if (!periodic) {
      for (BladePart blade : blades) {
        SmallMatrices.add(blade.state.amounts(), 1, model.pluck());
      }
    }
  }

  private void trim(List<BladePart> blades, double first) {
    Turbine alone = Turbine.oneBlade(model.structure(), wind, 0);
    BladePart scout = alone.blades().get(0);
    Marcher marcher = new Marcher(alone.system(), method.scheme(alone.system(), true));
    // A short step that was asked for need not slow the search for a state to start from.
    double own =
        periodic ? step : Math.max(step, Math.min(longestStep(), 2 * Math.PI / speed / SAMPLES));
    Trim trim =
        new Trim(
            marcher, 2 * Math.PI / speed, own, periodic ? PERIODIC_TOLERANCE : START_TOLERANCE);
    Optional<State> found = trim.search();
    if (found.isEmpty() && !periodic) {
      warnings.add(
          "the start is unstable: the blades have no stable periodic motion in the wind of time 0,"
              + " so they start from their mean shape, and a short run may not show how far they"
              + " swing");
      blades.forEach(blade -> blade.state.set(trim.nudged()));
      return;
    }
    scout.state.set(found.orElseGet(trim::settle));
    marcher.startAt(0);
    for (BladePart blade : blades) {
      marcher.advance(
          (first + blade.lead + (problem.start().azimuthAt(problem.point()) < 0 ? 2 * Math.PI : 0))
              / speed,
          own);
      blade.state.set(scout.state);
      blade.air.continueFrom(scout.air);
    }
  }

  private RunSummary summary(List<TipMonitor> tips) {
    Optional<Clearance> least =
        tips.stream()
            .flatMap(tip -> tip.leastClearance().stream())
            .min(Comparator.comparingDouble(Clearance::distance));
    RunSummary summary = RunSummary.of(interval);
    List<String> all = new ArrayList<>(model.warnings());
    all.addAll(
        RunWarnings.of(
            wind, least, tips.stream().mapToDouble(TipMonitor::mostTwist).max().orElse(0)));
    all.addAll(wind.field.warnings());
    all.addAll(warnings);
    return least
        .map(summary::withClearance)
        .orElse(summary)
        .withWarnings(all.stream().distinct().toList());
  }
}
