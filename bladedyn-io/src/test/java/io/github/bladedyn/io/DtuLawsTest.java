package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in controller from a made-up block of the DTU Wind Energy controller. */
class DtuLawsTest {
  private static final double EXACTLY = 1e-7;
  private static final String CONSTANTS =
      "1=270 2=1 3=3 4=1.08e5 5=1 6=85 7=5 8=0.5 9=0.7 11=9000 12=9e4 13=1.8e4 15=1 16=1 17=0.3"
          + " 19=1e-6 20=2e-6 21=10 22=400 33=2 34=2 ";

  @TempDir Path folder;

  private static String library(String name, String constants) {
    Map<String, String> values = new LinkedHashMap<>();
    Stream.of(constants.strip().split(" "))
        .map(one -> one.split("="))
        .forEach(one -> values.put(one[0], one[1]));
    StringBuilder text =
        new StringBuilder("begin type2_dll;\ndll_subroutine_init " + name + ";\nbegin init;\n");
    values.forEach((number, value) -> text.append("constant " + number + " " + value + ";\n"));
    return text + "end init;\nend type2_dll;\n";
  }

  private BaselineController read(String name, String changes) throws IOException {
    Path htc =
        Files.writeString(
            folder.resolve("main.htc"),
            "begin new_htc_structure;\nend new_htc_structure;\nbegin dll;\n"
                + library(name, CONSTANTS + changes)
                + library("init_servo_with_limits", "2=1 3=0.8")
                + "end dll;\nexit;\n");
    return ControllerFiles.read(
        htc,
        MadeUpDecks.ROTOR.withControl(
            Control.fixedSpeed(3).withDrivetrain(new Drivetrain(0.9, 0))));
  }

  @Test
  void itsTorquesAreElectricalAndItsFrequenciesAreInHertz() throws IOException {
    BaselineController read = read("init_regulation", "");

    TorqueLaw.HeldSpeeds curve = (TorqueLaw.HeldSpeeds) read.torque().curve();
    assertNear(read.torque().ratedTorque(), 1e5, EXACTLY);
    assertNear(read.torque().greatestTorque(), 1.2e5, EXACTLY);
    assertNear(curve.gain().at(2), 1e4, EXACTLY);
    assertNear(curve.proportional(), 1e5, EXACTLY);
    assertNear(curve.integral(), 2e4, EXACTLY);
    assertThat(read.torque().holdsPower()).isTrue();
    assertThat(read.speedFilter()).contains(new LowPass(Math.PI, 0.7));
    assertThat(read.actuator()).contains(new LowPass(2 * Math.PI, 0.8));

    PitchLaw pitch = read.pitch().orElseThrow();
    assertNear(pitch.proportional().at(20 * DEGREE), 1 / 4.0, EXACTLY);
    assertNear(pitch.integral().at(20 * DEGREE), 0.3 / 4, EXACTLY);
    assertNear(pitch.least().at(8), DEGREE, EXACTLY);
    assertNear(pitch.greatestRate(), 5 * DEGREE, EXACTLY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"15=0", "15=2"})
  void atAConstantTorqueThePowersErrorAddsToTheGains(String mode) throws IOException {
    BaselineController read = read("init_regulation_advanced", mode + " 22=0");

    assertThat(read.torque().holdsPower()).isFalse();
    assertNear(read.pitch().orElseThrow().integral().at(10 * DEGREE), (0.3 + 0.18) / 2, EXACTLY);
  }

  @Test
  void anotherControllerOrLawIsRefused() {
    assertThatThrownBy(() -> read("init_other", "")).hasMessageContaining("none is the DTU");
    assertThatThrownBy(() -> read("init_regulation", "11=0 47=40 49=7"))
        .hasMessageContainingAll("constant 11", "tip-speed ratio");
  }
}
