package io.github.bladedyn.io;

import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.io.internal.bmodes.BModesTowerReader;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynTowerFile;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.Towers;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.windio.WindIoReader;
import io.github.bladedyn.io.internal.yaml.TowerYaml;
import io.github.bladedyn.io.internal.yaml.YamlReader;
import io.github.bladedyn.support.TowerStructure;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the format of a tower's file from its content, and hands the file to that reader. */
final class TowerFormats {
  private TowerFormats() {}

  /** What a file is, if it has a tower and no blade. */
  static Optional<String> kindOf(TextFile text) {
    if (YamlReader.recognises(text) || WindIoReader.recognises(text)) {
      return Optional.of("a tower").filter(kind -> TowerYaml.isAlone(text));
    }
    if (ElastoDynTowerFile.recognises(text)) {
      return Optional.of("ElastoDyn's tower file");
    }
    return Optional.of("BModes' deck of a tower")
        .filter(kind -> BModesTowerReader.recognises(text));
  }

  static TowerStructure read(Path file, ReadOptions options) {
    TextFile text = TextFile.readAll(file).get(0);
    if (kindOf(text).isEmpty()) {
      return text.at(0, BladeFormats.read(file, options).support()::requireTowerStructure);
    }
    ReadingLog log = new ReadingLog();
    TowerStructure tower = text.at(0, () -> readAlone(text, options, log));
    return Towers.warned(
        tower,
        Stream.concat(
                log.warnings().stream(),
                log.audits().stream().flatMap(audit -> audit.warnings().stream()))
            .toList());
  }

  private static TowerStructure readAlone(TextFile text, ReadOptions options, ReadingLog log) {
    if (ElastoDynTowerFile.recognises(text)) {
      double length =
          options
              .length()
              .orElseThrow(
                  () ->
                      text.error(
                          0,
                          "length",
                          "ElastoDyn's tower file does not give the tower's length. Open the .fst"
                              + " or ElastoDyn's main file instead, or give the length (--length,"
                              + " or ReadOptions.withLength)"));
      log.warn(
          "ElastoDyn's tower file has no nacelle or rotor; those are in its main file",
          Topic.TOWER);
      return TowerStructure.of(ElastoDynTowerFile.read(text, length, List.of(), log));
    }
    if (options.length().isPresent()) {
      throw text.error(0, "length", "this file gives the tower's length, so no other may be given");
    }
    return YamlReader.recognises(text)
        ? TowerYaml.readAlone(text)
        : BModesTowerReader.read(text, log);
  }
}
