package io.github.bladedyn.design;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.internal.Optionals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.material.FailureCriterion;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.section.Section;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a sized blade is made of, and the rules that it is built to.
 *
 * <p>From the outside in, a wall has a coating, a skin and a lining. Between the webs, a spar lies
 * under the skin with a core at its middle. Aft of them, the skin itself holds a core. The webs are
 * the sides of the spar, with its plies and core. Defaults are those of Bir and Migliore.
 */
public final class Construction extends DesignValue<Construction.Values> implements Serializable {
  private static final long serialVersionUID = 1L;

  record Values(
      Fabric skin,
      Fabric spar,
      Fabric core,
      Laminate coating,
      Laminate lining,
      @Nullable Laminate webFace,
      int leastSkinPlies,
      double skinRatio,
      double safetyFactor,
      PanelBuckling buckling,
      @Nullable Double rootSkinShare,
      double adhesiveShare,
      double insertMass)
      implements Serializable {}

  private Construction(Values values) {
    super(values);
  }

  /**
   * Starts a construction.
   *
   * @throws InvalidInputException unless the skin and spar have their strengths along the fibres
   */
  public static Builder builder(Fabric skin, Fabric spar, Fabric core) {
    return new Builder(skin, spar, core);
  }

  /** The skin, usually of double-bias cloth. */
  public Fabric skin() {
    return values.skin;
  }

  /** The spar, usually unidirectional. */
  public Fabric spar() {
    return values.spar;
  }

  /** The core of every panel. */
  public Fabric core() {
    return values.core;
  }

  /** What lies outside the skin; perhaps nothing. */
  public Laminate coating() {
    return values.coating;
  }

  /** What covers the inside of each cell; perhaps nothing. */
  public Laminate lining() {
    return values.lining;
  }

  /** Each face of a web, if that is not half of the spar. */
  public Optional<Laminate> webFace() {
    return Optional.ofNullable(values.webFace);
  }

  /** The fewest plies of skin. */
  public int leastSkinPlies() {
    return values.leastSkinPlies;
  }

  /** The least thickness of the skin, over the width of the widest panel. */
  public double skinRatio() {
    return values.skinRatio;
  }

  /** What each strength is divided by, to give the allowable stress. */
  public double safetyFactor() {
    return values.safetyFactor;
  }

  /** The rule for the buckling of a panel. */
  public PanelBuckling buckling() {
    return values.buckling;
  }

  /** The share of the root's reinforcement that is skin; empty if the root is not reinforced. */
  public OptionalDouble rootSkinShare() {
    return Optionals.of(values.rootSkinShare);
  }

  /** The mass of adhesive, over that of all the layers. */
  public double adhesiveShare() {
    return values.adhesiveShare;
  }

  /** The mass of the bolts and inserts at the root, kg. */
  public double insertMass() {
    return values.insertMass;
  }

  /** The layup that stands for an outer shape until it has been sized: one ply of skin. */
  public Layup bareShell(List<ShapeStation> stations) {
    return Layup.of(
        stations.stream()
            .map(
                station ->
                    station.holding(
                        Section.builder(station.outline(), station.chord())
                            .referenceAxis(station.referenceAxis())
                            .skin(skin().plies(1))
                            .build()))
            .toList());
  }

  /** Collects the choices of a construction. */
  public static final class Builder {
    private final Fabric skin;
    private final Fabric spar;
    private final Fabric core;
    private Laminate coating = Laminate.of();
    private Laminate lining = Laminate.of();
    private @Nullable Laminate webFace;
    private int leastSkinPlies = 3;
    private double skinRatio = 0.0025;
    private double safetyFactor = 1;
    private PanelBuckling buckling = PanelBuckling.BIR;
    private @Nullable Double rootSkinShare = 0.5;
    private double adhesiveShare;
    private double insertMass;

    private Builder(Fabric skin, Fabric spar, Fabric core) {
      checked(skin.plies(1).then(spar.plies(1)));
      this.skin = skin;
      this.spar = spar;
      this.core = Objects.requireNonNull(core, "core");
    }

    /** Requires plies whose stress along the span can be held to a strength. */
    private static Laminate checked(Laminate laminate) {
      for (Ply ply : laminate.plies()) {
        Material material = ply.material();
        if (material.isStructural()) {
          if (!FailureCriterion.FIBRE_STRAIN.missingFrom(material).isEmpty()) {
            throw new InvalidInputException(
                "strength of " + material,
                "is needed in tension along and in compression along, as the material bears load");
          }
          Require.check(
              ply.angle() == 0,
              "fibre angle of " + material,
              ply.angle() / DEGREE,
              "0; give the moduli and strengths that the cloth has along the span");
        }
      }
      return laminate;
    }

    /** Sets the layers outside the skin, such as gelcoat and nexus, outermost first. */
    public Builder coating(Laminate layers) {
      coating = checked(layers);
      return this;
    }

    /** Sets the layers that cover the inside of each cell. */
    public Builder lining(Laminate layers) {
      lining = checked(layers);
      return this;
    }

    /** Gives each face of a web layers of its own, outermost first, in place of the spar's. */
    public Builder webFace(Laminate layers) {
      if (checked(layers).plies().stream().noneMatch(ply -> ply.material().isStructural())) {
        throw new InvalidInputException("face of a web", "needs a structural layer");
      }
      webFace = layers;
      return this;
    }

    /** Sets the fewest plies of skin. The default is 3. */
    public Builder leastSkinPlies(int count) {
      leastSkinPlies = (int) Require.between("least skin plies", count, 1, 10_000);
      return this;
    }

    /** Sets the least skin over the widest panel's share of the chord. The default is 0.0025. */
    public Builder skinRatio(double ratio) {
      skinRatio = Require.between("skin ratio", ratio, 0, 0.1);
      return this;
    }

    /** Sets what each strength is divided by. The default is 1. It does not apply to buckling. */
    public Builder safetyFactor(double factor) {
      safetyFactor = Require.between("safety factor", factor, 1, 100);
      return this;
    }

    /** Sets the rule for the buckling of a panel. The default is {@link PanelBuckling#BIR}. */
    public Builder buckling(PanelBuckling rule) {
      buckling = Objects.requireNonNull(rule, "rule");
      return this;
    }

    /** Sets the share of the root's reinforcement that is skin and not spar. The default is 0.5. */
    public Builder rootSkinShare(double share) {
      rootSkinShare = Require.between("skin's share of the root", share, 0, 1);
      return this;
    }

    /** Leaves the root as its loads size it. */
    public Builder withoutRootReinforcement() {
      rootSkinShare = null;
      return this;
    }

    /** Sets the mass of adhesive, over that of all the layers. The default is none. */
    public Builder adhesiveShare(double share) {
      adhesiveShare = Require.between("share of adhesive", share, 0, 1);
      return this;
    }

    /** Sets the mass of the bolts and inserts at the root, kg. The default is none. */
    public Builder insertMass(double mass) {
      insertMass = Require.nonNegative("mass of the root inserts", mass);
      return this;
    }

    /** Builds the construction. */
    public Construction build() {
      return new Construction(
          new Values(
              skin,
              spar,
              core,
              coating,
              lining,
              webFace,
              leastSkinPlies,
              skinRatio,
              safetyFactor,
              buckling,
              rootSkinShare,
              adhesiveShare,
              insertMass));
    }
  }
}
