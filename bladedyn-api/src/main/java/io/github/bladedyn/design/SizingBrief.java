package io.github.bladedyn.design;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What laminate sizing starts from: a blade's outer shape, its construction and its loads. */
public final class SizingBrief extends DesignValue<SizingBrief.Values> implements Serializable {
  private static final long serialVersionUID = 1L;

  record Values(
      List<ShapeStation> stations,
      Construction construction,
      List<DesignLoad> loads,
      @Nullable FrequencyBands bands,
      BladeDescription turbine)
      implements Serializable {}

  private SizingBrief(
      List<ShapeStation> stations,
      Construction construction,
      List<DesignLoad> loads,
      @Nullable FrequencyBands bands,
      BladeDescription turbine) {
    super(
        new Values(
            List.copyOf(stations),
            construction,
            List.copyOf(loads),
            bands,
            shaped(turbine, construction, stations)));
    double length = turbine().length();
    Require.check(!loads.isEmpty(), "number of loads", 0, "1 or more");
    Set<String> names = new HashSet<>();
    for (DesignLoad load : loads) {
      if (!names.add(load.name())) {
        throw new InvalidInputException(load.toString(), "is given twice");
      }
      if (!load.moments().isEmpty()) {
        double end = load.moments().get(load.moments().size() - 1).span();
        Require.check(
            Math.abs(end / length - 1) < 1e-3,
            "last span of " + load,
            end,
            "that of the tip, " + Decimals.brief(length) + " m");
      }
    }
  }

  private static BladeDescription shaped(
      BladeDescription turbine, Construction construction, List<ShapeStation> stations) {
    Layup given = turbine.layup().orElseThrow();
    return turbine.withLayup(
        construction.bareShell(stations).withName(given.name()).withFittings(given.fittings()));
  }

  /**
   * A brief for a blade that is clamped on the shaft.
   *
   * @param stations from the root, at span 0, to the tip
   */
  public static SizingBrief of(
      List<ShapeStation> stations, Construction construction, List<DesignLoad> loads) {
    return new SizingBrief(
        stations, construction, loads, null, BladeDescription.of(construction.bareShell(stations)));
  }

  /** This brief with another shape. */
  public SizingBrief withStations(List<ShapeStation> stations) {
    return new SizingBrief(stations, construction(), loads(), values.bands, turbine());
  }

  /** This brief with another construction. */
  public SizingBrief withConstruction(Construction construction) {
    return new SizingBrief(stations(), construction, loads(), values.bands, turbine());
  }

  /** This brief with the given loads and no others. */
  public SizingBrief withLoads(List<DesignLoad> loads) {
    return new SizingBrief(stations(), construction(), loads, values.bands, turbine());
  }

  /** This brief with bands that the natural frequencies must keep clear of. */
  public SizingBrief withBands(FrequencyBands bands) {
    return new SizingBrief(
        stations(), construction(), loads(), Objects.requireNonNull(bands, "bands"), turbine());
  }

  /** This brief with other fittings. The hub radius counts toward the root's thickness. */
  public SizingBrief withFittings(Fittings fittings) {
    return withTurbine(turbine().withLayup(turbine().layup().orElseThrow().withFittings(fittings)));
  }

  /**
   * This brief for a turbine, whose name, fittings, rotor and airfoils the sized blade takes over.
   *
   * @param turbine with a layup and no table; the layup's stations are not used
   */
  public SizingBrief withTurbine(BladeDescription turbine) {
    if (turbine.table().isPresent()) {
      throw new InvalidInputException(
          "turbine", "has a table of properties, which would hide the sized layup");
    }
    return new SizingBrief(stations(), construction(), loads(), values.bands, turbine);
  }

  /** The outer shape, from root to tip. */
  public List<ShapeStation> stations() {
    return values.stations;
  }

  /** The materials and rules. */
  public Construction construction() {
    return values.construction;
  }

  /** The loads. */
  public List<DesignLoad> loads() {
    return values.loads;
  }

  /** The bands that the frequencies must keep clear of, if there are any. */
  public Optional<FrequencyBands> bands() {
    return Optional.ofNullable(values.bands);
  }

  /** What the sized blade takes over. Its layup is only the outer shape, in one ply of skin. */
  public BladeDescription turbine() {
    return values.turbine;
  }

  @Override
  public String toString() {
    return "SizingBrief[" + stations().size() + " stations, " + loads() + "]";
  }
}
