import io.github.bladedyn.aero.inflow.BladeElementMomentum;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.wind.KaimalTurbulence;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.dynamics.CoupledIntegrator;
import io.github.bladedyn.core.fatigue.Cycles;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.FlapIntegrator;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.dynamics.Simulation;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.wind.TowerShadow;
import java.nio.file.Path;

/** Prints the periodic and the turbulent root moment of a turbine, such as pse-turbine.yaml. */
public class TurbulentLoads {
  public static void main(String[] args) {
    BladeDescription turbine = BladeFiles.read(Path.of(args[0]));
    Blade blade = turbine.toBlade(new ThinWalledIntegrator());
    OperatingPoint point = PowerCurve.of(turbine).pointAt(10);
    DynamicProblem problem = DynamicProblem.of(turbine, blade, point, new BladeElementMomentum());
    FlapIntegrator integrator = new CoupledIntegrator();
    Channel moment = Channel.root(BladeQuantity.FLAP_MOMENT);

    PeriodicLoads loads = integrator.periodic(problem.withShadow(TowerShadow.strip(0.3, 1.3)));
    System.out.printf("once a revolution: %.0f N m%n", loads.harmonic(moment, 1).amplitude());

    Simulation run =
        integrator.simulate(problem.withWind(KaimalTurbulence.normal(0.14)).lasting(10));
    Cycles cycles = Cycles.of(run.series(), moment.name());
    System.out.printf("equivalent range: %.0f N m%n", cycles.equivalentLoad(10, cycles.duration()));
    run.warnings().forEach(System.err::println);
  }
}
