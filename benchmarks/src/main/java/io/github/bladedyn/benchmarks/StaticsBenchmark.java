package io.github.bladedyn.benchmarks;

import io.github.bladedyn.Units;
import io.github.bladedyn.bench.BenchTest;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.calibration.Calibration;
import io.github.bladedyn.core.calibration.Calibrator;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.core.statics.Deflection;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.LineLoad;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Large deflection and calibration, on the project's examples. */
public class StaticsBenchmark extends FileBenchmark {

  private record Inputs(
      Blade fifty, LoadCase bending, Blade pse, LoadCase parked, Blade scaled, BenchTest test) {}

  private @Nullable Inputs inputs;

  /** Reads the examples, and samples the B2 blade's full 6×6 sections at fifty stations. */
  @Setup
  public void setUp() {
    Blade b2 = BladeFiles.read(Path.of(deck, "bir-b2.yaml")).toBlade(new ThinWalledIntegrator());
    Blade fifty =
        b2.withStations(
            IntStream.range(0, 50)
                .mapToObj(i -> b2.at(i / 49.0 * b2.length()).withPrebend(-Math.pow(i / 49.0, 2)))
                .toList());
    LoadCase bending =
        LoadCase.named("")
            .plus(
                new LineLoad(
                    0,
                    b2.length(),
                    Load.none(),
                    Load.none().withFlapForce(4e3).withEdgeForce(-500).following()))
            .withGravity(BladeVector.edgewise(Units.STANDARD_GRAVITY));
    BladeDescription pse = BladeFiles.read(Path.of(deck, "pse-33m.yaml"));
    Blade scaled = BladeFiles.read(Path.of(deck, "pse-scaled.yaml")).table().orElseThrow();
    inputs =
        new Inputs(
            fifty,
            bending,
            pse.table().orElseThrow(),
            pse.loadCases().get(0),
            scaled,
            BladeFiles.readBenchTest(Path.of(deck, "pse-scaled-test.yaml"), scaled));
  }

  /** The twisted and prebent blade under its weight and a follower load. */
  @Benchmark
  public Deflection fiftyStations() {
    Inputs given = Objects.requireNonNull(inputs);
    return StaticSolver.largeDeflection().solve(given.fifty, given.bending);
  }

  /** The 33 m PSE blade in extreme wind. */
  @Benchmark
  public Deflection parkedPse() {
    Inputs given = Objects.requireNonNull(inputs);
    return StaticSolver.largeDeflection().solve(given.pse, given.parked);
  }

  /** Four unknowns of the scaled PSE blade, from five frequencies. */
  @Benchmark
  public Calibration calibratePse() {
    Inputs given = Objects.requireNonNull(inputs);
    return new Calibrator().calibrate(given.scaled, given.test);
  }
}
