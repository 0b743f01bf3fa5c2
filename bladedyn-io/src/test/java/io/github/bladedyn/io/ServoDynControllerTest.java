package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.MadeUpDecks.DRIVE;
import static io.github.bladedyn.io.MadeUpDecks.INDUCTION;
import static io.github.bladedyn.io.MadeUpDecks.ROSCO;
import static io.github.bladedyn.io.MadeUpDecks.SIMPLE;
import static io.github.bladedyn.io.MadeUpDecks.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.io.internal.servodyn.ServoDriveline;
import io.github.bladedyn.io.internal.servodyn.ServoDynReader;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.Driveline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What ServoDyn's own controllers demand, against the formulas of ServoDyn.f90. */
class ServoDynControllerTest {
  private static final double STEP = 0.01;
  private static final double EXACTLY = 1e-7;

  @TempDir Path folder;

  private BladeDescription rotor = MadeUpDecks.ROTOR;

  private BladeDescription deck(String servoDyn, String elastoDyn) throws IOException {
    TextFile servo = write(folder, "servo.dat", "  ", servoDyn);
    TextFile elasto = write(folder, "elasto.dat", "  ", DRIVE + " " + elastoDyn);
    return ServoDynReader.addTo(ServoDriveline.addTo(rotor, servo, elasto), servo, elasto);
  }

  private BaselineController controller(String servoDyn) throws IOException {
    return deck(servoDyn, "").controller().orElseThrow();
  }

  /** The demands of a run's last step, with the generator's rpm as a function of time. */
  private static Demands at(BaselineController controller, double end, DoubleUnaryOperator rpm) {
    List<Double> pitches = Collections.nCopies(3, 2 * DEGREE);
    Controller.Running running = controller.start(measured(0, rpm, pitches));
    Demands demands = running.step(measured(0, rpm, pitches));
    for (int i = 1; i <= Math.round(end / STEP); i++) {
      demands = running.step(measured(i * STEP, rpm, demands.pitches()));
    }
    return demands;
  }

  private static Measurements measured(double time, DoubleUnaryOperator rpm, List<Double> pitches) {
    return Measurements.at(
            time,
            STEP,
            pitches.stream().map(pitch -> new Measurements.OfBlade(pitch, 0, 0)).toList())
        .gearRatio(50)
        .rotor(rpm.applyAsDouble(time) * RPM / 50, 0, 0)
        .generator(rpm.applyAsDouble(time) * RPM, 0, 0)
        .build();
  }

  private static double torque(BaselineController controller, double time, double rpm) {
    return at(controller, time, any -> rpm).torque();
  }

  @ParameterizedTest
  @CsvSource({"0, -5000", "1400, -5000", "1485, -1000", "1530, 2000", "1575, 5000", "2500, 5000"})
  void anInductionGeneratorMotorsAndStaysLevelBeyondPullOut(double rpm, double torque)
      throws IOException {
    assertNear(torque(controller(INDUCTION), 0, rpm), torque, EXACTLY);
  }

  @ParameterizedTest
  @CsvSource({"900, 810", "1450, 2102.5", "1480, 2560", "1500, 3000", "2000, 3000"})
  void theSimpleLawKeepsItsRatedTorqueAboveItsRatedSpeed(double rpm, double torque)
      throws IOException {
    assertNear(torque(controller(SIMPLE), 0, rpm), torque, 0.1);
  }

