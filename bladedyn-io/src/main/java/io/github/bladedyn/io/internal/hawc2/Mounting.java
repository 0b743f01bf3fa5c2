package io.github.bladedyn.io.internal.hawc2;

import static io.github.bladedyn.io.internal.hawc2.BodyFrame.X;
import static io.github.bladedyn.io.internal.hawc2.BodyFrame.Y;
import static io.github.bladedyn.io.internal.hawc2.BodyFrame.Z;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.io.internal.hawc2.BodyChain.Link;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a blade sits on its turbine. An htc file states no cone, tilt or hub radius: they follow from
 * the pitch axis, which is the z of the blade's body, and the shaft's axis. The apex is where those
 * two meet, so it is all one whether the hub or the blade is turned to make the cone.
 */
final class Mounting {
  private static final double STEEPEST = 60 * Units.DEGREE;

  /** Lengths in m and angles in rad that differ by less than this are the same. */
  private static final double SAME = 1e-4;

  /** A constraint that lets a body of the chain turn on the one before it. */
  private record Bearing(HtcBlock block, Link link) {
    /** Checks that the body has the node at which it is held. */
    Bearing {
      link.body().node(block.command("mbdy2").cell(2, "mbdy2 node"));
    }

    Vector3 axis() {
      Line vector = block.command("bearing_vector");
      BodyFrame axes =
          List.of(BodyFrame.GLOBAL, link.carrier(), link.frame())
              .get(vector.cell(1, "bearing_vector").integer(0, 2));
      return direction(axes.toGlobal(BodyFrame.vector(vector, 2)));
    }
  }

  private final HtcBlock model;
  private final List<Link> chain;
  private final BodyFrame blade;

  /** The shaft's axis, about which the rotor turns by the right-hand rule; it points downwind. */
  private final Vector3 shaft;

  /** The direction in which the blade moves. */
  private final Vector3 forward;

  private final double hubRadius;
  private final Vector3 apex;

  /** How far the pitch axis passes from the shaft's. */
  private final double miss;

  private Mounting(HtcBlock model, List<Link> chain, Vector3 onShaft, Vector3 shaft, Line source) {
    this.model = model;
    this.chain = chain;
    this.shaft = shaft;
    blade = chain.get(chain.size() - 1).frame();
    Vector3 pitchAxis = blade.toGlobal(Z);
    double lean = shaft.dot(pitchAxis);
    if (shaft.size() == 0 || Math.max(Math.abs(lean), Math.abs(shaft.z())) > Math.sin(STEEPEST)) {
      throw source
          .cell(0, HtcBlock.nameOf(source))
          .error(
              "does not give a level shaft across the blade; only horizontal-axis rotors are read");
    }
    forward = shaft.cross(pitchAxis).unit();
    Vector3 root = blade.origin().minus(onShaft);
    hubRadius = tidy((root.dot(pitchAxis) - lean * root.dot(shaft)) / (1 - lean * lean));
    if (hubRadius < 0) {
      throw source
          .cell(0, HtcBlock.nameOf(source))
          .error("gives a shaft that is outboard of the blade's root");
    }
    miss = root.dot(forward);
    apex = blade.origin().plus(-hubRadius, pitchAxis).plus(-miss, forward);
  }

  /** Empty if the model does not place the blade, or has no shaft. */
  static Optional<Mounting> of(MainBody blade, List<MainBody> bodies, HtcBlock model) {
    List<Link> chain = BodyChain.to(blade, bodies, model);
    if (chain.isEmpty()) {
      return Optional.empty();
    }
    Optional<Line> given = model.first("aero").flatMap(aero -> aero.find("hub_vec"));
    if (given.isEmpty()) {
      return bearings(model, chain.subList(0, chain.size() - 1)).stream()
          .filter(bearing -> Math.abs(bearing.axis().y()) > Math.cos(STEEPEST))
          .findFirst()
          .map(
              main ->
                  new Mounting(
                      model,
                      chain,
                      main.link.frame().origin(),
                      main.axis(),
                      main.block.command("bearing_vector")));
    }
    Cell name = given.get().cell(1, "hub_vec");
    List<Link> toShaft = BodyChain.to(MainBody.named(bodies, name), bodies, model);
    if (toShaft.isEmpty()) {
      throw name.error(name.shown() + " is not placed by the orientation block");
    }
    BodyFrame frame = toShaft.get(toShaft.size() - 1).frame();
    int axis = given.get().cell(2, "hub_vec").integer(-3, 3);
    Vector3 along =
        frame
            .toGlobal(List.of(Vector3.ZERO, X, Y, Z).get(Math.abs(axis)))
            .times(Integer.signum(axis));
    return Optional.of(new Mounting(model, chain, frame.origin(), along, given.get()));
  }

