package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @TempDir Path folder;

  static Path workbook(Path folder, Consumer<Workbook> filling) throws IOException {
    Path file = folder.resolve("blade.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      filling.accept(book);
    }
    return file;
  }

  /** A table under a title, off the corner of its sheet, with an empty row before row 7. */
  static Worksheet table(Workbook book) {
    Worksheet sheet = book.newWorksheet("Blade");
    sheet.value(0, 0, "A \"new\" blade; by hand,\nin two lines");
    row(sheet, 2, "Span", "Mass", "EI flap", "EI edge", "Reference axis");
    row(sheet, 3, "mm", "kg/m", "N·m²", "N·m²", "%");
    row(sheet, 4, 0, 100, 2e7, 8e7, 50);
    row(sheet, 6, 10_000, "20", 1e6, 5e6, 0.25);
    sheet.style(6, 5).format("0%").set();
    sheet.style(6, 3).format("#,##0.00\\ \\N\\m").set();
    return sheet;
  }

  private static void row(Worksheet sheet, int row, Object... cells) {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Number number) {
        sheet.value(row, i + 1, number);
      } else {
        sheet.value(row, i + 1, cells[i].toString());
      }
    }
  }

  @Test
  void theTableIsFoundAmongTheSheets() throws IOException {
    BladeDescription read =
        BladeFiles.read(
            workbook(
                folder,
                book -> {
                  book.newWorksheet("Notes").value(0, 0, "See the next sheet");
                  table(book);
                }));
    Blade blade = read.table().orElseThrow();
    assertThat(blade.mass()).isCloseTo(600, within(1e-9));
    assertThat(blade.at(10).properties().flapStiffness()).isCloseTo(1e6, within(1e-3));
    assertThat(blade.stations())
        .extracting(station -> station.referenceAxis().orElseThrow())
        .containsExactly(0.5, 0.25);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aSecondTableIsSaidUnlessTheFirstIsHidden() throws IOException {
    for (boolean hidden : List.of(false, true)) {
      BladeDescription read =
          BladeFiles.read(
              workbook(
                  folder,
                  book -> {
                    table(book)
                        .setVisibilityState(
                            hidden ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                    table(book).value(6, 1, 12_000);
                  }));
      assertThat(read.length()).isEqualTo(hidden ? 12 : 10);
      assertThat(read.warnings()).hasSize(hidden ? 0 : 1);
    }
  }

  @Test
  void aCellThatIsNoNumberNamesItsSheetAndRow() throws IOException {
    assertRefused(
        workbook(folder, book -> table(book).value(6, 2, "#DIV/0!")),
        7,
        "Mass",
        "in the sheet 'Blade'");
    assertRefused(
        workbook(folder, book -> table(book).formula(6, 2, "C5/5")),
        7,
        "Mass",
        "without its value");
    assertRefused(
        workbook(folder, book -> table(book).style(4, 2).format("d-mmm").set()),
        5,
        "Mass",
        "'1900-04-");
  }

  @Test
  void otherTablesMayBeWorkbooksToo() throws IOException {
    Path file =
        workbook(
            folder,
            book -> {
              Worksheet sheet = book.newWorksheet("Polar");
              row(sheet, 0, "alpha", "cl", "cd");
              row(sheet, 1, 0, 0.3, 0.01);
              row(sheet, 2, 10, 1.3, 0.02);
            });
    assertThat(AirfoilFiles.read(file).polars().get(0).at(5 * DEGREE).lift())
        .isCloseTo(0.8, within(1e-12));
  }

  private Path rewritten(UnaryOperator<String> change) throws IOException {
    Path file = folder.resolve("changed.xlsx");
    try (ZipFile in = new ZipFile(workbook(folder, WorkbookTest::table).toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry part : in.stream().toList()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(
            change
                .apply(new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8))
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void aFormulaGivesItsSavedValue() throws IOException {
    assertThat(
            Fixtures.blade(rewritten(xml -> xml.replace("<v>100</v>", "<f>20*9</f><v>180</v>")))
                .mass())
        .isCloseTo(1000, within(1e-9));
  }

  @Test
  void nothingIsAllocatedForWhatAnArchiveClaims() throws IOException {
    assertRefused(
        rewritten(xml -> xml.replace("<sheetData>", "<sheetData>" + " ".repeat(17 << 20))),
        0,
        "",
        "16 MB once it is unpacked");
    assertRefused(rewritten(xml -> xml.replace("r=\"C5\"", "r=\"ZZZZZZ5\"")), 0, "", "damaged");
  }
}
