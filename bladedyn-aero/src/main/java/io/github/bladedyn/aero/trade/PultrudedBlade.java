package io.github.bladedyn.aero.trade;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.core.statics.Deflection;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.design.InfeasibleException;
import io.github.bladedyn.design.Pultrusion;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.ParkedWind;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionLoads;
import io.github.bladedyn.section.SectionResult;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.PegasusSolver;

/**
 * A blade of constant section, with its ballast and its doublers sized as in §3 of the PSE report.
 *
 * <p>The ballast brings the bare section's centre of mass to its target. Each step of the doublers
 * is as thick as gives, at its inboard end, the stress that the bare blade has where they end. That
 * stress is from a wind on the parked blade, at its large deflection. A stress here is the skin's
 * modulus times the greatest strain, so that a stiffer doubler is held to the skin's strain.
 */
public final class PultrudedBlade implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How far the stress of a step may be from that of the bare blade. */
  private static final double EVENNESS = 1e-3;

  private static final int MOST_ROUNDS = 30;

  /**
   * A length of the blade that has one section.
   *
   * @param from the span of its inboard end, m
   * @param to the span of its outboard end, m
   * @param doubler the thickness on each surface, m
   * @param stress at its inboard end in the parked wind, Pa
   */
  public record Step(double from, double to, double doubler, double stress)
      implements Serializable {}

  private final Layup layup;
  private final Blade blade;
  private final List<Step> steps;
  private final List<SectionLoads> loads;
  private final double ballast;
  private final double doublerStress;
  private final double tipDeflection;

  private PultrudedBlade(
      PultrudedSections sections, double hubRadius, List<Step> sized, LoadCase parked) {
    List<Section> built = sized.stream().map(step -> sections.with(step.doubler)).toList();
    List<LayupStation> stations = new ArrayList<>();
    for (int i = 0; i < sized.size(); i++) {
      stations.add(LayupStation.of(sized.get(i).from, built.get(i)));
      stations.add(LayupStation.of(sized.get(i).to, built.get(i)));
    }
    layup = Layup.of(stations).withFittings(Fittings.none().withHubRadius(hubRadius));
    IdentityHashMap<Section, SectionResult> integrated = new IdentityHashMap<>();
    blade =
        layup.toBlade(
            section -> integrated.computeIfAbsent(section, new ThinWalledIntegrator()::integrate));
    Deflection bent = StaticSolver.largeDeflection().solve(blade, parked);
    List<Step> found = new ArrayList<>();
    loads = sized.stream().map(step -> bent.sectionLoadsAt(step.from)).toList();
    for (Step step : sized) {

      found.add(
          new Step(
              step.from,
              step.to,
              step.doubler,
              sections.stressIn(built.get(found.size())).applyAsDouble(loads.get(found.size()))));
    }
    steps = List.copyOf(found);
    ballast = sections.ballast;
    doublerStress =
        sections.modulusRatio()
            * steps.stream()
                .filter(step -> step.doubler > 0)
                .mapToDouble(Step::stress)
                .max()
                .orElse(0);
    tipDeflection = bent.at(blade.length()).flap();
  }

  /**
   * Builds a blade for a rotor.
   *
   * @param radius of the rotor, m
   * @param chord in m
   * @param skin its thickness, m
   * @throws InfeasibleException if the walls would fill the section, or no doubler evens the stress
   * @throws SolutionException if the blade has no stable shape in the wind
   */
  public static PultrudedBlade of(
      Pultrusion made, double radius, double chord, double skin, ParkedWind wind) {
    PultrudedSections sections = new PultrudedSections(made, chord, skin);
    double hub = made.root() * Require.positive("rotor radius", radius);
    List<Step> steps = new ArrayList<>();
    double from = 0;
    for (double end :
        Lists.plus(made.doublers().map(Pultrusion.Doublers::steps).orElse(List.of()), 1.0)) {
      steps.add(new Step(from, end * radius - hub, 0, 0));
      from = end * radius - hub;
    }
    // The first doublers are for the moments of a rigid blade, of which only the proportions count.
    double length = from;
    List<SectionLoads> loads =
        steps.stream()
            .map(
                step ->
                    SectionLoads.none()
                        .withFlapMoment(
                            Math.copySign(Math.pow(length - step.from, 2), wind.velocity().flap())))
            .toList();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      PultrudedBlade trial =
          new PultrudedBlade(
              sections,
              hub,
              evened(sections, steps, loads),
              LoadCase.named("parked").withWind(wind));
      if (trial.isEven()) {
        return trial;
      }
      steps = trial.steps;
      loads = trial.loads;
    }
    throw new ConvergenceException("the doublers do not settle on an even stress");
  }

  private boolean isEven() {
    double bare = steps.get(steps.size() - 1).stress;
    return steps.stream()
        .allMatch(
            step ->
                step.stress <= bare * (1 + EVENNESS)
                    && (step.doubler == 0 || step.stress >= bare * (1 - EVENNESS)));
  }

  private static List<Step> evened(
      PultrudedSections sections, List<Step> steps, List<SectionLoads> loads) {
    ToDoubleFunction<SectionLoads> bare = sections.stressIn(sections.with(0));
    double target = bare.applyAsDouble(loads.get(loads.size() - 1));
    List<Step> sized = new ArrayList<>();
    for (Step step : steps) {
      SectionLoads here = loads.get(sized.size());
      double doubler =
          bare.applyAsDouble(here) <= target * (1 + EVENNESS / 2)
              ? 0
              : thickness(
                  sections,
                  step,
                  trial ->
                      target / sections.stressIn(sections.with(trial)).applyAsDouble(here) - 1);
      sized.add(new Step(step.from, step.to, doubler, 0));
    }
    return sized;
  }

  /** The doubler at which the spare capacity is zero, sought upward from the step's last one. */
  private static double thickness(PultrudedSections sections, Step step, UnivariateFunction spare) {
    double low = 0;
    double high = step.doubler > 0 ? step.doubler : sections.thickestDoubler / 16;
    for (; spare.value(high) < 0; high *= 1.5) {
      low = high;
      if (high > sections.thickestDoubler) {
        throw new InfeasibleException(
            "even stress in the doublers",
            "one that is as thick as the section is deep does not bring it; end the last step"
                + " nearer to the root");
      }
    }
    return new PegasusSolver(1e-9, 0, EVENNESS / 10).solve(100, spare, low, high);
  }

  /** The layup, with a step in it at the end of each doubler. */
  public Layup layup() {
    return layup;
  }

  /** The layup's properties, by the thin-walled method. */
  public Blade blade() {
    return blade;
  }

  /** The steps from the root outward. The last is the bare blade. */
  public List<Step> steps() {
    return steps;
  }

  /** The ballast, kg/m. */
  public double ballast() {
    return ballast;
  }

  /** The greatest stress in the parked wind, Pa. */
  public double peakStress() {
    return steps.stream().mapToDouble(Step::stress).max().orElseThrow();
  }

  /** The greatest stress of the doublers' own material in that wind, Pa; 0 if there are none. */
  public double doublerStress() {
    return doublerStress;
  }

  /** How far that wind moves the tip downwind, m. */
  public double tipDeflection() {
    return tipDeflection;
  }

  @Override
  public String toString() {
    return "PultrudedBlade[" + Decimals.brief(blade.mass()) + " kg]";
  }
}
