package io.github.bladedyn.io.internal.openfast;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.Angles;
import io.github.bladedyn.io.internal.beamdyn.BeamDynReader;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynBladeFile;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.servodyn.ServoDynReader;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads the structure, cone and pitch of each blade of a deck. Blade 1 is the common blade, and any
 * other that differs from it is a variant. A fault in one of those is a warning.
 */
final class DeckBlades {
  private final DeckFiles files;
  private final TextFile main;
  private final Fittings hub;
  private final ReadingLog log;

  DeckBlades(DeckFiles files, Fittings hub, ReadingLog log) {
    this.files = files;
    this.main = files.elastoDyn();
    this.hub = hub;
    this.log = log;
  }

  /** Blade 1, which is BeamDyn's if the deck runs that. */
  Blade first() {
    Cell tipRadius = Deck.value(main, "TipRad");
    if (tipRadius.number() <= hub.hubRadius()) {
      throw tipRadius.error("must be greater than HubRad");
    }
    Blade blade = read(Deck.value(namingFile(), fileLabel(1)));
    return files.runsBeamDyn()
        ? blade
        : blade.withTipMass(Deck.value(main, "TipMass(1)").nonNegative());
  }

  private TextFile namingFile() {
    return files.runsBeamDyn() ? files.fst() : main;
  }

  private String fileLabel(int number) {
    return label(files.runsBeamDyn() ? "BDBldFile" : "BldFile", number);
  }

  private static String label(String name, int number) {
    return name + "(" + number + ")";
  }

  private Blade read(Cell name) {
    Blade blade;
    if (files.runsBeamDyn()) {
      blade = BeamDynReader.readMainFile(files.fst().open(name), log);
    } else {
      TextFile file = main.open(name).withIncludes();
      double length = Deck.value(main, "TipRad").number() - hub.hubRadius();
      blade = new ElastoDynBladeFile(file).read(length, log);
      log.audits().add(Audit.ofDeck("elastodyn", file, List.of()));
    }
    return blade.withHubRadius(hub.hubRadius()).withCone(hub.cone());
  }

  /** A description of blade 1 and its planform, with the ways in which the others differ. */
  BladeDescription addOthersTo(BladeDescription rotor) {
    BladeDescription all = rotor;
    for (int number = 2; number <= rotor.bladeCount().orElse(1); number++) {
      all = all.withVariant(number, variant(rotor, number));
    }
    return all;
  }

  private BladeVariant variant(BladeDescription rotor, int number) {
    BladeVariant own = BladeVariant.none();
    own = with(own, number, "pitch", Topic.AIR_LOADS, blade -> pitched(blade, number));
    own = with(own, number, "cone", Topic.AIR_LOADS, blade -> coned(blade, number));
    if (rotor.table().isEmpty()) {
      return own;
    }
    own = with(own, number, "structure", Topic.STRUCTURE, blade -> built(blade, number, rotor));
    return with(own, number, "tip mass", Topic.STRUCTURE, blade -> weighted(blade, number));
  }

  private BladeVariant with(
      BladeVariant blade,
      int number,
      String part,
      Topic topic,
      Function<BladeVariant, Optional<BladeVariant>> reading) {
    return log.attempt(
            "the " + part + " of blade " + number + " has a fault, so that of blade 1 is used",
            false,
            topic,
            () -> reading.apply(blade))
        .orElse(blade);
  }

  /** From OpenFAST 5, blades that no controller pitches go to ServoDyn's neutral pitch. */
  private Optional<BladeVariant> pitched(BladeVariant blade, int number) {
    Optional<Cell> start = differing(main, "BlPitch", number);
    Optional<TextFile> servoDyn = servoDyn();
    Optional<TextFile> neutral = servoDyn.filter(file -> Deck.find(file, "PitNeut(1)").isPresent());
    Optional<Cell> held = neutral.isEmpty() ? start : differing(neutral.get(), "PitNeut", number);
    if (start.isEmpty() && held.isEmpty()) {
      return Optional.empty();
    }
    if (servoDyn.filter(ServoDynReader::pitches).isPresent()) {
      start.ifPresent(cell -> warnOfStart(cell, "the pitch controller"));
      return Optional.empty();
    }
    if (neutral.isPresent()) {
      start.ifPresent(cell -> warnOfStart(cell, "ServoDyn's PitNeut"));
    }
    return held.map(cell -> offset(blade, cell, neutral.isPresent() ? "PitNeut(1)" : "BlPitch(1)"));
  }

  /** A fault in the name of this file is told with the control. */
  private Optional<TextFile> servoDyn() {
    try {
      return files.servoDyn();
    } catch (InvalidFileException fault) {
      return Optional.empty();
    }
  }

  private void warnOfStart(Cell pitch, String successor) {
    log.warn(
        pitch,
        "this differs from BlPitch(1), but is only a starting value that "
            + successor
            + " replaces, so it gives the blade no offset",
        Topic.AIR_LOADS);
  }

  private static BladeVariant offset(BladeVariant blade, Cell pitch, String first) {
    return blade.withPitchOffset(
        Angles.wrapped(pitch.degrees() - Deck.value(pitch.file(), first).degrees()));
  }

  private Optional<BladeVariant> coned(BladeVariant blade, int number) {
    return differing(main, "PreCone", number)
        .map(cell -> cell.blame(() -> blade.withCone(cell.degrees())));
  }

  private Optional<BladeVariant> weighted(BladeVariant blade, int number) {
    return files.runsBeamDyn()
        ? Optional.empty()
        : differing(main, "TipMass", number).map(cell -> blade.withTipMass(cell.nonNegative()));
  }

  /** A blade's number in a file, unless it is missing or is that of blade 1. */
  private static Optional<Cell> differing(TextFile file, String name, int number) {
    return Deck.find(file, label(name, number))
        .filter(cell -> cell.number() != Deck.value(file, label(name, 1)).number());
  }

  private Optional<BladeVariant> built(BladeVariant blade, int number, BladeDescription rotor) {
    String firstName = Deck.value(namingFile(), fileLabel(1)).text();
    return Deck.find(namingFile(), fileLabel(number))
        .filter(name -> !name.text().equals(firstName))
        .flatMap(name -> structure(name, rotor))
        .map(blade::withStructure);
  }

  /** The structure in a file, with the tip mass of blade 1, unless only its title differs. */
  private Optional<Blade> structure(Cell name, BladeDescription rotor) {
    Blade first = rotor.table().orElseThrow();
    Blade bare = read(name);
    List<AeroStation> planform = rotor.aeroStations();
    Blade own =
        name.blame(
            () -> {
              if (!planform.isEmpty() && bare.length() < first.length()) {
                Spans.requirePlanformEnd(planform.get(planform.size() - 1).span(), bare.length());
              }
              return bare.withFittings(
                  bare.fittings().withPointMasses(first.fittings().pointMasses()));
            });
    return Optional.of(own).filter(other -> !other.withName(first.name()).equals(first));
  }
}
