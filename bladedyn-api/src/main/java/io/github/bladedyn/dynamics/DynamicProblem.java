package io.github.bladedyn.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.Units;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.DynamicInflow;
import io.github.bladedyn.rotor.InflowModel;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.rotor.internal.RotorMatch;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.wind.TowerShadow;
import io.github.bladedyn.wind.Wind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rotor that turns at a fixed speed and pitch on a rigid tower, the wind that it meets, and what
 * to record. With no duration it asks for one revolution of the periodic response.
 */
public final class DynamicProblem implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_BLADES = 6;
  private static final int DEFAULT_SPANS = 11;

  /** It is changed only while a copy is being made. */
  private static final class Values implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    final Blade blade;
    final Rotor rotor;
    final InflowModel inflow;
    OperatingPoint point;
    Wind wind = Wind.steady();
    @Nullable TowerShadow shadow;
    @Nullable UnsteadyAirfoil unsteady;
    @Nullable DynamicInflow delay;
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
        .withSupport(turbine.support())
        .withGravity(turbine.gravity());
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

  /** This problem on another tower and nacelle. */
  public DynamicProblem withSupport(Support support) {
    return with(copy -> copy.support = Objects.requireNonNull(support, "support"));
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
      var unused = channel.spanOn(blade());
      if (!names.add(channel.name())) {
        throw new InvalidInputException("channel " + channel, "is given twice");
      }
    }
    return with(copy -> copy.channels = List.copyOf(channels));
  }

  /** The structure of each blade. */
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

  /** The wind. */
  public Wind wind() {
    return values.wind;
  }

  /** The tower's shadow, if there is one. */
  public Optional<TowerShadow> shadow() {
    return Optional.ofNullable(values.shadow);
  }

  /** The tower and nacelle. */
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
   * thrust, and blade 1's tip deflection and root moments. For the periodic response they are every
   * quantity of the rotor, and every one of blade 1 at each tenth of its length.
   */
  public List<Channel> channels() {
    if (!values.channels.isEmpty()) {
      return values.channels;
    }
    if (duration().isPresent()) {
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
    List<Channel> all =
        new ArrayList<>(Stream.of(RotorQuantity.values()).map(Channel::of).toList());
    for (int i = 0; i < DEFAULT_SPANS; i++) {
      for (BladeQuantity quantity : BladeQuantity.values()) {
        all.add(Channel.at(i / (DEFAULT_SPANS - 1.0) * blade().length(), quantity));
      }
    }
    return List.copyOf(all);
  }

  @Override
  public String toString() {
    return "DynamicProblem[" + blade() + " at " + point() + "]";
  }
}
