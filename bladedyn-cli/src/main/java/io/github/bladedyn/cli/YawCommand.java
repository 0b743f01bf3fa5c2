package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.cli.internal.table.Table;
import io.github.bladedyn.core.dynamics.YawStability;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "yaw",
    description =
        "Print where a free rotor balances in yaw, and its frequency, damping and stability there.",
    footer = "%nExample:%n  bladedyn yaw examples/pse-turbine.yaml --wind 10",
    sortOptions = false)
final class YawCommand extends MotionCommand {
  @Option(
      names = "--wind",
      required = true,
      paramLabel = "LIST",
      description = "The wind speeds at hub height, m/s.")
  String winds = "";

  @Override
  void execute() {
    List<Double> speeds = NumberList.parse("--wind", winds);
    DoubleFunction<DynamicProblem> problems = problems();
    List<List<Object>> rows = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (int i = 0; i < speeds.size(); i++) {
      double wind = speeds.get(i);
      progress().report(i, speeds.size());
      try {
        YawStability found = YawStability.of(problems.apply(wind), modelOptions.integrator());
        warnings.addAll(found.warnings());
        rows.add(
            List.of(
                wind,
                found.balance() / DEGREE,
                found.isStable() ? "yes" : "no",
                Table.cell(found.frequencyHz()),
                Table.cell(found.dampingRatio()),
                found.stiffness(),
                found.damping(),
                found.inertia()));
      } catch (SolutionException failure) {
        note("error: at " + Decimals.brief(wind) + " m/s, " + failure.getMessage());
      }
    }
    warn(List.copyOf(warnings));
    print(
        new Table(
            title(problems.apply(speeds.get(0))),
            List.of(
                "wind_m_s",
                "yaw_deg",
                "stable",
                "frequency_hz",
                "damping_ratio",
                "stiffness_nm_rad",
                "damping_nms_rad",
                "inertia_kgm2"),
            rows));
    if (rows.size() < speeds.size()) {
      throw new SolutionException(
          (speeds.size() - rows.size()) + " of " + speeds.size() + " winds failed");
    }
  }
}
