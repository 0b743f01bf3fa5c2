package io.github.bladedyn.core.check;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.design.Construction;
import io.github.bladedyn.design.Fabric;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.design.TradeBrief;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds what is implausible for a wind turbine, such as a chord in millimetres or twist in radians.
 * The bounds are wide, so they catch a wrong unit or column but not a poor design. Nothing is ever
 * corrected.
 *
 * <pre>{@code
 * Plausibility.of(description, blade).forEach(System.err::println);
 * }</pre>
 */
public final class Plausibility {
  private Plausibility() {}

  /** The doubts about a description, and about the blade that was made from it. */
  public static List<Doubt> of(BladeDescription description, Blade blade) {
    DoubtCollector doubts = new DoubtCollector();
    ShapeChecks.check(ShapeChecks.Place.along(blade), "", blade.length(), doubts);
    description.layup().ifPresent(layup -> MaterialChecks.check(layup, doubts));
    PropertyChecks.check(blade, doubts);
    TurbineChecks.check(description, doubts);
    TurbineChecks.compare(description.aeroStations(), blade, doubts);
    description
        .support()
        .driveline()
        .ifPresent(driveline -> HubChecks.compare(driveline, blade, doubts));
    return doubts.all();
  }

  /** Those of them that are about the rotor, its control and its air, and need no structure. */
  public static List<Doubt> of(BladeDescription description) {
    DoubtCollector doubts = new DoubtCollector();
    TurbineChecks.check(description, doubts);
    return doubts.all();
  }

  /** The doubts about a brief for sizing. */
  public static List<Doubt> of(SizingBrief brief) {
    DoubtCollector doubts = new DoubtCollector();
    ShapeChecks.check(
        brief.stations().stream()
            .map(
                at ->
                    new ShapeChecks.Place(
                        at.span(),
                        at.chord(),
                        at.twist(),
                        at.referenceAxis(),
                        Math.hypot(at.prebend(), at.sweep())))
            .toList(),
        "",
        brief.turbine().length(),
        doubts);
    Construction made = brief.construction();
    MaterialChecks.check(
        Stream.of(made.skin(), made.spar(), made.core()).map(Fabric::material).toList(), doubts);
    TurbineChecks.check(brief.turbine(), doubts);
    return doubts.all();
  }

  /** The doubts about a brief for a trade study. */
  public static List<Doubt> of(TradeBrief brief) {
    DoubtCollector doubts = new DoubtCollector();
    MaterialChecks.check(List.of(brief.pultrusion().material()), doubts);
    TurbineChecks.check(brief.airfoil(), doubts);
    TurbineChecks.check(brief.atmosphere(), doubts);
    return doubts.all();
  }
}
