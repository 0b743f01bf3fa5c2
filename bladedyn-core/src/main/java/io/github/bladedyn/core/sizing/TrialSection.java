package io.github.bladedyn.core.sizing;

import io.github.bladedyn.core.section.AreaWeightedIntegrator;
import io.github.bladedyn.core.section.PlaneSection;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.material.FailureCriterion;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.PlaneState;
import io.github.bladedyn.section.ChordPoint;
import io.github.bladedyn.section.LineMass;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionLoads;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One station with given plies, and how much of its capacity each load uses. */
final class TrialSection {
  /** A load divided by the capacity of the section for it, and the index of that load. */
  record Usage(double share, int load) {
    static final Usage NONE = new Usage(0, 0);

    Usage orWorse(Usage other) {
      return other.share > share ? other : this;
    }
  }

  final Layout layout;
  final Plies plies;
  final CoreZone spar;
  final CoreZone tail;

  /** The buckling of the spar's panels, or of a round shell. */
  final Usage sparBuckling;

  final Usage tailBuckling;

  /** The mass of the layers. A search keeps many trials, so their walls are not kept. */
  private final LineMass layers;

  private Usage strength = Usage.NONE;
  private boolean sparIsWeakest;
  private Offset weakestPoint = Offset.ZERO;
  private @Nullable SectionProperties properties;

  TrialSection(Layout layout, Plies plies, List<SectionLoads> loads) {
    this.layout = layout;
    this.plies = plies;
    PlaneSection plane = layout.plane(plies);
    layers = plane.mass();
    List<PlaneSection.Strain> strains = new ArrayList<>();
    for (SectionLoads load : loads) {
      PlaneSection.Strain strain = plane.under(load);
      checkStrength(strain, strains.size());
      strains.add(strain);
    }
    spar =
        new CoreZone(layout, layout.sparPanels, layout.sparWall(plies), plies.sparCore(), strains);
    tail =
        new CoreZone(layout, layout.tailPanels, layout.tailWall(plies), plies.tailCore(), strains);
    sparBuckling =
        layout.round
            ? spar.asShell(RoundShell.criticalStrain(layout.solidWall(plies), layout.shape.chord()))
            : spar.usage();
    tailBuckling = tail.usage();
  }

  private void checkStrength(PlaneSection.Strain strain, int load) {
    for (Material material : layout.materials) {
      for (PlaneSection.Extreme extreme : strain.extremesIn(material)) {
        double margin =
            FailureCriterion.FIBRE_STRAIN.margin(material, new PlaneState(extreme.strain(), 0, 0));
        double share = layout.construction.safetyFactor() / (1 + margin);
        if (share > strength.share) {
          strength = new Usage(share, load);
          sparIsWeakest = material.equals(layout.construction.spar().material());
          weakestPoint = extreme.position();
        }
      }
    }
  }

  Usage strength() {
    return strength;
  }

  /** Which material's strength is nearest to its limit. */
  Criterion weakest() {
    return sparIsWeakest ? Criterion.SPAR_STRENGTH : Criterion.SKIN_STRENGTH;
  }

  /** Whether the strength is least at a point that has no spar under it. */
  boolean isWeakestOffSpar() {
    return layout.isOffSpar(weakestPoint);
  }

  Usage worst() {
    return strength.orWorse(sparBuckling).orWorse(tailBuckling);
  }

  boolean holds() {
    return worst().share <= 1;
  }

  /** The mass of the layers, kg/m. */
  double layerMass() {
    return layers.massPerLength();
  }

  Map<Material, Double> massByMaterial() {
    return layout.plane(plies).massByMaterial();
  }

  /** The mass with the adhesive, at the centre of that of the layers. */
  LineMass mass() {
    return layers.times(1 + layout.construction.adhesiveShare());
  }

  /** The section as it is built, with its adhesive. */
  Section section() {
    Section.Builder section = layout.section(plies);
    LineMass adhesive = layers.times(layout.construction.adhesiveShare());
    if (adhesive.massPerLength() > 0) {
      double chord = layout.shape.chord();
      section.ballast(
          adhesive.massPerLength(),
          new ChordPoint(
              adhesive.centre().y() / chord + layout.shape.referenceAxis(),
              adhesive.centre().x() / chord));
    }
    return section.build();
  }

  SectionProperties properties() {
    if (properties == null) {
      properties =
          (layout.onOutline ? AreaWeightedIntegrator.bir() : new ThinWalledIntegrator())
              .integrate(section())
              .properties();
    }
    return properties;
  }
}
