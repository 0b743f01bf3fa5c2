package io.github.bladedyn.io.internal.elastodyn;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.Teeter;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Reads the driveline and the teeter from ElastoDyn's main file, or the {@code .fst} of FAST v7. A
 * fault in either is a warning, since most results need neither.
 */
public final class ElastoDynHub {
  private static final int SPRINGS_AND_DAMPERS = 1;

  private final TextFile main;
  private final ReadingLog log;

  private ElastoDynHub(TextFile main, ReadingLog log) {
    this.main = main;
    this.log = log;
  }

  /** A description with the driveline and the teeter, where the file has them. */
  public static BladeDescription addTo(BladeDescription rotor, TextFile main, ReadingLog log) {
    ElastoDynHub hub = new ElastoDynHub(main, log);
    Support driven =
        log.part("the drivetrain", false, Topic.MOTION, hub::driveline)
            .map(rotor.support()::withDriveline)
            .orElse(rotor.support());
    return rotor.withSupport(
        log.attempt(
                "the teeter has a fault, so the hub is rigid and the flap moments can vary several"
                    + " times too much",
                false,
                Topic.MOTION,
                hub::teeter)
            .map(driven::withTeeter)
            .orElse(driven));
  }

  private Optional<Driveline> driveline() {
    if (Stream.of("HubIner", "GenIner", "GBRatio", "GBoxEff", "DTTorSpr")
        .allMatch(label -> Deck.find(main, label).isEmpty())) {
      return Optional.empty();
    }
    Driveline rigid =
        Driveline.none()
            .withHubInertia(inertiaAboutShaft())
            .withGeneratorInertia(amount("GenIner"))
            .withGearbox(
                Deck.find(main, "GBRatio").map(ElastoDynHub::ratio).orElse(1.0),
                Deck.find(main, "GBoxEff").map(ElastoDynHub::efficiency).orElse(1.0));
    return log.attempt(
            "the shaft's torsion has a fault, so the shaft is rigid",
            false,
            Topic.MOTION,
            () ->
                isOn("DrTrDOF")
                    ? Optional.of(
                        rigid.withShaft(
                            Deck.value(main, "DTTorSpr").positive(), amount("DTTorDmp")))
                    : Optional.empty())
        .or(() -> Optional.of(rigid));
  }

  /** FAST v7 and v8 allow a negative ratio, for a generator that turns the other way. */
  private static double ratio(Cell ratio) {
    if (ratio.number() == 0) {
      throw ratio.error("must not be 0");
    }
    return Math.abs(ratio.number());
  }

  private static double efficiency(Cell percent) {
    if (percent.number() <= 1 || percent.number() > 100) {
      throw percent.error("must be a percentage above 1 and up to 100, but is " + percent.text());
    }
    return percent.number() / 100;
  }

  /**
   * Before OpenFAST 4.2 brought HubIner_Teeter, the HubIner of two blades was about the teeter pin.
   * The hub was then a rod along the blades, with one inertia about every line square to them.
   */
  private double inertiaAboutShaft() {
    if (!hasTwoBlades() || Deck.find(main, "HubIner_Teeter").isPresent()) {
      return amount("HubIner");
    }
    return inertiaAboutCentre() / Math.pow(Math.cos(delta3()), 2);
  }

  /** The inertia about the teeter pin, moved to the hub's centre of mass. */
  private double inertiaAboutCentre() {
    Optional<Cell> aboutPin =
        Deck.find(main, "HubIner_Teeter").or(() -> Deck.find(main, "HubIner"));
    double arm = Deck.orZero(main, "UndSling") - Deck.orZero(main, "HubCM");
    double least = amount("HubMass") * arm * arm;
    double given = aboutPin.map(Cell::nonNegative).orElse(least);
    if (given < least) {
      log.warn(
          aboutPin.orElseThrow(),
          "HubMass alone has more inertia about the teeter pin, so its "
              + Decimals.brief(least)
              + " kg·m² is used",
          Topic.MOTION);
    }
    return Math.max(0, given - least);
  }

  private Optional<Teeter> teeter() {
    if (!hasTwoBlades() || !isOn("TeetDOF")) {
      return Optional.empty();
    }
    Teeter tilted = Teeter.free().withDelta3(delta3());
    Teeter slung = with(tilted, "UndSling", Teeter::withUndersling);
    Teeter weighted = slung.withHub(amount("HubMass"), 0, inertiaAboutCentre());
    Teeter hinge =
        with(
            weighted,
            "HubCM",
            (hub, offset) -> hub.withHub(hub.hubMass(), offset, hub.hubInertia()));
    int model = Deck.find(main, "TeetMod").map(cell -> cell.integer(0, 2)).orElse(0);
    return Optional.of(model == SPRINGS_AND_DAMPERS ? restrained(hinge) : hinge);
  }

  private Teeter with(Teeter hinge, String label, BiFunction<Teeter, Double, Teeter> change) {
    return Deck.find(main, label)
        .map(cell -> cell.blame(() -> change.apply(hinge, cell.number())))
        .orElse(hinge);
  }

  /** Past the hard stop, the soft stop's spring still acts. */
  private Teeter restrained(Teeter free) {
    Teeter hinge = free.withFriction(amount("TeetCDmp"));
    if (amount("TeetDmp") > 0) {
      hinge = hinge.withDamper(amount("TeetDmp"), amount("TeetDmpP") * Units.DEGREE);
    }
    return withStop(withStop(hinge, "TeetSStP", "TeetSSSp"), "TeetHStP", "TeetHSSp");
  }

  private Teeter withStop(Teeter hinge, String angle, String stiffness) {
    return amount(stiffness) == 0
        ? hinge
        : hinge.plus(
            new Teeter.Stop(
                Deck.value(main, angle).nonNegative() * Units.DEGREE, amount(stiffness)));
  }

  private double delta3() {
    return Deck.find(main, "Delta3")
        .map(cell -> cell.blame(() -> Teeter.free().withDelta3(cell.degrees()).delta3()))
        .orElse(0.0);
  }

  private boolean hasTwoBlades() {
    return Deck.orZero(main, "NumBl") == 2;
  }

  private boolean isOn(String flag) {
    return Deck.find(main, flag).filter(Cell::truth).isPresent();
  }

  private double amount(String label) {
    return Deck.find(main, label).map(Cell::nonNegative).orElse(0.0);
  }
}
