package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.Fixtures.INTEGRATOR;
import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.assertRefused;
import static io.github.bladedyn.io.Fixtures.edit;
import static io.github.bladedyn.io.Fixtures.example;
import static io.github.bladedyn.io.Fixtures.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.core.sizing.LaminateSizer;
import io.github.bladedyn.core.sizing.SizedBlade;
import io.github.bladedyn.design.BladeShape;
import io.github.bladedyn.design.Construction;
import io.github.bladedyn.design.DesignLoad;
import io.github.bladedyn.design.FrequencyBands;
import io.github.bladedyn.design.PanelBuckling;
import io.github.bladedyn.design.ParkedRotor;
import io.github.bladedyn.design.Pultrusion;
import io.github.bladedyn.design.ShapeStation;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.design.WindClass;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.ParkedWind;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.section.Outline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFilesTest {
  @TempDir Path folder;

  @Test
  void aSizingBriefOfVersionOneOpensWhole() throws IOException {
    SizingBrief brief = DesignFiles.readSizing(resource("version-1-sizing.yaml", folder));
    Construction made = brief.construction();
    assertThat(made)
        .isEqualTo(
            Construction.builder(made.skin(), made.spar(), made.core())
                .coating(Laminate.of(Material.nonStructural("paint", 1500), 0.4e-3))
                .lining(made.skin().plies(1))
                .webFace(made.skin().plies(2))
                .leastSkinPlies(2)
                .skinRatio(0.003)
                .safetyFactor(2)
                .buckling(PanelBuckling.SANDWICH)
                .rootSkinShare(0.25)
                .adhesiveShare(0.05)
                .insertMass(12)
                .build());
    assertThat(made.core().plyThickness()).isCloseTo(3.175e-3, within(1e-12));
    assertThat(brief.stations())
        .extracting(ShapeStation::webs)
        .containsExactly(List.of(), List.of(0.0, 0.5), List.of(0.2, 0.5), List.of(0.2, 0.5));
    assertThat(brief.stations())
        .extracting(ShapeStation::referenceAxis)
        .containsExactly(0.4, 0.4, 0.4, 0.25);
    assertThat(brief.stations().get(0).outline()).isEqualTo(Outline.circle());
    assertNear(brief.stations().get(1).outline().thickness(), 0.6, 0.01);
    assertThat(brief.stations().get(2))
        .isEqualTo(
            ShapeStation.of(6, Outline.ellipse(0.2), 0.9)
                .withPrebend(-0.1)
                .withSweep(0.05)
                .withReferenceAxis(0.4)
                .withWebs(List.of(0.2, 0.5)));
    assertThat(brief.loads().get(0))
        .isEqualTo(
            DesignLoad.ofMoments(
                    "table",
                    List.of(
                        new DesignLoad.Moment(0, 1e5, -2e4),
                        new DesignLoad.Moment(5, 25e3, 0),
                        new DesignLoad.Moment(10, 0, 0)))
                .inBladeAxes()
                .withFactor(1.1)
                .withTipLimit(0.8));
    assertThat(brief.loads().subList(1, 7))
        .isEqualTo(
            ParkedRotor.in(WindClass.III)
                .withDragCoefficient(1.4)
                .withAirDensity(1.1)
                .onTower(40, 11)
                .loads("parked"));
    assertThat(brief.loads().get(7).loadCase().orElseThrow().pointLoads()).hasSize(1);
    assertThat(brief.bands())
        .contains(FrequencyBands.around(List.of(1, 3), 30 * RPM).downTo(20 * RPM).withMargin(0.05));
  }

  @Test
  void aSizedBladeIsWrittenWithItsTurbine() throws IOException {
    SizedBlade sized =
        new LaminateSizer().size(DesignFiles.readSizing(resource("version-1-sizing.yaml", folder)));
    BladeFiles.writeYaml(sized.description(), folder.resolve("sized.yaml"));
    BladeDescription read = BladeFiles.read(folder.resolve("sized.yaml"));
    assertNear(read.toBlade(INTEGRATOR).mass(), sized.mass(), 1e-6);
    assertThat(read.layup().orElseThrow().name()).isEqualTo("Every key");
    assertThat(read.bladeCount()).hasValue(3);
    assertThat(read.loadCases())
        .extracting(LoadCase::name)
        .hasSize(7)
        .contains("spinning", "parked upwind upright");
    assertThat(read.fittings().pointMasses())
        .extracting(PointMass::mass)
        .containsExactly(2.0, 12.0);
    assertThat(sized.tipDeflections().get("table")).isBetween(0.0, 0.8);
  }

  @Test
  void aTradeBriefOfVersionOneOpensWhole() throws IOException {
    TradeBrief brief = DesignFiles.readTrade(resource("version-1-trade.yaml", folder));
    Pultrusion made = brief.pultrusion();
    Pultrusion.Doublers doublers = made.doublers().orElseThrow();
    assertThat(made)
        .isEqualTo(
            Pultrusion.of(Outline.naca("2418"), Material.isotropic("glass", 21e9, 0.3, 1800))
                .withWebs(List.of(0.25, 0.5), 0.8)
                .withRoot(0.03)
                .withReferenceAxis(0.3)
                .withBalance(new Pultrusion.Balance(0.36, 0.05))
                .withDoublers(
                    new Pultrusion.Doublers(doublers.material(), 0.1, 0.6, doublers.steps())));
    assertThat(doublers.material().name()).isEqualTo("uni");
    assertThat(doublers.steps()).map(step -> Math.round(100 * step)).containsExactly(10L, 20L, 30L);
    assertThat(brief.pitches()).hasSize(7).contains(0.0);
    assertThat(brief)
        .isEqualTo(brief.toBuilder().build())
        .isEqualTo(
            TradeBrief.builder(made, brief.airfoil(), 1e5)
                .name("Every key")
                .bladeCounts(List.of(3, 4))
                .solidities(List.of(0.07))
                .tipSpeeds(List.of(180 * Units.FOOT))
                .pitches(brief.pitches())
                .skins(List.of(0.01, 0.012))
                .meanWind(7)
                .weibullShape(2.2)
                .atmosphere(Atmosphere.standard().withDensity(1.1))
                .winds(4, 22)
                .drivetrain(new Drivetrain(0.9, 1e3))
                .parked(new ParkedWind(BladeVector.flapwise(60), 1.4, 1.2), 2e8)
                .doublerStressLimit(4e8)
                .flutterLimit(1.6)
                .cost(new TradeBrief.Cost(6, 300))
                .objective(TradeBrief.Objective.COST)
                .shapes(
                    List.of(BladeShape.named("cuff").withTwist(20 * DEGREE).withTaper(2).upTo(0.3)))
                .build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sizing|bladedyn_sizing: 1|bladedyn_sizing: 2|1|format version 2",
        "sizing|bladedyn_sizing: 1|bladedyn_trade: 1|1|this file is a brief for the command"
            + " 'trade'",
        "sizing|, compression_along: 700 MPa||16|strength of uni",
        "sizing|, ply_thickness: 0.125 in||18|needs a ply_thickness",
        "sizing|spar: uni|spar: carbon|17|not among the materials",
        "sizing|adhesive: 5 %|adhesive: 5|27|from 0 to 1",
        "sizing|{skin_share: 25 %}|25 %|26|must be 'none'",
        "sizing|webs: 0.6 m|webs: 1.5 m|39|web position",
        "sizing|span: 5 m, outline|span: 0.5 m, outline|36|beyond the span before",
        "sizing|span: tip, flap: 0|span: 9 m, flap: 0|50|must run to the tip",
        "sizing|flap: 25 kN*m|flap: 25|49|needs a unit",
        "sizing|wind_class: III|wind_class: V|51|none of I, II",
        "sizing|hub_height: 40 m|hub_height: 4 m|51|above the rotor's radius",
        "sizing|min_speed: 20 rpm|min_speed: 0 rpm|53|above zero",
        "sizing|margin: 5 %|margin: 5|53|frequency margin",
        "trade|at: 5 %|at: 40 %|15|ahead of the target",
        "trade|root: 3 %|root: 12 %|16|beyond the root",
        "trade|[3, 4]|[3, 4.5]|32|whole number",
        "trade|solidity: 7 %|solidity: 7|33|solidity",
        "trade|step: 0.1 deg|step: 0 deg|35|not a range",
        "trade|step: 0.1 deg|step: 0.00001 deg|32|number of candidates",
        "trade|cost: {per_kg: 6, per_blade: 300}|#|28|needs a 'cost'",
        "trade|density: 1.1 kg/m^3|shear: 0.14|21|mean wind at hub height"
      })
  void badInputNamesItsLine(String kind, String from, String to, int line, String cause)
      throws IOException {
    Path file = edit(resource("version-1-" + kind + ".yaml", folder), from, to == null ? "" : to);
    Function<Path, Object> reader =
        kind.equals("trade") ? DesignFiles::readTrade : DesignFiles::readSizing;
    assertThatThrownBy(() -> reader.apply(file))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining(", line " + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void aBriefIsNoBlade() {
    assertRefused(
        example("bir-b2-brief.yaml"), 1, "bladedyn", "this file is a brief for the command 'size'");
  }
}
