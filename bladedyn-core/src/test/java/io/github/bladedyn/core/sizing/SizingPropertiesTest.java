package io.github.bladedyn.core.sizing;

import static io.github.bladedyn.core.sizing.Briefs.CLOTH;
import static io.github.bladedyn.core.sizing.Briefs.PLY;
import static io.github.bladedyn.core.sizing.Briefs.UNI;
import static io.github.bladedyn.core.sizing.Briefs.blade;
import static io.github.bladedyn.core.sizing.Briefs.glass;
import static io.github.bladedyn.core.sizing.Briefs.root;
import static io.github.bladedyn.core.sizing.Briefs.tapered;
import static io.github.bladedyn.core.sizing.Briefs.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.design.Construction;
import io.github.bladedyn.design.DesignLoad;
import io.github.bladedyn.design.ParkedRotor;
import io.github.bladedyn.design.ShapeStation;
import io.github.bladedyn.design.SizingBrief;
import io.github.bladedyn.design.WindClass;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.PointLoad;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Section;
import io.github.bladedyn.section.SectionLoads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SizingPropertiesTest {
  private static final List<List<Double>> WEBS =
      List.of(
          List.of(0.15, 0.5),
          List.of(0.4),
          List.of(0.12, 0.3, 0.55),
          List.of(0.2, 0.45),
          List.of());

  private static SizingBrief brief(long seed) {
    Random random = new Random(seed);
    List<Double> webs = WEBS.get(random.nextInt(WEBS.size()));
    double length = 8 + 30 * random.nextDouble();
    List<ShapeStation> stations = new ArrayList<>();
    for (int i = 0; i <= 4; i++) {
      stations.add(
          ShapeStation.of(
                  length * i / 4,
                  Outline.naca(random.nextInt(6) + "4" + (30 - 3 * i - random.nextInt(4))),
                  length * (0.11 - 0.017 * i + 0.015 * random.nextDouble()))
              .withTwist(0.3 * random.nextDouble())
              .withWebs(webs));
    }
    List<DesignLoad> loads = new ArrayList<>();
    for (int k = random.nextInt(3); k >= 0; k--) {
      double flap =
          (random.nextBoolean() ? 1 : -1) * (40 + 160 * random.nextDouble()) * Math.pow(length, 3);
      double edge = random.nextBoolean() ? 0 : flap * (1.6 * random.nextDouble() - 0.8);
      loads.add(
          DesignLoad.ofMoments(
                  "case " + k,
                  stations.stream()
                      .map(
                          station -> {
                            double share = Math.pow(1 - station.span() / length, 2.4);
                            return new DesignLoad.Moment(
                                station.span(), share * flap, share * edge);
                          })
                      .toList())
              .withFactor(1 + 0.3 * random.nextDouble()));
    }
    Construction.Builder made = glass().withoutRootReinforcement().adhesiveShare(0.05);
    made.coating(
        random.nextBoolean()
            ? Laminate.of()
            : Laminate.of(Material.nonStructural("paint", 1500), 1e-3));
    made.lining(random.nextBoolean() ? Laminate.of() : Laminate.of(CLOTH, PLY));
    return SizingBrief.of(
        stations,
        (random.nextInt(3) == 0 ? made.webFace(Laminate.of(CLOTH, 3 * PLY)) : made).build(),
        loads);
  }

  private static SectionCheck check(SizingBrief brief, int station, Section section) {
    List<Double> webs = brief.stations().get(station).webs();
    return SectionCheck.of(
        section,
        Lists.plus(webs.isEmpty() ? List.of(0.0) : webs, 1.0),
        brief.loads().stream()
            .map(
                load ->
                    SectionLoads.none()
                        .withFlapMoment(load.factor() * load.moments().get(station).flap())
                        .withEdgeMoment(load.factor() * load.moments().get(station).edge()))
            .toList());
  }

  /** The laminate with one ply less in its thicker layer of spar. */
  private static Laminate lessSpar(Laminate laminate) {
    List<Ply> plies = new ArrayList<>(laminate.plies());
    plies.stream()
        .filter(ply -> ply.material().equals(UNI))
        .max(Comparator.comparingDouble(Ply::thickness))
        .ifPresent(
            ply -> {
              int index = plies.indexOf(ply);
              plies.remove(index);
              if (ply.thickness() > 1.5 * PLY) {
                plies.add(index, Ply.of(UNI, ply.thickness() - PLY));
              }
            });
    return new Laminate(plies);
  }

  private static Section lessSpar(Section section) {
    Section.Builder less =
        Section.builder(section.outline(), section.chord()).referenceAxis(section.referenceAxis());
    section.patches().forEach(patch -> less.lay(patch.withLaminate(lessSpar(patch.laminate()))));
    section.webs().forEach(web -> less.web(web.withLaminate(lessSpar(web.laminate()))));
    return less.build();
  }

  @Property(tries = 40, seed = "31486")
  void theSizedBladePassesAndOneSparPlyFewerFails(@ForAll long seed) {
    SizingBrief brief = brief(seed);
    SizedBlade sized = new LaminateSizer().size(brief);
    List<SizedStation> stations = sized.stations();
    for (int i = 0; i < 4; i++) {
      SizedStation station = stations.get(i);
      Section section = sized.layup().stations().get(i).section();
      SectionCheck check = check(brief, i, section);
      assertThat(check.strength())
          .isLessThanOrEqualTo(1 + 1e-9)
          .isCloseTo(1 / (1 + station.strengthMargin().orElseThrow()), within(1e-6));
      // The two sample a curved panel at different points.
      assertThat(check.buckling())
          .isLessThan(1.005)
          .isCloseTo(
              1
                  / (1
                      + Math.min(
                          station.sparBucklingMargin().orElseThrow(),
                          station.tailBucklingMargin().orElse(1e9))),
              within(0.02));
      if (EnumSet.of(Criterion.SKIN_STRENGTH, Criterion.SPAR_STRENGTH).contains(station.governing())
          && station.laidSparPlies() > 1) {
        SectionCheck less = check(brief, i, lessSpar(section));
        assertThat(less.strength()).isGreaterThan(1);
      }
    }
    for (ToDoubleFunction<SizedStation> plies :
        List.<ToDoubleFunction<SizedStation>>of(
            SizedStation::laidSkinPlies,
            SizedStation::laidSparPlies,
            SizedStation::laidSparCorePlies,
            SizedStation::laidTailCorePlies)) {
      assertThat(stations).isSortedAccordingTo(Comparator.comparingDouble(plies).reversed());
    }
    assertThat(stations)
        .allMatch(
            station ->
                station.laidSparPlies() >= station.sparPlies()
                    && station.laidSkinPlies() >= station.skinPlies());
    assertThat(blade(sized).mass()).isCloseTo(sized.mass(), withinPercentage(1e-8));
  }

  @Test
  void mostRandomBladesHaveAStationThatStrengthGoverns() {
    assertThat(
            IntStream.range(0, 10)
                .filter(
                    seed ->
                        new LaminateSizer()
                            .size(brief(seed)).stations().stream()
                                .anyMatch(
                                    station ->
                                        station.governing() == Criterion.SKIN_STRENGTH
                                            && station.laidSparPlies() > 1))
                .count())
        .isGreaterThan(7);
  }

  @Test
  void anEdgewiseMomentIsMetWithSkinWhereThatIsLighter() {
    SizingBrief brief =
        uniform(
            Outline.naca("0018"),
            1,
            List.of(0.15, 0.4),
            glass().withoutRootReinforcement(),
            0,
            1.5e5);
    SizedStation station = root(brief);
    assertThat(station.skinPlies()).isGreaterThan(3);
    for (int skin : List.of(station.skinPlies() + 1, station.skinPlies() + 6)) {
      assertThat(
              root(brief.withConstruction(
                      glass().withoutRootReinforcement().leastSkinPlies(skin).build()))
                  .massPerLength())
          .isGreaterThan(station.massPerLength());
    }
  }

  @Test
  void eachStationNamesTheLoadThatIsWorstThere() {
    SizedBlade sized =
        new LaminateSizer()
            .size(
                SizingBrief.of(
                    tapered(),
                    glass().build(),
                    List.of(
                        DesignLoad.of(
                            LoadCase.named("inboard")
                                .plus(new PointLoad(10, Load.none().withFlapForce(9e4)))),
                        DesignLoad.of(
                            LoadCase.named("outboard")
                                .plus(new PointLoad(20, Load.none().withFlapForce(-1e4)))))));
    assertThat(sized.stations().get(2).criticalLoad()).isEqualTo("inboard");
    assertThat(sized.stations().get(4).criticalLoad()).isEqualTo("outboard");
    assertThat(sized.stations().get(6).governing()).isEqualTo(Criterion.MINIMUM);
    assertThat(sized.stations().get(6).strengthMargin()).isEmpty();
  }

  @Test
  void aLoadAtAStationCountsThereAndOneBetweenStationsIsPointedOut() {
    DoubleFunction<SizedBlade> sized =
        span ->
            new LaminateSizer()
                .size(
                    SizingBrief.of(
                        tapered(),
                        glass().build(),
                        List.of(
                            DesignLoad.of(
                                LoadCase.named("clamp")
                                    .plus(new PointLoad(span, Load.none().withFlapMoment(2e5)))))));
    assertThat(sized.apply(12).stations().get(4).sparRequired())
        .isPositive()
        .isCloseTo(sized.apply(14).stations().get(4).sparRequired(), withinPercentage(0.01));
    assertThat(sized.apply(12).warnings()).noneMatch(warning -> warning.contains("between"));
    assertThat(sized.apply(14).warnings())
        .anyMatch(warning -> warning.contains("add a station at 14 m"));
  }

  @Test
  void momentsInTheBladesAxesAreThoseOfTheSameLoadCase() {
    LoadCase pull =
        LoadCase.named("pull")
            .plus(new PointLoad(20, Load.none().withFlapForce(3e4).withEdgeForce(2e4)));
    DesignLoad table =
        DesignLoad.ofMoments(
            "pull", List.of(new DesignLoad.Moment(0, 6e5, -4e5), new DesignLoad.Moment(20, 0, 0)));
    ToDoubleFunction<DesignLoad> required =
        load ->
            new LaminateSizer()
                .size(SizingBrief.of(tapered(), glass().build(), List.of(load)))
                .stations()
                .get(3)
                .sparRequired();
    double expected = required.applyAsDouble(DesignLoad.of(pull));
    assertThat(required.applyAsDouble(table.inBladeAxes()))
        .isCloseTo(expected, withinPercentage(0.01));
    assertThat(Math.abs(required.applyAsDouble(table) / expected - 1)).isGreaterThan(0.02);
  }

  @Test
  void aParkedRotorBearsTheWindOfItsClassAndItsOwnWeight() {
    List<ShapeStation> plank =
        Stream.of(0.0, 10.0)
            .map(
                span -> ShapeStation.of(span, Outline.naca("0021"), 1).withWebs(List.of(0.2, 0.45)))
            .toList();
    for (boolean onTower : List.of(false, true)) {
      ParkedRotor rotor =
          onTower ? ParkedRotor.in(WindClass.II).onTower(20, 10) : ParkedRotor.in(WindClass.II);
      SizedBlade sized =
          new LaminateSizer()
              .size(
                  SizingBrief.of(
                      plank, glass().withoutRootReinforcement().build(), rotor.loads("parked")));
      double flap = 1.35 * 0.5 * 1.225 * 59.5 * 59.5 * 1.5 * 50;
      Blade blade = blade(sized);
      SectionLoads worst =
          onTower
              ? SectionLoads.none().withFlapMoment(flap * Math.pow(1.5, 0.22))
              : SectionLoads.none()
                  .withFlapMoment(flap)
                  .withEdgeMoment(1.35 * 9.80665 * blade.firstMassMoment());
      assertThat(
              SectionCheck.of(sized.layup().stations().get(0).section(), List.of(), List.of(worst))
                  .strength())
          .isCloseTo(
              1 / (1 + sized.stations().get(0).strengthMargin().orElseThrow()),
              withinPercentage(onTower ? 0.5 : 1e-4));
    }
  }
}
