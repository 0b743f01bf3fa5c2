package io.github.bladedyn.benchmarks;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.RotorLoads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.runner.RunnerException;

/** One rigid, axial point of the NREL 5 MW's {@code .fst}, beside CCBlade on the same nodes. */
public class RigidRotorBenchmark extends FileBenchmark {
  private static final OperatingPoint POINT = OperatingPoint.inWind(8).atRpm(9.156);

  private @Nullable Performance performance;

  private static Rotor axial(Path file) {
    return Rotor.of(BladeFiles.read(file)).withCone(0).withTilt(0);
  }

  /** Reads the deck. */
  @Setup
  public void read() {
    performance = Performance.of(axial(Path.of(deck)));
  }

  /** The loads at every node, and their totals. */
  @Benchmark
  public RotorLoads point() {
    return Objects.requireNonNull(performance).at(POINT);
  }

  static void compare(Path deck, Path ccblade)
      throws IOException, InterruptedException, RunnerException {
    Rotor rotor = axial(deck);
    Path input = Files.createTempFile("rotor", ".txt");
    List<Double> peer;
    try {
      peer =
          Python.run("/time_ccblade.py", ccblade, Files.writeString(input, text(rotor)).toString());
    } finally {
      Files.delete(input);
    }
    double ours = Timer.median(Timer.run(RigidRotorBenchmark.class, deck).iterator().next());
    String row = "%-20s %8.4f ms   %9.0f W   %3.0f times as long%n";
    System.out.printf(
        Locale.ROOT, row, "bladedyn", ours, Performance.of(rotor).at(POINT).power(), 1.0);
    System.out.printf(
        Locale.ROOT, row, "CCBlade, splines", peer.get(0), peer.get(1), peer.get(0) / ours);
    System.out.printf(
        Locale.ROOT, row, "CCBlade, linear", peer.get(2), peer.get(3), peer.get(2) / ours);
  }

  /** CCBlade takes the inner nodes alone. */
  private static String text(Rotor rotor) {
    double hub = rotor.hubRadius();
    StringBuilder text =
        new StringBuilder(
            line(
                DoubleStream.of(
                    POINT.windSpeed(),
                    POINT.rotorSpeed() / RPM,
                    POINT.atmosphere().density(),
                    rotor.bladeCount(),
                    hub,
                    hub + rotor.bladeLength())));
    for (AeroStation node : rotor.stations().subList(1, rotor.stations().size() - 1)) {
      DoubleStream rows =
          node.airfoils().keySet().iterator().next().polars().get(0).rows().stream()
              .flatMapToDouble(
                  row -> DoubleStream.of(row.angle() / DEGREE, row.lift(), row.drag()));
      text.append(
          line(
              DoubleStream.concat(
                  DoubleStream.of(hub + node.span(), node.chord(), node.twist() / DEGREE), rows)));
    }
    return text.toString();
  }

  private static String line(DoubleStream numbers) {
    return numbers.mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n"));
  }
}
