package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.ControllerTuner;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.support.Driveline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driveline and the controller of a windIO turbine, on the box of 20 m. */
class WindIoControllerTest {
  private static final double EXACTLY = 1e-7;
  private static final String RATED =
      "rated_rotor_speed: 30, min_rotor_speed: 10, rated_power: 2.7e+5";
  private static final String GAINS =
      RATED
          + ", region2_k: 1.5, gen_torque_kp: -300, gen_torque_ki: -40, fine_pitch: 1,"
          + " pitch_kp: {pitch_angle: [5, 15], kp: [-6, -3]},"
          + " pitch_ki: {pitch_angle: [5, 15], ki: [-1.2, -0.6]}";

  @TempDir Path folder;

  private Path box(int version, String control) throws IOException {
    Path file = Fixtures.resource("box-v" + version + ".yaml", folder);
    Files.writeString(file, Files.readString(file) + "\ncontrol: {" + control + "}\n");
    return version == 1
        ? edit(
            file,
            "{uptilt: ",
            "{gear_ratio: 50, gearbox_efficiency: 0.96, generator_efficiency: 0.9, uptilt: ")
        : edit(
            file,
            "{uptilt: 6}",
            "{uptilt: 6}, gearbox: {gear_ratio: 50, efficiency: 0.96},"
                + " elastic_properties: {spring_constant: 4.0e+7, damping_coefficient: 2.0e+4},"
                + " generator: {rpm_efficiency: {grid: [20, 40], values: [0.8, 1]},"
                + " elastic_properties: {inertia: [12, 7, 7]}}");
  }

  private BaselineController stated(String control) throws IOException {
    Path file = box(2, control);
    return ControllerFiles.read(file, BladeFiles.read(file));
  }

  @Test
  void theDrivelineHasTheInertiasAndTheControlsLosses() throws IOException {
    BladeDescription read =
        BladeFiles.read(
            edit(
                box(2, RATED),
                "cone_angle: 5",
                "cone_angle: 5, elastic_properties: {inertia: [900, 500, 500, 0, 0, 0]}"));

    Driveline line = read.support().driveline().orElseThrow();
    assertThat(line)
        .isEqualTo(
            Driveline.none()
                .withHubInertia(900)
                .withShaft(4e7, 2e4)
                .withGearbox(50, 0.96)
                .withGeneratorInertia(12)
                .withGeneratorLosses(line.generatorLosses()));
    assertNear(line.generatorLosses().efficiency(), 0.9, EXACTLY);
    assertThat(line.losses()).isEqualTo(read.control().orElseThrow().drivetrain());
    assertThat(BladeFiles.read(box(1, "")).support().driveline())
        .contains(
            Driveline.none().withGearbox(50, 0.96).withGeneratorLosses(new Drivetrain(0.9, 0)));
  }

