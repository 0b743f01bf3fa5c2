package io.github.bladedyn.blade;

import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one blade of a rotor differs from the blade that they otherwise share. */
public final class BladeVariant implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final BladeVariant NONE =
      new BladeVariant(new Fit(0, null, null), null, List.of(), null);

  /**
   * A spoiler flap over a length at the tip.
   *
   * @param increments its coefficients when deployed, less those when stowed
   * @param length in m
   * @param effectiveness the share of the increments that count, from 0 to 2
   * @param deployed whether it is always out. If not, it is stowed until a controller deploys it.
   */
  public record TipSpoiler(Polar increments, double length, double effectiveness, boolean deployed)
      implements Serializable {
    /** Checks the values. */
    public TipSpoiler {
      Objects.requireNonNull(increments, "increments");
      length = Require.positive("length of the spoiler", length);
      effectiveness = Require.between("effectiveness", effectiveness, 0, 2);
    }
  }

  private record Fit(double pitch, @Nullable Double cone, @Nullable Double tipMass)
      implements Serializable {}

  private record Values(
      Fit fit, @Nullable Blade structure, List<AeroStation> planform, @Nullable TipSpoiler spoiler)
      implements Serializable {}

  private final Values values;

  private BladeVariant(
      Fit fit,
      @Nullable Blade structure,
      List<AeroStation> planform,
      @Nullable TipSpoiler spoiler) {
    values = new Values(fit, structure, planform, spoiler);
  }

  /** A blade that does not differ. */
  public static BladeVariant none() {
    return NONE;
  }

  private BladeVariant with(Fit fit) {
    return new BladeVariant(fit, values.structure, planform(), values.spoiler);
  }

  /** This blade with another {@link #pitchOffset()}. */
  public BladeVariant withPitchOffset(double angle) {
    return with(
        new Fit(Require.angle("pitch offset", angle, 180), values.fit.cone, values.fit.tipMass));
  }

  /** This blade at a cone of its own, in rad downwind. */
  public BladeVariant withCone(double angle) {
    return with(new Fit(pitchOffset(), Require.angle("cone", angle, 80), values.fit.tipMass));
  }

  /** This blade with a tip mass of its own, kg, in place of any other. */
  public BladeVariant withTipMass(double mass) {
    return with(new Fit(pitchOffset(), values.fit.cone, Require.nonNegative("tip mass", mass)));
  }

  /**
   * This blade with a structure of its own. It takes the rotor's hub radius and cone, and the
   * common blade's damping if it has none.
   */
  public BladeVariant withStructure(Blade blade) {
    Objects.requireNonNull(blade, "blade");
    return new BladeVariant(values.fit, blade, planform(), values.spoiler);
  }

  /** This blade with an outer shape and airfoils of its own, from the root outward. */
  public BladeVariant withPlanform(List<AeroStation> stations) {
    Spans.requirePlanform(stations.stream().map(AeroStation::span).toList());
    return new BladeVariant(values.fit, values.structure, List.copyOf(stations), values.spoiler);
  }

  /** This blade with a spoiler. */
  public BladeVariant withSpoiler(TipSpoiler spoiler) {
    Objects.requireNonNull(spoiler, "spoiler");
    return new BladeVariant(values.fit, values.structure, planform(), spoiler);
  }

  /**
   * The angle that is added to the rotor's pitch, in rad toward feather. It is an error of
   * mounting, so a controller does not measure it.
   */
  public double pitchOffset() {
    return values.fit.pitch;
  }

  /** Its own cone, rad. */
  public OptionalDouble cone() {
    return Optionals.of(values.fit.cone);
  }

  /** Its own tip mass, kg. */
  public OptionalDouble tipMass() {
    return Optionals.of(values.fit.tipMass);
  }

  /** Its own structure. */
  public Optional<Blade> structure() {
    return Optional.ofNullable(values.structure);
  }

  /** Its own planform; empty if it has the common one. */
  public List<AeroStation> planform() {
    return values.planform;
  }

  /** Its spoiler. */
  public Optional<TipSpoiler> spoiler() {
    return Optional.ofNullable(values.spoiler);
  }

  /** Whether it changes a result of some topics. A stowed spoiler changes none. */
  boolean differsIn(Set<Topic> topics) {
    boolean inStructure = structure().isPresent() || tipMass().isPresent();
    boolean inAir =
        pitchOffset() != 0
            || cone().isPresent()
            || !planform().isEmpty()
            || spoiler().filter(TipSpoiler::deployed).isPresent();
    return (inStructure && topics.contains(Topic.STRUCTURE))
        || ((inStructure || inAir) && topics.contains(Topic.AIR_LOADS));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BladeVariant that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", "BladeVariant");
  }
}
