package io.github.bladedyn.io.internal.precomp;

import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the laminates of PreComp's layup files.
 *
 * <p>PreComp turns a fibre about the outward normal of each surface, and about a web's normal
 * toward the leading edge. That is bladedyn's sense on the suction side, and the opposite
 * elsewhere.
 */
final class PreCompLayupFile {
  private static final int MOST = 1000;

  private final Map<Integer, Line> materialRows = new HashMap<>();

  private final Set<String> warnings;

  PreCompLayupFile(TextFile main, Cell materialCount, Set<String> warnings) {
    this.warnings = warnings;
    Deck deck =
        new Deck(
            main.open(new Cell(main, materialCount.line(), materialCount.field(), "materials.inp")),
            0);
    for (int i = 0, size = materialCount.integer(1, MOST); i < size; i++) {
      Line line = deck.nextRow(i, materialCount);
      Cell id = line.cell(0, "Mat_Id");
      if (materialRows.put(id.integer(1, MOST), line) != null) {
        throw id.error("material " + id.text() + " is listed twice");
      }
    }
  }

  void laySurface(Deck deck, Side side, Section.Builder section) {
    int sectors = deck.nextNumber("N_scts").integer(1, MOST);
    Line limits = deck.nextData("xsec_node");
    for (int i = 0; i < sectors; i++) {
      double from = limits.cell(i, "xsec_node").number();
      double to = limits.cell(i + 1, "xsec_node").number();
      Laminate laminate = laminate(deck, "N_laminas", side == Side.SUCTION ? 1 : -1);
      if (to != from) {
        limits.cell(i, "xsec_node").blame(() -> section.lay(side, from, to, laminate));
      }
    }
  }

  Laminate web(Deck deck) {
    return laminate(deck, "N_weblams", -1);
  }

  private Laminate laminate(Deck deck, String countField, int sense) {
    Cell count = deck.nextData(countField).cell(1, countField);
    List<Ply> plies = new ArrayList<>();
    for (int i = 0, size = count.integer(0, MOST); i < size; i++) {
      Line line = deck.nextRow(i, count);
      double thickness = line.cell(1, "N_plies").nonNegative() * line.cell(2, "Tply").nonNegative();
      double angle = sense * line.cell(3, "Tht_lam").degrees();
      if (thickness > 0) {
        plies.add(new Ply(material(line.cell(4, "Mat_id")), thickness, angle));
      }
    }
    if (count.number() > 0) {
      deck.warnOfMoreRows(count, warnings);
    }
    return new Laminate(plies);
  }

  private Material material(Cell id) {
    Line line = materialRows.get(id.integer(1, MOST));
    if (line == null) {
      throw id.error(
          "material "
              + id.text()
              + " is not among the first "
              + materialRows.size()
              + " in materials.inp");
    }
    List<String> words = line.words();
    String name =
        words.size() > 6
            ? String.join(" ", words.subList(6, words.size()))
            : "material " + id.text();
    return line.blame(
        () ->
            Material.builder(name.replaceFirst("^\\((.*)\\)$", "$1").strip())
                .e1(line.cell(1, "E1").positive())
                .e2(line.cell(2, "E2").positive())
                .g12(line.cell(3, "G12").positive())
                .nu12(line.cell(4, "Nu12").number())
                .density(line.cell(5, "Density").nonNegative())
                .build());
  }
}
