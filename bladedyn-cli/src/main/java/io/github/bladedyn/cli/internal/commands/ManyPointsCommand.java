package io.github.bladedyn.cli.internal.commands;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.unsteady.DefaultUnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.cli.internal.options.MotionModelOptions;
import io.github.bladedyn.cli.internal.options.PointLists;
import io.github.bladedyn.cli.internal.options.UnsteadyAirfoilOption;
import io.github.bladedyn.cli.internal.output.LoadTables;
import io.github.bladedyn.cli.internal.output.PointSetting;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Turns the {@link PointLists} of a command, and its --wind, into operating points. */
abstract class ManyPointsCommand extends RotorCommand {
  @Option(
      names = "--damping",
      paramLabel = "PERCENT",
      description = "Of critical, in every mode, in place of the file's.")
  @Nullable Double damping;

  @Option(
      names = "--gravity",
      paramLabel = "M/S2",
      description = "On a parked blade, and on a tower. Default: the file's, or 9.80665.")
  @Nullable Double gravity;

  @Mixin UnsteadyAirfoilOption airfoilOption = new UnsteadyAirfoilOption();

  /**
   * The turbine with one value from each list but the wind's.
   *
   * @param name those values in words, each after a comma
   * @param curve what sets the speed and pitch, unless the rotor is parked
   * @param holdsPitch whether the pitch stays as given, even above the rated wind
   */
  record Setup(String name, DynamicProblem still, Optional<PowerCurve> curve, boolean holdsPitch) {
    DynamicProblem in(double wind) {
      OperatingPoint point =
          curve
              .map(known -> known.pointAt(wind))
              .orElseGet(() -> still.point().withWindSpeed(wind));
      return still.at(holdsPitch ? point.atPitch(still.point().pitch()) : point);
    }
  }

  @Override
  Set<Topic> topics() {
    return EnumSet.of(Topic.AIR_LOADS, Topic.CONTROL, Topic.MOTION);
  }

  @Override
  boolean isParked(BladeDescription description) {
    return super.isParked(description)
        || (!controlOptions.turns(description) && description.unreadControl().isEmpty());
  }

  /** A problem of the common blade on a rigid hub, with whatever else the command takes. */
  abstract DynamicProblem supported(DynamicProblem still, BladeDescription description);

  /** The values of a list; none if its option was not given. */
  List<Double> given(PointSetting setting) {
    return PointLists.given(line().getCommandSpec(), setting);
  }

  /** Gives the shared options each combination of the lists in turn. */
  List<Setup> setups(BladeDescription description, List<Double> rpms) {
    Blade mounted = mountingOptions.applyTo(toBlade(description));
    Blade blade = damping == null ? mounted : MotionModelOptions.damped(mounted, damping);
    Rotor rotor = spoilerOptions.applyTo(rotor(description));
    List<Setup> setups = new ArrayList<>();
    for (Double rpm : orDefault(rpms)) {
      for (Double pitch : orDefault(given(PointSetting.PITCH))) {
        for (Double yaw : orDefault(given(PointSetting.YAW))) {
          for (Double azimuth : orDefault(given(PointSetting.AZIMUTH))) {
            controlOptions.rpm = rpm;
            mountingOptions.pitch = pitch;
            windOptions.yaw = yaw;
            windOptions.azimuth = azimuth;
            String name =
                named(PointSetting.RPM, rpm)
                    + named(PointSetting.PITCH, pitch)
                    + named(PointSetting.YAW, yaw)
                    + named(PointSetting.AZIMUTH, azimuth);
            setups.add(setup(name, description, blade, rotor));
          }
        }
      }
    }
    return setups;
  }

  private static List<@Nullable Double> orDefault(List<Double> values) {
    List<@Nullable Double> all = new ArrayList<>(values);
    if (all.isEmpty()) {
      all.add(null);
    }
    return all;
  }

  private static String named(PointSetting setting, @Nullable Double value) {
    return value == null
        ? ""
        : ", " + setting.words + " " + UnitSystem.SI.show(value, setting.unit, 6);
  }

  private Setup setup(String name, BladeDescription description, Blade blade, Rotor rotor) {
    boolean parked = isParked(description);
    for (PointSetting angle : List.of(PointSetting.YAW, PointSetting.AZIMUTH)) {
      if (!parked && given(angle).size() > (angle == PointSetting.YAW ? 1 : 0)) {
        throw new InvalidInputException(
            angle.option,
            "is for a parked rotor (--rpm 0), as a turning blade is taken as the same at every"
                + " azimuth");
      }
    }
    Double rpm = controlOptions.rpm;
    DynamicProblem still =
        DynamicProblem.of(
                blade,
                rotor,
                still(description).atRpm(rpm == null ? 0 : rpm),
                inflow(description, description.wake()))
            .withGravity(Objects.requireNonNullElse(gravity, description.gravity()))
            .withUnsteadyAirfoil(DefaultUnsteadyAirfoil.of(airfoilOption.forStability()));
    return new Setup(
        name,
        supported(still, description),
        parked
            ? Optional.empty()
            : Optional.of(
                curve(
                    Performance.of(rotor).withInflow(still.inflow()).flexible(blade), description)),
        isGiven("--pitch") && !isGiven("--rated-power"));
  }

  /** The winds that were given, or else those of the power curve, or else still air. */
  List<Double> winds(BladeDescription description, Setup setup) {
    List<Double> winds = given(PointSetting.WIND);
    if (winds.isEmpty()
        && (setup.curve.isEmpty() || (isGiven("--rpm") && !controlOptions.hasSchedule()))) {
      note("note: the air is still; --wind gives a wind");
      return List.of(0.0);
    }
    if (winds.size() != 1) {
      controlOptions.requireKnown(description);
    }
    if (winds.isEmpty() && description.control().isEmpty() && !controlOptions.hasSchedule()) {
      note(
          "note: the file has no control, so its speed and pitch are held in every wind;"
              + " --rated-power pitches the blades");
    }
    return winds.isEmpty() ? LoadTables.winds(setup.curve.orElseThrow().control()) : winds;
  }
}
