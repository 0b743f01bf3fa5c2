package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.assertRefused;
import static io.github.bladedyn.io.Fixtures.edit;
import static io.github.bladedyn.io.Fixtures.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerYamlTest {
  private static final Path BASELINE = example("nrel5mw-controller.yaml");
  private static final String INDUCTION =
      """
      bladedyn_controller: 1
      gear_ratio: 25
      torque:
        law: induction
        synchronous_speed: 1500 rpm
        slip: 2 %
        rated_torque: 1 kN*m
        pull_out: 2.5
      """;
  private static final BladeDescription TURBINE =
      BladeDescription.of(Fixtures.classical()).withBladeCount(3);

  @TempDir Path folder;

  private static void assertAlike(Object actual, Object expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a / b - 1) < 1e-12, Double.class)
        .isEqualTo(expected);
  }

  private static LookupTable table(double from, double first, double to, double last) {
    return new LookupTable(List.of(from, to), List.of(first, last));
  }

  private Path whole() throws IOException {
    return Fixtures.resource("version-1-controller.yaml", folder);
  }

  private Path induction() throws IOException {
    return Files.writeString(folder.resolve("induction.yaml"), INDUCTION);
  }

  @Test
  void theGeneratorsConstantsAreReferredToTheRotor() throws IOException {
    assertAlike(
        ControllerFiles.read(whole(), TURBINE),
        BaselineController.of(
                TorqueLaw.of(
                        new TorqueLaw.HeldSpeeds(
                            30 * RPM, table(3.5, 250, 5.5, 200), 6, 4000, 1500),
                        12e3)
                    .withGreatestTorque(15e3)
                    .withGreatestRate(20e3))
            .withSpeedFilter(new LowPass(4 * Math.PI, 0.7))
            .withPitch(
                PitchLaw.scheduled(
                        6, table(0, 0.4, 20 * DEGREE, 0.1), table(0, 0.2, 20 * DEGREE, 0.06))
                    .withLeast(table(5, -DEGREE, 12, 3 * DEGREE))
                    .withGreatest(85 * DEGREE)
                    .withGreatestRate(10 * DEGREE)
                    .withSwitchingPitch(0.5 * DEGREE))
            .withActuator(LowPass.firstOrder(3 * Math.PI))
            .withPitchOffsets(List.of(0.0, 0.3 * DEGREE, -0.3 * DEGREE))
            .plus(Manoeuvre.generatorOn().at(1))
            .plus(Manoeuvre.pitchTo(30 * DEGREE, 2 * DEGREE).ofBlade(2).at(20))
            .plusAt(40, Manoeuvre.normalStop(4 * DEGREE))
            .plus(Manoeuvre.generatorOff().above(70 * RPM).after(0.2))
            .plus(Manoeuvre.pitchTo(90 * DEGREE, 9 * DEGREE).above(70 * RPM).after(0.2))
            .plus(Manoeuvre.brake(0.5).above(70 * RPM).after(0.2))
            .plus(Manoeuvre.spoilers(2).at(50).above(75 * RPM)));
  }

  @Test
  void anInductionGeneratorIsAStraightLineUpToItsPullOutTorque() throws IOException {
    assertAlike(
        ControllerFiles.read(induction()).torque(),
        TorqueLaw.ofSlip(table(57 * RPM, -62.5e3, 63 * RPM, 62.5e3)));
  }

  @Test
  void aSavedTurbineKeepsItsController() throws IOException {
    Path saved = folder.resolve("saved.yaml");
    for (Path file : List.of(BASELINE, whole(), induction())) {
      BaselineController controller = ControllerFiles.read(file);
      BladeFiles.writeYaml(TURBINE.withController(controller), saved);
      assertAlike(BladeFiles.read(saved).controller().orElseThrow(), controller);
    }
  }

  @Test
  void anotherGearboxIsWarnedOf() {
    for (double ratio : new double[] {97, 50}) {
      Support geared = Support.none().withDriveline(Driveline.none().withGearbox(ratio, 1));
      assertThat(ControllerFiles.read(BASELINE, TURBINE.withSupport(geared)).warnings())
          .hasSize(ratio == 97 ? 0 : 1)
          .allMatch(text -> text.contains("gear_ratio is 97 and the turbine's is 50"));
    }
  }

  @Test
  void aControllerAndABladeAreNotTakenForEachOther() {
    assertRefused(BASELINE, 1, "bladedyn", "this file is a controller");
    assertThatThrownBy(() -> ControllerFiles.read(example("utrc.yaml")))
        .hasMessageContaining("a blade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          baseline | max_torque: | max_torqe: | 20 | max_torqe | max_torque
          baseline | gear_ratio: 97 | # | 18 | rated_speed | give the 'gear_ratio'
          baseline | law: regions | law: held_speeds | 14 | cut_in_speed | is not a key here
          baseline | 8 deg/s | 8 | 30 | max_rate | such as deg/s
          baseline | 91.21091 | 9.121091 | 15 | joining_speed | below 'cut_in_speed'
          baseline | 70.16224 | 701.6224 | 14 | cut_in_speed | above 'rated_speed'
          baseline | max_torque | rated_torque | 13 | torque | either
          baseline | max_pitch: 90 | max_pitch: -9 | 24 | greatest pitch | above the least
          whole | ", -0.3 deg]" | ] | 26 | pitch_offsets | 2 angles for 3 blades
          whole | blade: 2 | blade: 4 | 29 | blade | from 1 to 3
          whole | ", at: 40 s" | "" | 30 | manoeuvres | to set it off
          whole | normal_stop | normal_stopp | 30 | action | normal_stop
          whole | max_pitch: 85 deg | integral: 2 | 22 | integral | with 'gains'
          whole | damping: 0.7 | damping: 0 | 3 | damping | must be
          induction | 2 % | 2 | 6 | slip | write 2 %
          induction | 2.5 | 0.5 | 8 | pull_out | at least 1
          """)
  void aSlipIsRefusedWithItsLine(
      String kind, String from, String to, int line, String field, String cause)
      throws IOException {
    Path file =
        switch (kind) {
          case "whole" -> whole();
          case "induction" -> induction();
          default -> Files.copy(BASELINE, folder.resolve("a.yaml"));
        };
    assertThatThrownBy(() -> ControllerFiles.read(edit(file, from, to), TURBINE))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll("line " + line + ":", field, cause);
  }
}
