package io.github.bladedyn.benchmarks;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.aero.trade.TradeStudy;
import io.github.bladedyn.core.sizing.LaminateSizer;
import io.github.bladedyn.core.sizing.SizedBlade;
import io.github.bladedyn.design.FrequencyBands;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.io.DesignFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Laminate sizing and a trade study, on the project's examples. */
public class DesignBenchmark extends FileBenchmark {

  private record Inputs(
      SizingBrief plain, SizingBrief limited, TradeBrief grid, TradeBrief unshared) {}

  private @Nullable Inputs inputs;

  private static List<Double> range(double from, double step, int count) {
    return IntStream.range(0, count).mapToObj(i -> from + step * i).toList();
  }

  /** Reads the examples, and gives each study a thousand candidates. */
  @Setup
  public void setUp() {
    SizingBrief b2 = DesignFiles.readSizing(Path.of(deck, "bir-b2-brief.yaml"));
    TradeBrief pse = DesignFiles.readTrade(Path.of(deck, "pse-trade.yaml"));
    inputs =
        new Inputs(
            b2,
            b2.withLoads(List.of(b2.loads().get(0).withTipLimit(4)))
                .withBands(FrequencyBands.around(List.of(1, 2, 3, 4), 50 * RPM)),
            pse.toBuilder()
                .solidities(range(0.05, 0.005, 10))
                .tipSpeeds(range(48, 4, 5))
                .pitches(range(0, 2 * DEGREE, 4))
                .build(),
            pse.toBuilder()
                .solidities(range(0.05001, 0.0002, 200))
                .tipSpeeds(List.of(55.0))
                .pitches(List.of(4 * DEGREE))
                .build());
  }

  /** Blade B2, for strength and buckling. */
  @Benchmark
  public SizedBlade sizeB2() {
    return new LaminateSizer().size(Objects.requireNonNull(inputs).plain);
  }

  /** The same, with a limit on its tip and four bands to clear. */
  @Benchmark
  public SizedBlade sizeB2WithLimits() {
    return new LaminateSizer().size(Objects.requireNonNull(inputs).limited);
  }

  /** A thousand rotors that share fifty blades, on all cores. */
  @Benchmark
  public TradeStudy tradeGrid() {
    return TradeStudy.of(Objects.requireNonNull(inputs).grid);
  }

  /** A thousand rotors that each have a blade of their own, on all cores. */
  @Benchmark
  public TradeStudy tradeUnshared() {
    return TradeStudy.of(Objects.requireNonNull(inputs).unshared);
  }
}
