package io.github.bladedyn.blade;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.internal.UnequalBlades;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.section.SectionIntegrator;
import io.github.bladedyn.support.Support;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a blade: a layup, a table of properties or both, and whatever it gives of the
 * airfoils and the rotor.
 */
public final class BladeDescription implements Serializable {
  private static final long serialVersionUID = 1L;

  /** It is changed only while a copy is being made. */
  private static final class Values implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    @Nullable Layup layup;
    @Nullable Blade table;

    /** Those of a blade with no structure. */
    Fittings fittings = Fittings.none();

    List<AeroStation> aeroStations = List.of();
    List<LoadCase> loadCases = List.of();
    double speed;
    double pitch;
    double tilt;
    double yaw;
    double azimuth;
    boolean parked;
    double gravity = Units.STANDARD_GRAVITY;
    @Nullable Integer blades;
    @Nullable Double hubHeight;
    Atmosphere air = Atmosphere.standard();
    @Nullable Control control;
    @Nullable String unreadControl;
    Support support = Support.none();
    WakeTheory wake = WakeTheory.whole();

    /** Null for none, as in a description that release 1.0.0 serialized. */
    @Nullable UnsteadyTheory unsteady;

    /** Null for none, likewise. */
    @Nullable Map<Integer, BladeVariant> variants;

