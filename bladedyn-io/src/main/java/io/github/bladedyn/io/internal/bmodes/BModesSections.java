package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.blade.Station;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.FixedColumns;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.SpanColumn;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads BModes' table of sections as BModes solves it. Its beam lies along a straight elastic axis,
 * which becomes the reference axis. The inertias, the edgewise stiffness and {@code cg_offst} are
 * all taken about that axis, and there is no rotary inertia in bending.
 */
final class BModesSections {
  static final List<String> COLUMNS =
      List.of(
          "sec_loc",
          "str_tw",
          "tw_iner",
          "mass_den",
          "flp_iner",
          "edge_iner",
          "flp_stff",
          "edge_stff",
          "tor_stff",
          "axial_stff",
          "cg_offst",
          "sc_offst",
          "tc_offst");

  /** The scaling factors, one for each column from {@code mass_den} on. */
  static final List<String> FACTORS =
      List.of(
          "sec_mass_mult",
          "flp_iner_mult",
          "lag_iner_mult",
          "flp_stff_mult",
          "edge_stff_mult",
          "tor_stff_mult",
          "axial_stff_mult",
          "cg_offst_mult",
          "sc_offst_mult",
          "tc_offst_mult");

  private static final FixedColumns TABLE = new FixedColumns(COLUMNS);

  private final Map<String, Double> factors = new HashMap<>();

  /** Reads the scaling factors, which are next in the main file. */
  BModesSections(Function<String, Cell> main) {
    for (int i = 0; i < FACTORS.size(); i++) {
      String column = COLUMNS.get(COLUMNS.size() - FACTORS.size() + i);
      Cell factor = main.apply(FACTORS.get(i));
      factors.put(
          column,
          column.endsWith("offst")
              ? factor.number()
              : column.endsWith("iner") ? factor.nonNegative() : factor.positive());
    }
  }

  /** The stations of a table, whose values are kept in a log. */
  List<Station> read(TextFile file, double length, ReadingLog log) {
    Deck deck = new Deck(file, 1);
    Cell count = log.keep(deck.nextValue("n_secs"));
    SpanColumn spans = new SpanColumn();
    List<Station> stations = new ArrayList<>();
    boolean offsetAxis = false;
    List<Line> rows = log.rows(TABLE, deck, count, 2, Limits.ROWS);
    for (int i = 0; i < rows.size(); i++) {
      Line line = rows.get(i);

      double span = spans.nextFraction(cell(line, "sec_loc"), length, i == rows.size() - 1);
      stations.add(
          line.blame(
              () -> Station.of(span, section(line)).withTwist(cell(line, "str_tw").degrees())));
      offsetAxis |= value(line, "sc_offst") != 0;
    }
    if (offsetAxis) {
      log.warn(
          "as in BModes, the elastic axis is straight and is the reference axis: sc_offst only"
              + " moves the tension centre",
          Topic.STRUCTURE);
    }
    return stations;
  }

  /**
   * The same for a tower. BModes copies the flapwise columns into the edgewise ones before it
   * scales them, and its edgewise direction is fore-aft, whatever its remarks say.
   */
  List<Station> readTower(TextFile file, double length, ReadingLog log) {
    Deck deck = new Deck(file, 1);
    List<Line> rows = log.rows(TABLE, deck, log.keep(deck.nextValue("n_secs")), 2, Limits.ROWS);
    SpanColumn spans = new SpanColumn();
    List<Station> stations = new ArrayList<>();
    for (Line line : rows) {
      double span =
          spans.nextFraction(cell(line, "sec_loc"), length, stations.size() == rows.size() - 1);
      stations.add(line.blame(() -> Station.of(span, towerSection(line))));
    }
    for (String kind : List.of("stff", "iner")) {
      rows.stream()
          .filter(line -> cell(line, "edge_" + kind).number() != cell(line, "flp_" + kind).number())
          .findFirst()
          .ifPresent(
              line ->
                  log.warn(
                      cell(line, "edge_" + kind),
                      "as in BModes, a tower takes flp_" + kind + " in its place",
                      Topic.TOWER));
    }
    if (factor("flp_stff") != factor("edge_stff")) {
      log.warn(
          "as in BModes v3.00, edge_stff_mult scales the fore-aft stiffness and flp_stff_mult the"
              + " sideways one, although the deck's remarks may say the opposite",
          Topic.TOWER);
    }
    return stations;
  }

  private SectionProperties towerSection(Line line) {
    double stiffness = cell(line, "flp_stff").positive();
    double inertia = cell(line, "flp_iner").nonNegative();
    return SectionProperties.builder()
        .massPerLength(positive(line, "mass_den"))
        .inertia(Principal.of(factor("edge_iner") * inertia, factor("flp_iner") * inertia))
        .rotaryInertia(false)
        .flapStiffness(factor("edge_stff") * stiffness)
        .edgeStiffness(factor("flp_stff") * stiffness)
        .torsionStiffness(positive(line, "tor_stff"))
        .axialStiffness(positive(line, "axial_stff"))
        .build();
  }

  private double factor(String column) {
    return factors.getOrDefault(column, 1.0);
  }

  private SectionProperties section(Line line) {
    double mass = positive(line, "mass_den");
    double axial = positive(line, "axial_stff");
    double massOffset = value(line, "cg_offst");
    double tensionOffset = value(line, "tc_offst") - value(line, "sc_offst");
    Principal inertia =
        new Principal(
            Require.nonNegative("flp_iner", value(line, "flp_iner")),
            Require.nonNegative("edge_iner", value(line, "edge_iner")),
            cell(line, "tw_iner").degrees() - cell(line, "str_tw").degrees());
    double edgeInertia =
        aboutCentre(
            line,
            "edge_iner",
            inertia.yy(),
            mass * massOffset * massOffset,
            "mass_den x cg_offst^2");
    double edgeStiffness =
        aboutCentre(
            line,
            "edge_stff",
            positive(line, "edge_stff"),
            axial * tensionOffset * tensionOffset,
            "axial_stff x (tc_offst - sc_offst)^2");
    return SectionProperties.builder()
        .massPerLength(mass)
        .massCentre(new Offset(0, massOffset))
        .inertia(Principal.of(inertia.xx(), edgeInertia))
        .rotaryInertia(false)
        .flapStiffness(positive(line, "flp_stff"))
        .edgeStiffness(edgeStiffness)
        .torsionStiffness(positive(line, "tor_stff"))
        .axialStiffness(axial)
        .tensionCentre(new Offset(0, tensionOffset))
        .build();
  }

  private static double aboutCentre(
      Line line, String column, double value, double transfer, String formula) {
    if (value < transfer * (1 - 1e-12)) {
      throw cell(line, column)
          .error(
              "BModes takes it about the elastic axis, so it must exceed "
                  + formula
                  + " = "
                  + Decimals.brief(transfer));
    }
    return Math.max(0, value - transfer);
  }

  private static Cell cell(Line line, String column) {
    return TABLE.cell(line, column);
  }

  private double value(Line line, String column) {
    return cell(line, column).number() * factor(column);
  }

  private double positive(Line line, String column) {
    return Require.positive(column, value(line, column));
  }
}
