package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.MadeUpDecks.DISCON;
import static io.github.bladedyn.io.MadeUpDecks.DRIVE;
import static io.github.bladedyn.io.MadeUpDecks.INDUCTION;
import static io.github.bladedyn.io.MadeUpDecks.ROSCO;
import static io.github.bladedyn.io.MadeUpDecks.ROTOR;
import static io.github.bladedyn.io.MadeUpDecks.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in controller from a made-up DISCON.IN, alone or through its deck. */
class RoscoControllerTest {
  private static final double EXACTLY = 1e-7;
  private static final String GAINS =
      " VS_ControlMode=0 F_LPFType=1 F_LPFCornerFreq=2 F_LPFDamping=0.7 PC_GS_n=2"
          + " PC_GS_angles=0.1/0.3 PC_GS_KP=-0.02/-0.01 PC_GS_KI=-0.004/-0.002 PC_MaxPit=1.5"
          + " PC_MaxRat=0.1 PC_MinRat=-0.1 PC_Switch=0.02 VS_MaxRat=700 VS_KP=-60 VS_KI=-8 ";

  @TempDir Path folder;

  private Path discon(String changes) throws IOException {
    return write(folder, "DISCON.IN", "  ! ", DISCON + GAINS + changes).path();
  }

  private BaselineController read(String changes) throws IOException {
    return ControllerFiles.read(discon(changes), ROTOR);
  }

  private BaselineController deck(String servoDyn, String others) throws IOException {
    discon("");
    write(folder, "servo.dat", "  ", servoDyn);
    write(folder, "elasto.dat", "  ", DRIVE + " GBRatio=40");
    String names = "CompServo=1 EDFile=\"elasto.dat\" ServoFile=\"servo.dat\" ";
    return ControllerFiles.read(write(folder, "main.fst", "  ", names + others).path(), ROTOR);
  }

  @Test
  void itsConstantsChangeSignAndAreBroughtToTheRotor() throws IOException {
    BaselineController read = read("");

    assertThat(read.torque())
        .isEqualTo(
            TorqueLaw.of(new TorqueLaw.HeldSpeeds(1, 10_000, 3, 150_000, 20_000), 100_000)
                .withGreatestTorque(450_000)
                .withGreatestRate(35_000));
    List<Double> angles = List.of(0.1, 0.3);
    assertThat(read.pitch())
        .contains(
            PitchLaw.scheduled(
                    3,
                    new LookupTable(angles, List.of(1.0, 0.5)),
                    new LookupTable(angles, List.of(0.2, 0.1)))
                .withLeast(0.01)
                .withGreatest(1.5)
                .withGreatestRate(0.1)
                .withSwitchingPitch(0.02));
    assertThat(read.speedFilter()).contains(LowPass.firstOrder(2));
    assertThat(read.actuator()).isEmpty();
    assertThat(read.manoeuvres()).isEmpty();
    assertThat(read.warnings()).isEmpty();
  }

  /** Mode 3 of version 2.9 has its k on the electrical power. */
  @ParameterizedTest
  @CsvSource({
    "VS_ControlMode=1, 0.08, true, false",
    "VS_ControlMode=2, 0.08, false, true",
    "VS_ControlMode=3, 0.08, true, true",
    "VS_ControlMode=1 PRC_Mode=0, 0.08, false, false",
    "VS_ControlMode=2 PRC_Mode=0 VS_ConstPower=1, 0.08, true, true",
    "VS_ControlMode=3 PRC_Mode=0 VS_ConstPower=0, 0.1, false, true",
    "VS_ControlMode=3 PRC_Mode=0 VS_FBP=0, 0.08, false, true"
  })
  void aModeHasTheMeaningOfItsVersion(String mode, double gain, boolean power, boolean tracks)
      throws IOException {
    BaselineController read = read(mode);

    assertNear(
        ((TorqueLaw.HeldSpeeds) read.torque().curve()).gain().at(2), gain * 125_000, EXACTLY);
    assertThat(read.torque().holdsPower()).isEqualTo(power);
    assertNear(read.torque().ratedTorque(), power ? 360_000 / 0.8 / 3 : 100_000, EXACTLY);
    assertThat(read.warnings()).hasSize(tracks ? 1 : 0).allMatch(text -> text.contains("VS_Rgn2K"));
  }

