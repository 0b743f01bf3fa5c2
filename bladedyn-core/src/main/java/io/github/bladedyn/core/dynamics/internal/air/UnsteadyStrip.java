package io.github.bladedyn.core.dynamics.internal.air;

import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.core.dynamics.internal.motion.BodyMotion;
import io.github.bladedyn.core.dynamics.internal.system.Lags;
import io.github.bladedyn.core.internal.Pose;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.MutableVector;
import io.github.bladedyn.internal.math.MutableWrench;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.ElementFlow;
import io.github.bladedyn.rotor.ElementLoad;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.List;

/**
 * What an {@link UnsteadyAirfoil} adds to the static load at one node.
 *
 * <p>Its coefficients are taken at the Reynolds number of the operating point, so only their
 * departure from the static polar is added. With a half chord b, Theodorsen's terms in the
 * accelerations (NACA Report 496) are a mass π ρ b² at mid-chord, which moves normal to the chord,
 * and an inertia π ρ b⁴ / 8 about that point. They take the motion on the hub, since steady
 * rotation accelerates no air.
 */
final class UnsteadyStrip implements Lags.Law {
  private static final AirfoilFlow STILL = new AirfoilFlow(0, 0, 0);

  /** The model of one node, which all blades share. */
  record Model(UnsteadyAirfoil.Equations equations, PolarBlend polars, boolean hasAddedMass) {
    /** One for each node of a problem; none if it has static polars. */
    static List<Model> of(DynamicProblem problem) {
      UnsteadyAirfoil airfoil = problem.unsteadyAirfoil().orElse(UnsteadyAirfoil.none());
      return !problem.hasAir() || airfoil.equals(UnsteadyAirfoil.none())
          ? List.of()
          : problem.rotor().elements().stream()
              .map(element -> of(airfoil, element, problem.point()))
              .toList();
    }

    private static Model of(UnsteadyAirfoil airfoil, BladeElement element, OperatingPoint point) {
      double radius = element.hubRadius() + element.station().span();
      PolarBlend polars =
          ElementFlow.at(element)
              .atmosphere(point.atmosphere())
              .normalSpeed(point.windSpeed())
              .tangentialSpeed(point.rotorSpeed() * radius)
              .build()
              .polars();
      return new Model(
          airfoil.on(polars, element.station().chord()), polars, airfoil.hasAddedMass());
    }
  }

  final Lags lags;
  final Model model;

  /** The section itself, which turns a little more or less than the piece that carries it. */
  final BodyMotion section = new BodyMotion();

  private final double chord;
  private final double density;
  private final Pose pose;

  /** From the reference axis to the mid-chord, toward the trailing edge. */
  private final double middle;

  private AirfoilFlow flow = STILL;

  UnsteadyStrip(Model model, BladeElement element, double density) {
    this.model = model;
    this.density = density;
    chord = element.station().chord();
    pose = Pose.of(element);
    middle = (0.5 - element.station().referenceAxis()) * chord;
    lags = new Lags(model.equations.stateCount(), this);
  }

  @Override
  public void steady(double[] states) {
    model.equations.steady(flow, states);
  }

  @Override
  public void rates(double[] states, double[] rates) {
    model.equations.rates(flow, states, rates);
  }

  /** Solves the states where the air moves with the blade. */
  void idle() {
    flow = STILL;
    lags.solve();
  }

  /**
   * Solves the states in the flow of a static load, and gives what they add to its coefficients.
   */
  Coefficients excess(ElementLoad load, MutableVector spanwise) {
    flow = new AirfoilFlow(load.angleOfAttack(), load.relativeSpeed(), section.spin.dot(spanwise));
    lags.solve();
    return model
        .equations
        .coefficients(flow, lags.values)
        .plus(-1, model.polars.nearest(flow.angle()));
  }

  /** Adds the inertia of the air, per length and about the reference axis. */
  void addInertia(BodyMotion hub, MutableWrench load) {
    Matrix3 attitude = section.attitude();
    Vector3 spanwise = attitude.times(pose.spanwise());
    Vector3 normal = attitude.times(pose.chordwise()).cross(spanwise);
    double noseUp = section.spinRateOn(hub).dot(spanwise);
    double mass = Math.PI * density * chord * chord / 4;
    double force = -mass * (section.accelerationOn(hub).dot(normal) - middle * noseUp);
    double moment = -middle * force - mass * chord * chord / 32 * noseUp;
    load.force.set(load.force.get().plus(force, normal));
    load.moment.set(load.moment.get().plus(moment, spanwise));
  }
}
