package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.MadeUpDecks.DISCON;
import static io.github.bladedyn.io.MadeUpDecks.DRIVE;
import static io.github.bladedyn.io.MadeUpDecks.INDUCTION;
import static io.github.bladedyn.io.MadeUpDecks.ROSCO;
import static io.github.bladedyn.io.MadeUpDecks.SIMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.io.internal.servodyn.ServoDynReader;
import io.github.bladedyn.io.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steady control of made-up decks. Their settings are written as "Name=value". */
class ServoDynTest {
  private static final double EXACTLY = 1e-9;
  @TempDir Path folder;
  private BladeDescription rotor = MadeUpDecks.ROTOR;

  private BladeDescription deck(String servoDyn, String elastoDyn) throws IOException {
    return ServoDynReader.addTo(
        rotor,
        MadeUpDecks.write(folder, "servo.dat", "  ", servoDyn),
        MadeUpDecks.write(folder, "elasto.dat", "  ", DRIVE + " " + elastoDyn));
  }

  private BladeDescription rosco(String changes) throws IOException {
    MadeUpDecks.write(folder, "DISCON.IN", "  ! ", DISCON + " " + changes);
    return deck(ROSCO, "");
  }

  private static Control control(BladeDescription read) {
    assertThat(read.unreadControl()).isEmpty();
    return read.control().orElseThrow();
  }

  private static List<String> warnings(BladeDescription read, Topic topic) {
    return read.warnings(Set.of(topic));
  }

  @Test
  void roscosSpeedsAndTorquesAreBroughtToTheRotor() throws IOException {
    BladeDescription read = rosco("");
    Control control = control(read);
    assertThat(List.of(control.leastSpeed(), control.greatestSpeed())).containsExactly(1.0, 3.0);
    assertNear(control.tipSpeedRatio().orElseThrow(), 7 * 20 / 21.0, EXACTLY);
    assertNear(control.drivetrain().efficiency(), 0.96 * 0.9, EXACTLY);
    assertThat(control.pitch()).isEqualTo(0.01);
    assertNear(PowerCurve.of(read).at(18).torque(), 2000 * 50 / 0.96, 1e-4);
    assertThat(PowerCurve.of(read).pointAt(18).rotorSpeed()).isEqualTo(3);
    assertThat(warnings(read, Topic.CONTROL)).isEmpty();
    assertThat(warnings(read, Topic.MOTION)).isEmpty();
    assertThat(read.controller()).isEmpty();
  }

  /** The generator's k is 0 where a ratio is held. Its rated torque is at 150 rad/s. */
  @ParameterizedTest
  @CsvSource({
    "VS_ControlMode=0, 0.08, 2000",
    "VS_ControlMode=1, 0.08, 3000",
    "VS_ControlMode=2, 0, 2000",
    "VS_ControlMode=3, 0, 3000",
    "VS_ControlMode=3 VS_MaxTq=2500, 0, 2500",
    "VS_ControlMode=1 PRC_Mode=0, 0.08, 2000",
    "VS_ControlMode=2 PRC_Mode=0 VS_ConstPower=1, 0, 3000",
    "VS_ControlMode=3 PRC_Mode=0 VS_ConstPower=0, 0.0888888889, 2000",
    "VS_ControlMode=3 PRC_Mode=0 VS_FBP=0, 0.0711111111, 2000",
    "VS_ControlMode=4 PRC_Mode=0 VS_FBP=0, 0.08, 2000"
  })
  void aModeHasTheMeaningOfItsVersion(String changes, double gain, double torque)
      throws IOException {
    Control control = control(rosco(changes));
    assertThat(control.tipSpeedRatio().isPresent()).isEqualTo(gain == 0);
    if (gain > 0) {
      assertNear(control.torqueGain().orElseThrow(), gain * 50 * 50 * 50 / 0.96, 1e-6);
    }
    assertNear(control.ratedPower().orElseThrow(), torque * 150 * 0.9, EXACTLY);
  }

  @Test
  void theTableOfLeastPitchKeepsAboveTheFinePitch() throws IOException {
    assertThat(
            control(
                    rosco(
                        "PS_Mode=1 PS_BldPitchMin_N=4 PS_WindSpeeds=3/8/8/12"
                            + " PS_BldPitchMin=0.06/-0.02/-0.02/1.0D-1"))
                .pitchTable())
        .contains(new LookupTable(List.of(3.0, 8.0, 12.0), List.of(0.06, 0.01, 0.1)));
  }

