package org.example.blades;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final Path BLADE = Path.of("..", "bir-b2.yaml");
  private static final int MASS = 0;
  private static final int FLAP = 1;
  private static final int EDGE = 2;
  private static final int DEFLECTION = 3;
  private static final int TWIST = 4;
  private static final int POWER = 5;

  private static Map<String, double[]> rows = Map.of();

  @BeforeAll
  static void sweep() throws Exception {
    rows = Launch.rows(Sweep.class, BLADE, 2);
  }

  private static double value(String name, int column) {
    return Objects.requireNonNull(rows.get(name), name)[column];
  }

  private static double ratio(String name, int column) {
    return value(name, column) / value("base", column);
  }

  @Test
  void oneThreadGivesTheSameNumbers() throws Exception {
    Map<String, double[]> serial = Launch.rows(Sweep.class, BLADE, 1);
    assertEquals(rows.keySet(), serial.keySet());
    serial.forEach((name, values) -> assertArrayEquals(rows.get(name), values, name));
  }

  @Test
  void fourTimesTheStiffnessDoublesFrequenciesAndQuartersDeflection() {
    assertEquals(1, ratio("4 times as stiff", MASS), 1e-12);
    assertEquals(2, ratio("4 times as stiff", FLAP), 1e-4);
    assertEquals(2, ratio("4 times as stiff", EDGE), 1e-4);
    assertEquals(0.25, ratio("4 times as stiff", DEFLECTION), 1e-7);
  }

  @Test
  void thickerCapsAreHeavierAndStifferByLessThanTheirOwnFactor() {
    assertTrue(ratio("thick caps", MASS) > 1 && ratio("thick caps", MASS) < 1.5);
    assertTrue(ratio("thick caps", DEFLECTION) < 1 && ratio("thick caps", DEFLECTION) > 1 / 1.5);
  }

  @Test
  void fibresTowardTheLeadingEdgeTwistTowardFeather() {
    assertEquals(1, ratio("fibres +20", MASS), 1e-12);
    assertTrue(value("fibres +20", TWIST) > value("base", TWIST));
    assertTrue(value("fibres -20", TWIST) < value("base", TWIST));
  }

  @Test
  void aTipMassLowersTheFrequencyWithinDunkerleysBound() {
    assertEquals(value("base", MASS) + 10, value("10 kg at the tip", MASS), 1e-9);
    double bare = 2 * Math.PI * value("base", FLAP);
    double loaded = 2 * Math.PI * value("10 kg at the tip", FLAP);
    double flexibility = value("base", DEFLECTION) / 100;
    assertTrue(loaded < bare);
    assertTrue(1 / (loaded * loaded) < 1 / (bare * bare) + 10 * flexibility);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 30})
  void rotationStiffensFlapWithinSouthwellsBoundAndPowerIsUnderBetzs(int rpm) {
    String name = rpm + " rpm";
    assertTrue(value(name, FLAP) > Math.hypot(value("base", FLAP), rpm / 60.0));
    double betz = 16.0 / 27 * 0.5 * 1.225 * Math.PI * 21 * 21 * Math.pow(8, 3);
    assertTrue(value(name, POWER) > 0 && value(name, POWER) < betz);
  }
}
