package io.github.bladedyn.aero.trade;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.section.LineMass;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.section.SectionPropertiesBuilder;
import io.github.bladedyn.section.SolidMember;
import java.util.Arrays;

/** A blade of the same materials, with every length changed by a factor. */
record BladeScaling(double factor) {
  private double times(int power, double value) {
    return Math.pow(factor, power) * value;
  }

  private Principal times(int power, Principal values) {
    return values.times(times(power, 1));
  }

  Offset of(Offset offset) {
    return new Offset(factor * offset.x(), factor * offset.y());
  }

  Blade of(Blade blade) {
    return blade
        .withFittings(Fittings.none())
        .withStations(blade.stations().stream().map(this::station).toList())
        .withFittings(fittings(blade.fittings()));
  }

  Layup of(Layup layup) {
    return Layup.of(
            layup.stations().stream()
                .map(
                    station ->
                        LayupStation.of(factor * station.span(), section(station.section()))
                            .withTwist(station.twist())
                            .withPrebend(factor * station.prebend())
                            .withSweep(factor * station.sweep()))
                .toList())
        .withName(layup.name())
        .withWarnings(layup.warnings())
        .withFittings(fittings(layup.fittings()));
  }

  private Station station(Station given) {
    Station scaled =
        given
            .withSpan(factor * given.span())
            .withPrebend(factor * given.prebend())
            .withSweep(factor * given.sweep())
            .withBallast(LineMass.NONE)
            .withProperties(properties(given.properties()))
            .withBallast(
                new LineMass(
                    times(2, given.ballast().massPerLength()), of(given.ballast().centre())));
    return given.chord().isPresent()
        ? scaled.withChord(factor * given.chord().getAsDouble())
        : scaled;
  }

  private SectionProperties properties(SectionProperties given) {
    SectionPropertiesBuilder scaled =
        given.toBuilder()
            .massPerLength(times(2, given.massPerLength()))
            .inertia(times(4, given.inertia()))
            .rotaryInertia(given.hasRotaryInertia())
            .bendingStiffness(times(4, given.bendingStiffness()))
            .massCentre(of(given.massCentre()))
            .tensionCentre(of(given.tensionCentre()))
            .shearCentre(of(given.shearCentre()));
    given.torsionStiffness().ifPresent(value -> scaled.torsionStiffness(times(4, value)));
    given.axialStiffness().ifPresent(value -> scaled.axialStiffness(times(2, value)));
    given.shearStiffness().ifPresent(values -> scaled.shearStiffness(times(2, values)));
    return scaled.build();
  }

  private Section section(Section given) {
    Section.Builder scaled =
        Section.builder(given.outline(), factor * given.chord())
            .referenceAxis(given.referenceAxis());
    given.patches().forEach(patch -> scaled.lay(patch.withLaminate(laminate(patch.laminate()))));
    given.trailingEdgeFace().ifPresent(face -> scaled.trailingEdgeFace(laminate(face)));
    given.webs().forEach(web -> scaled.web(web.withLaminate(laminate(web.laminate()))));
    given
        .solids()
        .forEach(
            solid ->
                scaled.solid(
                    SolidMember.of(
                            solid.material(),
                            solid.centroid(),
                            times(2, solid.area()),
                            times(4, solid.secondMoments()))
                        .withTorsionConstant(times(4, solid.torsionConstant()))));
    given
        .ballast()
        .forEach(line -> scaled.ballast(times(2, line.massPerLength()), line.position()));
    return scaled.build();
  }

  private Laminate laminate(Laminate given) {
    return new Laminate(
        given.plies().stream()
            .map(ply -> new Ply(ply.material(), factor * ply.thickness(), ply.angle()))
            .toList());
  }

  private Fittings fittings(Fittings given) {
    Fittings scaled =
        given
            .withHubRadius(factor * given.hubRadius())
            .withRoot(root(given.root()))
            .withPointMasses(given.pointMasses().stream().map(this::body).toList());
    return given
        .damping()
        .filter(Damping::isProportional)
        .map(
            damping ->
                scaled.withDamping(
                    Damping.proportional(
                        damping.coefficients().stream().map(time -> factor * time).toList())))
        .orElse(scaled);
  }

  private Root root(Root given) {
    Root scaled = given;
    if (given.flapSpring().isPresent()) {
      scaled = scaled.withFlapSpring(times(3, given.flapSpring().getAsDouble()));
    }
    if (given.edgeSpring().isPresent()) {
      scaled = scaled.withEdgeSpring(times(3, given.edgeSpring().getAsDouble()));
    }
    if (given.torsionSpring().isPresent()) {
      scaled = scaled.withTorsionSpring(times(3, given.torsionSpring().getAsDouble()));
    }
    return scaled;
  }

  private PointMass body(PointMass given) {
    return PointMass.at(factor * given.span(), times(3, given.mass()))
        .withOffset(of(given.offset()))
        .withAxialOffset(factor * given.axialOffset())
        .withInertia(
            Arrays.stream(given.inertia())
                .map(row -> Arrays.stream(row).map(value -> times(5, value)).toArray())
                .toArray(double[][]::new));
  }
}
