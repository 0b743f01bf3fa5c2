package io.github.bladedyn.cli.internal.options;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.cli.internal.options.OptionChecks.refuseWithout;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.wind.TowerShadow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options for what carries the rotor, and for its shadow. */
public final class TowerOptions {
  private static final double USUAL_DEFICIT = 0.25;
  private static final double USUAL_ANGLE = 30;

  enum Shadow {
    PIE,
    STRIP
  }

  /** The choices of --tower. */
  public enum Bending {
    RIGID,
    FLEXIBLE;

    /** A support whose tower is so. */
    public Support applyTo(Support support) {
      return this == RIGID && support.towerStructure().isEmpty()
          ? support
          : support.withTowerStructure(
              support
                  .requireTowerStructure()
                  .withAssumedShapes(List.of())
                  .withMotion(
                      this == RIGID
                          ? TowerStructure.Motion.RIGID
                          : TowerStructure.Motion.FLEXIBLE));
    }
  }

  @Option(
      names = "--tower",
      paramLabel = "MODEL",
      description =
          "rigid, or flexible in its true modes. Default: the file's, or rigid if it does not say.")
  @Nullable Bending bending;

  @Option(
      names = "--potential-flow",
      negatable = true,
      description =
          "Let the wind flow around the tower, and so slow ahead of it. Default: the file's.")
  @Nullable Boolean potentialFlow;

  @Option(
      names = "--gravity",
      paramLabel = "M/S2",
      description = "Default: the file's, or 9.80665.")
  @Nullable Double gravity;

  @Option(
      names = "--overhang",
      paramLabel = "M",
      description = "From the tower's axis to the rotor's apex, positive downwind.")
  @Nullable Double overhang;

  @Option(names = "--tower-diameter", paramLabel = "M", description = "For the tips' clearance.")
  @Nullable Double diameter;

  @Option(
      names = "--yaw-inertia",
      paramLabel = "KGM2",
      description = "Of the nacelle and hub about the tower.")
  @Nullable Double yawInertia;

  @Option(names = "--yaw-damping", paramLabel = "NMS/RAD", description = "Of the yaw bearing.")
  @Nullable Double yawDamping;

  @Option(
      names = "--shadow",
      paramLabel = "SHAPE",
      description = "The tower's shadow: pie or strip. Default: none.")
  @Nullable Shadow shadow;

  @Option(
      names = "--shadow-deficit",
      paramLabel = "FRACTION",
      description = "The greatest share of the wind that it takes. Default: 0.25.")
  @Nullable Double deficit;

  @Option(
      names = "--shadow-width",
      paramLabel = "DEG|M",
      description =
          "Of a pie in degrees, or a strip in metres. Default: 30, or twice the tower's diameter.")
  @Nullable Double width;

  @Option(
      names = "--shadow-legs",
      paramLabel = "N",
      description = "Its number of peaks. Default: 1.")
  @Nullable Integer legs;

  public DynamicProblem applyTo(DynamicProblem plain) {
    Support support = plain.support();
    support = overhang == null ? support : support.withOverhang(overhang);
    support =
        diameter == null
            ? support
            : support.withTower(
                Tower.cylinder(diameter)
                    .withPotentialFlow(
                        support.tower().filter(Tower::hasPotentialFlow).isPresent()));
    support = withFlow(bending == null ? support : bending.applyTo(support));
    support = yawInertia == null ? support : support.withYawInertia(yawInertia);
    support = yawDamping == null ? support : support.withYawDamping(yawDamping);
    DynamicProblem problem =
        plain
            .withSupport(support)
            .withGravity(Objects.requireNonNullElse(gravity, plain.gravity()));
    refuseWithout(
        "--shadow-deficit, -width or -legs",
        deficit != null || width != null || legs != null,
        "--shadow",
        shadow != null);
    if (shadow == null) {
      return problem;
    }
    double lost = Objects.requireNonNullElse(deficit, USUAL_DEFICIT);
    TowerShadow chosen =
        shadow == Shadow.PIE
            ? TowerShadow.pie(lost, Objects.requireNonNullElse(width, USUAL_ANGLE) * DEGREE)
            : TowerShadow.strip(lost, width != null ? width : usualWidth(problem));
    return problem.withShadow(legs == null ? chosen : chosen.withLegs(legs));
  }

  private Support withFlow(Support support) {
    if (potentialFlow == null || (!potentialFlow && support.tower().isEmpty())) {
      return support;
    }
    Tower tower =
        support
            .tower()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--potential-flow",
                        "needs the tower's diameter, from the file or --tower-diameter"));
    return support.withTower(tower.withPotentialFlow(potentialFlow));
  }

  /** From the diameter where three quarters of the radius passes. */
  private static double usualWidth(DynamicProblem problem) {
    double height = problem.rotor().hubHeight().orElse(0) - 0.75 * problem.rotor().sweptRadius();
    return problem
        .support()
        .tower()
        .map(tower -> 2 * tower.diameterAt(height))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--shadow-width",
                    "is required for a strip, as the tower's diameter is not known"));
  }
}
