package io.github.bladedyn.discon;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.control.Measurements.OfBlade;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a stand-in for a library is given, and what becomes of its demands. The numbers of the
 * records are those of OpenFAST's BladedInterface.f90.
 */
class SwapArrayTest {
  private static final double STEP = 0.125;
  private static final Procedure.Reply WELL = new Procedure.Reply(0, "");
  private static final LibrarySettings PLAIN = new LibrarySettings(0, Map.of(), 0, 0);

  private final List<Map<Integer, Double>> calls = new ArrayList<>();
  private int closed;
  private double origin;

  static Measurements at(double time) {
    return Measurements.at(
            time,
            STEP,
            List.of(
                new OfBlade(0.125, 11, 21), new OfBlade(0.25, 12, 22), new OfBlade(0.375, 13, 23)))
        .rotor(1.5, 2.25, 4000)
        .generator(150, 40, 5500)
        .wind(9, 0.5, -0.0625)
        .build();
  }

  private RunningLibrary start(
      LibrarySettings settings, BiFunction<Integer, float[], Procedure.Reply> library) {
    Procedure standIn =
        new Procedure() {
          @Override
          public Reply call(float[] swap) {
            Map<Integer, Double> given = new HashMap<>();
            IntStream.range(0, swap.length)
                .filter(i -> swap[i] != 0)
                .forEach(i -> given.put(i + 1, (double) swap[i]));
            calls.add(given);
            return library.apply(calls.size(), swap);
          }

          @Override
          public void close() {
            closed++;
          }
        };
    return new RunningLibrary(() -> standIn, settings, at(origin), origin, List.of());
  }

  /** A library that always sets some records. */
  private RunningLibrary setting(LibrarySettings settings, Map<Integer, Double> demands) {
    return start(
        settings,
        (call, swap) -> {
          demands.forEach((record, value) -> swap[record - 1] = value.floatValue());
          return WELL;
        });
  }

  private static LibrarySettings withRecords(Map<Integer, Double> records) {
    return new LibrarySettings(0, records, 0, 0);
  }

  @Test
  void everyMeasurementIsInItsRecordAndTheRestAreZero() {
    Map<Integer, Double> settings = Map.of(7, 1.5, 26, 1.0, 37, -2.0, 165, 70.0, 166, 30.0);
    try (RunningLibrary running = setting(withRecords(settings), Map.of(45, 0.75, 47, 41.0))) {
      running.step(at(0));
      running.step(at(STEP));
    }
    assertThat(calls.get(1))
        .containsOnly(
            entry(1, 1.0),
            entry(2, STEP),
            entry(3, STEP),
            entry(4, 0.125),
            entry(7, 1.5),
            entry(11, 0.75),
            entry(14, 6000.0),
            entry(15, 5500.0),
            entry(20, 150.0),
            entry(21, 1.5),
            entry(23, 40.0),
            entry(24, -0.0625),
            entry(25, 165.0),
            entry(26, 1.0),
            entry(27, 9.0),
            entry(30, 11.0),
            entry(31, 12.0),
            entry(32, 13.0),
            entry(33, 0.25),
            entry(34, 0.375),
            entry(35, 1.0),
            entry(37, -1.5),
            entry(45, 0.75),
            entry(47, 41.0),
            entry(60, 2.25),
            entry(61, 3.0),
            entry(62, 300.0),
            entry(63, 167.0),
            entry(66, 1001.0),
            entry(69, 21.0),
            entry(70, 22.0),
            entry(71, 23.0),
            entry(109, 4000.0),
            entry(129, 3300.0),
            entry(165, 70.0),
            entry(166, 30.0));
    assertThat(calls).extracting(call -> call.getOrDefault(1, 0.0)).containsExactly(0.0, 1.0, -1.0);
    assertThat(closed).isOne();
  }

  @Test
  void theLibrarysClockStartsAtItsOrigin() {
    origin = -600;
    RunningLibrary running = setting(PLAIN, Map.of());
    running.step(at(-600));
    running.step(at(STEP - 600));
    assertThat(calls).extracting(call -> call.getOrDefault(2, 0.0)).containsExactly(0.0, STEP);
  }

  @Test
  void record28ChoosesWhichPitchIsTaken() {
    Map<Integer, Double> demands = Map.of(42, 0.5, 43, 0.625, 44, 0.75, 45, 1.0, 47, 7.0);
    RunningLibrary collective = setting(PLAIN, demands);
    RunningLibrary individual = setting(withRecords(Map.of(28, 1.0)), demands);
    assertThat(collective.step(at(0)))
        .isEqualTo(Demands.ofTorque(7).withPitches(List.of(1.0, 1.0, 1.0)));
    assertThat(individual.step(at(0)).pitches()).containsExactly(0.5, 0.625, 0.75);
    assertThat(collective.warnings()).singleElement().asString().contains("each blade");
    assertThat(individual.warnings()).isEmpty();
  }

