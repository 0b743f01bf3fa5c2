package io.github.bladedyn.aero.trade;

import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.LowPass;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.control.PitchLaw;
import io.github.bladedyn.control.TorqueLaw;

/**
 * Scales a controller, so that the rotor does the same in each revolution. Time goes with the size,
 * and a torque with its cube.
 */
record ControllerScaling(double factor) {
  BaselineController of(BaselineController given) {
    BaselineController scaled =
        BaselineController.of(torque(given.torque()))
            .withPitchOffsets(given.pitchOffsets())
            .plusWarnings(given.warnings());
    scaled = given.speedFilter().map(this::filter).map(scaled::withSpeedFilter).orElse(scaled);
    scaled = given.pitch().map(this::pitch).map(scaled::withPitch).orElse(scaled);
    scaled = given.actuator().map(this::filter).map(scaled::withActuator).orElse(scaled);
    for (Manoeuvre manoeuvre : given.manoeuvres()) {
      scaled = scaled.plus(manoeuvre(manoeuvre));
    }
    return scaled;
  }

  private double times(int power, double value) {
    return Math.pow(factor, power) * value;
  }

  private LowPass filter(LowPass given) {
    return new LowPass(given.frequency() / factor, given.dampingRatio());
  }

  private TorqueLaw torque(TorqueLaw given) {
    TorqueLaw law = curve(given.curve(), times(3, given.ratedTorque()));
    law = given.holdsPower() ? law.holdingPower() : law;
    if (Double.isFinite(given.greatestTorque())) {
      law = law.withGreatestTorque(times(3, given.greatestTorque()));
    }
    return Double.isFinite(given.greatestRate())
        ? law.withGreatestRate(times(2, given.greatestRate()))
        : law;
  }

  private TorqueLaw curve(TorqueLaw.Curve curve, double ratedTorque) {
    if (curve instanceof TorqueLaw.Regions regions) {
      return TorqueLaw.of(
          new TorqueLaw.Regions(
              regions.cutInSpeed() / factor,
              regions.joiningSpeed() / factor,
              times(5, regions.gain()),
              regions.ratedSpeed() / factor,
              regions.slip()),
          ratedTorque);
    }
    if (curve instanceof TorqueLaw.HeldSpeeds held) {
      return TorqueLaw.of(
          new TorqueLaw.HeldSpeeds(
              held.leastSpeed() / factor,
              RotorScaling.table(held.gain(), 1 / factor, times(5, 1)),
              held.ratedSpeed() / factor,
              times(4, held.proportional()),
              times(3, held.integral())),
          ratedTorque);
    }
    return TorqueLaw.ofSlip(
        RotorScaling.table(((TorqueLaw.Slip) curve).torques(), 1 / factor, times(3, 1)));
  }

  private PitchLaw pitch(PitchLaw given) {
    double speed = given.speed() / factor;
    LookupTable proportional = RotorScaling.table(given.proportional(), 1, factor);
    PitchLaw gains =
        Double.isFinite(given.halvingPitch())
            ? PitchLaw.halving(
                speed, proportional.at(0), given.integral().at(0), given.halvingPitch())
            : PitchLaw.scheduled(speed, proportional, given.integral());
    // The least pitch must stay below the greatest while each is set.
    PitchLaw law =
        gains
            .withGreatest(Math.PI)
            .withLeast(given.least())
            .withGreatest(given.greatest())
            .withSwitchingPitch(given.switchingPitch());
    return Double.isFinite(given.greatestRate())
        ? law.withGreatestRate(given.greatestRate() / factor)
        : law;
  }

  private Manoeuvre manoeuvre(Manoeuvre given) {
    Manoeuvre scaled =
        switch (given.action()) {
          case PITCH -> Manoeuvre.pitchTo(given.pitch(), given.rate() / factor);
          case BRAKE -> Manoeuvre.brake(factor / given.rate());
          case SPOILERS -> Manoeuvre.spoilers(factor / given.rate());
          case GENERATOR_ON, GENERATOR_OFF, GENERATOR_RELEASE -> given;
        };
    scaled = given.blade().isPresent() ? scaled.ofBlade(given.blade().getAsInt()) : scaled;
    scaled = Double.isFinite(given.time()) ? scaled.at(factor * given.time()) : scaled;
    scaled = Double.isFinite(given.speed()) ? scaled.above(given.speed() / factor) : scaled;
    return scaled.after(factor * given.delay());
  }
}
