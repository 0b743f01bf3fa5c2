package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.io.internal.airfoil.PolarFiles;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Reads the key {@code unequal_blades}: a list, of which each item names some blades and says how
 * they differ from the common one. A blade may be in several items, but has each key from only one.
 */
final class VariantReader {
  static final String KEY = "unequal_blades";

  /** These belong to a blade's own table of properties. */
  private static final List<String> OF_TABLE = List.of("name", "root", "damping", "point_masses");

  private static final List<String> KEYS =
      List.of("blade", "pitch_offset", "cone", "tip_mass", "planform", "spoiler", "properties");

  private final Node root;
  private final BladeDescription common;
  private final List<String> warnings = new ArrayList<>();

  private VariantReader(Node root, BladeDescription common) {
    this.root = root;
    this.common = common;
  }

  /** A rotor, which has its common blade and their number already, with those that differ. */
  static BladeDescription read(Node root, BladeDescription common) {
    VariantReader reader = new VariantReader(root, common);
    BladeDescription rotor = common;
    for (Map.Entry<Integer, Map<String, Node>> blade : reader.keysByBlade().entrySet()) {
      Node keys = Node.mapping(root.get(KEY).place(), blade.getValue());
      rotor = rotor.withVariant(blade.getKey(), reader.variant(keys));
    }
    return rotor.plusWarnings(Topic.AIR_LOADS, reader.warnings);
  }

  private Map<Integer, Map<String, Node>> keysByBlade() {
    Map<Integer, Map<String, Node>> all = new TreeMap<>();
    for (Node given : root.listAt(KEY)) {
      Node item = given.allowing(KEYS, OF_TABLE.toArray(String[]::new));
      for (int number : numbers(item.get("blade"))) {
        Map<String, Node> keys = all.computeIfAbsent(number, blade -> new LinkedHashMap<>());
        item.entries()
            .forEach(
                (key, value) -> {
                  if (!key.equals("blade") && keys.put(key, value) != null) {
                    throw value.error("is given twice for blade " + number);
                  }
                });
      }
    }
    return all;
  }

  private List<Integer> numbers(Node blades) {
    if (blades.isEmpty() || (blades.isScalar() && !Numbers.isNumber(blades.text()))) {
      if (!blades.isScalar() || !blades.text().equalsIgnoreCase("all")) {
        throw blades.error("must be a number, a list of numbers or 'all'");
      }
      int count =
          common.bladeCount().orElseThrow(() -> blades.error("needs the number of 'blades'"));
      return IntStream.rangeClosed(1, count).boxed().toList();
    }
    return blades.oneOrMore().stream()
        .map(number -> number.cell().integer(1, common.bladeCount().orElse(1000)))
        .toList();
  }

  private BladeVariant variant(Node keys) {
    BladeVariant own =
        BladeVariant.none()
            .withPitchOffset(keys.find("pitch_offset").map(angle -> angle.angle(180)).orElse(0.0));
    own = keys.find("cone").map(angle -> angle.angle(80)).map(own::withCone).orElse(own);
    own =
        keys.find("tip_mass")
            .map(mass -> mass.nonNegative(Quantity.MASS))
            .map(own::withTipMass)
            .orElse(own);
    own = structure(keys).map(own::withStructure).orElse(own);
    BladeVariant built = own;
    own =
        keys.read("planform", rows -> built.withPlanform(PlanformYaml.read(root, rows.rows())))
            .orElse(own);
    List<AeroStation> planform = own.planform().isEmpty() ? common.aeroStations() : own.planform();
    if (!planform.isEmpty()) {
      double length = own.structure().map(Blade::length).orElse(common.length());
      keys.ifGiven(
          keys.has("planform") ? "planform" : "properties",
          node -> Spans.requirePlanformEnd(planform.get(planform.size() - 1).span(), length));
    }
    return keys.read("spoiler", node -> spoiler(node, planform)).map(own::withSpoiler).orElse(own);
  }

  /** It has the file's root and point masses, unless it gives its own. */
  private Optional<Blade> structure(Node keys) {
    if (!keys.has("properties")) {
      for (String key : OF_TABLE) {
        if (keys.has(key)) {
          throw keys.get(key).error("needs the blade's own table of 'properties'");
        }
      }
      return Optional.empty();
    }
    Map<String, Node> fitted = new LinkedHashMap<>(root.entries());
    fitted.remove("damping");
    keys.entries().forEach(fitted::put);
    Node both = Node.mapping(keys.place(), fitted);
    return YamlReader.table(both, FittingsReader.read(both).withCone(common.fittings().cone()));
  }

  private BladeVariant.TipSpoiler spoiler(Node node, List<AeroStation> planform) {
    node.allowing("increments", "file", "length", "effectiveness", "deployed");
    if (node.has("increments") == node.has("file")) {
      throw node.error("needs one of 'increments' and 'file'");
    }
    if (planform.isEmpty()) {
      throw node.error("needs a 'planform'");
    }
    double length = node.get("length").positive(Quantity.LENGTH);
    double most = planform.get(planform.size() - 1).span() - planform.get(0).span();
    if (length > most) {
      throw node.get("length").error("is more than the planform's " + Decimals.brief(most) + " m");
    }
    List<Polar.Row> rows =
        node.has("file") ? inFile(node.get("file")) : AirfoilReader.rows(node.get("increments"));
    return new BladeVariant.TipSpoiler(
        Polar.of(Polar.NOMINAL_REYNOLDS, rows),
        length,
        node.or("effectiveness", Quantity.NUMBER, 1),
        node.find("deployed").filter(flag -> flag.cell().truth()).isPresent());
  }

  private List<Polar.Row> inFile(Node name) {
    Airfoil increments = PolarFiles.read(name.open());
    if (increments.polars().size() > 1) {
      throw name.error("holds " + increments.polars().size() + " polars, but a spoiler has one");
    }
    warnings.addAll(increments.warnings());
    return increments.polars().get(0).rows();
  }
}
