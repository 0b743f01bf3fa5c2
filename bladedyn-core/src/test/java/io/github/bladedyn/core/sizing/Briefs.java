package io.github.bladedyn.core.sizing;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.design.Construction;
import io.github.bladedyn.design.DesignLoad;
import io.github.bladedyn.design.Fabric;
import io.github.bladedyn.design.ShapeStation;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.load.LineLoad;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Strength;
import io.github.bladedyn.section.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Materials and simple blades to size. */
final class Briefs {
  static final double PLY = 0.5e-3;
  static final Material CLOTH =
      strong(
          Material.builder("cloth").e1(10e9).e2(10e9).g12(8e9).nu12(0.3).density(1800).build(),
          80e6,
          80e6);
  static final Material UNI =
      strong(
          Material.builder("uni").e1(40e9).e2(9e9).g12(4e9).nu12(0.3).density(1900).build(),
          450e6,
          350e6);
  static final Material FOAM = Material.isotropic("foam", 150e6, 0.3, 120);
  static final Material METAL = strong(Material.isotropic("metal", 70e9, 0.3, 2700), 100e6, 100e6);

  private Briefs() {}

  static Material strong(Material material, double tension, double compression) {
    return material
        .withStrength(Strength.TENSION_ALONG, tension)
        .withStrength(Strength.COMPRESSION_ALONG, compression);
  }

  static Construction.Builder glass() {
    return Construction.builder(
        new Fabric(CLOTH, PLY), new Fabric(UNI, PLY), new Fabric(FOAM, 2e-3));
  }

  /** A solid wall of one material, with one ply of skin and no rule that adds to it. */
  static Construction.Builder solid(Material material, double ply) {
    return Construction.builder(
            new Fabric(material, ply),
            new Fabric(material, ply),
            new Fabric(Material.isotropic("air", 1, 0.3, 0), ply))
        .leastSkinPlies(1)
        .skinRatio(0)
        .withoutRootReinforcement();
  }

  /** A uniform blade of 2 m under a constant moment. */
  static SizingBrief uniform(
      Outline outline,
      double chord,
      List<Double> webs,
      Construction.Builder made,
      double flap,
      double edge) {
    return SizingBrief.of(
        Stream.of(0.0, 2.0)
            .map(span -> ShapeStation.of(span, outline, chord).withWebs(webs))
            .toList(),
        made.build(),
        List.of(
            DesignLoad.ofMoments(
                "even",
                List.of(
                    new DesignLoad.Moment(0, flap, edge), new DesignLoad.Moment(2, flap, edge)))));
  }

  static SizedStation root(SizingBrief brief) {
    return new LaminateSizer().size(brief).stations().get(0);
  }

  /** A twisted and tapered blade of 20 m on a round root. */
  static List<ShapeStation> tapered() {
    List<ShapeStation> stations =
        new ArrayList<>(
            List.of(
                ShapeStation.of(0, Outline.circle(), 0.9).withReferenceAxis(0.5),
                ShapeStation.of(1, Outline.circle(), 0.9).withReferenceAxis(0.5)));
    for (int i = 1; i <= 5; i++) {
      stations.add(
          ShapeStation.of(4 * i, Outline.naca("44" + (30 - 3 * i)), 2.5 - 0.38 * i)
              .withTwist((15 - 3 * i) * DEGREE)
              .withWebs(List.of(0.15, 0.5)));
    }
    return stations;
  }

  static LoadCase thrust(double tipPerLength) {
    return LoadCase.named("thrust")
        .plus(new LineLoad(0, 20, Load.none(), Load.none().withFlapForce(tipPerLength)));
  }

  static Blade blade(SizedBlade sized) {
    return sized.layup().toBlade(new ThinWalledIntegrator());
  }
}
