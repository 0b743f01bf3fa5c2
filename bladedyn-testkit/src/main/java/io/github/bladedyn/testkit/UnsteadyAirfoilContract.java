package io.github.bladedyn.testkit;

import static io.github.bladedyn.Units.DEGREE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.ApproximatePolar;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.PolarExtension;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.airfoil.UnsteadyAirfoil.Equations;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/**
 * The tests that every {@link UnsteadyAirfoil} must pass. Extend it in a test class, as with {@link
 * ModalSolverContract}.
 */
public abstract class UnsteadyAirfoilContract {
  private static final double CHORD = 2;

  /** At this speed, m/s, the air passes half the chord in a second. */
  private static final double UNIT_SPEED = CHORD / 2;

  /** No output may change faster with an angle or a state. A lift curve has a slope of 6. */
  private static final double STEEPEST = 1000;

  private static final Airfoil CYLINDER =
      Airfoil.of("cylinder", List.of(Polar.of(1e6, List.of(new Polar.Row(0, 0, 0.5, 0)))));

  /** Its lift wavers about the line, and has a kink at zero. */
  private static final Polar WAVY =
      PolarExtension.flatPlate()
          .apply(
              Polar.of(
                  1e6,
                  IntStream.rangeClosed(-20, 24)
                      .mapToObj(
                          degrees ->
                              new Polar.Row(
                                  degrees * DEGREE,
                                  1.3 * Math.sin(0.09 * (degrees + 3))
                                      + 0.03 * Math.sin(2.0 * (degrees + 3) * (degrees + 4)),
                                  0.01 + 4e-4 * degrees * degrees,
                                  -0.05 - 0.002 * degrees))
                      .toList()));

  /** For the test engines. */
  protected UnsteadyAirfoilContract() {}

  /** The model under test. */
  protected abstract UnsteadyAirfoil model();

  @Provide
  Arbitrary<PolarBlend> polars() {
    Airfoil wing = ApproximatePolar.of(1.3, 0.01).withZeroLiftAngle(-4 * DEGREE).toAirfoil("wing");
    Airfoil wavy = Airfoil.of("wavy", List.of(WAVY));
    Airfoil contradicted =
        Airfoil.of(
            "with constants that contradict it",
            List.of(
                WAVY.withUnsteadyConstants(
                    Map.of(
                        UnsteadyConstant.LIFT_SLOPE,
                        5.0,
                        UnsteadyConstant.ZERO_LIFT_ANGLE,
                        -4 * DEGREE))));
    return Arbitraries.of(
        blend(wing),
        blend(wavy),
        blend(contradicted),
        blend(wing, wavy),
        blend(CYLINDER, wavy),
        blend(CYLINDER));
  }

  private static PolarBlend blend(Airfoil... airfoils) {
    Map<Airfoil, Double> shares = new LinkedHashMap<>();
    Arrays.stream(airfoils).forEach(airfoil -> shares.put(airfoil, 1.0 / airfoils.length));
    return PolarBlend.of(shares, 1e6);
  }

  @Provide
  Arbitrary<Double> speeds() {
    return Arbitraries.oneOf(Arbitraries.of(0.0, 1e-300, 1e-9), Generators.linear(0, 100));
  }

  @Property(tries = 500, seed = "71")
  void steadyStatesDoNotChange(
      @ForAll("polars") PolarBlend polars,
      @Drawn(from = -Math.PI, to = Math.PI) double angle,
      @ForAll("speeds") double speed,
      @Drawn(from = -3, to = 3) double pitchRate) {
    Equations section = model().on(polars, CHORD);
    AirfoilFlow flow = new AirfoilFlow(angle, speed, pitchRate);
    assertArrayEquals(
        new double[section.stateCount()], rates(section, flow, steady(section, flow)), 1e-9);
  }

  @Property(seed = "72")
  void aHeldAngleHasTheStaticPolar(@ForAll("polars") PolarBlend polars) {
    Equations section = model().on(polars, CHORD);
    for (int tenths = -1800; tenths <= 1800; tenths++) {
      AirfoilFlow flow = new AirfoilFlow(tenths * Math.PI / 1800, 30, 0);
      assertArrayEquals(
          values(polars.nearest(flow.angle())),
          values(section.coefficients(flow, steady(section, flow))),
          1e-10,
          flow::toString);
    }
  }

  /** Within 400 half chords, which is 18 times the longer of Jones' lags. */
  @Property(tries = 20, seed = "73")
  void afterAStepTheStatesSettle(
      @ForAll("polars") PolarBlend polars,
      @Drawn(from = -0.6, to = 0.6) double before,
      @Drawn(from = -0.6, to = 0.6) double after) {
    Equations section = model().on(polars, CHORD);
    double[] states = steady(section, new AirfoilFlow(before, UNIT_SPEED, 0));
    AirfoilFlow flow = new AirfoilFlow(after, UNIT_SPEED, 0);
    double step = 0.05;
    for (int i = 0; i < 400 / step; i++) {
      double[] rates = rates(section, flow, states);
      Arrays.setAll(states, k -> states[k] + step * rates[k]);
    }
    assertArrayEquals(steady(section, flow), states, 1e-5);
  }

