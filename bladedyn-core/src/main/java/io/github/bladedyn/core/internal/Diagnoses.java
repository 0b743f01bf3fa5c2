package io.github.bladedyn.core.internal;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Decimals;
import java.util.ArrayList;
import java.util.List;

/** What every modal solver says of an unusual blade, in the same words. */
public final class Diagnoses {
  /** The warning for modes that the steady deflection would change. */
  public static final String DEFLECTION_LEFT_OUT =
      "these modes leave out a steady deflection that moves a frequency by over 2 %; use"
          + " modes --deflected";

  private static final double MOST_BENDING_RATIO = 1e11;

  private Diagnoses() {}

  /** Refuses a twisted blade on which round-off in one bending stiffness would swamp the other. */
  public static void requireSeparableBending(Blade blade) {
    if (blade.stations().stream().allMatch(station -> station.structuralTwist() == 0)) {
      return;
    }
    for (Station station : blade.stations()) {
      double ratio = station.properties().edgeStiffness() / station.properties().flapStiffness();
      if (Math.max(ratio, 1 / ratio) > MOST_BENDING_RATIO) {
        throw new InvalidInputException(
            "EI flap and EI edge at " + Decimals.brief(station.span()) + " m",
            "differ by a factor of over 1e11, which round-off defeats on a twisted blade; a factor"
                + " of 1e6 is as good as rigid");
      }
    }
  }

  /** Whether a blade has neither GJ nor a torsion spring at its root. */
  public static boolean isRigidInTorsion(Blade blade) {
    return blade.stations().get(0).properties().torsionStiffness().isEmpty()
        && blade.fittings().root().torsionSpring().isEmpty();
  }

  /** Whether a beam has GJ, but no polar inertia anywhere. */
  public static boolean lacksPolarInertia(Blade blade) {
    return blade.stations().get(0).properties().torsionStiffness().isPresent()
        && blade.stations().stream().allMatch(station -> station.properties().polarInertia() == 0);
  }

  /** The failure for a blade with a negative ω². */
  public static UnstableBladeException unstable() {
    return new UnstableBladeException(
        "the blade is unstable at this rotor speed and pitch: one of its motions has no restoring"
            + " stiffness. Check the speed, and any hinge or soft spring at the root");
  }

  /** The failure for a blade with a negative ω² that its steady deflection would cure. */
  public static UnstableBladeException unstableUntilDeflected() {
    return new UnstableBladeException(
        "the undeflected blade is unstable at this rotor speed and pitch, but it has a stable"
            + " deflected shape; use modes --deflected");
  }

  /** The failure for a tower that can carry only a share of the weight on it. */
  public static SolutionException towerBuckles(double share) {
    return new SolutionException(
        "the tower buckles: it can carry only "
            + Decimals.rounded(100 * share, 3)
            + " % of its own weight and that of its top; check its stiffness, its foundation and"
            + " the masses");
  }

  /** The failure for a tower that falls even with no gravity. */
  public static SolutionException foundationGivesWay() {
    return new SolutionException(
        "the tower's foundation does not hold it: its stiffness is not positive in every"
            + " direction");
  }

  /** The warnings for a blade whose lowest ω² is given. */
  public static List<String> warnings(Blade blade, double lowestEigenvalue) {
    List<String> warnings = new ArrayList<>();
    if (lowestEigenvalue == 0) {
      warnings.add("a frequency of 0 is a free swing about a hinge at the root");
    }
    if (lacksPolarInertia(blade)) {
      warnings.add("the blade has GJ but no polar inertia, so its own torsion modes are missing");
    }
    return warnings;
  }
}
