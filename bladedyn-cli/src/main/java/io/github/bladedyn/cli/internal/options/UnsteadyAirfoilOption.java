package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.aero.unsteady.DefaultUnsteadyAirfoil;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.dynamics.DynamicProblem;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses how the airfoils' loads lag. */
public final class UnsteadyAirfoilOption {
  @Option(
      names = "--unsteady",
      paramLabel = "NAME",
      description = "Dynamic stall: none, oye or hgm. Default: the file's.")
  @Nullable UnsteadyTheory theory;

  /** A problem with the model of the option, or else the one that its rotor's file asks for. */
  public DynamicProblem applyTo(DynamicProblem problem) {
    return applyTo(problem, problem.rotor().unsteady());
  }

  /** The same, for a command that has a default of its own. */
  public DynamicProblem applyTo(DynamicProblem problem, UnsteadyTheory otherwise) {
    return problem.withUnsteadyAirfoil(
        DefaultUnsteadyAirfoil.of(Objects.requireNonNullElse(theory, otherwise)));
  }
}
