package io.github.bladedyn.core.sizing;

import io.github.bladedyn.design.PanelBuckling;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Two faces with a core of any thickness between them, as a long panel in compression. */
final class Sandwich {
  private static final double BIR_COEFFICIENT = 3.6;

  /** The moduli that weight the integrals through the thickness. */
  private static final List<ToDoubleFunction<Material>> MODULI =
      List.of(
          Material::e1,
          m -> m.e1() / (1 - m.nu12() * m.nu12()),
          m -> m.e1() / softening(m),
          m -> m.e2() / softening(m),
          m -> m.nu12() * m.e2() / softening(m) + 2 * m.g12());

  private static final int AXIAL = 0;
  private static final int BIR = 1;
  private static final int ALONG = 2;
  private static final int ACROSS = 3;
  private static final int TWISTING = 4;

  /** ∫E dτ, ∫E τ dτ and ∫E τ² dτ, with τ the depth. */
  private record Sums(double zeroth, double first, double second) {
    static Sums ofPly(double modulus, double top, double thickness) {
      double middle = top + thickness / 2;
      double whole = modulus * thickness;
      return new Sums(
          whole, whole * middle, whole * (middle * middle + thickness * thickness / 12));
    }

    static Sums of(Laminate face, int modulus) {
      Sums sums = new Sums(0, 0, 0);
      double top = 0;
      for (Ply ply : face.plies()) {
        if (ply.material().isStructural()) {
          sums =
              sums.plus(
                  ofPly(MODULI.get(modulus).applyAsDouble(ply.material()), top, ply.thickness()),
                  0);
        }
        top += ply.thickness();
      }
      return sums;
    }

    /** These sums, and others whose own depths start lower down. */
    Sums plus(Sums other, double down) {
      return new Sums(
          zeroth + other.zeroth,
          first + other.first + down * other.zeroth,
          second + other.second + down * (2 * other.first + down * other.zeroth));
    }

    double centre() {
      return first / zeroth;
    }
  }

  private final Laminate outer;
  private final Laminate inner;
  private final Material core;
  private final double outerThickness;
  private final @Nullable Sums[] outerSums = new Sums[MODULI.size()];
  private final @Nullable Sums[] innerSums = new Sums[MODULI.size()];

  /** Both faces are listed from the outside in. */
  Sandwich(Laminate outer, Material core, Laminate inner) {
    this.outer = outer;
    this.core = core;
    this.inner = inner;
    outerThickness = outer.thickness();
  }

  private static double softening(Material material) {
    return 1 - material.nu12() * material.nu12() * material.e2() / material.e1();
  }

  private static Sums kept(@Nullable Sums[] known, Laminate face, int modulus) {
    Sums sums = known[modulus];
    if (sums == null) {
      sums = Sums.of(face, modulus);
      known[modulus] = sums;
    }
    return sums;
  }

  private Sums sums(int modulus, double coreThickness) {
    return kept(outerSums, outer, modulus)
        .plus(Sums.ofPly(MODULI.get(modulus).applyAsDouble(core), 0, coreThickness), outerThickness)
        .plus(kept(innerSums, inner, modulus), outerThickness + coreThickness);
  }

  /** The depth at which the strain is the mean that the panel's load follows from. */
  double neutralDepth(double coreThickness) {
    return sums(AXIAL, coreThickness).centre();
  }

  /** The load per width at a strain, over that at which a panel of a width buckles. */
  double usage(PanelBuckling rule, double coreThickness, double width, double shortening) {
    return shortening * sums(AXIAL, coreThickness).zeroth / critical(rule, coreThickness, width);
  }

  private double critical(PanelBuckling rule, double coreThickness, double width) {
    double euler = Math.PI * Math.PI / (width * width);
    if (rule == PanelBuckling.BIR) {
      return BIR_COEFFICIENT * euler * rigidity(BIR, coreThickness);
    }
    double plate =
        2
            * euler
            * (Math.sqrt(rigidity(ALONG, coreThickness) * rigidity(ACROSS, coreThickness))
                + rigidity(TWISTING, coreThickness));
    Sums inside = kept(innerSums, inner, AXIAL);
    if (coreThickness == 0 || inside.zeroth == 0) {
      return plate;
    }
    double apart =
        outerThickness - kept(outerSums, outer, AXIAL).centre() + coreThickness + inside.centre();
    double shear = core.g12() * apart * apart / coreThickness;
    // Softer cores shorten the wave, until the panel crimps at its shear stiffness.
    double softness = plate / (4 * shear);
    return softness < 1 ? plate / ((1 + softness) * (1 + softness)) : shear;
  }

  private double rigidity(int modulus, double coreThickness) {
    Sums sums = sums(modulus, coreThickness);
    return sums.second - sums.first * sums.centre();
  }
}