  /** The circuit is solved whole here, with no equivalent source: Q = 3·I²·Rr / (s·Ωs). */
  @ParameterizedTest
  @ValueSource(doubles = {-100, 0, 700, 1300, 1490, 1501, 1515, 1700, 2900})
  void aTheveninGeneratorHasItsCircuitsTorqueAtAnySpeed(double rpm) throws IOException {
    BladeDescription read =
        deck(
            "PCMode=0 VSContrl=0 GenModel=2 GenEff=50 TEC_Freq=50 TEC_NPol=4 TEC_SRes=0.008"
                + " TEC_SLR=0.04 TEC_RRes=0.01 TEC_RLR=0.05 TEC_VLL=690 TEC_MR=3",
            "");
    double slip = 1 - rpm / 1500;
    Complex stator = new Complex(0.008, 0.04);
    Complex turning = new Complex(0.01 / slip, 0.05);
    Complex share = Complex.ONE.add(stator.divide(new Complex(0, 3)));
    double current = 690 / Math.sqrt(3) / stator.add(turning.multiply(share)).norm();

    assertNear(
        torque(read.controller().orElseThrow(), 0, rpm),
        -3 * current * current * 0.01 / slip / (1500 * RPM),
        0.2);
    Drivetrain own = read.support().driveline().orElseThrow().generatorLosses();
    assertThat(new Drivetrain(0.96 * own.efficiency(), own.fixedLoss()))
        .isEqualTo(read.control().orElseThrow().drivetrain());
  }

  @ParameterizedTest
  @CsvSource({
    "TimGenOn=1 TimGenOf=2, 0.99, 0",
    "TimGenOn=1 TimGenOf=2, 1, 2000",
    "TimGenOn=1 TimGenOf=2, 2, 0",
    "TimGenOn=2 TimGenOf=1, 0.5, 0",
    "TimGenOn=2 TimGenOf=1, 3, 0",
    "TimGenOn=0 TimGenOf=0, 1, 0",
    "TimGenOn=9999.9 SIG_SlPc=9999.9, 1, 0",
    "GenTiStp=False TimGenOf=1, 2, 2000",
    "GenTiStr=False TimGenOn=5 SpdGenOn=1520, 0, 2000",
    "GenTiStr=False TimGenOn=0 SpdGenOn=1540, 1, 0"
  })
  void theGeneratorStartsAndStopsAsItsSwitchesSay(String events, double time, double torque)
      throws IOException {
    assertThat(torque(controller(INDUCTION + " " + events), time, 1530))
        .isCloseTo(torque, within(EXACTLY));
  }

