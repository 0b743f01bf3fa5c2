package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.inflow.LinearMomentum;
import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.blade.BladeDescription;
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
final class WindOptions {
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
      return Subcommand.spelled(this);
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
  @Nullable Double shear;

  @Option(names = "--hub-height", paramLabel = "M", description = "Above the ground, for shear.")
  @Nullable Double hubHeight;

  @Option(
      names = "--yaw",
      paramLabel = "DEG",
      description =
          "Of the nacelle from the wind, anticlockwise seen from above. Default: the file's, or 0.")
  @Nullable Double yaw;

  @Option(
      names = "--density",
      paramLabel = "KG/M3",
      description = "Of the air. Default: the file's, or 1.225.")
  @Nullable Double density;

  @Option(
      names = "--inflow",
      paramLabel = "MODEL",
      description = "bem, linear (FLAP's) or none. Default: bem, but none at 0 rpm.")
  @Nullable Inflow inflow;

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "PART",
      description = "Parts of bem to leave out: tip-loss, hub-loss, swirl, drag, skew.")
  List<Part> without = new ArrayList<>();

  @Option(
      names = "--ends",
      paramLabel = "RULE",
      description =
          "The load of bem at the root and tip nodes: zero or aerodyn. Default: zero, but aerodyn"
              + " for an OpenFAST deck in motion.")
  @Nullable Ends ends;

  Rotor applyTo(Rotor rotor) {
    Rotor tilted =
        tilt == null ? rotor : rotor.withTilt(Require.between("--tilt", tilt, -90, 90) * DEGREE);
    return hubHeight == null
        ? tilted
        : tilted.withHubHeight(Require.positive("--hub-height", hubHeight));
  }

  /** The air and yaw, with no wind or rotation yet. */
  OperatingPoint site(BladeDescription description) {
    Atmosphere air = description.atmosphere();
    air = density == null ? air : air.withDensity(Require.positive("--density", density));
    air = shear == null ? air : air.withShear(Require.between("--shear", shear, -1, 1));
    return OperatingPoint.inWind(0)
        .withAtmosphere(air)
        .withYaw(
            yaw == null ? description.yaw() : Require.between("--yaw", yaw, -180, 180) * DEGREE);
  }

  private Inflow chosen(boolean parked) {
    return inflow != null ? inflow : parked ? Inflow.NONE : Inflow.BEM;
  }

  private boolean usesMomentum(boolean parked) {
    return chosen(parked) == Inflow.BEM;
  }

  InflowModel model(boolean parked) {
    Subcommand.refuseWithout("--without", !without.isEmpty(), "--inflow bem", usesMomentum(parked));
    Subcommand.refuseWithout("--ends", ends != null, "--inflow bem", usesMomentum(parked));
    BladeElementMomentum momentum =
        new BladeElementMomentum()
            .without(
                without.stream()
                    .map(part -> BladeElementMomentum.Effect.valueOf(part.name()))
                    .toArray(BladeElementMomentum.Effect[]::new));
    return switch (chosen(parked)) {
      case BEM -> ends == Ends.AERODYN ? momentum.withAeroDynEnds() : momentum;
      case LINEAR -> new LinearMomentum();
      case NONE -> new NoInduction();
    };
  }
}
