package io.github.bladedyn.testkit;

import static io.github.bladedyn.modal.BladeFeature.ASYMMETRY;
import static io.github.bladedyn.modal.BladeFeature.CONE;
import static io.github.bladedyn.modal.BladeFeature.EXTENSION;
import static io.github.bladedyn.modal.BladeFeature.FLEXIBLE_ROOT;
import static io.github.bladedyn.modal.BladeFeature.POINT_MASSES;
import static io.github.bladedyn.modal.BladeFeature.ROTATION;
import static io.github.bladedyn.modal.BladeFeature.SHEAR;
import static io.github.bladedyn.modal.BladeFeature.STEPS;
import static io.github.bladedyn.modal.BladeFeature.TAPER;
import static io.github.bladedyn.modal.BladeFeature.TORSION;
import static io.github.bladedyn.modal.BladeFeature.TWIST;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.Coupling;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.SectionPropertiesBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Draws a 40 m blade with some features, and a speed and pitch at which it is stable. */
final class RandomBlade {
  private static final double LENGTH = 40;
  private static final double ROOT_STIFFNESS = 1e9;

  private final Set<BladeFeature> features;
  private final SplittableRandom random;

  RandomBlade(Set<BladeFeature> features, long seed) {
    this.features = features;
    random = new SplittableRandom(seed);
  }

  /**
   * Draws the problem.
   *
   * @param harsh whether the tip is needle-thin, and some stations all but coincide
   */
  ModalProblem draw(int intervals, boolean harsh) {
    Blade blade =
        Blade.of(stations(intervals, harsh))
            .withHubRadius(ifHas(ROTATION, 0, 3))
            .withCone(ifHas(CONE, -0.1, 0.1))
            .withRoot(has(FLEXIBLE_ROOT) ? root() : Root.clamped());
    for (int bodies = has(POINT_MASSES) ? 1 + random.nextInt(2) : 0; bodies > 0; bodies--) {
      blade = blade.plus(body(harsh));
    }
    return ModalProblem.of(blade)
        .atRotorSpeed(ifHas(ROTATION, 0.2, 4))
        .atPitch(ifHas(TWIST, -0.3, 1.6));
  }

  private boolean has(BladeFeature feature) {
    return features.contains(feature);
  }

  private double ifHas(BladeFeature feature, double least, double most) {
    return has(feature) ? random.nextDouble(least, most) : 0;
  }

  private double rough(double value) {
    return value * Math.exp(random.nextDouble(-0.4, 0.4));
  }

  private List<Station> stations(int intervals, boolean harsh) {
    List<Station> stations = new ArrayList<>();
    SectionProperties section = section(1);
    int certainStep = 1 + random.nextInt(intervals - 1);
    for (int i = 0; i <= intervals; i++) {
      boolean inside = i > 0 && i < intervals;
      double fraction = (i + (inside ? random.nextDouble(-0.45, 0.45) : 0)) / intervals;
      double size =
          has(TAPER) ? Math.exp(-1.5 * fraction) * (harsh && i == intervals ? 0.05 : 1) : 1;
      double twist = (1 - fraction) * ifHas(TWIST, 0.2, 0.4);
      section = has(TAPER) ? section(size) : section;
      stations.add(Station.of(LENGTH * fraction, section).withTwist(twist));
      if (inside && has(STEPS) && (i == certainStep || random.nextInt(8) == 0)) {
        section = section(rough(size));
        double gap = harsh && has(TAPER) && i != certainStep ? 1e-7 : 0;
        stations.add(
            Station.of(LENGTH * fraction + gap, section)
                .withTwist(twist + ifHas(TWIST, -0.1, 0.1)));
      }
    }
    if (has(BladeFeature.CURVED_AXIS)) {
      double prebend = random.nextDouble(-4, 1);
      double sweep = random.nextDouble(-1, 3);
      stations.replaceAll(
          station -> {
            double bow = Math.pow(station.span() / LENGTH, 2);
            return station.withPrebend(prebend * bow).withSweep(sweep * bow * bow);
          });
    }
    return stations;
  }

  private SectionProperties section(double size) {
    double area = size * size;
    double mass = rough(300 * area);
    double flap = rough(ROOT_STIFFNESS * area * area);
    SectionPropertiesBuilder section =
        SectionProperties.builder()
            .massPerLength(mass)
            .bendingStiffness(new Principal(flap, rough(5 * flap), ifHas(TWIST, -0.1, 0.1)))
            .massCentre(centre(size))
            .tensionCentre(centre(size))
            .shearCentre(centre(size));
    if (has(TORSION)) {
      section
          .torsionStiffness(rough(0.2 * flap))
          .polarInertia(0.55 * mass * area)
          .coupling(Coupling.FLAP_TWIST, ifHas(ASYMMETRY, -0.3, 0.3));
    }
    if (has(EXTENSION)) {
      section.axialStiffness(rough(4e9 * area));
    }
    if (has(SHEAR)) {
      section
          .shearStiffness(Principal.of(rough(2e8 * area), rough(4e8 * area)))
          .inertia(Principal.of(0.05 * mass * area, 0.5 * mass * area));
    }
    return section.build();
  }

  private Offset centre(double size) {
    return new Offset(size * ifHas(ASYMMETRY, -0.03, 0.03), size * ifHas(ASYMMETRY, -0.1, 0.2));
  }

  private Root root() {
    double spring = 10 * ROOT_STIFFNESS / LENGTH;
    Root root = Root.clamped().withFlapSpring(rough(spring));
    if (random.nextBoolean()) {
      root = root.withEdgeSpring(rough(5 * spring));
    }
    return has(TORSION) && random.nextBoolean()
        ? root.withTorsionSpring(rough(0.2 * spring))
        : root;
  }

  /** A needle-thin tip could not carry one. */
  private PointMass body(boolean harsh) {
    double span = !harsh && random.nextInt(3) == 0 ? LENGTH : random.nextDouble(LENGTH / 2);
    return PointMass.at(span, rough(50))
        .withOffset(centre(1))
        .withFlapInertia(rough(3))
        .withEdgeInertia(rough(5))
        .withTorsionInertia(rough(4));
  }
}
