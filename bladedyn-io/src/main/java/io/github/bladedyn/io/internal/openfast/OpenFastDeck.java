package io.github.bladedyn.io.internal.openfast;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.aerodyn.AeroDynReader;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynHub;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynMount;
import io.github.bladedyn.io.internal.elastodyn.ElastoDynTower;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.NeededParts;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.servodyn.ServoDynController;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads a {@code .fst} of OpenFAST or FAST, or ElastoDyn's main file, with the files that it names.
 * A fault in a module that the caller does not need is a warning, and that module is left out.
 */
public final class OpenFastDeck {
  private final DeckFiles files;
  private final NeededParts needs;

  private final ReadingLog log;

  /** Opens a deck. */
  public OpenFastDeck(TextFile file, NeededParts needs, ReadingLog log) {
    files = new DeckFiles(file);
    this.needs = needs;
    this.log = log;
  }

  /** Whether a file is a {@code .fst} or ElastoDyn's main file. */
  public static boolean recognises(TextFile file) {
    return Stream.of("EDFile", "BldFile(1)").anyMatch(label -> Deck.find(file, label).isPresent());
  }

  /** The controller that a deck has, for a turbine that need not be the deck's. */
  public static BaselineController controller(TextFile file, BladeDescription turbine) {
    DeckFiles files = new DeckFiles(file);
    TextFile servoDyn =
        files
            .servoDyn()
            .orElseThrow(
                () ->
                    Deck.find(files.fst(), "CompServo")
                        .map(flag -> flag.error("runs no ServoFile, so the deck has no controller"))
                        .orElseGet(
                            () ->
                                file.error(
                                    0, "CompServo", "is missing. Give a .fst that runs ServoDyn")));
    return ServoDynController.read(servoDyn, files.elastoDyn(), turbine);
  }

  /** A blade from any other file, with the planform, airfoils and air of AeroDyn's main file. */
  public static BladeDescription withAeroDyn(BladeDescription blade, TextFile main) {
    AeroDynReader aeroDyn =
        new AeroDynReader(main, blade.table(), blade.fittings().hubRadius(), List.of());
    ReadingLog log = new ReadingLog();
    log.audits().addAll(aeroDyn.audits());
    return log.addTo(aeroDyn.addOthersTo(aeroDyn.addTowerTo(aeroDyn.addTo(blade)), log));
  }

  /** Reads the turbine, perhaps with another main file of AeroDyn than its own. */
  public BladeDescription read(Optional<TextFile> otherAeroDyn) {
    log.audits().addAll(files.audits());
    Fittings hub = ElastoDynMount.fittings(files.elastoDyn());
    DeckBlades blades = new DeckBlades(files, hub, log);
    Optional<Blade> blade =
        part(
            needs.structure() || (otherAeroDyn.isEmpty() && !files.hasAeroDyn()),
            "blade's structure has",
            Topic.STRUCTURE,
            () -> Optional.of(blades.first()));
    Optional<AeroDynReader> aeroDyn =
        part(
            needs.aerodynamics(),
            "aerodynamics have",
            Topic.AIR_LOADS,
            () ->
                otherAeroDyn
                    .or(files::aeroDyn)
                    .map(main -> new AeroDynReader(main, blade, hub.hubRadius(), files.values())));
    aeroDyn.ifPresent(reader -> log.audits().addAll(reader.audits()));
    BladeDescription rotor =
        ElastoDynMount.turning(
            blade
                .map(BladeDescription::of)
                .orElseGet(
                    () -> BladeDescription.ofPlanform(aeroDyn.orElseThrow().planform(), hub)),
            files.elastoDyn());
    BladeDescription placed =
        part(
                needs.aerodynamics(),
                "nacelle, air or wind has",
                Topic.AIR_LOADS,
                () -> Optional.of(placed(rotor, aeroDyn)))
            .orElse(rotor);

    BladeDescription hubbed =
        blades.addOthersTo(ElastoDynHub.addTo(placed, files.elastoDyn(), log));
    BladeDescription whole =
        ElastoDynTower.addTo(
            aeroDyn.map(reader -> reader.addOthersTo(hubbed, log)).orElse(hubbed),
            files.elastoDyn(),
            log);
    return withAeroDynRules(DeckControl.addTo(log.addTo(whole), files), aeroDyn);
  }

