package io.github.bladedyn.aero.performance;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.YEAR;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.core.climate.WindClimate;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's steady power against the wind, under its schedule of speed and pitch.
 *
 * <pre>{@code
 * PowerCurve curve = PowerCurve.of(performance, control, Atmosphere.standard());
 * double kilowattHours = curve.annualEnergyKwh(WindClimate.rayleigh(7.5));
 * }</pre>
 *
 * <p>Above the rated wind, the blades pitch toward feather to hold the rated power. The rotor's
 * speed there follows {@link Control#ratedSpeed()}. A curve is thread-safe.
 */
public final class PowerCurve implements Serializable {
  private static final long serialVersionUID = 2L;
  private static final double HOURS_PER_YEAR = YEAR / 3600;
  private static final double PITCH_STEP = 3 * DEGREE;
  private static final double MOST_PITCH = 120 * DEGREE;

  /** The widest panel of the energy's integral, m/s. Each has three Gauss points. */
  private static final double PANEL = 1;

  /** A wind, the width (m/s) that it stands for in the energy's integral, and its output. */
  private record Sample(double wind, double width, double output) {}

  private final Performance performance;
  private final Control control;
  private final PartialLoad partial;
  private transient volatile @Nullable List<Sample> samples;

  private PowerCurve(Performance performance, Control control, OperatingPoint base) {
    this.performance = performance;
    this.control = control;
    partial = PartialLoad.of(performance, control, base);
  }

  /**
   * The curve of the turbine that a file describes, with rigid blades, under its control or else at
   * its rotor speed and pitch.
   *
   * @throws InvalidInputException if it gives neither, or has a controller that could not be read
   */
  public static PowerCurve of(BladeDescription turbine) {
    if (turbine.unreadControl().isPresent()) {
      throw new InvalidInputException(
          "control",
          "is required for a power curve, as "
              + turbine.unreadControl().get()
              + "; the file's rotor speed and pitch are only those at the start of a run, so give"
              + " the range of speeds and the rated power");
    }
    if (turbine.control().isEmpty() && turbine.rotorSpeed() == 0) {
      throw new InvalidInputException(
          "control", "is required for a power curve, as no rotor speed is stated");
    }
    return of(
        Performance.of(Rotor.of(turbine).plusWarnings(turbine.warnings(Set.of(Topic.CONTROL)))),
        turbine
            .control()
            .orElseGet(() -> Control.fixedSpeed(turbine.rotorSpeed()).withPitch(turbine.pitch())),
        OperatingPoint.inWind(0)
            .withYaw(turbine.yaw())
            .atAzimuth(turbine.azimuth())
            .withAtmosphere(turbine.atmosphere()));
  }

  /** The curve of a turbine that faces the wind. */
  public static PowerCurve of(Performance performance, Control control, Atmosphere air) {
    return of(performance, control, OperatingPoint.inWind(0).withAtmosphere(air));
  }

  /** The curve in the air and at the yaw of a point. Its wind, speed and pitch play no part. */
  public static PowerCurve of(Performance performance, Control control, OperatingPoint site) {
    return new PowerCurve(performance, control, site);
  }

  /** The rotor's loads at any point. */
  public Performance performance() {
    return performance;
  }

  /** The schedule. */
  public Control control() {
    return control;
  }

  /** The rotor's loads at {@link #pointAt}. Their power is at the shaft; see {@link #outputAt}. */
  public RotorLoads at(double wind) {
    return performance.at(pointAt(wind));
  }

  /**
   * The rotor speed and pitch in a wind, m/s, whether or not the turbine would run in it.
   *
   * @throws SolutionException if no pitch holds the rated power, or no torque holds the speed
   * @throws InvalidInputException if the wind is outside a given schedule
   */
  public OperatingPoint pointAt(double wind) {
    return partial.ifPlainlyBelowRated(wind).orElseGet(() -> searchedAt(wind));
  }

  private OperatingPoint searchedAt(double wind) {
    if (partial.covers(wind)) {
      return partial.at(wind);
    }
    OperatingPoint point = partial.atRatedSpeed(wind);
    OptionalDouble low = tooFinePitch(point);
    return low.isEmpty()
        ? partial.shortOfRating(wind)
        : point.atPitch(
            BrentSearch.zero(
                pitch -> partial.excess(point.atPitch(pitch)),
                low.getAsDouble(),
                low.getAsDouble() + PITCH_STEP));
  }

  /**
   * A pitch with too much power, within a step of the one that holds the rating; empty if the
   * blades stay at their finest. The search starts where the blade has little lift, because at its
   * finest pitch in a high wind it might stall, diverge or leave its polars.
   */
  private OptionalDouble tooFinePitch(OperatingPoint point) {
    Rotor rotor = performance.rotor();
    double unloaded =
        Math.atan2(point.windSpeed(), 0.75 * point.rotorSpeed() * rotor.sweptRadius())
            - rotor.atThreeQuarters().twist();
    int steps = Math.max(1, (int) Math.ceil((unloaded - point.pitch()) / PITCH_STEP));
    IntPredicate isTooFine =
        count -> partial.excess(point.atPitch(point.pitch() + count * PITCH_STEP)) > 0;
    while (isTooFine.test(steps)) {
      if (point.pitch() + ++steps * PITCH_STEP > MOST_PITCH) {
        throw new SolutionException(
            "no pitch holds the rated power at " + Decimals.brief(point.windSpeed()) + " m/s");
      }
    }
    return IntStream.iterate(steps - 1, count -> count >= 0, count -> count - 1)
        .filter(isTooFine)
        .mapToDouble(count -> point.pitch() + count * PITCH_STEP)
        .findFirst();
  }

  /**
   * The electrical power of some loads, W. It is 0 outside the turbine's range of winds, and where
   * the turbine would draw power.
   */
  public double output(RotorLoads loads) {
    return runsIn(loads.point().windSpeed())
        ? Math.max(0, control.drivetrain().output(loads.power()))
        : 0;
  }

  /** The electrical power in a wind (m/s), W, as {@link #output}. */
  public double outputAt(double wind) {
    return runsIn(wind) ? output(at(wind)) : 0;
  }

  private boolean runsIn(double wind) {
    return Require.finite("wind speed", wind) >= control.cutIn() && wind <= control.cutOut();
  }

  /**
   * The least wind (m/s) that gives the rated power; empty if there is none before cut-out.
   *
   * @throws SolutionException if the rotor has no steady state on the way to it
   */
  public OptionalDouble ratedWind() {
    return partial.ratedWind();
  }

  /** The loads in the wind, from cut-in to cut-out, that gives the greatest power. */
  public RotorLoads peak() {
    int panels = (int) Math.ceil((control.cutOut() - control.cutIn()) / (2 * PANEL));
    double width = (control.cutOut() - control.cutIn()) / panels;
    Comparator<RotorLoads> byPower = Comparator.comparingDouble(RotorLoads::power);
    RotorLoads best =
        IntStream.rangeClosed(0, panels)
            .mapToObj(i -> at(Math.min(control.cutOut(), control.cutIn() + i * width)))
            .max(byPower)
            .orElseThrow();
    double wind = best.point().windSpeed();
    RotorLoads refined =
        at(
            BrentSearch.peak(
                trial -> at(trial).power(),
                Math.max(control.cutIn(), wind - width),
                Math.min(control.cutOut(), wind + width)));
    return refined.power() > best.power() ? refined : best;
  }

  /** The electrical energy of a year of 8760 hours with no time lost, kWh. */
  public double annualEnergyKwh(WindClimate site) {
    List<Sample> made = samples;
    if (made == null) {
      double rated = ratedWind().orElse(control.cutOut());
      made = new ArrayList<>(sampled(control.cutIn(), rated));
      made.addAll(sampled(rated, control.cutOut()));
      samples = made;
    }
    double mean =
        made.stream().mapToDouble(at -> at.width * at.output * site.density(at.wind)).sum();
    return HOURS_PER_YEAR * mean / 1000;
  }

  private List<Sample> sampled(double from, double to) {
    GaussRule rule = GaussRule.of(3);
    int panels = (int) Math.ceil((to - from) / PANEL);
    List<Sample> found = new ArrayList<>();
    for (int panel = 0; panel < panels; panel++) {
      for (int i = 0; i < rule.size; i++) {
        double wind = from + (to - from) * (panel + rule.points[i]) / panels;
        double output =
            !partial.covers(wind) && tooFinePitch(partial.atRatedSpeed(wind)).isPresent()
                ? control.ratedPower().orElseThrow()
                : outputAt(wind);
        found.add(new Sample(wind, rule.weights[i] * (to - from) / panels, output));
      }
    }
    return found;
  }
}
