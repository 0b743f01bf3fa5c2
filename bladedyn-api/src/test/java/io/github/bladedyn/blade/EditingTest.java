package io.github.bladedyn.blade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.ChordPoint;
import io.github.bladedyn.section.Coupling;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Patch;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.Side;
import io.github.bladedyn.section.SolidMember;
import io.github.bladedyn.section.Web;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a parameter sweep does to a model: it changes one thing, and must keep all the others. */
class EditingTest {
  private static final Material GLASS = Material.isotropic("glass", 2e10, 0.3, 1800);
  private static final Material STEEL = Material.isotropic("steel", 2e11, 0.3, 7800);

  private static final SectionProperties TABLE =
      SectionProperties.builder()
          .massPerLength(10)
          .flapStiffness(1e6)
          .edgeStiffness(4e6)
          .torsionStiffness(2e5)
          .axialStiffness(1e8)
          .shearStiffness(Principal.of(1e7, 2e7))
          .inertia(Principal.of(0.1, 0.5))
          .massCentre(new Offset(0.01, 0.1))
          .shearCentre(new Offset(0, -0.05))
          .coupling(Coupling.FLAP_TWIST, 0.2)
          .build();

  private static Layup layup(Material plies, Material solid, double thickness) {
    Laminate laminate = Laminate.of(Ply.of(plies, thickness).atDegrees(20));
    Section section =
        Section.builder(Outline.rectangle(0.3), 2)
            .referenceAxis(0.4)
            .lay(Patch.alongChord(Side.BOTH, 0, 1, laminate).withName("skin"))
            .trailingEdgeFace(laminate)
            .web(Web.at(0.3, laminate).withName("web"))
            .solid(
                SolidMember.of(solid, new ChordPoint(0.1, 0), 1e-3, Principal.of(1e-7, 1e-7))
                    .withTorsionConstant(1e-9))
            .ballast(2, new ChordPoint(0.05, 0))
            .build();
    return Layup.of(
            List.of(
                LayupStation.of(0, section).withTwist(0.2),
                LayupStation.of(10, section).withPrebend(-1).withSweep(0.5)))
        .withName("test")
        .withFittings(Fittings.none().withHubRadius(1))
        .withWarnings(List.of("a doubt"));
  }

  @Test
  void changingThePliesKeepsAllElse() {
    assertThat(layup(GLASS, GLASS, 0.01).withPlies(ply -> ply.withThickness(2 * ply.thickness())))
        .isEqualTo(layup(GLASS, GLASS, 0.02));
    assertThat(layup(GLASS, GLASS, 0.01).withPlies(ply -> ply.withMaterial(STEEL)))
        .isEqualTo(layup(STEEL, GLASS, 0.01));
    assertThat(
            layup(GLASS, GLASS, 0.01)
                .withSections(section -> section.withMaterials(material -> STEEL)))
        .isEqualTo(layup(STEEL, STEEL, 0.01));
  }

  @Test
  void aChangedSectionIsCheckedAgain() {
    Section section = layup(GLASS, GLASS, 0.01).stations().get(0).section();
    assertThat(section.withWebs(web -> Web.at(0.5, web.laminate())).webs())
        .extracting(Web::position)
        .containsExactly(0.5);
    assertThat(section.withPatches(patch -> patch.withName("shell")).patches())
        .extracting(Patch::name)
        .containsExactly("shell");
    assertThatThrownBy(() -> section.toBuilder().web(0.301, Laminate.of(GLASS, 0.01)).build())
        .hasMessageContaining("overlaps");
  }

  @Test
  void aNewLayupIsNotHiddenByAnOldTable() {
    Layup layup = layup(GLASS, GLASS, 0.01);
    assertThat(BladeDescription.of(Blade.uniform(10, TABLE)).withLayup(layup))
        .isEqualTo(BladeDescription.of(layup));
  }

  @Test
  void aFactorScalesOneWholeMatrix() {
    SectionProperties scaled =
        Blade.uniform(10, TABLE)
            .withProperties(section -> section.withStiffnessTimes(4).withMassTimes(3))
            .at(5)
            .properties();
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        assertThat(scaled.stiffnessMatrix().get(i, j))
            .isCloseTo(4 * TABLE.stiffnessMatrix().get(i, j), within(1e-4));
        assertThat(scaled.massMatrix().get(i, j))
            .isCloseTo(3 * TABLE.massMatrix().get(i, j), within(1e-12));
      }
    }
  }

  @Test
  void twistTowardFeatherCarriesTheTrailingEdgeDownwind() {
    Offset centre =
        Station.of(0, TABLE).withTwist(Math.PI / 2).propertiesInBladeAxes().massCentre();
    assertThat(centre.x()).isCloseTo(0.1, within(1e-15));
    assertThat(centre.y()).isCloseTo(-0.01, within(1e-15));
  }

  @Test
  void aSpanThatPassesTheTipByRoundingIsTheTip() {
    Blade blade = Blade.uniform(61.5, TABLE);
    assertThat(blade.at(Math.nextUp(61.5))).isEqualTo(blade.stations().get(1));
    assertThatThrownBy(() -> blade.at(61.501)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void onePercentOfDampingIsNotTakenAsCritical() {
    assertThatThrownBy(() -> Damping.ofCritical(1)).hasMessageContaining("1 % is 0.01");
  }

  @Test
  void aStateGivesBackItsVectorsAndEachMotion() {
    double[] motion = {1, 2, 3, 4, 5, 6};
    BeamState state = BeamState.of(motion, new double[] {7, 8, 9, 10, 11, 12});
    assertThat(state.motion()).isEqualTo(motion);
    assertThat(state.loads()).containsExactly(7, 8, 9, 10, 11, 12);
    assertThat(Stream.of(ModeType.values()).map(type -> type.of(state)))
        .containsExactly(1.0, 2.0, -6.0, 3.0);
  }

  @Test
  void aProblemTakesTheSpeedOfItsFile() {
    Blade blade = Blade.uniform(10, TABLE);
    BladeDescription file = BladeDescription.of(blade);
    assertThat(ModalProblem.of(file.atRotorSpeed(2).atPitch(0.1), blade))
        .isEqualTo(ModalProblem.of(blade).atRotorSpeed(2).atPitch(0.1));
    assertThat(OperatingPoint.of(file.atRotorSpeed(7).atPitch(3 * Units.DEGREE), 9))
        .isEqualTo(OperatingPoint.inWind(9).atRotorSpeed(7).atPitchDegrees(3));
    assertThatThrownBy(() -> OperatingPoint.of(file.withControl(Control.fixedSpeed(7)), 9))
        .hasMessageContaining("PowerCurve");
    assertThat(file.atRotorSpeed(1).withControl(Control.variableSpeed(1, 2)).greatestRotorSpeed())
        .isEqualTo(2);
  }
}
