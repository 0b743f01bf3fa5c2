package io.github.bladedyn.cli.internal.commands;

import io.github.bladedyn.aero.inflow.DefaultInflow;
import io.github.bladedyn.aero.unsteady.DefaultUnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.cli.internal.options.UnsteadyAirfoilOption;
import io.github.bladedyn.dynamics.DynamicProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command on loads in motion, which have dynamic stall and a dynamic wake if an option or the
 * file asks for them.
 */
abstract class UnsteadyCommand extends MotionCommand {
  @Mixin UnsteadyAirfoilOption airfoilOption = new UnsteadyAirfoilOption();

  enum Wake {
    EQUILIBRIUM,
    DYNAMIC
  }

  @Option(
      names = "--wake",
      paramLabel = "MODEL",
      description =
          "equilibrium, or dynamic for a wake that lags behind the loads. Default: the file's.")
  @Nullable Wake wake;

  /** With static polars the problem names no model, and so keeps the air's damping of twist. */
  @Override
  DynamicProblem inStillAir(BladeDescription description, Blade given) {
    UnsteadyTheory theory = airfoilOption.orElse(description.unsteady());
    WakeTheory own = description.wake();
    WakeTheory chosen =
        wake == null || (wake == Wake.DYNAMIC) == own.hasDynamicInflow()
            ? own
            : own.withDynamicInflow(wake == Wake.DYNAMIC);
    DynamicProblem plain =
        super.inStillAir(description.withUnsteady(theory).withWake(chosen), given);
    DynamicProblem still =
        DefaultInflow.dynamic(chosen).map(plain::withDynamicInflow).orElse(plain);
    return theory == UnsteadyTheory.NONE
        ? still
        : still.withUnsteadyAirfoil(DefaultUnsteadyAirfoil.of(theory));
  }
}
