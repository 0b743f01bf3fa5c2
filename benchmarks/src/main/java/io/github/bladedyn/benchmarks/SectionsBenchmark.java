package io.github.bladedyn.benchmarks;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/** The sections of a windIO blade, beside PreComp. */
public class SectionsBenchmark extends FileBenchmark {

  private @Nullable Section section;

  static void compare(Path file, Path library)
      throws IOException, InterruptedException, RunnerException {
    Layup layup = read(file);
    PreComp.Timing peer = PreComp.time(library, midSpan(layup));
    System.out.printf(
        Locale.ROOT,
        "%-20s %8.3f ms   %d nodes and %d laminae; %.1f kg/m, against our %.1f%n",
        "PreComp",
        peer.milliseconds(),
        peer.nodes(),
        peer.laminae(),
        peer.mass(),
        new ThinWalledIntegrator().integrate(midSpan(layup)).properties().massPerLength());
    for (RunResult result : Timer.run(SectionsBenchmark.class, file)) {
      if (result.getPrimaryResult().getLabel().equals("oneSection")) {
        Timer.print(result, "%.1f times faster", peer.milliseconds() / Timer.median(result));
      } else {
        Timer.print(result, "%d stations", layup.stations().size());
      }
    }
  }

  private static Layup read(Path file) {
    return BladeFiles.read(file, ReadOptions.defaults().forLayup()).layup().orElseThrow();
  }

  private static Section midSpan(Layup layup) {
    double middle = layup.stations().get(layup.stations().size() - 1).span() / 2;
    return Collections.min(
            layup.stations(),
            Comparator.comparingDouble(station -> Math.abs(station.span() - middle)))
        .section();
  }

  /** Reads the file. */
  @Setup
  public void setUp() {
    section = midSpan(read(Path.of(deck)));
  }

  /** The 6×6 stiffness and mass at mid-span. */
  @Benchmark
  public SectionResult oneSection() {
    return new ThinWalledIntegrator().integrate(Objects.requireNonNull(section));
  }

  /** The file, with its polars and table, and then every station. */
  @Benchmark
  public Blade readAndIntegrate() {
    return read(Path.of(deck)).toBlade(new ThinWalledIntegrator());
  }
}
