package io.github.bladedyn.io;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.io.internal.aerodyn.AeroDynReader;
import io.github.bladedyn.io.internal.airfoil.OutlineFile;
import io.github.bladedyn.io.internal.airfoil.PolarFiles;
import io.github.bladedyn.io.internal.csv.TableHeader;
import io.github.bladedyn.io.internal.series.Hawc2Results;
import io.github.bladedyn.io.internal.series.SeriesLayout;
import io.github.bladedyn.io.internal.series.TimeColumn;
import io.github.bladedyn.io.internal.text.CsvFile;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Heading;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.Optional;

/** Says what a file is, when it is not of the kind that was asked for. */
final class WrongFormat {
  /** A table that starts further down is more likely a part of some deck. */
  private static final int LAST_HEADER_LINE = 10;

  private WrongFormat() {}

  /** The refusal of a file that holds no blade. */
  static InvalidFileException notABlade(TextFile text) {
    if (AeroDynReader.recognises(text)) {
      return text.error(
          1,
          "",
          "is a file of AeroDyn, which knows neither the structure nor the hub. Open the .fst, or"
              + " open the blade and name AeroDyn's main file with it (--aerodyn, or"
              + " ReadOptions.withAeroDyn)");
    }
    Optional<String> kind = kind(text);
    Optional<CsvFile.Row> header =
        SeriesLayout.headings(text)
            .filter(row -> row.line() <= LAST_HEADER_LINE && row.fields().size() > 1);
    if (kind.isEmpty() && header.isPresent()) {
      return text.error(
          header.get().line(),
          "",
          "is not a blade file of a known kind. As a blade table, it "
              + TableHeader.faultOf(header.get().fields()));
    }
    return text.isNot(
        "a blade file of a known kind" + kind.map(what -> ", but " + what).orElse(""),
        "bladedyn YAML (it starts with 'bladedyn: 1'), a CSV or .xlsx table with the"
            + " columns span_m, mass_kg_m, ei_flap_nm2 and ei_edge_nm2, a windIO turbine, a HAWC2"
            + " htc or st file, or the main file of a PreComp, BModes, ElastoDyn, BeamDyn or"
            + " OpenFAST deck");
  }

  /** The refusal of a file that holds no controller. */
  static InvalidFileException notAController(TextFile text) {
    if (Deck.find(text, "VSContrl").isPresent()) {
      return text.error(
          1, "", "is ServoDyn's file, which does not know the gear ratio. Give the .fst");
    }
    return text.isNot(
        "a controller of a known kind",
        "bladedyn YAML (it starts with 'bladedyn_controller: 1'), ROSCO's DISCON.IN, a .fst, a"
            + " windIO turbine or a HAWC2 htc file");
  }

  private static Optional<String> kind(TextFile text) {
    if (Deck.find(text, "n_secs").isPresent()) {
      return Optional.of("BModes' table of sections, which its .bmi file names");
    }
    if (Hawc2Results.listsChannels(text)) {
      return Optional.of("the list of the channels of a HAWC2 result");
    }
    if (CsvFile.find(
            text,
            headings -> TimeColumn.find(headings.stream().map(Heading::of).toList()).isPresent())
        .isPresent()) {
      return Optional.of("a time series, for 'fatigue' or 'reduce'");
    }
    if (text.lineCount() > Limits.ROWS) {
      return Optional.empty();
    }
    return reads(() -> PolarFiles.readAll(text))
        ? Optional.of("an airfoil's polar")
        : reads(() -> OutlineFile.read(text))
            ? Optional.of("an airfoil's outline")
            : Optional.empty();
  }

  private static boolean reads(Runnable reader) {
    try {
      reader.run();
      return true;
    } catch (InvalidInputException another) {
      return false;
    }
  }
}
