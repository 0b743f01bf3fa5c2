package io.github.bladedyn.testkit;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.SectionPropertiesBuilder;
import java.util.Arrays;

/**
 * A change in the size of a blade that keeps its proportions.
 *
 * @param length the factor on every length
 * @param mass the factor on mass per length
 * @param stiffness the factor on EI and GJ
 */
record Scaling(double length, double mass, double stiffness) {
  /** The factor on every frequency, √(EI/mL⁴). */
  double frequency() {
    return Math.sqrt(stiffness / mass) / (length * length);
  }

  /** The problem, with its rotor speed scaled as its frequencies are. */
  ModalProblem apply(ModalProblem problem) {
    Blade blade = problem.blade();
    Fittings fittings = blade.fittings();
    Blade scaled =
        Blade.of(
                blade.stations().stream()
                    .map(
                        station ->
                            station
                                .withSpan(length * station.span())
                                .withPrebend(length * station.prebend())
                                .withSweep(length * station.sweep())
                                .withProperties(section(station.properties())))
                    .toList())
            .withFittings(
                fittings
                    .withHubRadius(length * fittings.hubRadius())
                    .withRoot(root(fittings.root()))
                    .withPointMasses(fittings.pointMasses().stream().map(this::body).toList()));
    return problem.withBlade(scaled).atRotorSpeed(frequency() * problem.rotorSpeed());
  }

  SectionProperties section(SectionProperties section) {
    double force = stiffness / (length * length);
    SectionPropertiesBuilder scaled =
        section.toBuilder()
            .massPerLength(mass * section.massPerLength())
            .inertia(section.inertia().times(mass * length * length))
            .rotaryInertia(section.hasRotaryInertia())
            .bendingStiffness(section.bendingStiffness().times(stiffness))
            .massCentre(offset(section.massCentre()))
            .tensionCentre(offset(section.tensionCentre()))
            .shearCentre(offset(section.shearCentre()));
    section.torsionStiffness().ifPresent(value -> scaled.torsionStiffness(stiffness * value));
    section.axialStiffness().ifPresent(value -> scaled.axialStiffness(force * value));
    section.shearStiffness().ifPresent(value -> scaled.shearStiffness(value.times(force)));
    return scaled.build();
  }

  private Offset offset(Offset offset) {
    return new Offset(length * offset.x(), length * offset.y());
  }

  private Root root(Root root) {
    double factor = stiffness / length;
    Root scaled = root;
    if (root.flapSpring().isPresent()) {
      scaled = scaled.withFlapSpring(factor * root.flapSpring().getAsDouble());
    }
    if (root.edgeSpring().isPresent()) {
      scaled = scaled.withEdgeSpring(factor * root.edgeSpring().getAsDouble());
    }
    if (root.torsionSpring().isPresent()) {
      scaled = scaled.withTorsionSpring(factor * root.torsionSpring().getAsDouble());
    }
    return scaled;
  }

  private PointMass body(PointMass body) {
    double[][] inertia = body.inertia();
    for (double[] row : inertia) {
      Arrays.setAll(row, i -> mass * Math.pow(length, 3) * row[i]);
    }
    return PointMass.at(length * body.span(), mass * length * body.mass())
        .withOffset(offset(body.offset()))
        .withAxialOffset(length * body.axialOffset())
        .withInertia(inertia);
  }
}
