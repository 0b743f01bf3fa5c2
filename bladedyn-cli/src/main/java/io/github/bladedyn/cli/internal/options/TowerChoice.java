package io.github.bladedyn.cli.internal.options;

import picocli.CommandLine.Option;

/** Options that turn a command from the blade to the tower. */
public final class TowerChoice {
  @Option(
      names = "--tower",
      description = "Take the tower, under its nacelle and rigid rotor, in place of the blade.")
  public boolean tower;

  @Option(
      names = "--free-shaft",
      description = "Let the rotor turn freely as the tower sways sideways. Default: it is braked.")
  public boolean freeShaft;
}
