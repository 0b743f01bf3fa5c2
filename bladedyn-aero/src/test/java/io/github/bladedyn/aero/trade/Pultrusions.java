package io.github.bladedyn.aero.trade;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.design.Pultrusion;
import io.github.bladedyn.design.TradeBrief;
import io.github.bladedyn.load.ParkedWind;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.section.Outline;
import java.util.List;

/** A pultruded blade and a study that are made up for the tests. */
final class Pultrusions {
  static final Material GLASS = Material.isotropic("glass", 21e9, 0.3, 1800);
  static final Material UNI =
      Material.builder("uni").e1(40e9).e2(9e9).g12(4e9).nu12(0.3).density(1900).build();
  static final ParkedWind STORM = ParkedWind.of(62, 1.5);
  static final Pultrusion MADE =
      Pultrusion.of(Outline.naca("2416"), GLASS)
          .withWebs(List.of(0.2, 0.5), 1)
          .withRoot(0.03)
          .withBalance(new Pultrusion.Balance(0.35, 0.04))
          .withDoublers(new Pultrusion.Doublers(UNI, 0.1, 0.65, List.of(0.1, 0.2, 0.35)));

  private Pultrusions() {}

  static TradeBrief.Builder brief(Airfoil airfoil) {
    return TradeBrief.builder(MADE, airfoil, 3e5)
        .bladeCounts(List.of(3))
        .solidities(List.of(0.07))
        .tipSpeeds(List.of(55.0))
        .pitches(List.of(3 * DEGREE))
        .skins(List.of(0.012))
        .meanWind(7)
        .parked(STORM, 2e8);
  }
}
