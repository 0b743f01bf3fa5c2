package io.github.bladedyn.cli.internal.options;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;
import static io.github.bladedyn.cli.internal.options.OptionChecks.spelled;

import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.inflow.LinearMomentum;
import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options for the air that a rotor meets, and for the model of its wake. */
public final class WindOptions {
  enum Inflow {
    BEM,
    LINEAR,
    NONE
  }

  enum Ends {
    ZERO,
    AERODYN
  }

  enum Part {
    TIP_LOSS,
    HUB_LOSS,
    SWIRL,
    DRAG,
    SKEW;

    @Override
    public String toString() {
      return spelled(this);
    }
  }

  @Option(
      names = "--tilt",
      paramLabel = "DEG",
      description = "Tilt of the shaft, positive with its upwind end raised.")
  @Nullable Double tilt;

  @Option(
      names = "--shear",
      paramLabel = "EXPONENT",
      description = "Of the wind's power law. Default: the file's, or 0.")
  @Nullable
  public Double shear;

  @Option(names = "--hub-height", paramLabel = "M", description = "Above the ground, for shear.")
  @Nullable Double hubHeight;

  @Option(
      names = "--yaw",
      paramLabel = "DEG",
      description =
          "Of the nacelle from the wind, anticlockwise seen from above. Default: the file's, or 0.")
  @Nullable
  public Double yaw;

  @Option(
      names = "--upflow",
      paramLabel = "DEG",
      description = "Of the wind above the horizontal. Default: the file's, or 0.")
  @Nullable Double upflow;

  @Option(
      names = "--azimuth",
      paramLabel = "DEG",
      description =
          "Of blade 1, if parked or at the start of a simulation. Default: the file's, or 0, up.")
  @Nullable
  public Double azimuth;

  @Option(
      names = "--density",
      paramLabel = "KG/M3",
      description = "Of the air. Default: the file's, or 1.225.")
  @Nullable Double density;

  @Option(
      names = "--inflow",
      paramLabel = "MODEL",
      description =
          "bem, linear (FLAP's) or none. Default: bem with the file's switches, but none at 0 rpm.")
  @Nullable Inflow inflow;

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "PART",
      description =
          "Parts of bem to leave out, in place of the file's: tip-loss, hub-loss, swirl, drag,"
              + " skew.")
  List<Part> without = new ArrayList<>();

  @Option(
      names = "--ends",
      paramLabel = "RULE",
      description =
          "The load of bem at the root and tip nodes: zero or aerodyn. Default: zero, but aerodyn"
              + " for an OpenFAST deck in motion.")
  @Nullable Ends ends;

  public Rotor applyTo(Rotor rotor) {
    Rotor tilted =
        tilt == null ? rotor : rotor.withTilt(Require.between("--tilt", tilt, -90, 90) * DEGREE);
    return hubHeight == null
        ? tilted
        : tilted.withHubHeight(Require.positive("--hub-height", hubHeight));
  }

  /** The air, yaw and azimuth, with no wind or rotation yet. */
  public OperatingPoint site(BladeDescription description) {
    Atmosphere air = description.atmosphere();
    air = density == null ? air : air.withDensity(Require.positive("--density", density));
    air = shear == null ? air : air.withShear(Require.between("--shear", shear, -1, 1));
    air =
        upflow == null
            ? air
            : air.withUpflow(Require.between("--upflow", upflow, -90, 90) * DEGREE);
    return OperatingPoint.inWind(0)
        .atAzimuth(
            azimuth == null
                ? description.azimuth()
                : Require.between("--azimuth", azimuth, -360, 360) * DEGREE)
        .withAtmosphere(air)
        .withYaw(
            yaw == null ? description.yaw() : Require.between("--yaw", yaw, -180, 180) * DEGREE);
  }

  /** The options' model. --inflow and --without each replace all the switches of the file. */
  public InflowModel model(WakeTheory ofFile, boolean parked) {
    boolean noWake =
        parked || (without.isEmpty() && ofFile.omitted().contains(WakeTheory.Part.INDUCTION));
    Inflow chosen = inflow != null ? inflow : noWake ? Inflow.NONE : Inflow.BEM;
    refuseWithout("--without", !without.isEmpty(), "--inflow bem", chosen == Inflow.BEM);
    refuseWithout("--ends", ends != null, "--inflow bem", chosen == Inflow.BEM);
    WakeTheory theory =
        inflow == null && without.isEmpty()
            ? ofFile
            : WakeTheory.whole()
                .without(
                    without.stream()
                        .map(part -> WakeTheory.Part.valueOf(part.name()))
                        .toArray(WakeTheory.Part[]::new));
    theory =
        inflow == null && ofFile.has(WakeTheory.Rule.MADSEN_INDUCTION)
            ? theory.with(WakeTheory.Rule.MADSEN_INDUCTION)
            : theory;
    theory =
        ends != null || ofFile.has(WakeTheory.Rule.AERODYN_ENDS)
            ? theory.with(WakeTheory.Rule.AERODYN_ENDS)
            : theory;
    return switch (chosen) {
      case BEM -> DefaultInflow.inMotion(ends == Ends.ZERO ? theory.steady() : theory);
      case LINEAR -> new LinearMomentum();
      case NONE -> new NoInduction();
    };
  }
}
