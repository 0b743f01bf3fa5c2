package io.github.bladedyn.blade;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.section.SectionIntegrator;
import io.github.bladedyn.support.Support;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a blade: a layup, a table of properties or both, and whatever it gives of the
 * airfoils and the rotor.
 */
public final class BladeDescription implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What is known of the rotor that the blade turns on. */
  private record Rotor(
      double speed, double pitch, double tilt, @Nullable Integer blades, Turbine turbine)
      implements Serializable {}

  /** What is known of the turbine and its site. */
  private record Turbine(
      @Nullable Double hubHeight, Atmosphere air, @Nullable Control control, Stand stand)
      implements Serializable {}

  /** How the turbine stands. */
  private record Stand(Support support, double yaw, double gravity) implements Serializable {}

  private record Values(
      @Nullable Layup layup,
      @Nullable Blade table,
      List<AeroStation> aeroStations,
      List<LoadCase> loadCases,
      Rotor rotor,
      List<String> warnings)
      implements Serializable {}

  private final Values values;

  private BladeDescription(
      @Nullable Layup layup,
      @Nullable Blade table,
      List<AeroStation> aeroStations,
      List<LoadCase> loadCases,
      Rotor rotor,
      List<String> warnings) {
    values =
        new Values(
            layup,
            table,
            List.copyOf(aeroStations),
            List.copyOf(loadCases),
            rotor,
            List.copyOf(warnings));
  }

  /** A blade at rest, described by its layup. */
  public static BladeDescription of(Layup layup) {
    return empty().withLayup(layup);
  }

  /** A blade at rest, described by its properties. */
  public static BladeDescription of(Blade table) {
    return empty().withTable(table);
  }

  private static BladeDescription empty() {
    return new BladeDescription(
        null,
        null,
        List.of(),
        List.of(),
        new Rotor(
            0,
            0,
            0,
            null,
            new Turbine(
                null,
                Atmosphere.standard(),
                null,
                new Stand(Support.none(), 0, Units.STANDARD_GRAVITY))),
        List.of());
  }

  /**
   * This description with another layup, and without any table of properties, which would hide it.
   */
  public BladeDescription withLayup(Layup layup) {
    return new BladeDescription(
        Objects.requireNonNull(layup, "layup"),
        null,
        aeroStations(),
        loadCases(),
        values.rotor,
        warnings());
  }

  /**
   * This description with another table of properties. A layup that it has is kept, but the table
   * comes first.
   */
  public BladeDescription withTable(Blade table) {
    return new BladeDescription(
        values.layup,
        Objects.requireNonNull(table, "table"),
        aeroStations(),
        loadCases(),
        values.rotor,
        warnings());
  }

  /** This description with the blade's outer shape and airfoils, from the root outward. */
  public BladeDescription withAeroStations(List<AeroStation> stations) {
    Spans.requirePlanform(stations.stream().map(AeroStation::span).toList());
    return new BladeDescription(
        values.layup, values.table, stations, loadCases(), values.rotor, warnings());
  }

  /** This description with other load cases, each under a name of its own. */
  public BladeDescription withLoadCases(List<LoadCase> cases) {
    Set<String> names = new HashSet<>();
    for (LoadCase loads : cases) {
      if (!names.add(loads.name())) {
        throw new InvalidInputException(
            "load case " + Texts.quoted(loads.name()), "is given twice");
      }
    }
    return new BladeDescription(
        values.layup, values.table, aeroStations(), cases, values.rotor, warnings());
  }

  /** The load cases; empty if none was given. */
  public List<LoadCase> loadCases() {
    return values.loadCases;
  }

  private BladeDescription on(Rotor rotor) {
    return new BladeDescription(
        values.layup, values.table, aeroStations(), loadCases(), rotor, warnings());
  }

  private BladeDescription on(double speed, double pitch, double tilt, @Nullable Integer blades) {
    return on(new Rotor(speed, pitch, tilt, blades, turbine()));
  }

  private BladeDescription in(Turbine turbine) {
    return on(new Rotor(rotorSpeed(), pitch(), tilt(), values.rotor.blades, turbine));
  }

  private BladeDescription in(
      @Nullable Double hubHeight, Atmosphere air, @Nullable Control control) {
    return in(new Turbine(hubHeight, air, control, turbine().stand));
  }

  private BladeDescription standing(Support support, double yaw, double gravity) {
    return in(
        new Turbine(
            turbine().hubHeight,
            atmosphere(),
            turbine().control,
            new Stand(support, yaw, gravity)));
  }

  private Turbine turbine() {
    return values.rotor.turbine;
  }

  /** This description with the rotor's apex at a height (m) above the ground. */
  public BladeDescription withHubHeight(double height) {
    return in(Require.positive("hub height", height), atmosphere(), turbine().control);
  }

  /** This description in other air. */
  public BladeDescription withAtmosphere(Atmosphere air) {
    return in(turbine().hubHeight, Objects.requireNonNull(air, "air"), turbine().control);
  }

  /** This description with the turbine's schedule of speed and pitch. */
  public BladeDescription withControl(Control control) {
    return in(turbine().hubHeight, atmosphere(), Objects.requireNonNull(control, "control"));
  }

  /** This description with another tower and nacelle. */
  public BladeDescription withSupport(Support support) {
    return standing(Objects.requireNonNull(support, "support"), yaw(), gravity());
  }

  /** This description with another {@link #yaw()}, rad. */
  public BladeDescription withYaw(double angle) {
    return standing(support(), Require.angle("yaw", angle, 180), gravity());
  }

  /** This description under another gravity, m/s². */
  public BladeDescription withGravity(double gravity) {
    return standing(support(), yaw(), Require.nonNegative("gravity", gravity));
  }

  /** This description with another rotor speed, rad/s. */
  public BladeDescription atRotorSpeed(double speed) {
    return on(Require.nonNegative("rotor speed", speed), pitch(), tilt(), values.rotor.blades);
  }

  /** This description with another pitch, in rad toward feather. */
  public BladeDescription atPitch(double angle) {
    return on(rotorSpeed(), Require.angle("pitch", angle, 180), tilt(), values.rotor.blades);
  }

  /** This description with another {@link #tilt()}, rad. */
  public BladeDescription withTilt(double angle) {
    return on(rotorSpeed(), pitch(), Require.angle("tilt", angle, 90), values.rotor.blades);
  }

  /** This description for a rotor with a number of blades, from 1 to 1000. */
  public BladeDescription withBladeCount(int count) {
    Require.between("number of blades", count, 1, 1000);
    return on(rotorSpeed(), pitch(), tilt(), count);
  }

  /** This description with the given warnings and no others. */
  public BladeDescription withWarnings(List<String> warnings) {
    return new BladeDescription(
        values.layup, values.table, aeroStations(), loadCases(), values.rotor, warnings);
  }

  /** The outer shape and its airfoils, from the root outward; empty if they were not given. */
  public List<AeroStation> aeroStations() {
    return values.aeroStations;
  }

  /**
   * The tilt of the shaft in rad, positive if its upwind end is the higher; zero if none was given.
   */
  public double tilt() {
    return values.rotor.tilt;
  }

  /** The layup, if there is one. */
  public Optional<Layup> layup() {
    return Optional.ofNullable(values.layup);
  }

  /** The blade as its table of properties gives it, if there is a table. */
  public Optional<Blade> table() {
    return Optional.ofNullable(values.table);
  }

  /** The rotor speed, rad/s; zero if none was given. */
  public double rotorSpeed() {
    return values.rotor.speed;
  }

  /** The greater of that and its control's greatest, rad/s. */
  public double greatestRotorSpeed() {
    return Math.max(rotorSpeed(), control().map(Control::greatestSpeed).orElse(0.0));
  }

  /** The pitch, in rad toward feather; zero if none was given. */
  public double pitch() {
    return values.rotor.pitch;
  }

  /** The number of blades on the rotor, if it was given. */
  public OptionalInt bladeCount() {
    Integer blades = values.rotor.blades;
    return blades == null ? OptionalInt.empty() : OptionalInt.of(blades);
  }

  /** The height of the rotor's apex above the ground, m, if it was given. */
  public OptionalDouble hubHeight() {
    return Optionals.of(turbine().hubHeight);
  }

  /** The air and its wind shear; standard if none was given. */
  public Atmosphere atmosphere() {
    return turbine().air;
  }

  /** The turbine's schedule of speed and pitch, if it was given. */
  public Optional<Control> control() {
    return Optional.ofNullable(turbine().control);
  }

  /** What is known of the tower and nacelle. */
  public Support support() {
    return turbine().stand.support;
  }

  /**
   * The nacelle's angle from the wind, in rad anticlockwise seen from above; zero if none was
   * given.
   */
  public double yaw() {
    return turbine().stand.yaw;
  }

  /** The gravity on a rotor in motion, m/s²; standard if none was given. */
  public double gravity() {
    return turbine().stand.gravity;
  }

  /** The span of the tip, m: that of the table if there is one, and otherwise of the layup. */
  public double length() {
    return table()
        .map(Blade::length)
        .or(() -> layup().map(own -> own.stations().get(own.stations().size() - 1).span()))
        .orElseThrow();
  }

  /** The fittings of the table if there is one, and otherwise those of the layup. */
  public Fittings fittings() {
    return table().map(Blade::fittings).or(() -> layup().map(Layup::fittings)).orElseThrow();
  }

  /** What the reader changed or ignored. */
  public List<String> warnings() {
    return values.warnings;
  }

  /** The blade: from the table if there is one, and otherwise by integrating the layup. */
  public Blade toBlade(SectionIntegrator integrator) {
    if (values.table == null) {
      return toBladeFromLayup(integrator);
    }
    return values
        .table
        .withWarningsBefore(
            values.layup == null
                ? List.of()
                : List.of("the file's table of properties is used, and not its layup"))
        .withWarningsBefore(warnings());
  }

  /**
   * The blade from its layup, even if there is a table.
   *
   * @throws InvalidInputException if there is no layup
   */
  public Blade toBladeFromLayup(SectionIntegrator integrator) {
    if (values.layup == null) {
      throw new InvalidInputException("layup", "this blade has only a table of properties");
    }
    return values.layup.toBlade(integrator).withWarningsBefore(warnings());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BladeDescription that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "BladeDescription");
  }
}
