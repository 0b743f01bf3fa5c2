package io.github.bladedyn.cli.internal.output.report;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.Units;
import io.github.bladedyn.cli.internal.output.html.Html;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.core.section.PlyPiece;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.Side;
import io.github.bladedyn.section.SolidMember;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One cross-section in SVG: its plies to scale, a close-up of its wall, and its centres. */
final class SectionDrawing {
  private static final int WIDTH = 480;
  private static final int LEFT = 52;
  private static final int RIGHT = 12;
  private static final int TOP = 10;
  private static final int BOTTOM = 42;
  private static final int HIGHEST = 230;

  /** The paths are in whole numbers of this share of the chord. */
  private static final double GRAIN = 2e-5;

  private static final String BALLAST_MARK = "<rect x=\"-3\" y=\"-3\" width=\"6\" height=\"6\"/>";
  static final String AXIS_MARK = "<path d=\"M-5 0H5M0-5V5\" stroke=\"#222\"/>";

  private final Section section;
  private final List<PlyPiece> pieces;
  private final Function<Material, String> colours;
  private final UnitSystem units;
  private final List<Offset> outline;
  private final double front;
  private final double top;
  private final double scale;
  private final double height;

  SectionDrawing(
      Section section,
      List<PlyPiece> pieces,
      Function<Material, String> colours,
      UnitSystem units) {
    this.section = section;
    this.pieces = pieces;
    this.colours = colours;
    this.units = units;
    outline = section.outline().points().stream().map(section::offsetOf).toList();
    DoubleSummaryStatistics depth = outline.stream().mapToDouble(Offset::x).summaryStatistics();
    double margin = 0.04 * section.chord();
    double deep = depth.getMax() - depth.getMin() + 2 * margin;
    scale = Math.min((WIDTH - LEFT - RIGHT) / (section.chord() + 2 * margin), HIGHEST / deep);
    front = (0.5 - section.referenceAxis()) * section.chord() - (WIDTH - LEFT - RIGHT) / scale / 2;
    height = Math.max(90, deep * scale);
    top = (depth.getMax() + depth.getMin() + height / scale) / 2;
  }

  /** The figure, whose shapes go by a name that is the page's own. */
  String toHtml(String id, String title, SectionProperties properties) {
    double grain = GRAIN * section.chord() * scale;
    StringBuilder svg =
        new StringBuilder(
                "<svg class=\"drawing\" role=\"img\" aria-label=\""
                    + Html.text(title)
                    + "\" viewBox=\"0 0 "
                    + WIDTH
                    + " "
                    + number(TOP + height + BOTTOM)
                    + "\">")
            .append(axes())
            .append(
                "<g transform=\"translate("
                    + place(Offset.ZERO)
                    + ") scale("
                    + Decimals.brief(grain)
                    + ")\"><g id=\""
                    + id
                    + "\">"
                    + shapes()
                    + "</g>")
            .append(
                "<path fill=\"none\" stroke=\"#222\" stroke-opacity=\".5\" stroke-width=\""
                    + Decimals.brief(0.4 / grain)
                    + "\" d=\""
                    + path(outline)
                    + "\"/></g>");
    section
        .ballast()
        .forEach(line -> svg.append(mark(section.offsetOf(line.position()), BALLAST_MARK)));
    svg.append(mark(Offset.ZERO, AXIS_MARK));
    Stream.of(SectionCentre.values())
        .forEach(centre -> svg.append(mark(centre.of(properties), centre.mark())));
    return Html.figure("half", title, numbers(properties), svg + "</svg>\n" + closeUp(id));
  }

  private double across(double y) {
    return LEFT + (y - front) * scale;
  }

  private double down(double x) {
    return TOP + (top - x) * scale;
  }

  private static String number(double value) {
    return Decimals.rounded(value, 5);
  }

  private String place(Offset at) {
    return number(across(at.y())) + " " + number(down(at.x()));
  }

  private String mark(Offset at, String shape) {
    return "<g transform=\"translate(" + place(at) + ")\">" + shape + "</g>";
  }

  private static String label(String style, double x, double y, String words) {
    return "<text " + style + "x=\"" + number(x) + "\" y=\"" + number(y) + "\">" + words
        + "</text>";
  }

