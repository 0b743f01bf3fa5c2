package io.github.bladedyn.cli.internal.output.report;

import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.cli.internal.output.html.Chart.Trait.FROM_ZERO;
import static io.github.bladedyn.cli.internal.output.html.Chart.Trait.TALL;

import io.github.bladedyn.cli.internal.output.html.Axis;
import io.github.bladedyn.cli.internal.output.html.Chapter;
import io.github.bladedyn.cli.internal.output.html.Chart;
import io.github.bladedyn.cli.internal.output.html.Page;
import io.github.bladedyn.cli.internal.output.html.SeriesStyle;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.TableBuilder;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.core.campbell.CampbellDiagram;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;

/** Natural modes, and how near they come to resonance. */
public final class ModalChapters {
  private static final int SHAPES_OF_A_KIND = 4;
  private static final int HARMONICS = 6;

  private ModalChapters() {}

  /** The frequencies and shapes at the problem's speed. */
  public static void modes(Page page, Chapter chapter, ModalProblem problem, Modes modes) {
    String speed =
        problem.rotorSpeed() == 0
            ? "at rest"
            : "at " + page.units().show(problem.rotorSpeed() / RPM, Unit.RPM, 4);
    chapter.say(
        "The modes are those "
            + speed
            + ". Each chart has the main motion of its modes, scaled to a greatest value of 1.");
    double[] spans = PlotArrays.upTo(problem.blade().length(), 80);
    for (ModeType type : ModeType.values()) {
      Chart chart =
          Chart.alongSpan(
              List.of("Flapwise", "Edgewise", "Torsional", "Axial").get(index(type)) + " shapes",
              "amplitude",
              Unit.NONE);
      for (Mode mode :
          modes.all().stream()
              .filter(mode -> mode.type() == type)
              .limit(SHAPES_OF_A_KIND)
              .toList()) {
        double[] shape = PlotArrays.at(spans, span -> type.of(mode.at(span)));
        double size = Math.copySign(PlotArrays.largest(shape), shape[shape.length - 1]);
        chart.line(mode.label(), spans, PlotArrays.at(shape, value -> value / size));
        if (mode.order() == 1 && type != ModeType.AXIAL) {
          page.fact("First " + type, mode.frequencyHz(), Unit.HERTZ, speed);
        }
      }
      chapter.add(chart);
    }
    TableBuilder<Mode> table =
        Table.of(modes.all()).column("mode", Mode::label).column("frequency_hz", Mode::frequencyHz);
    chapter.add(
        "Frequencies, and shares of kinetic energy",
        withShares(table, Mode::share, ModeType.FLAP, ModeType.EDGE, ModeType.TORSION).build());
  }

  /** The line of a mode such as "edge 2": its type gives the colour, and its order the dash. */
  static SeriesStyle styleOf(String label) {
    String[] words = label.split(" ", -1);
    return SeriesStyle.line(
        index(ModeType.valueOf(words[0].toUpperCase(Locale.ROOT))), Integer.parseInt(words[1]) - 1);
  }

  private static int index(ModeType type) {
    return List.of(ModeType.values()).indexOf(type);
  }

  /** Adds the shares of some motions in each mode, in whole percent. */
  public static <T> TableBuilder<T> withShares(
      TableBuilder<T> table, ToDoubleBiFunction<T, ModeType> share, ModeType... types) {
    for (ModeType type : types) {
      table.column(type + "_percent", mode -> Math.round(100 * share.applyAsDouble(mode, type)));
    }
    return table;
  }

  /**
   * The Campbell diagram of a rotor that runs between two speeds in rpm, with the margins at the
   * greater.
   */
  public static void campbell(
      Page page, Chapter chapter, CampbellDiagram diagram, double least, double greatest) {
    double[] rpms = PlotArrays.of(diagram.rpms(), Double::doubleValue);
    Chart chart =
        new Chart(
            "Frequencies against rotor speed",
            new Axis("rotor speed", Unit.RPM),
            new Axis("frequency", Unit.HERTZ),
            FROM_ZERO,
            TALL);
    for (int n = 1; n <= HARMONICS; n++) {
      int harmonic = n;
      chart.add(n + "P", rpms, PlotArrays.at(rpms, rpm -> harmonic * rpm / 60), SeriesStyle.GUIDE);
    }
    List<String> labels = diagram.labels();
    for (int i = 0; i < labels.size(); i++) {
      double[] line = PlotArrays.of(diagram.frequenciesHz(labels.get(i)), Double::doubleValue);
      // Higher modes would squeeze the nP lines into a corner.
      if (i < 3 || line[line.length - 1] < 1.5 * HARMONICS * PlotArrays.largest(rpms) / 60) {
        chart.add(labels.get(i), rpms, line, styleOf(labels.get(i)));
      }
    }
    chart.upright(least < greatest ? "greatest" : "operating", greatest);
    if (least < greatest) {
      chart.upright("least", least);
    }
    String speed = page.units().show(greatest, Unit.RPM, 4);
    chapter
        .add(chart)
        .add("Margins from the nearest nP line at " + speed, margins(diagram))
        .add("Crossings of the nP lines", crossings(diagram));
    diagram.margins().stream()
        .sorted(Comparator.comparingDouble(margin -> Math.abs(margin.separation())))
        .limit(2)
        .forEach(
            margin ->
                page.fact(
                    "Margin of " + margin.label(),
                    Decimals.rounded(100 * Math.abs(margin.separation()), 3) + " %",
                    (margin.separation() < 0 ? "below " : "above ")
                        + margin.harmonic()
                        + "P at "
                        + speed));
    if (least < greatest) {
      page.fact(
          "Resonances in range",
          String.valueOf(
              diagram.crossings().stream()
                  .filter(at -> at.rpm() >= least && at.rpm() <= greatest)
                  .count()),
          "with 1P to " + HARMONICS + "P, from " + Decimals.rounded(least, 4) + " to " + speed);
    }
  }

  /** Where the lines of a diagram cross the harmonics. */
  public static Table crossings(CampbellDiagram diagram) {
    return Table.of(diagram.crossings())
        .column("rpm", at -> at.rpm())
        .column("label", at -> at.label())
        .column("frequency_hz", at -> at.frequencyHz())
        .column("harmonic", at -> at.harmonic())
        .build(
            "",
            diagram.crossings().isEmpty()
                ? "No mode crosses an nP line in this range."
                : "Crossings of the nP lines");
  }

  /** How far the lines of a diagram are from the harmonics of the operating speed. */
  public static Table margins(CampbellDiagram diagram) {
    return Table.of(diagram.margins())
        .column("label", at -> at.label())
        .column("frequency_hz", at -> at.frequencyHz())
        .column("harmonic", at -> at.harmonic())
        .column("margin_percent", at -> 100 * at.separation())
        .build(
            "",
            diagram.margins().isEmpty()
                ? "Give --operating-rpm for the margins."
                : "Margins from the nearest nP line at the operating speed");
  }
}
