package io.github.bladedyn.cli.internal.output.report;

import io.github.bladedyn.aero.stability.Instability;
import io.github.bladedyn.aero.stability.OperatingMode;
import io.github.bladedyn.cli.internal.output.ModesAtPoint;
import io.github.bladedyn.cli.internal.output.PointSetting;
import io.github.bladedyn.cli.internal.output.SpeedSearch;
import io.github.bladedyn.cli.internal.output.StabilityTables;
import io.github.bladedyn.cli.internal.output.StabilityWords;
import io.github.bladedyn.cli.internal.output.html.Axis;
import io.github.bladedyn.cli.internal.output.html.Chapter;
import io.github.bladedyn.cli.internal.output.html.Chart;
import io.github.bladedyn.cli.internal.output.html.Page;
import io.github.bladedyn.cli.internal.output.html.SeriesStyle;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.internal.Decimals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The damping of a blade's modes in operation, and its margin from flutter. */
public final class StabilityChapters {
  /** A second chart shows the modes whose damping ratio is under this throughout. */
  private static final double LIGHT = 0.05;

  private StabilityChapters() {}

  /**
   * Damping and frequency against one setting, and the air's damping along the least damped mode.
   * Where points share a value of that setting, a mode is shown at its least damped.
   */
  public static void damping(
      Page page, Chapter chapter, List<ModesAtPoint> points, PointSetting across, double length) {
    ModesAtPoint worst = ModesAtPoint.leastDamped(points);
    OperatingMode least = worst.modes().leastDamped();
    String place = StabilityWords.place(worst.point(), page.units());
    page.fact(
        "Least damping",
        Decimals.rounded(100 * least.dampingRatio(), 3) + " %",
        least.label() + " at " + place);
    chapter.say(StabilityWords.verdict(points, page.units()));
    long values = points.stream().map(at -> across.of(at.point())).distinct().count();
    if (values > 1) {
      if (values < points.size()) {
        chapter.say(
            "At each " + across.words + ", a line shows its mode where that is least damped.");
      }
      against(chapter, points, across, frequency -> {});
    }
    if (!least.hasShape()) {
      return;
    }
    double[] spans = PlotArrays.upTo(length, 80);
    chapter.add(
        Chart.alongSpan(
                "Air damping of " + least.label() + " at " + place,
                "air damping",
                Unit.PER_METRE,
                Chart.Trait.FROM_ZERO)
            .line(least.label(), spans, PlotArrays.at(spans, least::airDampingAt)));
  }

  /**
   * The Campbell diagram of a whole turbine, with its damping, from points at several rotor speeds.
   */
  public static void campbell(Page page, Chapter chapter, List<ModesAtPoint> points, int blades) {
    chapter.say(StabilityWords.verdict(points, page.units()));
    double[] rpms = PlotArrays.of(points, at -> PointSetting.RPM.of(at.point()));
    against(
        chapter,
        points,
        PointSetting.RPM,
        frequency ->
            IntStream.of(1, blades, 2 * blades, 3 * blades)
                .distinct()
                .forEach(
                    n ->
                        frequency.add(
                            n + "P",
                            rpms,
                            PlotArrays.at(rpms, rpm -> n * rpm / 60),
                            SeriesStyle.GUIDE)));
    chapter.add(
        "Modes at the greatest speed",
        StabilityTables.modes(List.of(), points.subList(points.size() - 1, points.size()), true));
  }

  private static void against(
      Chapter chapter, List<ModesAtPoint> points, PointSetting across, Consumer<Chart> guides) {
    Map<String, Map<Double, OperatingMode>> lines = new LinkedHashMap<>();
    for (ModesAtPoint at : points) {
      for (OperatingMode mode : at.modes()) {
        lines
            .computeIfAbsent(mode.label(), label -> new TreeMap<>())
            .merge(
                across.of(at.point()),
                mode,
                (one, other) -> one.dampingRatio() <= other.dampingRatio() ? one : other);
      }
    }
    Axis x = new Axis(across.words, across.unit);
    Axis percent = new Axis("damping", Unit.PERCENT);
    Chart damping = new Chart("Damping against " + across.words, x, percent, Chart.Trait.FROM_ZERO);
    Chart light = new Chart("The lightly damped modes", x, percent, Chart.Trait.FROM_ZERO);
    Chart frequency =
        new Chart(
            "Damped frequency against " + across.words,
            x,
            new Axis("frequency", Unit.HERTZ),
            Chart.Trait.FROM_ZERO);
    guides.accept(frequency);
    List<String> labels = List.copyOf(lines.keySet());
    lines.forEach(
        (label, line) -> {
          double[] xs = PlotArrays.of(List.copyOf(line.keySet()), Double::doubleValue);
          List<OperatingMode> modes = List.copyOf(line.values());
          double[] ratios = PlotArrays.of(modes, mode -> 100 * mode.dampingRatio());
          int index = labels.indexOf(label);
          SeriesStyle style =
              (modes.get(0).hasShape() ? ModalChapters.styleOf(label) : SeriesStyle.line(index))
                  .dotted();
          damping.add(label, xs, ratios, style);
          frequency.add(label, xs, PlotArrays.of(modes, OperatingMode::frequencyHz), style);
          if (modes.stream().allMatch(mode -> mode.dampingRatio() < LIGHT)) {
            light.add(label, xs, ratios, style);
          }
        });
    chapter.add(damping).add(light).add(frequency);
  }

  /** What a search found, and the margin that it leaves. */
  public static void limits(Page page, Chapter chapter, SpeedSearch search) {
    chapter
        .say(StabilityWords.verdict(search, page.units()))
        .add("Flutter and divergence", StabilityTables.limits(List.of(), search));
    Optional<Instability> lowest = search.limits().lowest();
    double speed = lowest.map(Instability::speed).orElse(search.limits().searchedTo());
    String remark =
        lowest
                .map(limit -> StabilityWords.kind(limit) + " of " + limit.mode().label() + " at ")
                .orElse("stable up to ")
            + page.units().show(speed, search.along().unit, 4);
    search
        .marginPercent(speed)
        .ifPresent(
            percent ->
                page.fact(
                    "Flutter margin",
                    search.beginsUnstable()
                        ? percent > 0 ? "under " + Decimals.rounded(percent, 3) + " %" : "none"
                        : (lowest.isEmpty() ? "over " : "") + Decimals.rounded(percent, 3) + " %",
                    remark));
  }
}
