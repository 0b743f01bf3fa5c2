package io.github.bladedyn.cli;

import static io.github.bladedyn.validation.Topic.RIGID_ROTORS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.validation.Claim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of {@code export --to rosco}. */
class RoscoTableTest {
  private static final Claim PUBLISHED =
      Claim.guard(
              RIGID_ROTORS,
              "ROSCO's table for the NREL 5 MW, where the pitch and Cp are not negative: Cp, Ct and"
                  + " Cq, as a share of the greatest",
              "the published table, from CCBlade")
          .withinPercent(5);

  /** The lines, from 0, at which ROSCO's ReadCpFile expects its axes and its first matrix. */
  private static final int PITCHES = 4;

  private static final int RATIOS = 6;
  private static final int MATRICES = 12;

  @TempDir Path folder;

  private record RoscoTable(List<String> lines) {
    double[] numbers(int line) {
      return Stream.of(lines.get(line).strip().split(" +", -1))
          .mapToDouble(Double::parseDouble)
          .toArray();
    }

    /** Four lines stand between two matrices. */
    double at(int matrix, int row, int column) {
      return numbers(MATRICES + matrix * (numbers(RATIOS).length + 4) + row)[column];
    }
  }

  private RoscoTable export(Object... options) throws IOException {
    Path file = folder.resolve("table.txt");
    Run run =
        Run.of(
            Stream.concat(Stream.of("export", "--to", "rosco", "-o", file), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return new RoscoTable(Files.readAllLines(file));
  }

  @Test
  void itHoldsThePowerMapWhereBothOfRoscosReadersLook() throws IOException {
    DeckFolder deck = DeckFolder.small(folder);
    RoscoTable table =
        export(deck.fst(), "--tsr", "7,4", "--pitches", "5,-1,0", "--yaw", 10, "--flexible");
    Run map = deck.run("power", "--tsr", "4,7", "--pitches", "-1,0,5", "--yaw", 10, "--flexible");
    assertThat(table.numbers(PITCHES)).containsExactly(-1, 0, 5);
    assertThat(table.numbers(RATIOS)).containsExactly(4, 7);
    List<String> columns = List.of("cp", "ct", "cq");
    for (int matrix = 0; matrix < 3; matrix++) {
      for (int i = 0; i < 6; i++) {
        assertThat(table.at(matrix, i % 2, i / 2))
            .isCloseTo(map.numbers(columns.get(matrix))[i], within(1e-6));
      }
    }
    // The toolbox takes any line with one of these words for a heading.
    Map.of("Pitch angle", PITCHES - 1, "TSR", RATIOS - 1, "Power", 10, "Thrust", 16, "Torque", 22)
        .forEach(
            (word, line) ->
                assertThat(table.lines.stream().filter(text -> text.contains(word)))
                    .containsExactly(table.lines.get(line)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rosco --tsr 5                       | at least 2
          rosco --tsr 5,6,5                   | once
          rosco --tsr 0,5                     | --tsr
          rosco --tsr 5,6 --pitches 0:3:0.01  | 1024 characters
          rosco --rpm 20                      | --rpm: cannot be given with --to rosco
          rosco --tip-mass 2                  | without --flexible
          csv --density 1                     | --density: has no effect without --to rosco
          csv --tsr 5,6                       | --tsr: has no effect without --to rosco
          """)
  void aSlipIsRefused(String options, String words) {
    Run run = Run.typed("export examples/pse-turbine.yaml -o out.txt --to " + options, folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void itIsNearThePublishedOne() throws IOException {
    RoscoTable published =
        new RoscoTable(
            Files.readAllLines(DeckFolder.reference("corpus/rosco/NREL-5MW/Cp_Ct_Cq.NREL5MW.txt")));
    // ROSCO's toolbox has this shear built in.
    RoscoTable own =
        export(DeckFolder.reference("turbine/NREL5MW_Turbine.fst"), "--wind", 11.4, "--shear", 0.2);
    double[] pitches = published.numbers(PITCHES);
    assertThat(own.numbers(PITCHES)).isEqualTo(pitches);
    assertThat(own.numbers(RATIOS)).isEqualTo(published.numbers(RATIOS));
    for (int matrix = 0; matrix < 3; matrix++) {
      double greatest = 0;
      double worst = 0;
      for (int row = 0; row < published.numbers(RATIOS).length; row++) {
        for (int column = 0; column < pitches.length; column++) {
          if (pitches[column] >= 0 && published.at(0, row, column) >= 0) {
            double expected = published.at(matrix, row, column);
            greatest = Math.max(greatest, expected);
            worst = Math.max(worst, Math.abs(own.at(matrix, row, column) - expected));
          }
        }
      }
      PUBLISHED.checkError(100 * worst / greatest);
    }
  }
}
