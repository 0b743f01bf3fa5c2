package io.github.bladedyn.cli;

import static io.github.bladedyn.validation.Topic.TOWERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.validation.Claim;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The modes and exports of a light tower of 50 m under 100 t, and of BModes' own tower. */
class TowerModesCommandTest {
  private static final Claim BMODES =
      Claim.of(TOWERS, "BModes' Test03_tower: ten frequencies", "pyBModes on 90 elements")
          .withinPercent(0.5);

  /** √(3 EI / (M L³)), Hz. */
  private static final double FIRST = Math.sqrt(3 * 4e10 / (1e5 * Math.pow(50, 3))) / (2 * Math.PI);

  @TempDir Path folder;

  private static TowerStructure tower(double top) {
    return TowerStructure.of(
            Blade.uniform(
                50,
                SectionProperties.builder()
                    .massPerLength(0.1)
                    .flapStiffness(4e10)
                    .edgeStiffness(4e10)
                    .build()))
        .plusOnTop(PointMass.at(0, top));
  }

  private Path deck() {
    return BladeFiles.writeBModesTower(tower(1e5), folder.resolve("tower.bmi")).files().get(0);
  }

  /** Three blades of 100 kg and 3 m, which turn at 6 to 12 rpm. */
  private Path turbine() {
    Blade blade =
        Blade.uniform(
            3,
            SectionProperties.builder()
                .massPerLength(100.0 / 3)
                .flapStiffness(1e6)
                .edgeStiffness(1e6)
                .build());
    BladeDescription turbine =
        BladeDescription.of(blade)
            .withBladeCount(3)
            .withHubHeight(50)
            .withGravity(0)
            .withControl(Control.variableSpeed(6 * Units.RPM, 12 * Units.RPM))
            .withSupport(
                Support.none()
                    .withDriveline(Driveline.none().withHubInertia(2e6))
                    .withTowerStructure(tower(1e5 - 300)));
    return BladeFiles.writeYaml(turbine, folder.resolve("turbine.yaml")).files().get(0);
  }

  @Test
  void bModesOwnTowerHasItsConvergedFrequencies() {
    String reference = System.getProperty("bladedyn.reference");
    assumeTrue(reference != null, "BModes' deck needs -Dbladedyn.reference");
    double[] theirs = {
      0.421798, 0.422046, 1.95139, 2.47186, 2.54053, 5.08944, 5.24228, 10.0041, 11.0357, 11.0406
    };
    Run run =
        Run.of(
            "modes", Path.of(reference, "bmodes/Test03_tower.bmi"), "--tower", "--format", "csv");
    for (int i = 0; i < theirs.length; i++) {
      BMODES.check(run.numbers("frequency_hz")[i], theirs[i]);
    }
    assertThat(run.column("label"))
        .startsWith("fore-aft 1", "side 1", "torsion 1", "fore-aft 2", "side 2");
  }

  @Test
  void aDeckOfATowerNeedsNoOptionAndHasNoGravity() {
    Run run = Run.of("modes", deck(), "--count", 2, "--format", "csv");
    assertThat(run.out()).startsWith("mode,type,frequency_hz,label,flap_share,");
    assertThat(run.numbers("frequency_hz"))
        .containsExactly(new double[] {FIRST, FIRST}, within(1e-4));
    double[] shape =
        Run.of("modes", deck(), "--count", 1, "--shapes", "0.5,1", "--format", "csv")
            .numbers("flap_m");
    assertThat(shape[0] / shape[1]).isCloseTo(5.0 / 16, withinPercentage(0.01));
    Run buckled = Run.of("modes", deck(), "--gravity", 2 * Math.PI * Math.PI * 4e10 / (1e4 * 1e5));
    assertThat(buckled.status()).isEqualTo(1);
    assertThat(buckled.err()).contains("buckles", "50 %");
  }

