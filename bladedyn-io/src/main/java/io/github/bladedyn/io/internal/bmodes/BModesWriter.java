package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.internal.table.DeckStations;
import io.github.bladedyn.io.internal.text.DeckText;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a deck for BModes v3.00. Every section is stated about its shear centre with {@code
 * sc_offst} zero, which is the one case in which BModes' manual and its code mean the same.
 */
public final class BModesWriter {
  /** BModes holds an element's properties constant, and takes at most 111 elements. */
  private static final int ELEMENTS = 100;

  /**
   * What stands for a rigid GJ or EA: a first frequency this many times that of edgewise bending.
   */
  private static final double RIGID_RATIO = 300;

  /** What the lines of a main file mean for one kind of beam. */
  record Beam(
      int type,
      String title,
      String toTip,
      String toRoot,
      String offset,
      String aboutX,
      String aboutY) {
    static final Beam BLADE =
        new Beam(
            1,
            "Blade",
            "apex to tip, along the blade (m)",
            "apex to root, along the blade (m)",
            "toward the trailing edge (m)",
            "against an edgewise slope (kg m^2)",
            "against a flapwise slope (kg m^2)");
    static final Beam TOWER =
        new Beam(
            2,
            "Tower",
            "height of the top (m)",
            "height of the base (m)",
            "downwind (m)",
            "against a side-to-side slope (kg m^2)",
            "against a fore-aft slope (kg m^2)");
  }

  private BModesWriter() {}

  /** The table that goes with a main file. */
  public static Path tableFile(Path mainFile) {
    return Output.beside(mainFile, "_sec_props.dat");
  }

  /** Writes the main file and its table. */
  public static ExportResult write(ModalProblem problem, Path mainFile) {
    Blade blade = problem.blade();
    List<String> warnings = new ArrayList<>();
    PointMass tip = DeckStations.tipBody(blade);
    List<Station> stations = oddInNumber(DeckStations.of(blade, warnings));
    warnOfLosses(problem, tip, warnings);

    Offset shearCentre = blade.at(blade.length()).properties().shearCentre();
    double offset = tip.mass() > 0 ? tip.offset().minus(shearCentre).y() : 0;
    DeckText main = main(problem, Beam.BLADE, tip, offset, nodes(blade, List.of()), mainFile);
    return write(main, stations, mainFile, warnings);
  }

  /** Ends a main file, and writes it with its table. */
  static ExportResult write(
      DeckText main, List<Station> stations, Path mainFile, List<String> warnings) {
    Path tableFile = tableFile(mainFile);
    Output.write(
        List.of(
            Map.entry(tableFile, table(stations, stations.get(stations.size() - 1).span())),
            Map.entry(mainFile, main.line("\nEND of Main Input File Data").toString())));
    return ExportResult.of(List.of(mainFile, tableFile), warnings);
  }

  /** BModes v3.00 reverses the tip mass's offset once for each section, and means to do it once. */
  private static List<Station> oddInNumber(List<Station> stations) {
    List<Station> odd = new ArrayList<>(stations);
    if (odd.size() % 2 == 0) {
      odd.add(1, odd.get(0).interpolate(odd.get(1), 0.5));
    }
    return odd;
  }

  private static void warnOfLosses(ModalProblem problem, PointMass tip, List<String> warnings) {
    Blade blade = problem.blade();
    DeckStations.warnOfLosses(blade, "BModes", warnings);
    List<SectionProperties> sections = blade.stations().stream().map(Station::properties).toList();
    if (sections.stream()
        .anyMatch(
            s ->
                !s.shearCentre().equals(Offset.ZERO)
                    || s.hasRotaryInertia()
                    || s.massCentre().x() != 0
                    || s.tensionCentre().x() != 0)) {
      warnings.add(
          "BModes puts the shear centres on a straight line, and has no flapwise offsets or rotary"
              + " inertia");
    }
    if (sections.stream()
        .anyMatch(
            s ->
                s.torsionStiffness().isEmpty()
                    || s.axialStiffness().isEmpty()
                    || s.polarInertia() == 0)) {
      warnings.add(
          "the blade lacks GJ, EA or polar inertia; the deck has stand-ins that keep their modes"
              + " far above the others");
    }
    if (tip.offset().x() != 0) {
      warnings.add("BModes cannot hold the flapwise offset of the tip mass");
    }
    boolean angled = blade.fittings().cone() != 0 || problem.pitch() != 0;
    BModesReader.warnOfDifferences(problem.rotorSpeed() > 0, angled, tip, warnings);
  }

