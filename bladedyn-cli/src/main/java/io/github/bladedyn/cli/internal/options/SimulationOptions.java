package io.github.bladedyn.cli.internal.options;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseTogether;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.wind.Wind;
import io.github.bladedyn.wind.WindGrid;
import io.github.bladedyn.wind.WindHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options for the start, the length, the yaw and the samples of a simulation. */
public final class SimulationOptions {
  private static final double USUAL_DURATION = 60;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Default: that of the wind file, or 60.")
  @Nullable
  public Double duration;

  @Option(
      names = "--channels",
      split = ",",
      paramLabel = "NAME",
      description =
          "What to record, such as power_w, root_flap_moment_nm, blade2_tip_flap_m or"
              + " at3.5_strain_x0.02_y0.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--interval",
      paramLabel = "S",
      description = "The time between samples. Default: one that follows the loads.")
  @Nullable Double interval;

  @Option(
      names = "--undeflected",
      description = "Start with straight blades, and not in their periodic motion.")
  boolean undeflected;

  @Option(names = "--free-yaw", description = "Let the rotor turn its nacelle, from --yaw.")
  boolean free;

  @Option(
      names = "--yaw-rate",
      paramLabel = "DEG/S",
      description = "Turn the nacelle at a steady rate.")
  @Nullable Double yawRate;

  @Option(
      names = "--yaw-amplitude",
      paramLabel = "DEG",
      description = "Swing the nacelle as a sine wave.")
  @Nullable Double yawAmplitude;

  @Option(names = "--yaw-period", paramLabel = "S", description = "The period of that swing.")
  @Nullable Double yawPeriod;

  public DynamicProblem applyTo(DynamicProblem plain) {
    Wind wind = plain.wind();
    Start start = undeflected ? Start.undeflected() : Start.trimmed();
    double own =
        wind instanceof WindGrid grid
            ? grid.duration()
            : wind instanceof WindHistory history ? history.end() : 0;
    DynamicProblem problem =
        plain
            .lasting(
                duration != null
                    ? Require.positive("--duration", duration)
                    : own > 0 ? own : USUAL_DURATION)
            .withYawMotion(motion())
            .withStart(plain.start().isAtGivenSpeed() ? start.atGivenSpeed() : start);
    problem =
        interval == null ? problem : problem.sampledEvery(Require.positive("--interval", interval));
    return names.isEmpty() ? problem : problem.recording(channels(names));
  }

  public static List<Channel> channels(List<String> names) {
    return names.stream().map(Channel::named).toList();
  }

  private YawMotion motion() {
    refuseTogether("--free-yaw, --yaw-rate, --yaw-amplitude", free, yawRate, yawAmplitude);
    refuseWithout("--yaw-period", yawPeriod != null, "--yaw-amplitude", yawAmplitude != null);
    if (yawAmplitude != null) {
      return YawMotion.sinusoidal(yawAmplitude * DEGREE, Require.given("--yaw-period", yawPeriod));
    }
    return free
        ? YawMotion.free()
        : YawMotion.steady(Objects.requireNonNullElse(yawRate, 0.0) * DEGREE);
  }
}
