package io.github.bladedyn.core.calibration;

import static io.github.bladedyn.core.calibration.Benches.CALIBRATOR;
import static io.github.bladedyn.core.calibration.Benches.EMPTY;
import static io.github.bladedyn.core.calibration.Benches.L;
import static io.github.bladedyn.core.calibration.Benches.UNIFORM;
import static io.github.bladedyn.core.calibration.Benches.assertValues;
import static io.github.bladedyn.core.calibration.Benches.atTip;
import static io.github.bladedyn.core.calibration.Benches.fitting;
import static io.github.bladedyn.core.calibration.Benches.flapMode;
import static io.github.bladedyn.core.calibration.Benches.hertz;
import static io.github.bladedyn.core.calibration.Benches.reading;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.Units;
import io.github.bladedyn.bench.BenchTest;
import io.github.bladedyn.bench.Gauge;
import io.github.bladedyn.bench.Measured;
import io.github.bladedyn.bench.MeasuredMode;
import io.github.bladedyn.bench.Reading;
import io.github.bladedyn.bench.StaticTest;
import io.github.bladedyn.bench.Unknown;
import io.github.bladedyn.bench.Unknown.Kind;
import io.github.bladedyn.bench.WeighedSegment;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.Beams;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.material.Laminate;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Outline;
import io.github.bladedyn.section.Section;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibratorTest {
  /** Frequencies of the blade with 1.5 times its EI flap and 1.2 times its mass. */
  private static final BenchTest RUNG =
      EMPTY.plus(flapMode(1, 3e4, 9.6)).plus(flapMode(2, 3e4, 9.6));

  private static final BenchTest WEIGHED = RUNG.withMass(Measured.withinPercent(9.6 * L, 2));

  @Test
  void weightAndFrequenciesGiveMassAndStiffnessWithTheirErrors() {
    Calibration fit = CALIBRATOR.calibrate(UNIFORM, fitting(WEIGHED, Kind.MASS, Kind.EI_FLAP));
    assertValues(fit, 0.01, 1.2, 1.5);
    assertThat(fit.estimates().get(0).standardError().orElseThrow())
        .isCloseTo(1.2 * 0.02, withinPercentage(0.1));
    // EI is m f²: the weight's 2 %, and twice the 1 % of each of two frequencies.
    assertThat(fit.estimates().get(1).standardError().orElseThrow())
        .isCloseTo(1.5 * Math.sqrt(4e-4 + 4e-4 / 2), withinPercentage(0.1));
    assertThat(fit.degreesOfFreedom()).isEqualTo(1);
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.blade().at(1).properties().flapStiffness())
        .isCloseTo(3e4, withinPercentage(0.01));
    assertThat(fit.blade().at(1).properties().edgeStiffness())
        .isCloseTo(5e5, withinPercentage(1e-9));
    Comparison first = Beams.shipped(fit).comparisons().get(1);
    assertThat(first.name()).isEqualTo("flap 1");
    assertThat(first.before()).isCloseTo(hertz(1, 2e4, 8), withinPercentage(1e-4));
    assertThat(first.after()).isCloseTo(hertz(1, 3e4, 9.6), withinPercentage(0.01));
  }

  @Test
  void frequenciesAloneCannotTellStiffnessFromMass() {
    BenchTest test =
        RUNG.plus(
            MeasuredMode.labelled(
                ModeType.TORSION, 1, Measured.withinPercent(Math.sqrt(1.8e5) / 4 / L, 1)));
    Calibration fit =
        CALIBRATOR.calibrate(
            UNIFORM, fitting(test, Kind.MASS, Kind.GJ, Kind.EI_FLAP, Kind.EI_EDGE));
    assertThat(fit.undetermined()).containsExactly(List.of("mass", "ei_flap"), List.of("ei_edge"));
    assertThat(fit.warnings())
        .anyMatch(warning -> warning.contains("cannot tell mass and ei_flap apart"));
    assertThat(fit.estimates())
        .extracting(estimate -> estimate.standardError().isPresent())
        .containsExactly(false, true, false, false);
    assertThat(fit.estimates().get(2).value() / fit.estimates().get(0).value())
        .isCloseTo(1.25, withinPercentage(0.01));
    assertThat(fit.estimates().get(1).standardError().orElseThrow())
        .isCloseTo(1.2 * 0.02, withinPercentage(0.1));
  }

  @Test
  void morePreciseFrequenciesDoNotTellThemApartEither() {
    BenchTest test = EMPTY;
    for (int order = 1; order <= 3; order++) {
      test =
          test.plus(
              MeasuredMode.labelled(
                  ModeType.FLAP, order, Measured.withinPercent(hertz(order, 3e4, 9.6), 1e-3)));
    }
    assertThat(CALIBRATOR.calibrate(UNIFORM, fitting(test, Kind.MASS, Kind.EI)).undetermined())
        .containsExactly(List.of("mass", "ei"));
  }

  @Test
  void aRigidRootIsFoundRigid() {
    Calibration fit =
        CALIBRATOR.calibrate(UNIFORM, fitting(EMPTY.plus(flapMode(1, 2.1e4, 8)), Kind.ROOT_FLAP));
    assertThat(fit.estimates().get(0).standardError()).isEmpty();
    assertThat(fit.warnings()).singleElement().asString().contains("root_flap is as good as rigid");
  }

  @Test
  void aSecondSolutionThatFitsAsWellIsNamed() {
    // On a tapered blade, the ratio of two frequencies first falls and then rises as the root
    // softens.
    Blade tapered =
        Blade.of(
            IntStream.rangeClosed(0, 8)
                .mapToObj(
                    i ->
                        Station.of(
                            i * L / 8,
                            Benches.section()
                                .massPerLength(8 * Math.exp(-0.25 * i))
                                .flapStiffness(2e4 * Math.exp(-0.7 * i))
                                .build()))
                .toList());
    Modes modes = Beams.modes(tapered.withRoot(Root.clamped().withFlapSpring(2e5)), 0, 4);
    BenchTest test = EMPTY;
    for (int order = 1; order <= 2; order++) {
      test =
          test.plus(
              MeasuredMode.labelled(
                  ModeType.FLAP,
                  order,
                  Measured.withinPercent(modes.flap(order).frequencyHz(), 0.05)));
    }
    Calibration fit = CALIBRATOR.calibrate(tapered, fitting(test, Kind.EI_FLAP, Kind.ROOT_FLAP));
    assertThat(fit.undetermined()).containsExactly(List.of("ei_flap", "root_flap"));
    assertThat(fit.warnings()).singleElement().asString().contains("another solution");
  }

  @Test
  void aPriorSettlesWhatTheDataCannotAndIsNamed() {
    Calibration fit =
        CALIBRATOR.calibrate(
            UNIFORM,
            RUNG.plus(Unknown.of(Kind.MASS).withPrior(new Measured(1.2, 0.06)))
                .plus(Unknown.of(Kind.EI_FLAP)));
    assertValues(fit, 0.01, 1.2, 1.5);
    assertThat(fit.estimates().get(0).standardError().orElseThrow())
        .isCloseTo(0.06, withinPercentage(0.1));
    assertThat(fit.warnings()).singleElement().asString().contains("without the priors");
  }

  @Test
  void aBoundHoldsAnUnknownAndTheOthersAdjust() {
    Calibration fit =
        CALIBRATOR.calibrate(
            UNIFORM,
            WEIGHED.plus(Unknown.of(Kind.MASS).within(0.5, 1.18)).plus(Unknown.of(Kind.EI_FLAP)));
    assertValues(fit, 0.01, 1.18, 1.18 * 1.25);
    assertThat(fit.estimates().get(0).standardError()).isEmpty();
    assertThat(fit.warnings())
        .singleElement()
        .asString()
        .contains("mass is held by its upper bound");
  }

  @Test
  void measurementsThatDisagreeWidenTheErrors() {
    BenchTest test =
        EMPTY.withMass(new Measured(32, 0.1)).plus(new WeighedSegment(0, L, new Measured(34, 0.1)));
    Calibration fit = CALIBRATOR.calibrate(UNIFORM, fitting(test, Kind.MASS));
    assertValues(fit, 1e-3, 33 / 32.0);
    assertThat(fit.chiSquare()).isCloseTo(200, withinPercentage(0.01));
    assertThat(fit.estimates().get(0).standardError().orElseThrow())
        .isCloseTo(1 / 32.0, withinPercentage(0.1));
    assertThat(fit.warnings())
        .singleElement()
        .asString()
        .contains("more than their uncertainties allow");
  }

  @Test
  void segmentsAndTheCentreOfMassFindZonesAndAPointMass() {
    // 10 kg/m to 1.5 m, 6 kg/m beyond, and 3 kg at the tip.
    BenchTest test =
        EMPTY
            .withMass(new Measured(33, 0.01))
            .withMassCentre(new Measured((15 * 0.75 + 15 * 2.75 + 12) / 33, 1e-3))
            .plus(new WeighedSegment(1, 2, new Measured(8, 0.01)))
            .withUnknowns(
                List.of(
                    Unknown.of(Kind.MASS).over(0, 1.5),
                    Unknown.of(Kind.MASS).over(1.5, L),
                    Unknown.pointMassAt(L)));
    Calibration fit = CALIBRATOR.calibrate(UNIFORM, test);
    assertValues(fit, 0.01, 1.25, 0.75, 3);
    assertThat(fit.blade().stations()).extracting(Station::span).containsExactly(0.0, 1.5, 1.5, L);
  }

  @Test
  void aBodyThatIsThereAlreadyIsAdjustedAndCannotGoNegative() {
    Blade blade = UNIFORM.plus(PointMass.at(3, 5).withOffset(new Offset(0, 0.1)));
    Calibration fit =
        CALIBRATOR.calibrate(
            blade, EMPTY.withMass(new Measured(34, 0.1)).plus(Unknown.pointMassAt(3)));
    assertValues(fit, 0.01, 2);
    assertThat(fit.blade().fittings().pointMasses())
        .singleElement()
        .extracting(PointMass::offset)
        .isEqualTo(new Offset(0, 0.1));
    assertThat(
            CALIBRATOR
                .calibrate(
                    blade, EMPTY.withMass(new Measured(31.9, 0.1)).plus(Unknown.pointMassAt(3)))
                .estimates()
                .get(0)
                .value())
        .isZero();
  }

  @Test
  void twistUnderAForceAndATorqueFindsTheShearCentre() {
    // GJ is 1.2e4, and the shear centre is 0.03 m ahead of the reference axis.
    BenchTest test =
        EMPTY
            .plus(
                StaticTest.of(
                    atTip(Load.none().withTorque(10)),
                    List.of(reading(Gauge.Kind.TWIST, L, 10 * L / 1.2e4))))
            .plus(
                StaticTest.of(
                    atTip(Load.none().withFlapForce(1)),
                    List.of(reading(Gauge.Kind.TWIST, L, 0.03 * L / 1.2e4))));
    assertValues(
        CALIBRATOR.calibrate(UNIFORM, fitting(test, Kind.GJ, Kind.SHEAR_CENTRE)), 0.01, 0.8, -0.03);
  }

  private static Layup tube(Material material) {
    Section section =
        Section.builder(Outline.circle(), 0.2)
            .referenceAxis(0.5)
            .skin(Laminate.of(material, 0.002))
            .build();
    return Layup.of(List.of(LayupStation.of(0, section), LayupStation.of(L, section)));
  }

  @Test
  void aMaterialIsFoundThroughTheSectionIntegrator() {
    double area = Math.PI * (0.01 - 0.098 * 0.098);
    double moment = Math.PI / 4 * (1e-4 - Math.pow(0.098, 4));
    BenchTest test =
        EMPTY
            .withMass(Measured.withinPercent(2700 * area * L, 1))
            .plus(
                StaticTest.of(
                    atTip(Load.none().withFlapMoment(10).withTorque(10)),
                    List.of(
                        reading(Gauge.Kind.FLAP, L, 10 * L * L / 2 / 70e9 / moment),
                        reading(Gauge.Kind.TWIST, L, 10 * L / 27e9 / 2 / moment))))
            .withUnknowns(
                Stream.of(Kind.MODULUS, Kind.SHEAR_MODULUS, Kind.DENSITY)
                    .map(kind -> Unknown.of(kind, "alloy"))
                    .toList());
    Layup layup = tube(Material.isotropic("alloy", 49e9, 0.3, 3500));
    Calibration fit = CALIBRATOR.calibrate(layup, new ThinWalledIntegrator(), test);
    assertValues(fit, 0.1, 70e9, 27e9, 2700);
    assertThat(fit.layup().orElseThrow().toBlade(new ThinWalledIntegrator()))
        .isEqualTo(fit.blade());
    assertThatThrownBy(() -> CALIBRATOR.calibrate(fit.blade(), test))
        .hasMessageContaining("needs the blade's layup");
    assertThatThrownBy(
            () ->
                CALIBRATOR.calibrate(
                    tube(Material.isotropic("steel", 2e11, 0.3, 7800)),
                    new ThinWalledIntegrator(),
                    test))
        .hasMessageContaining("alloy")
        .hasMessageContaining("steel");
  }

  @Test
  void labelsPairModesWhoseRanksHaveCrossed() {
    // In the given blade edge 1 is below flap 2; in the real one it is above.
    BenchTest test =
        EMPTY
            .plus(flapMode(1, 2e4, 8))
            .plus(flapMode(2, 2e4, 8))
            .plus(
                MeasuredMode.labelled(
                    ModeType.EDGE, 1, Measured.withinPercent(hertz(1, 1e6, 8), 1)));
    assertValues(
        CALIBRATOR.calibrate(UNIFORM, fitting(test, Kind.EI_FLAP, Kind.EI_EDGE)), 0.01, 1, 2);
  }

  /** A uniform cantilever's second mode, upside down and to no particular scale. */
  private static List<Reading> secondShape(Gauge.Kind kind) {
    return DoubleStream.of(0.25, 0.5, 0.75, 1)
        .mapToObj(
            x -> {
              double b = 4.694091133 * x;
              double amplitude =
                  Math.cosh(b) - Math.cos(b) - 1.018467319 * (Math.sinh(b) - Math.sin(b));
              return Reading.of(Gauge.of(kind, x * L), new Measured(-7 * amplitude, 0.2));
            })
        .toList();
  }

  @Test
  void aShapePairsAModeWithoutALabel() {
    BenchTest test =
        EMPTY
            .plus(
                MeasuredMode.shaped(
                    Measured.withinPercent(hertz(2, 1.4e4, 8), 1), secondShape(Gauge.Kind.FLAP)))
            .plus(
                MeasuredMode.shaped(
                    Measured.withinPercent(hertz(2, 2e5, 8), 1), secondShape(Gauge.Kind.EDGE)));
    Calibration fit = CALIBRATOR.calibrate(UNIFORM, fitting(test, Kind.EI_FLAP, Kind.EI_EDGE));
    assertValues(fit, 0.01, 0.7, 0.4);
    assertThat(fit.comparisons())
        .extracting(Comparison::name)
        .contains("flap 2", "edge 2", "flap 2 shape: flap at 4 m");
    assertThat(fit.chiSquare()).isLessThan(1e-4);
    assertThat(fit.degreesOfFreedom()).isEqualTo(6);
  }

  @Test
  void aShapeThatBeliesItsLabelIsFlagged() {
    BenchTest test = EMPTY.plus(flapMode(1, 2e4, 8).withShape(secondShape(Gauge.Kind.FLAP)));
    assertThat(CALIBRATOR.calibrate(UNIFORM, fitting(test, Kind.EI_FLAP)).warnings())
        .anyMatch(warning -> warning.contains("unlike that of flap 1"));
  }

  @Test
  void aModeMayBeMeasuredOnATurningRotor() {
    // The unit beam's first frequency at a speed of 6 is 7.3604 rad/s (Wright and others, 1982).
    MeasuredMode turning =
        MeasuredMode.labelled(ModeType.FLAP, 1, Measured.withinPercent(7.3604 / Units.HERTZ, 0.1))
            .atRotorSpeed(6);
    Blade start = Blade.uniform(1, Beams.unitSection(100).flapStiffness(2).build());
    assertValues(
        CALIBRATOR.calibrate(start, fitting(EMPTY.plus(turning), Kind.EI_FLAP)), 0.01, 0.5);
  }

  @Test
  void whatIsOffTheBladeOrNotInItIsRefused() {
    BenchTest beyond =
        EMPTY.plus(
            StaticTest.of(
                atTip(Load.none().withFlapForce(1)), List.of(reading(Gauge.Kind.FLAP, 4.2, 1e-3))));
    assertThatThrownBy(() -> CALIBRATOR.calibrate(UNIFORM, fitting(beyond, Kind.EI)))
        .hasMessageContaining("must be on the blade");
    assertThatThrownBy(
            () -> CALIBRATOR.calibrate(UNIFORM, RUNG.plus(Unknown.of(Kind.EI).over(1, 5))))
        .hasMessageContaining("must be on the blade");
    assertThatThrownBy(() -> CALIBRATOR.calibrate(UNIFORM, RUNG))
        .hasMessageContaining("nothing to fit");
    assertThatThrownBy(() -> CALIBRATOR.calibrate(UNIFORM, fitting(EMPTY, Kind.EI)))
        .hasMessageContaining("no measurement");
    assertThatThrownBy(() -> CALIBRATOR.calibrate(Beams.unit(4), fitting(RUNG, Kind.GJ)))
        .hasMessageContaining("GJ");
    BenchTest torsion = EMPTY.plus(MeasuredMode.labelled(ModeType.TORSION, 1, new Measured(30, 1)));
    assertThatThrownBy(() -> CALIBRATOR.calibrate(Beams.unit(4), fitting(torsion, Kind.EI)))
        .hasMessageContaining("torsion 1")
        .hasMessageContaining("GJ");
  }

  @Test
  void aFitThatRunsIntoBucklingDoesNotConverge() {
    // So low a frequency needs a blade that would buckle under the test's own load.
    BenchTest test =
        EMPTY
            .plus(flapMode(1, 2e3, 8))
            .plus(
                StaticTest.of(
                    atTip(Load.none().withAxialForce(-1500)),
                    List.of(Reading.of(Gauge.of(Gauge.Kind.FLAP, L), new Measured(0, 1e-3)))));
    assertThatThrownBy(() -> CALIBRATOR.calibrate(UNIFORM, fitting(test, Kind.EI_FLAP)))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("did not converge");
  }

  @ParameterizedTest
  @CsvSource({"33.0, PASS", "33.5, UNCLEAR", "33.75, UNCLEAR", "33.9, FAIL", "30.1, FAIL"})
  void aQualityCheckAllowsForTheUncertainty(double mass, QualityCheck.Verdict verdict) {
    QualityCheck check =
        QualityCheck.of(
            UNIFORM, EMPTY.withMass(new Measured(mass, 0.1)).plus(flapMode(1, 2e4, 8)), 0.05);
    assertThat(check.items())
        .extracting(QualityCheck.Item::verdict)
        .containsExactly(verdict, QualityCheck.Verdict.PASS);
    assertThat(check.verdict()).isEqualTo(verdict);
  }
}
