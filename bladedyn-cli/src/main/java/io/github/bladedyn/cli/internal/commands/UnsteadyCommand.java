package io.github.bladedyn.cli.internal.commands;

import io.github.bladedyn.aero.unsteady.DefaultUnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.cli.internal.options.UnsteadyAirfoilOption;
import io.github.bladedyn.dynamics.DynamicProblem;
import picocli.CommandLine.Mixin;

/** A command on loads in motion, which have dynamic stall if the option or the file asks for it. */
abstract class UnsteadyCommand extends MotionCommand {
  @Mixin UnsteadyAirfoilOption airfoilOption = new UnsteadyAirfoilOption();

  /** With static polars the problem names no model, and so keeps the air's damping of twist. */
  @Override
  DynamicProblem inStillAir(BladeDescription description, Blade given) {
    UnsteadyTheory theory = airfoilOption.orElse(description.unsteady());
    DynamicProblem still = super.inStillAir(description.withUnsteady(theory), given);
    return theory == UnsteadyTheory.NONE
        ? still
        : still.withUnsteadyAirfoil(DefaultUnsteadyAirfoil.of(theory));
  }
}
