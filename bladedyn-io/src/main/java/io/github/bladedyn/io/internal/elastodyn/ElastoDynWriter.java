package io.github.bladedyn.io.internal.elastodyn;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.ShapeFit;
import io.github.bladedyn.io.internal.table.DeckDamping;
import io.github.bladedyn.io.internal.table.DeckStations;
import io.github.bladedyn.io.internal.text.DeckText;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.section.SectionProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes an ElastoDyn blade file. Its table has the six columns that OpenFAST v1 to v4 read by
 * position; v5 finds its five among them by name.
 */
public final class ElastoDynWriter {
  private static final double POOR_FIT = 0.05;
  static final String OF_CRITICAL = " (percent of critical)";
  private static final List<String> SHAPE_LABELS = List.of("BldFl1Sh", "BldFl2Sh", "BldEdgSh");

  private ElastoDynWriter() {}

  /** Writes the blade of a problem, with mode shapes for its rotor speed. */
  public static ExportResult write(ModalProblem problem, ModalSolver solver, Path file) {
    Blade blade = problem.blade();
    List<String> warnings = new ArrayList<>();
    PointMass tip = DeckStations.tipBody(blade);
    double tipMass = tip.mass();
    List<Station> stations = DeckStations.of(blade, warnings);
    if (!tip.equals(PointMass.at(blade.length(), tipMass))) {
      warnings.add("ElastoDyn cannot hold the offset or inertia of the tip mass");
    }
    DeckStations.warnOfLosses(blade, "ElastoDyn", warnings);
    if (tipMass > 0) {
      warnings.add(
          "the tip mass belongs in ElastoDyn's main file: set TipMass to "
              + Decimals.brief(tipMass)
              + " kg");
    }
    DeckDamping damping = new DeckDamping(blade, solver, warnings);
    List<ShapeFit> fits =
        new ShapeFitter(stations, blade.fittings().hubRadius(), tipMass, problem.rotorSpeed())
            .fit(solver);
    warnOfPoorFits(fits, "blade", warnings);
    Output.write(file, text(blade, tipMass, damping, stations, fits, problem.rotorSpeed()));
    return ExportResult.of(List.of(file), warnings).withFits(fits);
  }

  static void warnOfPoorFits(List<ShapeFit> fits, String beam, List<String> warnings) {
    for (ShapeFit fit : fits) {
      if (Math.max(fit.shapeError(), Math.abs(fit.frequencyError())) > POOR_FIT) {
        warnings.add(
            "a polynomial of degree 6 follows "
                + fit.label()
                + " poorly on this "
                + beam
                + ": see the fit's errors");
      }
    }
  }

  private static String text(
      Blade blade,
      double tipMass,
      DeckDamping damping,
      List<Station> stations,
      List<ShapeFit> fits,
      double speed) {
    DeckText text =
        new DeckText(
                "------- ELASTODYN INDIVIDUAL BLADE INPUT FILE for OpenFAST v1 to v5, written by"
                    + " bladedyn -------")
            .line(ElastoDynReader.title(blade, tipMass))
            .rule("BLADE PARAMETERS")
            .value(stations.size(), "NBlInpSt", "rows in the table")
            .value(
                percent(damping.ratio(ModeType.FLAP, 1)),
                "BldFlDmp(1)",
                "damping of flap 1" + OF_CRITICAL)
            .value(
                percent(damping.ratio(ModeType.FLAP, 2)),
                "BldFlDmp(2)",
                "damping of flap 2" + OF_CRITICAL)
            .value(
                percent(damping.ratio(ModeType.EDGE, 1)),
                "BldEdDmp(1)",
                "damping of edge 1" + OF_CRITICAL)
            .rule("BLADE ADJUSTMENT FACTORS")
            .value("1", "FlStTunr(1)", "factor on the stiffness of flap 1")
            .value("1", "FlStTunr(2)", "factor on the stiffness of flap 2")
            .value("1", "AdjBlMs", "factor on mass")
            .value("1", "AdjFlSt", "factor on flapwise stiffness")
            .value("1", "AdjEdSt", "factor on edgewise stiffness")
            .rule("DISTRIBUTED BLADE PROPERTIES")
            .table(table(stations, blade.length()))
            .rule("BLADE MODE SHAPES at " + Decimals.brief(speed / Units.RPM) + " rpm");
    for (int mode = 0; mode < fits.size(); mode++) {
      addShape(text, SHAPE_LABELS.get(mode), fits.get(mode));
    }
    return text.toString();
  }

  static void addShape(DeckText text, String key, ShapeFit fit) {
    for (int i = 0; i < fit.coefficients().size(); i++) {
      text.value(
          fit.coefficients().get(i), key + "(" + (i + 2) + ")", fit.label() + ", power " + (i + 2));
    }
  }

  static String percent(double ratio) {
    return Decimals.rounded(100 * ratio, 10);
  }

  /** ElastoDyn refuses -180°, and may round 180° to more than π. */
  private static double twistDegrees(Station station) {
    double degrees = Math.IEEEremainder(station.structuralTwist() / Units.DEGREE, 360);
    return Math.max(-179.999, Math.min(179.999, degrees));
  }

  private static List<List<String>> table(List<Station> stations, double length) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("BlFract", "PitchAxis", "StrcTwst", "BMassDen", "FlpStff", "EdgStff"));
    rows.add(List.of("(-)", "(-)", "(deg)", "(kg/m)", "(Nm^2)", "(Nm^2)"));
    for (Station station : stations) {
      SectionProperties section = station.properties();
      rows.add(
          DeckText.row(
              12,
              station.span() / length,
              // ElastoDyn refuses an axis off the chord, and uses it only with AeroDyn 14.
              Math.max(0, Math.min(1, station.referenceAxis().orElse(0.25))),
              twistDegrees(station),
              section.massPerLength(),
              section.flapStiffness(),
              section.edgeStiffness()));
    }
    return rows;
  }
}
