package io.github.bladedyn.benchmarks;

import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/**
 * One point of a flexible rotor with its cone, tilt and prebend, from an undeflected start. The
 * file is windIO, with a table of properties and a control.
 */
public class FlexibleRotorBenchmark extends FileBenchmark {

  /** The wind, m/s. */
  @Param({"5", "10.6", "25"})
  public double wind;

  private @Nullable Performance performance;
  private OperatingPoint point = OperatingPoint.inWind(0);

  /** Reads the file, and finds the speed and pitch of its schedule. */
  @Setup
  public void read() {
    BladeDescription turbine = BladeFiles.read(Path.of(deck));
    performance = Performance.of(Rotor.of(turbine)).flexible(turbine.table().orElseThrow());
    point =
        PowerCurve.of(performance, turbine.control().orElseThrow(), turbine.atmosphere())
            .pointAt(wind);
  }

  /** The shape and its air loads. */
  @Benchmark
  public RotorLoads point() {
    return Objects.requireNonNull(performance).at(point);
  }

  static void time(Path windIo) throws RunnerException {
    for (RunResult result : Timer.run(FlexibleRotorBenchmark.class, windIo)) {
      Timer.print("flexible, " + result.getParams().getParam("wind") + " m/s", result, "");
    }
  }
}
