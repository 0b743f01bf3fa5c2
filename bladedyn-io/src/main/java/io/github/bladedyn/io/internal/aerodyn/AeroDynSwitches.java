package io.github.bladedyn.io.internal.aerodyn;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Labels;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the switches of any version of AeroDyn into the theories of the wake and of stall. */
final class AeroDynSwitches {
  /** The values of a switch that leave a part out. */
  private record Off(String label, String values, WakeTheory.Part part) {}

  /** The UA_Mod of Øye's model. */
  private static final int OYE = 6;

  private static final String FALSE = "\\.?f.*";

  private static final List<Off> RULES =
      List.of(
          new Off("Wake_Mod", "0", WakeTheory.Part.INDUCTION),
          new Off("IndModel", "none", WakeTheory.Part.INDUCTION),
          new Off("TipLoss", FALSE, WakeTheory.Part.TIP_LOSS),
          new Off("TLModel", "none", WakeTheory.Part.TIP_LOSS),
          new Off("HubLoss", FALSE, WakeTheory.Part.HUB_LOSS),
          new Off("HLModel", "none", WakeTheory.Part.HUB_LOSS),
          new Off("TanInd", FALSE, WakeTheory.Part.SWIRL),
          new Off("IndModel", "wake", WakeTheory.Part.SWIRL),
          new Off("AIDrag", FALSE, WakeTheory.Part.DRAG),
          new Off("InfModel", "equil(?!d[ab]).*", WakeTheory.Part.DRAG),
          new Off("SkewRedistr_Mod", "0", WakeTheory.Part.SKEW));

  private AeroDynSwitches() {}

  static BladeDescription addTo(BladeDescription description, TextFile main) {
    WakeTheory theory =
        hasSkew(main) ? WakeTheory.whole() : WakeTheory.whole().without(WakeTheory.Part.SKEW);
    List<String> warnings = new ArrayList<>();
    for (Off rule : RULES) {
      Optional<Cell> off = matching(main, rule.label, rule.values);
      theory = off.isPresent() ? theory.without(rule.part) : theory;
      if (off.isPresent() && rule.part == WakeTheory.Part.INDUCTION) {
        warnings.add(
            Audit.named(off.get())
                + ": the blades meet the free wind with no induction, which suits only a parked"
                + " rotor (--inflow)");
      }
    }
    return description
        .withWake(delayed(theory, main))
        .withUnsteady(unsteady(main))
        .plusWarnings(Topic.AIR_LOADS, warnings);
  }

  /**
   * DBEMT_Mod 2 has a time constant that follows the flow, and 1 and 3 a fixed one. The older files
   * switch it on with WakeMod 2. AeroDyn 13's own dynamic wake is another theory, which the ledger
   * names.
   */
  private static WakeTheory delayed(WakeTheory theory, TextFile main) {
    boolean older = Deck.find(main, "AFAeroMod").isPresent();
    double model = Deck.orZero(main, "DBEMT_Mod");
    if (matching(main, "Wake_Mod", older ? "2" : "1").isEmpty() || model < 1) {
      return theory;
    }
    return model == 2
        ? theory.withDynamicInflow(true)
        : Deck.find(main, "tau1_const")
            .map(cell -> theory.withTimeConstant(cell.positive()))
            .orElse(theory.withDynamicInflow(true));
  }

  /** The older files switch UAMod on with AFAeroMod. The ledger warns of a model that we lack. */
  private static UnsteadyTheory unsteady(TextFile main) {
    if (matching(main, "StallMod", "beddoes").isPresent()) {
      return UnsteadyTheory.HGM;
    }
    if (Deck.find(main, "AFAeroMod").filter(cell -> cell.number() == 1).isPresent()) {
      return UnsteadyTheory.NONE;
    }
    double model = Deck.orZero(main, "UA_Mod");
    return model == 0
        ? UnsteadyTheory.NONE
        : model == OYE ? UnsteadyTheory.OYE : UnsteadyTheory.HGM;
  }

  /** The two spellings differ: the wake is skewed by Skew_Mod 1, but not by the older SkewMod 1. */
  private static boolean hasSkew(TextFile main) {
    return Labels.allIn(main).stream()
        .filter(cell -> Heading.key(cell.field()).equals("skewmod"))
        .allMatch(cell -> cell.number() >= (cell.field().contains("_") ? 1 : 2));
  }

  /** Whether the polars' pitching moments are to act. */
  static boolean usesMoment(TextFile main) {
    return !Deck.isOff(main, "UseBlCm") && matching(main, "UseCm", "no_cm").isEmpty();
  }

  private static Optional<Cell> matching(TextFile main, String label, String values) {
    return Deck.find(main, label).filter(cell -> cell.text().matches("(?i)" + values));
  }
}
