package io.github.bladedyn.testkit;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.SectionPropertiesBuilder;
import io.github.bladedyn.twist.TwistProblem;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** A uniform blade that twists but hardly bends, with a straight lift curve and no wake. */
record UniformWing(Blade blade, double chord, Airfoil airfoil, double referenceAxis) {
  static final double LENGTH = 5;
  static final double CHORD = 0.5;
  static final double MASS = 8;
  static final double TORSION = 2e4;
  static final double STIFF = 1e11;

  static SectionPropertiesBuilder section() {
    return SectionProperties.builder()
        .massPerLength(MASS)
        .flapStiffness(STIFF)
        .edgeStiffness(STIFF)
        .torsionStiffness(TORSION);
  }

  /** With no air load, and its aerodynamic centre on the reference axis. */
  static UniformWing of(SectionPropertiesBuilder section) {
    return of(Blade.uniform(LENGTH, section.build()), CHORD);
  }

  /** The same, for any blade and chord. */
  static UniformWing of(Blade blade, double chord) {
    return new UniformWing(blade, chord, airfoil(0, Coefficients.ZERO), 0.25);
  }

  static Airfoil airfoil(double slope, Coefficients atZero) {
    return Airfoil.of(
        "straight",
        List.of(
            Polar.of(
                1e6,
                DoubleStream.of(-Math.PI, Math.PI)
                    .mapToObj(
                        angle ->
                            Polar.Row.of(angle, atZero.plus(angle, new Coefficients(slope, 0, 0))))
                    .toList())));
  }

  UniformWing withPolar(double slope, Coefficients atZero) {
    return new UniformWing(blade, chord, airfoil(slope, atZero), referenceAxis);
  }

  UniformWing withReferenceAxis(double along) {
    return new UniformWing(blade, chord, airfoil, along);
  }

  UniformWing with(UnaryOperator<Blade> change) {
    return new UniformWing(change.apply(blade), chord, airfoil, referenceAxis);
  }

  TwistProblem at(OperatingPoint point) {
    Rotor rotor =
        Rotor.of(
                DoubleStream.of(0, blade.length())
                    .mapToObj(
                        span ->
                            AeroStation.of(span, chord, Map.of(airfoil, 1.0))
                                .withReferenceAxis(referenceAxis))
                    .toList(),
                2)
            .withHubRadius(blade.fittings().hubRadius())
            .withCone(blade.fittings().cone());
    return TwistProblem.of(blade, rotor, point, flow -> Induction.NONE);
  }

  /** Parked and feathered, so that it is a wing at an angle of attack under a dynamic pressure. */
  TwistProblem asWing(double pressure, double angle) {
    return at(
        OperatingPoint.inWind(Math.sqrt(2 * pressure / Atmosphere.standard().density()))
            .atPitch(Math.PI / 2 - angle));
  }

  TwistProblem spinning(double speed, double pitch) {
    return at(OperatingPoint.inWind(0).atRotorSpeed(speed).atPitch(pitch));
  }

  /** This wing with a lift slope of 2π and no weight, in motion. */
  DynamicProblem asFlatPlate(OperatingPoint point) {
    TwistProblem steady = withPolar(2 * Math.PI, Coefficients.ZERO).at(point);
    return DynamicProblem.of(blade, steady.rotor(), point, steady.inflow()).withGravity(0);
  }
}