  private static List<Bearing> bearings(HtcBlock model, List<Link> chain) {
    List<Bearing> found = new ArrayList<>();
    for (Link link : chain) {
      model.all("constraint").stream()
          .flatMap(constraints -> constraints.blocks().stream())
          .filter(block -> block.kind().startsWith("bearing"))
          .filter(block -> BodyChain.names(block, "mbdy2", link.body()))
          .forEach(block -> found.add(new Bearing(block, link)));
    }
    return found;
  }

  /** Takes the round-off of the rotations away, so that a level shaft has a tilt of just 0. */
  private static double tidy(double value) {
    return Math.abs(value) < 1e-9 ? 0 : value;
  }

  private double cone() {
    return tidy(Math.asin(shaft.dot(blade.toGlobal(Z))));
  }

  private double pitch() {
    return tidy(angle(blade.toGlobal(X), forward, blade.toGlobal(Z)));
  }

  /** From straight up, in the direction in which the rotor turns. */
  private double azimuth() {
    return tidy(angle(Z.cross(shaft), forward, shaft));
  }

  /** The turn from one direction to another about a unit axis across both, rad. */
  private static double angle(Vector3 from, Vector3 to, Vector3 axis) {
    return Math.atan2(from.cross(to).dot(axis), from.dot(to));
  }

  /** A vector's direction; zero has none, and stays zero. */
  private static Vector3 direction(Vector3 vector) {
    return vector.size() == 0 ? vector : vector.unit();
  }

  Fittings fittings() {
    return Fittings.none().withHubRadius(hubRadius).withCone(cone());
  }

  /**
   * Whether another blade is mounted as this one is, and in its place on an evenly spaced rotor.
   */
  boolean isLike(Mounting other, int blades) {
    double angle = angle(forward, other.forward, shaft);
    return Math.abs(hubRadius - other.hubRadius) < SAME
        && Math.abs(cone() - other.cone()) < SAME
        && Math.abs(pitch() - other.pitch()) < SAME
        && Math.abs(angle) > SAME
        && Math.abs(Math.IEEEremainder(angle, 2 * Math.PI / blades)) < 10 * SAME;
  }

  /** The bearing in which the shaft turns; empty if the rotor is locked. */
  Optional<HtcBlock> mainBearing() {
    return bearings(model, chain).stream().filter(this::isMain).map(Bearing::block).findFirst();
  }

  /** The bodies from the main bearing on that lie along the shaft; none if the rotor is locked. */
  ShaftBodies shaftBodies() {
    int first =
        bearings(model, chain).stream()
            .filter(this::isMain)
            .mapToInt(bearing -> chain.indexOf(bearing.link))
            .findFirst()
            .orElse(chain.size());
    return new ShaftBodies(
        chain.stream()
            .skip(first)
            .takeWhile(link -> Math.abs(run(link).dot(shaft)) > 1 - SAME)
            .toList(),
        shaft);
  }

  /** The direction from a body's first node to its last. */
  private static Vector3 run(Link link) {
    return direction(link.frame().toGlobal(link.body().position(link.body().nodeCount())));
  }

  private boolean isMain(Bearing bearing) {
    return !bearing.block.kind().equals("bearing4")
        && Math.abs(bearing.axis().dot(shaft)) > 1 - SAME;
  }

