package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.aero.polar.Spoiler;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.AirfoilFiles;
import io.github.bladedyn.rotor.Rotor;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options for a spoiler flap at the tip of each blade. */
public final class SpoilerOptions {
  @Option(
      names = "--spoiler",
      paramLabel = "FILE",
      description = "A polar that holds the increments of a deployed spoiler flap.")
  @Nullable Path file;

  @Option(names = "--spoiler-length", paramLabel = "M", description = "Its length, from the tip.")
  @Nullable
  public Double length;

  @Option(
      names = "--effectiveness",
      paramLabel = "FRACTION",
      description = "The share of its increments that count. Default: 1.")
  @Nullable Double effectiveness;

  public boolean isGiven() {
    return file != null || length != null || effectiveness != null;
  }

  private Polar increments() {
    return AirfoilFiles.read(Require.given("--spoiler", file)).polars().get(0);
  }

  private double effectiveness() {
    return effectiveness == null ? 1 : Require.between("--effectiveness", effectiveness, 0, 2);
  }

  public Spoiler spoiler() {
    return Spoiler.of(increments()).withEffectiveness(effectiveness());
  }

  public BladeVariant.TipSpoiler onOneBlade(boolean deployed) {
    return new BladeVariant.TipSpoiler(
        increments(), Require.given("--spoiler-length", length), effectiveness(), deployed);
  }

  public Rotor applyTo(Rotor rotor) {
    return isGiven() ? spoiler().atTip(rotor, Require.given("--spoiler-length", length)) : rotor;
  }
}
