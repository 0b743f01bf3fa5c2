package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.KeyPoints;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.Offset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the structure of a blade's body: its st set on its c2_def, with masses and damping. */
record BladeBody(MainBody body, ReadingLog log) {
  /** A table whose length is further than this from that of c2_def draws a warning. */
  static final double NOTABLE_STRETCH = 0.005;

  /** With no planform, nothing could tell where the half chords are, so they stay the axis. */
  Blade read(
      TextFile htc, Fittings mounting, List<AeroStation> planform, boolean radiiAboutMassCentre) {
    StFile st = sections(htc, radiiAboutMassCentre);
    KeyPoints axis = new KeyPoints(body.halfChords());
    stretch("st", st.length(), axis).ifPresent(text -> log.warn(text, Topic.STRUCTURE));
    Blade onHalfChords =
        body.source()
            .start()
            .blame(
                () ->
                    axis.place(
                        st.sections.stream()
                            .map(
                                section ->
                                    section
                                        .withSpan(axis.spanAtArc(section.span() / st.length()))
                                        .withReferenceAxis(0.5))
                            .toList()));
    Blade blade =
        planform.isEmpty()
            ? onHalfChords
            : body.source()
                .start()
                .blame(() -> ElasticAxis.through(body.nodeSpans(), onHalfChords, planform));
    Fittings fittings =
        mounting.withPointMasses(
            body.source().commands("concentrated_mass").stream()
                .map(line -> line.blame(() -> pointMass(HtcBlock.atMost(8, line), blade)))
                .toList());
    return blade
        .withName(body.name())
        .withFittings(damping().map(fittings::withDamping).orElse(fittings));
  }

  /** The warning for a table that is not as long as the axis on which it is laid. */
  static Optional<String> stretch(String kind, double length, KeyPoints axis) {
    return Math.abs(length / axis.arcLength() - 1) <= NOTABLE_STRETCH
        ? Optional.empty()
        : Optional.of(
            "the "
                + kind
                + " file's "
                + Decimals.brief(length)
                + " m are stretched to the "
                + Decimals.brief(axis.arcLength())
                + " m of c2_def");
  }

  StFile sections(TextFile htc, boolean radiiAboutMassCentre) {
    HtcBlock input = body.source().block("timoschenko_input");
    Line set = input.command("set");
    List<String> warnings = new ArrayList<>();
    StFile st =
        new StFile(
            HtcBlock.open(htc, input.command("filename").cell(1, "filename")),
            set.cell(1, "set").integer(1, 9999),
            set.cell(2, "subset").integer(1, 9999),
            radiiAboutMassCentre,
            warnings);
    warnings.forEach(text -> log.warn(text, Topic.STRUCTURE));
    log.list("st", st.values);
    for (Line flag : input.commands("fpm")) {
      if ((flag.cell(1, "FPM").integer(0, 1) == 1) != st.full) {
        throw flag.cell(1, "FPM")
            .error("does not suit the st file, whose rows have " + (st.full ? 30 : 19) + " values");
      }
    }
    return st;
  }

  /** Its offset and inertias are along the body's axes, and ours are along the section's. */
  private PointMass pointMass(Line line, Blade blade) {
    int node = body.node(line.cell(1, "node"));
    double span = Math.min(blade.length(), body.position(node).z());
    Optional<Cell> even = body.evenNodes().filter(count -> node > 1 && node < body.nodeCount());
    if (even.isPresent()) {
      log.warn(
          even.get(),
          "the nodes of concentrated_mass are taken as evenly spaced along c2_def, from 1"
              + " at the root; that is not confirmed against HAWC2",
          Topic.STRUCTURE);
    }
    Matrix3 toSection = Matrix3.of(blade.sectionAxesAt(span), 0, 0);
    Vector3 offset =
        toSection.times(
            new Vector3(
                line.cell(3, "y").number(),
                -line.cell(2, "x").number(),
                line.cell(4, "z").number()));
    double xx = line.cell(7, "Iyy").nonNegative();
    double yy = line.cell(6, "Ixx").nonNegative();
    double zz = line.cell(8, "Izz").nonNegative();
    return PointMass.at(span, line.cell(5, "mass").nonNegative())
        .withOffset(new Offset(offset.x(), offset.y()))
        .withAxialOffset(offset.z())
        .withInertia(toSection.turn(new Matrix3(xx, 0, 0, 0, yy, 0, 0, 0, zz)).toArray());
  }

  /** The last three factors are on the stiffness in flap, edge and torsion. */
  Optional<Damping> damping() {
    return Stream.of("damping_aniso", "damping_aniso_v2", "damping_posdef", "damping")
        .flatMap(name -> body.source().commands(name).stream())
        .findFirst()
        .map(
            line -> {
              String name = HtcBlock.nameOf(line);
              List<Double> factors =
                  IntStream.rangeClosed(1, 6)
                      .mapToObj(i -> HtcBlock.atMost(6, line).cell(i, name).nonNegative())
                      .toList();
              if (factors.subList(0, 3).stream().anyMatch(factor -> factor > 0)) {
                log.warn("the damping in proportion to mass is dropped", Topic.MOTION);
              }
              if (!name.equals("damping_aniso")) {
                log.warn(
                    name + " is read as if it were damping_aniso, which it only resembles",
                    Topic.MOTION);
              }
              return Damping.proportional(
                  IntStream.of(3, 4, 5, 4, 3, 5).mapToObj(factors::get).toList());
            });
  }
}
