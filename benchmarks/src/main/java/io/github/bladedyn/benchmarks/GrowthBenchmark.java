package io.github.bladedyn.benchmarks;

import com.sun.management.ThreadMXBean;
import io.github.bladedyn.aero.wind.KaimalTurbulence;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.modal.ModalProblem;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How the time and memory grow with the stations of a blade, and with the length of a run. */
final class GrowthBenchmark {
  private static final int RUNS = 7;
  private static final long WARM_UP_NANOS = 8_000_000_000L;

  private GrowthBenchmark() {}

  /** Takes the NREL 5 MW's {@code .fst}, and a file with a layup. */
  static void measure(Path deck, Path layupFile) {
    Layup layup = BladeFiles.read(layupFile).layup().orElseThrow();
    DynamicProblem problem = LoadsBenchmark.problem(deck);
    System.out.printf(
        "%-28s %10s %10s %6s %12s %12s %6s%n",
        "", "ms", "ms at 10x", "ratio", "MB allocated", "at 10x", "ratio");
    compare(
        "sections, 50 stations",
        size -> {
          Layup repeated = repeated(layup, 50 * size);
          return () -> repeated.toBlade(new ThinWalledIntegrator());
        });
    compare(
        "ten modes, 200 stations",
        size -> {
          ModalProblem modal = ModalProblem.of(divided(problem.blade(), 4 * size)).atRpm(12.1);
          return () -> new FiniteElementModalSolver().solve(modal);
        });
    compare(
        "60 s of loads, 200 stations",
        size -> {
          DynamicProblem fine =
              DynamicProblem.of(
                      divided(problem.blade(), 4 * size),
                      problem.rotor(),
                      problem.point(),
                      problem.inflow())
                  .lasting(60);
          return () -> new CoupledIntegrator().simulate(fine);
        });
    compare(
        "loads, 600 s",
        size -> () -> new CoupledIntegrator().simulate(problem.lasting(600.0 * size)));
    DynamicProblem turbulent = problem.withWind(KaimalTurbulence.normal(0.14));
    System.out.printf(
        Locale.ROOT,
        "%nHeap in use near the end of a streamed, turbulent run: %.1f MB for 600 s, %.1f MB for"
            + " 6000 s%n",
        heapNearEnd(turbulent, 600),
        heapNearEnd(turbulent, 6000));
  }

  /** The sections of a layup over and over, so that the work for each station stays the same. */
  private static Layup repeated(Layup layup, int count) {
    List<LayupStation> given = layup.stations();
    return Layup.of(
        IntStream.range(0, count)
            .mapToObj(i -> LayupStation.of(i, given.get(i % given.size()).section()))
            .toList());
  }

  /** The same blade, with each interval cut into equal parts. */
  private static Blade divided(Blade blade, int parts) {
    List<Station> stations = new ArrayList<>(blade.stations().subList(0, 1));
    for (int i = 1; i < blade.stations().size(); i++) {
      for (int part = 1; part <= parts; part++) {
        stations.add(
            blade
                .stations()
                .get(i - 1)
                .interpolate(blade.stations().get(i), (double) part / parts));
      }
    }
    return blade.withStations(stations);
  }

  private static void compare(String name, IntFunction<Runnable> ofSize) {
    Runnable small = ofSize.apply(1);
    Runnable large = ofSize.apply(10);
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      small.run();
    }
    double[] times = Timer.alternately(RUNS, small, large);
    double few = allocatedBy(small);
    double many = allocatedBy(large);
    System.out.printf(
        Locale.ROOT,
        "%-28s %10.1f %10.1f %6.1f %12.1f %12.1f %6.1f%n",
        name,
        times[0],
        times[1],
        times[1] / times[0],
        few,
        many,
        many / few);
  }

  private static double allocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
  }

  private static double heapNearEnd(DynamicProblem problem, double duration) {
    double[] used = {0};
    new CoupledIntegrator()
        .run(
            problem.lasting(duration),
            (time, values) -> {
              if (used[0] == 0 && time > duration - 1) {
                MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
                memory.gc();
                used[0] = memory.getHeapMemoryUsage().getUsed() / 1e6;
              }
            });
    return used[0];
  }
}