  @Test
  void itsFilterActuatorOffsetsAndLeastPitchAreTaken() throws IOException {
    BaselineController read =
        read(
            "F_LPFType=2 PA_Mode=2 PA_CornerFreq=6 PA_Damping=0.8 PF_Mode=1 PF_Offsets=0/0.02/-0.01"
                + " PS_Mode=1 PS_BldPitchMin_N=2 PS_WindSpeeds=8/12 PS_BldPitchMin=0/0.1");

    assertThat(read.speedFilter()).contains(new LowPass(2, 0.7));
    assertThat(read.actuator()).contains(new LowPass(6, 0.8));
    assertThat(read.pitchOffsets()).containsExactly(0.0, 0.02, -0.01);
    assertThat(read.pitch().orElseThrow().least())
        .isEqualTo(new LookupTable(List.of(8.0, 12.0), List.of(0.01, 0.1)));
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aShutdownGoesThroughItsStages() throws IOException {
    BaselineController read =
        read(
            "SD_Mode=1 SD_EnableTime=1 SD_Time=20 SD_EnableGenSpeed=1 SD_MaxGenSpd=175 SD_Method=1"
                + " SD_EnablePitch=0 SD_Stage_N=2 SD_StageTime=4/6 SD_MaxPitchRate=0.02/0.05");

    assertThat(read.manoeuvres())
        .containsExactly(
            Manoeuvre.pitchTo(1.5, 0.02).at(20).above(3.5),
            Manoeuvre.pitchTo(1.5, 0.05).at(20).above(3.5).after(4),
            Manoeuvre.pitchTo(1.5, 0.1).at(20).above(3.5).after(10));
    assertThat(read.warnings()).singleElement().asString().contains("not ramped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SS_Mode=1",
        "F_NotchType=1",
        "F_GenSpdNotch_N=1",
        "IPC_ControlMode=2",
        "TD_Mode=1",
        "Fl_Mode=2",
        "SU_Mode=1",
        "SD_Mode=1",
        "PF_Mode=2",
        "OL_Mode=1",
        "AWC_Mode=2",
        "Flp_Mode=2",
        "VS_MinTq=100",
        "PC_MinRat=-0.05",
        "PC_ControlMode=0",
        "VS_Misspelt=1"
      })
  void whatTheBuiltInControllerDoesNotDoIsNamed(String change) throws IOException {
    assertThat(read(change).warnings())
        .singleElement()
        .asString()
        .startsWith(change.replace("=", " = ") + " (DISCON.IN, line");
  }

  @Test
  void aFewGainsOfTheWrongSignBecomeZero() throws IOException {
    BaselineController read = read("PC_GS_KP=-0.02/0.001");

    assertThat(read.pitch().orElseThrow().proportional().outputs()).containsExactly(1.0, 0.0);
    assertThat(read.warnings()).singleElement().asString().contains("PC_GS_KP", "taken as 0");
  }

  @ParameterizedTest
  @CsvSource({
    "PC_GS_KP=0.02/0.01, PC_GS_KP, must not be positive",
    "VS_KP=60, VS_KP, must not be positive",
    "PC_GS_KI=-0.004, PC_GS_KI, declares 2",
    "PC_GS_angles=0.3/0.1, PC_GS_angles, row 2",
    "PC_MaxPit=90, PC_MaxPit, 3.14",
    "PC_RefSpd=1173, PC_RefSpd, tip speed",
    "VS_MinOMSpd=200, VS_MinOMSpd, must be",
    "F_LPFType=3, F_LPFType, from 1 to 2",
    "PF_Mode=1 PF_Offsets=0/0.1, PF_Offsets, 3 blades",
    "PRC_Mode=0 VS_ControlMode=1 VS_FBP=1, VS_FBP, fixed pitch"
  })
  void aFaultNamesItsLineAndCause(String change, String field, String cause) {
    assertThatThrownBy(() -> read(change))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll("DISCON.IN, line", field, cause);
  }

  @Test
  void anotherGearboxIsNamed() throws IOException {
    BladeDescription geared =
        ROTOR.withSupport(Support.none().withDriveline(Driveline.none().withGearbox(40, 1)));

    assertThat(ControllerFiles.read(discon(""), geared).warnings())
        .singleElement()
        .asString()
        .contains("WE_GearboxRatio = 50", "is 40");
  }

  @Test
  void aDeckGivesItsOwnGearRatioAndItsEvents() throws IOException {
    BaselineController read = deck(ROSCO + " TimGenOf=30 TPCOn=5", "");

    assertThat(read.pitch().orElseThrow().speed()).isEqualTo(150 / 40.0);
    assertThat(read.manoeuvres()).containsExactly(Manoeuvre.generatorOff().at(30));
    assertThat(read.warnings()).singleElement().asString().startsWith("TPCOn = 5");
    assertThat(deck(ROSCO + " PCMode=0", "").pitch()).isEmpty();
    assertThat(deck(INDUCTION, "").torque().curve()).isInstanceOf(TorqueLaw.Slip.class);
  }

  @ParameterizedTest
  @CsvSource({
    ROSCO + ", CompServo=0, CompServo, no controller",
    ROSCO + " DLL_InFile=\"absent.in\", CompServo=1, DLL_InFile, missing file",
    ROSCO + " PCMode=3, CompServo=1, PCMode, outside code",
    "PCMode=0 VSContrl=4, CompServo=1, VSContrl, outside code"
  })
  void aDeckThatHoldsNoControllerSaysWhatIsMissing(
      String servoDyn, String main, String field, String cause) {
    assertThatThrownBy(() -> deck(servoDyn, main))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll(", line", field, cause);
  }

  @Test
  void otherFilesAreToldWhatWouldServe() throws IOException {
    Path servoDyn = write(folder, "servo.dat", "  ", INDUCTION).path();

    assertThatThrownBy(() -> ControllerFiles.read(servoDyn, ROTOR))
        .hasMessageContaining("Give the .fst");
    assertThatThrownBy(
            () -> ControllerFiles.read(Fixtures.resource("version-1-table.csv", folder), ROTOR))
        .hasMessageContainingAll("not a controller", "DISCON.IN");
    assertThatThrownBy(() -> ControllerFiles.read(Fixtures.example("bir-b2.yaml"), ROTOR))
        .hasMessageContaining("controller: is missing");
  }

  @Test
  void aTurbinesYamlGivesItsController() throws IOException {
    BaselineController own = read("");
    Path file = folder.resolve("turbine.yaml");
    BladeFiles.writeYaml(BladeDescription.of(Fixtures.classical()).withController(own), file);

    assertNear(ControllerFiles.read(file, ROTOR).torque().ratedTorque(), 100_000, EXACTLY);
  }
}
