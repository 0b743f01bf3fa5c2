package io.github.bladedyn.core.dynamics.internal.turbine;

import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem.Branch;
import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.system.MovingFrame;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.YawMotion;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A rotor on its nacelle, as a system: the yaw bearing carries the shaft, which carries each blade
 * on its pitch bearing.
 */
public record Turbine(AeroelasticSystem system, List<BladePart> blades) {
  /** How many azimuths stand for a revolution. */
  private static final int AZIMUTHS = 6;

  private static final Bearing.Place YAW =
      new Bearing.Place(Bearing.Role.YAW, Vector3.ZERO, Matrix3.UNIT, new Vector3(0, 0, 1));

  /** The whole rotor, with blade 1's azimuth and the pitch of each blade, from 0, against time. */
  public static Turbine of(
      BladeStructure structure,
      RotorWind wind,
      DoubleFunction<Angle> azimuth,
      IntFunction<DoubleFunction<Angle>> pitch) {
    DynamicProblem problem = wind.problem;
    Bearing yaw = problem.yawMotion().isFree() ? freeYaw(problem, structure) : drivenYaw(wind);
    return assemble(
        structure,
        wind,
        yaw,
        azimuth,
        IntStream.range(0, problem.rotor().bladeCount()).mapToObj(pitch).toList());
  }

  /** The whole rotor at its problem's speed and pitch, from an azimuth. */
  public static Turbine of(BladeStructure structure, RotorWind wind, double azimuth) {
    OperatingPoint point = wind.problem.point();
    return of(
        structure,
        wind,
        Angle.steady(azimuth, point.rotorSpeed()),
        blade -> Angle.steady(point.pitch(), 0));
  }

  /** One blade of it, with the yaw and the wind held as at time 0. */
  public static Turbine oneBlade(BladeStructure structure, RotorWind wind, double azimuth) {
    RotorWind frozen = wind.frozen();
    OperatingPoint point = wind.problem.point();
    return assemble(
        structure,
        frozen,
        drivenYaw(frozen),
        Angle.steady(azimuth, point.rotorSpeed()),
        List.of(Angle.steady(point.pitch(), 0)));
  }

  /** Such a blade around a revolution, at azimuths that miss the tower. */
  public static List<Turbine> aroundRevolution(BladeStructure structure, RotorWind wind) {
    return IntStream.range(0, AZIMUTHS)
        .mapToObj(i -> oneBlade(structure, wind, 2 * Math.PI * (i + 0.5) / AZIMUTHS))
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

  private static Turbine assemble(
      BladeStructure structure,
      RotorWind wind,
      Bearing yaw,
      DoubleFunction<Angle> azimuth,
      List<DoubleFunction<Angle>> pitches) {
    DynamicProblem problem = wind.problem;
    List<BladePart> blades = new ArrayList<>();
    List<Branch> onHub = new ArrayList<>();
    for (DoubleFunction<Angle> pitch : pitches) {
      double lead = 2 * Math.PI * blades.size() / pitches.size();
      BladePart blade = new BladePart(structure, wind, lead);
      blades.add(blade);
      onHub.add(
          new Branch(
              Bearing.driven(pitchPlace(problem, lead), pitch),
              List.of(new Branch(blade, List.of()))));
    }
    Branch rotor = new Branch(Bearing.driven(shaftPlace(problem), azimuth), onHub);
    return new Turbine(
        new AeroelasticSystem(
            MovingFrame.ground(problem.gravity()), new Branch(yaw, List.of(rotor))),
        blades);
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

  /** The yaw has no stiffness to give it a unit, so it takes that of the blades' first mode. */
  private static Bearing freeYaw(DynamicProblem problem, BladeStructure structure) {
    Coordinate first = structure.coordinates().get(0);
    return Bearing.free(
        YAW,
        new Coordinate("yaw", 0, first.mass(), first.size(), problem.point().yaw() / first.size()),
        problem.support().yawInertia(),
        problem.support().yawDamping());
  }

  private static Bearing.Place shaftPlace(DynamicProblem problem) {
    return new Bearing.Place(
        Bearing.Role.SHAFT,
        Vector3.DOWNWIND.times(problem.support().overhang()),
        Matrix3.about(new Vector3(0, 1, 0), problem.rotor().tilt()),
        Vector3.DOWNWIND);
  }

  /** Pitch toward feather is a turn about the blade's −z. */
  private static Bearing.Place pitchPlace(DynamicProblem problem, double lead) {
    Matrix3 cone = Matrix3.about(new Vector3(0, 1, 0), problem.rotor().cone());
    return new Bearing.Place(
        Bearing.Role.PITCH,
        Vector3.ZERO,
        Matrix3.aboutX(lead).times(cone),
        Vector3.SPANWISE.times(-1));
  }

  /** The axes of a blade at an azimuth, from its root, on a nacelle that is not yawed. */
  public static MovingFrame bladeAxes(DynamicProblem problem, double azimuth) {
    Bearing.Place shaft = shaftPlace(problem);
    Bearing.Place pitch = pitchPlace(problem, azimuth);
    return MovingFrame.ground(0)
        .carrying(shaft.offset(), shaft.alignment().times(pitch.alignment()))
        .carrying(
            Vector3.SPANWISE.times(problem.rotor().hubRadius()),
            Matrix3.about(pitch.axis(), problem.point().pitch()));
  }
}