    @Nullable BaselineController controller;
    Warnings warnings = Warnings.NONE;

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }

    Map<String, @Nullable Object> byName() {
      Map<String, @Nullable Object> all = new LinkedHashMap<>();
      all.put("layup", layup);
      all.put("table", table);
      all.put("fittings", fittings);
      all.put("aeroStations", aeroStations);
      all.put("loadCases", loadCases);
      all.put("speed", speed);
      all.put("pitch", pitch);
      all.put("tilt", tilt);
      all.put("yaw", yaw);
      all.put("azimuth", azimuth);
      all.put("parked", parked);
      all.put("wake", wake);
      all.put("unsteady", unsteady);
      all.put("gravity", gravity);
      all.put("blades", blades);
      all.put("hubHeight", hubHeight);
      all.put("air", air);
      all.put("control", control);
      all.put("unreadControl", unreadControl);
      all.put("support", support);
      all.put("variants", variants);
      all.put("controller", controller);
      all.put("warnings", warnings);
      return all;
    }
  }

  private final Values values;

  private BladeDescription(Values values) {
    this.values = values;
  }

  private BladeDescription with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new BladeDescription(copy);
  }

  /** A blade at rest, described by its layup. */
  public static BladeDescription of(Layup layup) {
    return new BladeDescription(new Values()).withLayup(layup);
  }

  /** A blade at rest, described by its properties. */
  public static BladeDescription of(Blade table) {
    return new BladeDescription(new Values()).withTable(table);
  }

  /**
   * A blade at rest with an outer shape and no structure, which is all that the power of a rigid
   * rotor needs. Of the fittings, the hub radius and cone are used.
   */
  public static BladeDescription ofPlanform(List<AeroStation> stations, Fittings fittings) {
    Require.positive("number of stations in the planform", stations.size());
    return new BladeDescription(new Values())
        .with(copy -> copy.fittings = Objects.requireNonNull(fittings, "fittings"))
        .withAeroStations(stations);
  }

  /**
   * This description with another layup, and without any table of properties, which would hide it.
   */
  public BladeDescription withLayup(Layup layup) {
    return with(
        copy -> {
          copy.layup = Objects.requireNonNull(layup, "layup");
          copy.table = null;
        });
  }

  /**
   * This description with another table of properties. A layup that it has is kept, but the table
   * comes first.
   */
  public BladeDescription withTable(Blade table) {
    return with(copy -> copy.table = Objects.requireNonNull(table, "table"));
  }

  /** This description with the blade's outer shape and airfoils, from the root outward. */
  public BladeDescription withAeroStations(List<AeroStation> stations) {
    Spans.requirePlanform(stations.stream().map(AeroStation::span).toList());
    return with(copy -> copy.aeroStations = List.copyOf(stations));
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
    return with(copy -> copy.loadCases = List.copyOf(cases));
  }

  /** This description with the rotor's apex at a height (m) above the ground. */
  public BladeDescription withHubHeight(double height) {
    return with(copy -> copy.hubHeight = Require.positive("hub height", height));
  }

  /** This description in other air. */
  public BladeDescription withAtmosphere(Atmosphere air) {
    return with(copy -> copy.air = Objects.requireNonNull(air, "air"));
  }

  /** This description with the turbine's schedule of speed and pitch. */
  public BladeDescription withControl(Control control) {
    return with(
        copy -> {
          copy.control = Objects.requireNonNull(control, "control");
          copy.unreadControl = null;
          copy.parked = false;
        });
  }

  /**
   * This description for a turbine that has a controller whose schedule is not known. Its rotor
   * speed and pitch are then only those at the start of a run, and give no power curve.
   *
   * @param reason why the schedule is not known, as a clause for an error message
   */
  public BladeDescription withUnreadControl(String reason) {
    return with(
        copy -> {
          copy.control = null;
          copy.unreadControl = Objects.requireNonNull(reason, "reason");
          copy.parked = false;
        });
  }

  /** This description with a {@link #controller()}. */
  public BladeDescription withController(BaselineController controller) {
    return with(copy -> copy.controller = Objects.requireNonNull(controller, "controller"));
  }

  /** This description with one blade, numbered from 1, that differs from the common one. */
  public BladeDescription withVariant(int number, BladeVariant variant) {
    Require.between("blade number", number, 1, bladeCount().orElse(1000));
    Map<Integer, BladeVariant> all =
        UnequalBlades.with(
            variants(), number, variant.equals(BladeVariant.none()) ? null : variant);
    return with(copy -> copy.variants = all.isEmpty() ? null : all);
  }

  /** This description with another tower and nacelle. */
  public BladeDescription withSupport(Support support) {
    return with(copy -> copy.support = Objects.requireNonNull(support, "support"));
  }

  /** This description with another {@link #yaw()}, rad. */
  public BladeDescription withYaw(double angle) {
    return with(copy -> copy.yaw = Require.angle("yaw", angle, 180));
  }

  /** This description under another gravity, m/s². */
  public BladeDescription withGravity(double gravity) {
    return with(copy -> copy.gravity = Require.nonNegative("gravity", gravity));
  }

  /** This description with another rotor speed, rad/s. */
  public BladeDescription atRotorSpeed(double speed) {
    return with(
        copy -> {
          copy.speed = Require.nonNegative("rotor speed", speed);
          copy.parked &= speed == 0;
        });
  }

  /** This description for a rotor that stands still, with no control. */
  public BladeDescription parked() {
    return with(
        copy -> {
          copy.speed = 0;
          copy.parked = true;
          copy.control = null;
          copy.unreadControl = null;
        });
  }

  /** This description with another {@link #azimuth()}, rad. */
  public BladeDescription atAzimuth(double angle) {
    return with(copy -> copy.azimuth = Require.angle("azimuth", angle, 360));
  }

  /** This description with other parts of momentum theory. */
  public BladeDescription withWake(WakeTheory theory) {
    return with(copy -> copy.wake = Objects.requireNonNull(theory, "theory"));
  }

  /** This description with another {@link #unsteady()}. */
  public BladeDescription withUnsteady(UnsteadyTheory theory) {
    Objects.requireNonNull(theory, "theory");
    return with(copy -> copy.unsteady = theory == UnsteadyTheory.NONE ? null : theory);
  }

  /** This description with another pitch, in rad toward feather. */
  public BladeDescription atPitch(double angle) {
    return with(copy -> copy.pitch = Require.angle("pitch", angle, 180));
  }

  /** This description with another {@link #tilt()}, rad. */
  public BladeDescription withTilt(double angle) {
    return with(copy -> copy.tilt = Require.angle("tilt", angle, 90));
  }

  /** This description for a rotor with a number of blades, from 1 to 1000. */
  public BladeDescription withBladeCount(int count) {
    Require.between("number of blades", count, 1, 1000);
    return with(copy -> copy.blades = count);
  }

  /**
   * This description with the given warnings and no others. One that it already has keeps its
   * topics, and a new one bears on every result.
   */
  public BladeDescription withWarnings(List<String> warnings) {
    return with(
        copy ->
            copy.warnings =
                values.warnings.replacedBy(
                    warnings.stream()
                        .filter(text -> !own(EnumSet.allOf(Topic.class)).contains(text))
                        .toList()));
  }

  /** This description with more warnings, which bear on the results of one topic. */
  public BladeDescription plusWarnings(Topic topic, List<String> warnings) {
    return with(copy -> copy.warnings = values.warnings.plus(topic, warnings));
  }

  /** The load cases; empty if none was given. */
  public List<LoadCase> loadCases() {
    return values.loadCases;
  }

  /** The outer shape and its airfoils, from the root outward; empty if they were not given. */
  public List<AeroStation> aeroStations() {
    return values.aeroStations;
  }

  /**
   * The tilt of the shaft in rad, positive if its upwind end is the higher; zero if none was given.
   */
  public double tilt() {
    return values.tilt;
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
    return values.speed;
  }

  /** Whether the file says that the rotor stands still, and does not merely give no speed. */
  public boolean isParked() {
    return values.parked;
  }

  /** Where blade 1 is at the start of a run, or stays if parked: rad from straight up. */
  public double azimuth() {
    return values.azimuth;
  }

  /** The parts of momentum theory that the file asks for; all, unless it says otherwise. */
  public WakeTheory wake() {
    return values.wake;
  }

  /** The model of unsteady air loads that the file asks for; none, unless it says otherwise. */
  public UnsteadyTheory unsteady() {
    return Objects.requireNonNullElse(values.unsteady, UnsteadyTheory.NONE);
  }

  /** The greater of the {@link #rotorSpeed()} and its control's greatest, rad/s. */
  public double greatestRotorSpeed() {
    return Math.max(rotorSpeed(), control().map(Control::greatestSpeed).orElse(0.0));
  }

  /** The pitch, in rad toward feather; zero if none was given. */
  public double pitch() {
    return values.pitch;
  }

  /** The number of blades on the rotor, if it was given. */
  public OptionalInt bladeCount() {
    Integer blades = values.blades;
    return blades == null ? OptionalInt.empty() : OptionalInt.of(blades);
  }

  /** The height of the rotor's apex above the ground, m, if it was given. */
  public OptionalDouble hubHeight() {
    return Optionals.of(values.hubHeight);
  }

  /** The air and its wind shear; standard if none was given. */
  public Atmosphere atmosphere() {
    return values.air;
  }

  /** The turbine's schedule of speed and pitch, if it was given. */
  public Optional<Control> control() {
    return Optional.ofNullable(values.control);
  }

  /** Why the turbine has no {@link #control()}, if it has a controller that could not be read. */
  public Optional<String> unreadControl() {
    return Optional.ofNullable(values.unreadControl);
  }

  /**
   * The controller that the file asks a simulation to run, if it states the whole of one. A run
   * uses it only if its problem is given it, and warns if it is given none.
   */
  public Optional<BaselineController> controller() {
    return Optional.ofNullable(values.controller);
  }

  /** The blades that differ from the common one, by their numbers from 1. */
  public Map<Integer, BladeVariant> variants() {
    return Objects.requireNonNullElse(values.variants, Map.of());
  }

  /** What is known of the tower and nacelle. */
  public Support support() {
    return values.support;
  }

  /**
   * The nacelle's angle from the wind, in rad anticlockwise seen from above; zero if none was
   * given.
   */
  public double yaw() {
    return values.yaw;
  }

  /** The gravity on a rotor in motion, m/s²; standard if none was given. */
  public double gravity() {
    return values.gravity;
  }

  /** The span of the tip, m: that of the table, or else of the layup, or else of the planform. */
  public double length() {
    return table()
        .map(Blade::length)
        .or(() -> layup().map(own -> own.stations().get(own.stations().size() - 1).span()))
        .orElseGet(() -> aeroStations().get(aeroStations().size() - 1).span());
  }

  /** The fittings of the table if there is one, and otherwise those of the layup. */
  public Fittings fittings() {
    return table()
        .map(Blade::fittings)
        .or(() -> layup().map(Layup::fittings))
        .orElse(values.fittings);
  }

  /** All that the reader changed or left out. */
  public List<String> warnings() {
    return warnings(EnumSet.allOf(Topic.class));
  }

  /** Those of the {@link #warnings()} that bear on any of some topics. */
  public List<String> warnings(Set<Topic> topics) {
    return Stream.concat(own(topics).stream(), values.warnings.on(topics).stream())
        .distinct()
        .toList();
  }

  /** The warnings that follow from its values, and not from its file. */
  private List<String> own(Set<Topic> topics) {
    List<String> first = topics.contains(Topic.CONTROL) ? startingSpeed() : List.of();
    return variants().values().stream().anyMatch(blade -> blade.differsIn(topics))
        ? Lists.plus(first, UnequalBlades.LEFT_OUT)
        : first;
  }

  private List<String> startingSpeed() {
    return unreadControl()
        .filter(reason -> rotorSpeed() > 0)
        .map(
            reason ->
                "the rotor is held at its starting "
                    + Decimals.brief(rotorSpeed() / Units.RPM)
                    + " rpm, which need not suit the wind, as its control cannot be read: "
                    + reason
                    + " (--rpm)")
        .stream()
        .toList();
  }

  /**
   * The blade: from the table if there is one, and otherwise by integrating the layup. It carries
   * the warnings on that structure.
   *
   * @throws InvalidInputException if there is neither
   */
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
        .withWarningsBefore(warnings(EnumSet.of(Topic.STRUCTURE, Topic.TABLE)));
  }

  /**
   * The blade from its layup, even if there is a table.
   *
   * @throws InvalidInputException if there is no layup
   */
  public Blade toBladeFromLayup(SectionIntegrator integrator) {
    if (values.layup == null) {
      throw new InvalidInputException(
          "layup",
          values.table == null
              ? "this blade has only a planform, and no layup or table of properties"
              : "this blade has only a table of properties");
    }
    return values
        .layup
        .toBlade(integrator)
        .withWarningsBefore(warnings(EnumSet.of(Topic.STRUCTURE, Topic.LAYUP)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BladeDescription that && values.byName().equals(that.values.byName());
  }

  @Override
  public int hashCode() {
    return values.byName().hashCode();
  }

  @Override
  public String toString() {
    return "BladeDescription" + values.byName();
  }
}
