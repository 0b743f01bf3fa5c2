package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.io.internal.tree.TreeParser;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Tower;
import io.github.bladedyn.support.TowerStructure;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the tower's structure and the flow around it, in a turbine or in a file of its own. */
public final class TowerYaml {
  static final String STRUCTURE = "tower_structure";
  static final String FLOW = "potential_flow";

  /** The keys of a file that has a tower and no blade. */
  private static final List<String> ALONE = List.of("name", "tower", STRUCTURE);

  private static final List<String> SHARED =
      List.of(
          "name",
          "damping",
          "point_masses",
          "springs",
          "guy_wires",
          "top",
          "motion",
          "release",
          "shapes");

  private TowerYaml() {}

  /** Whether a file has a tower, and nothing of a blade or a rotor. */
  public static boolean isAlone(TextFile file) {
    if (!FileKind.of(file).equals(Optional.of(FileKind.BLADE))
        || !file.content().toLowerCase(Locale.ROOT).contains(STRUCTURE)) {
      return false;
    }
    Node root = TreeParser.parse(file);
    return !root.isScalar()
        && !root.isList()
        && root.has(STRUCTURE)
        && ALONE.stream().filter(root::has).count() + 1 == root.entries().size();
  }

  /** Reads such a file. */
  public static TowerStructure readAlone(TextFile file) {
    Node root = FileKind.BLADE.parse(file, ALONE);
    var unused = root.read("tower", SupportYaml::tower);
    TowerStructure tower = root.read(STRUCTURE, TowerYaml::structure).orElseThrow();
    return root.find("name")
        .filter(name -> tower.beam().name().isEmpty())
        .map(name -> tower.withBeam(tower.beam().withName(name.text())))
        .orElse(tower);
  }

  /** A turbine whose outline has been read, with the rest of its tower. */
  static BladeDescription addTo(Node root, BladeDescription turbine) {
    Support given = turbine.support();
    Support support =
        root.read(STRUCTURE, TowerYaml::structure).map(given::withTowerStructure).orElse(given);
    Optional<Node> flow = root.find(FLOW).filter(flag -> flag.cell().truth());
    Optional<Tower> outline =
        given.tower().or(() -> root.path(STRUCTURE, "tube").map(TowerYaml::outline));
    if (flow.isPresent() && outline.isEmpty()) {
      throw flow.get().error("needs the tower's diameter, under 'tower' or as a 'tube'");
    }
    return turbine.withSupport(
        outline
            .map(tower -> support.withTower(tower.withPotentialFlow(flow.isPresent())))
            .orElse(support));
  }

  private static Tower outline(Node tube) {
    return Tower.of(
        rings(tube).stream().map(ring -> new Tower.Level(ring.height(), ring.diameter())).toList());
  }

  private static TowerStructure structure(Node node) {
    if (node.has("tube") == node.has("properties")) {
      node.allowing(SHARED, "tube", "material", "properties", "base_height");
      throw node.error("needs either a 'tube' or a table of 'properties'");
    }
    TowerStructure bare =
        node.has("tube")
            ? tube(node.allowing(SHARED, "tube", "material"))
            : table(node.allowing(SHARED, "properties", "base_height"));
    Fittings fittings = FittingsReader.read(node);
    Blade beam =
        node.find("point_masses")
            .orElse(node)
            .blame(() -> YamlReader.fitted(bare.beam(), fittings));
    TowerStructure fitted =
        bare.withBeam(beam.withName(node.find("name").map(Node::text).orElse("")));
    TowerStructure tower =
        node.read("springs", springs -> onSprings(fitted, springs)).orElse(fitted);
    for (Node row : node.rowsAt("guy_wires")) {
      TowerStructure before = tower;
      tower = row.blame(() -> before.plus(guyWires(row)));
    }
    for (Node body : node.listAt("top")) {
      tower =
          tower.plusOnTop(
              body.blame(() -> FittingsReader.body(body.allowing(FittingsReader.BODY_KEYS), 0)));
    }
    return tower
        .withMotion(
            node.find("motion")
                .map(word -> word.oneOf(TowerStructure.Motion.class))
                .orElse(TowerStructure.Motion.FLEXIBLE))
        .withAssumedShapes(node.listAt("shapes").stream().map(TowerYaml::shape).toList())
        .releasedFrom(node.read("release", TowerYaml::release).orElse(Offset.ZERO));
  }

  private static TowerStructure table(Node node) {
    Node rows = node.get("properties");
    return rows.blame(() -> TowerStructure.of(YamlReader.table(rows)))
        .withBaseHeight(node.orZero("base_height", Quantity.LENGTH));
  }

  private static TowerStructure tube(Node node) {
    Node given = node.get("material");
    Material material = given.blame(() -> Materials.given("tower", given));
    if (!material.isStructural()) {
      throw given.error("needs a modulus 'e' and a Poisson's ratio 'nu'");
    }
    return node.get("tube").blame(() -> TowerStructure.ofTube(rings(node.get("tube")), material));
  }

  private static List<TowerStructure.Ring> rings(Node tube) {
    return tube.rows().stream()
        .map(row -> row.allowing("height", "diameter", "thickness"))
        .map(
            row ->
                row.blame(
                    () ->
                        new TowerStructure.Ring(
                            row.get("height").in(Quantity.LENGTH),
                            row.get("diameter").positive(Quantity.LENGTH),
                            row.get("thickness").positive(Quantity.LENGTH))))
        .toList();
  }

  private static TowerStructure onSprings(TowerStructure tower, Node node) {
    if (!node.has("matrix")) {
      node.allowing("sliding", "rocking", "matrix");
      return tower.onSprings(
          spring(node, "sliding", Quantity.FORCE_PER_LENGTH),
          spring(node, "rocking", Quantity.SPRING));
    }
    return tower.onSprings(
        node.allowing("matrix").get("matrix").items().stream()
            .map(
                row ->
                    row.items().stream()
                        .mapToDouble(
                            entry -> isRigid(entry) ? Double.POSITIVE_INFINITY : entry.number())
                        .toArray())
            .toArray(double[][]::new));
  }

  private static double spring(Node springs, String key, Quantity quantity) {
    return springs
        .find(key)
        .filter(node -> !isRigid(node))
        .map(node -> node.positive(quantity))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isRigid(Node spring) {
    return spring.text().equalsIgnoreCase("rigid");
  }

  private static TowerStructure.GuyWires guyWires(Node row) {
    row.allowing("span", "count", "stiffness", "angle");
    return new TowerStructure.GuyWires(
        row.get("span").positive(Quantity.LENGTH),
        row.get("count").cell().integer(3, 1000),
        row.get("stiffness").nonNegative(Quantity.FORCE_PER_LENGTH),
        row.get("angle").angle(90));
  }

  private static TowerStructure.AssumedShape shape(Node node) {
    node.allowing("direction", "coefficients");
    boolean sideways = node.get("direction").oneOf("fore_aft", "sideways").equals("sideways");
    List<Double> coefficients =
        node.get("coefficients").items().stream().map(Node::number).toList();
    return node.blame(() -> new TowerStructure.AssumedShape(sideways, coefficients));
  }

  private static Offset release(Node node) {
    node.allowing("x", "y");
    return new Offset(node.orZero("x", Quantity.LENGTH), node.orZero("y", Quantity.LENGTH));
  }
}
