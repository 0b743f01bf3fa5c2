package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.inflow.OyeInflow;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.series.TimeSeries;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.validation.Claim;
import io.github.bladedyn.validation.Topic;
import io.github.bladedyn.wind.WindVelocity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wake's lag, from a file to the loads. */
class DynamicWakeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0 DBEMT_Mod, false, 0",
    "-1 DBEMT_Mod, false, 0",
    "2 DBEMT_Mod|4 tau1_const, true, 0",
    "1 DBEMT_Mod|4 tau1_const, true, 4",
    "3 DBEMT_Mod|4 tau1_const, true, 4",
    "2 DBEMT_Mod|1 AFAeroMod, false, 0"
  })
  void aDeckSelectsItAndYamlKeepsIt(String lines, boolean dynamic, double constant)
      throws IOException {
    DeckFolder deck = DeckFolder.small(folder);
    deck.replace("ad.dat", "0 DBEMT_Mod", lines.replace('|', '\n'));
    BladeFiles.writeYaml(deck.read(), deck.file("saved.yaml"));

    for (BladeDescription turbine :
        List.of(deck.read(), BladeFiles.read(deck.file("saved.yaml")))) {
      assertThat(turbine.wake().hasDynamicInflow()).isEqualTo(dynamic);
      assertThat(turbine.wake().timeConstant().orElse(0)).isEqualTo(constant);
    }
    assertThat(deck.read().warnings().toString()).doesNotContain("DBEMT_Mod", "tau1_const");
  }

  @Test
  void theOptionOverridesTheDeck() throws IOException {
    DeckFolder deck = DeckFolder.small(folder);
    Function<String, String> loads =
        wake -> deck.run("loads", "--wind", 8, "--yaw", 20, "--wake", wake).out();
    String balanced = deck.run("loads", "--wind", 8, "--yaw", 20).out();
    String asked = loads.apply("dynamic");
    deck.set("DBEMT_Mod=2");

    assertThat(asked).isNotBlank().isNotEqualTo(balanced);
    assertThat(deck.run("loads", "--wind", 8, "--yaw", 20).out()).isEqualTo(asked);
    assertThat(loads.apply("equilibrium")).isEqualTo(balanced);
  }

  @Test
  void aProgramThatNamesNoModelIsTold() throws IOException {
    BladeDescription turbine = DeckFolder.small(folder).set("DBEMT_Mod=2").read();
    DynamicProblem problem =
        DynamicProblem.of(
                turbine, turbine.toBlade(new ThinWalledIntegrator()), 8, new BladeElementMomentum())
            .lasting(0.1);

    assertThat(new CoupledIntegrator().simulate(problem).warnings())
        .anyMatch(text -> text.contains("dynamic wake"));
    assertThat(
            new CoupledIntegrator().simulate(problem.withDynamicInflow(new OyeInflow())).warnings())
        .noneMatch(text -> text.contains("dynamic wake"));
    assertThatThrownBy(() -> new OyeInflow().withTimeConstant(0))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aStepOfWindIsFollowedByTwoLags() throws IOException {
    // The balanced wake is a tenth of the wind, so the angle of attack tells the true one.
    BladeDescription turbine = DeckFolder.small(folder).read();
    Rotor rotor = Rotor.of(turbine).withTilt(0).withCone(0);
    BladeElement element = rotor.elements().get(rotor.elements().size() / 2);
    double span = element.station().span();
    Channel angle = Channel.at(span, BladeQuantity.ANGLE_OF_ATTACK);
    Blade stiff =
        turbine
            .toBlade(new ThinWalledIntegrator())
            .withCone(0)
            .withProperties(own -> own.withStiffnessTimes(1e6));
    double speed = 4;
    double slow = 3;
    TimeSeries series =
        new CoupledIntegrator()
            .simulate(
                DynamicProblem.of(
                        stiff,
                        rotor,
                        OperatingPoint.inWind(8).atRotorSpeed(speed),
                        flow -> new Induction(flow.normalSpeed() / 10, 0))
                    .withWind(site -> (time, x, y, z) -> new WindVelocity(time > 0 ? 12 : 8, 0, 0))
                    .withDynamicInflow(new OyeInflow().withTimeConstant(slow))
                    .lasting(6)
                    .sampledEvery(0.002)
                    .recording(List.of(angle)))
            .series();
    double radius = rotor.hubRadius() + span;
    double quick = (0.39 - 0.26 * Math.pow(radius / rotor.sweptRadius(), 2)) * slow;
    double share = 0.4 * slow / (slow - quick);

    for (int sample : new int[] {250, 1000, 3000}) {
      double time = series.times()[sample];
      double inflow =
          Math.toRadians(series.values(angle.name())[sample]) + element.station().twist();
      double left = share * Math.exp(-time / slow) + (1 - share) * Math.exp(-time / quick);
      assertThat((12 - speed * radius * Math.tan(inflow) - 0.8) / 0.4)
          .isCloseTo(1 - left, withinPercentage(0.5));
    }
  }

  @ParameterizedTest
  @CsvSource({"dynamic, 0", "tau14, 14"})
  void aStepOfPitchOvershootsAsInAeroDyn(String column, double constant) throws IOException {
    List<String[]> rows =
        Files.readAllLines(DeckFolder.reference("turbine/pitch-step.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    int thrust = List.of(rows.get(0)).indexOf(column + "_thrust_kn");
    BladeDescription turbine = BladeFiles.read(DeckFolder.reference("nrel5mw/deck/NREL5MW.fst"));
    Rotor rotor = Rotor.of(turbine).withTilt(0).withCone(0);
    rotor =
        rotor.withStations(
            rotor.stations().stream()
                .map(
                    own ->
                        own.withPrebend(0).withSweep(0).withReferenceAxis(own.aerodynamicCentre()))
                .toList());
    Blade stiff =
        turbine
            .toBlade(new ThinWalledIntegrator())
            .withCone(0)
            .withProperties(own -> own.withStiffnessTimes(1e6));
    OperatingPoint point = OperatingPoint.inWind(8).atRpm(9.156);
    Controller pitching =
        first ->
            now -> {
              double end = now.time() + now.step();
              return Demands.ofTorque(0)
                  .withPitch(Math.toRadians(8) * (ramp(end - 10) - ramp(end - 70)));
            };
    List<Channel> channels =
        List.of(Channel.of(RotorQuantity.AERO_THRUST), Channel.of(RotorQuantity.AERO_TORQUE));
    double interval = 0.1;
    Simulation run =
        new CoupledIntegrator()
            .simulate(
                DynamicProblem.of(stiff, rotor, point, DefaultInflow.inMotion(turbine.wake()))
                    .withGravity(0)
                    .withDynamicInflow(
                        constant > 0 ? new OyeInflow().withTimeConstant(constant) : new OyeInflow())
                    .withSupport(
                        Support.none().withDriveline(Driveline.none().withHubInertia(1e15)))
                    .withController(pitching)
                    .withStart(Start.trimmed().atGivenSpeed())
                    .recording(channels)
                    .sampledEvery(interval)
                    .lasting(Double.parseDouble(rows.get(rows.size() - 1)[0])));
    Claim claim =
        Claim.of(
                Topic.DYNAMIC_LOADS,
                "NREL 5 MW with a dynamic wake: thrust and torque through two steps of pitch",
                "AeroDyn, DBEMT")
            .withinPercent(2);

    for (int i = 0; i < channels.size(); i++) {
      double[] values = run.values(channels.get(i));
      for (String[] row : rows.subList(1, rows.size())) {
        int sample = (int) Math.round(Double.parseDouble(row[0]) / interval);
        claim.at(row[0] + " s").check(values[sample] / 1000, Double.parseDouble(row[thrust + i]));
      }
    }
  }

  private static double ramp(double time) {
    return Math.max(0, Math.min(0.5, time));
  }
}