  @Property(tries = 2000, seed = "74")
  void anyFlowHasFiniteValues(
      @ForAll("polars") PolarBlend polars,
      @ForAll @IntRange(min = -180, max = 180) int degrees,
      @ForAll("speeds") double speed,
      @ForAll @IntRange(min = -10, max = 10) int pitchRate,
      @Drawn(from = -0.5, to = 0.5) double offset) {
    Equations section = model().on(polars, CHORD);
    AirfoilFlow flow = new AirfoilFlow(degrees * DEGREE, speed, pitchRate);
    double[] states = Arrays.stream(steady(section, flow)).map(state -> state + offset).toArray();
    assertTrue(Arrays.stream(outputs(section, flow, states)).allMatch(Double::isFinite));
    Coefficients found = section.coefficients(flow, states);
    assertTrue(Arrays.stream(values(found)).allMatch(value -> Math.abs(value) < 100), "" + found);
  }

  /** The sweep goes once round, and through 180°. */
  @Property(tries = 12, seed = "75")
  void nothingJumpsWithTheAngle(
      @ForAll("polars") PolarBlend polars,
      @Drawn(from = -0.5, to = 0.5) double earlier,
      @Drawn(from = -0.2, to = 0.2) double pitchRate) {
    Equations section = model().on(polars, CHORD);
    double[] states = steady(section, new AirfoilFlow(earlier, UNIT_SPEED, 0));
    assertContinuous(
        0,
        2 * Math.PI,
        turn -> {
          double angle = turn > Math.PI ? turn - 2 * Math.PI : turn;
          return outputs(section, new AirfoilFlow(angle, UNIT_SPEED, pitchRate), states);
        });
  }

  /** A solver's trial states may lie outside their range. */
  @Property(tries = 12, seed = "76")
  void nothingJumpsWithAState(
      @ForAll("polars") PolarBlend polars, @Drawn(from = -0.6, to = 0.6) double angle) {
    Equations section = model().on(polars, CHORD);
    AirfoilFlow flow = new AirfoilFlow(angle, UNIT_SPEED, 0);
    for (int i = 0; i < section.stateCount(); i++) {
      int changed = i;
      double[] states = steady(section, flow);
      assertContinuous(
          -1.2,
          1.2,
          value -> {
            states[changed] = value;
            return outputs(section, flow, states);
          });
    }
  }

  @Example
  void aCylinderKeepsItsPolarInAnyMotion() {
    Equations section = model().on(blend(CYLINDER), CHORD);
    double[] states = steady(section, new AirfoilFlow(-0.2, 10, 0));
    assertArrayEquals(
        new double[] {0, 0.5, 0},
        values(section.coefficients(new AirfoilFlow(0.3, 10, 2), states)),
        1e-12);
  }

  @Property(tries = 20, seed = "77")
  void aSerializedCopyAndASecondCallGiveTheSame(
      @ForAll("polars") PolarBlend polars, @Drawn(from = -0.6, to = 0.6) double angle)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model());
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Equations section = model().on(polars, CHORD);
    AirfoilFlow earlier = new AirfoilFlow(0.1, 20, 0);
    AirfoilFlow flow = new AirfoilFlow(angle, 30, 1);
    double[] states = steady(section, earlier);
    double[] first = outputs(section, flow, states);
    assertArrayEquals(steady(section, earlier), states, "the states that were handed in");
    outputs(section, earlier, states);
    assertArrayEquals(first, outputs(section, flow, states), "the same flow again");
    assertArrayEquals(first, outputs(((UnsteadyAirfoil) copy).on(polars, CHORD), flow, states));
  }

  /** Halves each of many intervals toward its less straight half, which closes in on any jump. */
  private static void assertContinuous(double from, double to, DoubleFunction<double[]> outputs) {
    int intervals = 180;
    for (int i = 0; i < intervals; i++) {
      double low = from + (to - from) * i / intervals;
      double high = from + (to - from) * (i + 1) / intervals;
      while (high - low > 1e-9 && bend(outputs, low, high) > 1e-12) {
        double middle = (low + high) / 2;
        if (bend(outputs, low, middle) > bend(outputs, middle, high)) {
          high = middle;
        } else {
          low = middle;
        }
      }
      double slope = distance(outputs.apply(low), outputs.apply(high)) / (high - low);
      assertTrue(slope < STEEPEST, "a slope of " + slope + " at " + low);
    }
  }

  /** How far the outputs in the middle of an interval are from the mean of those at its ends. */
  private static double bend(DoubleFunction<double[]> outputs, double low, double high) {
    double[] mean = outputs.apply(low);
    double[] last = outputs.apply(high);
    Arrays.setAll(mean, i -> (mean[i] + last[i]) / 2);
    return distance(mean, outputs.apply((low + high) / 2));
  }

  private static double distance(double[] first, double[] second) {
    double most = 0;
    for (int i = 0; i < first.length; i++) {
      most = Math.max(most, Math.abs(first[i] - second[i]));
    }
    return most;
  }

  private static double[] steady(Equations section, AirfoilFlow flow) {
    double[] states = new double[section.stateCount()];
    section.steady(flow, states);
    return states;
  }

  private static double[] rates(Equations section, AirfoilFlow flow, double[] states) {
    double[] rates = new double[section.stateCount()];
    section.rates(flow, states, rates);
    return rates;
  }

  private static double[] outputs(Equations section, AirfoilFlow flow, double[] states) {
    double[] all = Arrays.copyOf(values(section.coefficients(flow, states)), 3 + states.length);
    System.arraycopy(rates(section, flow, states), 0, all, 3, states.length);
    return all;
  }

  private static double[] values(Coefficients values) {
    return new double[] {values.lift(), values.drag(), values.moment()};
  }
}
