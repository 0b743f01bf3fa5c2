package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.HubAxes;
import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.section.LineMass;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.twist.TwistProblem;
import io.github.bladedyn.twist.TwistSource;
import java.util.Map;

/** The torques, toward feather, that the loads on one section make about its own shear centre. */
final class SectionTorques {
  final Loading spinning;
  private final Vector3 shaft;

  SectionTorques(TwistProblem problem) {
    spinning = new Loading(problem.blade(), Loading.rotation(problem.point()));
    shaft = HubAxes.of(problem.rotor().cone(), problem.point().pitch()).shaft();
  }

  /** The torque of a load that is given about the reference axis. */
  static double of(Wrench load, SectionFrame frame, Quaternion turn) {
    Vector3 centre = turn.apply(frame.arm(frame.station().properties().shearCentre()));
    return 0 - turn.apply(frame.tangent()).dot(load.moment().minus(centre.cross(load.force())));
  }

  /** The torques per length of the sources that have one of their own. */
  Map<TwistSource, Double> perLength(
      SectionFrame frame, SectionMotion motion, Wrench airForce, Wrench airCouple) {
    Quaternion turn = motion.turn();
    SectionProperties section = frame.station().properties();
    LineMass ballast = frame.station().ballast();
    Wrench whole = spinning.applied.along(frame).on(motion.shift(), turn);
    Wrench ofBallast = spinning.applied.onLine(frame, ballast).on(motion.shift(), turn);
    double bare = section.massPerLength() - ballast.massPerLength();
    Vector3 centre = frame.arm(section.massCentre());
    Vector3 bareCentre =
        turn.apply(
            bare > 0
                ? centre.plus(
                    ballast.massPerLength() / bare, centre.minus(frame.arm(ballast.centre())))
                : centre);
    Vector3 pull = whole.force().minus(ofBallast.force());
    Vector3 inPlane = turn.apply(frame.tangent()).cross(shaft).unit();
    Vector3 edgewise = inPlane.times(inPlane.dot(pull));
    Wrench flap = Wrench.through(bareCentre, pull.minus(edgewise));
    Wrench edge = Wrench.through(bareCentre, edgewise);
    Wrench propeller = whole.plus(-1, ofBallast).plus(-1, flap).plus(-1, edge);
    return Map.of(
        TwistSource.AIRFOIL_MOMENT, of(airCouple, frame, turn),
        TwistSource.LIFT_OFFSET, of(airForce, frame, turn),
        TwistSource.PROPELLER_MOMENT, of(propeller, frame, turn),
        TwistSource.FLAP_DEFLECTION, of(flap, frame, turn),
        TwistSource.EDGE_DEFLECTION, of(edge, frame, turn),
        TwistSource.BALLAST, of(ofBallast, frame, turn));
  }
}
