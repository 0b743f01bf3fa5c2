package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.INTEGRATOR;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The size, control and losses of a windIO turbine, on the box of 20 m with a hub of 1.5 m and 5°
 * of cone.
 */
class WindIoTurbineTest {
  private static final double SWEPT = 21.5 * Math.cos(5 * DEGREE);

  @TempDir Path folder;

  private Path box(int version, String control) throws IOException {
    Path file = Fixtures.resource("box-v" + version + ".yaml", folder);
    return Files.writeString(file, Files.readString(file) + "\ncontrol: {" + control + "}\n");
  }

  private static Control control(Path file) {
    return BladeFiles.read(file).control().orElseThrow();
  }

  private Path sized(int version, double diameter) throws IOException {
    return edit(box(version, ""), "assembly: {", "assembly: {rotor_diameter: " + diameter + ", ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|torque: {VS_minspd: 1, VS_maxspd: 3}, supervisory: {maxTS: 80}|9.5493|28.648",
        "1|torque: {VS_minspd: 0, VS_maxspd: 9}, supervisory: {minOmega: 1, maxOmega:"
            + " 3}|9.5493|28.648",
        "2|torque: {VS_minspd: 10, VS_maxspd: 30}|10|30",
        "2|min_rotor_speed: 10, max_rotor_speed: 30|10|30",
        "2|min_rotor_speed: 10, rated_rotor_speed: 30, max_rotor_speed: 36|10|30"
      })
  void eachLayoutHasItsOwnUnitOfSpeed(int version, String keys, double least, double greatest)
      throws IOException {
    Control control = control(box(version, keys));
    assertNear(control.leastSpeed() / RPM, least, 0.01);
    assertNear(control.greatestSpeed() / RPM, greatest, 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|torque: {VS_maxspd: 9}, supervisory: {maxTS: 60}",
        "1|supervisory: {maxTS: 60}",
        "2|torque: {VS_maxspd: 90}, supervisory: {maxTS: 60}",
        "2|max_rotor_speed: 90, max_allowable_blade_tip_speed: 60"
      })
  void theTipSpeedLimitsTheRotorSpeed(int version, String keys) throws IOException {
    assertNear(control(box(version, keys)).greatestSpeed(), 60 / SWEPT, 1e-9);
  }

