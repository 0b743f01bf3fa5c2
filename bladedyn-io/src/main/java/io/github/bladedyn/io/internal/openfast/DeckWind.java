package io.github.bladedyn.io.internal.openfast;

import io.github.bladedyn.io.internal.binary.BinaryFile;
import io.github.bladedyn.io.internal.ledger.NeededParts;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.wind.BladedReader;
import io.github.bladedyn.io.internal.wind.TurbSimReader;
import io.github.bladedyn.io.internal.wind.UniformWindReader;
import io.github.bladedyn.rotor.Rotor;
import io.github.bladedyn.wind.Wind;
import io.github.bladedyn.wind.WindHistory;
import java.nio.file.Path;
import java.util.Optional;

/** The wind that a deck names: InflowWind's, or that of AeroDyn 13 in FAST v7. */
public record DeckWind(TextFile deck, TextFile file, boolean version7) {
  private static final int UNIFORM = 2;
  private static final int TURBSIM = 3;
  private static final int BLADED = 4;

  /** The wind of a turbine's file, if that is a deck with one. */
  public static Optional<DeckWind> of(TextFile turbine) {
    if (!OpenFastDeck.recognises(turbine)) {
      return Optional.empty();
    }
    DeckFiles files = new DeckFiles(turbine);
    Optional<TextFile> inputs =
        files.isVersion7()
            ? files.aeroDyn()
            : files
                .nameOf("CompInflow", "InflowFile")
                .filter(name -> turbine.finds(name.text()))
                .map(turbine::open);
    return inputs.map(file -> new DeckWind(turbine, file.withIncludes(), files.isVersion7()));
  }

  /** Reads the wind. As in OpenFAST, a history holds its last value. */
  public Wind read() {
    if (version7) {
      return ofVersion7();
    }
    Cell type = Deck.value(file, "WindType");
    return switch (type.integer(0, 100)) {
      case InflowWindReader.STEADY -> steady();
      case UNIFORM -> uniform(file.open(value("FileName_Uni"))).holdingLast();
      case TURBSIM -> BinaryFile.read(file.locate(value("FileName_BTS")), TurbSimReader::read);
      case BLADED -> BladedReader.read(file.locate(withEnding(Deck.value(file, "FilenameRoot"))));
      default ->
          throw type.error(
              "is "
                  + type.text()
                  + ", but only steady, uniform, TurbSim and Bladed-style winds (1 to 4) are read;"
                  + " give another wind (--wind or --wind-file)");
    };
  }

  /** FAST v7 takes a field by its root name, and a history by its whole name. */
  private Wind ofVersion7() {
    Cell name = Deck.value(file, "WindFile");
    Path path = file.locate(file.finds(name.text()) ? name : withEnding(name));
    if (TurbSimReader.recognises(BinaryFile.signature(path))) {
      return BinaryFile.read(path, TurbSimReader::read);
    }
    return BladedReader.recognises(path)
        ? BladedReader.read(path)
        : uniform(TextFile.read(path)).holdingLast();
  }

  private static Cell withEnding(Cell root) {
    return root.withText(root.text() + ".wnd");
  }

  /** Whether the deck states the height and length that a uniform wind file refers to. */
  public boolean hasReference() {
    return version7 || Deck.value(file, "WindType").number() == UNIFORM;
  }

  /** Reads a uniform wind file whose speeds and shears refer to the deck's height and length. */
  public WindHistory uniform(TextFile history) {
    Rotor rotor = rotor();
    double diameter = 2 * rotor.sweptRadius();
    double height = (version7 ? Deck.value(file, "HH") : value("RefHt_Uni")).positive();
    double length = version7 ? diameter : Deck.value(file, "RefLength").positive();
    return history.at(
        0,
        () ->
            UniformWindReader.read(
                history,
                new UniformWindReader.Reference(
                    height, length, rotor.hubHeight().orElse(height), diameter)));
  }

  private Wind steady() {
    double height = Deck.value(file, "RefHt").positive();
    double speed =
        Deck.value(file, "HWindSpeed").nonNegative()
            * Math.pow(
                rotor().hubHeight().orElse(height) / height, Deck.value(file, "PLexp").number());
    return WindHistory.of(new double[] {0}, new double[] {speed}).withName(file.path().toString());
  }

  private Rotor rotor() {
    OpenFastDeck turbine =
        new OpenFastDeck(deck, new NeededParts(false, false, true), new ReadingLog());
    return deck.at(0, () -> Rotor.of(turbine.read(Optional.empty())));
  }

  private Cell value(String label) {
    return InflowWindReader.values(file).stream()
        .filter(cell -> cell.field().equalsIgnoreCase(label))
        .findFirst()
        .orElseGet(() -> Deck.value(file, label));
  }
}
