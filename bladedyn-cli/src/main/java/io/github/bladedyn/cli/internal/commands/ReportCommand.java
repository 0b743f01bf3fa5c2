package io.github.bladedyn.cli.internal.commands;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.stability.Generator;
import io.github.bladedyn.aero.stability.StabilitySolver;
import io.github.bladedyn.aero.trade.StallFlutter;
import io.github.bladedyn.aero.unsteady.DefaultUnsteadyAirfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.options.ControlOptions;
import io.github.bladedyn.cli.internal.options.ReportOption;
import io.github.bladedyn.cli.internal.options.SolverOptions;
import io.github.bladedyn.cli.internal.output.ModesAtPoint;
import io.github.bladedyn.cli.internal.output.PointSetting;
import io.github.bladedyn.cli.internal.output.StabilityWords;
import io.github.bladedyn.cli.internal.output.html.Chapter;
import io.github.bladedyn.cli.internal.output.html.Page;
import io.github.bladedyn.cli.internal.output.report.ModalChapters;
import io.github.bladedyn.cli.internal.output.report.RotorChapters;
import io.github.bladedyn.cli.internal.output.report.SectionChapter;
import io.github.bladedyn.cli.internal.output.report.ShapeChapters;
import io.github.bladedyn.cli.internal.output.report.StabilityChapters;
import io.github.bladedyn.cli.internal.output.table.UnitSystem;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.core.campbell.CampbellDiagram;
import io.github.bladedyn.core.campbell.CampbellSweep;
import io.github.bladedyn.core.check.Doubt;
import io.github.bladedyn.core.check.Plausibility;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.statics.LargeDeflectionTwistSolver;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.twist.TwistProblem;
import io.github.bladedyn.twist.TwistResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description =
        "Write one page of HTML with all that the file supports: sections, properties, modes,"
            + " resonances, power, twist, loads and stability.",
    footer = "%nExample:%n  bladedyn report examples/bir-b2.yaml -o blade.html")
public final class ReportCommand extends UnsteadyCommand {
  private static final double USUAL_WIND = 10;
  private static final int SWEEP_STEPS = 24;
  private static final int DAMPED_WINDS = 8;
  private static final int DAMPED_MODES = 6;

