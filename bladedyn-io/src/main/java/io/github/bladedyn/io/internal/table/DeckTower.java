package io.github.bladedyn.io.internal.table;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.TowerStructure;
import java.util.List;
import java.util.stream.Stream;

/**
 * A tower as another code's deck holds it.
 *
 * @param beam with no body at its top
 * @param top all that is there, as one body; it may have no mass
 */
public record DeckTower(Blade beam, PointMass top) {
  /** Gathers the bodies on a tower's top. */
  public static DeckTower of(TowerStructure tower) {
    Blade beam = tower.beam();
    List<PointMass> bodies =
        Stream.concat(
                tower.top().stream(),
                beam.fittings().pointMasses().stream().filter(body -> body.span() == beam.length()))
            .toList();
    double mass = bodies.stream().mapToDouble(PointMass::mass).sum();
    Vector3 centre = Vector3.ZERO;
    for (PointMass body : bodies) {
      centre = centre.plus(mass > 0 ? body.mass() / mass : 0, centreOf(body));
    }
    Matrix3 inertia = Matrix3.ZERO;
    for (PointMass body : bodies) {
      inertia =
          inertia
              .plus(1, Matrix3.of(body.inertia(), 0, 0))
              .plus(body.mass(), Matrix3.inertiaOf(centreOf(body).minus(centre)));
    }
    return new DeckTower(
        beam.withTipMass(0),
        PointMass.at(0, mass)
            .withOffset(new Offset(centre.x(), centre.y()))
            .withAxialOffset(centre.z())
            .withInertia(inertia.toArray()));
  }

  private static Vector3 centreOf(PointMass body) {
    return new Vector3(body.offset().x(), body.offset().y(), body.axialOffset());
  }

  /** Names what a tower has that a clamped beam of plain, centred sections leaves out. */
  public static void warnOfLosses(TowerStructure tower, String code, List<String> warnings) {
    if (tower.springs().isPresent()) {
      warnings.add(
          "the file has a clamped base, so the foundation's springs are dropped, and "
              + code
              + " will find higher frequencies");
    }
    DeckStations.warnOfLosses(tower.beam(), code, warnings);
    for (Station station : tower.beam().stations()) {
      SectionProperties section = station.properties();
      boolean skew =
          station.structuralTwist() != 0 && section.flapStiffness() != section.edgeStiffness();
      if (skew
          || Stream.of(section.massCentre(), section.tensionCentre(), section.shearCentre())
              .anyMatch(centre -> !centre.equals(Offset.ZERO))) {
        warnings.add(
            code + "'s tower has no twist or offsets in its sections, so they are dropped");
        return;
      }
    }
  }
}