  @ParameterizedTest
  @CsvSource({
    "VS_RefSpd=140, CONTROL",
    "VS_RefSpd=149.9, DETAIL",
    "OL_Mode=1, CONTROL",
    "PC_MaxPit=0.3, CONTROL",
    "VS_Misspelt=1, CONTROL",
    "Flp_Mode=2, AIR_LOADS",
    "IPC_ControlMode=1, DETAIL"
  })
  void whatIsNotFollowedIsNamed(String change, Topic topic) throws IOException {
    assertThat(warnings(rosco(change), topic))
        .singleElement()
        .asString()
        .startsWith(change.replace("=", " = ") + " (DISCON.IN, line");
  }

  @ParameterizedTest
  @CsvSource({
    "PC_ControlMode=0, PC_ControlMode = 0",
    "PRC_Mode=1, PRC_Mode = 1",
    "PRC_Mode=0 VS_FBP=2, VS_FBP = 2",
    "PRC_Mode=0 VS_ControlMode=0, freewheel",
    "VS_ControlMode=7, no mode",
    "PC_RefSpd=1173, tip speed"
  })
  void aRoscoThatHasNoScheduleIsNotGuessedAt(String change, String cause) throws IOException {
    assertThat(rosco(change).unreadControl().orElseThrow()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "PC_RefSpd=15O, PC_RefSpd, not a number",
    "'PC_RefSpd=150,5', PC_RefSpd, one number",
    "VS_MinOMSpd=200, VS_MinOMSpd, at most the greatest",
    "PS_Mode=1 PS_BldPitchMin_N=3 PS_WindSpeeds=3/8 PS_BldPitchMin=0/0, PS_WindSpeeds, declares 3",
    "PS_Mode=1 PS_BldPitchMin_N=2 PS_WindSpeeds=8/3 PS_BldPitchMin=0/0, PS_WindSpeeds, row 2"
  })
  void aFaultNamesItsLineAndCause(String change, String field, String cause) throws IOException {
    assertThatThrownBy(() -> rosco(change))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll("DISCON.IN, line", field, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "PCMode=5 VSContrl=5, no DLL_InFile",
    ROSCO + ", missing file",
    ROSCO + " DLL_InFile=\"elasto.dat\", other than ROSCO",
    "PCMode=4 VSContrl=4, PCMode = 4",
    SIMPLE + " PCMode=3, PCMode = 3",
    "PCMode=0 VSContrl=3, VSContrl = 3",
    INDUCTION + " GenModel=3, GenModel = 3",
    INDUCTION + " SIG_SlPc=9999.9, SIG_SlPc",
    INDUCTION + " TimGenOn=9999.9, freewheels",
    SIMPLE + " VS_RtGnSp=9999.9E-9, tip speed"
  })
  void aStartingSpeedIsNotAControl(String servoDyn, String cause) throws IOException {
    BladeDescription read = deck(servoDyn, "");
    assertThat(warnings(read, Topic.CONTROL)).singleElement().asString().contains(cause);
    assertThatThrownBy(() -> PowerCurve.of(read))
        .hasMessageContainingAll("control: is required", cause);
  }

  @Test
  void aControllersFileIsSoughtBesideServoDyns() throws IOException {
    Control expected = control(rosco(""));
    BladeDescription read = deck(ROSCO + " DLL_InFile=\"C:\\runs\\DISCON.IN\"", "");
    assertThat(control(read)).isEqualTo(expected);
    assertThat(warnings(read, Topic.CONTROL)).singleElement().asString().contains("beside");
  }

  private static double generatorTorque(Control control, double rpm) {
    return control.torqueTable().orElseThrow().at(rpm * RPM / 50) * 0.96 / 50;
  }

  @Test
  void theSimpleLawHasItsRegions() throws IOException {
    Control control = control(deck(SIMPLE, ""));
    assertThat(control.pitch()).isEqualTo(2 * DEGREE);
    assertThat(control.ratedPower()).isEmpty();
    assertNear(control.greatestSpeed(), 30 * RPM, EXACTLY);
    assertNear(generatorTorque(control, 900), 0.001 * 900 * 900, 0.1);
    assertNear(generatorTorque(control, 1450), 0.001 * 1450 * 1450, 0.1);
    assertNear(generatorTorque(control, 1480), 3000 * (1480 - 1500 / 1.1) / (1500 / 11.0), EXACTLY);
    assertNear(generatorTorque(control(deck(SIMPLE + " VS_SlPc=1E-5", "")), 1499), 2247, 0.1);
  }

