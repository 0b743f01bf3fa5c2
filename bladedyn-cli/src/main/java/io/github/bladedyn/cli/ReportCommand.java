package io.github.bladedyn.cli;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.aero.performance.PowerCurve;
import io.github.bladedyn.aero.trade.StallFlutter;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.cli.internal.html.Chapter;
import io.github.bladedyn.cli.internal.html.Page;
import io.github.bladedyn.cli.internal.report.ModalChapters;
import io.github.bladedyn.cli.internal.report.RotorChapters;
import io.github.bladedyn.cli.internal.report.SectionChapter;
import io.github.bladedyn.cli.internal.report.ShapeChapters;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.core.campbell.CampbellDiagram;
import io.github.bladedyn.core.campbell.CampbellSweep;
import io.github.bladedyn.core.check.Doubt;
import io.github.bladedyn.core.check.Plausibility;
import io.github.bladedyn.core.statics.LargeDeflectionTwistSolver;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.PeriodicLoads;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.ReadOptions;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.rotor.RotorLoads;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.twist.TwistProblem;
import io.github.bladedyn.twist.TwistResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description =
        "Write one page of HTML with all that the file supports: sections, properties, modes,"
            + " resonances, power, twist and loads.",
    footer = "%nExample:%n  bladedyn report examples/bir-b2.yaml -o blade.html",
    sortOptions = false)
final class ReportCommand extends MotionCommand {
  private static final double USUAL_WIND = 10;
  private static final int SWEEP_STEPS = 24;
  private static final String NEEDS_SPEED =
      "A rotor speed (rotor_speed or control in the file, or --rpm)";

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
    Blade blade = overrides.applyTo(given);
    warn(Plausibility.of(description, given).stream().map(Doubt::toString).toList());
    Optional<Control> control =
        controlOptions.turns(description)
            ? Optional.of(controlOptions.control(description, overrides))
            : Optional.empty();
    ModalProblem problem =
        solver.counted(
            ModalProblem.of(blade)
                .atRotorSpeed(control.map(Control::greatestSpeed).orElse(0.0))
                .atPitch(ControlOptions.pitch(description, overrides)));

    Page page = page(blade.name(), file);
    ShapeChapters.facts(page, blade);
    ShapeChapters.planform(page, blade, description.aeroStations());
    sections(page, description);
    ShapeChapters.properties(page, Map.of("", blade));
    attempt(
        page.chapter("Modes"),
        "the modes",
        chapter -> {
          Modes modes = solver.solver().solve(problem);
          warn(modes.warnings());
          ModalChapters.modes(page, chapter, problem, modes);
        });
    Chapter campbell = page.chapter("Campbell diagram");
    control.ifPresentOrElse(
        speeds -> resonances(page, campbell, description, problem, speeds),
        () ->
            campbell.lacks(
                NEEDS_SPEED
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

  private void sections(Page page, BladeDescription description) {
    try {
      description
          .layup()
          .ifPresentOrElse(
              layup -> SectionChapter.add(page, layup, sectionIntegrator()),
              () ->
                  page.chapter("Cross-sections")
                      .lacks(
                          "A layup, in bladedyn's YAML, windIO or PreComp, would add the"
                              + " cross-sections."));
    } catch (InvalidInputException fault) {
      warn(List.of("the layup cannot be drawn: " + fault.getMessage()));
    }
  }

  private void resonances(
      Page page,
      Chapter diagram,
      BladeDescription description,
      ModalProblem problem,
      Control control) {
    double greatest = control.greatestSpeed() / RPM;
    attempt(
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
    attempt(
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
          if (index > StallFlutter.USUAL_LIMIT && control.ratedPower().isEmpty()) {
            warn(
                List.of(
                    "the stall-flutter index is "
                        + Decimals.rounded(index, 3)
                        + ", which is over "
                        + limit
                        + " for a rotor that stalls"));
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
      needs.add("a rotor speed (rotor_speed, control, or --rpm)");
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
    Blade blade = overrides.applyTo(given);
    Chapter power = page.chapter("Power");
    Map<String, PowerCurve> curves = new LinkedHashMap<>();
    attempt(
        power,
        "a power curve",
        chapter -> {
          Performance rigid =
              Performance.of(spoilerOptions.applyTo(rotor(description))).withInflow(inflow());
          warn(rigid.rotor().warnings());
          chapter.say(setting(rigid.rotor(), still(description)) + ".");
          curves.put("rigid", curve(rigid, description));
          curves.put("flexible", curve(rigid.flexible(blade), description));
        });
    draw(power, curves, schedule);
    PowerCurve flexible = curves.get("flexible");
    if (flexible == null) {
      power.lacks(
          "The elastic twist and the loads against azimuth need the flexible rotor's curve.");
      return;
    }
    attempt(
        page.chapter("Elastic twist"),
        "the elastic twist",
        chapter -> {
          TwistResult result =
              new LargeDeflectionTwistSolver()
                  .solve(
                      TwistProblem.of(
                          blade,
                          spoilerOptions.applyTo(rotor(description)),
                          flexible.pointAt(speed),
                          inflow()));
          warn(result.warnings());
          RotorChapters.twist(page, chapter, blade, result);
        });
    attempt(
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
  }

  /** Draws each curve as far as it can be found, with a point at each one's rated wind. */
  private void draw(Chapter chapter, Map<String, PowerCurve> curves, Control schedule) {
    NavigableSet<Double> winds = new TreeSet<>(LoadTables.winds(schedule));
    Batch batch = Batch.onAllCores();
    batch
        .run(List.copyOf(curves.values()), PowerCurve::ratedWind)
        .forEach(outcome -> outcome.result().ifPresent(rated -> rated.ifPresent(winds::add)));
    Map<String, List<RotorLoads>> points = new LinkedHashMap<>();
    curves.forEach(
        (kind, curve) -> {
          List<Outcome<Double, RotorLoads>> outcomes = batch.run(List.copyOf(winds), curve::at);
          List<RotorLoads> found =
              outcomes.stream()
                  .takeWhile(outcome -> outcome.result().isPresent())
                  .map(outcome -> outcome.result().orElseThrow())
                  .toList();
          found.forEach(loads -> warn(loads.warnings()));
          points.put(kind, found);
          if (found.size() < outcomes.size()) {
            Outcome<Double, RotorLoads> failed = outcomes.get(found.size());
            attempt(
                chapter,
                "the " + kind + " curve from " + Decimals.rounded(failed.input(), 3) + " m/s on",
                same -> {
                  Throwable failure = failed.failure().orElseThrow();
                  throw failure instanceof RuntimeException own
                      ? own
                      : new IllegalStateException(failure);
                });
          }
        });
    RotorChapters.power(chapter, points);
  }

  /** Fills a chapter, or says there why it cannot be filled. Only a bad option ends the command. */
  private void attempt(Chapter chapter, String what, Consumer<Chapter> work) {
    try {
      work.accept(chapter);
    } catch (InvalidInputException lack) {
      if (lack.field().startsWith("--")
          || (lack instanceof InvalidFileException named && !named.file().equals(file))) {
        throw lack;
      }
      chapter.lacks(
          "This page lacks "
              + what
              + ". "
              + (lack.field().isEmpty() ? "" : lack.field() + ": ")
              + lack.reason()
              + ".");
    } catch (SolutionException failure) {
      String words = what + " could not be found: " + failure.getMessage();
      warn(List.of(words));
      chapter.lacks(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + ".");
    }
  }
}