  private <T> Optional<T> part(
      boolean needed, String subject, Topic topic, Supplier<Optional<T>> reading) {
    return log.attempt(
        "the " + subject + " a fault, which leaves that part unread", needed, topic, reading);
  }

  /** The rotor on its shaft and tower, in the deck's air and wind. */
  private BladeDescription placed(BladeDescription rotor, Optional<AeroDynReader> aeroDyn) {
    TextFile fst = files.fst();
    ElastoDynMount mount = new ElastoDynMount(files.elastoDyn());
    BladeDescription placed =
        mount
            .addTo(rotor)
            .withGravity(
                Deck.find(fst, "Gravity")
                    .or(() -> Deck.find(files.elastoDyn(), "Gravity"))
                    .map(Cell::nonNegative)
                    .orElse(Units.STANDARD_GRAVITY))
            .withAtmosphere(
                AeroDynReader.air(
                    fst, Deck.orZero(fst, "MHK") != 0 ? "WtrDens" : "AirDens", rotor.atmosphere()));
    placed = InflowWindReader.addTo(placed, files, log);
    if (aeroDyn.isEmpty()) {
      return placed;
    }
    BladeDescription aired = aeroDyn.get().addTo(placed);
    aired =
        overruled(
            aired,
            Topic.AIR_LOADS,
            "AirDens",
            placed.atmosphere().density(),
            aired.atmosphere().density());
    aired =
        overruled(
            aired,
            Topic.DETAIL,
            "KinVisc",
            placed.atmosphere().kinematicViscosity(),
            aired.atmosphere().kinematicViscosity());
    return mount.isUpright()
        ? aeroDyn.get().addTowerTo(aired)
        : aired.plusWarnings(
            Topic.MOTION,
            List.of(
                "the platform's pitch and roll tilt the shaft, but a leaning tower is not modelled,"
                    + " so the tips' clearance is not found and no wind flows around it"));
  }

  /** A description with a warning if AeroDyn's file replaces a value of the {@code .fst}. */
  private BladeDescription overruled(
      BladeDescription turbine, Topic topic, String label, double given, double used) {
    return turbine.plusWarnings(
        topic,
        Deck.find(files.fst(), label)
            .filter(
                cell -> given != used && Numbers.isNumber(cell.text()) && cell.number() == given)
            .map(
                cell ->
                    Audit.named(cell)
                        + ": as in OpenFAST, the "
                        + Decimals.brief(used)
                        + " of AeroDyn's file is used instead")
            .stream()
            .toList());
  }

  private BladeDescription withAeroDynRules(
      BladeDescription turbine, Optional<AeroDynReader> aeroDyn) {
    if (!files.runsAeroDyn15() || turbine.wake().omitted().contains(WakeTheory.Part.INDUCTION)) {
      return turbine;
    }
    WakeTheory theory = turbine.wake().with(WakeTheory.Rule.AERODYN_ENDS);
    return turbine
        .withWake(
            aeroDyn.filter(AeroDynReader::hasOlderAxes).isPresent()
                ? theory.with(WakeTheory.Rule.AERODYN_AXES)
                : theory)
        .plusWarnings(
            Topic.MOTION,
            turbine.isParked()
                ? List.of()
                : List.of(
                    "the root and tip nodes keep AeroDyn's load, to give OpenFAST's numbers; on a"
                        + " pitched blade those can be far from converged. Fine nodes converge, and"
                        + " zero end loads agree with power and twist (--nodes, --ends,"
                        + " --inflow)"));
  }
}
