package io.github.bladedyn.testkit;

import static io.github.bladedyn.Units.DEGREE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The tests that every {@link Controller} must pass. Extend it in a test class, as with {@link
 * ModalSolverContract}. They drive the rotor at given speeds, so they do not judge the tuning.
 */
public abstract class ControllerContract {
  private static final int STEPS = 400;
  private static final int THREADS = 4;

  /** For the test engines. */
  protected ControllerContract() {}

  /** The controller under test. */
  protected abstract Controller controller();

  /** The rotor speed that it holds in a high wind, rad/s. */
  protected abstract double ratedSpeed();

  /** The gear ratio that it is made for: 1 unless overridden. */
  protected double gearRatio() {
    return 1;
  }

  /** The numbers of blades that it is made for: one to six unless overridden. */
  protected List<Integer> bladeCounts() {
    return List.of(3, 2, 1, 4, 5, 6);
  }

  @Provide
  Arbitrary<Integer> blades() {
    return Arbitraries.of(bladeCounts());
  }

  /** That of a usual run, or less if the controller asks for it. */
  private double usualStep() {
    return Math.min(controller().longestStep(), Math.min(0.05, 0.05 / ratedSpeed()));
  }

  private ControllerBench bench(Controller controller, double time, double step) {
    return new ControllerBench(controller, gearRatio(), bladeCounts().get(0), time, step);
  }

  private List<Demands> run(Controller controller, double time, double[] speeds) {
    try (ControllerBench bench = bench(controller, time, usualStep())) {
      return bench.along(speeds);
    }
  }

  /** Speeds that swing about rated by a share, twice. */
  private double[] swinging(double share, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> ratedSpeed() * (1 + share * Math.sin(4 * Math.PI * i / count)))
        .toArray();
  }

  /** The rotor jumps between a standstill, turning backward, and up to twice its rated speed. */
  @Property(tries = 100, seed = "71")
  void anySpeedHasFiniteDemands(
      @ForAll("blades") int blades,
      @Drawn(from = 0.02, to = 1, log = true) double share,
      @Drawn(from = -60, to = 60) double time,
      @ForAll long seed) {
    assertTrue(controller().longestStep() > 0, "the longest step");
    SplittableRandom random = new SplittableRandom(seed);
    try (ControllerBench bench =
        new ControllerBench(controller(), gearRatio(), blades, time, share * usualStep())) {
      for (int spell = 0; spell < 8; spell++) {
        double[] speeds = new double[STEPS / 8];
        Arrays.fill(speeds, random.nextInt(4) == 0 ? 0 : ratedSpeed() * random.nextDouble(-0.2, 2));
        assertEquals(speeds.length, bench.along(speeds).size());
      }
    }
  }

  @Example
  void aRunIsNotChangedByAnotherThatGoesOnOrIsClosed() {
    Controller controller = controller();
    double[] speeds = swinging(0.1, STEPS);
    List<Demands> alone = run(controller, 0, speeds);
    List<Demands> beside = new ArrayList<>();
    try (ControllerBench bench = bench(controller, 0, usualStep())) {
      try (ControllerBench other = bench(controller, 0, usualStep())) {
        for (int i = 0; i < STEPS / 2; i++) {
          beside.add(bench.at(speeds[i]));
          var unused = other.at(1.2 * ratedSpeed());
        }
      }
      beside.addAll(bench.along(Arrays.copyOfRange(speeds, STEPS / 2, STEPS)));
    }
    assertIterableEquals(alone, beside);
  }

  @Example
  void runsOnSeveralThreadsAreAlike() {
    Controller controller = controller();
    double[] speeds = swinging(0.1, 10 * STEPS);
    List<Demands> alone = run(controller, 0, speeds);
    Stream.generate(
            () ->
                CompletableFuture.supplyAsync(
                    () -> run(controller, 0, speeds), task -> new Thread(task).start()))
        .limit(THREADS)
        .toList()
        .forEach(found -> assertIterableEquals(alone, found.join()));
  }

  @Example
  void aSerializedCopyIsAlike() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(controller());
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    double[] speeds = swinging(0.1, STEPS);
    assertIterableEquals(run(controller(), 0, speeds), run((Controller) copy, 0, speeds));
  }

  /** A run finds its start at negative times, which needs a controller that settles there. */
  @Example
  void beforeTimeZeroTheClockPlaysNoPart() {
    double[] speeds = swinging(0.1, STEPS);
    List<Demands> early = run(controller(), -600, speeds);
    List<Demands> late = run(controller(), -(STEPS + 1) * usualStep(), speeds);
    for (int i = 0; i < STEPS; i++) {
      assertNear(early.get(i), late.get(i), 1e-6, 1e-6);
    }
  }

  /** A spell of overspeed winds the integrals up, and they then come to rest at a held speed. */
  @Example
  void aNewRunTakesOverABalancedStateWithNoJump() {
    for (double held : new double[] {ratedSpeed(), 0.8 * ratedSpeed()}) {
      try (ControllerBench old = bench(controller(), -1e4, usualStep())) {
        for (int i = 0; i < 10 * STEPS; i++) {
          var unused = old.at(i < STEPS && old.pitch() < 15 * DEGREE ? 1.05 * ratedSpeed() : held);
        }
        try (ControllerBench next = old.restarted()) {
          for (int i = 0; i < STEPS / 10; i++) {
            assertNear(old.at(held), next.at(held), 0.01, 0.1 * DEGREE);
          }
        }
      }
    }
  }

  /** An integral or a rate that forgets the length of the step fails this. */
  @Example
  void halfTheStepGivesMuchTheSameDemands() {
    double[] coarse = means(1);
    double[] fine = means(2);
    assertEquals(coarse[0], fine[0], 0.05 * Math.abs(coarse[0]), "the mean torque");
    assertEquals(coarse[1], fine[1], 0.05 * Math.abs(coarse[1]) + 0.01 * DEGREE, "the mean pitch");
  }

  private double[] means(int parts) {
    double[] speeds = swinging(0.03, parts * STEPS);
    double[] means = new double[2];
    try (ControllerBench bench = bench(controller(), -600, usualStep() / parts)) {
      for (double speed : speeds) {
        means[0] += bench.at(speed).torque() / speeds.length;
        means[1] += bench.pitch() / speeds.length;
      }
    }
    return means;
  }

  private static void assertNear(Demands expected, Demands actual, double share, double angle) {
    assertEquals(
        expected.torque(), actual.torque(), share * Math.abs(expected.torque()) + 1e-6, "torque");
    assertEquals(expected.brake(), actual.brake(), share, "brake");
    assertEquals(expected.spoilers(), actual.spoilers(), share, "spoilers");
    assertEquals(expected.pitches().size(), actual.pitches().size(), "number of pitches");
    for (int b = 0; b < expected.pitches().size(); b++) {
      assertEquals(expected.pitches().get(b), actual.pitches().get(b), angle, "pitch, in rad");
    }
  }
}
