package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The drivetrain, the teeter and unequal blades in a turbine's YAML. */
class HubYamlTest {
  private static final String BLADE =
      """
      bladedyn: 1
      blades: 3
      damping: 1 %
      point_masses: [{span: 5 m, mass: 3 kg}]
      properties: &table
        - {span: 0 m, mass: 20 kg/m, ei_flap: 1e6 N*m^2, ei_edge: 4e6 N*m^2}
        - {span: 10 m, mass: 10 kg/m, ei_flap: 1e5 N*m^2, ei_edge: 4e5 N*m^2}
      planform: [{span: 0 m, chord: 1 m, airfoil: a}, {span: 10 m, chord: 1 m, airfoil: a}]
      airfoils: {a: {approximate: {max_lift: 1.3, min_drag: 0.01}}}
      """;

  @TempDir Path folder;

  private Path file(String more) throws IOException {
    Files.writeString(folder.resolve("flap.csv"), "alpha,cl,cd\n-180,0,0\n0,-1,0.5\n180,0,0\n");
    return Files.writeString(folder.resolve("a.yaml"), BLADE + more + "\n");
  }

  private BladeDescription everyKey() throws IOException {
    return BladeFiles.read(Fixtures.resource("version-1-hub.yaml", folder));
  }

  private BladeDescription writtenAndRead(BladeDescription turbine) {
    BladeFiles.writeYaml(turbine, folder.resolve("again.yaml"));
    return BladeFiles.read(folder.resolve("again.yaml"));
  }

  @Test
  void theDrivetrainAndTheTeeter() throws IOException {
    Support support = everyKey().support();

    assertThat(support.driveline())
        .contains(
            Driveline.none()
                .withHubInertia(40)
                .withGeneratorInertia(2)
                .withGearbox(25, 0.75)
                .withShaft(5e6, 1e4)
                .withBrake(1500)
                .withGeneratorLosses(new Drivetrain(0.875, 200)));
    assertThat(support.teeter())
        .contains(
            Teeter.free()
                .withDelta3(30 * DEGREE)
                .withUndersling(0.125)
                .withHub(300, -0.25, 35)
                .withDamper(4e3, 2 * DEGREE)
                .withFriction(50)
                .plus(new Teeter.Stop(4 * DEGREE, 1e5))
                .plus(new Teeter.Stop(8 * DEGREE, 2e6)));
  }

  @Test
  void aBladeHasTheKeysOfEachItemThatNamesIt() throws IOException {
    Map<Integer, BladeVariant> blades = everyKey().variants();
    BladeVariant.TipSpoiler spoiler = blades.get(1).spoiler().orElseThrow();
    BladeVariant second = blades.get(2);
    Blade iced = second.structure().orElseThrow();

    assertThat(spoiler)
        .isEqualTo(new BladeVariant.TipSpoiler(spoiler.increments(), 1.5, 0.5, false));
    assertThat(spoiler.increments().at(0).lift()).isEqualTo(-0.5);
    assertThat(second)
        .isEqualTo(
            blades
                .get(1)
                .withPitchOffset(DEGREE)
                .withCone(2 * DEGREE)
                .withTipMass(4)
                .withStructure(iced)
                .withPlanform(second.planform()));
    assertThat(iced.mass()).isCloseTo(170 + 6, within(1e-9));
    assertThat(iced.fittings().root().flapSpring()).hasValue(3e7);
    assertThat(second.planform().get(1).chord()).isEqualTo(0.6);
  }

  @Test
  void aSpoilerFromAFileGoesOnSomeBladesAndATableKeepsTheFilesMasses() throws IOException {
    BladeDescription read =
        BladeFiles.read(
            file(
                "unequal_blades: [{blade: [1, 3], properties: *table,"
                    + " spoiler: {file: flap.csv, length: 2 m, deployed: true}}]"));
    BladeVariant third = read.variants().get(3);

    assertThat(read.variants()).isEqualTo(Map.of(1, third, 3, third));
    assertThat(third.spoiler().orElseThrow().increments().at(0).drag()).isEqualTo(0.5);
    assertThat(third.spoiler().orElseThrow().deployed()).isTrue();
    assertThat(third.structure().orElseThrow().mass()).isCloseTo(150 + 3, within(1e-9));
    assertThat(writtenAndRead(read).variants()).isEqualTo(read.variants());
  }