  @Test
  void statedGainsAreInRpmAndDegreesAndOnTheGeneratorsTorque() throws IOException {
    BaselineController read =
        stated(
            GAINS
                + ", constant_power: 1, max_gen_torque: 2200, max_torque_rate: 500, lpf_frequency:"
                + " 2, lpf_damping: 0.7, pitch_actuator_frequency: 6, pitch_actuator_damping: 0.8,"
                + " max_pitch_limit: 85, max_pitch_rate: 4, max_rotor_speed: 36");

    TorqueLaw.HeldSpeeds curve = (TorqueLaw.HeldSpeeds) read.torque().curve();
    assertNear(curve.gain().at(0) * Math.pow(20 * RPM, 2), 50 * 1.5 * 20 * 20, EXACTLY);
    assertNear(curve.proportional() * RPM, 50 * 300, EXACTLY);
    assertNear(curve.integral() * RPM, 50 * 40, EXACTLY);
    assertNear(curve.leastSpeed(), 10 * RPM, EXACTLY);
    assertNear(read.torque().ratedTorque() * 30 * RPM * 0.9, 270e3, EXACTLY);
    assertThat(read.torque().holdsPower()).isTrue();
    assertThat(read.torque().greatestTorque()).isEqualTo(110_000);
    assertThat(read.torque().greatestRate()).isEqualTo(25_000);

    PitchLaw pitch = read.pitch().orElseThrow();
    assertNear(pitch.proportional().at(10 * DEGREE) * RPM, 4.5 * DEGREE, EXACTLY);
    assertNear(pitch.integral().at(10 * DEGREE) * RPM, 0.9 * DEGREE, EXACTLY);
    assertNear(pitch.least().at(8), DEGREE, EXACTLY);
    assertNear(pitch.greatest(), 85 * DEGREE, EXACTLY);
    assertThat(read.speedFilter()).contains(new LowPass(2, 0.7));
    assertThat(read.actuator()).contains(new LowPass(6, 0.8));
    assertThat(read.manoeuvres())
        .containsExactly(
            Manoeuvre.pitchTo(90 * DEGREE, 4 * DEGREE).above(36 * RPM),
            Manoeuvre.generatorRelease().above(36 * RPM));
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void limitsOfTorqueInKilonewtonMetresAreNamedAndLeftOut() throws IOException {
    BaselineController read = stated(GAINS + ", max_gen_torque: 2.2, max_torque_rate: 0.5");

    assertThat(read.torque()).isEqualTo(stated(GAINS).torque());
    assertThat(read.warnings()).hasSize(2).allMatch(text -> text.contains("kN*m"));
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 1.4, 0.05, 1", "2, 30, 80, 3, 0.0174532925199"})
  void aFileWithNoGainsHandsItsLoopToATunerAndKeepsItsLimits(
      int version, double speed, double most, double rate, double unit) throws IOException {
    Path file =
        box(
            version,
            "supervisory: {rated_power: 2.7e+5}, setpoint_smooth: {ss_vsgain: 1},"
                + (" torque: {VS_maxspd: " + speed + ", max_torque_rate: 500},")
                + (" pitch: {PC_omega: 0.3, PC_zeta: 1.1, max_pitch: " + most)
                + (", max_pitch_rate: " + rate + "}"));
    BladeDescription turbine = BladeFiles.read(file);
    ControllerTuner echo =
        (control, frequency, damping) ->
            BaselineController.of(
                    TorqueLaw.of(
                        new TorqueLaw.HeldSpeeds(0, 1, 3, 1, 1),
                        control.ratedPower().orElseThrow()))
                .withPitch(
                    PitchLaw.halving(
                        control.greatestSpeed(),
                        frequency.orElseThrow(),
                        damping.orElseThrow(),
                        1));

    BaselineController read = ControllerFiles.read(file, turbine, echo);

    PitchLaw pitch = read.pitch().orElseThrow();
    assertThat(pitch.speed()).isEqualTo(turbine.control().orElseThrow().greatestSpeed());
    assertThat(List.of(pitch.proportional().at(0), pitch.integral().at(0)))
        .containsExactly(0.3, 1.1);
    assertNear(pitch.greatest(), most * unit, EXACTLY);
    assertNear(pitch.greatestRate(), rate * unit, EXACTLY);
    assertThat(read.torque().greatestRate()).isEqualTo(25_000);
    assertThat(read.warnings()).singleElement().asString().contains("ss_vsgain");
    assertThatThrownBy(() -> ControllerFiles.read(file, turbine))
        .hasMessageContaining("ControllerTuner");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "optimal_tsr: 7|no greatest speed",
        "rated_rotor_speed: 30|no rated_power",
        RATED + ", pitch_kp: {pitch_angle: [5], kp: [-6]}|pitch_ki",
        RATED + ", pitch_kp: {pitch_angle: [5], kp: [6]}|must not be positive",
        GAINS + ", max_pitch_limit: 0.5|max_pitch_limit"
      })
  void aBlockThatIsNoControllerSaysWhy(String control, String cause) {
    assertThatThrownBy(() -> stated(control))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll("box-v2.yaml, line", cause);
  }
}