  @Test
  void aGeneratorThatStopsWithoutPowerWaitsForItsStartAndThenStaysOff() throws IOException {
    BaselineController controller =
        controller(INDUCTION + " GenTiStr=False SpdGenOn=1510 GenTiStp=False");
    DoubleUnaryOperator rpm = time -> (int) time % 2 == 0 ? 1400 : 1530;

    assertThat(controller.startsOffLine()).isTrue();
    assertThat(at(controller, 0.5, rpm).torque()).isZero();
    assertNear(at(controller, 1.5, rpm).torque(), 2000, EXACTLY);
    assertThat(at(controller, 2.5, rpm).torque()).isZero();
    assertThat(at(controller, 3.5, rpm).torque()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TimGenOn=0", "GenTiStr=False SpdGenOn=200", "TimGenOf=3"})
  void aGeneratorThatIsOnAtTimeZeroIsNoStartUp(String events) throws IOException {
    assertThat(controller(INDUCTION + " " + events).startsOffLine()).isFalse();
  }

  @Test
  void eachBladeTurnsToItsOwnTruePitch() throws IOException {
    rotor = rotor.withVariant(3, BladeVariant.none().withPitchOffset(DEGREE));
    BaselineController controller =
        controller(
            INDUCTION
                + " TPitManS(1)=9999.9 TPitManS(2)=1 PitManRat(2)=-4 BlPitchF(2)=90"
                + " TPitManS(3)=0.5 PitManRat(3)=10 BlPitchF(3)=-2");

    List<Double> pitches = at(controller, 2 - STEP, time -> 1530).pitches();

    assertNear(pitches.get(0), 2 * DEGREE, EXACTLY);
    assertNear(pitches.get(1), 6 * DEGREE, EXACTLY);
    assertNear(pitches.get(2), -3 * DEGREE, EXACTLY);
  }

  @Test
  void fastV7GivesTheEndOfAManoeuvre() throws IOException {
    TextFile main =
        write(
            folder,
            "main.fst",
            "  ",
            SIMPLE + " " + DRIVE + " NumBl=1 TPitManS(1)=1 TPitManE(1)=5 BlPitchF(1)=42");

    Manoeuvre turn =
        ServoDynReader.addTo(rotor, main, main).controller().orElseThrow().manoeuvres().get(0);

    assertNear(turn.rate(), 10 * DEGREE, EXACTLY);
    assertThat(turn.blade()).isEmpty();
  }

  @Test
  void theBrakeRisesOverItsTime() throws IOException {
    String brake = " THSSBrDp=1 HSSBrDT=2 HSSBrTqF=9999.9";
    BladeDescription read = deck(INDUCTION + brake + " HSSBrMode=1", "");

    assertNear(at(read.controller().orElseThrow(), 1.5 - STEP, t -> 0).brake(), 0.25, EXACTLY);
    assertThat(read.support().driveline().orElseThrow().brakeTorque()).isEqualTo(9999.9);
    assertThat(controller(INDUCTION + brake + " HSSBrMode=0").manoeuvres()).isEmpty();
    assertThat(deck(INDUCTION + brake + " HSSBrMode=3", "").warnings(Set.of(Topic.MOTION)))
        .singleElement()
        .asString()
        .contains("THSSBrDp = 1", "outside code");
  }

  @ParameterizedTest
  @CsvSource({"28116.2, 28116.2", "9999.9, 0", "99999.0, 0"})
  void aDeckWithNoLibraryStillHasItsLossesAndItsBrake(String text, double brake)
      throws IOException {
    BladeDescription read = deck(ROSCO + " HSSBrMode=0 HSSBrTqF=" + text, "");

    assertThat(read.controller()).isEmpty();
    assertThat(read.support().driveline())
        .contains(Driveline.none().withGeneratorLosses(new Drivetrain(0.9, 0)).withBrake(brake));
  }

  @Test
  void eventsDrawOneWarningWhereTheDeckHasNoControllerToRunThem() throws IOException {
    String events =
        " TimGenOn=6 TimGenOf=9999.9 TPitManS(1)=13 PitManRat(1)=2 BlPitchF(1)=9 TPitManS(2)=1e5";

    assertThat(deck(INDUCTION + events, "").warnings(Set.of(Topic.MOTION))).isEmpty();
    assertThat(deck(ROSCO + events, "").warnings(Set.of(Topic.MOTION)))
        .singleElement()
        .asString()
        .contains("TimGenOn = 6", "TPitManS(1) = 13")
        .doesNotContain("TimGenOf", "TPitManS(2)");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2, " + INDUCTION + ", GenDOF=False RotSpeed=0, false",
    "5, 2, " + INDUCTION + ", GenDOF=False, false",
    "0, 90, " + INDUCTION + " HSSBrMode=1 THSSBrDp=0, RotSpeed=0, false",
    "0, 90, " + ROSCO + " TimGenOn=9999.9, RotSpeed=0, false",
    "1, 90, " + ROSCO + " PCMode=0, RotSpeed=1, false",
    "5, 2, " + SIMPLE + " PCMode=3, RotSpeed=5, false",
    "1, 90, " + ROSCO + " PCMode=0 TimGenOn=9999.9, RotSpeed=1, true",
    "0, 2, " + INDUCTION + " TimGenOn=6, RotSpeed=0, true"
  })
  void onlyAFreeRotorWhoseLawsAreAllStatedHasAController(
      double rpm, double pitch, String servoDyn, String elastoDyn, boolean has) throws IOException {
    rotor = rotor.atRotorSpeed(rpm * RPM).atPitch(pitch * DEGREE);

    assertThat(deck(servoDyn, elastoDyn).controller().isPresent()).isEqualTo(has);
  }

  @Test
  void aFaultInAnEventLeavesTheSteadyControl() throws IOException {
    BladeDescription read = deck(INDUCTION + " TPitManS(1)=1 PitManRat(1)=0 BlPitchF(1)=9", "");

    assertThat(read.control()).isEqualTo(deck(INDUCTION, "").control());
    assertThat(read.controller()).isEmpty();
    assertThat(read.warnings(Set.of(Topic.MOTION)))
        .singleElement()
        .asString()
        .contains("servo.dat, line", "PitManRat(1)", "must not be 0");
  }
}
