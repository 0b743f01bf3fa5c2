package io.github.bladedyn.io.internal.yaml;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.HERTZ;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.internal.yaml.ControllerReader.INTEGRAL;
import static io.github.bladedyn.io.internal.yaml.ControllerReader.PROPORTIONAL;
import static io.github.bladedyn.io.internal.yaml.TableColumn.PITCH;
import static io.github.bladedyn.io.internal.yaml.TableColumn.SPEED;
import static io.github.bladedyn.io.internal.yaml.TableColumn.TORQUE;
import static io.github.bladedyn.io.internal.yaml.TableColumn.WIND;
import static io.github.bladedyn.io.internal.yaml.TableColumn.rows;

import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import java.util.stream.Stream;

/** Writes the built-in controller, with its constants at the rotor's shaft. */
final class ControllerWriter {
  private ControllerWriter() {}

  static void write(BaselineController controller, BlockMapping yaml) {
    controller.speedFilter().ifPresent(filter -> yaml.put("speed_filter", filter(filter)));
    torque(controller.torque(), yaml.under("torque"));
    controller.pitch().ifPresent(law -> pitch(law, yaml.under("pitch")));
    controller.actuator().ifPresent(response -> yaml.put("actuator", filter(response)));
    yaml.list(
        "pitch_offsets",
        controller.pitchOffsets().stream().map(angle -> FlowMapping.quantity(angle, "deg")));
    yaml.list("manoeuvres", controller.manoeuvres().stream().map(ManoeuvreYaml::toFlow));
  }

  private static FlowMapping filter(LowPass filter) {
    return new FlowMapping()
        .put("frequency", filter.frequency() / HERTZ, "Hz")
        .putUnlessZero("damping", filter.dampingRatio(), "");
  }

  private static void torque(TorqueLaw law, BlockMapping yaml) {
    if (law.curve() instanceof TorqueLaw.Slip slip) {
      yaml.put("law", "table").list("table", rows(slip.torques(), SPEED, TORQUE));
    } else if (law.curve() instanceof TorqueLaw.Regions regions) {
      yaml.put("law", "regions")
          .put("cut_in_speed", regions.cutInSpeed() / RPM, "rpm")
          .put("joining_speed", regions.joiningSpeed() / RPM, "rpm")
          .put("gain", regions.gain(), "N*m*s^2/rad^2")
          .put("slip", regions.slip(), "");
      rating(law, regions.ratedSpeed(), yaml);
    } else if (law.curve() instanceof TorqueLaw.HeldSpeeds held) {
      yaml.put("law", "held_speeds")
          .put("min_speed", held.leastSpeed() / RPM, "rpm")
          .put("proportional", held.proportional(), "N*m*s/rad")
          .put("integral", held.integral(), "N*m/rad");
      putValueOrTable(yaml, "gain", held.gain(), SPEED, ControllerReader.GAIN);
      rating(law, held.ratedSpeed(), yaml);
    }
    putIfFinite(yaml, "max_torque", law.greatestTorque(), "N*m");
    putIfFinite(yaml, "max_rate", law.greatestRate(), "N*m/s");
  }

  private static void rating(TorqueLaw law, double speed, BlockMapping yaml) {
    yaml.put("rated_speed", speed / RPM, "rpm");
    if (law.holdsPower()) {
      yaml.put("rated_shaft_power", law.ratedTorque() * speed, "W");
    } else {
      yaml.put("rated_torque", law.ratedTorque(), "N*m");
    }
  }

  private static void pitch(PitchLaw law, BlockMapping yaml) {
    yaml.put("speed", law.speed() / RPM, "rpm");
    if (Double.isFinite(law.halvingPitch())) {
      yaml.put("proportional", law.proportional().at(0), "s")
          .put("integral", law.integral().at(0), "")
          .put("halving_pitch", law.halvingPitch(), "deg");
    } else {
      yaml.list(
          "gains",
          Stream.concat(law.proportional().inputs().stream(), law.integral().inputs().stream())
              .distinct()
              .sorted()
              .map(angle -> gains(law, angle)));
    }
    putValueOrTable(yaml, "min_pitch", law.least(), WIND, PITCH);
    yaml.put("max_pitch", law.greatest(), "deg");
    putIfFinite(yaml, "max_rate", law.greatestRate() / DEGREE, "deg/s");
    yaml.put("switching_pitch", law.switchingPitch(), "deg");
  }

  private static FlowMapping gains(PitchLaw law, double angle) {
    FlowMapping row = PITCH.put(new FlowMapping(), angle);
    return INTEGRAL.put(
        PROPORTIONAL.put(row, law.proportional().at(angle)), law.integral().at(angle));
  }

  private static void putValueOrTable(
      BlockMapping yaml, String key, LookupTable table, TableColumn input, TableColumn output) {
    if (table.inputs().size() == 1) {
      yaml.put(key, table.at(0) / output.size(), output.unit());
    } else {
      yaml.list(key, rows(table, input, output));
    }
  }

  private static void putIfFinite(BlockMapping yaml, String key, double limit, String unit) {
    if (Double.isFinite(limit)) {
      yaml.put(key, limit, unit);
    }
  }
}
