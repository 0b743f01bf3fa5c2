package io.github.bladedyn.io.internal.windio;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.Towers;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.support.TowerStructure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tower's beam, from its table of properties if it has one, or else from its wall. */
record TowerReader(Node root, Node node, Version version, ReadingLog log) {
  /** A turbine with its tower's structure, if the file has one. Its hub must have been placed. */
  static BladeDescription addTo(
      BladeDescription turbine, Node root, Version version, ReadingLog log) {
    return Towers.addTo(
        turbine,
        log,
        () -> false,
        () ->
            root.path("components", "tower")
                .flatMap(node -> node.blame(new TowerReader(root, node, version, log)::read))
                .map(
                    tower ->
                        new TopBodies(root, turbine, log)
                            .on(tower)
                            .withMotion(TowerStructure.Motion.NOT_STATED)));
  }

  private Optional<TowerStructure> read() {
    Optional<Node> table = ElasticTable.in(node, version);
    Optional<Node> layers = node.path(version.structure, "layers");
    if (table.isEmpty() && layers.isEmpty()) {
      return Optional.empty();
    }
    log.assume(node.place().withField("tower").withText(table.isPresent() ? "table" : "wall"));
    Distribution height =
        Distribution.whole(
            node.first("reference_axis.z", "outer_shape_bem.reference_axis.z")
                .orElseThrow(() -> node.error("needs the z of a reference_axis")),
            1);
    if (table.isPresent() && layers.isPresent()) {
      log.warn("the tower's table of properties is used, and not its wall", Topic.TOWER);
    }
    return Optional.of(
        table.isPresent()
            ? tabled(table.get(), height)
            : tube(layers.orElseThrow().items(), height));
  }

  private TowerStructure tabled(Node given, Distribution height) {
    double base = height.at(0);
    ElasticTable table = ElasticTable.straight(given, version, place -> height.at(place) - base);
    table.flaw().ifPresent(text -> log.warn(text, Topic.TOWER));
    Blade beam = table.damping().map(table.blade::withDamping).orElse(table.blade);
    Optional<Node> bodies = given.path("point_mass");
    List<Node> places = bodies.map(list -> list.get("grid").items()).orElse(List.of());
    for (int i = 0; i < places.size(); i++) {
      Cell place = places.get(i).cell();
      double span = height.at(place.blame(() -> Require.between("", place.number(), 0, 1))) - base;
      double mass =
          Distribution.requireSize(bodies.orElseThrow().get("mass"), places.size())
              .get(i)
              .cell()
              .nonNegative();
      beam = mass > 0 ? beam.plus(PointMass.at(span, mass)) : beam;
    }
    return TowerStructure.of(beam).withBaseHeight(base);
  }

  private TowerStructure tube(List<Node> layers, Distribution height) {
    Distribution diameter = Distribution.whole(node.get(version.shape).get("outer_diameter"), 1);
    List<Distribution> walls =
        layers.stream().map(layer -> Distribution.whole(layer.get("thickness"), 1)).toList();
    double[] grid =
        Distribution.merged(
            Stream.concat(Stream.of(height, diameter), walls.stream())
                .map(own -> own.grid)
                .toList(),
            Distribution.SAME);
    List<TowerStructure.Ring> rings =
        Arrays.stream(grid)
            .mapToObj(
                place ->
                    new TowerStructure.Ring(
                        height.at(place),
                        diameter.at(place),
                        walls.stream().mapToDouble(wall -> wall.at(place)).sum()))
            .toList();
    double[] shares =
        walls.stream()
            .mapToDouble(
                wall ->
                    IntStream.range(1, grid.length)
                        .mapToDouble(
                            i -> (grid[i] - grid[i - 1]) * wall.at((grid[i] + grid[i - 1]) / 2))
                        .sum())
            .toArray();
    return TowerStructure.ofTube(rings, material(layers, shares));
  }

  /** The mean of the layers' materials by their mean thickness, made heavier by the outfitting. */
  private Material material(List<Node> layers, double[] shares) {
    MaterialList list = new MaterialList(root.get("materials"));
    List<Material> all = layers.stream().map(layer -> list.named(layer.get("material"))).toList();
    list.warning().ifPresent(text -> log.warn(text, Topic.TOWER));
    if (all.stream().distinct().count() > 1) {
      log.warn(
          "the layers of the tower's wall are mixed into one material, by their mean thickness",
          Topic.TOWER);
    }
    ToDoubleFunction<ToDoubleFunction<Material>> mean =
        value ->
            IntStream.range(0, shares.length)
                    .mapToDouble(i -> shares[i] * value.applyAsDouble(all.get(i)))
                    .sum()
                / Arrays.stream(shares).sum();
    double outfitting =
        node.path(version.structure, "outfitting_factor")
            .map(factor -> factor.cell().positive())
            .orElse(1.0);
    double modulus = mean.applyAsDouble(Material::e1);
    return Material.builder("tower")
        .e1(modulus)
        .e2(modulus)
        .g12(mean.applyAsDouble(Material::g12))
        .nu12(mean.applyAsDouble(Material::nu12))
        .density(outfitting * mean.applyAsDouble(Material::density))
        .build();
  }
}
