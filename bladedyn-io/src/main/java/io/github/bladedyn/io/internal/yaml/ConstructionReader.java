package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.design.Construction;
import io.github.bladedyn.design.PanelBuckling;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.Node;

/** Reads what a sized blade is made of, and the rules that it is built to. */
final class ConstructionReader {
  private ConstructionReader() {}

  static Construction read(Node node, Materials materials) {
    node.allowing(
        "skin",
        "spar",
        "core",
        "coating",
        "lining",
        "web_face",
        "least_skin_plies",
        "skin_ratio",
        "safety_factor",
        "buckling",
        "root_reinforcement",
        "adhesive",
        "root_inserts");
    Construction.Builder made =
        node.blame(
            () ->
                Construction.builder(
                    materials.fabric(node.get("skin")),
                    materials.fabric(node.get("spar")),
                    materials.fabric(node.get("core"))));
    node.ifGiven("coating", layers -> made.coating(materials.stack(layers)));
    node.ifGiven("lining", layers -> made.lining(materials.stack(layers)));
    node.ifGiven("web_face", layers -> made.webFace(materials.stack(layers)));
    node.ifGiven("least_skin_plies", count -> made.leastSkinPlies(count.cell().integer(1, 10_000)));
    node.ifGiven("skin_ratio", ratio -> made.skinRatio(ratio.in(Quantity.NUMBER)));
    node.ifGiven("safety_factor", factor -> made.safetyFactor(factor.number()));
    node.ifGiven("buckling", rule -> made.buckling(rule.oneOf(PanelBuckling.class)));
    node.ifGiven("adhesive", share -> made.adhesiveShare(share.in(Quantity.NUMBER)));
    node.ifGiven("root_inserts", mass -> made.insertMass(mass.in(Quantity.MASS)));
    node.ifGiven(
        "root_reinforcement",
        root -> {
          if (!root.isScalar()) {
            made.rootSkinShare(root.allowing("skin_share").get("skin_share").in(Quantity.NUMBER));
          } else if (root.text().equalsIgnoreCase("none")) {
            made.withoutRootReinforcement();
          } else {
            throw root.error("must be 'none', or a share such as {skin_share: 50 %}");
          }
        });
    return made.build();
  }
}
