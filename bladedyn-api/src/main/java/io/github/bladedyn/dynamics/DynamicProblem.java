package io.github.bladedyn.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.UnequalBlades;
import io.github.bladedyn.internal.math.Angles;
import io.github.bladedyn.rotor.DynamicInflow;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.internal.RotorMatch;
import io.github.bladedyn.rotor.internal.SpoilerSpan;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.wind.TowerShadow;
import io.github.bladedyn.wind.Wind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rotor on its tower, the wind that it meets, and what to record. It turns at a fixed speed and
 * pitch unless it has a controller. With no duration it asks for one revolution of the periodic
 * response, which is always at a fixed speed and pitch.
 */
public final class DynamicProblem implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_BLADES = 6;
  private static final int DEFAULT_SPANS = 11;

  /** What an integrator must honour, or else name in a warning or an exception. */
  public enum Feature {
    UNSTEADY_AIRFOIL,
    DYNAMIC_INFLOW,
    FREE_YAW,
    CONTROLLER,
    TEETER,
    UNEQUAL_BLADES,
    FLEXIBLE_TOWER,
    POTENTIAL_FLOW
  }

  /**
   * What is known of the turbine's own control.
   *
   * @param varies whether it would not hold one speed and pitch
   * @param warnings of its file, on that control
   */
  private record OwnControl(boolean varies, List<String> warnings) implements Serializable {}

  /** It is changed only while a copy is being made. */
  private static final class Values implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    Blade blade;
    Rotor rotor;
    final InflowModel inflow;
    OperatingPoint point;
    Wind wind = Wind.steady();
    @Nullable TowerShadow shadow;
    @Nullable UnsteadyAirfoil unsteady;
    @Nullable DynamicInflow delay;
    @Nullable Controller controller;
    @Nullable OwnControl ownControl;
    @Nullable Map<Integer, BladeVariant> variants;
    Support support = Support.none();
    YawMotion yaw = YawMotion.fixed();
    Start start = Start.trimmed();
    double gravity = Units.STANDARD_GRAVITY;
    boolean air = true;
    @Nullable Double duration;
    @Nullable Double interval;
    List<Channel> channels = List.of();

    Values(Blade blade, Rotor rotor, OperatingPoint point, InflowModel inflow) {
      this.blade = blade;
      this.rotor = rotor;
      this.point = point;
      this.inflow = Objects.requireNonNull(inflow, "inflow");
    }

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Values values;

  private DynamicProblem(Values values) {
    Require.nonNegative("rotor speed", values.point.rotorSpeed());
    this.values = values;
  }

  /**
   * A rotor of one to six blades in the steady wind of an operating point, under standard gravity.
   *
   * @throws InvalidInputException if the blade and the rotor differ in hub radius or cone, or the
   *     planform goes past the blade's tip
   */
  public static DynamicProblem of(
      Blade blade, Rotor rotor, OperatingPoint point, InflowModel inflow) {
    RotorMatch.require(rotor, blade);
    Require.between("number of blades", rotor.bladeCount(), 1, MOST_BLADES);
    return new DynamicProblem(new Values(blade, rotor, point, inflow));
  }

  /**
   * A blade on the turbine that a file describes, in a steady wind at hub height (m/s), at the
   * speed and pitch of {@link OperatingPoint#of}.
   */
  public static DynamicProblem of(
      BladeDescription turbine, Blade blade, double windSpeed, InflowModel inflow) {
    return of(turbine, blade, OperatingPoint.of(turbine, windSpeed), inflow);
  }

  /**
   * A blade on the turbine that a file describes, at an operating point such as one of its power
   * curve. Its results repeat the file's warnings on air loads, control and motion.
   */
  public static DynamicProblem of(
      BladeDescription turbine, Blade blade, OperatingPoint point, InflowModel inflow) {
    return of(
            blade,
            Rotor.of(turbine).plusWarnings(turbine.warnings(Set.of(Topic.CONTROL, Topic.MOTION))),
            point,
            inflow)
        .on(turbine);
  }

  /**
   * This problem with the support, gravity and unequal blades that a file describes. The losses of
   * a turbine with no driveline are those of its control.
   */
  public DynamicProblem on(BladeDescription turbine) {
    int count = rotor().bladeCount();
    Support support = count > 2 ? turbine.support().withoutTeeter() : turbine.support();
    Drivetrain losses = turbine.control().map(Control::drivetrain).orElse(Drivetrain.LOSSLESS);
    DynamicProblem problem =
        withGravity(turbine.gravity())
            .withSupport(
                support.driveline().isPresent() || losses.equals(Drivetrain.LOSSLESS)
                    ? support
                    : support.withDriveline(Driveline.none().withGeneratorLosses(losses)));
    for (Map.Entry<Integer, BladeVariant> own : turbine.variants().entrySet()) {
      problem = own.getKey() > count ? problem : problem.withVariant(own.getKey(), own.getValue());
    }
    if (!support.equals(turbine.support())
        || turbine.variants().keySet().stream().anyMatch(number -> number > count)) {
      String lost =
          "a rotor of "
              + count
              + " blades cannot have the file's "
              + (support.equals(turbine.support()) ? "last unequal blade" : "teeter")
              + ", which is left out";
      problem = problem.with(copy -> copy.rotor = rotor().plusWarnings(List.of(lost)));
    }
    boolean varies =
        turbine.controller().isPresent()
            || turbine.unreadControl().isPresent()
            || turbine
                .control()
                .filter(
                    own -> own.leastSpeed() < own.greatestSpeed() || own.ratedPower().isPresent())
                .isPresent();
    List<String> warnings = new ArrayList<>(turbine.warnings(Set.of(Topic.CONTROL)));
    warnings.removeAll(turbine.warnings(Set.of(Topic.AIR_LOADS, Topic.MOTION)));
    return problem.with(copy -> copy.ownControl = new OwnControl(varies, List.copyOf(warnings)));
  }

  private DynamicProblem with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new DynamicProblem(copy);
  }

  /** This problem at another operating point. */
  public DynamicProblem at(OperatingPoint point) {
    return with(copy -> copy.point = Objects.requireNonNull(point, "point"));
  }

  /** This problem in another wind. The periodic response is that to its field at time 0. */
  public DynamicProblem withWind(Wind wind) {
    return with(copy -> copy.wind = Objects.requireNonNull(wind, "wind"));
  }

  /** This problem with the tower's shadow in the wind. */
  public DynamicProblem withShadow(TowerShadow shadow) {
    return with(copy -> copy.shadow = Objects.requireNonNull(shadow, "shadow"));
  }

  /** This problem with air loads that lag behind the motion, as a model has it. */
  public DynamicProblem withUnsteadyAirfoil(UnsteadyAirfoil model) {
    return with(copy -> copy.unsteady = Objects.requireNonNull(model, "model"));
  }

  /** This problem with a wake that lags behind the loads, as a model has it. */
  public DynamicProblem withDynamicInflow(DynamicInflow model) {
    return with(copy -> copy.delay = Objects.requireNonNull(model, "model"));
  }

  /**
   * This problem with a rotor whose speed is free, and whose torque and pitch a controller sets.
   */
  public DynamicProblem withController(Controller controller) {
    return with(copy -> copy.controller = Objects.requireNonNull(controller, "controller"));
  }

  /** This problem at the fixed speed and pitch of its operating point. */
  public DynamicProblem withoutController() {
    return with(copy -> copy.controller = null);
  }

  /** This problem with one blade, numbered from 1, that differs from the common one. */
  public DynamicProblem withVariant(int number, BladeVariant variant) {
    Require.between("number of an unequal blade", number, 1, rotor().bladeCount());
    Map<Integer, BladeVariant> all =
        UnequalBlades.with(
            variants(), number, variant.equals(BladeVariant.none()) ? null : variant);
    DynamicProblem problem = with(copy -> copy.variants = all);
    try {
      var unused = problem.withAllBladesAs(number);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.field() + " of blade " + number, e.reason());
    }
    return problem;
  }

  /**
   * This problem for a rotor whose blades are all like one of its own, numbered from 1. The pitch
   * of its operating point holds that blade's offset.
   */
  public DynamicProblem withAllBladesAs(int number) {
    Require.between("blade number", number, 1, rotor().bladeCount());
    BladeVariant own = variants().getOrDefault(number, BladeVariant.none());
    double cone = own.cone().orElse(rotor().cone());
    Blade placed =
        own.structure().orElse(blade()).withHubRadius(rotor().hubRadius()).withCone(cone);
    Blade damped =
        placed
            .fittings()
            .damping()
            .or(blade().fittings()::damping)
            .map(placed::withDamping)
            .orElse(placed);
    Blade blade =
        own.tipMass().isPresent() ? damped.withTipMass(own.tipMass().getAsDouble()) : damped;
    Rotor coned = cone == rotor().cone() ? rotor() : rotor().withCone(cone);
    Rotor shaped = own.planform().isEmpty() ? coned : coned.withStations(own.planform());
    Rotor rotor =
        own.spoiler().map(flap -> SpoilerSpan.on(shaped, flap, flap.deployed())).orElse(shaped);
    RotorMatch.require(rotor, blade);
    return with(
        copy -> {
          copy.blade = blade;
          copy.rotor = rotor;
          copy.point = point().atPitch(Angles.wrapped(point().pitch() + own.pitchOffset()));
          copy.variants = null;
        });
  }

  /** This problem on another hub, nacelle and tower. */
  public DynamicProblem withSupport(Support support) {
    Require.check(
        Objects.requireNonNull(support, "support").teeter().isEmpty() || rotor().bladeCount() <= 2,
        "number of blades on a teetering hub",
        rotor().bladeCount(),
        "1 or 2");
    return with(copy -> copy.support = support);
  }

  /** This problem with a nacelle that moves. */
  public DynamicProblem withYawMotion(YawMotion motion) {
    return with(copy -> copy.yaw = Objects.requireNonNull(motion, "motion"));
  }

  /** This problem under another gravity, m/s². */
  public DynamicProblem withGravity(double gravity) {
    return with(copy -> copy.gravity = Require.nonNegative("gravity", gravity));
  }

  /** This problem in a vacuum. */
  public DynamicProblem withoutAir() {
    return with(copy -> copy.air = false);
  }

  /** This problem from another state at time 0. */
  public DynamicProblem withStart(Start start) {
    return with(copy -> copy.start = Objects.requireNonNull(start, "start"));
  }

  /** This problem as a time series of some length, s. */
  public DynamicProblem lasting(double duration) {
    return with(copy -> copy.duration = Require.positive("duration", duration));
  }

  /** This problem with no duration, for its periodic response. */
  public DynamicProblem withoutDuration() {
    return with(copy -> copy.duration = null);
  }

  /** This problem with the samples of a time series an interval apart, s. */
  public DynamicProblem sampledEvery(double interval) {
    return with(copy -> copy.interval = Require.positive("interval", interval));
  }

  /** This problem with one or more channels in place of the usual ones. */
  public DynamicProblem recording(List<Channel> channels) {
    Require.positive("number of channels", channels.size());
    Set<String> names = new HashSet<>();
    for (Channel channel : channels) {
      Require.between("blade of " + channel, channel.bladeNumber(), 1, rotor().bladeCount());
      var unused =
          channel.spanOn(
              variants()
                  .getOrDefault(channel.bladeNumber(), BladeVariant.none())
                  .structure()
                  .orElse(blade()));
      if (!names.add(channel.name())) {
        throw new InvalidInputException("channel " + channel, "is given twice");
      }
    }
    return with(copy -> copy.channels = List.copyOf(channels));
  }

  /** The structure of each blade, unless it is among the {@link #variants()}. */
  public Blade blade() {
    return values.blade;
  }

  /** The planform and airfoils, the number of blades, and the shaft. */
  public Rotor rotor() {
    return values.rotor;
  }

  /** The mean wind, the air, the rotor's speed and pitch, and its yaw at time 0. */
  public OperatingPoint point() {
    return values.point;
  }

  /** The model of the wake that is in balance with the loads. */
  public InflowModel inflow() {
    return values.inflow;
  }

  /** The model of unsteady air loads, if one was given. A run without one takes static polars. */
  public Optional<UnsteadyAirfoil> unsteadyAirfoil() {
    return Optional.ofNullable(values.unsteady);
  }

  /** The model of the wake's lag, if one was given. A run without one has a wake with no delay. */
  public Optional<DynamicInflow> dynamicInflow() {
    return Optional.ofNullable(values.delay);
  }

  /** The controller, if one was given. */
  public Optional<Controller> controller() {
    return Optional.ofNullable(values.controller);
  }

  /** The blades that differ from the common one, by their numbers from 1. */
  public Map<Integer, BladeVariant> variants() {
    return Objects.requireNonNullElse(values.variants, Map.of());
  }

  /**
   * What this problem has beyond a rotor of equal blades on a rigid hub and tower, in quasi-steady
   * air.
   */
  public Set<Feature> features() {
    Set<Feature> found = EnumSet.allOf(Feature.class);
    found.removeIf(
        feature ->
            switch (feature) {
              case UNSTEADY_AIRFOIL ->
                  unsteadyAirfoil().orElse(UnsteadyAirfoil.none()).equals(UnsteadyAirfoil.none());
              case DYNAMIC_INFLOW -> dynamicInflow().isEmpty();
              case FREE_YAW -> !yawMotion().isFree();
              case CONTROLLER -> controller().isEmpty();
              case TEETER -> support().teeter().isEmpty();
              case UNEQUAL_BLADES -> variants().isEmpty();
              case FLEXIBLE_TOWER ->
                  support()
                      .towerStructure()
                      .filter(
                          tower ->
                              tower.motion() != TowerStructure.Motion.RIGID
                                  && tower.motion() != TowerStructure.Motion.NOT_STATED)
                      .isEmpty();
              case POTENTIAL_FLOW -> support().tower().filter(Tower::hasPotentialFlow).isEmpty();
            });
    return Collections.unmodifiableSet(found);
  }

  /**
   * The warnings of its rotor and its file that bear on a run which honours all its {@link
   * #features()}. They say so if a time series holds the speed and pitch of a turbine that would
   * not.
   */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(rotor().warnings());
    OwnControl own =
        Objects.requireNonNullElse(values.ownControl, new OwnControl(false, List.of()));
    if (!variants().isEmpty()) {
      all.remove(UnequalBlades.LEFT_OUT);
    }
    if (duration().isPresent() && controller().isPresent()) {
      all.removeAll(own.warnings);
    } else if (duration().isPresent() && own.varies && point().rotorSpeed() > 0) {
      all.add(
          "the turbine has a control, but this run has no controller, so its speed and pitch are"
              + " held; in a changing wind the loads can be far off (--controller, or"
              + " withController)");
    }
    return List.copyOf(all);
  }

  /** The wind. */
  public Wind wind() {
    return values.wind;
  }

  /** The tower's shadow, if there is one. */
  public Optional<TowerShadow> shadow() {
    return Optional.ofNullable(values.shadow);
  }

  /** The hub, driveline, nacelle and tower. */
  public Support support() {
    return values.support;
  }

  /** How the nacelle moves. */
  public YawMotion yawMotion() {
    return values.yaw;
  }

  /** The state at time 0 of a time series. */
  public Start start() {
    return values.start;
  }

  /** The acceleration of gravity, m/s². */
  public double gravity() {
    return values.gravity;
  }

  /** Whether there are air loads. */
  public boolean hasAir() {
    return values.air;
  }

  /** The length of the time series, s; empty for the periodic response. */
  public OptionalDouble duration() {
    return Optionals.of(values.duration);
  }

  /**
   * The time between samples, s; if it is empty, the integrator chooses one that follows the loads.
   */
  public OptionalDouble interval() {
    return Optionals.of(values.interval);
  }

  /**
   * What is recorded. For a time series the usual channels are the azimuth, wind, yaw, power and
   * thrust, and blade 1's tip deflection and root moments. For the periodic response they are the
   * rotor's quantities up to its energy, and every one of blade 1 at each tenth of its length. A
   * teetering hub adds its angle, a controller the speed, pitch and electrical power, and a
   * flexible tower its two base moments.
   */
  public List<Channel> channels() {
    if (!values.channels.isEmpty()) {
      return values.channels;
    }
    List<Channel> all = new ArrayList<>(duration().isPresent() ? inTime() : aroundRevolution());
    if (duration().isPresent() && controller().isPresent()) {
      Stream.of(RotorQuantity.RPM, RotorQuantity.PITCH, RotorQuantity.ELECTRICAL_POWER)
          .map(Channel::of)
          .forEach(all::add);
    }
    support().teeter().ifPresent(hinge -> all.add(Channel.of(RotorQuantity.TEETER)));
    if (features().contains(Feature.FLEXIBLE_TOWER)) {
      Stream.of(RotorQuantity.TOWER_BASE_FORE_AFT_MOMENT, RotorQuantity.TOWER_BASE_SIDE_MOMENT)
          .map(Channel::of)
          .forEach(all::add);
    }
    return List.copyOf(all);
  }

  private static List<Channel> inTime() {
    return List.of(
        Channel.of(RotorQuantity.AZIMUTH),
        Channel.of(RotorQuantity.WIND),
        Channel.of(RotorQuantity.YAW),
        Channel.of(RotorQuantity.POWER),
        Channel.of(RotorQuantity.THRUST),
        Channel.tip(BladeQuantity.FLAP),
        Channel.tip(BladeQuantity.EDGE),
        Channel.tip(BladeQuantity.TWIST),
        Channel.root(BladeQuantity.FLAP_MOMENT),
        Channel.root(BladeQuantity.EDGE_MOMENT),
        Channel.root(BladeQuantity.TORQUE));
  }

  private List<Channel> aroundRevolution() {
    List<Channel> all =
        new ArrayList<>(
            EnumSet.range(RotorQuantity.AZIMUTH, RotorQuantity.ENERGY).stream()
                .map(Channel::of)
                .toList());
    for (int i = 0; i < DEFAULT_SPANS; i++) {
      for (BladeQuantity quantity : BladeQuantity.values()) {
        all.add(Channel.at(i / (DEFAULT_SPANS - 1.0) * blade().length(), quantity));
      }
    }
    return all;
  }

  @Override
  public String toString() {
    return "DynamicProblem[" + blade() + " at " + point() + "]";
  }
}
