package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.io.internal.hawc2.BodyChain.Link;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.Towers;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.TowerStructure;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the tower of an htc file, which is the longest upright body between the ground and the
 * blade. Every body that it carries, but the blades, is taken as rigid.
 */
final class TowerBodies {
  /** From HAWC2's global axes to the tower's. */
  private static final Matrix3 UPRIGHT = new Matrix3(0, 1, 0, 1, 0, 0, 0, 0, -1);

  /** An angle in rad, or a share of the tower's length, that is only round-off. */
  private static final double SAME = 1e-4;

  /** An upright body of this share of the tower's length is more than a nacelle's frame. */
  private static final double TALL = 0.15;

  private final TextFile htc;
  private final HtcBlock model;
  private final ReadingLog log;
  private final boolean radiiAboutMassCentre;

  TowerBodies(TextFile htc, HtcBlock model, boolean radiiAboutMassCentre, ReadingLog log) {
    this.htc = htc;
    this.model = model;
    this.radiiAboutMassCentre = radiiAboutMassCentre;
    this.log = log;
  }

  /**
   * Empty if no upright body has sections, or the rotor does not clear the ground.
   *
   * @param blades of which the first is the one that placed the rotor
   * @param bearing in which the shaft turns, if it does
   */
  Optional<TowerStructure> read(
      BladeDescription turbine, List<MainBody> blades, Optional<HtcBlock> bearing) {
    List<MainBody> bodies = MainBody.allOf(model);
    List<Link> chain = BodyChain.to(blades.get(0), bodies, model);
    List<Link> upright =
        chain.stream()
            .takeWhile(link -> !isLevel(link))
            .filter(link -> isUpright(link) && !blades.contains(link.body()))
            .toList();
    Optional<Link> longest =
        upright.stream()
            .max(Comparator.comparingDouble(link -> run(link).size()))
            .filter(link -> link.body().source().first("timoschenko_input").isPresent());
    if (longest.isEmpty() || turbine.hubHeight().isEmpty()) {
      return Optional.empty();
    }
    Link mast = longest.get();
    log.assume(mast.body().own().start().cell(0, "tower"));
    warnOfOthers(mast, chain, upright);
    TowerStructure tower = TowerStructure.of(beam(mast)).withBaseHeight(origin(mast).z());
    for (PointMass body : concentrated(mast)) {
      tower = tower.withBeam(tower.beam().plus(seenFrom(mast, (int) body.span(), body)));
    }
    for (MainBody body : bodies) {
      List<Link> own = BodyChain.to(body, bodies, model);
      int at = own.indexOf(mast);
      if (at >= 0
          && at < own.size() - 1
          && own.stream().noneMatch(link -> blades.contains(link.body()))) {
        boolean turns =
            bearing
                .filter(
                    block ->
                        own.stream().anyMatch(link -> BodyChain.names(block, "mbdy2", link.body())))
                .isPresent();
        tower = carrying(tower, mast, own.subList(at + 1, own.size()), turns, turbine);
      }
    }
    return Optional.of(tower.withMotion(TowerStructure.Motion.NOT_STATED));
  }

  private void warnOfOthers(Link mast, List<Link> chain, List<Link> upright) {
    int place = chain.indexOf(mast);
    Cell node = joint(chain.get(place + 1));
    if (mast.body().node(node) != mast.body().nodeCount()) {
      throw node.error("must be the tower's last node, as the rotor is taken to be on its top");
    }
    if (place > 0) {
      log.warn(
          name(chain.get(place - 1)),
          "this body under the tower is left out, and '"
              + mast.body().name()
              + "' is clamped at its base, so its frequencies are too high",
          Topic.TOWER);
    }
    upright.stream()
        .filter(link -> chain.indexOf(link) > place && run(link).size() > TALL * run(mast).size())
        .forEach(
            link ->
                log.warn(
                    name(link),
                    "this body on the tower is rigid, so the tower's frequencies are too high",
                    Topic.TOWER));
  }

  /** A tower with the masses of the last of some bodies, of which the first is joined to it. */
  private TowerStructure carrying(
      TowerStructure bare, Link mast, List<Link> links, boolean turns, BladeDescription turbine) {
    Link link = links.get(links.size() - 1);
    int node = mast.body().node(joint(links.get(0)));
    Matrix3 unyawed = Matrix3.about(Vector3.SPANWISE, -turbine.yaw());
    TowerStructure tower = bare;
    for (PointMass body : Stream.concat(concentrated(link).stream(), rod(link).stream()).toList()) {
      PointMass seen = seenFrom(mast, node, body);
      Matrix3 inertia = unyawed.turn(Matrix3.of(seen.inertia(), 0, 0));
      tower =
          node < mast.body().nodeCount()
              ? tower.withBeam(tower.beam().plus(seen))
              : tower.plusOnTop(
                  Towers.body(
                      seen.mass(),
                      unyawed.times(centre(seen)),
                      turns ? Towers.acrossShaft(inertia, turbine.tilt()) : inertia));
    }
    return tower;
  }

