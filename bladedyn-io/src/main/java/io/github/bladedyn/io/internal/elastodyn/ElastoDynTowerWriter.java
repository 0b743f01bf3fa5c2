package io.github.bladedyn.io.internal.elastodyn;

import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.ShapeFit;
import io.github.bladedyn.io.internal.table.DeckStations;
import io.github.bladedyn.io.internal.table.DeckTower;
import io.github.bladedyn.io.internal.text.DeckText;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionMatrix;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.TowerStructure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes an ElastoDyn tower file, whose layout is the same from OpenFAST v1 to v5. */
public final class ElastoDynTowerWriter {
  /** That of the NREL 5 MW tower. */
  private static final double USUAL_DAMPING = 0.01;

  /** The keys of each shape's damping and coefficients, in the order of the fits. */
  private static final List<String> DAMPING_KEYS =
      List.of("TwrFADmp(1)", "TwrFADmp(2)", "TwrSSDmp(1)", "TwrSSDmp(2)");

  private static final List<String> SHAPE_KEYS =
      List.of("TwFAM1Sh", "TwFAM2Sh", "TwSSM1Sh", "TwSSM2Sh");

  private ElastoDynTowerWriter() {}

  /** Writes a tower, with shapes for the bodies on its top. */
  public static ExportResult write(TowerStructure tower, ModalSolver solver, Path file) {
    List<String> warnings = new ArrayList<>();
    DeckTower deck = DeckTower.of(tower);
    List<Station> stations = DeckStations.of(deck.beam(), warnings);
    warnOfLosses(tower, deck.top(), warnings);
    ShapeFitter fitter = new ShapeFitter(stations, onAxis(deck.top()));
    List<ShapeFit> fits = fitter.fitTower(solver);
    ElastoDynWriter.warnOfPoorFits(fits, "tower", warnings);
    Damping damping = tower.beam().fittings().damping().orElse(Damping.ofCritical(USUAL_DAMPING));
    DeckText text =
        new DeckText(
                "------- ELASTODYN TOWER INPUT FILE for OpenFAST v1 to v5, written by bladedyn"
                    + " -------")
            .line(title(tower, deck.top()))
            .rule("TOWER PARAMETERS")
            .value(stations.size(), "NTwInpSt", "rows in the table");
    for (int i = 0; i < fits.size(); i++) {
      text.value(
          ElastoDynWriter.percent(ratio(damping, fitter, fits.get(i), i < 2, i % 2)),
          DAMPING_KEYS.get(i),
          "damping of " + fits.get(i).label() + ElastoDynWriter.OF_CRITICAL);
    }
    text.rule("TOWER ADJUSTMENT FACTORS")
        .value("1", "FAStTunr(1)", "factor on the stiffness of fore-aft 1")
        .value("1", "FAStTunr(2)", "factor on the stiffness of fore-aft 2")
        .value("1", "SSStTunr(1)", "factor on the stiffness of side 1")
        .value("1", "SSStTunr(2)", "factor on the stiffness of side 2")
        .value("1", "AdjTwMa", "factor on mass")
        .value("1", "AdjFASt", "factor on fore-aft stiffness")
        .value("1", "AdjSSSt", "factor on side-to-side stiffness")
        .rule("DISTRIBUTED TOWER PROPERTIES")
        .table(table(stations, tower.beam().length()));
    for (int i = 0; i < fits.size(); i++) {
      if (i % 2 == 0) {
        text.rule("TOWER " + (i < 2 ? "FORE-AFT" : "SIDE-TO-SIDE") + " MODE SHAPES");
      }
      ElastoDynWriter.addShape(text, SHAPE_KEYS.get(i), fits.get(i));
    }
    Output.write(file, text.toString());
    return ExportResult.of(List.of(file), warnings).withFits(fits);
  }

  private static String title(TowerStructure tower, PointMass top) {
    String name = Texts.oneLine(tower.beam().name());
    return "A tower of "
        + Decimals.brief(tower.beam().length())
        + " m, with shapes for "
        + Decimals.brief(top.mass())
        + " kg on its top"
        + (name.isEmpty() ? "" : ": " + name);
  }

  private static void warnOfLosses(TowerStructure tower, PointMass top, List<String> warnings) {
    DeckTower.warnOfLosses(tower, "ElastoDyn", warnings);
    if (!tower.guyWires().isEmpty()) {
      warnings.add(
          "ElastoDyn has no guy wires, so they are dropped, and it will find lower frequencies");
    }
    SectionProperties base = tower.beam().stations().get(0).properties();
    if (base.torsionStiffness().isPresent() || base.axialStiffness().isPresent()) {
      warnings.add(
          "ElastoDyn's tower neither twists nor stretches, so its GJ, EA and inertias are dropped");
    }
    if (tower.beam().fittings().damping().isEmpty()) {
      warnings.add("the tower has no damping, so the file has 1 % of critical");
    }
    warnings.add(
        "the heights and the top belong in ElastoDyn's main file: set TowerHt to "
            + Decimals.brief(tower.topHeight())
            + " m and TowerBsHt to "
            + Decimals.brief(tower.baseHeight())
            + " m. The shapes are those under "
            + Decimals.brief(top.mass())
            + " kg of nacelle and rotor");
  }

  /** On a tower that neither twists nor stretches, a level offset only adds to the inertia. */
  private static PointMass onAxis(PointMass top) {
    Offset offset = top.offset();
    return PointMass.at(0, top.mass())
        .withAxialOffset(top.axialOffset())
        .withFlapInertia(top.inertia()[1][1] + top.mass() * offset.x() * offset.x())
        .withEdgeInertia(top.inertia()[0][0] + top.mass() * offset.y() * offset.y());
  }

  /** ElastoDyn takes a fraction of critical at the frequency of the bare tower in that shape. */
  private static double ratio(
      Damping damping, ShapeFitter fitter, ShapeFit fit, boolean foreAft, int index) {
    if (!damping.isProportional()) {
      List<Double> ratios = foreAft ? damping.flap() : damping.edge();
      return ratios.get(Math.min(index, ratios.size() - 1));
    }
    double[] shape = fit.coefficients().stream().mapToDouble(Double::doubleValue).toArray();
    return damping.coefficients().get(foreAft ? SectionMatrix.ABOUT_Y : SectionMatrix.ABOUT_X)
        * fitter.rayleigh(shape, foreAft, 0)
        / 2;
  }

  private static List<List<String>> table(List<Station> stations, double length) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("HtFract", "TMassDen", "TwFAStif", "TwSSStif"));
    rows.add(List.of("(-)", "(kg/m)", "(Nm^2)", "(Nm^2)"));
    for (Station station : stations) {
      SectionProperties section = station.properties();
      rows.add(
          DeckText.row(
              12,
              station.span() / length,
              section.massPerLength(),
              section.flapStiffness(),
              section.edgeStiffness()));
    }
    return rows;
  }
}
