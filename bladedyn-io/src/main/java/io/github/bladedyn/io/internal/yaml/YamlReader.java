package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.io.internal.ledger.NeededParts;
import io.github.bladedyn.io.internal.table.Column;
import io.github.bladedyn.io.internal.table.TableParser;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads bladedyn's YAML: the version, the fittings, and a table of properties or a layup. */
public final class YamlReader {
  /** The keys that say nothing of the blade's own structure. */
  static final List<String> TURBINE_KEYS =
      List.of(
          "name",
          "hub_radius",
          "cone",
          "rotor_speed",
          "pitch",
          "tilt",
          "blades",
          "hub_height",
          "yaw",
          "gravity",
          "nacelle",
          "tower",
          TowerYaml.STRUCTURE,
          TowerYaml.FLOW,
          DrivelineYaml.KEY,
          TeeterYaml.KEY,
          VariantReader.KEY,
          "air",
          "wake",
          "unsteady",
          "azimuth",
          "parked",
          "control",
          "unread_control",
          "controller",
          "root",
          "damping",
          "point_masses",
          "airfoils",
          "planform",
          "load_cases");

  private static final Pattern OWN_KEY = Pattern.compile("(?i)(layup|properties):");

  private YamlReader() {}

  /** Whether a file has a version key, or has only forgotten it. */
  public static boolean recognises(TextFile file) {

    return FileKind.of(file).isPresent()
        || (!Deck.hasBanner(file) && file.linesStarting(OWN_KEY).findAny().isPresent());
  }

  /** Reads a file. */
  public static BladeDescription read(TextFile file, NeededParts needs) {
    Node root =
        FileKind.BLADE.parse(file, TURBINE_KEYS, "properties", "materials", "outlines", "layup");
    Fittings fittings = FittingsReader.read(root);
    boolean planformServes = !needs.structure() && root.has("planform");
    BladeDescription blade;
    try {
      blade = structure(root, fittings);
    } catch (InvalidFileException fault) {
      if (!planformServes) {
        throw fault;
      }
      blade =
          root.get("planform")
              .blame(() -> BladeDescription.ofPlanform(PlanformYaml.read(root), fittings))
              .plusWarnings(
                  Topic.STRUCTURE, List.of("the structure is not read: " + fault.getMessage()));
    }
    return withTurbine(root, blade);
  }

  private static BladeDescription structure(Node root, Fittings fittings) {
    String name = root.find("name").map(Node::text).orElse("");
    Node masses = root.find("point_masses").orElse(root);

    Optional<Layup> layup =
        root.find("layup")
            .map(node -> new LayupReader(root).read(node).withName(name))
            .map(bare -> masses.blame(() -> bare.withFittings(fittings)));
    Optional<Blade> table = table(root, fittings);
    BladeDescription description =
        layup
            .map(BladeDescription::of)
            .or(() -> table.map(BladeDescription::of))
            .orElseThrow(() -> root.error("needs a 'layup' or a table of 'properties'"));
    return table.map(description::withTable).orElse(description);
  }

  /** The blade of a mapping's 'properties', with its name. */
  static Optional<Blade> table(Node keys, Fittings fittings) {
    return keys.find("properties")
        .map(node -> table(node).withName(keys.find("name").map(Node::text).orElse("")))
        .map(bare -> keys.find("point_masses").orElse(keys).blame(() -> fitted(bare, fittings)));
  }

  /** A blade with what the file says of its airfoils, its turbine and its load cases. */
  static BladeDescription withTurbine(Node root, BladeDescription blade) {
    List<AeroStation> planform = PlanformYaml.read(root);
    double tilt = root.find("tilt").map(node -> node.angle(90)).orElse(0.0);
    BladeDescription whole =
        root.find("planform")
            .orElse(root)
            .blame(() -> blade.withAeroStations(planform).withTilt(tilt));
    BladeDescription turning =
        root.find("blades")
            .map(node -> whole.withBladeCount(node.cell().integer(1, 1000)))
            .orElse(whole)
            .atRotorSpeed(root.nonNegativeOrZero("rotor_speed", Quantity.ROTOR_SPEED))
            .atPitch(root.find("pitch").map(node -> node.angle(180)).orElse(0.0));
    BladeDescription turbine =
        ControllerReader.withController(
            root, VariantReader.read(root, TurbineYaml.read(root, turning)));
    return root.find("load_cases")
        .filter(cases -> turbine.table().isPresent() || turbine.layup().isPresent())
        .map(cases -> withLoadCases(turbine, cases))
        .orElse(turbine);
  }

  private static BladeDescription withLoadCases(BladeDescription description, Node cases) {
    LoadCaseReader reader =
        new LoadCaseReader(
            description
                .table()
                .map(PlaceReader::new)
                .orElseGet(() -> PlaceReader.on(description.layup().orElseThrow())));
    return description.withLoadCases(
        cases.entries().entrySet().stream()
            .map(
                entry ->
                    reader.read(
                        entry.getKey(),
                        entry.getValue().allowing(LoadCaseReader.KEYS),
                        description.pitch()))
            .toList());
  }

  /** The table's own column of point masses adds to the file's list of them. */
  static Blade fitted(Blade table, Fittings fittings) {
    Blade blade = table.withFittings(fittings);
    for (PointMass body : table.fittings().pointMasses()) {
      blade = blade.plus(body);
    }
    return blade;
  }

  static Blade table(Node node) {
    TableParser table = new TableParser(node.place().file());
    for (Node row : node.rows()) {
      Map<Column, Cell> cells = new EnumMap<>(Column.class);
      row.entries()
          .forEach(
              (key, value) -> {
                Heading heading =
                    value.cell().unit().isEmpty()
                        ? Heading.of(key)
                        : new Heading(key, value.cell().unit());
                Column.Match match =
                    Column.match(heading)
                        .orElseThrow(
                            () ->
                                value.error(
                                    "is not a column of the blade table"
                                        + Column.hint(key)
                                        + "; the columns are "
                                        + Arrays.stream(Column.values())
                                            .map(Column::heading)
                                            .toList()));
                if (cells.put(match.column(), value.as(key, match.unit()).cell()) != null) {
                  throw value.error("repeats an earlier column");
                }
              });
      table.add(row.place().line(), cells);
    }
    return node.blame(table::blade);
  }
}
