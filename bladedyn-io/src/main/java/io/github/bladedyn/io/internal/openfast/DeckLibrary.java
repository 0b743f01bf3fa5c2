package io.github.bladedyn.io.internal.openfast;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How ServoDyn's file says to call a controller's library. Which library it names is not read. */
public record DeckLibrary(TextFile servoDyn) {
  private static final int LIBRARY = 5;
  private static final int TABLE_POINTS = 26;
  private static final int TABLE_START = 165;
  private static final int OPTIMAL_GAIN = 16;
  private static final int MOST_POINTS = 268;

  /** Decks switch the pitch's filter off by a frequency at least this high, Hz. */
  private static final double UNFILTERED = 1000;

  private record Setting(String label, int record, double unit) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("Ptch_SetPnt", 5, DEGREE),
          new Setting("Ptch_Min", 6, DEGREE),
          new Setting("Ptch_Max", 7, DEGREE),
          new Setting("PtchRate_Min", 8, DEGREE),
          new Setting("PtchRate_Max", 9, DEGREE),
          new Setting("GenPwr_Dem", 13, 1),
          new Setting("Gain_OM", OPTIMAL_GAIN, 1),
          new Setting("GenSpd_MinOM", 17, RPM),
          new Setting("GenSpd_MaxOM", 18, RPM),
          new Setting("GenSpd_Dem", 19, RPM),
          new Setting("GenTrq_Dem", 22, 1),
          new Setting("NacYaw_North", 37, -DEGREE));

  /** The settings of a turbine's file, if that is a deck which runs ServoDyn. */
  public static Optional<DeckLibrary> of(Path turbine) {
    TextFile file = TextFile.readAll(turbine).get(0);
    if (!OpenFastDeck.recognises(file)) {
      return Optional.empty();
    }
    DeckFiles files = new DeckFiles(file);
    return files
        .nameOf("CompServo", "ServoFile")
        .map(name -> new DeckLibrary(files.fst().open(name).withIncludes()));
  }

  /**
   * The library's parameter file, which may not exist. One that is not where its path says, which
   * is often a path on another computer, is looked for beside ServoDyn's file.
   */
  public Optional<Path> parameters() {
    return find("DLL_InFile")
        .map(
            given -> {
              String bare = given.text().replaceFirst(".*[/\\\\]", "");
              return Stream.of(given.text(), bare)
                  .filter(servoDyn::finds)
                  .findFirst()
                  .map(name -> servoDyn.locate(given.withText(name)))
                  .orElseGet(() -> missing(given));
            });
  }

  private Path missing(Cell name) {
    try {
      return servoDyn.path().resolveSibling(name.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw name.error(name.shown() + " is not a file name");
    }
  }

  /** The name of the library's procedure. */
  public Optional<String> procedure() {
    return find("DLL_ProcName").map(Cell::text);
  }

  /** The time between calls, s, unless that is left to the default. */
  public Optional<Double> interval() {
    return find("DLL_DT").filter(dt -> !dt.text().equalsIgnoreCase("default")).map(Cell::positive);
  }

  /** The time in which the brake comes on, s, unless the library is not in charge of it. */
  public Optional<Double> brakeTime() {
    return find("HSSBrMode")
        .filter(mode -> mode.number() == LIBRARY)
        .map(mode -> Deck.value(servoDyn, "HSSBrDT").nonNegative());
  }

  /** The constant records of the swap array, by number, in SI and radians. */
  public Map<Integer, Double> records() {
    Map<Integer, Double> records = new HashMap<>();
    for (Setting setting : SETTINGS) {
      find(setting.label).ifPresent(v -> records.put(setting.record, v.number() * setting.unit));
    }
    find("Ptch_Cntrl").ifPresent(mode -> records.put(28, (double) mode.integer(0, 1)));
    find("DLL_NumTrq").ifPresent(count -> addTable(count, records));
    return records;
  }

  /** A table of speed and torque takes the place of the optimal gain. */
  private void addTable(Cell count, Map<Integer, Double> records) {
    int points = count.integer(0, MOST_POINTS);
    Deck rows = new Deck(servoDyn, count.line());
    for (int i = 0; i < points; i++) {
      // The first row follows a heading in rpm, which nextRow takes for a foreign unit.
      Line row = i == 0 ? rows.nextData("GenSpd_TLU") : rows.nextRow(i, count);
      records.put(TABLE_START + 2 * i, row.cell(0, "GenSpd_TLU").number() * RPM);
      records.put(TABLE_START + 2 * i + 1, row.cell(1, "GenTrq_TLU").number());
      records.put(OPTIMAL_GAIN, 0.0);
    }
    records.put(TABLE_POINTS, (double) points);
  }

  /** Where a run under a library differs from what the file asks. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (String label : List.of("PCMode", "VSContrl")) {
      find(label)
          .filter(mode -> mode.number() != LIBRARY)
          .ifPresent(
              mode ->
                  warnings.add(
                      Audit.named(mode)
                          + ": the controller library sets the "
                          + (label.equals("PCMode") ? "pitch" : "torque")
                          + " all the same"));
    }
    find("BPCutoff")
        .filter(cutoff -> cutoff.number() < UNFILTERED)
        .ifPresent(
            cutoff -> warnings.add(Audit.named(cutoff) + ": the library's pitch is not filtered"));
    return warnings;
  }

  private Optional<Cell> find(String label) {
    return Deck.find(servoDyn, label);
  }
}
