package io.github.bladedyn.io;

import static io.github.bladedyn.io.Fixtures.assertRefused;
import static io.github.bladedyn.io.Fixtures.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BladeFilesTest {
  @TempDir Path folder;

  @Test
  void whatIsNoBladeFileSaysSo() throws IOException {
    Path file = folder.resolve("blade");
    assertRefused(file, 0, "", "there is no such file");
    assertRefused(folder, 0, "", "it is a folder");
    assertRefused(Files.writeString(file, ""), 0, "", "is empty");
    assertRefused(
        Files.writeString(file, "Dear reader\n"), 1, "", "not a blade file of a known kind");
    assertRefused(Files.write(file, new byte[] {80, 75, 3, 4, 0, 0}), 0, "", "truncated workbook");
    assertRefused(Files.write(file, new byte[] {1, 2, 3, 0, 0, 9}), 1, "", "is not a text file");
    assertRefused(Files.writeString(file, "%PDF-1.7"), 1, "", "a PDF document");
    assertRefused(Files.write(file, new byte[] {-48, -49, 17, -32}), 1, "", "an old .xls workbook");
    assertRefused(Files.writeString(file, "time_s,load\n0,1\n"), 1, "", "but a time series");
    assertRefused(
        Files.writeString(file, AirfoilFilesTest.AERODYN_15), 1, "", "but an airfoil's polar");
    assertRefused(
        Files.writeString(file, "1 0\n0.3 0.1\n0 0\n0.3 -0.1\n1 0\n"),
        1,
        "",
        "but an airfoil's outline");
    assertRefused(example("pse-trade.yaml"), 1, "bladedyn", "a brief for the command 'trade'");
  }
}
