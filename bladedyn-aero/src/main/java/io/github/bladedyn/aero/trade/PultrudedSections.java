package io.github.bladedyn.aero.trade;

import io.github.bladedyn.core.section.PlaneSection;
import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.design.Pultrusion;
import io.github.bladedyn.internal.Curve;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.section.ChordPoint;
import io.github.bladedyn.section.LineMass;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Patch;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionLoads;
import io.github.bladedyn.section.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The sections of one pultruded blade, under any thickness of doubler. */
final class PultrudedSections {
  /** The width of a doubler's bevelled edge, in chords. */
  private static final double BEVEL = 0.05;

  private final Pultrusion made;
  private final double chord;
  private final double skin;

  /** In kg/m. */
  final double ballast;

  /** The thickest doubler that is tried, m: as thick as the section is deep. */
  final double thickestDoubler;

  PultrudedSections(Pultrusion made, double chord, double skin) {
    this.made = made;
    this.chord = Require.positive("chord", chord);
    this.skin = Require.positive("thickness of the skin", skin);
    thickestDoubler = chord * made.outline().thickness();
    double depth =
        chord
            * made.webs().stream()
                .mapToDouble(made.outline()::thicknessAt)
                .min()
                .orElseGet(made.outline()::thickness);
    double apart =
        IntStream.range(1, made.webs().size())
            .mapToDouble(i -> made.webs().get(i) - made.webs().get(i - 1))
            .min()
            .orElse(1);
    if (2 * skin >= depth || made.webRatio() * skin >= apart * chord) {
      throw new InfeasibleException(
          "every station",
          "a skin of "
              + Decimals.rounded(100 * skin / chord, 3)
              + " % of the chord and its webs would fill the section");
    }
    LineMass bare = PlaneSection.of(walls(0).build()).mass();
    double centre = bare.centre().y() / chord + made.referenceAxis();
    ballast =
        made.balance()
            .map(
                aim ->
                    bare.massPerLength()
                        * Math.max(0, centre - aim.massCentre())
                        / (aim.massCentre() - aim.position()))
            .orElse(0.0);
  }

  /** The modulus of the doublers over that of the skin. */
  double modulusRatio() {
    return made.doublers().map(plies -> plies.material().e1() / made.material().e1()).orElse(1.0);
  }

  /** The section with a doubler of some thickness (m) on each surface. */
  Section with(double doubler) {
    Section.Builder section = walls(doubler);
    if (ballast > 0) {
      double along = made.balance().orElseThrow().position();
      section.ballast(
          ballast,
          new ChordPoint(
              along, (heightAt(Side.SUCTION, along) + heightAt(Side.PRESSURE, along)) / 2));
    }
    return section.build();
  }

  private double heightAt(Side side, double along) {
    return made.outline().pointAtArc(made.outline().arcAt(side, along)).above();
  }

  /**
   * Plies are laid inward, so a doubler raises the outline by its own thickness. Under each bevel
   * it has half of that, which keeps its area and leaves the skin where it was.
   */
  private Section.Builder walls(double doubler) {
    Section.Builder section =
        Section.builder(doubler == 0 ? made.outline() : raised(doubler / chord), chord)
            .referenceAxis(made.referenceAxis());
    if (doubler > 0) {
      Pultrusion.Doublers plies = made.doublers().orElseThrow();
      for (double inset : List.of(-BEVEL / 2, BEVEL / 2)) {
        section.lay(
            Patch.alongChord(
                    Side.BOTH,
                    plies.from() + inset,
                    plies.to() - inset,
                    Laminate.of(plies.material(), doubler / 2))
                .withName("doubler"));
      }
    }
    section.skin(Laminate.of(made.material(), skin));
    made.webs()
        .forEach(at -> section.web(at, Laminate.of(made.material(), made.webRatio() * skin)));
    return section;
  }

  private Outline raised(double by) {
    List<ChordPoint> loop = raised(Side.SUCTION, by);
    List<ChordPoint> pressure = raised(Side.PRESSURE, by);
    Collections.reverse(pressure);
    loop.addAll(pressure);
    return Outline.of(loop);
  }

  private List<ChordPoint> raised(Side side, double by) {
    Pultrusion.Doublers plies = made.doublers().orElseThrow();
    double[] corners = {
      plies.from() - BEVEL / 2,
      plies.from() + BEVEL / 2,
      plies.to() - BEVEL / 2,
      plies.to() + BEVEL / 2
    };
    Curve share = Curve.linear(corners, new double[] {0, 1, 1, 0});
    List<ChordPoint> points =
        new ArrayList<>(
            side == Side.SUCTION ? made.outline().suction() : made.outline().pressure());
    for (double corner : corners) {
      points.removeIf(point -> Math.abs(point.along() - corner) < 1e-6);
      points.add(new ChordPoint(corner, heightAt(side, corner)));
    }
    points.sort(Comparator.comparingDouble(ChordPoint::along));
    List<ChordPoint> lifted = new ArrayList<>(points);
    for (int i = 1; i < points.size() - 1; i++) {
      ChordPoint point = points.get(i);
      double run = points.get(i + 1).along() - points.get(i - 1).along();
      double slope = run > 0 ? (points.get(i + 1).above() - points.get(i - 1).above()) / run : 0;
      double lift = share.at(point.along()) * by * Math.sqrt(1 + slope * slope);
      lifted.set(
          i, new ChordPoint(point.along(), point.above() + (side == Side.SUCTION ? lift : -lift)));
    }
    return lifted;
  }

  /** The skin's modulus times the greatest spanwise strain in a section under any loads, Pa. */
  ToDoubleFunction<SectionLoads> stressIn(Section section) {
    PlaneSection plane = PlaneSection.of(section);
    List<Offset> surface = section.outline().points().stream().map(section::offsetOf).toList();
    return loads -> {
      PlaneSection.Strain strain = plane.under(loads);
      return made.material().e1()
          * surface.stream().mapToDouble(point -> Math.abs(strain.at(point))).max().orElseThrow();
    };
  }
}
