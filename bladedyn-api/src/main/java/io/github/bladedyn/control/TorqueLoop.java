package io.github.bladedyn.control;

/** A {@link TorqueLaw} in one run, referred to the rotor's shaft. */
final class TorqueLoop {
  /** With no torque, the speed that the pitch holds is higher by this share. */
  private static final double HANDOVER = 0.05;

  private final TorqueLaw law;
  private double integral;
  private double torque = Double.NaN;
  private double slope;
  private double shortfall;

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

  /** The share by which the pitch's reference is raised, as the torque can still hold the speed. */
  double reserve() {
    return HANDOVER * shortfall;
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
      slope = slip.torques().slopeAt(speed);
    } else if (law.curve() instanceof TorqueLaw.Regions regions) {
      wanted =
          pitched || filtered >= regions.ratedSpeed()
              ? rating(filtered, regions.ratedSpeed())
              : belowRated(regions, filtered);
    } else {
      wanted = held((TorqueLaw.HeldSpeeds) law.curve(), filtered, pitched, step);
    }
    double limited = within(-law.greatestTorque(), law.greatestTorque(), wanted);
    double reach = law.greatestRate() * step;
    torque = Double.isNaN(torque) ? limited : within(torque - reach, torque + reach, limited);
    slope = torque == wanted ? slope : 0;
  }

  /**
   * The torque above rated. Below half of the rated speed it fades with the speed, so that a
   * feathered rotor is not driven backward.
   */
  private double rating(double speed, double rated) {
    double share = speed / rated;
    double whole = law.ratedTorque() / (law.holdsPower() ? Math.max(0.5, share) : 1);
    return whole * within(0, 1, 2 * share);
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
    double rated = speeds.ratedSpeed();
    double rating =
        Math.min(law.greatestTorque(), rating(pitched ? speed : Math.max(speed, rated), rated));
    double square = speed > 0 ? Math.min(rating, speeds.gain().at(speed) * speed * speed) : 0;
    boolean upper = speed > (speeds.leastSpeed() + rated) / 2;
    boolean one = speeds.leastSpeed() == rated;
    double least = pitched ? rating : upper && !one ? square : 0;
    double most = pitched || upper || one ? rating : square;
    double error = speed - (upper ? rated : speeds.leastSpeed());
    integral = within(least, most, integral + speeds.integral() * error * step);
    double wanted = within(least, most, integral + speeds.proportional() * error);
    shortfall = wanted < rating ? 1 - wanted / rating : 0;
    return wanted;
  }

  private static double within(double least, double most, double value) {
    return Math.max(least, Math.min(most, value));
  }
}
