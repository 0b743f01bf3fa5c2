package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.aero.stability.Generator;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.dynamics.DynamicProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options for the stability of all the blades on their shaft and tower. */
public final class WholeRotorOptions {
  enum Speed {
    HELD,
    FREE
  }

  @Option(
      names = "--rotor",
      description =
          "Take all the blades, the teeter, the shaft and the tower together, as seen from the"
              + " ground.")
  public boolean whole;

  @Option(
      names = "--tower",
      paramLabel = "MODEL",
      description =
          "For --rotor: rigid or flexible. Default: the file's, or flexible if it does not say.")
  TowerOptions.@Nullable Bending bending;

  @Option(
      names = "--generator",
      paramLabel = "SPEED",
      description =
          "For --rotor: held at its speed, or free with a constant torque. Default: the file's.")
  @Nullable Speed speed;

  /** Refuses the others without --rotor. */
  public void check() {
    OptionChecks.refuseWithout("--tower", bending != null, "--rotor", whole);
    OptionChecks.refuseWithout("--generator", speed != null, "--rotor", whole);
  }

  /** The generator that was asked for, or else the file's. */
  public Generator generator(BladeDescription turbine) {
    return speed == null
        ? Generator.of(turbine)
        : speed == Speed.HELD ? Generator.HELD : Generator.FREE;
  }

  /** A problem on the file's support and with its unequal blades, if the whole rotor is wanted. */
  public DynamicProblem applyTo(DynamicProblem plain, BladeDescription turbine) {
    if (!whole) {
      return plain;
    }
    DynamicProblem problem = plain.on(turbine).withGravity(plain.gravity());
    return bending == null ? problem : problem.withSupport(bending.applyTo(problem.support()));
  }
}
