package io.github.bladedyn.rotor;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.PolarExtension;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.Texts;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rotor as the air sees it: equal blades, each with a planform, on a hub and a shaft. The last
 * station of the planform is the tip. Make one and keep it, as it prepares its elements once.
 */
public final class Rotor implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Mount(double hubRadius, double cone, double tilt, @Nullable Double height)
      implements Serializable {}

  private record Values(
      List<AeroStation> stations,
      int blades,
      Mount mount,
      NodeSpacing spacing,
      WakeTheory wake,
      UnsteadyTheory unsteady)
      implements Serializable {
    /** Release 1.0.0 serialized no unsteady theory. */
    Values {
      unsteady = Objects.requireNonNullElse(unsteady, UnsteadyTheory.NONE);
    }
  }

  private final Values values;

  /** What its file's reader left out. They are no part of the rotor's identity. */
  private final List<String> fileWarnings;

  private transient volatile @Nullable List<BladeElement> elements;

  private Rotor(Values values, List<String> fileWarnings) {
    this.values = values;
    this.fileWarnings = fileWarnings;
  }

  private Rotor with(
      List<AeroStation> stations, Mount mount, NodeSpacing spacing, WakeTheory wake) {
    return new Rotor(
        new Values(stations, bladeCount(), mount, spacing, wake, unsteady()), fileWarnings);
  }

  /**
   * A rotor with no hub, cone or tilt.
   *
   * @param stations from the root outward; two at one span are a step
   */
  public static Rotor of(List<AeroStation> stations, int bladeCount) {
    Require.between("number of blades", bladeCount, 1, 1000);
    return new Rotor(
        new Values(
            checked(stations),
            bladeCount,
            new Mount(0, 0, 0, null),
            NodeSpacing.AUTOMATIC,
            WakeTheory.whole(),
            UnsteadyTheory.NONE),
        List.of());
  }

  /**
   * The rotor that a file describes, with the file's warnings on air loads.
   *
   * @throws InvalidInputException if it has no airfoils, or no number of blades
   */
  public static Rotor of(BladeDescription description) {
    if (description.aeroStations().isEmpty()) {
      throw new InvalidInputException(
          "planform",
          "this blade has no aerodynamic data. Add 'planform' and 'airfoils' to its YAML file, open"
              + " an OpenFAST .fst, an htc file with an aero block or a windIO file with polars, or"
              + " name AeroDyn's main file (--aerodyn, or ReadOptions.withAeroDyn)");
    }
    if (description.bladeCount().isEmpty()) {
      throw new InvalidInputException(
          "blades",
          "the number of blades is not known. Add 'blades' to the file, or give it (--blades, or"
              + " withBladeCount)");
    }
    Rotor rotor =
        of(description.aeroStations(), description.bladeCount().getAsInt())
            .withHubRadius(description.fittings().hubRadius())
            .withCone(description.fittings().cone())
            .withTilt(description.tilt())
            .withWake(description.wake())
            .withUnsteady(description.unsteady())
            .plusWarnings(description.warnings(Set.of(Topic.AIR_LOADS)));
    Spans.requirePlanformEnd(rotor.bladeLength(), description.length());
    OptionalDouble height = description.hubHeight();
    return height.isPresent() ? rotor.withHubHeight(height.getAsDouble()) : rotor;
  }

  private static List<AeroStation> checked(List<AeroStation> stations) {
    Spans.requirePlanform(stations.stream().map(AeroStation::span).toList());
    if (stations.isEmpty() || stations.get(0).span() == stations.get(stations.size() - 1).span()) {
      throw new InvalidInputException("planform", "needs stations at two or more spans");
    }
    return List.copyOf(stations);
  }

  /** This rotor with another planform. */
  public Rotor withStations(List<AeroStation> stations) {
    return with(checked(stations), values.mount, nodeSpacing(), wake());
  }

  /** This rotor with each of its airfoils changed, such as by a {@link PolarExtension}. */
  public Rotor withAirfoils(UnaryOperator<Airfoil> change) {
    Map<Airfoil, Airfoil> changed = new HashMap<>();
    return withStations(
        stations().stream()
            .map(station -> station.withAirfoils(old -> changed.computeIfAbsent(old, change)))
            .toList());
  }

  /** This rotor with its air loads found at other nodes. */
  public Rotor withNodeSpacing(NodeSpacing spacing) {
    return with(stations(), values.mount, Objects.requireNonNull(spacing, "spacing"), wake());
  }

  /** This rotor with another {@link #wake()}. */
  public Rotor withWake(WakeTheory theory) {
    return with(stations(), values.mount, nodeSpacing(), Objects.requireNonNull(theory, "theory"));
  }

  /** This rotor with another {@link #unsteady()}. */
  public Rotor withUnsteady(UnsteadyTheory theory) {
    Objects.requireNonNull(theory, "theory");
    return new Rotor(
        new Values(stations(), bladeCount(), values.mount, nodeSpacing(), wake(), theory),
        fileWarnings);
  }

  /** This rotor with more warnings, which each of its results repeats. */
  public Rotor plusWarnings(List<String> more) {
    return new Rotor(
        values,
        Stream.concat(fileWarnings.stream(), List.copyOf(more).stream()).distinct().toList());
  }

  private Rotor on(double hubRadius, double cone, double tilt, @Nullable Double height) {
    return with(stations(), new Mount(hubRadius, cone, tilt, height), nodeSpacing(), wake());
  }

  /** This rotor on a hub of another radius, m. Its blades keep their length. */
  public Rotor withHubRadius(double radius) {
    return on(Require.nonNegative("hub radius", radius), cone(), tilt(), values.mount.height);
  }

  /** This rotor at another cone angle, in rad downwind. */
  public Rotor withCone(double angle) {
    return on(hubRadius(), Require.angle("cone", angle, 80), tilt(), values.mount.height);
  }

  /** This rotor with the upwind end of its shaft raised by an angle, rad. */
  public Rotor withTilt(double angle) {
    return on(hubRadius(), cone(), Require.angle("tilt", angle, 90), values.mount.height);
  }

  /** This rotor with its apex at a height (m) above the ground, which wind shear needs. */
  public Rotor withHubHeight(double height) {
    return on(hubRadius(), cone(), tilt(), Require.positive("hub height", height));
  }

  /** The planform, from the root outward. */
  public List<AeroStation> stations() {
    return values.stations;
  }

  /** The number of blades. */
  public int bladeCount() {
    return values.blades;
  }

  /** The distance from the apex to a blade's root, m. */
  public double hubRadius() {
    return values.mount.hubRadius;
  }

  /** The cone angle, in rad downwind. */
  public double cone() {
    return values.mount.cone;
  }

  /** The tilt of the shaft in rad, positive if its upwind end is the higher. */
  public double tilt() {
    return values.mount.tilt;
  }

  /** The height of the apex above the ground, m, if it is known. */
  public OptionalDouble hubHeight() {
    return Optionals.of(values.mount.height);
  }

  /** The parts of momentum theory that are used unless another inflow model is given. */
  public WakeTheory wake() {
    return values.wake;
  }

  /**
   * The model of unsteady air loads that its file asks for. A run uses it only if its problem is
   * given that model, and warns if it is given none.
   */
  public UnsteadyTheory unsteady() {
    return values.unsteady;
  }

  /** Where the air loads are found. */
  public NodeSpacing nodeSpacing() {
    return values.spacing;
  }

  /** The span of the tip, m. */
  public double bladeLength() {
    return stations().get(stations().size() - 1).span();
  }

  /**
   * The distance from the shaft's axis to the undeflected tip at zero pitch, m. The tip-speed ratio
   * and the rotor's coefficients refer to it.
   */
  public double sweptRadius() {
    AeroStation tip = stations().get(stations().size() - 1);
    return Spans.radiusOf(hubRadius() + tip.span(), tip.prebend(), tip.sweep(), cone());
  }

  /** The tip's radius over the chord {@link #atThreeQuarters()}. */
  public double aspectRatio() {
    return (hubRadius() + bladeLength()) / atThreeQuarters().chord();
  }

  /** The planform at 75 % of the tip's radius, or its first station if that is further out. */
  public AeroStation atThreeQuarters() {
    return at(Math.max(stations().get(0).span(), 0.75 * bladeLength() - 0.25 * hubRadius()));
  }

  /** The planform at a span (m) between its first station and its last. At a step, outboard. */
  public AeroStation at(double span) {
    Require.between("span", span, stations().get(0).span(), bladeLength());
    for (int i = 1; i < stations().size(); i++) {
      AeroStation inner = stations().get(i - 1);
      AeroStation outer = stations().get(i);
      if (span < outer.span()) {
        return inner
            .interpolate(outer, (span - inner.span()) / (outer.span() - inner.span()))
            .withSpan(span);
      }
    }
    return stations().get(stations().size() - 1);
  }

  /** One element for each node, from the root outward. */
  public List<BladeElement> elements() {
    List<BladeElement> made = elements;
    if (made == null) {
      made =
          Planform.elements(
              Planform.nodes(stations(), hubRadius() + bladeLength(), nodeSpacing()),
              hubRadius(),
              bladeCount());
      elements = made;
    }
    return made;
  }

  /** The warnings of its file, of its airfoils with their names, and of its nodes. */
  public List<String> warnings() {
    Map<String, Set<String>> names = new LinkedHashMap<>();
    for (AeroStation station : stations()) {
      for (Airfoil airfoil : station.airfoils().keySet()) {
        for (String warning : airfoil.warnings()) {
          names
              .computeIfAbsent(warning, key -> new LinkedHashSet<>())
              .add(Texts.quoted(airfoil.name()));
        }
      }
    }
    Stream<String> ofAirfoils =
        names.entrySet().stream()
            .map(entry -> "airfoil " + String.join(", ", entry.getValue()) + ": " + entry.getKey());
    boolean coarse =
        nodeSpacing() == NodeSpacing.STATIONS
            && !Planform.areClose(stations(), hubRadius() + bladeLength());
    return Stream.concat(
            Stream.concat(fileWarnings.stream(), ofAirfoils),
            coarse
                ? Stream.of("the stations are too far apart as nodes for the totals to be accurate")
                : Stream.empty())
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rotor that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "Rotor[" + bladeCount() + " blades, radius " + Decimals.brief(sweptRadius()) + " m]";
  }
}
