package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.DEGREE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.section.SectionProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The blades of an OpenFAST deck that differ from its first. */
class DeckBladesTest {
  private static final String UNEQUAL = "the blades are unequal";

  @TempDir Path folder;
  private DeckFolder deck;

  @BeforeEach
  void write() throws IOException {
    deck =
        DeckFolder.small(folder)
            .add("PreCone(2)=0 TipMass(2)=0 TipMass(3)=0 BldFile(3)=\"third.dat\"")
            .replace("ad.dat", "ADBlFile(1)", "ADBlFile(1)\n\"second.dat\" ADBlFile(2)");
    deck.write("third.dat", Files.readString(deck.file("blade.dat")).replace("small", "third"));
    deck.write("second.dat", Files.readString(deck.file("nodes.dat")).replace(" 1.4", " 1.40"));
  }

  @Test
  void filesOfEqualContentMakeNoVariant() {
    assertThat(deck.read().variants()).isEmpty();
    assertThat(deck.run("power", "--wind", 8).err()).doesNotContain("blade");
  }

  @Test
  void eachBladeHasItsPitchConeAndTipMass() throws IOException {
    deck.set("BlPitch(1)=2 BlPitch(2)=2 BlPitch(3)=4 PreCone(2)=-1 TipMass(1)=5 TipMass(3)=5");

    assertThat(deck.read().variants())
        .isEqualTo(
            Map.of(
                2, BladeVariant.none().withCone(-DEGREE).withTipMass(0),
                3, BladeVariant.none().withPitchOffset(2 * DEGREE)));
    assertThat(deck.set("NumBl=2").read().variants()).containsOnlyKeys(2);
  }

  @Test
  void eachBladeHasItsStructureAndPlanform() throws IOException {
    deck.set("TipMass(1)=5 TipMass(2)=5 TipMass(3)=5")
        .replace("third.dat", "1 AdjBlMs", "1.1 AdjBlMs")
        .replace("second.dat", " 1.40", " 1.6");
    Map<Integer, BladeVariant> variants = deck.read().variants();

    assertThat(variants.get(3).structure().orElseThrow().mass())
        .isCloseTo(1.1 * 20 * (120 + 20) / 2 + 5, within(1e-9));
    assertThat(variants.get(3).planform()).isEmpty();
    assertThat(variants.get(2).planform().get(1).chord()).isEqualTo(1.6);
    assertThat(variants.get(2).structure()).isEmpty();
  }

  @Test
  void eachBladeHasItsBeamDynFile() throws IOException {
    SectionProperties section =
        SectionProperties.builder()
            .massPerLength(50)
            .flapStiffness(1e8)
            .edgeStiffness(2e8)
            .torsionStiffness(1e7)
            .axialStiffness(1e9)
            .polarInertia(5)
            .build();
    for (int number = 1; number <= 3; number++) {
      Blade blade =
          Blade.uniform(20, section.toBuilder().massPerLength(number == 3 ? 60 : 50).build());
      BladeFiles.writeBeamDyn(blade, new FiniteElementModalSolver(), 5, deck.file(number + ".bd"));
      deck.replace("small.fst", "EDFile", "EDFile\n" + number + ".bd BDBldFile(" + number + ")");
    }
    Map<Integer, BladeVariant> variants = deck.set("CompElast=2").read().variants();

    assertThat(variants).containsOnlyKeys(3);
    assertThat(variants.get(3).structure().orElseThrow().mass()).isCloseTo(1200, within(1e-6));
  }

  @Test
  void aResultOnTheCommonBladeSaysSoWhereTheOthersWouldDiffer() throws IOException {
    deck.set("BlPitch(2)=5");

    assertThat(deck.run("power", "--wind", 8).err()).contains(UNEQUAL);
    assertThat(deck.run("modes").err()).isEmpty();

    deck.set("TipMass(2)=5");

    assertThat(deck.run("modes").err()).contains(UNEQUAL);
    assertThat(deck.run("sections").err()).contains(UNEQUAL);
    assertThat(export("elastodyn")).contains(UNEQUAL);
    assertThat(export("yaml")).doesNotContain(UNEQUAL);
    assertThat(deck.run("scale", "--diameter", 30).err()).doesNotContain(UNEQUAL);
    assertThat(deck.run("loads", "--wind", 8).err()).doesNotContain(UNEQUAL);
  }

  private String export(String format) {
    Run run = deck.run("export", "--to", format, "-o", deck.file("export." + format));
    assertThat(run.status()).as(run.err()).isZero();
    return run.err();
  }

  @ParameterizedTest
  @CsvSource({
    "5 PCMode;0 TPCOn, 0, the pitch controller",
    "5 PCMode;0 PitNeut(1);3 PitNeut(2), 0, the pitch controller",
    "0 PCMode;1 PitNeut(1);3 PitNeut(2), 2, PitNeut",
    "0 PCMode, 5, ",
    "5 PCMode;9999.9 TPCOn, 5, "
  })
  void aStartingPitchThatServoDynReplacesIsNoOffset(String servo, double offset, String successor)
      throws IOException {
    deck.set("CompServo=1 GenDOF=True BlPitch(2)=5");
    deck.write("servo.dat", "------- ServoDyn\nsmall\n" + servo.replace(';', '\n') + "\n");
    BladeDescription read = deck.read();

    assertThat(read.variants().getOrDefault(2, BladeVariant.none()).pitchOffset())
        .isCloseTo(offset * DEGREE, within(1e-12));
    assertThat(read.warnings())
        .filteredOn(text -> text.contains("BlPitch(2) = 5 (ed.dat, line 7)"))
        .hasSize(successor == null ? 0 : 1)
        .allMatch(text -> text.contains("only a starting value") && text.contains(successor));
  }

  @ParameterizedTest
  @CsvSource({
    "ed.dat, third.dat, absent.dat, structure of blade 3",
    "third.dat, 2e8, -2e8, structure of blade 3",
    "second.dat, 20 0 0 0, 25 0 0 0, planform of blade 2",
    "ed.dat, 0 PreCone(2), 85 PreCone(2), cone of blade 2",
    "ed.dat, 0 TipMass(2), -1 TipMass(2), tip mass of blade 2",
    "ed.dat, 0 BlPitch(3), x BlPitch(3), pitch of blade 3"
  })
  void aFaultInAnotherBladeIsAWarning(String file, String from, String to, String part)
      throws IOException {
    BladeDescription read = deck.replace(file, from, to).read();

    assertThat(read.variants()).isEmpty();
    assertThat(read.warnings()).anyMatch(text -> text.contains(part + " has a fault"));
  }
}
