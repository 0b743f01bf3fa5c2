package io.github.bladedyn.cli;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.table.Format;
import io.github.bladedyn.cli.internal.table.Table;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "modes",
    description = "Print the natural frequencies of a blade, or their shapes.",
    footer = "%nExample:%n  bladedyn modes examples/pse-scaled.yaml --rpm 69 --count 6",
    sortOptions = false)
final class ModesCommand extends BladeCommand {
  @Mixin SpeedOptions point = new SpeedOptions();

  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = "--shapes",
      paramLabel = "LIST",
      description =
          "Print each shape, at unit modal mass, at these span fractions, such as 0:1:0.1.")
  @Nullable String shapes;

  @Override
  void execute() {
    BladeDescription description = read();
    ModalProblem problem = solver.counted(point.problem(description, toBlade(description)));
    Modes modes = solver.solver().solve(problem);
    warn(modes.warnings());
    List<String> title = title(problem);
    print(
        shapes == null
            ? frequencies(title, modes)
            : shapes(title, modes, NumberList.spans("--shapes", shapes, problem.blade())));
  }

  private Table frequencies(List<String> title, Modes modes) {
    boolean forPeople = format == Format.TABLE;
    List<String> headings =
        new ArrayList<>(
            forPeople
                ? List.of("mode", "label", "frequency_hz")
                : List.of("mode", "type", "frequency_hz", "label"));
    for (ModeType type : ModeType.values()) {
      headings.add(type + (forPeople ? "_percent" : "_share"));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Mode mode : modes) {
      List<Object> row =
          new ArrayList<>(
              List.of(rows.size() + 1, forPeople ? mode.label() : mode.type(), mode.frequencyHz()));
      if (!forPeople) {
        row.add(mode.label());
      }
      for (ModeType type : ModeType.values()) {
        // Shares below a billionth are round-off.
        row.add(
            forPeople
                ? (Object) Math.round(100 * mode.share(type))
                : (Object) (Math.rint(1e9 * mode.share(type)) / 1e9));
      }
      rows.add(row);
    }
    return new Table(title, headings, rows);
  }

  private static Table shapes(List<String> title, Modes modes, List<Double> spans) {
    List<List<?>> rows = new ArrayList<>();
    for (Mode mode : modes) {
      for (double span : spans) {
        rows.add(
            StateColumn.row(
                List.of(mode.label(), mode.frequencyHz(), span),
                StateColumn.OF_A_MODE,
                mode.at(span)));
      }
    }
    return new Table(
        title,
        StateColumn.headings(List.of("label", "frequency_hz", "span_m"), StateColumn.OF_A_MODE),
        rows);
  }
}
