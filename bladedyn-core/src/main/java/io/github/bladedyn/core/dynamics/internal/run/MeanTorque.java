package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeStructure;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import java.util.List;

/**
 * The mean torque of one blade over a revolution, at any speed and pitch. It is linear about the
 * last point at which it was solved, and is solved again when the rotor has moved far from there.
 */
final class MeanTorque {
  /** How far the speed, as a share, and the pitch (rad) may move. Slopes are found over a tenth. */
  private static final double REACH = 0.02;

  private static final double PITCH_REACH = 0.01;

  private final List<Turbine> azimuths;
  private double[] shape;

  /** At which the blade is next solved. */
  private double speed;

  private double pitch;
  private double torque = Double.NaN;
  private double bySpeed;
  private double byPitch;

  /** A blade in some wind, which need not be the one that its model was made in. */
  MeanTorque(BladeStructure structure, RotorWind wind) {
    azimuths = Turbine.aroundRevolution(structure, wind, () -> speed, () -> pitch);
    shape = azimuths.get(0).system().each(Coordinate::steady);
  }

  /**
   * The torque at a speed (rad/s) and pitch (rad), with the blade in the shape that it last took.
   */
  double at(double ownSpeed, double ownPitch) {
    if (Double.isNaN(torque)
        || Math.abs(ownSpeed - speed) > REACH * speed
        || Math.abs(ownPitch - pitch) > PITCH_REACH) {
      double faster = REACH / 10 * ownSpeed + 1e-6;
      double ahead = solved(ownSpeed + faster, ownPitch);
      double feathered = solved(ownSpeed, ownPitch + PITCH_REACH / 10);
      torque = solved(ownSpeed, ownPitch);
      bySpeed = (ahead - torque) / faster;
      byPitch = (feathered - torque) / (PITCH_REACH / 10);
    }
    return torque + bySpeed * (ownSpeed - speed) + byPitch * (ownPitch - pitch);
  }

  /** Lets the blade take its steady shape at a speed and pitch, if it has one. */
  void bend(double ownSpeed, double ownPitch) {
    speed = ownSpeed;
    pitch = ownPitch;
    shape = Trim.steady(Turbine.mean(azimuths), shape).orElse(shape);
    torque = Double.NaN;
  }

  private double solved(double ownSpeed, double ownPitch) {
    speed = ownSpeed;
    pitch = ownPitch;
    double sum = 0;
    for (Turbine copy : azimuths) {
      var unused = copy.system().settle(State.atRest(shape), AirUpdate.WAKE);
      BladePart blade = copy.blades().get(0);
      sum += blade.hub().onShaft(blade.onHub()).moment().x();
    }
    return sum / azimuths.size();
  }
}
