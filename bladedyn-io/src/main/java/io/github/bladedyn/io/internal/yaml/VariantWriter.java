package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the key {@code unequal_blades}, with one item for all the blades that differ alike. */
final class VariantWriter {
  private VariantWriter() {}

  /** The airfoils of any planform are added to those that the file will define. */
  static void write(
      Map<Integer, BladeVariant> variants, UniqueKeys<Airfoil> airfoils, BlockMapping yaml) {
    if (variants.isEmpty()) {
      return;
    }
    Map<BladeVariant, List<Integer>> alike = new LinkedHashMap<>();
    variants.forEach(
        (number, own) -> alike.computeIfAbsent(own, first -> new ArrayList<>()).add(number));
    BlockMapping list = yaml.section(VariantReader.KEY);
    alike.forEach(
        (own, numbers) ->
            write(own, airfoils, list.item("blade: " + FlowMapping.list(numbers.stream()))));
  }

  private static void write(BladeVariant own, UniqueKeys<Airfoil> airfoils, BlockMapping item) {
    if (own.pitchOffset() != 0) {
      item.put("pitch_offset", own.pitchOffset(), "deg");
    }
    own.cone().ifPresent(cone -> item.put("cone", cone, "deg"));
    own.tipMass().ifPresent(mass -> item.put("tip_mass", mass, "kg"));
    own.structure().ifPresent(blade -> write(blade, item));
    item.list("planform", own.planform().stream().map(at -> PlanformYaml.row(at, airfoils)));
    own.spoiler().ifPresent(spoiler -> write(spoiler, item.under("spoiler")));
  }

  private static void write(Blade blade, BlockMapping item) {
    item.put("name", Texts.quoted(blade.name()));
    YamlWriter.write(blade.fittings(), item);
    if (blade.fittings().pointMasses().isEmpty()) {
      item.put("point_masses", "[]");
    }
    YamlWriter.write(blade.stations(), item.under("properties"));
  }

  private static void write(BladeVariant.TipSpoiler spoiler, BlockMapping keys) {
    keys.put("length", spoiler.length(), "m")
        .put("effectiveness", spoiler.effectiveness(), "")
        .put("deployed", spoiler.deployed());
    PlanformYaml.write(spoiler.increments(), keys.under("increments"));
  }
}
