package io.github.bladedyn.cli;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.cli.internal.table.Table;
import io.github.bladedyn.core.section.PlyStress;
import io.github.bladedyn.material.FailureCriterion;
import io.github.bladedyn.material.PlaneState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The extreme strains and stresses of each layer of a section, as rows of a report. */
final class Layers {
  @Option(
      names = "--criterion",
      paramLabel = "NAME",
      description =
          "Add the plies' margins by maximum-strain, fibre-strain or tsai-wu. The materials must"
              + " have the strengths.")
  @Nullable String criterionName;

  Optional<FailureCriterion> criterion() {
    return Optional.ofNullable(criterionName).map(Layers::criterion);
  }

  Table report(List<List<Object>> rows) {
    List<String> headings =
        new ArrayList<>(
            List.of(
                "layer",
                "material",
                "wall",
                "span_m",
                "strain_along",
                "strain_across",
                "strain_shear",
                "stress_along_pa",
                "stress_across_pa",
                "stress_shear_pa"));
    criterion().ifPresent(present -> headings.add("margin"));
    return new Table(
        List.of(
            "The values of largest size in each layer, along its fibres, across them and in shear"),
        headings,
        rows);
  }

  List<List<Object>> rows(double span, List<PlyStress> stresses) {
    Map<List<String>, List<PlyStress>> layers = new LinkedHashMap<>();
    for (PlyStress point : stresses) {
      List<String> key =
          List.of(
              point.layer(),
              point.ply().material().name(),
              point.wall().name().toLowerCase(Locale.ROOT));
      layers.computeIfAbsent(key, absent -> new ArrayList<>()).add(point);
    }
    return layers.entrySet().stream()
        .map(layer -> row(layer.getKey(), span, layer.getValue(), criterion()))
        .toList();
  }

  private static FailureCriterion criterion(String name) {
    return Stream.of(FailureCriterion.values())
        .filter(criterion -> Subcommand.spelled(criterion).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--criterion", "must be maximum-strain, fibre-strain or tsai-wu"));
  }

  private static List<Object> row(
      List<String> key, double span, List<PlyStress> points, Optional<FailureCriterion> criterion) {
    List<Object> row = new ArrayList<>(key);
    row.add(span);
    for (Function<PlyStress, PlaneState> state :
        List.<Function<PlyStress, PlaneState>>of(PlyStress::strain, PlyStress::stress)) {
      for (Function<PlaneState, Double> part :
          List.<Function<PlaneState, Double>>of(
              PlaneState::along, PlaneState::across, PlaneState::shear)) {
        row.add(
            points.stream()
                .map(state.andThen(part))
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow());
      }
    }
    // An unloaded layer has no limit to its margin, and JSON has no infinity.
    criterion.ifPresent(
        rule ->
            row.add(
                Math.min(
                    1e6,
                    points.stream().mapToDouble(point -> point.margin(rule)).min().orElseThrow())));
    return row;
  }
}
