package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.io.internal.hawc2.BodyChain.Link;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.support.Driveline;
import java.util.List;
import java.util.Optional;

/**
 * The bodies that lie along the shaft and turn with it. HAWC2 has no generator or hub as such:
 * models put their inertias on these bodies as concentrated masses, referred to the rotor's speed.
 *
 * @param links from the main bearing toward the blades
 * @param axis of the shaft, a unit vector
 */
record ShaftBodies(List<Link> links, Vector3 axis) {
  /** The commands that are read. */
  List<Line> masses() {
    return links.stream().flatMap(link -> masses(link).stream()).toList();
  }

  private static List<Line> masses(Link link) {
    return link.body().source().commands("concentrated_mass");
  }

  /** The masses at the last node are the hub's, and the rest are the generator's. */
  Optional<Driveline> driveline(HtcBlock model) {
    double hub = 0;
    double generator = 0;
    for (Link link : links) {
      for (Line mass : masses(link)) {
        int node = link.body().node(mass.cell(1, "concentrated_mass node"));
        if (link.equals(links.get(links.size() - 1)) && node == link.body().nodeCount()) {
          hub += inertia(link, node, mass);
        } else {
          generator += inertia(link, node, mass);
        }
      }
    }
    if (hub + generator == 0) {
      return Optional.empty();
    }
    double ratio = DtuController.gearRatio(model);
    return Optional.of(
        Driveline.none()
            .withHubInertia(hub)
            .withGeneratorInertia(generator / (ratio * ratio))
            .withGearbox(ratio, 1)
            .withGeneratorLosses(DtuController.drivetrain(model)));
  }

  /** A mass has a node, an offset from it, and inertias about its body's three axes. */
  private double inertia(Link link, int node, Line mass) {
    Vector3 place =
        link.frame().toGlobal(link.body().position(node).plus(1, BodyFrame.vector(mass, 2)));
    double sum = mass.cell(5, "mass").nonNegative() * Math.pow(place.cross(axis).size(), 2);
    List<Vector3> axes = List.of(BodyFrame.X, BodyFrame.Y, BodyFrame.Z);
    for (int i = 0; i < axes.size(); i++) {
      double along = link.frame().toGlobal(axes.get(i)).dot(axis);
      sum += along * along * HtcBlock.atMost(8, mass).cell(6 + i, "inertia").nonNegative();
    }
    return sum;
  }
}
