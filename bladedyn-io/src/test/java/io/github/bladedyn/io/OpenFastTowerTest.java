package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.SOLVER;
import static io.github.bladedyn.validation.Topic.TOWERS;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.dynamics.TowerTop;
import io.github.bladedyn.core.modal.TowerModalSolver;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.support.TowerStructure.Ring;
import io.github.bladedyn.validation.Claim;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * OpenFAST runs the file of a tapered steel tube under a parked, rigid rotor, and linearises it.
 */
class OpenFastTowerTest {
  private static final Claim FIRST =
      Claim.of(
              TOWERS,
              "exported tower under its rotor: fore-aft 1 and side 1",
              "OpenFAST on that file")
          .withinPercent(1);
  private static final Claim SECOND =
      Claim.of(
              TOWERS,
              "the same without shear or torsion: two modes each way",
              "OpenFAST on that file")
          .withinPercent(1);

  @TempDir Path folder;

  @Test
  void elastoDynHasOurFrequencies() throws Exception {
    assumeTrue(
        !OpenFastRunsTest.PROGRAMS.isEmpty(),
        "needs OpenFAST: set -Dbladedyn.openfast=PROGRAM,PROGRAM");
    Blade blade =
        Blade.uniform(
                28,
                SectionProperties.builder()
                    .massPerLength(120)
                    .flapStiffness(1e8)
                    .edgeStiffness(3e8)
                    .build())
            .withHubRadius(2);
    TowerStructure tube =
        TowerStructure.ofTube(
                List.of(new Ring(0, 3.4, 0.022), new Ring(60, 2.2, 0.012)),
                Material.isotropic("steel", 2.1e11, 0.3, 8500))
            .plusOnTop(PointMass.at(0, 50_000).withOffset(new Offset(1, 0)).withAxialOffset(1.2));
    BladeDescription turbine =
        BladeDescription.of(blade)
            .withBladeCount(3)
            .withHubHeight(61.5)
            .withSupport(
                Support.none()
                    .withOverhang(-3)
                    .withDriveline(Driveline.none().withHubInertia(2e4))
                    .withTowerStructure(tube));
    TowerStructure tower = TowerTop.withRotor(turbine, blade);
    BladeFiles.writeElastoDyn(ModalProblem.of(blade), SOLVER, folder.resolve("blade.dat"));
    BladeFiles.writeElastoDynTower(tower, SOLVER, folder.resolve("ours.dat"));
    Modes whole = new TowerModalSolver().solve(tower);
    Modes plain =
        new TowerModalSolver()
            .solve(tower.withBeam(tower.beam().withProperties(OpenFastTowerTest::plain)));
    for (String program : OpenFastRunsTest.PROGRAMS) {
      OpenFastRun run = deck(new OpenFastRun(Path.of(program).toAbsolutePath(), folder));
      run.run();
      List<String> linear = run.text("run.1.lin").lines().toList();
      for (ModeType type : List.of(ModeType.FLAP, ModeType.EDGE)) {
        double[] theirs = frequencies(linear, type == ModeType.FLAP ? 0 : 1);
        FIRST.at(program).check(theirs[0], whole.find(type, 1).orElseThrow().angularFrequency());
        for (int order = 1; order <= 2; order++) {
          SECOND
              .at(program)
              .check(theirs[order - 1], plain.find(type, order).orElseThrow().angularFrequency());
        }
      }
    }
  }

  private static SectionProperties plain(SectionProperties section) {
    return SectionProperties.builder()
        .massPerLength(section.massPerLength())
        .bendingStiffness(section.bendingStiffness())
        .build();
  }

  private static OpenFastRun deck(OpenFastRun run) {
    Stream.of("FlapDOF1", "FlapDOF2", "EdgeDOF").forEach(flag -> run.replace(flag, "F"));
    Stream.of("TwFADOF1", "TwFADOF2", "TwSSDOF1", "TwSSDOF2", "Linearize")
        .forEach(flag -> run.replace(flag, "T"));
    return run.replace("TwrFile", "ours.dat")
        .replace("TwrNodes", 60)
        .set("DT", 0.005)
        .set("TMax", 1)
        .set("CompElast", 1)
        .set("NumBl", 3)
        .set("BldNodes", 40)
        .set("TipRad", 30)
        .set("HubRad", 2)
        .set("HubIner", 2e4)
        .set("OverHang", -3)
        .set("TowerHt", 60)
        .set("Twr2Shft", 1.5)
        .set("NacMass", 50_000)
        .set("NacCMxn", 1)
        .set("NacCMzn", 1.2)
        .set("NacYIner", 50_001);
  }

  /**
   * The two undamped angular frequencies in one direction. The states are fore-aft 1, side 1,
   * fore-aft 2 and side 2, and then their rates, so the lower left of A is −M⁻¹K.
   */
  private static double[] frequencies(List<String> linear, int first) {
    List<String[]> rows =
        linear.stream()
            .dropWhile(line -> !line.startsWith("A:"))
            .skip(5)
            .limit(4)
            .map(line -> line.strip().split("\\s+", -1))
            .toList();
    double a = -Double.parseDouble(rows.get(first)[first]);
    double d = -Double.parseDouble(rows.get(first + 2)[first + 2]);
    double across =
        Double.parseDouble(rows.get(first)[first + 2])
            * Double.parseDouble(rows.get(first + 2)[first]);
    double spread = Math.sqrt((a - d) * (a - d) / 4 + across);
    return new double[] {Math.sqrt((a + d) / 2 - spread), Math.sqrt((a + d) / 2 + spread)};
  }
}
