package io.github.bladedyn.aero.stability;

import io.github.bladedyn.aero.inflow.NoInduction;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Blades with flat-plate strips and no wake. */
final class Wings {
  static final Airfoil PLATE = airfoil(-180, -2 * Math.PI * Math.PI, 180, 2 * Math.PI * Math.PI);

  private Wings() {}

  /** From pairs of an angle in degrees and a lift coefficient, with no drag or moment. */
  static Airfoil airfoil(double... table) {
    return Airfoil.of(
        "plate",
        List.of(
            Polar.of(
                1e6,
                IntStream.range(0, table.length / 2)
                    .mapToObj(
                        i -> new Polar.Row(Math.toRadians(table[2 * i]), table[2 * i + 1], 0, 0))
                    .toList())));
  }

  static DynamicProblem of(
      Blade blade, double chord, double axis, Airfoil airfoil, OperatingPoint point) {
    AeroStation root = AeroStation.of(0, chord, Map.of(airfoil, 1.0)).withReferenceAxis(axis);
    Rotor rotor =
        Rotor.of(List.of(root, root.withSpan(blade.length())), 1)
            .withHubRadius(blade.fittings().hubRadius())
            .withCone(blade.fittings().cone());
    return DynamicProblem.of(blade, rotor, point, new NoInduction()).withGravity(0);
  }

  /** Goland's wing (Journal of Applied Mechanics 12, 1945). */
  static DynamicProblem goland(double speed, Airfoil airfoil) {
    SectionProperties section =
        SectionProperties.builder()
            .massPerLength(35.71)
            .flapStiffness(9.77e6)
            .edgeStiffness(9.77e8)
            .torsionStiffness(9.87e5)
            .polarInertia(7.445676)
            .rotaryInertia(false)
            .massCentre(new Offset(0, 0.18288))
            .build();
    return of(
        Blade.uniform(6.096, section),
        1.8288,
        0.33,
        airfoil,
        OperatingPoint.inWind(speed).atPitchDegrees(90));
  }

  /** A blade 20 m long, which twists. */
  static Blade slender() {
    return Blade.uniform(
            20,
            SectionProperties.builder()
                .massPerLength(50)
                .flapStiffness(2e7)
                .edgeStiffness(1.2e8)
                .torsionStiffness(4e6)
                .polarInertia(3)
                .build())
        .withHubRadius(1.5);
  }
}
