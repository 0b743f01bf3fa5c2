package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.coupled.CoupledShapes;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.rotor.Induction;
import io.github.bladedyn.rotor.NodeSpacing;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One blade on a rigid hub, in its steady state, and the equations of its small motions there. */
public final class OperatingBlade {
  private static final int PIECES = 48;

  /**
   * With no air, more pieces cost little, and the frequencies are known well enough to need them.
   */
  private static final int PIECES_WITHOUT_AIR = 128;

  final Turbine turbine;
  final CoupledShapes shapes;
  final double[] steady;
  final AirUpdate air;

  /** The equations, in coordinates of which a unit is these amounts of the shapes. */
  final LinearModel model;

  final double[] units;

  /** The natural modes that are wanted, which are among those of the shapes. */
  final List<Mode> wanted;

  /** What is doubtful in the natural modes. */
  public final List<String> warnings;

  /**
   * The blade of a problem whose flow does not change as it turns.
   *
   * @param count how many of the lowest modes are wanted. In air, torsion 1 is wanted too.
   * @param frozen whether the wake stays as it is while the blade vibrates
   * @throws ConvergenceException if there is no steady state
   */
  public static OperatingBlade of(DynamicProblem problem, int count, boolean frozen) {
    return new OperatingBlade(
        problem, null, count, frozen ? AirUpdate.LOADS : AirUpdate.WAKE, "at " + problem.point());
  }

  /** A blade under a static case, with no air and no damping. */
  public static OperatingBlade of(Blade blade, LoadCase loads, int count) {
    Airfoil none =
        Airfoil.of("none", List.of(Polar.of(1, List.of(Polar.Row.of(0, Coefficients.ZERO)))));
    AeroStation root = AeroStation.of(0, blade.length(), Map.of(none, 1.0));
    Rotor bare =
        Rotor.of(List.of(root, root.withSpan(blade.length())), 1)
            .withNodeSpacing(NodeSpacing.STATIONS)
            .withHubRadius(blade.fittings().hubRadius())
            .withCone(blade.fittings().cone());
    DynamicProblem problem =
        DynamicProblem.of(
                blade.withFittings(blade.fittings().withDamping(Damping.ofCritical(0))),
                bare,
                OperatingPoint.inWind(0).atRotorSpeed(loads.rotorSpeed()).atPitch(loads.pitch()),
                flow -> Induction.NONE)
            .withoutAir()
            .withGravity(0);
    return new OperatingBlade(
        problem, new AppliedLoads(blade, loads), count, AirUpdate.VACUUM, "under these loads");
  }

  private OperatingBlade(
      DynamicProblem problem,
      @Nullable AppliedLoads loads,
      int count,
      AirUpdate air,
      String where) {
    this.air = air;
    RotorWind wind = RotorWind.of(problem);
    double azimuth = problem.point().azimuth();
    SteadyBlade basis =
        new SteadyBlade(
            wind, azimuth, loads, count, problem.hasAir() ? PIECES : PIECES_WITHOUT_AIR, where);
    wanted = basis.wanted;
    shapes = basis.shapes;
    steady = basis.amounts;
    warnings = basis.warnings;
    turbine = Turbine.oneBlade(basis.structure, wind, azimuth);
    basis.prepare(blade());
    var unused = turbine.system().settle(State.atRest(steady), AirUpdate.WAKE);
    blade().air.requireWithinPolars(problem.point()::toString);
    LinearModel plain = Turbine.mean(List.of(turbine)).model(steady, air, shapes.firstFrequency);
    units = plain.units(BladeModel.shift(shapes.firstFrequency));
    model = plain.scaled(units);
  }

  /** The steady angle of attack near a span, rad. */
  public double angleNear(double span) {
    var unused = turbine.system().settle(State.atRest(steady), AirUpdate.WAKE);
    return blade().air.angleNear(span);
  }

  /** Of the wanted modes, which says how finely the blade must be divided. */
  int highestOrder() {
    return wanted.stream().mapToInt(Mode::order).max().orElseThrow();
  }

  BladePart blade() {
    return turbine.blades().get(0);
  }
}