  /** Flutter is sought up to so many times the greatest speed, as further limits take long. */
  private static final double OVERSPEED = 2;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.html",
      description = "The page to write.")
  Path output = Path.of("");

  @Option(
      names = "--wind",
      paramLabel = "M/S",
      description = "For the twist and the loads. Default: 10, within cut-in and cut-out.")
  @Nullable Double wind;

  @Mixin SolverOptions solver = new SolverOptions();

  private final PartialReport parts = new PartialReport(() -> file, this::warn);
  private boolean withAir = true;

  @Override
  ReadOptions reading(ReadOptions options) {
    return withAir ? super.reading(options) : rotorOptions.reading(options);
  }

  @Override
  void execute() {
    ReportOption.check("--output", output, file);
    if (wind != null) {
      Require.positive("--wind", wind);
    }
    BladeDescription description = readLeniently();
    Blade given = toBlade(description);
    Blade blade = mountingOptions.applyTo(given);
    warnOfFile(Plausibility.of(description, given).stream().map(Doubt::toString).toList());
    Optional<Control> control =
        controlOptions.turns(description)
            ? Optional.of(controlOptions.control(description, mountingOptions))
            : Optional.empty();
    ModalProblem problem =
        ModalProblem.of(blade)
            .atRotorSpeed(control.map(Control::greatestSpeed).orElse(0.0))
            .atPitch(ControlOptions.pitch(description, mountingOptions))
            .lowest(solver.count);

    Page page = page(blade.name(), file);
    ShapeChapters.facts(page, blade);
    ShapeChapters.planform(page, blade, description.aeroStations());
    Chapter sections = page.chapter("Cross-sections");
    description
        .layup()
        .ifPresentOrElse(
            layup ->
                parts.attempt(
                    sections,
                    "the cross-sections",
                    chapter -> SectionChapter.add(page, chapter, layup, sectionIntegrator())),
            () ->
                sections.lacks(
                    "A layup, in bladedyn's YAML, windIO or PreComp, would add the"
                        + " cross-sections."));
    ShapeChapters.properties(page, Map.of("", blade));
    parts.attempt(
        page.chapter("Modes"),
        "the modes",
        chapter -> {
          Modes modes = solver.solver().solve(problem);
          warn(modes.warnings());
          ModalChapters.modes(
              page, chapter.say("The blade has " + mounting(problem) + "."), problem, modes);
        });
    Chapter campbell = page.chapter("Campbell diagram");
    control.ifPresentOrElse(
        speeds -> resonances(page, campbell, description, problem, speeds),
        () ->
            campbell.lacks(
                speedWanted(description)
                    + " would add the Campbell diagram, the resonance margins and the flutter"
                    + " index."));
    inWind(page, description, given, control);
    write(page, output);
  }

  /** A fault in the aerodynamics is only a warning, as the structure can still be shown. */
  private BladeDescription readLeniently() {
    try {
      return read();
    } catch (InvalidFileException fault) {
      withAir = false;
      return read();
    }
  }

  private void resonances(
      Page page,
      Chapter diagram,
      BladeDescription description,
      ModalProblem problem,
      Control control) {
    double greatest = control.greatestSpeed() / RPM;
    parts.attempt(
        diagram,
        "the Campbell diagram",
        chapter -> {
          CampbellDiagram lines =
              CampbellSweep.of(
                      problem,
                      IntStream.rangeClosed(0, SWEEP_STEPS)
                          .mapToObj(i -> 1.2 * greatest * i / SWEEP_STEPS)
                          .toList())
                  .run(solver.solver());
          warn(lines.warnings());
          ModalChapters.campbell(page, chapter, lines, control.leastSpeed() / RPM, greatest);
        });
    SectionProperties middle = problem.blade().at(problem.blade().length() / 2).properties();
    List<String> needs = new ArrayList<>();
    if (middle.torsionStiffness().isEmpty() || middle.polarInertia() == 0) {
      needs.add("GJ and the polar inertia");
    }
    if (description.aeroStations().isEmpty() && problem.blade().at(0).chord().isEmpty()) {
      needs.add("the chord");
    }
    if (!needs.isEmpty()) {
      diagram.lacks(
          "The flutter index needs " + String.join(", and ", needs) + " at each station.");
      return;
    }
    parts.attempt(
        diagram,
        "the flutter index",
        chapter -> {
          StallFlutter flutter = StallFlutter.of(problem.blade(), description.aeroStations());
          warn(flutter.warnings());
          double index = flutter.reducedVelocity(control.greatestSpeed());
          String limit = "the usual limit of " + Decimals.brief(StallFlutter.USUAL_LIMIT);
          page.fact(
              "Flutter index",
              Decimals.rounded(index, 3),
              (index > StallFlutter.USUAL_LIMIT ? "over " : "within ") + limit);
          if (index > StallFlutter.USUAL_LIMIT
              && control.ratedPower().isEmpty()
              && control.pitchTable().isEmpty()) {
            warn(
                "the stall-flutter index is "
                    + Decimals.rounded(index, 3)
                    + ", which is over "
                    + limit
                    + " for a rotor that stalls");
          }
        });
  }

  private void inWind(
      Page page, BladeDescription description, Blade given, Optional<Control> control) {
    List<String> needs = new ArrayList<>();
    if (description.aeroStations().isEmpty()) {
      needs.add("a planform with airfoils (in YAML, windIO, an OpenFAST .fst, or --aerodyn)");
    }
    if (description.bladeCount().isEmpty() && rotorOptions.blades == null) {
      needs.add("the number of blades (blades, or --blades)");
    }
    if (control.isEmpty()) {
      needs.add(speedWanted(description).replaceFirst("A", "a"));
    }
    if (!needs.isEmpty()) {
      page.chapter("Power, twist and loads")
          .lacks(
              "Power curves, elastic twist and loads against azimuth need: "
                  + String.join("; ", needs)
                  + ".");
      return;
    }
    Control schedule = control.orElseThrow();
    double speed =
        Objects.requireNonNullElse(
            wind, Math.max(schedule.cutIn(), Math.min(schedule.cutOut(), USUAL_WIND)));
    Blade blade = mountingOptions.applyTo(given);
    Chapter power = page.chapter("Power");
    Map<String, PowerCurve> curves = new LinkedHashMap<>();
    Optional<Rotor> rotor =
        parts.find(
            power,
            "a power curve",
            () -> {
              Performance rigid =
                  Performance.of(spoilerOptions.applyTo(rotor(description)))
                      .withInflow(inflow(description));
              warn(rigid.rotor().warnings());
              power.say(setting(rigid.rotor(), still(description)) + ".");
              curves.put("rigid", curve(rigid, description));
              curves.put("flexible", curve(rigid.flexible(blade), description));
              return rigid.rotor();
            });
    parts.attempt(
        power,
        "a power curve",
        chapter -> {
          controlOptions.requireKnown(description);
          RotorChapters.power(chapter, parts.sample(chapter, curves, schedule));
        });
    if (rotor.isEmpty()) {
      power.lacks(
          "The elastic twist and the loads against azimuth need the flexible rotor's curve.");
      return;
    }
    PowerCurve flexible = Objects.requireNonNull(curves.get("flexible"));
    parts.attempt(
        page.chapter("Elastic twist"),
        "the elastic twist",
        chapter -> {
          TwistResult result =
              new LargeDeflectionTwistSolver()
                  .solve(
                      TwistProblem.of(
                          blade, rotor.get(), flexible.pointAt(speed), inflow(description)));
          warn(result.warnings());
          RotorChapters.twist(page, chapter, blade, result);
        });
    parts.attempt(
        page.chapter("Loads"),
        "the loads against azimuth",
        chapter -> {
          DynamicProblem problem =
              inStillAir(description, given)
                  .at(flexible.pointAt(speed))
                  .recording(RotorChapters.CHANNELS);
          PeriodicLoads loads = modelOptions.integrator().periodic(problem);
          warn(loads.summary().warnings());
          RotorChapters.loads(page, chapter, problem, loads);
        });
    Chapter stability = page.chapter("Stability");
    parts.attempt(
        stability,
        "the damping against wind",
        chapter -> {
          controlOptions.requireKnown(description);
          DynamicProblem still =
              inStillAir(description, given)
                  .withUnsteadyAirfoil(DefaultUnsteadyAirfoil.of(airfoilOption.forStability()));
          stability(page, chapter, still, flexible);
        });
    if (description.support().towerStructure().isPresent()
        || description.support().driveline().isPresent()) {
      parts.attempt(
          page.chapter("The turbine's modes"),
          "the turbine's Campbell diagram",
          chapter ->
              TurbineCampbell.add(
                  page,
                  chapter,
                  Generator.of(description),
                  inStillAir(description, given)
                      .withUnsteadyAirfoil(DefaultUnsteadyAirfoil.of(airfoilOption.forStability()))
                      .at(flexible.pointAt(speed)),
                  schedule.greatestSpeed(),
                  progress(),
                  this::warn));
    }
  }

  private void stability(Page page, Chapter chapter, DynamicProblem still, PowerCurve curve) {

    StabilityRuns runs =
        StabilityRuns.noting(new StabilitySolver().withModes(DAMPED_MODES), chapter, still);
    Control control = curve.control();
    double length = still.blade().length();
    List<ModesAtPoint> solved =
        runs.sweep(
            StabilityRuns.between(
                control.cutIn(),
                control.cutOut(),
                DAMPED_WINDS,
                PointSetting.WIND,
                speed -> still.at(curve.pointAt(speed))),
            progress());
    if (!solved.isEmpty()) {
      warn(StabilityWords.growth(solved, length, UnitSystem.SI));
      StabilityChapters.damping(page, chapter, solved, PointSetting.WIND, length);
    }
    if (solved.size() < DAMPED_WINDS) {
      chapter.lacks(
          "This page lacks the damping at "
              + (DAMPED_WINDS - solved.size())
              + " of "
              + DAMPED_WINDS
              + " winds, where the blade has no steady state.");
    }
    if (Diagnoses.isRigidInTorsion(still.blade())) {
      chapter.lacks("The flutter margin needs GJ and the polar inertia at each station.");
      return;
    }
    parts.attempt(
        chapter,
        "the flutter margin",
        same ->
            StabilityChapters.limits(
                page,
                same,
                runs.overspeed(
                    still.at(curve.pointAt(StabilityRuns.ratedWind(curve))),
                    control.greatestSpeed() / RPM,
                    OVERSPEED)));
  }

  private String speedWanted(BladeDescription description) {
    return isParked(description)
        ? "A rotor speed above 0"
        : "A rotor speed (rotor_speed, control, or --rpm)";
  }
}
