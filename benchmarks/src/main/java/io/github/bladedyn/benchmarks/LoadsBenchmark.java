package io.github.bladedyn.benchmarks;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.core.series.Statistics;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Ten minutes of the NREL 5 MW's {@code .fst} in shear, beside OpenFAST. Each runs at its longest
 * step that is converged to 1 %.
 */
public class LoadsBenchmark extends FileBenchmark {
  private static final double WIND = 11.4;
  private static final double DURATION = 600;
  private static final double[] STEPS = {
    0.02, 0.04, 0.05, 0.0625, 0.08, 0.1, 0.125, 0.16, 0.2, 0.25, 0.32
  };

  /**
   * Convergence is judged on the mean and range of these, over twelve revolutions that end at this
   * time.
   */
  private static final double TRIAL = 120;

  private static final List<String> PEERS = List.of("OoPDefl1", "RootMyb1", "RootMxb1");
  private static final List<Channel> OURS =
      List.of(
          Channel.tip(BladeQuantity.OUT_OF_PLANE),
          Channel.root(BladeQuantity.FLAP_MOMENT),
          Channel.root(BladeQuantity.EDGE_MOMENT));

  /** The step in s, or 0 for the integrator's own. */
  @Param("0")
  public double step;

  private @Nullable DynamicProblem problem;

  static DynamicProblem problem(Path file) {
    BladeDescription turbine = BladeFiles.read(file);
    return DynamicProblem.of(
        turbine,
        turbine.toBlade(new ThinWalledIntegrator()),
        WIND,
        new BladeElementMomentum().withAeroDynEnds());
  }

  /** Reads the deck. */
  @Setup
  public void read() {
    problem = problem(Path.of(deck)).lasting(DURATION);
  }

  /** The modes, the trim and the whole series of the usual channels. */
  @Benchmark
  public Simulation run() {
    return (step == 0 ? new CoupledIntegrator() : new CoupledIntegrator().withStep(step))
        .simulate(Objects.requireNonNull(problem));
  }

  private interface Trial {
    TimeSeries at(double step) throws IOException;
  }

  private static double longestStep(Trial trial) throws IOException {
    double[] exact = measures(trial.at(STEPS[0]));
    int best = 0;
    try {
      while (best + 1 < STEPS.length && agree(measures(trial.at(STEPS[best + 1])), exact)) {
        best++;
      }
    } catch (SolutionException | InvalidFileException unstable) {
      return STEPS[best];
    }
    return STEPS[best];
  }

  private static double[] measures(TimeSeries series) {
    return series.names().stream()
        .map(name -> Statistics.of(series.values(name)))
        .flatMapToDouble(all -> DoubleStream.of(all.mean(), all.max() - all.min()))
        .toArray();
  }

  private static boolean agree(double[] found, double[] exact) {
    return IntStream.range(0, exact.length)
        .allMatch(i -> Math.abs(found[i] / exact[i] - 1) <= 0.01);
  }

  static void compare(Path deck, Path program) throws IOException, RunnerException {
    DynamicProblem trial = problem(deck).lasting(TRIAL).recording(OURS);
    double from = TRIAL - 12 * 2 * Math.PI / trial.point().rotorSpeed();
    double peer;
    try (OpenFast openFast = new OpenFast(program, deck)) {
      double peerStep =
          longestStep(
              own -> {
                openFast.run(TRIAL, own, from);
                return openFast.output(PEERS);
              });
      peer =
          Math.min(
              openFast.run(DURATION, peerStep, DURATION - 1),
              openFast.run(DURATION, peerStep, DURATION - 1));
      System.out.printf(Locale.ROOT, "%-20s %8.0f ms%n", "OpenFAST, " + peerStep + " s", peer);
    }
    double best =
        longestStep(
            own ->
                new CoupledIntegrator()
                    .withStep(own)
                    .simulate(trial)
                    .series()
                    .between(from, TRIAL));
    for (RunResult result :
        Timer.run(
            LoadsBenchmark.class,
            new OptionsBuilder()
                .param("deck", deck.toString())
                .param("step", "0", String.valueOf(best)))) {
      String own = result.getParams().getParam("step");
      Timer.print(
          "bladedyn, " + (own.equals("0") ? "default" : own + " s"),
          result,
          Math.round(peer / Timer.median(result)) + " times faster");
    }
  }
}
