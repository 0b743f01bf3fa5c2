package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up deck with an induction generator, whose rotor is synchronous at 30 rpm. */
class DeckEventsTest {
  @TempDir Path folder;

  private DeckFolder deck(String events, String changes) throws IOException {
    DeckFolder deck =
        DeckFolder.small(folder).add("GBRatio=50 GBoxEff=100 HubIner=3000 GenIner=20");
    String generator =
        "PCMode=0 VSContrl=0 GenModel=1 GenEff=100 SIG_SySp=1500 SIG_SlPc=2 SIG_RtTq=3000"
            + " SIG_PORt=3 ";
    deck.write(
        "servo.dat",
        "------- ServoDyn\nsmall\n"
            + (generator + events).replaceAll("(\\S+)=(\\S+) *", "$2 $1\n"));
    return deck.set("CompServo=1 GenDOF=True " + changes);
  }

  private static double[] rpm(DeckFolder deck, Object... options) {
    Run run =
        deck.run(
            "simulate",
            Stream.concat(Stream.of("--duration", 20, "--interval", 1), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.numbers("rpm");
  }

  @Test
  void aRotorIsMotoredUpFromRestAndBrakedToAStop() throws IOException {
    double[] rpm =
        rpm(
            deck(
                "TimGenOn=2 TimGenOf=12 HSSBrMode=1 THSSBrDp=12 HSSBrDT=0.5 HSSBrTqF=9000",
                "RotSpeed=0"));

    assertThat(rpm[0]).isZero();
    assertThat(rpm[2]).isBetween(0.0, 2.0);
    assertThat(rpm[11]).isBetween(30.0, 30.6);
    assertThat(rpm[20]).isCloseTo(0, within(0.01));
  }

  @Test
  void onlyARotorWhoseGeneratorIsOffStartsAtItsGivenSpeed() throws IOException {
    assertThat(rpm(deck("TimGenOn=5", "RotSpeed=12"))[0]).isCloseTo(12, within(1e-6));
    assertThat(rpm(deck("TimGenOn=0", "RotSpeed=12"))[0]).isBetween(30.0, 30.6);
  }

  @Test
  void aFeatheredRotorIdlesUnlessItIsGivenNoController() throws IOException {
    DeckFolder deck =
        deck("TimGenOn=9999.9", "RotSpeed=0 BlPitch(1)=70 BlPitch(2)=70 BlPitch(3)=70");

    assertThat(rpm(deck)[20]).isBetween(0.1, 5.0);
    Run held = deck.run("simulate", "--duration", 2, "--controller", "none");
    assertThat(held.numbers("azimuth_deg")).containsOnly(0);
    assertThat(held.err()).contains("free to idle");
  }
}
