package io.github.bladedyn.testkit;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.load.Atmosphere;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The typical section of aeroelasticity: a flat plate on a plunge spring and a pitch spring, in
 * Theodorsen's strip theory (NACA Report 496) with Jones' two lags, and in air of 1.225 kg/m³.
 * Lengths along the chord are in half chords.
 *
 * @param halfChord b, m
 * @param axis a, the elastic axis behind the mid-chord
 * @param unbalance the mass centre behind that axis
 * @param massRatio m / π ρ b²
 * @param gyration the square of the radius of gyration about the axis
 * @param plunge the uncoupled frequency of plunge, rad/s
 * @param pitch the uncoupled frequency of pitch, rad/s
 */
public record TypicalSection(
    double halfChord,
    double axis,
    double unbalance,
    double massRatio,
    double gyration,
    double plunge,
    double pitch) {
  private static final double LENGTH = 10;

  /** The reduced frequencies that are searched, and the ratio of each to the last. */
  private static final double HIGHEST = 5;

  private static final double LOWEST = 0.01;
  private static final double RATIO = 0.98;

  private record Phasor(double real, double imaginary) {
    Phasor plus(double factor, Phasor other) {
      return new Phasor(real + factor * other.real, imaginary + factor * other.imaginary);
    }

    Phasor times(Phasor other) {
      return new Phasor(
          real * other.real - imaginary * other.imaginary,
          real * other.imaginary + imaginary * other.real);
    }
  }

  /** The determinant in harmonic motion, as square Z² + linear Z + constant, with Z = 1 / ω². */
  private record Determinant(double square, Phasor linear, Phasor constant) {
    /** The Z at which the imaginary part is zero. */
    double root() {
      return -constant.imaginary / linear.imaginary;
    }

    /** The real part there, times the square of a divisor that may be zero. */
    double rest() {
      double top = -constant.imaginary;
      double bottom = linear.imaginary;
      return square * top * top + linear.real * top * bottom + constant.real * bottom * bottom;
    }
  }

  /** The speed of divergence, m/s. It is infinite if the axis is not behind the quarter chord. */
  public double divergenceSpeed() {
    return halfChord * pitch * Math.sqrt(massRatio * gyration / Math.max(0, 1 + 2 * axis));
  }

  /** The lowest speed of flutter, m/s; infinite if there is none. */
  public double flutterSpeed() {
    return flutter().map(this::speedAt).orElse(Double.POSITIVE_INFINITY);
  }

  /** The frequency of that flutter, rad/s; 0 if there is none. */
  public double flutterFrequency() {
    return flutter().map(k -> 1 / Math.sqrt(at(k).root())).orElse(0.0);
  }

  private double speedAt(double reduced) {
    return halfChord / reduced / Math.sqrt(at(reduced).root());
  }

  /** The reduced frequency ω b / U of that flutter. */
  private Optional<Double> flutter() {
    return DoubleStream.iterate(HIGHEST, k -> k > LOWEST, k -> k * RATIO)
        .filter(k -> at(k).rest() * at(k * RATIO).rest() < 0)
        .mapToObj(k -> Roots.nth(1, k * RATIO, k * (1 - RATIO), own -> at(own).rest()))
        .filter(k -> at(k).root() > 0)
        .min(Comparator.comparingDouble(this::speedAt));
  }

  private Determinant at(double k) {
    Phasor jones = new Phasor(1, 0).plus(-0.165, lag(k, 0.0455)).plus(-0.335, lag(k, 0.3));
    // The circulatory lift of a unit plunge, which is downward, and of a unit pitch.
    Phasor ofPlunge = jones.times(new Phasor(0, 2 / k));
    Phasor ofPitch = jones.times(new Phasor(2 / (k * k), (1 - 2 * axis) / k));
    double arm = axis + 0.5;
    double coupling = massRatio * unbalance - axis;
    Phasor hh = new Phasor(massRatio + 1, 0).plus(-1, ofPlunge);
    Phasor ha = new Phasor(coupling, -1 / k).plus(-1, ofPitch);
    Phasor ah = new Phasor(coupling, 0).plus(arm, ofPlunge);
    Phasor aa =
        new Phasor(massRatio * gyration + 0.125 + axis * axis, (axis - 0.5) / k).plus(arm, ofPitch);
    double first = massRatio * plunge * plunge;
    double second = massRatio * gyration * pitch * pitch;
    return new Determinant(
        first * second,
        new Phasor(0, 0).plus(-second, hh).plus(-first, aa),
        hh.times(aa).plus(-1, ha.times(ah)));
  }

  /** i k / (i k + pole). */
  private static Phasor lag(double k, double pole) {
    return new Phasor(k * k / (k * k + pole * pole), k * pole / (k * k + pole * pole));
  }

  /**
   * A parked, weightless wing with no wake, whose two lowest modes are this section's, in a wind,
   * m/s. It gives way in shear and torsion alone, which have the same shape along the span.
   */
  public DynamicProblem wing(double speed) {
    double mass = massRatio * Math.PI * Atmosphere.standard().density() * halfChord * halfChord;
    double inertia = mass * halfChord * halfChord;
    double quarterWave = Math.pow(2 * LENGTH / Math.PI, 2);
    double shear = mass * plunge * plunge * quarterWave;
    double rigid = 1e7 * shear * LENGTH * LENGTH;
    SectionProperties section =
        SectionProperties.builder()
            .massPerLength(mass)
            .massCentre(new Offset(0, unbalance * halfChord))
            .polarInertia(inertia * (gyration - unbalance * unbalance))
            .rotaryInertia(false)
            .flapStiffness(rigid)
            .edgeStiffness(rigid)
            .shearStiffness(Principal.of(shear, 1e4 * shear))
            .torsionStiffness(inertia * gyration * pitch * pitch * quarterWave)
            .build();
    return UniformWing.of(Blade.uniform(LENGTH, section), 2 * halfChord)
        .withReferenceAxis((1 + axis) / 2)
        .asFlatPlate(OperatingPoint.inWind(speed).atPitch(Math.PI / 2));
  }
}