  @Test
  void anInductionGeneratorSlipsUpToPullOut() throws IOException {
    Control control = control(deck(INDUCTION, ""));
    assertNear(control.leastSpeed(), 30 * RPM, EXACTLY);
    assertNear(control.greatestSpeed(), 31.5 * RPM, EXACTLY);
    assertNear(generatorTorque(control, 1530), 2000, EXACTLY);
  }

  /** With no stator resistance or leakage, the torque is Kloss's, and the rotor loses s·Q·Ωs. */
  @Test
  void aTheveninGeneratorFollowsItsCircuit() throws IOException {
    String circuit =
        "PCMode=0 VSContrl=0 GenModel=2 GenEff=50 TEC_Freq=50 TEC_NPol=4 TEC_SRes=1e-12"
            + " TEC_SLR=1e-12 TEC_RRes=0.01 TEC_RLR=0.05 TEC_VLL=690 TEC_MR=3";
    BladeDescription read = deck(circuit, "");
    double pullOut = 690 * 690 / (2 * 0.05 * 1500 * RPM);
    double ofPullOutSlip = 0.01 / 0.2;
    assertNear(
        generatorTorque(control(read), 1515),
        2 * pullOut / (ofPullOutSlip + 1 / ofPullOutSlip),
        0.01);
    double slip = 300 * Math.PI * 400 * 0.01 / (690 * 690);
    assertNear(control(read).drivetrain().efficiency(), 0.96 / (1 + slip), 0.01);
    assertThat(warnings(read, Topic.CONTROL)).singleElement().asString().contains("copper losses");
    BladeDescription unreal = deck(circuit + " TEC_SRes=0.05 TEC_MR=0.005", "");
    assertThat(control(unreal).drivetrain().efficiency()).isEqualTo(0.96);
    assertThat(warnings(unreal, Topic.CONTROL)).singleElement().asString().contains("left out");
  }

  @Test
  void aHeldSpeedKeepsTheEfficiencies() throws IOException {
    BladeDescription read = deck(ROSCO, "GenDOF=False");
    assertThat(control(read).leastSpeed()).isEqualTo(5 * RPM);
    assertThat(control(read).greatestSpeed()).isEqualTo(5 * RPM);
    assertNear(control(read).drivetrain().efficiency(), 0.96 * 0.9, EXACTLY);
    assertThat(read.warnings()).singleElement().asString().startsWith("PCMode = 5");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2, " + ROSCO + ", GenDOF=False RotSpeed=0",
    "0, 2, " + INDUCTION + " HSSBrMode=1 THSSBrDp=0, RotSpeed=0",
    "0, 90, " + ROSCO + " TimGenOn=9999.9, RotSpeed=0",
    "1, 90, " + ROSCO + " GenTiStr=False SpdGenOn=99999, RotSpeed=1",
    "1, 85, " + ROSCO + " PCMode=0, RotSpeed=1"
  })
  void aParkedDeckHasNoControl(double rpm, double pitch, String servoDyn, String elastoDyn)
      throws IOException {
    rotor = rotor.atRotorSpeed(rpm * RPM).atPitch(pitch * DEGREE);
    BladeDescription read = deck(servoDyn, elastoDyn);
    assertThat(read.control()).isEmpty();
    assertThat(read.unreadControl()).isEmpty();
    assertThat(warnings(read, Topic.CONTROL)).isEmpty();
  }

  @Test
  void bladesWithNoControllerGoToTheirNeutralPitch() throws IOException {
    BladeDescription read = deck(INDUCTION + " PitNeut(1)=5 PitNeut(2)=5 PitNeut(3)=6", "");
    assertThat(control(read).pitch()).isEqualTo(read.pitch()).isEqualTo(5 * DEGREE);
  }

  @Test
  void onlyAFreeNacelleTakesTheYawDamper() throws IOException {
    assertThat(deck(INDUCTION + " YawSpr=0 YawDamp=400", "").support().yawDamping()).isEqualTo(400);
    assertThat(deck(INDUCTION + " YawSpr=9 YawDamp=400", "").support().yawDamping()).isZero();
  }

  @Test
  void fastV7HasItAllInOneFile() throws IOException {
    TextFile main = MadeUpDecks.write(folder, "main.fst", "  ", SIMPLE + " " + DRIVE);
    assertThat(ServoDynReader.addTo(rotor, main, main).control())
        .contains(control(deck(SIMPLE, "")));
    assertThat(ServoDynReader.audits(main, main)).isEmpty();
  }
}
