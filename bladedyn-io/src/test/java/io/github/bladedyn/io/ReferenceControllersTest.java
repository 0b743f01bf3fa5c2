package io.github.bladedyn.io;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.validation.Topic.CONTROLLED_ROTORS;

import io.github.bladedyn.aero.control.ControllerTuning;
import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.validation.Claim;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published turbines, each simulated under the controller that is read from its own file. */
class ReferenceControllersTest {
  private static final Channel SPEED = Channel.of(RotorQuantity.RPM);
  private static final Channel POWER = Channel.of(RotorQuantity.ELECTRICAL_POWER);

  private static Simulation run(String name, double wind) {
    Path file = Fixtures.reference("corpus/" + name);
    BladeDescription turbine = BladeFiles.read(file);
    Blade blade = turbine.toBlade(Fixtures.INTEGRATOR);
    return new CoupledIntegrator()
        .simulate(
            DynamicProblem.of(
                    turbine,
                    blade,
                    PowerCurve.of(turbine).pointAt(wind),
                    new BladeElementMomentum())
                .withController(
                    ControllerFiles.read(file, turbine, ControllerTuning.tuner(turbine, blade)))
                .lasting(15)
                .recording(List.of(SPEED, POWER)));
  }

  private static double mean(Simulation run, Channel channel) {
    return Arrays.stream(run.values(channel)).average().orElseThrow();
  }

  /** Each speed is the file's own, with its gear ratio or its radius. */
  @ParameterizedTest
  @CsvSource({
    "iea-3.4/openfast/IEA-3.4-130-RWT.fst, 118.17541, 97, 3.37e6",
    "rosco/NREL_2p8_127/NREL-2p8-127.fst, 122.90967, 97, 2.8e6",
    "iea-3.4/hawc2/htc/dlc12_wsp11_wdir000_s1005.htc, 1.2308, 1, 3.4e6",
    "iea-3.4/yaml/IEA-3.4-130-RWT.yaml, 80, 65, 3.37e6",
    "wisdem-4.2/IEA-10-198-RWT.yaml, 0.90767, 1, 1e7"
  })
  void aFilesControllerHoldsItsRating(String name, double speed, double divisor, double power) {
    Simulation run = run(name, 16);

    Claim claim =
        Claim.of(
                CONTROLLED_ROTORS,
                "Speed and power at 16 m/s under controllers from ROSCO, windIO and HAWC2 files",
                "the ratings in those five files")
            .withinPercent(1);
    claim.check(mean(run, SPEED) * RPM, speed / divisor);
    claim.check(mean(run, POWER), power);
  }

  /** The deck's generator has 1367.9 N·m at 1.5125 % over 1200 rpm, behind a ratio of 22.5. */
  @Test
  void anInductionGeneratorSlipsInProportionToItsTorque() {
    Simulation run = run("awt27/Test01.fst", 10);

    double rpm = 22.5 * mean(run, SPEED);
    Claim.of(CONTROLLED_ROTORS, "The slip of the AWT-27's induction generator", "its deck's law")
        .withinPercent(1)
        .check(rpm / 1200 - 1, 0.015125 * mean(run, POWER) / (rpm * RPM) / 1367.9);
  }
}
