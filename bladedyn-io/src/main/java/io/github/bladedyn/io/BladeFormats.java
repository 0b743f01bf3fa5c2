package io.github.bladedyn.io;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.internal.beamdyn.BeamDynReader;
import io.github.bladedyn.io.internal.bmodes.BModesReader;
import io.github.bladedyn.io.internal.csv.CsvTableReader;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynReader;
import io.github.bladedyn.io.internal.hawc2.Hawc2Reader;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.openfast.OpenFastDeck;
import io.github.bladedyn.io.internal.precomp.PreCompReader;
import io.github.bladedyn.io.internal.table.Towers;
import io.github.bladedyn.io.internal.text.SpanColumn;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.windio.WindIoReader;
import io.github.bladedyn.io.internal.yaml.YamlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the format of a blade's file from its content, and hands the file to that reader. */
final class BladeFormats {
  private BladeFormats() {}

  static BladeDescription read(Path file, ReadOptions options) {
    List<String> warnings = new ArrayList<>();
    TextFile text = CsvTableReader.choose(TextFile.readAll(file), warnings);
    Optional<TextFile> aeroDyn = options.aeroDyn().map(TextFile::read);
    BladeDescription own = text.at(0, () -> readOwn(text, options, aeroDyn));
    warnings.addAll(own.warnings());
    BladeDescription blade = Towers.warned(own).withWarnings(warnings);
    return aeroDyn
        .filter(main -> !OpenFastDeck.recognises(text))
        .map(main -> text.at(0, () -> OpenFastDeck.withAeroDyn(blade, main)))
        .orElse(blade);
  }

  private static BladeDescription readOwn(
      TextFile text, ReadOptions options, Optional<TextFile> aeroDyn) {
    ReadingLog log = new ReadingLog();
    Supplier<TextFile> ownLength = () -> SpanColumn.withOwnLength(text, options.length());
    Optional<String> tower = TowerFormats.kindOf(text);
    if (tower.isPresent()) {
      throw text.error(
          0,
          "",
          "is " + tower.get() + ", and has no blade. Use 'modes --tower', or BladeFiles.readTower");
    }
    if (YamlReader.recognises(text)) {
      return YamlReader.read(ownLength.get(), options.needs());
    }
    if (WindIoReader.recognises(text)) {
      return WindIoReader.read(ownLength.get(), options.needs(), log);
    }
    if (BeamDynReader.isBladeFile(text)) {
      return BeamDynReader.readBladeFile(text, options.length(), log);
    }
    if (BeamDynReader.isMainFile(text)) {
      return BeamDynReader.read(ownLength.get(), log);
    }
    if (ElastoDynReader.isBladeFile(text)) {
      return ElastoDynReader.readBladeFile(text, options.length(), log);
    }
    if (OpenFastDeck.recognises(text)) {
      return new OpenFastDeck(ownLength.get(), options.needs(), log).read(aeroDyn);
    }
    if (BModesReader.recognises(text)) {
      return BModesReader.read(ownLength.get(), log);
    }
    if (PreCompReader.recognises(text)) {
      return PreCompReader.read(ownLength.get(), log);
    }
    if (Hawc2Reader.recognises(text)) {
      return new Hawc2Reader(options.hasRadiiAboutMassCentre())
          .read(ownLength.get(), options.needs(), log);
    }
    if (CsvTableReader.recognises(text)) {
      return CsvTableReader.read(text, options.length(), options.hubRadius());
    }
    throw WrongFormat.notABlade(text);
  }
}
