package io.github.bladedyn.core.sizing;

import io.github.bladedyn.internal.Decimals;
import java.io.Serializable;
import java.util.OptionalDouble;

/**
 * What sizing found at one station. A margin is the share by which the factored loads may grow; it
 * is empty where there is no such panel, or no load on it.
 */
public final class SizedStation implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Needs(int skinPlies, double spar, int sparPlies, double sparCore, double tailCore)
      implements Serializable {}

  private record Laid(int skin, int spar, int sparCore, int tailCore, double mass)
      implements Serializable {}

  private final double span;
  private final Needs needs;
  private final Laid laid;
  private final Criterion governing;
  private final String criticalLoad;
  private final double strengthUsage;
  private final double sparUsage;
  private final double tailUsage;

  SizedStation(SizingRound round, int index) {
    TrialSection alone = round.alone.get(index);
    TrialSection built = round.schedule.trials().get(index);
    Plies plies = built.plies;
    double spar = round.required.get(index);
    span = built.layout.shape.span();
    needs =
        new Needs(
            alone.plies.skin(),
            spar,
            Math.max(1, built.layout.construction.spar().pliesFor(spar)),
            alone.spar.requiredCore(),
            alone.tail.requiredCore());
    laid =
        new Laid(
            plies.skin(),
            (int) plies.spar(),
            plies.sparCore(),
            plies.tailCore(),
            built.mass().massPerLength());
    governing =
        round
            .raisedBy(index)
            .orElseGet(
                () ->
                    round.schedule.sizers().get(index).needsItsSpar(built)
                        ? built.weakest()
                        : plies.spar() > 1
                            ? Criterion.BUCKLING
                            : plies.skin() > built.layout.leastSkin()
                                ? built.weakest()
                                : Criterion.MINIMUM);
    TrialSection.Usage critical =
        governing == Criterion.BUCKLING ? built.worst() : built.strength();
    criticalLoad =
        margin(critical.share()).isEmpty()
            ? ""
            : round.loads.get(critical.load() % round.loads.size()).load.name();
    strengthUsage = built.strength().share();
    sparUsage = built.sparBuckling.share();
    tailUsage = built.tailBuckling.share();
  }

  /** Distance from the blade root, m. */
  public double span() {
    return span;
  }

  /** The plies of skin that this station needs on its own. */
  public int skinPlies() {
    return needs.skinPlies;
  }

  /** The thickness of spar, m, that its strength needs with that skin and its own cores. */
  public double sparRequired() {
    return needs.spar;
  }

  /** That thickness in whole plies, and at least one. */
  public int sparPlies() {
    return needs.sparPlies;
  }

  /** The thickness of core, m, that the spar's panels need on their own. */
  public double sparCoreRequired() {
    return needs.sparCore;
  }

  /** The thickness of core, m, that the trailing panels need on their own. */
  public double tailCoreRequired() {
    return needs.tailCore;
  }

  /** The plies of skin in the layup. */
  public int laidSkinPlies() {
    return laid.skin;
  }

  /** The plies of spar in the layup. */
  public int laidSparPlies() {
    return laid.spar;
  }

  /** The plies of core in the spar and webs of the layup. */
  public int laidSparCorePlies() {
    return laid.sparCore;
  }

  /** The plies of core in the trailing panels of the layup. */
  public int laidTailCorePlies() {
    return laid.tailCore;
  }

  /** The mass with the adhesive, kg/m. */
  public double massPerLength() {
    return laid.mass;
  }

  /** What decided the laid plies of skin and spar. Buckling decides the cores. */
  public Criterion governing() {
    return governing;
  }

  /**
   * The name of the load with the least margin in strength, or in buckling if that governs; empty
   * with no load.
   */
  public String criticalLoad() {
    return criticalLoad;
  }

  /** The margin on the allowable stress, in the layup. */
  public OptionalDouble strengthMargin() {
    return margin(strengthUsage);
  }

  /** The margin on the buckling of the spar's panels or of a round shell, in the layup. */
  public OptionalDouble sparBucklingMargin() {
    return margin(sparUsage);
  }

  /** The margin on the buckling of the trailing panels, in the layup. */
  public OptionalDouble tailBucklingMargin() {
    return margin(tailUsage);
  }

  /** A usage this small is the rounding of no load. */
  private static OptionalDouble margin(double usage) {
    return usage > 1e-5 ? OptionalDouble.of(1 / usage - 1) : OptionalDouble.empty();
  }

  @Override
  public String toString() {
    return "SizedStation[" + Decimals.brief(span) + " m, " + laid + ", " + governing + "]";
  }
}
