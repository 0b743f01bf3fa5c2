package io.github.bladedyn.io.internal.servodyn;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.internal.servodyn.ServoSettings.NONE;
import static io.github.bladedyn.io.internal.servodyn.ServoSettings.SIMPLE;
import static io.github.bladedyn.io.internal.servodyn.ServoSettings.THEVENIN;
import static io.github.bladedyn.io.internal.servodyn.UnknownSchedule.needed;

import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;

/** Reads ServoDyn's own laws of torque against speed. */
final class Generators {
  /** So many rows, each 6 % faster than the last, follow k·Ω² to 0.1 % over a decade of speed. */
  private static final int PARABOLA_ROWS = 40;

  private static final double PARABOLA_STEP = 1.06;

  /** A table has no vertical step, so a jump in torque is spread over this share of the speed. */
  private static final double STEEPEST = 1e-6;

  private Generators() {}

  /** The law that a deck chooses, if it leaves neither torque nor pitch to outside code. */
  static Generator of(ServoSettings settings, Gearing gearing) {
    TextFile servoDyn = settings.servoDyn();
    requireOwnPitch(settings);
    if (settings.mode("VSContrl") == SIMPLE) {
      return variableSpeed(servoDyn, gearing);
    }
    if (settings.mode("VSContrl") != NONE) {
      throw new UnknownSchedule(needed(servoDyn, "VSContrl"), "leaves the torque to outside code");
    }
    Cell model = needed(servoDyn, "GenModel");
    return switch (settings.mode("GenModel")) {
      case SIMPLE -> induction(servoDyn, gearing);
      case THEVENIN -> model.blame(new TheveninGenerator(servoDyn, gearing)::generator);
      default -> throw new UnknownSchedule(model, "leaves the torque to outside code");
    };
  }

  static void requireOwnPitch(ServoSettings settings) {
    if (settings.pitches()) {
      throw new UnknownSchedule(
          needed(settings.servoDyn(), "PCMode"), "leaves the pitch to outside code");
    }
  }

  /**
   * The torque is in proportion to the slip, up to pull-out, and then stays level. Below the
   * synchronous speed the generator is a motor, by the same law.
   */
  private static Generator induction(TextFile servoDyn, Gearing gearing) {
    Cell speed = needed(servoDyn, "SIG_SySp");
    double synchronous = speed.positive() * RPM;
    Cell slip = needed(servoDyn, "SIG_SlPc");
    if (slip.positive() >= 100) {
      throw new UnknownSchedule(slip, "is the slip of no real induction generator");
    }
    gearing.workingSpeed(speed, synchronous);
    double pullOut = needed(servoDyn, "SIG_PORt").positive();
    double reach = Math.max(STEEPEST, pullOut * slip.number() / 100);
    double fastest = synchronous * (1 + reach);
    double most = pullOut * needed(servoDyn, "SIG_RtTq").positive();
    return new Generator(
        gearing.following(List.of(synchronous, fastest), List.of(0.0, most)),
        gearing.law(List.of(synchronous * (1 - reach), fastest), List.of(-most, most)));
  }

  /** The simple variable-speed law. Above its rated speed the torque stays level. */
  private static Generator variableSpeed(TextFile servoDyn, Gearing gearing) {
    Cell speed = needed(servoDyn, "VS_RtGnSp");
    double rated = speed.positive() * RPM;
    gearing.workingSpeed(speed, rated);
    Cell torque = needed(servoDyn, "VS_RtTq");
    if (torque.nonNegative() == 0) {
      throw new UnknownSchedule(torque, "leaves the rotor to freewheel");
    }
    Cell gain = needed(servoDyn, "VS_Rgn2K");
    double k = gain.nonNegative() / (RPM * RPM);
    if (k * rated * rated > torque.number() * (1 + STEEPEST)) {
      throw gain.error("times the square of VS_RtGnSp must not exceed VS_RtTq");
    }
    return variableSpeed(
        gearing, k, rated, torque.number(), needed(servoDyn, "VS_SlPc").positive() / 100);
  }

  /**
   * The torque is k·Ω² until it meets a straight line, which rises from zero to the rated torque at
   * the rated speed as an induction generator's of a given slip would. All are the generator's.
   */
  static Generator variableSpeed(
      Gearing gearing, double gain, double ratedSpeed, double ratedTorque, double slip) {
    double synchronous = ratedSpeed / (1 + Math.max(STEEPEST, slip));
    double slope = ratedTorque / (ratedSpeed - synchronous);
    double meeting =
        Math.min(
            2 * synchronous / (1 + Math.sqrt(Math.max(0, 1 - 4 * gain * synchronous / slope))),
            ratedSpeed * (1 - STEEPEST));
    List<Double> speeds = new ArrayList<>(List.of(0.0));
    List<Double> torques = new ArrayList<>(List.of(0.0));
    for (int row = PARABOLA_ROWS - 1; row >= 0; row--) {
      double speed = meeting / Math.pow(PARABOLA_STEP, row);
      speeds.add(speed);
      torques.add(Math.min(ratedTorque, gain * speed * speed));
    }
    speeds.add(ratedSpeed);
    torques.add(ratedTorque);
    return new Generator(gearing.following(speeds, torques), gearing.law(speeds, torques));
  }
}
