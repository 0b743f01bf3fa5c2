package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.assertNear;
import static io.github.bladedyn.io.Fixtures.blade;
import static io.github.bladedyn.io.Fixtures.edit;
import static io.github.bladedyn.io.Fixtures.example;
import static io.github.bladedyn.validation.Topic.CALIBRATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.Units;
import io.github.bladedyn.bench.BenchTest;
import io.github.bladedyn.bench.Gauge;
import io.github.bladedyn.bench.Measured;
import io.github.bladedyn.bench.Reading;
import io.github.bladedyn.bench.StaticTest;
import io.github.bladedyn.bench.Unknown;
import io.github.bladedyn.bench.WeighedSegment;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.calibration.Calibration;
import io.github.bladedyn.core.calibration.Calibrator;
import io.github.bladedyn.load.SectionPoint;
import io.github.bladedyn.validation.Claim;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTestFileTest {
  private static final Claim UTRC =
      Claim.of(
              CALIBRATION,
              "the UTRC blade, fitted from the maker's figures",
              "the ten measurements of `utrc-test.yaml`")
          .withinPercent(6);
  private static final Claim PSE =
      Claim.of(
              CALIBRATION,
              "the scaled PSE blade, with four unknowns fitted",
              "the five frequencies of `pse-scaled-test.yaml`")
          .withinPercent(5);

  @TempDir Path folder;

  private Path sample() throws IOException {
    return Fixtures.resource("version-1-test.yaml", folder);
  }

  private BenchTest read(Path file) throws IOException {
    return BladeFiles.readBenchTest(file, blade(Fixtures.resource("version-1-loads.yaml", folder)));
  }

  private static void assertMeasured(Measured actual, double value, double uncertainty) {
    assertThat(actual.value()).isCloseTo(value, within(1e-9 * uncertainty));
    assertNear(actual.uncertainty(), uncertainty, 1e-9);
  }

  @Test
  void versionOneIsReadWhole() throws IOException {
    BenchTest test = read(sample());
    assertThat(test.name()).isEqualTo("serial 7");
    assertMeasured(test.mass().orElseThrow(), 110, 0.5);
    assertMeasured(test.massCentre().orElseThrow(), 4.9, 0.005);
    assertThat(test.segments()).containsExactly(new WeighedSegment(2, 5, new Measured(33, 0.33)));

    StaticTest pull = test.staticTests().get(0);
    assertMeasured(pull.rootRotation(Gauge.Kind.FLAP).orElseThrow(), 1e-3, 1e-4);
    assertMeasured(pull.rootRotation(Gauge.Kind.EDGE).orElseThrow(), 0, 1e-4);
    assertThat(pull.readings()).hasSize(3);
    assertThat(pull.readings().get(0).gauge())
        .isEqualTo(new Gauge(Gauge.Kind.FLAP, 5, SectionPoint.onChord(0.4)));
    assertMeasured(pull.readings().get(0).change(), 0.015, 3e-4);
    assertMeasured(pull.readings().get(1).change(), 0.04, 1e-3);
    assertMeasured(pull.readings().get(2).change(), 0.1 * Units.DEGREE, 0.05 * Units.DEGREE);
    List<Reading> push = test.staticTests().get(1).readings();
    assertMeasured(push.get(0).change(), 0.004, 8e-5);
    assertMeasured(push.get(1).change(), 0, 0.05 * Units.DEGREE);
    assertMeasured(push.get(2).change(), -3e-5, 5e-6);

    assertThat(test.modes().get(0).label()).hasValue("edge 1");
    assertMeasured(test.modes().get(0).frequencyHz(), 5.1, 0.051);
    assertNear(test.modes().get(0).rotorSpeed(), Math.PI, 1e-10);
    assertMeasured(test.modes().get(1).frequencyHz(), 1.7, 0.02);
    assertMeasured(test.modes().get(1).shape().get(0).change(), 0.34, 0.1);

    assertThat(test.unknowns())
        .containsExactly(
            Unknown.of(Unknown.Kind.MASS),
            Unknown.of(Unknown.Kind.EI_FLAP)
                .over(5, 10)
                .withName("outboard")
                .within(0.5, 2)
                .startingAt(1.1)
                .withPrior(new Measured(1, 0.2)),
            Unknown.of(Unknown.Kind.MODULUS, "glass").withPrior(new Measured(40e9, 4e9)),
            Unknown.pointMassAt(10).within(0, 5),
            Unknown.of(Unknown.Kind.ROOT_FLAP).startingAt(1e6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bladedyn_test: 1|bladedyn_test: 2|2|version 2",
        "bladedyn_test: 1|bladedyn: 1|1|bladedyn_test",
        "4.9 m|12 m|6|on the blade",
        "[10, 40|[10.5, 40|18|on the blade",
        "± 0.5 kg|± 0 kg|5|above zero",
        "± 0.5 kg|± 0.5|5|needs a unit",
        "mass_centre: 5 mm, |''|6|needs an uncertainty",
        "edge: 0 +- 1e-4 rad|edge: 0 rad|13|cannot be a percentage",
        "flap: 0.001 rad|flap: 1 rad|13|within 10 degrees",
        "-25 microstrain|-25|24|microstrain",
        "-25 microstrain|0.1 % +- 0.01 %|24|both in percent",
        "label: Lag 1, |''|26|label",
        "Lag 1|second|26|'flap 2'",
        "flap: -2}|twist: -2}|29|needs a unit",
        "min: 0.5|min: 3|33|upper bound",
        "kind: root_flap, start: 1e6 N*m/rad|kind: mass|36|already",
        "kind: root_flap,|kind: root_flap, to: 1 m,|36|not a key"
      })
  void faultsAreNamedWithTheirLine(String from, String to, int line, String cause) {
    assertThatThrownBy(() -> read(edit(sample(), from, to)))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining("version-1-test.yaml, line " + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void theUtrcExampleMatchesItsMeasurements() {
    assertFits(UTRC, "utrc-maker.yaml", "utrc-test.yaml", 10);
  }

  @Test
  void thePseExampleMatchesItsMeasurements() {
    assertFits(PSE, "pse-scaled.yaml", "pse-scaled-test.yaml", 5);
  }

  private static void assertFits(Claim claim, String bladeFile, String testFile, int measurements) {
    Blade blade = blade(example(bladeFile));
    Calibration fit =
        new Calibrator().calibrate(blade, BladeFiles.readBenchTest(example(testFile), blade));
    assertThat(fit.comparisons())
        .hasSize(measurements)
        .allSatisfy(row -> claim.check(row.after(), row.measured().value()));
    assertThat(fit.undetermined()).isEmpty();
  }
}
