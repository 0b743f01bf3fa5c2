package io.github.bladedyn.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.series.TimeSeries;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files as release 1.0.0 saved them. They are never edited: every later release must open them
 * whole. The samples that people would write are read by the tests of their formats.
 */
class VersionOneTest {
  @TempDir Path folder;

  private BladeDescription read(String name) throws IOException {
    return BladeFiles.read(Fixtures.resource(name, folder));
  }

  @BeforeEach
  void writeTheFilesThatTheRotorNames() throws IOException {
    RotorFilesTest.sample(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-curved", "-loads", "-rotor", "-support"})
  void aSavedBladeIsItsSource(String kind) throws IOException {
    assertThat(writtenAgain("version-1" + kind + "-saved.yaml"))
        .isEqualTo(writtenAgain("version-1" + kind + ".yaml"));
  }

  /** All that was read, as today's writer puts it. Numbers lose the digits that saving rounds. */
  private String writtenAgain(String name) throws IOException {
    Path copy = folder.resolve("copy.yaml");
    BladeFiles.writeYaml(read(name), copy);
    return Pattern.compile("\\d+\\.\\d+")
        .matcher(Files.readString(copy))
        .replaceAll(
            number ->
                new BigDecimal(number.group())
                    .round(new MathContext(11))
                    .stripTrailingZeros()
                    .toPlainString());
  }

  @Test
  void aSavedTableIsItsSource() throws IOException {
    BladeDescription saved = read("version-1-table.csv");
    assertThat(saved.warnings()).isEmpty();
    Fixtures.assertSameStations(saved.table().orElseThrow(), Fixtures.curved());
  }

  @Test
  void aSavedSeriesHasItsChannels() throws IOException {
    TimeSeries series = SeriesFiles.read(Fixtures.resource("version-1-series.csv", folder));
    assertThat(series.times()).containsExactly(0, 0.5, 1);
    assertThat(series.names()).containsExactly("power_w", "a, \"b\"");
    assertThat(series.values("power_w")).containsExactly(1.5e6, -2.25, 1e-9);
    assertThat(series.values("a, \"b\"")).containsExactly(1, 2, 3);
  }
}
