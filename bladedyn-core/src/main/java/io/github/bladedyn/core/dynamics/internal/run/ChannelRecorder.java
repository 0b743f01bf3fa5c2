package io.github.bladedyn.core.dynamics.internal.run;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.air.AirStrips;
import io.github.bladedyn.core.dynamics.internal.hub.Shaft;
import io.github.bladedyn.core.dynamics.internal.motion.HubMotion;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.tower.TowerPart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.SectionProbe;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.Strains;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.RotorQuantity;
import io.github.bladedyn.internal.math.Angles;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.series.SampleSink;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.wind.WindVelocity;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the states of a rotor's blades into the values of a problem's channels. */
final class ChannelRecorder {
  private static final Set<RotorQuantity> OF_TOWER =
      EnumSet.range(
          RotorQuantity.TOWER_BASE_FORE_AFT_MOMENT, RotorQuantity.TOWER_TOP_SIDE_ACCELERATION);

  private record Place(int blade, double span) {}

  private final Driveline line;
  private final @Nullable Shaft shaft;
  private final boolean teeters;
  private final @Nullable TowerPart tower;
  private final List<BladePart> blades;
  private final List<Place> places = new ArrayList<>();
  private final List<SectionProbe> probes = new ArrayList<>();
  private final SectionProbe.Reading[] readings;
  private final DoubleSupplier[] sources;
  private final double[] values;

  /** A recorder of a turbine, and of its shaft if that is free. */
  ChannelRecorder(DynamicProblem problem, Turbine turbine, @Nullable Shaft shaft) {
    this.shaft = shaft;
    line = Turbine.driveline(problem);
    teeters = turbine.teeter() != null;
    tower = turbine.tower();
    blades = turbine.blades();

    List<Channel> channels = problem.channels();
    readings = new SectionProbe.Reading[channels.size()];
    values = new double[channels.size()];
    sources = channels.stream().map(this::source).toArray(DoubleSupplier[]::new);
  }

  private DoubleSupplier source(Channel channel) {
    BladePart blade = blades.get(channel.bladeNumber() - 1);
    Optional<RotorQuantity> ofRotor = channel.rotorQuantity();
    if (ofRotor.isPresent()) {
      return () -> of(ofRotor.get(), blade.hub());
    }
    Place place = new Place(channel.bladeNumber() - 1, channel.spanOn(blade.chain.blade));
    if (!places.contains(place)) {
      places.add(place);
      probes.add(new SectionProbe(blade.chain, place.span));
    }
    int index = places.indexOf(place);
    BladeQuantity quantity = channel.bladeQuantity().orElseThrow();
    Wrench gauge =
        quantity == BladeQuantity.STRAIN
            ? gauge(blade.chain.blade, place.span, channel.offset())
            : Wrench.ZERO;
    Matrix3 axes = Axes.ofSection(blade.chain.blade, place.span);
    return () -> of(quantity, place, readings[index], gauge, axes);
  }

  /** The strain at a point under each unit load. */
  private static Wrench gauge(Blade blade, double span, Offset point) {
    double[] strains = Strains.perLoad(blade.at(span).properties(), point);
    return Axes.ofSection(blade, span)
        .times(new Wrench(Vector3.of(strains), new Vector3(strains[3], strains[4], strains[5])));
  }

  void record(double time, SampleSink sink) {
    for (int i = 0; i < places.size(); i++) {
      readings[i] = probes.get(i).read(blades.get(places.get(i).blade));
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = sources[i].getAsDouble() + 0.0;
    }
    sink.accept(time, values);
  }

  private double of(
      BladeQuantity quantity, Place place, SectionProbe.Reading at, Wrench gauge, Matrix3 axes) {
    AirStrips air = blades.get(place.blade).air;
    Vector3 inPlane = blades.get(place.blade).hub().axes.trailing();
    return switch (quantity) {
      case FLAP -> at.shift().x();
      case EDGE -> at.shift().y();
      case AXIAL -> at.shift().z();
      case TWIST -> -at.attitude().turnAboutZ() / DEGREE;
      case FLAP_SLOPE -> at.attitude().tiltAboutY() / DEGREE;
      case FLAP_VELOCITY -> at.velocity().x();
      case FLAP_ACCELERATION -> at.acceleration().x();
      case EDGE_ACCELERATION -> at.acceleration().y();
      case FLAP_ACCELEROMETER -> axes.back(at.attitude().back(at.sensed())).x();
      case EDGE_ACCELEROMETER -> axes.back(at.attitude().back(at.sensed())).y();
      case FLAP_SHEAR -> at.loads().force().x();
      case EDGE_SHEAR -> at.loads().force().y();
      case AXIAL_FORCE -> at.loads().force().z();
      case EDGE_MOMENT -> at.loads().moment().x();
      case FLAP_MOMENT -> at.loads().moment().y();
      case TORQUE -> -at.loads().moment().z();
      case OUT_OF_PLANE -> at.shift().dot(inPlane.cross(Vector3.SPANWISE));
      case IN_PLANE -> at.shift().dot(inPlane);
      case OUT_OF_PLANE_MOMENT -> at.loads().moment().dot(inPlane);
      case IN_PLANE_MOMENT -> at.loads().moment().dot(inPlane.cross(Vector3.SPANWISE));
      case ANGLE_OF_ATTACK -> air.angleNear(place.span) / DEGREE;
      case NORMAL_FORCE -> air.normalForce(place.span);
      case TANGENTIAL_FORCE -> air.drivingForce(place.span);
      case STRAIN -> at.felt().force().dot(gauge.force()) + at.felt().moment().dot(gauge.moment());
    };
  }

