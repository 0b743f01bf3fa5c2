package io.github.bladedyn.modal;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.section.Coupling;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the features of a problem. */
final class Features {
  private Features() {}

  static Set<BladeFeature> of(ModalProblem problem) {
    EnumSet<BladeFeature> found = EnumSet.allOf(BladeFeature.class);
    found.removeIf(feature -> !has(problem, feature));
    return Collections.unmodifiableSet(found);
  }

  private static boolean has(ModalProblem problem, BladeFeature feature) {
    Blade blade = problem.blade();
    Fittings fittings = blade.fittings();
    Stream<SectionProperties> sections = blade.stations().stream().map(Station::properties);
    return switch (feature) {
      case TAPER ->
          anyInterval(
              blade, (a, b) -> a.span() < b.span() && !a.properties().equals(b.properties()));
      case STEPS -> anyInterval(blade, (a, b) -> a.span() == b.span());
      case TWIST ->
          problem.pitch() != 0
              || blade.stations().stream()
                  .anyMatch(station -> station.twist() != 0 || station.structuralTwist() != 0);
      case ROTATION -> problem.rotorSpeed() > 0;
      case CONE -> fittings.cone() != 0;
      case FLEXIBLE_ROOT -> !fittings.root().equals(Root.clamped());
      case POINT_MASSES -> !fittings.pointMasses().isEmpty();
      case TORSION -> sections.anyMatch(section -> section.torsionStiffness().isPresent());
      case EXTENSION -> sections.anyMatch(section -> section.axialStiffness().isPresent());
      case SHEAR ->
          sections.anyMatch(
              section ->
                  section.shearStiffness().isPresent()
                      || (section.hasRotaryInertia() && section.polarInertia() > 0));
      case ASYMMETRY ->
          sections.anyMatch(Features::isAsymmetric)
              || fittings.pointMasses().stream().anyMatch(Features::isAsymmetric);
      case CURVED_AXIS -> !blade.isStraight();
    };
  }

  private static boolean anyInterval(Blade blade, BiPredicate<Station, Station> test) {
    List<Station> stations = blade.stations();
    return IntStream.range(1, stations.size())
        .anyMatch(i -> test.test(stations.get(i - 1), stations.get(i)));
  }

  private static boolean isAsymmetric(SectionProperties section) {
    return !Stream.of(section.massCentre(), section.tensionCentre(), section.shearCentre())
            .allMatch(Offset.ZERO::equals)
        || Stream.of(Coupling.values()).anyMatch(coupling -> section.coupling(coupling) != 0);
  }

  private static boolean isAsymmetric(PointMass body) {
    double[][] inertia = body.inertia();
    return !body.offset().equals(Offset.ZERO)
        || body.axialOffset() != 0
        || inertia[0][1] != 0
        || inertia[0][2] != 0
        || inertia[1][2] != 0;
  }
}
