package io.github.bladedyn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the comparison that the first argument names. */
public final class Benchmarks {
  private Benchmarks() {}

  /** See the performance page of the manual. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    if (args.length == 3 && args[0].equals("modes")) {
      ModesComparison.compare(Path.of(args[1]), Path.of(args[2]));
    } else if (args.length == 3 && args[0].equals("sections")) {
      SectionsBenchmark.compare(Path.of(args[1]), Path.of(args[2]));
    } else if (args.length > 1 && args[0].equals("solvers")) {
      SolversBenchmark.compare(List.of(args).subList(1, args.length));
    } else if (args.length == 2 && args[0].equals("statics")) {
      Timer.printAll(StaticsBenchmark.class, Path.of(args[1]));
    } else if (args.length == 4 && args[0].equals("rotor")) {
      RigidRotorBenchmark.compare(Path.of(args[1]), Path.of(args[2]));
      FlexibleRotorBenchmark.time(Path.of(args[3]));
    } else if (args.length == 3 && args[0].equals("loads")) {
      LoadsBenchmark.compare(Path.of(args[1]), Path.of(args[2]));
    } else if (args.length == 5 && args[0].equals("control")) {
      ControlBenchmark.compare(
          Path.of(args[1]), Path.of(args[2]), Path.of(args[3]), Path.of(args[4]));
    } else if (args.length == 3 && args[0].equals("stability")) {
      StabilityBenchmark.compare(Path.of(args[1]), Path.of(args[2]));
    } else if (args.length == 3 && args[0].equals("growth")) {
      GrowthBenchmark.measure(Path.of(args[1]), Path.of(args[2]));
    } else if (args.length == 2 && args[0].equals("batch")) {
      BatchBenchmark.measure(Path.of(args[1]));
    } else if (args.length > 3 && args[0].equals("start")) {
      StartBenchmark.measure(
          Path.of(args[1]),
          Path.of(args[2]),
          Path.of(args[3]),
          List.of(args).subList(4, args.length));
    } else if (args.length == 2 && args[0].equals("design")) {
      Timer.printAll(DesignBenchmark.class, Path.of(args[1]));
    } else if (args.length == 1 && args[0].equals("rainflow")) {
      RainflowBenchmark.time();
    } else {
      System.err.print(
          """
          usage: java -jar benchmarks.jar modes DECK.bmi PYBMODES_SRC
                 java -jar benchmarks.jar sections WINDIO.yaml LIBPRECOMP.so
                 java -jar benchmarks.jar solvers DECK...
                 java -jar benchmarks.jar statics EXAMPLES
                 java -jar benchmarks.jar rotor NREL5MW.fst CCBLADE_CHECKOUT WINDIO.yaml
                 java -jar benchmarks.jar loads NREL5MW.fst OPENFAST_PROGRAM
                 java -jar benchmarks.jar control REFERENCE_FOLDER CONTROLLER.yaml OPENFAST_PROGRAM LIBRARY
                 java -jar benchmarks.jar stability REFERENCE_FOLDER OPENFAST_PROGRAM
                 java -jar benchmarks.jar growth NREL5MW.fst LAYUP
                 java -jar benchmarks.jar batch NREL5MW.fst
                 java -jar benchmarks.jar start LAUNCHER BMODES_PROGRAM DECK.bmi [FILE...]
                 java -jar benchmarks.jar design EXAMPLES
                 java -jar benchmarks.jar rainflow
          """);
      System.exit(2);
    }
  }
}
