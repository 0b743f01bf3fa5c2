package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.blade.UnsteadyTheory;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses how the airfoils' loads lag. */
public final class UnsteadyAirfoilOption {
  @Option(
      names = "--unsteady",
      paramLabel = "NAME",
      description = "Dynamic stall: none, oye or hgm. Default: the file's, but hgm for stability.")
  @Nullable UnsteadyTheory theory;

  /** The option's choice, or else the file's or the command's own. */
  public UnsteadyTheory orElse(UnsteadyTheory otherwise) {
    return Objects.requireNonNullElse(theory, otherwise);
  }

  /** The choice for stability, which needs the lag of attached flow whatever the file says. */
  public UnsteadyTheory forStability() {
    return orElse(UnsteadyTheory.HGM);
  }
}
