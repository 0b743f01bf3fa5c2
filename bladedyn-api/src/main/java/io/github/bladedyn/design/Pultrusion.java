package io.github.bladedyn.design;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.section.Outline;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a blade of constant section is made: a skin and webs of one material, ballast in its nose,
 * and stepped doublers bonded on near its root. It holds only proportions, and so suits any size.
 */
public final class Pultrusion extends DesignValue<Pultrusion.Values> implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * Ballast that brings the section's centre of mass forward. Both are fractions of the chord.
   *
   * @param massCentre where that centre is to be
   * @param position where the ballast lies, ahead of it
   */
  public record Balance(double massCentre, double position) implements Serializable {
    /** Checks that the ballast can reach the target. */
    public Balance {
      massCentre = Require.between("target centre of mass, as a chord fraction", massCentre, 0, 1);
      position =
          Require.check(
              position >= 0 && position < massCentre,
              "position of the ballast",
              position,
              "on the chord, and ahead of the target centre of mass, "
                  + Decimals.brief(massCentre));
    }
  }

  /**
   * Plies on the outside of both surfaces, which thin in steps toward the tip.
   *
   * @param material whose fibres run along the span
   * @param from the fraction of the chord at which they start
   * @param to the fraction at which they end
   * @param steps the fraction of the rotor's radius at which each step ends, in rising order
   */
  public record Doublers(Material material, double from, double to, List<Double> steps)
      implements Serializable {
    /** Checks the places, which leave room for a bevel at each edge. */
    public Doublers {
      requireStructural(material);
      from = Require.between("start of the doublers, as a chord fraction", from, 0.05, 0.85);
      to =
          Require.between("end of the doublers, as a chord fraction", to, from + 0.1 - 1e-12, 0.95);
      steps = List.copyOf(steps);
      Require.between("number of steps", steps.size(), 1, 100);
      double before = 0;
      for (double step : steps) {
        before =
            Require.check(
                step > before && step < 1,
                "end of a step, as a fraction of the radius",
                step,
                "between " + Decimals.brief(before) + " and 1");
      }
    }
  }

  private record Walls(Outline outline, Material material, List<Double> webs, double webRatio)
      implements Serializable {}

  record Values(
      Walls walls,
      double root,
      double referenceAxis,
      @Nullable Balance balance,
      @Nullable Doublers doublers)
      implements Serializable {}

  private Pultrusion(
      Walls walls,
      double root,
      double referenceAxis,
      @Nullable Balance balance,
      @Nullable Doublers doublers) {
    super(new Values(walls, root, referenceAxis, balance, doublers));
    if (doublers != null) {
      Require.check(
          doublers.steps.get(0) > root,
          "end of the first step",
          doublers.steps.get(0),
          "beyond the root, at " + Decimals.brief(root) + " of the radius");
    }
  }

  private static void requireStructural(Material material) {
    if (!material.isStructural()) {
      throw new InvalidInputException("material " + material, "needs a modulus, as it bears load");
    }
  }

  /** A bare skin, clamped on the shaft's axis, with its quarter chord on the pitch axis. */
  public static Pultrusion of(Outline outline, Material material) {
    requireStructural(material);
    return new Pultrusion(
        new Walls(Objects.requireNonNull(outline, "outline"), material, List.of(), 1),
        0,
        0.25,
        null,
        null);
  }

  /**
   * This pultrusion with webs at fractions of the chord, each a multiple of the skin's thickness.
   */
  public Pultrusion withWebs(List<Double> positions, double ratio) {
    Set<Double> seen = new HashSet<>();
    positions.forEach(
        at ->
            Require.check(
                at > 0 && at < 1 && seen.add(at),
                "web position",
                at,
                "a fraction of the chord between 0 and 1, given once"));
    return new Pultrusion(
        new Walls(
            outline(),
            material(),
            positions.stream().sorted().toList(),
            Require.positive("thickness of a web, over the skin's", ratio)),
        root(),
        referenceAxis(),
        values.balance,
        values.doublers);
  }

  /** This pultrusion clamped at a fraction of the rotor's radius. */
  public Pultrusion withRoot(double fraction) {
    return new Pultrusion(
        values.walls,
        Require.between("root, as a fraction of the radius", fraction, 0, 0.5),
        referenceAxis(),
        values.balance,
        values.doublers);
  }

  /** This pultrusion with the pitch axis at another fraction of the chord. */
  public Pultrusion withReferenceAxis(double along) {
    return new Pultrusion(
        values.walls,
        root(),
        Require.between("reference axis, as a chord fraction", along, 0, 1),
        values.balance,
        values.doublers);
  }

  /** This pultrusion with ballast, unless its centre of mass is far enough forward without. */
  public Pultrusion withBalance(Balance balance) {
    return new Pultrusion(
        values.walls,
        root(),
        referenceAxis(),
        Objects.requireNonNull(balance, "balance"),
        values.doublers);
  }

  /** This pultrusion with doublers, whose thicknesses are sized for an even stress. */
  public Pultrusion withDoublers(Doublers doublers) {
    return new Pultrusion(
        values.walls,
        root(),
        referenceAxis(),
        values.balance,
        Objects.requireNonNull(doublers, "doublers"));
  }

  /** The outer shape, without the doublers. */
  public Outline outline() {
    return values.walls.outline;
  }

  /** The material of the skin and webs. */
  public Material material() {
    return values.walls.material;
  }

  /** The webs, as rising fractions of the chord. */
  public List<Double> webs() {
    return values.walls.webs;
  }

  /** The thickness of a web, over the skin's. */
  public double webRatio() {
    return values.walls.webRatio;
  }

  /** Where the blade is clamped, as a fraction of the rotor's radius. */
  public double root() {
    return values.root;
  }

  /** The pitch axis, as a fraction of the chord. */
  public double referenceAxis() {
    return values.referenceAxis;
  }

  /** The ballast, if there is any. */
  public Optional<Balance> balance() {
    return Optional.ofNullable(values.balance);
  }

  /** The doublers, if there are any. */
  public Optional<Doublers> doublers() {
    return Optional.ofNullable(values.doublers);
  }
}