  /** The speed, rad/s, that the main bearing prescribes, if it is of that kind. */
  Optional<Double> prescribedSpeed() {
    return bearings(model, chain).stream()
        .filter(bearing -> isMain(bearing) && bearing.block.kind().equals("bearing3"))
        .findFirst()
        .map(
            bearing -> {
              Cell speed = HtcBlock.atMost(1, bearing.block.command("omegas")).cell(1, "omegas");
              double signed = speed.number() * Math.signum(bearing.axis().dot(shaft));
              if (signed < 0) {
                throw speed.error("turns the rotor against hub_vec, or backward");
              }
              return signed + 0.0;
            });
  }

  /** A description with the pitch, the shaft's direction and place, and the tower's outline. */
  BladeDescription addTo(BladeDescription description, ReadingLog log) {
    warnOfFreedoms(log);
    if (Math.abs(miss) > 1e-3 * description.length()) {
      log.warn(
          "the pitch axis passes "
              + Decimals.brief(Math.abs(miss))
              + " m from the shaft's axis, and is moved to meet it",
          Topic.STRUCTURE,
          Topic.AIR_LOADS);
    }
    if (shaft.y() < 0) {
      log.warn(
          "hub_vec points upwind, so the rotor is taken to have its back to the wind; a rotor that"
              + " turns anticlockwise is not read as such",
          Topic.AIR_LOADS);
    }
    Support support = description.support().withOverhang(overhang());
    BladeDescription placed =
        description
            .atPitch(pitch())
            .atAzimuth(azimuth())
            .withTilt(tidy(Math.asin(shaft.z())))
            .withYaw(tidy(Math.atan2(shaft.x(), shaft.y())))
            .withSupport(tower().map(support::withTower).orElse(support));
    // A rotor that is modelled with no tower has no ground.
    return -apex.z() > hubRadius + description.length() ? placed.withHubHeight(-apex.z()) : placed;
  }

  /** The level distance from the last upright body before the shaft. */
  private double overhang() {
    Vector3 tower = chain.get(0).frame().origin();
    for (Link link : chain) {
      Vector3 run = run(link);
      if (Math.abs(run.dot(shaft)) > 1 - SAME) {
        break;
      }
      if (Math.abs(run.z()) > 1 - SAME) {
        tower = link.frame().origin();
      }
    }
    return tidy(apex.minus(tower).dot(new Vector3(shaft.x(), shaft.y(), 0).unit()));
  }

  /** The tower's radii are given for its shadow, by the distance along its body. */
  private Optional<Tower> tower() {
    for (HtcBlock shadow :
        Stream.of("tower_shadow_potential_2", "tower_shadow_jet_2")
            .flatMap(kind -> model.all(kind).stream())
            .toList()) {
      for (Link link : chain) {
        if (BodyChain.names(shadow, "tower_mbdy_link", link.body())) {
          double foot = -link.frame().origin().z();
          List<Tower.Level> levels =
              shadow.commands("radius").stream()
                  .map(
                      line ->
                          new Tower.Level(
                              foot + Math.abs(line.cell(1, "radius").number()),
                              2 * line.cell(2, "radius").nonNegative()))
                  .sorted(Comparator.comparingDouble(Tower.Level::height))
                  .toList();
          return levels.isEmpty() ? Optional.empty() : Optional.of(Tower.of(levels));
        }
      }
    }
    return Optional.empty();
  }

  /** Only the shaft turns, and a bearing2 stays at the angle at which it starts. */
  private void warnOfFreedoms(ReadingLog log) {
    for (Bearing bearing : bearings(model, chain)) {
      if (!isMain(bearing) && !bearing.block.kind().equals("bearing2")) {
        boolean atRoot = bearing.link.equals(chain.get(chain.size() - 1));
        log.warn(
            bearing.block.command("name").cell(1, bearing.block.kind()),
            "not followed; a hinge, a teeter or a free yaw is held rigid",
            atRoot ? Topic.STRUCTURE : Topic.MOTION);
      }
    }
  }
}