  private String axes() {
    double metre = units.convert(1, Unit.METRE);
    double least = 36 / scale * metre;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(size -> size >= least)
                .findFirst()
                .orElseThrow()
            / metre;
    double base = TOP + height;
    StringBuilder lines = new StringBuilder();
    StringBuilder texts = new StringBuilder();
    for (long i = (long) Math.ceil(front / step); across(step * (double) i) <= WIDTH - RIGHT; i++) {
      double y = step * (double) i;
      lines.append("M" + number(across(y)) + " " + TOP + "V" + number(base));
      texts.append(label("", across(y), base + 15, Decimals.rounded(y * metre, 3)));
    }
    for (long i = (long) Math.floor(top / step); down(step * (double) i) <= base; i--) {
      double x = step * (double) i;
      lines.append("M" + LEFT + " " + number(down(x)) + "H" + (WIDTH - RIGHT));
      texts.append(
          label("text-anchor=\"end\" ", LEFT - 5, down(x) + 4, Decimals.rounded(x * metre, 3)));
    }
    String unit = " (" + units.symbol(Unit.METRE) + ")";
    return "<path stroke=\"#ebebeb\" d=\""
        + lines
        + "\"/><g text-anchor=\"middle\">"
        + texts
        + label("", (LEFT + WIDTH - RIGHT) / 2.0, base + 34, "y, toward the trailing edge" + unit)
        + "<text transform=\"translate(12 "
        + number(TOP + height / 2)
        + ") rotate(-90)\">x"
        + unit
        + "</text></g>";
  }

  /** One path for each material, so that no seam shows between its pieces. */
  private String shapes() {
    Map<Material, String> paths = new LinkedHashMap<>();
    section
        .solids()
        .forEach(solid -> paths.merge(solid.material(), path(ellipse(solid)), String::concat));
    pieces.forEach(piece -> paths.merge(piece.material(), path(piece.corners()), String::concat));
    return paths.entrySet().stream()
        .map(
            path ->
                "<path fill=\""
                    + colours.apply(path.getKey())
                    + "\" d=\""
                    + path.getValue()
                    + "\"><title>"
                    + Html.text(path.getKey().name())
                    + "</title></path>")
        .collect(Collectors.joining());
  }

  /**
   * A solid member has no shape, so this is the ellipse of its area and its ratio of second
   * moments.
   */
  private List<Offset> ellipse(SolidMember solid) {
    Principal moments = solid.secondMoments();
    double radius = Math.sqrt(solid.area() / Math.PI);
    double stretch = Math.pow(moments.flap() / moments.edge(), 0.25);
    return DoubleStream.of(PlotArrays.upTo(2 * Math.PI, 48))
        .mapToObj(
            angle ->
                new Offset(radius * stretch * Math.cos(angle), radius / stretch * Math.sin(angle))
                    .turned(moments.angle())
                    .plus(section.offsetOf(solid.centroid())))
        .toList();
  }

  private long grains(double length) {
    return Math.round(length / (GRAIN * section.chord()));
  }

  private String path(List<Offset> corners) {
    StringBuilder path =
        new StringBuilder(
            "M" + grains(corners.get(0).y()) + " " + grains(-corners.get(0).x()) + "l");
    for (int i = 1; i < corners.size(); i++) {
      path.append(
          " "
              + (grains(corners.get(i).y()) - grains(corners.get(i - 1).y()))
              + " "
              + (grains(-corners.get(i).x()) - grains(-corners.get(i - 1).x())));
    }
    return path.append('z').toString().replace(" -", "-");
  }

  /** The suction side's wall, where it is heaviest, beside a list of its plies. */
  private String closeUp(String id) {
    double along =
        DoubleStream.of(0.33, 0.27, 0.39, 0.21, 0.45, 0.51, 0.15)
            .boxed()
            .max(Comparator.comparingDouble(at -> section.laminateAt(Side.SUCTION, at).arealMass()))
            .orElseThrow();
    Laminate wall = section.laminateAt(Side.SUCTION, along);
    if (wall.plies().isEmpty()) {
      return "";
    }
    Offset at =
        section.offsetOf(
            section.outline().pointAtArc(section.outline().arcAt(Side.SUCTION, along)));
    double size = 1.5 * wall.thickness();
    return "<div class=\"wall\"><svg aria-hidden=\"true\" viewBox=\""
        + grains(at.y() - size / 2)
        + " "
        + grains(-at.x() - size / 6)
        + " "
        + grains(size)
        + " "
        + grains(size)
        + "\"><use href=\"#"
        + id
        + "\"/></svg><p>"
        + Html.text(
            wall.plies().stream()
                .map(
                    ply ->
                        ply.material().name()
                            + " "
                            + units.show(ply.thickness() / Units.MILLIMETRE, Unit.MILLIMETRE, 3)
                            + (ply.angle() == 0
                                ? ""
                                : " at " + Decimals.rounded(ply.angle() / DEGREE, 3) + "°"))
                .collect(
                    Collectors.joining(
                        ", ",
                        "The suction side at "
                            + Math.round(100 * along)
                            + " % of the chord, from the outside in: ",
                        ".")))
        + "</p></div>";
  }

  private Table numbers(SectionProperties properties) {
    List<Map.Entry<String, Offset>> points =
        Stream.concat(
                Stream.of(SectionCentre.values())
                    .map(centre -> Map.entry(centre.label(), centre.of(properties))),
                outline.stream().map(point -> Map.entry("outline", point)))
            .toList();
    return Table.of(points)
        .column("point", Map.Entry::getKey)
        .column("x_m", point -> point.getValue().x())
        .column("y_m", point -> point.getValue().y())
        .build();
  }
}
