package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.Offset;
import java.util.List;

/** Reads the main file of a BModes blade deck. Like BModes, it takes values by their position. */
public final class BModesReader {

  private final TextFile file;
  private final BModesMainFile main;
  private final Deck deck;
  private final ReadingLog log;

  private BModesReader(TextFile file, ReadingLog log) {
    this.log = log;
    this.file = file;
    main = new BModesMainFile(file, log);
    deck = main.deck;
  }

  /** Whether a file is a BModes main file. */
  public static boolean recognises(TextFile file) {
    return Deck.find(file, "beam_type").isPresent()
        || Heading.key(file.line(1)).matches(".*bmodes.*maininput.*");
  }

  /** Reads a main file. */
  public static BladeDescription read(TextFile file, ReadingLog log) {
    BladeDescription blade = new BModesReader(file, log).blade();
    BModesMainFile.audit("bmodes", log);
    return log.addTo(blade);
  }

  private BladeDescription blade() {
    deck.next("the general parameters");
    main.valueOf(deck.next("Echo"), "Echo");
    BModesMainFile.requireOne(main.next("beam_type"), "a blade, or 2, for a tower");
    double speed =
        main.next("rot_rpm").nonNegative() * main.next("rpm_mult").nonNegative() * Units.RPM;
    Cell radius = main.next("radius");
    double hubRadius = main.next("hub_rad").nonNegative();
    double length = radius.positive() - hubRadius;
    if (length <= 0) {
      throw radius.error("must be greater than hub_rad");
    }
    Cell cone = main.next("precone");
    Fittings fittings =
        cone.blame(() -> Fittings.none().withHubRadius(hubRadius).withCone(cone.degrees()));
    double pitch = main.next("bl_thp").degrees();
    BModesMainFile.requireOne(main.next("hub_conn"), "a cantilevered blade");
    for (String unused : List.of("modepr", "TabDelim", "mid_node_tw")) {
      main.valueOf(deck.next(unused), unused);
    }
    deck.next("the tip mass");
    PointMass tip = tipMass(length);
    deck.next("the distributed properties");
    BModesMainFile.requireOne(main.next("id_mat"), "an isotropic material");
    TextFile table = file.open(main.next("sec_props_file"));
    deck.next("the scaling factors");

    Blade blade =
        Blade.of(new BModesSections(main::next).read(table, length, log)).withFittings(fittings);
    if (!tip.equals(PointMass.at(length, 0))) {
      blade = blade.plus(tip);
    }
    if (tip.offset().y() != 0 && blade.stations().size() % 2 == 0) {
      log.warn(
          "with an even n_secs, BModes v3.00 reverses the tip mass's offset; bladedyn takes it as"
              + " toward the trailing edge",
          Topic.STRUCTURE);
    }
    warnOfDifferences(
        speed > 0, fittings.cone() != 0 || pitch != 0, tip, log.warningsOn(Topic.STRUCTURE));
    return BladeDescription.of(blade.withName(file.line(2).strip()))
        .atRotorSpeed(speed)
        .atPitch(pitch);
  }

  private PointMass tipMass(double length) {
    double mass = main.next("tip_mass").nonNegative();
    double offset = main.next("cm_loc").number();
    // Decks from before v3 have no cm_axial line.
    Line line = deck.next("cm_axial");
    if (!line.label().startsWith("ixx")) {
      double axial = main.valueOf(line, "cm_axial").number();
      if (mass > 0 && axial != offset) {
        log.warn(
            "as in BModes v3.00, cm_loc is ignored and cm_axial is the tip mass's offset along the"
                + " chord; to place the mass otherwise, export to YAML and edit it there",
            Topic.STRUCTURE);
      }
      offset = axial;
      line = deck.next("ixx_tip");
    }
    PointMass tip = PointMass.at(length, mass).withOffset(new Offset(0, mass > 0 ? offset : 0));
    return main.withInertia(tip, line);
  }

  /** Says where bladedyn honours a value that BModes v3.00 reads and then does not use. */
  static void warnOfDifferences(
      boolean turning, boolean angled, PointMass tip, List<String> warnings) {
    if (turning && angled) {
      warnings.add("BModes v3.00 ignores precone and pitch; bladedyn does not");
    }
    if (turning && tip.mass() > 0) {
      warnings.add(
          "BModes v3.00 leaves out the centrifugal pull of a tip mass; bladedyn includes it");
    }
  }
}