  @Test
  void thePitchFollowsItsTableDownToTheFinePitch() throws IOException {
    Path file =
        box(
            2,
            "max_rotor_speed: 30, optimal_tsr: 7, fine_pitch: 1, min_pitch_table: {wind_speed: [3,"
                + " 5, 7], min_pitch: [4, 2, -1]}");
    PowerCurve curve = PowerCurve.of(BladeFiles.read(file));
    assertNear(curve.pointAt(4).pitch(), 3 * DEGREE, 1e-9);
    assertNear(curve.pointAt(8).pitch(), DEGREE, 1e-9);
    assertThat(
            control(
                    box(
                        2,
                        "max_rotor_speed: 30, min_pitch_table: {wind_speed: [0, 0], min_pitch: [0,"
                            + " 0]}"))
                .pitchTable())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"peak_thrust_shaving: 0.85", "pitch: {ps_percent: 0.85}"})
  void thePeakIsShaved(String key) throws IOException {
    assertThat(control(box(2, "max_rotor_speed: 30, rated_power: 2.0e+5, " + key)).peakShaving())
        .isEqualTo(0.85);
  }

  @Test
  void theLossesAreTheGearboxsAndTheGeneratorsAtTheGreatestSpeed() throws IOException {
    Path newer =
        edit(
            box(2, "max_rotor_speed: 30"),
            "{uptilt: 6}",
            "{uptilt: 6}, gearbox: {efficiency: 0.96}, generator: {rpm_efficiency: {grid: [20, 40],"
                + " values: [0.8, 1]}}");
    assertNear(control(newer).drivetrain().efficiency(), 0.96 * 0.9, 1e-9);
    assertThat(BladeFiles.read(newer).warnings(Set.of(Topic.CONTROL)))
        .singleElement()
        .asString()
        .contains("at the least speed it is 0.8");
    Path older =
        edit(
            box(1, "torque: {VS_maxspd: 3}"),
            "{uptilt:",
            "{gearbox_efficiency: 0.96, generator_efficiency: 0.9, uptilt:");
    assertNear(control(older).drivetrain().efficiency(), 0.96 * 0.9, 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"optimal_tsr: 7|no greatest speed", "max_rotor_speed: fast|'fast' is not a number"})
  void aControlThatCannotBeUsedIsAskedFor(String keys, String cause) throws IOException {
    BladeDescription read = BladeFiles.read(box(2, keys), ReadOptions.defaults().forAerodynamics());
    assertThat(read.unreadControl().orElseThrow()).contains(cause);
    assertThatThrownBy(() -> PowerCurve.of(read)).hasMessageContaining(cause);
  }

  @Test
  void theOlderNacelleGivesTheTiltAndOverhang() throws IOException {
    BladeDescription read =
        BladeFiles.read(
            edit(
                box(1, ""),
                "{drivetrain: {uptilt: 0.10471975511965978}}",
                "{outer_shape_bem: {uptilt_angle: 0.08, overhang: 3}}"));
    assertThat(read.tilt()).isEqualTo(0.08);
    assertThat(read.support().overhang()).isEqualTo(-3);
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theSpanIsScaledToTheStatedDiameter(int version) throws IOException {
    Blade given = Fixtures.blade(box(version, ""));
    BladeDescription read = BladeFiles.read(sized(version, 60));
    Blade scaled = read.toBlade(INTEGRATOR);
    assertNear(scaled.sweptRadius(), 30, 1e-9);
    assertNear(read.aeroStations().get(1).span(), scaled.length(), 1e-9);
    assertNear(scaled.mass() / scaled.length(), given.mass() / 20, 1e-9);
    assertThat(scaled.warnings())
        .singleElement()
        .asString()
        .contains("rotor_diameter = 60", "scaled from 20 to 28.61 m");
  }

  @Test
  void aDiameterWithOrWithoutTheConeChangesNothing() throws IOException {
    for (double diameter : new double[] {43, 2 * SWEPT, 0}) {
      BladeDescription read = BladeFiles.read(sized(2, diameter));
      assertThat(read.length()).isEqualTo(20);
      assertThat(read.warnings()).isEmpty();
    }
    Fixtures.assertRefused(sized(2, 43_000), 4, "rotor_diameter", "in metres");
  }

  @Test
  void aKeyThatIsNotFollowedGoesWithItsResults() throws IOException {
    BladeDescription read =
        BladeFiles.read(box(1, "torque: {VS_maxspd: 3, control_type: legacy, VS_zeta: 1}"));
    assertThat(read.warnings(Set.of(Topic.CONTROL)))
        .singleElement()
        .asString()
        .startsWith("control.torque.control_type = legacy (box-v1.yaml, line");
    assertThat(read.toBlade(INTEGRATOR).warnings()).isEmpty();
  }

  @Test
  void aTowerWithAWallAndNoAxisIsOnlyAWarning() throws IOException {
    Path file = box(1, "torque: {VS_maxspd: 3}");
    String tower =
        "  tower: {internal_structure_2d_fem: {layers: [{name: wall, thickness: {grid: [0, 1],"
            + " values: [0.05, 0.02]}}]}}\n";
    Files.writeString(
        file, Files.readString(file).replace("\ncomponents:\n", "\ncomponents:\n" + tower));
    assertThat(BladeFiles.read(file).warnings(Set.of(Topic.TOWER)))
        .singleElement()
        .asString()
        .contains("the tower is rigid", "needs the z of a reference_axis");
  }
}
