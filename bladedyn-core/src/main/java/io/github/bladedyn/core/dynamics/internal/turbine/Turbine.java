package io.github.bladedyn.core.dynamics.internal.turbine;

import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.hub.Shaft;
import io.github.bladedyn.core.dynamics.internal.hub.TeeterHinge;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem.Branch;
import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.core.dynamics.internal.system.Part;
import io.github.bladedyn.core.dynamics.internal.tower.NacellePart;
import io.github.bladedyn.core.dynamics.internal.tower.TowerModel;
import io.github.bladedyn.core.dynamics.internal.tower.TowerPart;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Teeter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rotor on its nacelle, as a system: the ground or a tower carries the yaw bearing. That carries
 * the shaft, which carries each blade on its pitch bearing, perhaps through a teeter hinge.
 */
public record Turbine(
    AeroelasticSystem system,
    List<BladePart> blades,
    @Nullable TeeterHinge teeter,
    @Nullable TowerPart tower) {
  /** How many azimuths stand for a revolution. */
  private static final int AZIMUTHS = 6;

  private static final Bearing.Place YAW =
      new Bearing.Place(Bearing.Role.YAW, Vector3.ZERO, Matrix3.UNIT, new Vector3(0, 0, 1));

  /**
   * The whole rotor on a shaft, with the pitch of each blade, from 0, against time. In a wind that
   * is held, so is its yaw.
   *
   * @param model of the tower, which is needed only if that moves or its loads are wanted
   * @param step about the length of its steps, s
   */
  public static Turbine of(
      List<BladeSetup> setups,
      @Nullable TowerModel model,
      Bearing shaft,
      IntFunction<DoubleFunction<Angle>> pitch,
      double step) {
    return of(setups, model, null, shaft, pitch, step);
  }

  /** The same, perhaps with one more part between the nacelle and the shaft. */
  public static Turbine of(
      List<BladeSetup> setups,
      @Nullable TowerModel model,
      @Nullable Part underShaft,
      Bearing shaft,
      IntFunction<DoubleFunction<Angle>> pitch,
      double step) {
    RotorWind wind = setups.get(0).wind();
    DynamicProblem problem = wind.problem;
    Teeter hinge = problem.support().teeter().orElse(null);
    TowerPart tower = model == null ? null : new TowerPart(model);
    NacellePart nacelle = model == null ? null : new NacellePart(model);
    List<BladePart> blades = new ArrayList<>();
    List<Branch> onHub = new ArrayList<>();
    for (BladeSetup setup : setups) {
      BladePart blade =
          new BladePart(
              setup.model().structure(),
              setup.wind(),
              2 * Math.PI * blades.size() / setups.size(),
              tower);
      onHub.add(
          onBearing(blade, pitch.apply(blades.size()), hinge == null ? 0 : hinge.undersling()));
      blades.add(blade);
    }
    TeeterHinge teeter =
        hinge == null
            ? null
            : new TeeterHinge(
                hinge, BladeSetup.inertiaOf(setups), problem.point().rotorSpeed(), step);
    Bearing yaw =
        problem.yawMotion().isFree() && !wind.isFrozen()
            ? freeYaw(
                problem,
                setups.get(0).model().structure(),
                nacelle == null ? 0 : nacelle.yawInertia())
            : drivenYaw(wind);
    Branch turning = new Branch(shaft, teeter == null ? onHub : List.of(new Branch(teeter, onHub)));
    Branch rotor = underShaft == null ? turning : new Branch(underShaft, List.of(turning));
    AeroelasticSystem system =
        system(problem, yaw, nacelle == null ? rotor : new Branch(nacelle, List.of(rotor)));
    return new Turbine(tower == null ? system : system.on(tower), blades, teeter, tower);
  }

  /**
   * Has its tower, if it has one, come to rest under the nacelle and some steady load of the
   * blades.
   */
  public void bendTower(Wrench load) {
    if (tower != null) {
      DynamicProblem problem = blades.get(0).wind.problem;
      MovingFrame yawed =
          MovingFrame.ground(problem.gravity())
              .turned(YAW.axis(), new Angle(problem.point().yaw(), 0, 0));
      tower.bendUnder(load.plus(new NacellePart(tower.model).loadOn(yawed)));
    }
  }

  /**
   * The smallest systems that can be solved apart. A tower takes the loads of all the blades at
   * once.
   */
  public List<AeroelasticSystem> independent() {
    return tower == null ? system.independent() : List.of(system);
  }

  /** The whole rotor at its problem's speed and pitch, from an azimuth. */
  public static Turbine held(
      List<BladeSetup> setups, @Nullable TowerModel tower, double azimuth, double step) {
    DynamicProblem problem = setups.get(0).wind().problem;
    return of(
        setups,
        tower,
        Bearing.driven(shaftPlace(problem), Angle.steady(azimuth, problem.point().rotorSpeed())),
        blade -> Angle.steady(setups.get(blade).wind().problem.point().pitch(), 0),
        step);
  }

  /** The shaft of a rotor that is free to turn, from its problem's speed and an azimuth. */
  public static Shaft freeShaft(List<BladeSetup> setups, double azimuth, double step) {
    DynamicProblem problem = setups.get(0).wind().problem;
    return new Shaft(
        shaftPlace(problem),
        driveline(problem),
        BladeSetup.inertiaOf(setups),
        1 / Math.sqrt(setups.get(0).model().structure().coordinates().get(0).mass()),
        new Angle(azimuth, problem.point().rotorSpeed(), 0),
        step);
  }

  public static Driveline driveline(DynamicProblem problem) {
    return problem.support().driveline().orElse(Driveline.none());
  }

  /** One blade on a rigid hub, with the yaw and the wind held as at time 0. */
  public static Turbine oneBlade(BladeStructure structure, RotorWind wind, double azimuth) {
    OperatingPoint point = wind.problem.point();
    return oneBlade(structure, wind, azimuth, point::rotorSpeed, point::pitch);
  }

  private static Turbine oneBlade(
      BladeStructure structure,
      RotorWind wind,
      double azimuth,
      DoubleSupplier speed,
      DoubleSupplier pitch) {
    RotorWind frozen = wind.frozen();
    BladePart blade = new BladePart(structure, frozen, 0, null);
    Bearing shaft =
        Bearing.driven(
            shaftPlace(wind.problem),
            time -> new Angle(azimuth + speed.getAsDouble() * time, speed.getAsDouble(), 0));
    Branch rotor =
        new Branch(
            shaft, List.of(onBearing(blade, time -> new Angle(pitch.getAsDouble(), 0, 0), 0)));
    return new Turbine(system(wind.problem, drivenYaw(frozen), rotor), List.of(blade), null, null);
  }

  /** Such a blade around a revolution, at azimuths that miss the tower. */
  public static List<Turbine> aroundRevolution(BladeStructure structure, RotorWind wind) {
    OperatingPoint point = wind.problem.point();
    return aroundRevolution(structure, wind, point::rotorSpeed, point::pitch);
  }

  /** The same at a speed and a pitch that may be changed between solutions. */
  public static List<Turbine> aroundRevolution(
      BladeStructure structure, RotorWind wind, DoubleSupplier speed, DoubleSupplier pitch) {
    return IntStream.range(0, AZIMUTHS)
        .mapToObj(i -> oneBlade(structure, wind, 2 * Math.PI * (i + 0.5) / AZIMUTHS, speed, pitch))
        .toList();
  }

  /** The mean of their equations. */
  public static Lineariser mean(BladeStructure structure, RotorWind wind) {
    return mean(aroundRevolution(structure, wind));
  }

  /** The mean of the equations of some turbines. */
  public static Lineariser mean(List<Turbine> copies) {
    return new Lineariser(copies.stream().map(Turbine::system).toList());
  }

  private static AeroelasticSystem system(DynamicProblem problem, Bearing yaw, Branch rotor) {
    return new AeroelasticSystem(
        MovingFrame.ground(problem.gravity()), new Branch(yaw, List.of(rotor)));
  }

  /** A blade on its pitch bearing, whose apex is some way upwind of what carries it. */
  private static Branch onBearing(BladePart blade, DoubleFunction<Angle> pitch, double upwind) {
    return new Branch(
        Bearing.driven(pitchPlace(blade.wind.problem, blade.lead, upwind), pitch),
        List.of(new Branch(blade, List.of())));
  }

  private static Bearing drivenYaw(RotorWind wind) {
    YawMotion motion = wind.problem.yawMotion();
    double first = wind.problem.point().yaw();
    return Bearing.driven(
        YAW,
        time -> {
          double when = wind.clock(time);
          return new Angle(
              first + motion.angleAt(when), motion.rateAt(when), motion.accelerationAt(when));
        });
  }

  /**
   * The yaw has no stiffness to give it a unit, so it takes that of the blades' first mode. Some of
   * its inertia may be that of bodies which the system already holds.
   */
  private static Bearing freeYaw(DynamicProblem problem, BladeStructure structure, double held) {
    Coordinate first = structure.coordinates().get(0);
    return Bearing.free(
        YAW,
        new Coordinate("yaw", 0, first.mass(), first.size(), problem.point().yaw() / first.size()),
        Math.max(0, problem.support().yawInertia() - held),
        problem.support().yawDamping());
  }

  /** Where the shaft is on the nacelle. */
  public static Bearing.Place shaftPlace(DynamicProblem problem) {
    return new Bearing.Place(
        Bearing.Role.SHAFT,
        Vector3.DOWNWIND.times(problem.support().overhang()),
        Matrix3.about(new Vector3(0, 1, 0), problem.rotor().tilt()),
        Vector3.DOWNWIND);
  }

  /** Pitch toward feather is a turn about the blade's −z. */
  private static Bearing.Place pitchPlace(DynamicProblem problem, double lead, double upwind) {
    Matrix3 cone = Matrix3.about(new Vector3(0, 1, 0), problem.rotor().cone());
    return new Bearing.Place(
        Bearing.Role.PITCH,
        Vector3.DOWNWIND.times(-upwind),
        Matrix3.aboutX(lead).times(cone),
        Vector3.SPANWISE.times(-1));
  }

  /** The axes of a blade at an azimuth, from its root, on a nacelle that is not yawed. */
  public static MovingFrame bladeAxes(DynamicProblem problem, double azimuth) {
    Bearing.Place shaft = shaftPlace(problem);
    Bearing.Place pitch = pitchPlace(problem, azimuth, 0);
    return MovingFrame.ground(0)
        .carrying(shaft.offset(), shaft.alignment().times(pitch.alignment()))
        .carrying(
            Vector3.SPANWISE.times(problem.rotor().hubRadius()),
            Matrix3.about(pitch.axis(), problem.point().pitch()));
  }
}
