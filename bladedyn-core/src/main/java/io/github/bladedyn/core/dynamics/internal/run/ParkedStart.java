package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.core.dynamics.internal.system.Lineariser;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.tower.TowerPart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeSetup;
import io.github.bladedyn.core.dynamics.internal.turbine.GrowingModes;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.section.Offset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;

/**
 * The steady shapes of a parked rotor's blades. A blade that starts in an unstable one stays there
 * until round-off has grown, which can take minutes, so the series alone would look calm.
 */
final class ParkedStart {
  private ParkedStart() {}

  /**
   * Puts the tower where it is let go, or else in balance under its parked rotor if the start is
   * trimmed.
   */
  static void placeTower(Turbine turbine, DynamicProblem problem) {
    TowerPart tower = turbine.tower();
    if (tower == null) {
      return;
    }
    Offset release = tower.model.shapes().tower.release();
    if (!release.equals(Offset.ZERO) || !problem.start().isTrimmed()) {
      tower.releaseFrom(release);
      return;
    }
    State state = State.zero(turbine.system().coordinates().size());
    turbine.system().readState(state);
    var unused = turbine.system().settle(state, AirUpdate.WAKE);
    turbine.bendTower(
        turbine.blades().stream().map(BladePart::onGround).reduce(Wrench.ZERO, Wrench::plus));
  }

  /** Puts each blade in its shape if the start is trimmed, and gives the warnings for any start. */
  static List<String> place(List<BladePart> blades, double azimuth, List<BladeSetup> setups) {
    RotorWind wind = blades.get(0).wind;
    boolean trimmed = wind.problem.start().isTrimmed();
    List<String> warnings = new ArrayList<>();
    Complex fastest = null;
    int worst = 0;
    for (int b = 0; b < blades.size(); b++) {
      BladePart blade = blades.get(b);
      BladeModel model = setups.get(b).model();
      AeroelasticSystem alone =
          Turbine.oneBlade(model.structure(), blade.wind, azimuth + blade.lead).system();
      Lineariser state = new Lineariser(List.of(alone));
      Optional<double[]> rest = Trim.steady(state, alone.each(Coordinate::steady));
      if (trimmed) {
        rest.ifPresentOrElse(
            amounts -> blade.state.set(State.atRest(amounts)),
            () ->
                warnings.add(
                    "a blade has no steady shape in the wind of time 0, so it starts undeflected"));
      }
      Optional<Complex> growth =
          rest.flatMap(amounts -> GrowingModes.fastest(state, amounts, model.highestTrusted()));
      if (growth.isPresent() && (fastest == null || growth.get().getReal() > fastest.getReal())) {
        fastest = growth.get();
        worst = b + 1;
      }
    }
    if (fastest != null) {
      warnings.add(
          "the start is unstable: on blade "
              + worst
              + " in the wind of time 0, "
              + GrowingModes.describe(fastest, blades.get(worst - 1).coordinates)
              + ", so a short run may look calm"
              + (wind.problem
                      .unsteadyAirfoil()
                      .orElse(UnsteadyAirfoil.none())
                      .equals(UnsteadyAirfoil.none())
                  ? ". Static polars overstate such growth in stall"
                  : ""));
    }
    return warnings;
  }
}
