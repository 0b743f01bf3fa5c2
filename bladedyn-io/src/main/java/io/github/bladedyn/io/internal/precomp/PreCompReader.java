package io.github.bladedyn.io.internal.precomp;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.SpanColumn;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.section.ChordPoint;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.Side;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads a PreComp deck: its main file, {@code materials.inp}, and each station's shape and layup.
 */
public final class PreCompReader {
  private static final int MOST_WEBS = 100;

  /** The columns of a station's row. */
  private record Row(Line line, double span, double referenceAxis, double chord, double twist) {}

  /**
   * A web, straight in space between two stations, by its distances (m) aft of the reference axis.
   */
  private record StraightWeb(
      Line line, Row inner, Row outer, double innerOffset, double outerOffset) {
    double positionAt(Row row) {
      double length = outer.span - inner.span;
      double fraction = length > 0 ? (row.span - inner.span) / length : 0;
      return row.referenceAxis + (innerOffset + fraction * (outerOffset - innerOffset)) / row.chord;
    }
  }

  private PreCompReader() {}

  /** Whether a file is a PreComp main file. */
  public static boolean recognises(TextFile file) {
    return Deck.find(file, "Bl_length").isPresent() || Deck.find(file, "N_sections").isPresent();
  }

  /** Reads a main file. */
  public static BladeDescription read(TextFile file) {
    Deck deck = new Deck(file, 2);
    double length = deck.nextNumber("Bl_length").positive();
    Cell count = deck.nextValue("N_sections");
    Cell materialCount = deck.nextValue("N_materials");
    deck.next("Out_format");
    deck.next("TabDelim");

    List<Row> rows = new ArrayList<>();
    SpanColumn spans = new SpanColumn();
    int stationCount = count.integer(2, Limits.ROWS);
    for (int i = 0; i < stationCount; i++) {
      Line line = deck.nextRow(i, count);
      rows.add(
          new Row(
              line,
              spans.nextFraction(line.cell(0, "Span_loc"), length, i == stationCount - 1),
              line.cell(1, "Le_loc").number(),
              line.cell(2, "Chord").positive(),
              line.cell(3, "Tw_aero").degrees()));
    }
    Set<String> warnings = new LinkedHashSet<>();
    List<StraightWeb> webs = webs(deck, rows, warnings);
    PreCompLayupFile layups = new PreCompLayupFile(file, materialCount, warnings);
    List<LayupStation> stations = new ArrayList<>();
    for (Row row : rows) {
      stations.add(row.line.blame(() -> station(row, webs, layups, warnings)));
    }
    return BladeDescription.of(Layup.of(stations).withName(file.line(2).strip()))
        .withWarnings(List.copyOf(warnings));
  }

  private static List<StraightWeb> webs(Deck deck, List<Row> rows, Set<String> warnings) {
    Cell count = deck.nextNumber("Nweb");
    List<StraightWeb> webs = new ArrayList<>();
    if (count.integer(0, MOST_WEBS) == 0) {
      return webs;
    }
    int first = deck.nextValue("Ib_sp_stn").integer(1, rows.size());
    Row inner = rows.get(first - 1);
    Row outer = rows.get(deck.nextValue("Ob_sp_stn").integer(first, rows.size()) - 1);
    for (int i = 0; i < count.integer(0, MOST_WEBS); i++) {
      Line line = deck.nextRow(i, count);
      double innerOffset =
          (line.cell(1, "Inb_end_ch_loc").number() - inner.referenceAxis) * inner.chord;
      double outerOffset =
          (line.cell(2, "Oub_end_ch_loc").number() - outer.referenceAxis) * outer.chord;
      webs.add(new StraightWeb(line, inner, outer, innerOffset, outerOffset));
    }
    deck.warnOfMoreRows(count, warnings);
    return webs;
  }

  private static LayupStation station(
      Row row, List<StraightWeb> webs, PreCompLayupFile layups, Set<String> warnings) {
    TextFile main = row.line.file();
    Outline outline = outline(main.open(row.line.cell(4, "Af_shape_file")), warnings);
    Section.Builder section = Section.builder(outline, row.chord).referenceAxis(row.referenceAxis);
    Deck layup = new Deck(main.open(row.line.cell(5, "Int_str_file")), 1);
    layups.laySurface(layup, Side.SUCTION, section);
    layups.laySurface(layup, Side.PRESSURE, section);
    for (StraightWeb web : webs) {
      if (row.line.number() < web.inner.line.number()
          || row.line.number() > web.outer.line.number()) {
        continue;
      }
      Laminate laminate = layups.web(layup);
      double position = web.positionAt(row);
      if (position < -1e-9 || position > 1 + 1e-9) {
        throw main.error(
            web.line.number(),
            "web",
            "is at "
                + Decimals.brief(position)
                + " of the chord, outside the section, at the station on line "
                + row.line.number());
      }
      // A web at the trailing edge closes a flatback; one at the leading edge has no height.
      if (position > 1 - 1e-9) {
        section.trailingEdgeFace(laminate.reversed());
      } else if (position > 1e-9 && laminate.thickness() > 0) {
        section.web(position, laminate);
      }
    }
    return LayupStation.of(row.span, section.build()).withTwist(row.twist);
  }

  private static Outline outline(TextFile file, Set<String> warnings) {
    Deck deck = new Deck(file, 0);
    Cell count = deck.nextNumber("N_af_nodes");
    List<ChordPoint> points = new ArrayList<>();
    for (int i = 0, size = count.integer(3, Limits.ROWS); i < size; i++) {
      Line line = deck.nextRow(i, count);
      points.add(new ChordPoint(line.cell(0, "Xnode").number(), line.cell(1, "Ynode").number()));
    }
    deck.warnOfMoreRows(count, warnings);
    return file.at(count.line(), () -> Outline.of(points));
  }
}
