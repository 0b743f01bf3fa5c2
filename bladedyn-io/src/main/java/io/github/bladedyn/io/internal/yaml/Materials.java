package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.design.Fabric;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.material.Reinforcement;
import io.github.bladedyn.material.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The materials that a file defines, and the plies that are made of them. */
final class Materials {
  private record Entry(Material material, @Nullable Double plyThickness) {}

  private final Map<String, Entry> entries;

  Materials(Node definitions) {
    entries = definitions.readEach(Materials::entry);
  }

  private static Entry entry(String name, Node node) {
    Double plyThickness =
        node.find("ply_thickness").map(value -> value.positive(Quantity.LENGTH)).orElse(null);
    Material material = node.has("reinforcement") ? estimated(name, node) : given(name, node);
    node.find("strength")
        .ifPresent(all -> all.allowing(Stream.of(Strength.values()).map(Materials::key).toList()));
    for (Strength kind : Strength.values()) {
      Node stress = node.path("strength", key(kind)).orElse(null);
      material =
          stress == null
              ? material
              : material.withStrength(kind, stress.positive(Quantity.MODULUS));
    }
    return new Entry(material, plyThickness);
  }

  static String key(Strength kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  static Material given(String name, Node node) {
    boolean orthotropic = node.has("e1");
    node.allowing(
        orthotropic
            ? List.of("e1", "e2", "g12", "nu12", "density", "ply_thickness", "strength")
            : List.of(
                "e", "g", "nu", "density", "ply_thickness", "strength", "e1", "reinforcement"));
    double density = node.get("density").nonNegative(Quantity.DENSITY);
    if (!orthotropic && !node.has("e") && !node.has("g") && !node.has("nu")) {
      return Material.nonStructural(name, density);
    }
    double e1 = node.get(orthotropic ? "e1" : "e").positive(Quantity.MODULUS);
    double poisson = node.get(orthotropic ? "nu12" : "nu").in(Quantity.NUMBER);
    if (!orthotropic && !node.has("g")) {
      return Material.isotropic(name, e1, poisson, density);
    }
    return Material.builder(name)
        .e1(e1)
        .e2(orthotropic ? node.get("e2").positive(Quantity.MODULUS) : e1)
        .g12(node.get(orthotropic ? "g12" : "g").positive(Quantity.MODULUS))
        .nu12(poisson)
        .density(density)
        .build();
  }

  private static Material estimated(String name, Node node) {
    String kind = node.get("reinforcement").oneOf("unidirectional", "woven", "double_bias");
    List<String> keys = new ArrayList<>(List.of("reinforcement", "ply_thickness", "strength"));
    keys.add(node.has("cloth_weight") ? "cloth_weight" : "fibre_volume");
    if (kind.equals("woven")) {
      keys.add("share_along");
    }
    node.allowing(keys);
    Reinforcement cloth =
        switch (kind) {
          case "woven" -> Reinforcement.woven(node.or("share_along", Quantity.NUMBER, 0.5));
          case "double_bias" -> Reinforcement.doubleBias();
          default -> Reinforcement.unidirectional();
        };
    if (!node.has("cloth_weight")) {
      return cloth.atFibreVolume(name, node.get("fibre_volume").in(Quantity.NUMBER));
    }
    return cloth
        .fromCloth(
            name,
            node.get("cloth_weight").in(Quantity.MASS_PER_AREA),
            node.get("ply_thickness").in(Quantity.LENGTH))
        .material();
  }

  private Entry named(Node name) {
    return name.among(entries, "materials");
  }

  Material material(Node name) {
    return named(name).material;
  }

  Fabric fabric(Node name) {
    Entry entry = named(name);
    double thickness = plyThickness(entry, name);
    return name.blame(() -> new Fabric(entry.material, thickness));
  }

  /**
   * The plies of one layer, or of a group that lists layers of its own. A layer of no thickness has
   * none.
   *
   * @param placement the keys that the caller reads, to say where the layer goes
   */
  Laminate laminate(Node layer, String... placement) {
    List<String> keys =
        new ArrayList<>(
            layer.has("layers")
                ? List.of("layers")
                : List.of("material", "thickness", "plies", "angle"));
    keys.addAll(List.of(placement));
    layer.allowing(keys);
    if (layer.has("layers")) {
      return stack(layer.get("layers"));
    }
    Entry entry = named(layer.get("material"));
    double thickness = thickness(layer, entry);
    double angle = layer.orZero("angle", Quantity.ANGLE);
    return thickness == 0
        ? Laminate.of()
        : layer.blame(() -> Laminate.of(new Ply(entry.material, thickness, angle)));
  }

  /** The plies of a list of layers. */
  Laminate stack(Node layers) {
    return new Laminate(
        layers.items().stream().flatMap(layer -> laminate(layer).plies().stream()).toList());
  }

  private static double thickness(Node layer, Entry entry) {
    if (layer.has("thickness") == layer.has("plies")) {
      throw layer.error("a layer needs either 'thickness' or 'plies'");
    }
    if (layer.has("thickness")) {
      return layer.get("thickness").nonNegative(Quantity.LENGTH);
    }
    double ply = plyThickness(entry, layer.get("plies"));
    return layer.get("plies").nonNegative(Quantity.NUMBER) * ply;
  }

  private static double plyThickness(Entry entry, Node user) {
    if (entry.plyThickness == null) {
      throw user.error("needs a ply_thickness in material '" + entry.material.name() + "'");
    }
    return entry.plyThickness;
  }
}
