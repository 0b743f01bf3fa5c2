package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.FixedColumns;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of BModes' main file, taken in their order and kept for the audit. */
final class BModesMainFile {
  private static final FixedColumns LINES =
      new FixedColumns(
          Stream.of(
                  Stream.of(
                      "Echo",
                      "beam_type",
                      "rot_rpm|romg",
                      "rpm_mult|romg_mult",
                      "radius",
                      "hub_rad|rroot",
                      "precone|btp",
                      "bl_thp",
                      "hub_conn",
                      "modepr",
                      "TabDelim",
                      "mid_node_tw",
                      "tip_mass",
                      "cm_loc",
                      "cm_axial",
                      "ixx_tip",
                      "iyy_tip",
                      "izz_tip",
                      "ixy_tip",
                      "izx_tip",
                      "iyz_tip",
                      "id_mat",
                      "sec_props_file"),
                  BModesSections.FACTORS.stream(),
                  Stream.of(
                      "nselt",
                      "tow_support",
                      "draft",
                      "cm_pform",
                      "mass_pform",
                      "ref_msl",
                      "n_secs_m_distr",
                      "n_secs_k_distr",
                      "n_attachments"))
              .flatMap(names -> names)
              .toList(),
          List.of("rpm"));

  final Deck deck;
  private final ReadingLog log;

  BModesMainFile(TextFile file, ReadingLog log) {
    this.log = log;
    deck = new Deck(file, 2);
  }

  Cell next(String name) {
    return valueOf(deck.nextContent(name), name);
  }

  /** The next number, after any headings. */
  Cell nextNumber(String name) {
    return valueOf(deck.nextData(name), name);
  }

  Cell valueOf(Line line, String name) {
    return log.keep(LINES.labelled(line, name));
  }

  /** The next list of numbers, which may go on over several lines. */
  List<Cell> list(String name, int size) {
    List<Cell> cells = new ArrayList<>();
    while (cells.size() < size) {
      Line line = deck.nextData(name);
      for (int i = 0; i < line.words().size() && cells.size() < size; i++) {
        Cell cell = log.keep(line.cell(i, name));
        if (i > 0 && cell.text().matches("[:!A-Za-z].*")) {
          throw cell.error("needs " + size + " numbers, but has " + cells.size());
        }
        var unused = cell.number();
        cells.add(cell);
      }
    }
    return cells;
  }

  /** The next square matrix, with a row on each line. */
  double[][] matrix(String name, int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      Line line = deck.nextData(name);
      rows[i] =
          IntStream.range(0, size)
              .mapToDouble(j -> log.keep(line.cell(j, name)).number())
              .toArray();
    }
    return rows;
  }

  /** A body with the six inertias that start at a line. */
  PointMass withInertia(PointMass tip, Line line) {
    double xx = valueOf(line, "ixx_tip").nonNegative();
    double yy = next("iyy_tip").nonNegative();
    double zz = next("izz_tip").nonNegative();
    // BModes takes these as entries of the inertia tensor, which are minus the products.
    double xy = next("ixy_tip").number();
    double zx = next("izx_tip").number();
    double yz = next("iyz_tip").number();

    return line.blame(
        () -> tip.withInertia(new double[][] {{xx, xy, zx}, {xy, yy, yz}, {zx, yz, zz}}));
  }

  static void requireOne(Cell cell, String meaning) {
    if (cell.number() != 1) {
      throw cell.error("is " + cell.text() + ", but must be 1, for " + meaning);
    }
  }

  /** A ledger's condition sees a column's first value, so that is 0 only if they all are. */
  static void audit(String ledger, ReadingLog log) {
    log.audit(
        ledger,
        log.values().stream().sorted(Comparator.comparing(BModesMainFile::isZero)).toList());
  }

  private static boolean isZero(Cell value) {
    return Numbers.isNumber(value.text()) && Numbers.parse(value.text()) == 0;
  }
}
