package io.github.bladedyn.control;

import java.util.Optional;

/** A {@link PitchLaw} in one run. */
final class PitchLoop {
  private static final LowPass WIND_FILTER = LowPass.firstOrder(0.1);

  private final PitchLaw law;
  private final RunningFilter wind;
  private double least;
  private double command;

  /** Before it is divided by 1 + θ / θk. */
  private double integral;

  /** A loop that gives a first pitch when there is no error. */
  PitchLoop(PitchLaw law, double first, Measurements now) {
    this.law = law;
    wind = new RunningFilter(Optional.of(WIND_FILTER), now.windSpeed(), now.step());
    least = law.least().at(now.windSpeed());
    command = first;
    integral = first * divisor();
  }

  /** Blades that start below the least pitch take the gains that they would have there. */
  private double divisor() {
    return 1 + Math.max(command, least) / law.halvingPitch();
  }

  boolean isAboveRated() {
    return command >= least + law.switchingPitch();
  }

  /** The command after one more step at a filtered speed, with the reference raised by a share. */
  double follow(double speed, double raised, Measurements now) {
    least = law.least().at(wind.follow(now.windSpeed()));
    double error = speed - law.speed() * (1 + raised);
    double divisor = divisor();
    integral += law.integral().at(command) * error * now.step();
    integral = divisor * limited(integral / divisor);
    double wanted = limited((law.proportional().at(command) * error + integral) / divisor);
    double reach = law.greatestRate() * now.step();
    command += Math.max(-reach, Math.min(reach, wanted - command));
    return command;
  }

  private double limited(double pitch) {
    return Math.max(least, Math.min(law.greatest(), pitch));
  }
}
