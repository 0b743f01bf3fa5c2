package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.aero.stability.Generator;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.cli.internal.output.ModesAtPoint;
import io.github.bladedyn.cli.internal.output.PointSetting;
import io.github.bladedyn.cli.internal.output.ProgressBar;
import io.github.bladedyn.cli.internal.output.StabilityWords;
import io.github.bladedyn.cli.internal.output.html.Chapter;
import io.github.bladedyn.cli.internal.output.html.Page;
import io.github.bladedyn.cli.internal.output.report.StabilityChapters;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.List;
import java.util.function.Consumer;

/** The report's chapter on the modes of the whole turbine, against its rotor's speed. */
final class TurbineCampbell {
  private static final int SPEEDS = 6;
  private static final int BLADE_MODES = 3;

  private TurbineCampbell() {}

  /**
   * Up to a greatest speed, rad/s, at the pitch and tip-speed ratio of a problem's point. Unequal
   * blades would take many times as long, so all are the common one.
   */
  static void add(
      Page page,
      Chapter chapter,
      Generator generator,
      DynamicProblem given,
      double greatest,
      ProgressBar progress,
      Consumer<List<String>> warn) {
    DynamicProblem equal = given;
    for (int number : given.variants().keySet()) {
      equal = equal.withVariant(number, BladeVariant.none());
    }
    DynamicProblem problem = equal;
    OperatingPoint point = problem.point();
    double windPerRpm =
        point.windSpeed() * RPM / Require.positive("rotor speed", point.rotorSpeed());
    chapter.say(
        "These are the modes of the "
            + StabilityWords.support(problem.support(), generator)
            + ". The wind rises with the rotor's speed, so that the pitch and tip-speed ratio are"
            + " those at "
            + page.units().show(point)
            + "."
            + (given.variants().isEmpty() ? "" : " The blades are all taken as the common one."));
    List<ModesAtPoint> solved =
        StabilityRuns.noting(
                new StabilitySolver().withModes(BLADE_MODES).forRotor(generator), chapter, problem)
            .sweep(
                StabilityRuns.between(
                    greatest / RPM / SPEEDS,
                    greatest / RPM,
                    SPEEDS,
                    PointSetting.RPM,
                    rpm -> problem.at(point.atRpm(rpm).withWindSpeed(rpm * windPerRpm))),
                progress);
    if (!solved.isEmpty()) {
      warn.accept(StabilityWords.growth(solved, problem.blade().length(), UnitSystem.SI));
      StabilityChapters.campbell(page, chapter, solved, problem.rotor().bladeCount());
    }
  }
}