  /** The main file as far as its elements, whose ends are some fractions of the length. */
  static DeckText main(
      ModalProblem problem,
      Beam beam,
      PointMass tip,
      double offset,
      List<Double> nodes,
      Path mainFile) {
    Blade blade = problem.blade();
    Fittings fittings = blade.fittings();
    double[][] inertia = tip.inertia();
    String title = Texts.oneLine(blade.name());
    DeckText text = new DeckText("====== BModes v3.00 Main Input File, written by bladedyn ======");
    text.line(title.isEmpty() ? beam.title : title)
        .line("\n--------- General parameters ---------")
        .value("false", "Echo", "copy the input to an echo file")
        .value(beam.type, "beam_type", "1 for a blade, 2 for a tower")
        .value(problem.rotorSpeed() / Units.RPM, "rot_rpm", "rotor speed (rpm)")
        .value(1, "rpm_mult", "factor on the rotor speed")
        .value(fittings.hubRadius() + blade.length(), "radius", beam.toTip)
        .value(fittings.hubRadius(), "hub_rad", beam.toRoot)
        .value(fittings.cone() / Units.DEGREE, "precone", "cone, downwind (deg)")
        .value(problem.pitch() / Units.DEGREE, "bl_thp", "pitch, toward feather (deg)")
        .value("1", "hub_conn", "cantilevered")
        .value(problem.count(), "modepr", "modes to print")
        .value("t", "TabDelim", "tabs between output columns")
        .value("f", "mid_node_tw", "print twist inside elements")
        .line("\n--------- Tip mass ---------")
        .value(tip.mass(), "tip_mass", "(kg)")
        .value(offset, "cm_loc", beam.offset)
        .value(offset, "cm_axial", "the same, as BModes v3.00 reads it for cm_loc (m)")
        .value(inertia[0][0], "ixx_tip", beam.aboutX)
        .value(inertia[1][1], "iyy_tip", beam.aboutY)
        .value(inertia[2][2], "izz_tip", "against twist (kg m^2)")
        .value(inertia[0][1], "ixy_tip", "entry of the inertia tensor (kg m^2)")
        .value(inertia[2][0], "izx_tip", "entry of the inertia tensor (kg m^2)")
        .value(inertia[1][2], "iyz_tip", "entry of the inertia tensor (kg m^2)")
        .line("\n--------- Distributed properties ---------")
        .value("1", "id_mat", "isotropic")
        .value("'" + tableFile(mainFile).getFileName() + "'", "sec_props_file", "table of sections")
        .line("\nProperty scaling factors");
    BModesSections.FACTORS.forEach(name -> text.value(1, name, "factor on its column"));
    return text.line("\n--------- Finite elements ---------")
        .value(nodes.size() - 1, "nselt", "number of elements")
        .line("Ends of the elements as fractions of the length, el_loc()")
        .line(
            nodes.stream().map(node -> Decimals.rounded(node, 8)).collect(Collectors.joining(" ")));
  }

  /**
   * Nodes at some spans, and at the stations if they are few enough, or else at the steps; then
   * where most needed.
   */
  static List<Double> nodes(Blade blade, List<Double> required) {
    List<Double> spans = blade.stations().stream().map(Station::span).toList();
    double gap = 1e-3 * blade.length();
    List<Double> nodes = new ArrayList<>(List.of(0.0));
    for (int i = 1; i < spans.size() && nodes.size() < ELEMENTS; i++) {
      double span = spans.get(i);
      boolean wanted = spans.size() < 0.7 * ELEMENTS || span == spans.get(i - 1);
      if (wanted && span - nodes.get(nodes.size() - 1) > gap && blade.length() - span > gap) {
        nodes.add(span);
      }
    }
    for (double span : required) {
      if (span > gap && blade.length() - span > gap) {
        nodes.removeIf(node -> Math.abs(node - span) < gap);
        nodes.add(span);
      }
    }
    nodes.add(blade.length());
    nodes.sort(Comparator.naturalOrder());
    while (nodes.size() <= ELEMENTS) {
      int worst =
          IntStream.range(1, nodes.size())
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i -> coarseness(blade, nodes.get(i - 1), nodes.get(i))))
              .orElseThrow();
      nodes.add(worst, (nodes.get(worst - 1) + nodes.get(worst)) / 2);
    }
    return nodes.stream().map(span -> span / blade.length()).toList();
  }

  /** The error of a constant stiffness grows as the square of its change over an element. */
  private static double coarseness(Blade blade, double from, double to) {
    double share = (to - from) / blade.length();
    double inner = blade.at(from + 0.25 * (to - from)).properties().flapStiffness();
    double outer = blade.at(from + 0.75 * (to - from)).properties().flapStiffness();
    return share < 2e-3 ? 0 : share * (Math.pow(Math.log(outer / inner), 2) + 4 * share * share);
  }

  private static String table(List<Station> stations, double length) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(BModesSections.COLUMNS);
    rows.add(
        List.of(
            "(-) (deg) (deg) (kg/m) (kg-m) (kg-m) (Nm^2) (Nm^2) (Nm^2) (N) (m) (m) (m)"
                .split(" ", -1)));
    for (Station station : stations) {
      rows.add(DeckText.row(15, row(station, length)));
    }
    return new DeckText(
            "Section properties for BModes v3.00, about the shear centre, written by bladedyn")
        .value(stations.size(), "n_secs", "number of sections")
        .line("")
        .table(rows)
        .toString();
  }

  private static double[] row(Station station, double length) {
    SectionProperties given = station.properties();
    SectionProperties section =
        given.about(given.shearCentre()).turned(-given.bendingStiffness().angle());
    double mass = section.massPerLength();
    Offset centre = section.massCentre();
    double flapInertia = section.inertia().xx() + mass * centre.x() * centre.x();
    double edgeInertia = section.inertia().yy() + mass * centre.y() * centre.y();
    // The first frequency of a shaft is about 0.45 L √(stiffness / EI) times that of a beam.
    double rigid = Math.pow(RIGID_RATIO / (0.45 * length), 2) * given.edgeStiffness() / mass;
    if (section.polarInertia() == 0) {
      edgeInertia += section.torsionStiffness().orElse(given.edgeStiffness()) / rigid;
    }
    double tensionOffset = section.axialStiffness().isPresent() ? section.tensionCentre().y() : 0;
    double axial = section.axialStiffness().orElse(rigid * mass);
    double twist = station.structuralTwist() / Units.DEGREE;
    return new double[] {
      station.span() / length,
      twist,
      twist,
      mass,
      flapInertia,
      edgeInertia,
      given.flapStiffness(),
      given.edgeStiffness() + axial * tensionOffset * tensionOffset,
      section.torsionStiffness().orElse(rigid * (flapInertia + edgeInertia)),
      axial,
      centre.y(),
      0,
      tensionOffset
    };
  }
}
