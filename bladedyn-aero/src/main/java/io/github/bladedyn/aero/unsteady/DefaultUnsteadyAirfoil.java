package io.github.bladedyn.aero.unsteady;

import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.blade.UnsteadyTheory;

/**
 * The unsteady airfoil that a turbine's file asks for, which the command line uses too.
 *
 * <pre>{@code
 * problem.withUnsteadyAirfoil(DefaultUnsteadyAirfoil.of(turbine.unsteady()))
 * }</pre>
 */
public final class DefaultUnsteadyAirfoil {
  private DefaultUnsteadyAirfoil() {}

  /** The model of a theory. */
  public static UnsteadyAirfoil of(UnsteadyTheory theory) {
    return switch (theory) {
      case NONE -> UnsteadyAirfoil.none();
      case OYE -> new OyeStall();
      case HGM -> new HansenGaunaaMadsen();
    };
  }
}
