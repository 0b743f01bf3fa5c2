package io.github.bladedyn.core.sizing;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.design.Construction;
import io.github.bladedyn.design.PanelBuckling;
import io.github.bladedyn.design.ShapeStation;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.material.Material;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A sized layup, with what governs each station and what it weighs. */
public final class SizedBlade implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The share of the loads under which a sandwich's buckling is worth a warning. */
  private static final double NOTABLE = 0.9;

  /** The most of the chord that is short and curved enough not to buckle. */
  private static final double SHORT_NOSE = 0.2;

  private record Values(
      BladeDescription description,
      List<SizedStation> stations,
      Map<Material, Double> materials,
      double adhesive,
      double inserts,
      Map<String, Double> deflections,
      List<String> warnings)
      implements Serializable {}

  private final Values values;

  SizedBlade(SizingBrief brief, Fittings fittings, Round round) {
    Set<Double> spans =
        brief.stations().stream().map(ShapeStation::span).collect(Collectors.toSet());
    List<Trial> trials = round.schedule.trials();
    List<LayupStation> built = new ArrayList<>();
    List<SizedStation> stations = new ArrayList<>();
    Map<Material, Double> materials = new LinkedHashMap<>();
    for (int i = 0; i < trials.size(); i++) {

      double length = round.schedule.lengthAt(i);
      built.add(trials.get(i).layout.shape.holding(trials.get(i).section()));
      trials
          .get(i)
          .massByMaterial()
          .forEach((material, mass) -> materials.merge(material, length * mass, Double::sum));
      if (spans.contains(built.get(i).span())) {
        stations.add(new SizedStation(round, i, brief.loads()));
      }
    }
    Map<String, Double> deflections = new LinkedHashMap<>();
    round.deflections.forEach(tip -> deflections.put(tip.loadName(), tip.of(round.schedule)));
    BladeDescription turbine = brief.turbine();
    Layup layup =
        Layup.of(built).withName(turbine.layup().orElseThrow().name()).withFittings(fittings);
    List<String> warnings = new ArrayList<>(turbine.warnings());
    RootRule.of(brief).ifPresent(rule -> warnings.addAll(rule.warnings(turbine.length())));
    sandwichWarning(brief.construction(), trials).ifPresent(warnings::add);
    trials.stream()
        .map(trial -> trial.layout)
        .filter(layout -> !layout.shape.webs().isEmpty() && layout.shape.webs().get(0) > SHORT_NOSE)
        .findFirst()
        .ifPresent(
            layout ->
                warnings.add(
                    "the nose has no core and is not checked for buckling, but at "
                        + layout.place
                        + " it reaches to "
                        + Decimals.rounded(layout.shape.webs().get(0), 3)
                        + " of the chord; move the first web forward, or make a D-spar"));
    if (trials.get(0).layout.onOutline) {
      warnings.add(
          "every ply is taken to lie on the outline, as in Bir and Migliore's tables, so the real"
              + " blade is weaker than these margins say");
    }
    values =
        new Values(
            turbine.withLayup(layup),
            List.copyOf(stations),
            Collections.unmodifiableMap(materials),
            brief.construction().adhesiveShare()
                * materials.values().stream().mapToDouble(Double::doubleValue).sum(),
            brief.construction().insertMass(),
            Collections.unmodifiableMap(deflections),
            List.copyOf(warnings));
  }

  private static Optional<String> sandwichWarning(Construction construction, List<Trial> trials) {
    ToDoubleFunction<Trial> usage =
        trial ->
            trial.layout.round
                ? 0
                : trial
                    .spar
                    .usage(PanelBuckling.SANDWICH, trial.plies.sparCore())
                    .orWorse(trial.tail.usage(PanelBuckling.SANDWICH, trial.plies.tailCore()))
                    .share();
    Trial worst = Collections.max(trials, Comparator.comparingDouble(usage));
    double share = 1 / usage.applyAsDouble(worst);
    return construction.buckling() == PanelBuckling.BIR && share < NOTABLE
        ? Optional.of(
            "the panels are sized by Bir and Migliore's rule, which takes them to be as stiff"
                + " across as along and the core to be rigid in shear. As a sandwich, "
                + worst.layout.place
                + " buckles at "
                + Decimals.rounded(100 * share, 2)
                + " % of its loads; the buckling rule 'sandwich' sizes for that")
        : Optional.empty();
  }

  /**
   * The layup. Its adhesive is ballast at each section's centre of mass, and its inserts are a
   * point mass. Beside the brief's stations it has one at each end of the root's taper.
   */
  public Layup layup() {
    return values.description.layup().orElseThrow();
  }

  /** The brief's turbine with this layup, as it is written to a file. */
  public BladeDescription description() {
    return values.description;
  }

  /** One for each station of the brief. */
  public List<SizedStation> stations() {
    return values.stations;
  }

  /** The mass of each material in the layers, kg. */
  public Map<Material, Double> massByMaterial() {
    return values.materials;
  }

  /** The mass of the adhesive, kg. */
  public double adhesiveMass() {
    return values.adhesive;
  }

  /** The mass of the root's inserts, kg. */
  public double insertMass() {
    return values.inserts;
  }

  /** The whole mass, kg, with adhesive, inserts and the brief's own point masses. */
  public double mass() {
    return values.materials.values().stream().mapToDouble(Double::doubleValue).sum()
        + values.adhesive
        + layup().fittings().pointMasses().stream().mapToDouble(PointMass::mass).sum();
  }

  /** The tip's flapwise deflection, m, under each load that limits it, by that load's name. */
  public Map<String, Double> tipDeflections() {
    return values.deflections;
  }

  /** What is doubtful in this design. */
  public List<String> warnings() {
    return values.warnings;
  }

  @Override
  public String toString() {
    return "SizedBlade[" + Decimals.brief(mass()) + " kg]";
  }
}
