package io.github.bladedyn.aero.control;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.rotor.OperatingPoint;

/**
 * How the air's torque answers a quick change of pitch or speed, before the wake can follow.
 *
 * @param pitch of the steady state, rad
 * @param shedding the torque that is lost by pitching toward feather, N·m/rad
 * @param damping the torque that is lost by turning faster, N·m·s/rad
 */
record Sensitivity(double pitch, double shedding, double damping) {
  /** Half the width of each difference, which spans the corners of the polars' tables. */
  private static final double PITCH_STEP = 0.5 * DEGREE;

  private static final double SPEED_SHARE = 0.02;

  static Sensitivity of(Performance performance, OperatingPoint point) {
    Performance frozen = performance.withWakeOf(performance.at(point));
    double pitch = point.pitch();
    double speed = point.rotorSpeed();
    double step = SPEED_SHARE * speed;
    return new Sensitivity(
        pitch,
        (frozen.at(point.atPitch(pitch - PITCH_STEP)).torque()
                - frozen.at(point.atPitch(pitch + PITCH_STEP)).torque())
            / (2 * PITCH_STEP),
        (frozen.at(point.atRotorSpeed(speed - step)).torque()
                - frozen.at(point.atRotorSpeed(speed + step)).torque())
            / (2 * step));
  }
}
