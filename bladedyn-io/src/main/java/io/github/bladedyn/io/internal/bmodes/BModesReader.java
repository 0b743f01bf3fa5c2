package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.Offset;
import java.util.ArrayList;
import java.util.List;

/** Reads the main file of a BModes blade deck. Like BModes, it takes values by their position. */
public final class BModesReader {
  private BModesReader() {}

  /** Whether a file is a BModes main file. */
  public static boolean recognises(TextFile file) {
    return Deck.find(file, "beam_type").isPresent()
        || Heading.key(file.line(1)).matches(".*bmodes.*maininput.*");
  }

  /** Reads a main file. */
  public static BladeDescription read(TextFile file) {
    Deck deck = new Deck(file, 2);
    deck.next("the general parameters");
    deck.next("Echo");
    requireOne(deck.nextValue("beam_type"), "a blade; towers are not read");
    double speed =
        deck.nextValue("rot_rpm").nonNegative()
            * deck.nextValue("rpm_mult").nonNegative()
            * Units.RPM;
    Cell radius = deck.nextValue("radius");
    double hubRadius = deck.nextValue("hub_rad").nonNegative();
    double length = radius.positive() - hubRadius;
    if (length <= 0) {
      throw radius.error("must be greater than hub_rad");
    }
    Cell cone = deck.nextValue("precone");
    Fittings fittings =
        cone.blame(() -> Fittings.none().withHubRadius(hubRadius).withCone(cone.degrees()));
    double pitch = deck.nextValue("bl_thp").degrees();
    requireOne(deck.nextValue("hub_conn"), "a cantilevered blade");
    for (String unused : List.of("modepr", "TabDelim", "mid_node_tw", "the tip mass")) {
      deck.next(unused);
    }
    List<String> warnings = new ArrayList<>();
    PointMass tip = tipMass(deck, length, warnings);
    deck.next("the distributed properties");
    requireOne(deck.nextValue("id_mat"), "an isotropic material");
    TextFile table = file.open(deck.nextValue("sec_props_file"));
    deck.next("the scaling factors");

    Blade blade =
        Blade.of(new BModesSections(deck).read(table, length, warnings)).withFittings(fittings);
    if (!tip.equals(PointMass.at(length, 0))) {
      blade = blade.plus(tip);
    }
    if (tip.offset().y() != 0 && blade.stations().size() % 2 == 0) {
      warnings.add(
          "with an even n_secs, BModes v3.00 reverses the tip mass's offset; bladedyn takes it as"
              + " toward the trailing edge");
    }
    warnOfDifferences(speed > 0, fittings.cone() != 0 || pitch != 0, tip, warnings);
    return BladeDescription.of(blade.withName(file.line(2).strip()))
        .atRotorSpeed(speed)
        .atPitch(pitch)
        .withWarnings(warnings);
  }

  private static void requireOne(Cell cell, String meaning) {
    if (cell.number() != 1) {
      throw cell.error("is " + cell.text() + ", but must be 1, for " + meaning);
    }
  }

  private static PointMass tipMass(Deck deck, double length, List<String> warnings) {
    double mass = deck.nextValue("tip_mass").nonNegative();
    double offset = deck.nextValue("cm_loc").number();
    // Decks from before v3 have no cm_axial line.
    Line line = deck.next("cm_axial");
    if (!line.label().startsWith("ixx")) {
      double axial = line.cell(0, "cm_axial").number();
      if (mass > 0 && axial != offset) {
        warnings.add(
            "as in BModes v3.00, cm_loc is ignored and cm_axial is the tip mass's offset along the"
                + " chord; to place the mass otherwise, export to YAML and edit it there");
      }
      offset = axial;
      line = deck.next("ixx_tip");
    }
    PointMass tip = PointMass.at(length, mass).withOffset(new Offset(0, mass > 0 ? offset : 0));
    double xx = line.cell(0, "ixx_tip").nonNegative();
    double yy = deck.nextValue("iyy_tip").nonNegative();
    double zz = deck.nextValue("izz_tip").nonNegative();
    // BModes takes these as entries of the inertia tensor, which are minus the products.
    double xy = deck.nextValue("ixy_tip").number();
    double zx = deck.nextValue("izx_tip").number();
    double yz = deck.nextValue("iyz_tip").number();

    return line.blame(
        () -> tip.withInertia(new double[][] {{xx, xy, zx}, {xy, yy, yz}, {zx, yz, zz}}));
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
