package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.util.List;

/**
 * Reads the main file of a BModes tower deck, as BModes solves it. Its axes are the tower's: x is
 * downwind and z is up.
 */
public final class BModesTowerReader {
  private static final int WIRES = 1;
  private static final int PLATFORM = 2;

  private final TextFile file;
  private final BModesMainFile main;
  private final Deck deck;
  private final ReadingLog log;

  private BModesTowerReader(TextFile file, ReadingLog log) {
    this.file = file;
    this.log = log;
    main = new BModesMainFile(file, log);
    deck = main.deck;
  }

  /** Whether a file is a BModes main file whose {@code beam_type} is 2. */
  public static boolean recognises(TextFile file) {
    return BModesReader.recognises(file)
        && Line.from(file, 3)
            .filter(Line::isContent)
            .skip(2)
            .limit(1)
            .map(line -> line.words().get(0))
            .anyMatch(type -> Numbers.isNumber(type) && Numbers.parse(type) == 2);
  }

  /** Reads a main file. */
  public static TowerStructure read(TextFile file, ReadingLog log) {
    TowerStructure tower = new BModesTowerReader(file, log).tower();
    log.warn(
        "BModes leaves out gravity, which softens a tower, so its frequencies are those with none"
            + " (--gravity)",
        Topic.TOWER);
    BModesMainFile.audit("bmodes-tower", log);
    return tower;
  }

  private TowerStructure tower() {
    deck.next("the general parameters");
    pass("Echo", "beam_type", "rot_rpm", "rpm_mult");
    Cell height = main.next("radius");
    double rigid = main.next("hub_rad").nonNegative();
    pass("precone", "bl_thp");
    Cell connection = main.next("hub_conn");
    pass("modepr", "TabDelim", "mid_node_tw");
    deck.next("the top's mass");
    PointMass mass = PointMass.at(0, main.next("tip_mass").nonNegative());
    Cell level = main.next("cm_loc");
    Cell axial = main.next("cm_axial");
    PointMass body = main.withInertia(mass, deck.next("ixx_tip"));
    deck.next("the distributed properties");
    BModesMainFile.requireOne(main.next("id_mat"), "an isotropic material");
    TextFile table = file.open(main.next("sec_props_file"));
    deck.next("the scaling factors");
    BModesSections sections = new BModesSections(main::next);
    List<Cell> nodes = main.list("el_loc", main.nextNumber("nselt").integer(1, Limits.ROWS) + 1);
    Cell support = main.nextNumber("tow_support");
    int kind = support.integer(0, PLATFORM);
    // NREL's offshore version, BModes_JJ, has a platform and then wires under the number for wires.
    boolean offshore =
        kind == WIRES
            && Line.from(file, support.line() + 1)
                .filter(Line::isContent)
                .limit(1)
                .anyMatch(line -> line.isData() && !line.label().equals("nattachments"));
    BModesBase base = kind == PLATFORM || offshore ? BModesBase.read(main) : BModesBase.NONE;
    double length = height.number() + base.draft() - rigid;
    if (length <= 0) {
      throw height.error(
          "must be above the tower's base, at " + Decimals.brief(rigid - base.draft()) + " m");
    }
    Blade beam = Blade.of(sections.readTower(table, length, log)).withName(file.line(2).strip());
    TowerStructure tower =
        base.under(TowerStructure.of(beam).withBaseHeight(rigid - base.draft()), connection, log);
    if (!body.equals(PointMass.at(0, 0))) {
      tower =
          tower.plusOnTop(
              offshore || connection.number() != 1
                  ? asLabelled(body, level, axial, offshore)
                  : asSolved(body, level, axial));
    }
    return kind == WIRES ? guyed(tower, nodes) : tower;
  }

  private void pass(String... names) {
    for (String name : names) {
      main.valueOf(deck.next(name), name);
    }
  }

  private PointMass asSolved(PointMass body, Cell level, Cell axial) {
    if (body.mass() > 0 && (level.number() != 0 || axial.number() != 0)) {
      log.warn(
          level,
          "as in BModes v3.00, this is ignored, and the top's mass lies cm_axial = "
              + axial.text()
              + " m downwind of the axis and level with the top; bladedyn's YAML can place it as"
              + " the labels say",
          Topic.TOWER);
    }
    return body.withOffset(new Offset(axial.number(), 0));
  }

  private PointMass asLabelled(PointMass body, Cell level, Cell axial, boolean offshore) {
    if (!offshore && body.mass() > 0 && (level.number() != 0 || axial.number() != 0)) {
      log.warn(
          axial,
          "as in BModes_JJ and pyBModes, this is a height; BModes v3.00 would take it in place of"
              + " cm_loc",
          Topic.TOWER);
    }
    return body.withOffset(new Offset(level.number(), 0)).withAxialOffset(axial.number());
  }

  private TowerStructure guyed(TowerStructure bare, List<Cell> nodes) {
    int sets = main.nextNumber("n_attachments").integer(0, Limits.ROWS);
    List<Cell> counts = main.list("n_wires", sets);
    List<Cell> places = main.list("node_attach", sets);
    List<Cell> stiffnesses = main.list("wire_stfness", sets);
    List<Cell> angles = main.list("th_wire", sets);
    TowerStructure tower = bare;
    for (int i = 0; i < sets; i++) {
      Cell node = nodes.get(places.get(i).integer(2, nodes.size()) - 1);
      Cell angle = angles.get(i);
      tower =
          tower.plus(
              new TowerStructure.GuyWires(
                  bare.beam().length()
                      * node.blame(() -> Require.between("", node.positive(), 0, 1)),
                  counts.get(i).integer(3, 1000),
                  2 * stiffnesses.get(i).nonNegative(),
                  angle.blame(() -> Require.between("", angle.number(), 0, 90)) * Units.DEGREE));
    }
    if (sets > 0) {
      log.warn(
          stiffnesses.get(0),
          "as in BModes v3.00, each set holds the tower by n_wires x wire_stfness x cos^2 th_wire,"
              + " which is twice what wires of that stiffness give; halve it if it is one wire's"
              + " EA/L",
          Topic.TOWER);
    }
    return tower;
  }
}
