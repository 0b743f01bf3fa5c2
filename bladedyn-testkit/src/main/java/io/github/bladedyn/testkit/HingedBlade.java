package io.github.bladedyn.testkit;

import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.SectionProperties;

/**
 * A rigid, uniform blade that turns in still air of 1.225 kg/m³, on a flap hinge with a spring.
 * With a quasi-steady lift slope of 2π, no wake and no weight, it obeys
 *
 * <pre>  I β̈ + π ρ c Ω ∫ x² (e + x) dx β̇ + (k + Ω² m ∫ x (e + x) dx) β = 0</pre>
 *
 * <p>With the hinge on the shaft, the real part of its eigenvalue is −γ Ω / 16, for a Lock number
 * γ.
 *
 * @param length m
 * @param massPerLength m, kg/m
 * @param chord c, m
 * @param hubRadius e, m
 * @param spring k, N·m/rad
 */
public record HingedBlade(
    double length, double massPerLength, double chord, double hubRadius, double spring) {
  /** The real part of the eigenvalue at a rotor speed in rad/s, 1/s, unless it is overdamped. */
  public double growthRate(double rotorSpeed) {
    double air = Math.PI * Atmosphere.standard().density() * chord * rotorSpeed;
    return -air * (0.75 * length + hubRadius) / (2 * massPerLength);
  }

  /** The size of the eigenvalue, which is the undamped frequency, rad/s. */
  public double undampedFrequency(double rotorSpeed) {
    return Math.sqrt(spring / inertia() + rotorSpeed * rotorSpeed * (1 + 1.5 * hubRadius / length));
  }

  private double inertia() {
    return massPerLength * length * length * length / 3;
  }

  /** The blade at a rotor speed in rad/s, with static polars. */
  public DynamicProblem problem(double rotorSpeed) {
    double rigid = 1e7 * inertia() * length * Math.pow(undampedFrequency(rotorSpeed), 2);
    Blade blade =
        Blade.uniform(
                length,
                SectionProperties.builder()
                    .massPerLength(massPerLength)
                    .flapStiffness(rigid)
                    .edgeStiffness(2 * rigid)
                    .build())
            .withHubRadius(hubRadius)
            .withRoot(Root.clamped().withFlapSpring(spring));
    return UniformWing.of(blade, chord)
        .asFlatPlate(OperatingPoint.inWind(0).atRotorSpeed(rotorSpeed))
        .withUnsteadyAirfoil(UnsteadyAirfoil.none());
  }
}