  @Test
  void whatIsWrittenReadsBackEqual() throws IOException {
    BladeDescription turbine = everyKey();
    BladeVariant second = turbine.variants().get(2);
    Blade own = second.structure().orElseThrow();
    BladeDescription bare =
        turbine.withVariant(
            2, second.withStructure(own.withFittings(own.fittings().withPointMasses(List.of()))));
    Control lossless = turbine.control().orElseThrow().withDrivetrain(Drivetrain.LOSSLESS);

    assertThat(writtenAndRead(turbine)).isEqualTo(turbine);
    assertThat(writtenAndRead(bare)).isEqualTo(bare);
    assertThat(writtenAndRead(turbine.withControl(lossless)).control()).contains(lossless);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'efficiency: 0.72' | ''                                                   | 0.72 | 1   | 0.72 | false
          'efficiency: 0.72' | 'gearbox_efficiency: 0.9'                            | 0.72 | 0.9 | 0.8  | false
          'efficiency: 0.72' | 'generator_efficiency: 0.8'                          | 0.72 | 0.9 | 0.8  | false
          ''                 | 'gearbox_efficiency: 0.9, generator_efficiency: 0.8' | 0.72 | 0.9 | 0.8  | false
          'efficiency: 0.9'  | 'gearbox_efficiency: 0.9, generator_efficiency: 0.8' | 0.9  | 0.9 | 0.8  | true
          'efficiency: 0.95' | 'gearbox_efficiency: 0.9'                            | 0.95 | 0.9 | 1    | true
          'fixed_loss: 1 kW' | ''                                                   | 1    | 1   | 1    | false
          'fixed_loss: 1 kW' | 'fixed_loss: 2 kW'                                   | 1    | 1   | 1    | true
          """)
  void aLossThatIsNotGivenFollowsTheOthers(
      String control,
      String drivetrain,
      double whole,
      double gearbox,
      double generator,
      boolean contradicts)
      throws IOException {
    BladeDescription read =
        BladeFiles.read(
            file(
                "rotor_speed: 60 rpm\ncontrol: {"
                    + control
                    + "}\ndrivetrain: {"
                    + drivetrain
                    + "}"));
    Driveline driveline = read.support().driveline().orElseThrow();
    Drivetrain steady = read.control().orElseThrow().drivetrain();

    assertThat(
            new double[] {
              steady.efficiency(),
              driveline.gearboxEfficiency(),
              driveline.generatorLosses().efficiency()
            })
        .containsExactly(new double[] {whole, gearbox, generator}, within(1e-12));
    assertThat(read.warnings().stream().anyMatch(text -> text.contains("a.yaml, line 12")))
        .isEqualTo(contradicts);
    assertThat(contradicts || steady.fixedLoss() == driveline.losses().fixedLoss()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          teeter: free | teeter | one or two blades
          drivetrain: {gearbox_efficiency: 97} | gearbox_efficiency | at most 1
          drivetrain: {shaft_damping: 1 N*m*s/rad} | shaft_stiffness | is required
          drivetrain: {hub_inertia: 5} | hub_inertia | needs a unit
          drivetrain: {gear_ratio: 0} | gear_ratio | must be
          unequal_blades: [{blade: 4, cone: 1 deg}] | blade | from 1 to 3
          unequal_blades: [{blade: [], cone: 1 deg}] | blade | a list of numbers
          unequal_blades: [{cone: 1 deg}] | blade | is required
          unequal_blades: [{blade: 1, pitch: 1 deg}] | pitch | is not a key
          unequal_blades: [{blade: all, cone: 1 deg}, {blade: 2, cone: 2 deg}] | cone | twice for blade 2
          unequal_blades: [{blade: 1, damping: 2 %}] | damping | own table
          unequal_blades: [{blade: 1, spoiler: {length: 1 m}}] | spoiler | one of
          unequal_blades: [{blade: 1, spoiler: {length: 11 m, file: flap.csv}}] | length | 10 m
          unequal_blades: [{blade: 1, planform: [{span: 0 m, chord: 1 m, airfoil: a}, {span: 11 m, chord: 1 m, airfoil: a}]}] | planform | on the blade
          """)
  void badInputIsPlaced(String line, String field, String cause) throws IOException {
    assertRefused(file(line), 10, field, cause);
  }
}