  @Test
  void theMarginsAreFromTheTurbinesRangeOrTheOptions() {
    Run own = Run.of("modes", turbine(), "--tower", "--count", 1, "--margins", "--format", "csv");
    assertThat(own.column("design")).containsOnly("resonant");
    assertThat(own.numbers("band_from_hz")).startsWith(new double[] {0.1, 0.3}, within(1e-9));
    assertThat(own.err())
        .contains("fore-aft 1 is inside the 3P band", "9.86 rpm", "side 1 is inside");
    Run given =
        Run.of(
            "modes",
            deck(),
            "--least-rpm",
            20,
            "--rpm",
            24,
            "--blades",
            2,
            "--margins",
            "--format",
            "csv");
    assertThat(given.column("design")).containsOnly("soft-stiff");
    assertThat(given.numbers("margin_percent"))
        .startsWith(new double[] {100 * (FIRST / 0.4 - 1), 100 * (FIRST * 1.5 - 1)}, within(0.01));
    assertThat(Run.of("modes", turbine(), "--tower", "--rpm", 5).out())
        .contains("side 2", "stiff-stiff");
  }

  @Test
  void aDeckOfATowerIsSavedAsYaml() {
    Path saved = folder.resolve("tower.yaml");

    assertThat(Run.of("export", deck(), "--to", "yaml", "-o", saved).err()).contains("--gravity 0");
    assertThat(
            Run.of("modes", saved, "--gravity", 0, "--count", 1, "--format", "csv")
                .numbers("frequency_hz")[0])
        .isCloseTo(FIRST, within(1e-4));
  }

  @Test
  void aHubFarFromTheTopIsNamed() {
    Path tall = folder.resolve("tall.yaml");
    BladeFiles.writeYaml(BladeFiles.read(turbine()).withHubHeight(70), tall);

    assertThat(Run.of("modes", tall, "--tower").err()).contains("70 m high", "rigid arm");
    assertThat(Run.of("modes", turbine(), "--tower").err()).doesNotContain("rigid arm");
  }

  @Test
  void aRigidTowerSaysThatItsWiresCarryNothing() {
    Object[] line = {
      "simulate",
      Run.example("pse-guyed.yaml"),
      "--wind=10",
      "--duration=0.2",
      "--tower=rigid",
      "--channels=tower_base_fore_aft_moment_nm"
    };

    assertThat(Run.of(line).err()).contains("does not stretch its guy wires");
  }

  /** In the static shape, an inertia J on the top counts as a mass of 9 J / (4 L²). */
  @Test
  void onlyABrakedRotorSlowsTheSideMode() {
    assertThat(Run.of("modes", turbine(), "--tower", "--format", "csv").numbers("frequency_hz")[0])
        .isCloseTo(FIRST / Math.sqrt(1 + 9 * 2e6 / (1e4 * 1e5)), withinPercentage(0.02));
    assertThat(
            Run.of("modes", turbine(), "--tower", "--free-shaft", "--format", "csv")
                .numbers("frequency_hz")[0])
        .isCloseTo(FIRST, withinPercentage(0.02));
  }

  @Test
  void bothExportsHaveTheRotorOnTop() {
    Run run =
        Run.of(
            "export",
            turbine(),
            "--to",
            "elastodyn-tower",
            "-o",
            folder.resolve("t.dat"),
            "--format",
            "csv");
    assertThat(run.column("label")).containsExactly("fore-aft 1", "fore-aft 2", "side 1", "side 2");
    assertThat(run.numbers("frequency_hz")[0]).isCloseTo(FIRST, withinPercentage(0.02));
    Path written = folder.resolve("t.bmi");
    assertThat(Run.of("export", turbine(), "--tower", "--to", "bmodes", "-o", written).status())
        .isZero();
    Path again = folder.resolve("again.bmi");
    assertThat(Run.of("export", written, "--to", "bmodes", "-o", again).status()).isZero();
    assertThat(BladeFiles.readTower(again).top().get(0).mass()).isCloseTo(1e5, within(1e-6));
  }

  @Test
  void whatIsMissingOrOutOfPlaceIsNamed() {
    Path blade = Run.example("pse-scaled.yaml");
    Map.of(
            Run.of("modes", blade, "--tower"), "mass or stiffness",
            Run.of("modes", blade, "--gravity", 9), "without --tower",
            Run.of("modes", deck(), "--deflected"), "not of a tower",
            Run.of("modes", deck(), "--tip-mass", 5), "no blade",
            Run.of("modes", deck(), "--margins"), "--rpm",
            Run.of("export", deck(), "--to", "beamdyn", "-o", folder.resolve("x.dat")),
                "elastodyn-tower, bmodes or yaml")
        .forEach(
            (run, cause) -> {
              assertThat(run.status()).isEqualTo(2);
              assertThat(run.err()).contains(cause);
            });
  }
}
