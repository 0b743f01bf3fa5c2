package io.github.bladedyn.support;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An upright tower as a beam, with its foundation, its guy wires, and the nacelle on its top.
 *
 * <p>The beam is a {@link Blade} that stands on its root. Its span is the height above its base,
 * its x and its flap are fore-aft (downwind), and its y and its edge are sideways (to the left,
 * looking downwind). Its point masses are fixed to the tower. Its fractions of critical damping are
 * those of the bare tower, as in ElastoDyn, so a mode under a heavy top has less.
 */
public final class TowerStructure implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double RIGID = Double.POSITIVE_INFINITY;

  /** A tube is divided until its diameter and wall change by under this share between stations. */
  private static final double FINE = 0.02;

  /**
   * One level of a round tube, in m. Two at one height are a step.
   *
   * @param height above the ground
   * @param diameter outside
   */
  public record Ring(double height, double diameter, double thickness) implements Serializable {
    /** Checks the values. */
    public Ring {
      height = Require.finite("tower height", height);
      Require.check(
          Require.positive("wall thickness", thickness)
              <= Require.positive("tower diameter", diameter) / 2,
          "wall thickness",
          thickness,
          "at most half of the diameter");
    }
  }

  /**
   * Three or more taut wires, evenly spaced around the tower at one height. They hold it sideways
   * alone, by half of count × stiffness × cos² angle, and their tension is left out. BModes v3.00
   * omits the half, so its {@code wire_stfness} is half of this stiffness.
   *
   * @param span their height above the tower's base, m
   * @param stiffness of each along its length, N/m
   * @param angle to the ground, rad
   */
  public record GuyWires(double span, int count, double stiffness, double angle)
      implements Serializable {
    /** Checks the values. */
    public GuyWires {
      span = Require.positive("height of guy wires", span);
      Require.between("number of guy wires", count, 3, 1000);
      stiffness = Require.nonNegative("stiffness of a guy wire", stiffness);
      angle = Require.angle("angle of a guy wire", angle, 90);
    }

    /** The stiffness of them all in any level direction, N/m. */
    public double sidewaysStiffness() {
      return count * stiffness * Math.pow(Math.cos(angle), 2) / 2;
    }
  }

  /**
   * A shape in which a tower is taken to bend, as ElastoDyn's are.
   *
   * @param coefficients of x², x³ and so on, where x is the share of the tower's length
   */
  public record AssumedShape(boolean sideways, List<Double> coefficients) implements Serializable {
    /** Checks and copies the values. */
    public AssumedShape {
      coefficients = List.copyOf(coefficients);
      Require.between("number of a shape's coefficients", coefficients.size(), 1, 12);
      Require.positive("size of a shape", coefficients.stream().mapToDouble(Math::abs).sum());
    }
  }

  /** The directions in which a tower bends in loads and simulations. */
  public enum Motion {
    /**
     * Its file does not say. A run holds it still, and the stability of a whole rotor lets it bend.
     */
    NOT_STATED,
    RIGID,
    FORE_AFT,
    SIDEWAYS,
    FLEXIBLE
  }

  private record Footing(double height, List<List<Double>> springs, List<GuyWires> guys)
      implements Serializable {}

  private record Values(
      Blade beam,
      Footing footing,
      List<PointMass> top,
      Motion motion,
      Offset release,
      List<AssumedShape> shapes)
      implements Serializable {}

  private final Values values;

  private TowerStructure(
      Blade beam,
      Footing footing,
      List<PointMass> top,
      Motion motion,
      Offset release,
      List<AssumedShape> shapes) {
    Fittings fittings = beam.fittings();
    if (!beam.isStraight()
        || fittings.cone() != 0
        || fittings.hubRadius() != 0
        || !fittings.root().equals(Root.clamped())) {
      throw new InvalidInputException(
          "beam of a tower",
          "must be straight and clamped, with no cone or hub radius; give any springs to the tower"
              + " itself");
    }
    footing.guys.forEach(wires -> Spans.onBlade("height of guy wires", wires.span, beam.length()));
    values =
        new Values(
            beam,
            footing,
            top.stream().map(body -> body.withSpan(beam.length())).toList(),
            motion,
            release,
            shapes);
  }

  /** A flexible tower that is clamped on the ground, with nothing on its top. */
  public static TowerStructure of(Blade beam) {
    return new TowerStructure(
        beam,
        new Footing(0, List.of(), List.of()),
        List.of(),
        Motion.FLEXIBLE,
        Offset.ZERO,
        List.of());
  }

  /**
   * The same for a round tube of an isotropic material, from its lowest ring up. Its diameter and
   * wall are linear between the rings. It bends with shear, and twists.
   */
  public static TowerStructure ofTube(List<Ring> rings, Material material) {
    Require.check(rings.size() > 1, "number of a tube's levels", rings.size(), "at least 2");
    double base = rings.get(0).height;
    List<Station> stations =
        new ArrayList<>(
            List.of(station(0, rings.get(0).diameter, rings.get(0).thickness, material)));
    for (int i = 1; i < rings.size(); i++) {
      Ring low = rings.get(i - 1);
      Ring high = rings.get(i);
      Require.check(
          high.height >= low.height,
          "height of tower level " + (i + 1),
          high.height,
          "no lower than the one before");
      double change =
          Math.abs(Math.log(high.diameter / low.diameter))
              + Math.abs(Math.log(high.thickness / low.thickness));
      int parts = high.height == low.height ? 1 : 1 + (int) (change / FINE);
      for (int part = 1; part <= parts; part++) {
        double rest = 1 - (double) part / parts;
        stations.add(
            station(
                high.height - rest * (high.height - low.height) - base,
                high.diameter - rest * (high.diameter - low.diameter),
                high.thickness - rest * (high.thickness - low.thickness),
                material));
      }
    }
    return of(Blade.of(stations)).withBaseHeight(base);
  }

  /** The shear factor is Cowper's (1966) for a hollow circle. */
  private static Station station(
      double span, double diameter, double thickness, Material material) {
    double inner = Math.pow(1 - 2 * thickness / diameter, 2);
    double area = Math.PI * thickness * (diameter - thickness);
    double moment = area * diameter * diameter * (1 + inner) / 16;
    double poisson = material.nu12();
    double sum = (1 + inner) * (1 + inner);
    double shear =
        material.g12()
            * area
            * 6
            * (1 + poisson)
            * sum
            / ((7 + 6 * poisson) * sum + (20 + 12 * poisson) * inner);
    return Station.of(
        span,
        SectionProperties.builder()
            .massPerLength(material.density() * area)
            .flapStiffness(material.e1() * moment)
            .edgeStiffness(material.e1() * moment)
            .torsionStiffness(2 * material.g12() * moment)
            .axialStiffness(material.e1() * area)
            .shearStiffness(Principal.of(shear, shear))
            .inertia(Principal.of(material.density() * moment, material.density() * moment))
            .build());
  }

  private TowerStructure with(Footing footing) {
    return new TowerStructure(beam(), footing, top(), motion(), release(), assumedShapes());
  }

  /** This tower with another beam. What is on its top stays there. */
  public TowerStructure withBeam(Blade beam) {
    return new TowerStructure(beam, values.footing, top(), motion(), release(), assumedShapes());
  }

  /** This tower with its base at a height above the ground or the sea, m. */
  public TowerStructure withBaseHeight(double height) {
    return with(
        new Footing(
            Require.finite("height of the tower's base", height),
            values.footing.springs,
            guyWires()));
  }

  /**
   * This tower on springs that are alike in both directions: against sliding in N/m, and against
   * rocking in N·m/rad. Either may be infinite.
   */
  public TowerStructure onSprings(double sliding, double rocking) {
    double[] diagonal = {sliding, sliding, RIGID, rocking, rocking, RIGID};
    double[][] matrix = new double[6][6];
    for (int i = 0; i < 6; i++) {
      matrix[i][i] = diagonal[i];
    }
    return onSprings(matrix);
  }

  /**
   * This tower on a symmetric 6×6 stiffness, whose rows are the motions of its base along x, y and
   * z, and then about them. An infinite entry on the diagonal holds that motion.
   */
  public TowerStructure onSprings(double[][] matrix) {
    String field = "stiffness of the foundation";
    if (matrix.length != 6 || Arrays.stream(matrix).anyMatch(row -> row.length != 6)) {
      throw new InvalidInputException(field, "must have 6 rows of 6");
    }
    boolean clamped = true;
    for (int i = 0; i < 6; i++) {
      Require.check(
          matrix[i][i] > 0, field + " in row " + (i + 1), matrix[i][i], "positive on the diagonal");
      clamped &= matrix[i][i] == RIGID;
      for (int j = 0; j < i; j++) {
        double entry = Require.finite(field, matrix[i][j]);
        Require.check(
            Math.abs(entry - matrix[j][i]) <= 1e-6 * Math.abs(entry)
                && entry * entry < matrix[i][i] * matrix[j][j],
            field + " in row " + (i + 1) + ", column " + (j + 1),
            entry,
            "symmetric, and less than the root of the product of its two diagonal entries");
      }
    }
    List<List<Double>> rows =
        Stream.of(matrix).map(row -> Arrays.stream(row).boxed().toList()).toList();
    return with(new Footing(baseHeight(), clamped ? List.of() : rows, guyWires()));
  }

  /** This tower with one more set of guy wires. */
  public TowerStructure plus(GuyWires wires) {
    return with(new Footing(baseHeight(), values.footing.springs, Lists.plus(guyWires(), wires)));
  }

  /**
   * This tower with one more body on its top, such as the nacelle or the hub, but not the blades.
   * The body's span is not used. Its offsets are from the top, in the axes of a nacelle with no
   * yaw.
   */
  public TowerStructure plusOnTop(PointMass body) {
    return new TowerStructure(
        beam(), values.footing, Lists.plus(top(), body), motion(), release(), assumedShapes());
  }

  /** This tower with another {@link #motion()}. */
  public TowerStructure withMotion(Motion motion) {
    return new TowerStructure(
        beam(),
        values.footing,
        top(),
        Objects.requireNonNull(motion, "motion"),
        release(),
        assumedShapes());
  }

  /** This tower with another {@link #release()}. */
  public TowerStructure releasedFrom(Offset top) {
    return new TowerStructure(
        beam(),
        values.footing,
        top(),
        motion(),
        Objects.requireNonNull(top, "top"),
        assumedShapes());
  }

  /** This tower with other {@link #assumedShapes()}. */
  public TowerStructure withAssumedShapes(List<AssumedShape> shapes) {
    return new TowerStructure(
        beam(), values.footing, top(), motion(), release(), List.copyOf(shapes));
  }

  /**
   * The only shapes in which its beam bends in loads, simulations and the stability of a whole
   * rotor. If there are none, it bends in its true modes, as it always does for its natural
   * frequencies.
   */
  public List<AssumedShape> assumedShapes() {
    return values.shapes;
  }

  /** The beam, from its base to its top. */
  public Blade beam() {
    return values.beam;
  }

  /** The height of its base above the ground or the sea, m. */
  public double baseHeight() {
    return values.footing.height;
  }

  /** The height of its top above the same, m. */
  public double topHeight() {
    return baseHeight() + beam().length();
  }

  /** A copy of the foundation's stiffness; empty if the base is clamped. */
  public Optional<double[][]> springs() {
    return Optional.of(values.footing.springs)
        .filter(rows -> !rows.isEmpty())
        .map(
            rows ->
                rows.stream()
                    .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                    .toArray(double[][]::new));
  }

  /** The sets of guy wires. */
  public List<GuyWires> guyWires() {
    return values.footing.guys;
  }

  /** The bodies on its top, which yaw with the nacelle. */
  public List<PointMass> top() {
    return values.top;
  }

  /** How it bends in loads and simulations. */
  public Motion motion() {
    return values.motion;
  }

  /**
   * Where its top is let go at time 0, in its first modes, m. Only a parked rotor or an undeflected
   * start follows that. If it is zero, a parked tower starts in balance.
   */
  public Offset release() {
    return values.release;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TowerStructure that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "TowerStructure["
        + Decimals.brief(beam().length())
        + " m, "
        + Decimals.brief(beam().mass())
        + " kg]";
  }
}