  /** A quantity of the rotor, from the hub of its channel's blade, which is mostly the first. */
  private double of(RotorQuantity quantity, HubMotion first) {
    return switch (quantity) {
      case AZIMUTH -> {
        double turns = first.azimuth / (2 * Math.PI);
        yield 360 * Math.max(0, turns - Math.floor(turns + 1e-12));
      }
      case WIND -> Math.hypot(wind().downwind(), wind().left());
      case WIND_DIRECTION -> Angles.atan2(wind().left(), wind().downwind()) / DEGREE;
      case YAW -> first.yaw.value() / DEGREE;
      case YAW_RATE -> first.yaw.rate() / DEGREE;
      case YAW_MOMENT -> blades.stream().mapToDouble(blade -> blade.onGround().moment().z()).sum();
      case THRUST -> onHub().force().x();
      case TORQUE -> onHub().moment().x();
      case POWER -> onHub().moment().x() * first.rotorSpeed;
      case AERO_THRUST -> total(BladePart::airOnHub, 0).force().x();
      case AERO_TORQUE -> total(BladePart::airOnHub, 0).moment().x();
      case HUB_FORCE_Y -> onHub().force().y();
      case HUB_FORCE_Z -> onHub().force().z();
      case HUB_MOMENT_Y -> onHub().moment().y();
      case HUB_MOMENT_Z -> onHub().moment().z();
      case SHAFT_FORCE_Y -> total(BladePart::onHub, 0).force().y();
      case SHAFT_FORCE_Z -> total(BladePart::onHub, 0).force().z();
      case SHAFT_MOMENT_Y -> total(BladePart::onHub, 0).moment().y();
      case SHAFT_MOMENT_Z -> total(BladePart::onHub, 0).moment().z();
      case RPM -> first.rotorSpeed / Units.RPM;
      case PITCH -> first.mount.at(Bearing.Role.PITCH).angle().value() / DEGREE;
      case ELECTRICAL_POWER -> Shaft.electricalPower(line, generatorTorque(), generatorSpeed());
      case GENERATOR_RPM -> generatorSpeed() / Units.RPM;
      case GENERATOR_TORQUE -> generatorTorque();
      case TEETER -> teeters ? first.mount.at(Bearing.Role.TEETER).angle().value() / DEGREE : 0;
      case TOWER_BASE_FORE_AFT_MOMENT -> tower().baseMoment().y();
      case TOWER_BASE_SIDE_MOMENT -> tower().baseMoment().x();
      case TOWER_BASE_TORQUE -> tower().baseMoment().z();
      case TOWER_TOP_FORE_AFT -> tower().topShift().x();
      case TOWER_TOP_SIDE -> tower().topShift().y();
      case TOWER_TOP_FORE_AFT_ACCELERATION -> tower().topAcceleration().x();
      case TOWER_TOP_SIDE_ACCELERATION -> tower().topAcceleration().y();
      case ENERGY -> blades.stream().mapToDouble(BladePart::energy).sum();
    };
  }

  /** Whether a problem records anything of its tower. */
  static boolean needsTower(DynamicProblem problem) {
    return problem.channels().stream()
        .flatMap(channel -> channel.rotorQuantity().stream())
        .anyMatch(OF_TOWER::contains);
  }

  private TowerPart tower() {
    return Objects.requireNonNull(tower);
  }

  private double generatorSpeed() {
    return shaft == null
        ? blades.get(0).hub().rotorSpeed * line.gearRatio()
        : shaft.generatorSpeed();
  }

  /** A generator that holds the speed takes whatever torque reaches it. */
  private double generatorTorque() {
    return shaft == null ? Shaft.balancing(line, onHub().moment().x()) : shaft.generatorTorque();
  }

  private WindVelocity wind() {
    return blades.get(0).wind.hubWind(blades.get(0).hub().time);
  }

  private Wrench onHub() {
    return total(BladePart::onHub, blades.get(0).hub().azimuth);
  }

  /** The sum of a load of each blade about the apex, in the hub's axes at an azimuth. */
  private Wrench total(Function<BladePart, Wrench> load, double azimuth) {
    Wrench sum = Wrench.ZERO;
    for (BladePart blade : blades) {
      sum = sum.plus(blade.hub().onShaft(load.apply(blade)));
    }
    return Matrix3.aboutX(-azimuth).times(sum);
  }
}
