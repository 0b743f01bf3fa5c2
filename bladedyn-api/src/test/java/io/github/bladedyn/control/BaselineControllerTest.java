package io.github.bladedyn.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineControllerTest {
  private static final double STEP = 0.01;
  private static final double RATIO = 10;
  private static final Offset<Double> ROUNDING = within(1e-9);

  /** Its last line rises by 600 for each rad/s, from nothing at 8 to 1200 at 10. */
  private static final TorqueLaw REGIONS =
      TorqueLaw.of(new TorqueLaw.Regions(4, 6, 10, 10, 0.25), 1200);

  private static final TorqueLaw HELD =
      TorqueLaw.of(new TorqueLaw.HeldSpeeds(6, 10, 10, 300, 100), 1200);
  private static final PitchLaw PI =
      PitchLaw.scheduled(10, LookupTable.constant(0.2), LookupTable.constant(0.05));
  private static final BaselineController PLAIN = BaselineController.of(REGIONS);

  /** A run behind a gearbox, whose speeds and torques are those at the rotor. */
  private static final class Run {
    private final Controller.Running running;
    private List<Double> pitches;
    private double torque;
    private double wind = 10;
    private int count;
    private Demands last;

    Run(Controller controller, double speed, double firstTorque, Double... firstPitches) {
      pitches = List.of(firstPitches);
      torque = firstTorque;
      running = controller.start(measured(speed));
    }

    private Measurements measured(double speed) {
      return Measurements.at(
              count * STEP,
              STEP,
              pitches.stream().map(own -> new Measurements.OfBlade(own, 0, 0)).toList())
          .gearRatio(RATIO)
          .rotor(speed, 0, 0)
          .generator(RATIO * speed, torque / RATIO, 0)
          .wind(wind, 0, 0)
          .build();
    }

    Run at(double speed, double duration) {
      for (long left = Math.round(duration / STEP); left > 0; left--) {
        last = running.step(measured(speed));
        pitches = last.pitches();
        torque = RATIO * last.torque();
        count++;
      }
      return this;
    }

    double pitch() {
      return pitches.get(0);
    }
  }

  private static double torqueAt(TorqueLaw law, double speed) {
    return new Run(BaselineController.of(law), speed, 0, 0.0).at(speed, STEP).torque;
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 0, 0",
    "4, 0, 0",
    "5, 180, 180",
    "7, 490, 490",
    "9.8, 1080, 1080",
    "12, 1200, 1000"
  })
  void eachRegionHasItsTorque(double speed, double torque, double atHeldPower) {
    assertThat(torqueAt(REGIONS, speed)).isCloseTo(torque, ROUNDING);
    assertThat(torqueAt(REGIONS.holdingPower(), speed)).isCloseTo(atHeldPower, ROUNDING);
  }

  @Test
  void pitchedBladesKeepTheRatingButDoNotTurnTheRotorBackward() {
    for (TorqueLaw law : List.of(REGIONS.holdingPower(), HELD.holdingPower())) {
      Controller pitching = BaselineController.of(law).withPitch(PI);
      assertThat(new Run(pitching, 8, 0, 0.5).at(8, STEP).torque).isCloseTo(1500, ROUNDING);
      assertThat(new Run(pitching, 8, 0, 0.01).at(8, STEP).torque).isLessThanOrEqualTo(640);
      assertThat(new Run(pitching, 0, 0, 0.5).at(0, STEP).torque).isZero();
    }
  }

  @Test
  void theTorqueHasALimitAndARate() {
    Run run =
        new Run(
            BaselineController.of(REGIONS.withGreatestTorque(1100).withGreatestRate(200)),
            7,
            0,
            0.0);
    assertThat(run.at(7, 1).at(12, 2).torque).isCloseTo(490 + 400, ROUNDING);
    assertThat(run.at(12, 2).torque).isCloseTo(1100, ROUNDING);
  }

  @Test
  void aSlipActsOnTheTrueSpeedAndGivesItsSlope() {
    TorqueLaw slip = TorqueLaw.ofSlip(new LookupTable(List.of(9.0, 11.0), List.of(-2e3, 2e3)));
    Run run =
        new Run(BaselineController.of(slip).withSpeedFilter(LowPass.firstOrder(1)), 10, 0, 0.0);
    assertThat(run.at(9.75, STEP).torque).isCloseTo(-500, ROUNDING);
    assertThat(run.last.torqueSlope()).isCloseTo(2e3 / (RATIO * RATIO), ROUNDING);
    assertThat(run.at(12, STEP).torque).isCloseTo(2e3, ROUNDING);
    assertThat(run.last.torqueSlope()).isZero();
    assertThat(torqueAt(slip.withGreatestTorque(300), 9)).isCloseTo(-300, ROUNDING);
  }

  @Test
  void heldSpeedsFollowTheSquareBetweenTwoLoops() {
    Controller held = BaselineController.of(HELD);
    assertThat(new Run(held, 6, 200, 0.0).at(5.9, 2).torque).isCloseTo(200 - 30 - 20, ROUNDING);
    assertThat(new Run(held, 10, 1050, 0.0).at(10.1, 2).torque).isCloseTo(1050 + 30 + 20, ROUNDING);
    Run run = new Run(held, 6, 200, 0.0);
    assertThat(run.at(7, 10).torque).isCloseTo(490, ROUNDING);
    assertThat(run.at(9, 10).torque).isCloseTo(810, ROUNDING);
    assertThat(run.at(11, 100).torque).isCloseTo(1200, ROUNDING);
    assertThat(run.at(9.9, STEP).torque).as("no wind-up").isCloseTo(1200 - 30 - 0.1, ROUNDING);
  }

  @Test
  void theBladesLeaveAHeldSpeedToTheTorqueUntilThatIsAtItsRating() {
    Controller both = BaselineController.of(HELD).withPitch(PI);
    assertThat(new Run(both, 10, 1050, 0.01).at(10, 10).pitch()).isZero();
    assertThat(new Run(both, 10, 1200, 0.01).at(10, 10).pitch()).isCloseTo(0.01, ROUNDING);
  }

  @Test
  void thePitchIsProportionalAndIntegralWithinItsLimits() {
    Run run = new Run(PLAIN.withPitch(PI.withGreatest(1)), 10, 0, 0.3);
    assertThat(run.at(10, 1).pitch()).isCloseTo(0.3, ROUNDING);
    assertThat(run.at(10.5, 4).pitch()).isCloseTo(0.3 + 0.1 + 0.1, ROUNDING);
    assertThat(run.at(12, 100).pitch()).isCloseTo(1, ROUNDING);
    assertThat(run.at(9, 2).pitch()).as("no wind-up").isCloseTo(1 - 0.2 - 0.1, ROUNDING);
    assertThat(new Run(PLAIN.withPitch(PI.withGreatestRate(0.1)), 10, 0, 0.3).at(15, 2).pitch())
        .isCloseTo(0.5, ROUNDING);
  }

  /** θ (1 + θ / θk) is then the integral, which starts at 0.1 × 2 and gains 0.4. */
  @Test
  void halvedGainsScaleTheWholeIntegral() {
    Run run = new Run(PLAIN.withPitch(PitchLaw.halving(10, 0.2, 0.05, 0.1)), 10, 0, 0.1);
    assertThat(run.at(11, 8).at(10, 2).pitch()).isCloseTo(0.2, ROUNDING);
  }

  @Test
  void theLeastPitchFollowsTheWindWithALagOfTenSeconds() {
    LookupTable least = new LookupTable(List.of(10.0, 20.0), List.of(0.0, 0.1));
    Run run = new Run(PLAIN.withPitch(PI.withLeast(least)), 8, 0, 0.0);
    run.wind = 20;
    assertThat(run.at(8, 10).pitch()).isCloseTo(0.1 * (1 - Math.exp(-1)), ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, 1, 1.25})
  void aFilterAndAnActuatorHaveTheirExactStepResponses(double ratio) {
    // At 2 rad/s, one second after the step.
    double left =
        ratio == 0
            ? Math.exp(-2)
            : ratio < 1
                ? Math.exp(-1.2) * (Math.cos(1.6) + 0.75 * Math.sin(1.6))
                : ratio == 1 ? 3 * Math.exp(-2) : (4 * Math.exp(-1) - Math.exp(-4)) / 3;
    BaselineController proportional =
        PLAIN.withPitch(PitchLaw.scheduled(10, LookupTable.constant(0.2), LookupTable.constant(0)));
    LowPass lag = new LowPass(2, ratio);
    for (Controller lagging :
        List.of(proportional.withSpeedFilter(lag), proportional.withActuator(lag))) {
      assertThat(new Run(lagging, 10, 0, 0.0).at(11, 1).pitch())
          .isCloseTo(0.2 * (1 - left), ROUNDING);
    }
  }

  @Test
  void offsetsAreAddedOnceHoweverOftenItIsStarted() {
    for (BaselineController bare : List.of(PLAIN, PLAIN.withPitch(PI))) {
      Controller offset = bare.withPitchOffsets(List.of(0.0, 0.125));
      assertThat(new Run(offset, 10, 0, 0.25, 0.25).at(10, 1).pitches).containsExactly(0.25, 0.375);
      assertThat(new Run(offset, 10, 0, 0.25, 0.375).at(10, 1).pitches)
          .containsExactly(0.25, 0.375);
      assertThatThrownBy(() -> new Run(offset, 10, 0, 0.0)).hasMessageContaining("pitch offsets");
    }
    List<Double> alike = List.of(0.125, 0.125);
    assertThat(
            new Run(PLAIN.withPitch(PI).withPitchOffsets(alike), 10, 0, 0.25, 0.25)
                .at(10, 1)
                .pitches)
        .containsExactly(0.25, 0.25);
    assertThatThrownBy(() -> new Run(PLAIN.withPitchOffsets(alike), 10, 0, 0.0, 0.0))
        .hasMessageContaining("set the pitch itself");
  }

  @Test
  void withNoLawEachBladeKeepsItsOwnPitch() {
    assertThat(new Run(PLAIN, 7, 0, 0.1, 0.3).at(7, 1).pitches).containsExactly(0.1, 0.3);
  }

  @Test
  void oneBladeTurnsFromATimeBetweenTwoSteps() {
    Run run = new Run(PLAIN.plus(Manoeuvre.pitchTo(0.5, 0.1).ofBlade(2).at(1.005)), 7, 0, 0.1, 0.1);
    assertThat(run.at(7, 3).pitches.get(1)).isCloseTo(0.1 + 0.1995, ROUNDING);
    assertThat(run.at(7, 3).pitches).containsExactly(0.1, 0.5);
  }

  @Test
  void anEmergencyStopFollowsAnOverspeedAndIsNotUndone() {
    BaselineController guarded = PLAIN.withPitch(PI.withGreatest(1e-9));
    for (Manoeuvre part : Manoeuvre.emergencyStop(0.2, 4)) {
      guarded = guarded.plus(part.above(11).after(0.5));
    }
    Run run = new Run(guarded, 10, 0, 0.0).at(10.9, 5).at(11.1, STEP).at(9, 0.49);
    assertThat(run.torque).isPositive();
    assertThat(run.last.brake()).isZero();
    assertThat(run.at(9, 1).torque).isZero();
    assertThat(run.pitch()).isCloseTo(0.2, ROUNDING);
    assertThat(run.last.brake()).isCloseTo(0.25, ROUNDING);
    assertThat(run.at(0, 20).pitch()).isCloseTo(Math.PI / 2, ROUNDING);
    assertThat(run.last.brake()).isOne();
  }

  @Test
  void aNormalStopKeepsTheGeneratorUntilItGivesNoPower() {
    Run run =
        new Run(
            PLAIN.plusAt(1, Manoeuvre.normalStop(0.1)).plus(Manoeuvre.generatorOn().at(0)),
            3,
            0,
            0.0);
    assertThat(run.at(3, 0.5).at(7, 2).torque).isCloseTo(490, ROUNDING);
    assertThat(run.at(3, 1).at(7, 1).torque).isZero();
  }

  @Test
  void theGeneratorWaitsToBeConnectedUnlessItIsFirstLost() {
    Manoeuvre on = Manoeuvre.generatorOn().at(2);
    Run late = new Run(PLAIN.plus(on), 7, 0, 0.0);
    assertThat(late.at(7, 2).torque).isZero();
    assertThat(late.at(7, STEP).torque).isPositive();
    Run outage = new Run(PLAIN.plus(Manoeuvre.generatorOff().at(1)).plus(on), 7, 0, 0.0);
    assertThat(outage.at(7, 1).torque).isPositive();
    assertThat(outage.at(7, 1).torque).isZero();
    assertThat(outage.at(7, 1).torque).isPositive();
  }

  @Test
  void nothingThatIsDueAtTimeZeroActsBeforeIt() {
    Run run =
        new Run(
            PLAIN
                .plus(Manoeuvre.generatorOn().at(0))
                .plus(Manoeuvre.spoilers(0).above(5))
                .plus(Manoeuvre.pitchTo(1, 1).at(0)),
            7,
            0,
            0.0);
    run.count = -100;
    assertThat(run.at(7, 1).last).isEqualTo(new Run(PLAIN, 7, 0, 0.0).at(7, 1).last);
    assertThat(run.at(7, STEP).last.spoilers()).isOne();
    assertThat(run.pitch()).isCloseTo(STEP, ROUNDING);
  }
}
