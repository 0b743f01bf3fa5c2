package io.github.bladedyn.core.transfer;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.section.Coupling;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Names what a blade has that a transfer method leaves out. */
final class Omissions {
  private Omissions() {}

  /** One sentence, or none if the method holds the whole blade. */
  static List<String> of(ModalProblem problem, Scheme scheme) {
    Blade blade = problem.blade();
    SectionProperties root = blade.stations().get(0).properties();

    // An offset shorter than this is the round-off of a symmetric section.
    double noise = 1e-9 * blade.length();
    Predicate<Offset> offCentre = offset -> Math.hypot(offset.x(), offset.y()) > noise;

    Map<String, Boolean> omitted = new LinkedHashMap<>();
    omitted.put("prebend and sweep", !blade.isStraight());
    omitted.put(
        "the steady moments and bending that rotation gives a curved blade",
        !blade.isStraight() && problem.rotorSpeed() > 0);
    omitted.put("shear deformation", root.shearStiffness().isPresent());
    omitted.put(
        "the sections' rotary inertia",
        any(blade, section -> section.hasRotaryInertia() && section.polarInertia() > 0));
    omitted.put(
        "the coupling by offset centres",
        any(
                blade,
                section ->
                    Stream.of(section.massCentre(), section.tensionCentre(), section.shearCentre())
                        .anyMatch(offCentre))
            || blade.fittings().pointMasses().stream().map(PointMass::offset).anyMatch(offCentre));
    omitted.put(
        "elastic couplings",
        any(
            blade,
            section ->
                Arrays.stream(Coupling.values())
                    .anyMatch(coupling -> section.coupling(coupling) != 0)));
    omitted.put(
        "the coupling of twist by a body's products of inertia",
        !Diagnoses.isRigidInTorsion(blade)
            && blade.fittings().pointMasses().stream()
                .map(PointMass::inertia)
                .anyMatch(inertia -> inertia[0][2] != 0 || inertia[1][2] != 0));
    if (scheme == Scheme.LUMPED) {
      boolean pitchMatters =
          problem.rotorSpeed() > 0 || !blade.fittings().root().equals(Root.clamped());
      omitted.put(
          "the coupling of flap and edge by twist",
          blade.stations().stream().anyMatch(station -> station.structuralTwist() != 0));
      omitted.put(
          "the coupling of flap and edge by pitch",
          pitchMatters && Math.abs(Math.sin(2 * problem.pitch())) > 1e-12);
      omitted.put(
          "the coupling of flap and edge by a body's product of inertia",
          blade.fittings().pointMasses().stream().anyMatch(body -> body.inertia()[0][1] != 0));
    }
    omitted.values().removeIf(present -> !present);
    return omitted.isEmpty()
        ? List.of()
        : List.of(
            (scheme == Scheme.LUMPED ? "Myklestad's method" : "the shooting method")
                + " leaves out "
                + String.join("; ", omitted.keySet()));
  }

  /** The problem as a transfer method takes it. */
  static ModalProblem straightened(ModalProblem problem) {
    return problem.withBlade(problem.blade().straightened());
  }

  private static boolean any(Blade blade, Predicate<SectionProperties> test) {
    return blade.stations().stream().map(Station::properties).anyMatch(test);
  }
}
