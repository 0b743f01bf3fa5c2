package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.RPM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.io.BladeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Controllers and unequal blades from the command line, on the examples. */
class ControllerCommandTest {
  private static final String SPOILERS =
      " --spoiler examples/pse-spoiler.csv --spoiler-length 0.762 --effectiveness ";
  private static final String RUNAWAY =
      "simulate examples/pse-turbine.yaml --wind 15 --controller"
          + " examples/pse-runaway-controller.yaml --format csv --channels rpm,electrical_power_w"
          + " --interval 0.05";

  @TempDir Path folder;

  /** The report has over 200 % of the usual speed, and then tip-speed ratios of 4.5 to 6. */
  @Test
  void thePseRotorRunsAwayAndFourSpoilersHoldIt() {
    Run run =
        Run.typed(RUNAWAY + " --duration 25" + SPOILERS + "0.8 --spoiler-blades 1,2,3,4", folder);

    double[] rpm = run.numbers("rpm");
    assertThat(rpm[0]).isCloseTo(69, withinPercentage(1));
    assertThat(rpm[200]).isGreaterThan(2 * 69);
    assertThat(rpm[500] * RPM * 7.76 / 15).isBetween(4.5, 6.0);
    assertThat(run.numbers("electrical_power_w")[500]).isZero();
  }

  @Test
  void aControllerThatDeploysNoSpoilerIsToldOf() {
    assertThat(Run.typed(RUNAWAY + " --duration 10.5", folder).err()).contains("no blade has one");
  }

  @Test
  void rpmIsTheStartOfAControlledRun() {
    double[] rpm = Run.typed(RUNAWAY + " --duration 2 --rpm 66", folder).numbers("rpm");

    assertThat(rpm[0]).isCloseTo(66, within(1e-6));
    assertThat(rpm[40]).isCloseTo(69, withinPercentage(1));
  }

  @Test
  void spoilersOnSomeBladesBrakeInProportion() {
    String loads =
        "loads examples/pse-turbine.yaml --wind 12 --harmonics 0 --channels aero_torque_nm --format"
            + " csv";
    double none = Run.typed(loads + SPOILERS + "0", folder).numbers("cosine")[0];
    double all = Run.typed(loads + SPOILERS + "1", folder).numbers("cosine")[0];

    double two =
        Run.typed(loads + SPOILERS + "1 --spoiler-blades 2,5", folder).numbers("cosine")[0];

    assertThat(none - two).isCloseTo(0.4 * (none - all), withinPercentage(1));
    assertThat(Run.typed(loads + SPOILERS + "1 --spoiler-blades 6", folder).err())
        .contains("--spoiler-blades", "1 to 5");
  }

  @Test
  void aTurbineWithAControlSaysWhenItIsSimulatedWithoutAController() throws IOException {
    Files.writeString(
        folder.resolve("turbine.yaml"),
        Files.readString(Run.example("pse-turbine.yaml"))
            .replace(
                "rotor_speed: 69 rpm\npitch: 3 deg",
                "control: {min_speed: 40 rpm, max_speed: 69 rpm, pitch: 3 deg}"));
    String line = "simulate turbine.yaml --wind 8 --duration 0.5";

    assertThat(Run.typed(line, folder).err()).contains("has no controller");
    assertThat(Run.typed(line + " --controller examples/pse-runaway-controller.yaml", folder).err())
        .doesNotContain("has no controller", "error");
    assertThat(
            Run.typed("simulate examples/pse-turbine.yaml --wind 8 --duration 0.5", folder).err())
        .doesNotContain("controller");
  }

  @Test
  void aTunedControllerHoldsTheRatedSpeedAndPower() {
    String line = "simulate examples/bir-b2.yaml --wind 16 --duration 1 --format csv";

    Run run = Run.typed(line + " --controller auto --controller-frequency 1.2", folder);

    assertThat(run.numbers("rpm")[0]).isCloseTo(32, withinPercentage(0.1));
    assertThat(run.numbers("electrical_power_w")[0]).isCloseTo(500e3, withinPercentage(0.5));
    assertThat(Run.typed(line + " --controller-damping 1", folder).err())
        .contains("--controller auto");
  }

  @Test
  void aRatedPowerDoesNotPassInSilenceBesideAControllersFile() {
    assertThat(Run.typed(RUNAWAY + " --rated-power 5e4", folder).err())
        .contains("--rated-power", "cannot change a controller");
  }

  @Test
  void aGeneratorThatCanTurnBackwardReadsBack() throws IOException {
    BladeDescription turbine =
        BladeFiles.read(Run.example("pse-turbine.yaml"))
            .withController(
                BaselineController.of(
                    TorqueLaw.ofSlip(
                        new LookupTable(List.of(-RPM, 60 * RPM), List.of(-100.0, 0.0)))));

    BladeFiles.writeYaml(turbine, folder.resolve("saved.yaml"));

    assertThat(BladeFiles.read(folder.resolve("saved.yaml")).controller())
        .isEqualTo(turbine.controller());
  }

  @Test
  void theControllersFileIsNotOverwritten() throws IOException {
    String text = Files.readString(Run.example("pse-runaway-controller.yaml"));
    Path own = Files.writeString(folder.resolve("own.yaml"), text);

    Run run =
        Run.typed(
            "simulate examples/pse-turbine.yaml --wind 8 --duration 0.5 --controller own.yaml -o"
                + " own.yaml",
            folder);

    assertThat(run.status()).isEqualTo(2);
    assertThat(own).hasContent(text);
  }
}