  @Test
  void aPitchInTheOtherRecordsIsNamed() {
    RunningLibrary running = setting(withRecords(Map.of(28, 1.0)), Map.of(45, 1.0));
    assertThat(running.step(at(0)))
        .isEqualTo(Demands.ofTorque(40).withPitches(List.of(0.125, 0.25, 0.375)));
    assertThat(running.warnings()).singleElement().asString().contains("record 45");
  }

  @Test
  void anOpenContactorGivesNoTorque() {
    assertThat(setting(PLAIN, Map.of(35, 0.0, 47, 7.0)).step(at(0)).torque()).isZero();
  }

  @Test
  void theBrakeRisesInItsTimeOrHasTheTorqueAskedFor() {
    LibrarySettings braked = new LibrarySettings(0, Map.of(), 200, 2 * STEP);
    RunningLibrary switched = setting(braked, Map.of(36, 1.0));
    assertThat(IntStream.range(0, 3).mapToObj(i -> switched.step(at(i * STEP)).brake()))
        .containsExactly(0.5, 1.0, 1.0);
    assertThat(setting(braked, Map.of(36, 16.0, 107, 50.0)).step(at(0)).brake()).isEqualTo(0.25);
  }

  @Test
  void betweenCallsTheTorqueIsHeldAndThePitchMovesEvenly() {
    RunningLibrary running =
        start(
            new LibrarySettings(2 * STEP, Map.of(), 0, 0),
            (call, swap) -> {
              swap[45 - 1] = call * 0.625f;
              swap[47 - 1] = call;
              return WELL;
            });
    List<Demands> demands =
        IntStream.range(0, 4).mapToObj(i -> running.step(at(i * STEP))).toList();
    assertThat(demands).extracting(Demands::torque).containsExactly(1.0, 1.0, 2.0, 2.0);
    assertThat(demands)
        .extracting(one -> one.pitches().get(0))
        .containsExactly(0.375, 0.625, 0.9375, 1.25);
    assertThat(calls.get(1)).contains(entry(2, 2 * STEP), entry(3, 2 * STEP));
    assertThat(running.warnings()).isEmpty();
    assertThat(setting(new LibrarySettings(0.3, Map.of(), 0, 0), Map.of()).warnings())
        .singleElement()
        .asString()
        .contains("every 0.25 s and not every 0.3 s");
  }

  @ParameterizedTest
  @CsvSource({
    "36, brake",
    "41, yaw torque",
    "46, pitch rate",
    "48, yaw rate",
    "55, pitch control",
    "56, torque control",
    "98, safety",
    "121, flaps",
    "2601, cable"
  })
  void aDemandThatIsNotFollowedIsNamedOnce(int record, String name) {
    RunningLibrary running = setting(PLAIN, Map.of(record, 1.0));
    running.step(at(0));
    running.step(at(STEP));
    assertThat(running.warnings()).singleElement().asString().contains(name, "record " + record);
  }

  @ParameterizedTest
  @CsvSource({"45, NaN", "47, NaN", "47, Infinity", "35, 2", "35, NaN", "36, 3"})
  void aDemandThatMeansNothingEndsTheRun(int record, double value) {
    assertThatThrownBy(() -> setting(PLAIN, Map.of(record, value)).step(at(0)))
        .isInstanceOf(SolutionException.class)
        .hasMessageContaining("(record " + record + ") is " + value);
  }

  @Test
  void aPositiveStatusWarnsAndANegativeOneEndsTheRun() {
    try (RunningLibrary running =
        start(PLAIN, (call, swap) -> new Procedure.Reply(call < 50 ? 1 : -1, "call " + call))) {
      IntStream.range(1, 50).forEach(i -> running.step(at(i * STEP)));
      assertThat(running.warnings())
          .hasSize(11)
          .startsWith("the controller library says: call 1")
          .endsWith("the controller library gave more messages than these");
      assertThatThrownBy(() -> running.step(at(7)))
          .isInstanceOf(SolutionException.class)
          .hasMessageContaining("call 50");
    }
    assertThat(calls).as("a library that failed is not called again").hasSize(50);
    assertThat(closed).isOne();
  }

  @ParameterizedTest
  @CsvSource({"20, 1", "165, 1", "0, 1", "26, 269", "26, 1.5", "28, 2", "5, NaN", "13, 1e39"})
  void onlySettingsCanBeSet(int record, double value) {
    assertThatThrownBy(() -> SwapArray.check(Map.of(record, value)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("record " + record);
  }
}
