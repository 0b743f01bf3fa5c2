package io.github.bladedyn.io.internal.openfast;

import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.Ledger;
import io.github.bladedyn.io.internal.servodyn.ServoDynReader;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Labels;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The main files of a deck, and the modules that it switches on. */
final class DeckFiles {
  private static final int BEAMDYN = 2;
  private static final int SIMPLIFIED = 3;

  private final TextFile fst;
  private final TextFile elastoDyn;
  private final boolean oneFile;

  /** The files of a {@code .fst}. In FAST v7, and for ElastoDyn's main file, the two are one. */
  DeckFiles(TextFile file) {
    fst = file.withIncludes();
    if (Deck.orZero(fst, "CompElast") == SIMPLIFIED) {
      throw Deck.value(fst, "CompElast")
          .error("is 3, for a rigid rotor disk, so the deck has no blade");
    }
    Optional<Cell> name = Deck.find(fst, "EDFile");
    oneFile = name.isEmpty();
    elastoDyn = name.map(cell -> fst.open(cell).withIncludes()).orElse(fst);
  }

  TextFile fst() {
    return fst;
  }

  TextFile elastoDyn() {
    return elastoDyn;
  }

  /** Whether this is FAST v7's file, which holds the control too. */
  boolean isVersion7() {
    return oneFile && Deck.find(fst, "ADFile").isPresent();
  }

  /** Whether this is ElastoDyn's main file alone, which says nothing of the other modules. */
  boolean isElastoDynAlone() {
    return oneFile && !isVersion7();
  }

  boolean runsBeamDyn() {
    return Deck.orZero(fst, "CompElast") == BEAMDYN;
  }

  boolean runsAeroDyn15() {
    return Deck.find(fst, "CompAero").filter(cell -> cell.text().equals("2")).isPresent();
  }

  /** The value that names a module's file, if that module is switched on. */
  Optional<Cell> nameOf(String flag, String label) {
    return Deck.orZero(fst, flag) == 1 ? Deck.find(fst, label) : Optional.empty();
  }

  /** The file with ServoDyn's values, if the deck runs that. */
  Optional<TextFile> servoDyn() {
    return isVersion7()
        ? Optional.of(fst)
        : nameOf("CompServo", "ServoFile").map(name -> fst.open(name).withIncludes());
  }

  boolean hasAeroDyn() {
    return aeroDynName().isPresent();
  }

  /** AeroDyn's main file, unless the deck runs with no aerodynamics and has none. */
  Optional<TextFile> aeroDyn() {
    return aeroDynName().map(fst::open);
  }

  private Optional<Cell> aeroDynName() {
    boolean off =
        Deck.find(fst, "CompAero").filter(cell -> cell.text().matches("(?i)0|\\.?f.*")).isPresent();
    return Deck.find(fst, "AeroFile")
        .or(() -> Deck.find(fst, "ADFile"))
        .filter(name -> !off || fst.finds(name.text()));
  }

  /** The labelled values of both files. */
  List<Cell> values() {
    return oneFile
        ? Labels.allIn(fst)
        : Stream.of(fst, elastoDyn).flatMap(file -> Labels.allIn(file).stream()).toList();
  }

  List<Audit> audits() {
    List<Cell> both = values();
    Audit structure =
        isVersion7()
            ? new Audit(Ledger.named("fast7"), both.stream().map(ServoDynReader::spelt).toList())
            : new Audit(Ledger.named("elastodyn"), Labels.allIn(elastoDyn), both);
    return oneFile
        ? List.of(structure)
        : List.of(new Audit(Ledger.named("openfast"), Labels.allIn(fst), both), structure);
  }
}
