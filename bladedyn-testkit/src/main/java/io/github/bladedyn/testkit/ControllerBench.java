package io.github.bladedyn.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a controller on a rotor that is driven at given speeds, and obeys every demand. */
final class ControllerBench implements AutoCloseable {
  private static final double WIND = 12;

  private final Controller controller;
  private final double ratio;
  private final double step;
  private final double firstTime;
  private Controller.@Nullable Running running;
  private long count;
  private double azimuth;
  private double torque;
  private List<Double> pitches;

  ControllerBench(Controller controller, double ratio, int blades, double firstTime, double step) {
    this.controller = controller;
    this.ratio = ratio;
    this.firstTime = firstTime;
    this.step = step;
    pitches = Collections.nCopies(blades, 0.0);
  }

  /** A new run of the same controller, from the state that this one has reached. */
  ControllerBench restarted() {
    ControllerBench next = new ControllerBench(controller, ratio, pitches.size(), time(), step);
    next.azimuth = azimuth;
    next.torque = torque;
    next.pitches = pitches;
    return next;
  }

  private double time() {
    return firstTime + count * step;
  }

  /** The mean pitch of the blades. */
  double pitch() {
    return pitches.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  /** One step at a rotor speed. */
  Demands at(double speed) {
    Measurements now =
        Measurements.at(
                time(),
                step,
                pitches.stream().map(own -> new Measurements.OfBlade(own, 0, 0)).toList())
            .gearRatio(ratio)
            .rotor(speed, azimuth, ratio * torque)
            .generator(ratio * speed, torque, ratio * speed * torque)
            .wind(WIND, 0, 0)
            .build();
    Demands demands =
        assertDoesNotThrow(
            () -> {
              running = running == null ? controller.start(now) : running;
              return Objects.requireNonNull(running.step(now), "demands");
            },
            () -> "at " + now.time() + " s and " + speed + " rad/s");
    List<Double> asked = demands.pitches();
    assertTrue(
        asked.size() <= 1 || asked.size() == pitches.size(),
        () -> asked.size() + " pitches for " + pitches.size() + " blades");
    pitches =
        asked.size() == 1
            ? Collections.nCopies(pitches.size(), asked.get(0))
            : asked.isEmpty() ? pitches : asked;
    torque = demands.torque();
    azimuth += speed * step;
    count++;
    return demands;
  }

  /** A step at each of some speeds. */
  List<Demands> along(double[] speeds) {
    return Arrays.stream(speeds).mapToObj(this::at).toList();
  }

  @Override
  public void close() {
    Controller.Running used = running;
    if (used != null) {
      assertDoesNotThrow(() -> List.copyOf(used.warnings()), "the warnings");
      assertDoesNotThrow(used::close, "on closing");
    }
  }
}
