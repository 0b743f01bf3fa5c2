package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.core.check.Doubt;
import io.github.bladedyn.core.check.Plausibility;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The drivetrain and the teeter of an OpenFAST deck. */
class DeckHubTest {
  @TempDir Path folder;
  private DeckFolder deck;

  @BeforeEach
  void write() throws IOException {
    deck =
        DeckFolder.small(folder)
            .set("GenDOF=True")
            .add("HubMass=1000 HubCM=0.5 UndSling=0.2 HubIner=390 GenIner=20 GBRatio=-40")
            .add("GBoxEff=96 DrTrDOF=True DTTorSpr=5e7 DTTorDmp=1e5 TeetDefl=0 TeetMod=1")
            .add("TeetDmpP=1 TeetDmp=4e4 TeetCDmp=30 TeetSStP=3 TeetHStP=5 TeetSSSp=1e6")
            .add("TeetHSSp=9e6");
  }

  private Support support() {
    return deck.read().support();
  }

  @Test
  void threeBladesHaveADrivelineAndNeverTeeter() throws IOException {
    deck.set("TeetDOF=True");

    assertThat(support().driveline())
        .contains(
            Driveline.none()
                .withHubInertia(390)
                .withGeneratorInertia(20)
                .withFreeGenerator(true)
                .withGearbox(40, 0.96)
                .withShaft(5e7, 1e5));
    assertThat(support().teeter()).isEmpty();
    assertThat(deck.read().warnings()).noneMatch(text -> text.matches(".*(Teet|DrTrDOF).*"));
    assertThat(
            deck.set("DrTrDOF=False").read().support().driveline().orElseThrow().shaftStiffness())
        .isEmpty();
  }

  @Test
  void theTeeterHasItsDampersAndStopsOnlyWithTheStandardModel() throws IOException {
    deck.set("NumBl=2 TeetDOF=True Delta3=30");
    Teeter read = support().teeter().orElseThrow();
    Teeter free =
        Teeter.free()
            .withDelta3(30 * DEGREE)
            .withUndersling(0.2)
            .withHub(1000, 0.5, read.hubInertia());

    assertThat(read)
        .isEqualTo(
            free.withDamper(4e4, DEGREE)
                .withFriction(30)
                .plus(new Teeter.Stop(3 * DEGREE, 1e6))
                .plus(new Teeter.Stop(5 * DEGREE, 9e6)));
    assertThat(deck.set("TeetMod=0").read().support().teeter()).contains(free);
    assertThat(deck.set("TeetMod=2").read().support().teeter()).contains(free);
  }

  @Test
  void theOneFileOfFastVersion7GivesTheSame() throws IOException {
    deck.set("NumBl=2 TeetDOF=True BlPitch(2)=1").add("ADFile=\"ad.dat\" PCMode=0");
    BladeDescription old = BladeFiles.read(deck.file("ed.dat"));

    assertThat(old.support().teeter()).isPresent().isEqualTo(support().teeter());
    // Version 7 always has a control, which says how its generator turns.
    assertThat(old.support().driveline())
        .isPresent()
        .isEqualTo(support().driveline().map(line -> line.withFreeGenerator(false)));
    assertThat(old.variants()).isEqualTo(Map.of(2, BladeVariant.none().withPitchOffset(DEGREE)));
  }

  /** The hub's mass, 0.3 m from the pin, has 90 kg·m² about it. */
  @Test
  void theHubInertiaOfTwoBladesIsAboutThePinUnlessThatHasAKeyOfItsOwn() throws IOException {
    deck.set("NumBl=2 TeetDOF=True Delta3=30");

    assertThat(support().teeter().orElseThrow().hubInertia()).isCloseTo(300, within(1e-9));
    assertThat(support().driveline().orElseThrow().hubInertia()).isCloseTo(400, within(1e-9));

    deck.add("HubIner_Teeter=190");

    assertThat(support().teeter().orElseThrow().hubInertia()).isCloseTo(100, within(1e-9));
    assertThat(support().driveline().orElseThrow().hubInertia()).isEqualTo(390);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hawc2", "windio"})
  void anExportOfTheBladeNamesWhatItLeavesOut(String format) throws IOException {
    deck.set("NumBl=2 TeetDOF=True");

    assertThat(deck.run("export", "--to", format, "-o", deck.file("export.txt")).err())
        .contains("without the drivetrain or the teeter");
  }

  @ParameterizedTest
  @CsvSource({
    "GenIner=20, ",
    "GenIner=32000, generator_inertia",
    "UndSling=20, undersling",
    "GBoxEff=9.6, efficiency"
  })
  void aLikelySlipIsDoubted(String change, String field) throws IOException {
    BladeDescription read = deck.set("NumBl=2 TeetDOF=True " + change).read();

    assertThat(Plausibility.of(read, read.table().orElseThrow()))
        .extracting(Doubt::field)
        .containsExactlyElementsOf(Stream.ofNullable(field).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TeetMod=2|TeetMod = 2|no spring, damper or stop",
        "TeetDefl=2|TeetDefl = 2|starts in its periodic motion",
        "TeetDOF=False TeetDefl=2|TeetDefl = 2|held square",
        "GenDOF=False|DrTrDOF = True|in other runs it is rigid",
        "HubIner=50|HubIner = 50|90 kg·m² is used",
        "GenIner=-1|GenIner|the drivetrain has a fault",
        "GBoxEff=0.96|GBoxEff|percentage",
        "GBRatio=0|GBRatio|must not be 0",
        "DTTorSpr=0|DTTorSpr|the shaft is rigid",
        "TeetSSSp=stiff|TeetSSSp|the hub is rigid",
        "Delta3=88|Delta3|the hub is rigid"
      })
  void whatIsLeftOutIsNamedAndTheDeckStillOpens(String changes, String key, String effect)
      throws IOException {
    deck.set("NumBl=2 TeetDOF=True " + changes);

    assertThat(deck.read().warnings(Set.of(Topic.MOTION, Topic.AIR_LOADS)))
        .anyMatch(text -> text.contains(key) && text.contains(effect) && text.contains("ed.dat"));
    assertThat(deck.run("modes").err()).isEmpty();
  }
}
