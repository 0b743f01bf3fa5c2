package io.github.bladedyn.control;

/** A {@link TorqueLaw} in one run, referred to the rotor's shaft. */
final class TorqueLoop {
  /** The change of speed with which a table's slope is found, rad/s. */
  private static final double PROBE = 1e-7;

  private final TorqueLaw law;
  private double integral;
  private double torque = Double.NaN;
  private double slope;

  /** A loop whose integral, if it has one, starts from a torque. */
  TorqueLoop(TorqueLaw law, double first) {
    this.law = law;
    integral = first;
  }

  double torque() {
    return torque;
  }

  /** How the torque rises with the speed within a step. */
  double slope() {
    return slope;
  }

  /**
   * Takes one more step.
   *
   * @param pitched whether the blades are pitched so far that the torque stays at its rating
   */
  void follow(double speed, double filtered, boolean pitched, double step) {
    double wanted;
    slope = 0;
    if (law.curve() instanceof TorqueLaw.Slip slip) {
      wanted = slip.torques().at(speed);
      slope = (slip.torques().at(speed + PROBE) - wanted) / PROBE;
    } else if (law.curve() instanceof TorqueLaw.Regions regions) {
      wanted =
          pitched || filtered >= regions.ratedSpeed()
              ? rating(filtered, regions.ratedSpeed())
              : belowRated(regions, filtered);
    } else {
      wanted = held((TorqueLaw.HeldSpeeds) law.curve(), filtered, pitched, step);
    }
    double limited = Math.min(wanted, law.greatestTorque());
    double reach = law.greatestRate() * step;
    torque =
        Double.isNaN(torque)
            ? limited
            : Math.max(torque - reach, Math.min(torque + reach, limited));
    slope = torque == wanted ? slope : 0;
  }

  /**
   * The torque above rated. Below half of the rated speed it fades with the speed, so that a
   * feathered rotor is not driven backward.
   */
  private double rating(double speed, double rated) {
    double share = speed / rated;
    double whole = law.ratedTorque() / (law.holdsPower() ? Math.max(0.5, share) : 1);
    return whole * Math.max(0, Math.min(1, 2 * share));
  }

  private double belowRated(TorqueLaw.Regions regions, double speed) {
    if (speed <= regions.cutInSpeed()) {
      return 0;
    }
    double joining = regions.joiningSpeed();
    double square =
        regions.gain()
            * (speed < joining
                ? joining
                    * joining
                    * (speed - regions.cutInSpeed())
                    / (joining - regions.cutInSpeed())
                : speed * speed);
    double synchronous = regions.ratedSpeed() / (1 + regions.slip());
    double line = law.ratedTorque() * (speed - synchronous) / (regions.ratedSpeed() - synchronous);
    return Math.min(law.ratedTorque(), Math.max(square, line));
  }

  /** One loop serves both speeds. It aims at the nearer, and k·Ω² is its limit toward the other. */
  private double held(TorqueLaw.HeldSpeeds speeds, double speed, boolean pitched, double step) {
    double rating = rating(Math.max(speed, pitched ? 0 : speeds.ratedSpeed()), speeds.ratedSpeed());
    double square = Math.min(rating, speeds.gain() * speed * speed);
    boolean upper = speed > (speeds.leastSpeed() + speeds.ratedSpeed()) / 2;
    boolean one = speeds.leastSpeed() == speeds.ratedSpeed();
    double least = pitched ? rating : upper && !one ? square : 0;
    double most = pitched || upper || one ? rating : square;
    double error = speed - (upper ? speeds.ratedSpeed() : speeds.leastSpeed());
    integral = Math.max(least, Math.min(most, integral + speeds.integral() * error * step));
    return Math.max(least, Math.min(most, integral + speeds.proportional() * error));
  }
}
