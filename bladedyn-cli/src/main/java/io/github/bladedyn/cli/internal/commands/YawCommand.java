package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.core.dynamics.YawStability;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "yaw",
    description =
        "Print where a free rotor balances in yaw, and its frequency, damping and stability there.",
    footer = "%nExample:%n  bladedyn yaw examples/pse-turbine.yaml --wind 10")
public final class YawCommand extends MotionCommand {
  @Option(
      names = "--wind",
      required = true,
      paramLabel = "LIST",
      description = "The wind speeds at hub height, m/s.")
  String winds = "";

  private record Row(double wind, YawStability yaw) {}

  @Override
  boolean followsEachBlade() {
    return true;
  }

  @Override
  void execute() {
    List<Double> speeds = NumberList.parse("--wind", winds);
    DoubleFunction<DynamicProblem> problems = problems(read());
    List<Row> rows = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < speeds.size(); i++) {
      double wind = speeds.get(i);
      progress().report(i, speeds.size());
      try {
        YawStability found = YawStability.of(problems.apply(wind), modelOptions.integrator());
        warnings.addAll(found.warnings());
        rows.add(new Row(wind, found));
      } catch (SolutionException failure) {
        note("error: at " + Decimals.brief(wind) + " m/s, " + failure.getMessage());
      }
    }
    warn(warnings);
    print(
        Table.of(rows)
            .column("wind_m_s", Row::wind)
            .column("yaw_deg", row -> row.yaw.balance() / DEGREE)
            .column("stable", row -> row.yaw.isStable() ? "yes" : "no")
            .column("frequency_hz", row -> row.yaw.frequencyHz())
            .column("damping_ratio", row -> row.yaw.dampingRatio())
            .column("stiffness_nm_rad", row -> row.yaw.stiffness())
            .column("damping_nms_rad", row -> row.yaw.damping())
            .column("inertia_kgm2", row -> row.yaw.inertia())
            .build(title(problems.apply(speeds.get(0)))));
    if (rows.size() < speeds.size()) {
      throw new SolutionException(
          (speeds.size() - rows.size()) + " of " + speeds.size() + " winds failed");
    }
  }
}
