package io.github.bladedyn.core.dynamics.internal.run;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.core.dynamics.internal.air.MovingSpoiler;
import io.github.bladedyn.core.dynamics.internal.hub.PitchDrive;
import io.github.bladedyn.core.dynamics.internal.hub.Shaft;
import io.github.bladedyn.core.dynamics.internal.tower.TowerModel;
import io.github.bladedyn.core.dynamics.internal.tower.TowerPart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Angles;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.wind.WindVelocity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins a controller to a turbine: before each step it measures the one, and sets the other. */
final class ControlLoop implements AutoCloseable {
  /** A change of pitch in one step that no actuator would make, rad. */
  private static final double JUMP = 5 * DEGREE;

  /** A braked rotor may swing back as fast as this, rad/s. */
  private static final double BACKWARD = 0.1;

  final Turbine turbine;
  final Shaft shaft;
  private final DynamicProblem problem;
  private final Driveline line;
  private final GuardedController controller;
  private final List<PitchDrive> drives = new ArrayList<>();
  private final List<MovingSpoiler> spoilers = new ArrayList<>();
  private final double step;
  private final Set<String> warnings = new LinkedHashSet<>();
  private List<Double> pitches;
  private boolean hasJumped;
  private boolean hasReversed;

  /** A turbine at its start, with blade 1 at an azimuth, for steps of some length. */
  ControlLoop(
      DynamicProblem problem,
      List<BladeSetup> blades,
      @Nullable TowerModel tower,
      BalancedStart start,
      double azimuth,
      double step) {
    this.problem = problem;
    this.step = step;
    line = Turbine.driveline(problem);
    controller = new GuardedController(problem.controller().orElseThrow());
    pitches = start.pitches();
    for (int b = 0; b < blades.size(); b++) {
      drives.add(new PitchDrive(pitches.get(b), offsetOf(problem, b)));
    }
    shaft = Turbine.freeShaft(blades, azimuth, step);
    shaft.preload(start.torque());
    turbine = Turbine.of(blades, tower, shaft, drives::get, step);
    problem
        .variants()
        .forEach(
            (number, own) ->
                own.spoiler()
                    .filter(spoiler -> !spoiler.deployed())
                    .ifPresent(
                        spoiler ->
                            spoilers.add(
                                new MovingSpoiler(
                                    turbine.blades().get(number - 1).air,
                                    blades.get(number - 1).wind().problem.rotor(),
                                    spoiler))));
    warnings.addAll(start.warnings());
    if (line.hubInertia() == 0 && line.generatorInertia() == 0) {
      warnings.add(
          "the inertia of hub and generator is not known, so the rotor has that of its blades"
              + " alone, and its speed varies too quickly; give the turbine a drivetrain");
    }
    if (line.shaftStiffness().isPresent() && line.generatorInertia() == 0) {
      warnings.add("the generator has no inertia, so the shaft is taken as rigid");
    }
  }

  /** The angle by which a blade, counted from 0, is mounted off its pitch. */
  static double offsetOf(DynamicProblem problem, int blade) {
    return problem.variants().getOrDefault(blade + 1, BladeVariant.none()).pitchOffset();
  }

  /** The pitch of each blade after some demands. */
  static List<Double> pitchesOf(Demands demands, List<Double> before) {
    List<Double> asked = demands.pitches();
    return asked.isEmpty()
        ? before
        : asked.size() == 1 ? Collections.nCopies(before.size(), asked.get(0)) : asked;
  }

  static Measurements.Builder inWind(Measurements.Builder now, WindVelocity wind, double yaw) {
    return now.wind(
        Math.hypot(wind.downwind(), wind.left()),
        yaw,
        Angles.wrapped(Angles.atan2(wind.left(), wind.downwind()) - yaw));
  }

  /**
   * Runs the controller at time 0, so that the first sample has its torque and the twist of that.
   */
  void begin() {
    act(0);
    shaft.preload(shaft.generatorTorque());
  }

  /** Runs it at a later time, on the state that was last solved. */
  void step(double time) {
    if (time > 0) {
      act(time);
    }
    if (shaft.rotorSpeed() < -BACKWARD && !hasReversed) {
      hasReversed = true;
      warnings.add(
          "the rotor turns backward from "
              + Decimals.rounded(time, 5)
              + " s"
              + (shaft.generatorTorque() > 0 ? ", driven by its generator" : ""));
    }
  }

  private void act(double time) {
    Demands demands = controller.step(measured(time));
    shaft.demand(demands, time);
    pitches = pitchesOf(demands, pitches);
    for (int b = 0; b < drives.size(); b++) {
      noteJump(pitches.get(b) - drives.get(b).pitch(), time);
      drives.get(b).demand(pitches.get(b), time, step);
    }
    spoilers.forEach(spoiler -> spoiler.deploy(demands.spoilers()));
    if (demands.brake() > 0 && line.brakeTorque() == 0) {
      warnings.add("the controller applies the brake, but the turbine has none");
    }
    if (demands.spoilers() > 0 && spoilers.isEmpty()) {
      warnings.add("the controller deploys the spoilers, but no blade has one that is stowed");
    }
  }

  private void noteJump(double change, double time) {
    if (change != 0 && !problem.blade().fittings().root().equals(Root.clamped())) {
      warnings.add(
          "the root's hinges and springs turn with the blade as it leaves its starting pitch");
    }
    if (Math.abs(change) > JUMP && !hasJumped) {
      hasJumped = true;
      warnings.add(
          "at "
              + Decimals.rounded(time, 5)
              + " s the controller turns a blade by "
              + Decimals.rounded(Math.abs(change) / DEGREE, 3)
              + " degrees in one step, which jolts it; limit the rate of its pitch");
    }
  }

  private Measurements measured(double time) {
    List<Measurements.OfBlade> blades = new ArrayList<>();
    for (BladePart blade : turbine.blades()) {
      Vector3 moment = blade.onHub().moment();
      Vector3 inPlane = blade.hub().axes.trailing();
      blades.add(
          new Measurements.OfBlade(
              pitches.get(blades.size()),
              moment.dot(inPlane),
              moment.dot(inPlane.cross(Vector3.SPANWISE))));
    }
    BladePart first = turbine.blades().get(0);
    TowerPart tower = turbine.tower();
    Vector3 shaking =
        Matrix3.about(Vector3.SPANWISE, first.hub().yaw.value())
            .back(tower == null ? Vector3.ZERO : tower.topAcceleration());
    double speed = shaft.generatorSpeed();
    double torque = shaft.generatorTorque();
    return inWind(
            Measurements.at(time, step, blades), first.wind.hubWind(time), first.hub().yaw.value())
        .towerTop(shaking.x(), shaking.y())
        .gearRatio(line.gearRatio())
        .rotor(shaft.rotorSpeed(), first.hub().azimuth, shaft.torque())
        .generator(speed, torque, Shaft.electricalPower(line, torque, speed))
        .build();
  }

  List<String> warnings() {
    return Stream.concat(warnings.stream(), controller.warnings().stream()).toList();
  }

  @Override
  public void close() {
    controller.close();
  }
}