  private Blade beam(Link mast) {
    ReadingLog own = new ReadingLog();
    BladeBody body = new BladeBody(mast.body(), own);
    StFile st = body.sections(htc, radiiAboutMassCentre);
    double length = run(mast).z();
    Blade bare =
        Blade.of(
                st.sections.stream()
                    .map(at -> at.withSpan(length * (at.span() / st.length())))
                    .toList())
            .withName(mast.body().name());
    Blade beam = body.damping().map(bare::withDamping).orElse(bare);
    if (Math.abs(st.length() / length - 1) > BladeBody.NOTABLE_STRETCH) {
      own.warn(
          "the st file's "
              + Decimals.brief(st.length())
              + " m are stretched to the "
              + Decimals.brief(length)
              + " m of c2_def",
          Topic.TOWER);
    }
    if (IntStream.rangeClosed(1, mast.body().nodeCount())
        .anyMatch(node -> sideways(position(mast, node).minus(origin(mast))) > SAME * length)) {
      own.warn("c2_def is taken as straight", Topic.TOWER);
    }
    if (!st.sections.stream().map(Station::properties).allMatch(TowerBodies::isRound)) {
      own.warn(
          "the sections are not round; their y is taken as downwind, whatever the body's"
              + " orientation and twist",
          Topic.TOWER);
    }
    own.warnings().forEach(text -> log.warn("in the tower, " + text, Topic.TOWER));
    return beam;
  }

  private static boolean isRound(SectionProperties section) {
    return Math.abs(section.flapStiffness() / section.edgeStiffness() - 1) < SAME
        && Stream.of(section.massCentre(), section.tensionCentre(), section.shearCentre())
            .allMatch(centre -> centre.x() == 0 && centre.y() == 0);
  }

  /** The concentrated masses of a body, from the global origin. The span of each is its node. */
  private static List<PointMass> concentrated(Link link) {
    Matrix3 axes =
        UPRIGHT.times(
            Matrix3.ofColumns(
                link.frame().toGlobal(BodyFrame.X),
                link.frame().toGlobal(BodyFrame.Y),
                link.frame().toGlobal(BodyFrame.Z)));
    return link.body().source().commands("concentrated_mass").stream()
        .map(
            line -> {
              int node =
                  link.body().node(HtcBlock.atMost(8, line).cell(1, "concentrated_mass node"));
              Matrix3 inertia =
                  new Matrix3(
                      line.cell(6, "Ixx").nonNegative(),
                      0,
                      0,
                      0,
                      line.cell(7, "Iyy").nonNegative(),
                      0,
                      0,
                      0,
                      line.cell(8, "Izz").nonNegative());
              return Towers.body(
                      line.cell(5, "mass").nonNegative(),
                      position(link, node).plus(axes.times(BodyFrame.vector(line, 2))),
                      axes.turn(inertia))
                  .withSpan(node);
            })
        .toList();
  }

  /** A body's own mass, as a thin, straight rod from its first node to its last. */
  private Optional<PointMass> rod(Link link) {
    if (link.body().source().first("timoschenko_input").isEmpty()) {
      return Optional.empty();
    }
    return log.attempt(
        "the mass along '" + link.body().name() + "' is left off the tower",
        false,
        Topic.TOWER,
        () -> {
          Blade own =
              Blade.of(new BladeBody(link.body(), new ReadingLog()).sections(htc, true).sections);
          double mass = own.mass() * run(link).size() / own.length();
          double centre = own.massCentreSpan() / own.length();
          double spread =
              own.secondMassMoment() / own.mass() / Math.pow(own.length(), 2) - centre * centre;
          return Optional.of(
              Towers.body(
                  mass,
                  origin(link).plus(centre, run(link)),
                  Matrix3.inertiaOf(run(link)).times(mass * spread)));
        });
  }

  /** A body that is given from the global origin, as one that a node of the tower carries. */
  private static PointMass seenFrom(Link mast, int node, PointMass body) {
    Vector3 seat = position(mast, node);
    return Towers.body(body.mass(), centre(body).minus(seat), Matrix3.of(body.inertia(), 0, 0))
        .withSpan(seat.z() - origin(mast).z());
  }

  private static Vector3 centre(PointMass body) {
    return new Vector3(body.offset().x(), body.offset().y(), body.axialOffset());
  }

  private static Cell name(Link link) {
    return link.body().own().command("name").cell(1, "main_body");
  }

  /** The node of the body before it to which a body is joined. */
  private static Cell joint(Link link) {
    return link.orientation().command("mbdy1").cell(2, "mbdy1 node");
  }

  private static Vector3 origin(Link link) {
    return position(link, 1);
  }

  private static Vector3 position(Link link, int node) {
    return UPRIGHT.times(link.frame().moved(link.body().position(node)).origin());
  }

  private static Vector3 run(Link link) {
    return position(link, link.body().nodeCount()).minus(origin(link));
  }

  private static double sideways(Vector3 vector) {
    return Math.hypot(vector.x(), vector.y());
  }

  private static boolean isUpright(Link link) {
    return sideways(run(link)) < 100 * SAME * run(link).z();
  }

  private static boolean isLevel(Link link) {
    return sideways(run(link)) > Math.abs(run(link).z());
  }
}
