package io.github.bladedyn.io.internal.servodyn;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.internal.servodyn.ServoSettings.LIBRARY;
import static io.github.bladedyn.io.internal.servodyn.ServoSettings.NEVER;
import static io.github.bladedyn.io.internal.servodyn.ServoSettings.NONE;
import static io.github.bladedyn.io.internal.servodyn.UnknownSchedule.needed;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.Ledger;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Labels;
import io.github.bladedyn.io.internal.text.Numbers;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the steady control of a deck: from ServoDyn's own laws of torque, or from the DISCON.IN
 * that it hands to ROSCO. ServoDyn's own laws are the deck's controller too. In FAST v7, both
 * ServoDyn's and ElastoDyn's values are in the main file.
 */
public final class ServoDynReader {
  private static final String EVENT =
      "(?i)TPCOn|TPitManS.*|TimGenO[nf]|SpdGenOn|THSSBrDp|TYawManS|TiDynBrk|TTpBrDp.*|TBDepISp.*";

  /** At this pitch or more, a rotor idles. */
  private static final double FEATHERED = 60 * DEGREE;

  private final ServoSettings settings;
  private final TextFile servoDyn;
  private final ReadingLog log = new ReadingLog();

  private ServoDynReader(TextFile servoDyn, TextFile elastoDyn) {
    settings = new ServoSettings(servoDyn, elastoDyn);
    this.servoDyn = servoDyn;
  }

  /**
   * A rotor with its control, or with the reason why that is not known, or with neither if it is
   * parked. It must have ElastoDyn's speed and pitch already, and its planform if it has one.
   */
  public static BladeDescription addTo(
      BladeDescription rotor, TextFile servoDyn, TextFile elastoDyn) {
    ServoDynReader reader = new ServoDynReader(servoDyn, elastoDyn);
    BladeDescription read = reader.read(rotor);
    reader.log.audits().addAll(audits(servoDyn, elastoDyn));
    return reader.log.addTo(read);
  }

  /** The audits of ServoDyn's file, and of ROSCO's if it is used. FAST v7 has none of its own. */
  public static List<Audit> audits(TextFile servoDyn, TextFile elastoDyn) {
    if (servoDyn.path().equals(elastoDyn.path())) {
      return List.of();
    }
    List<Cell> settings = Labels.allIn(servoDyn).stream().map(ServoDynReader::spelt).toList();
    List<Audit> audits =
        new ArrayList<>(
            List.of(new Audit(Ledger.named("servodyn"), settings, Labels.allIn(elastoDyn))));
    new ServoDynReader(servoDyn, elastoDyn)
        .usedDiscon()
        .ifPresent(discon -> audits.add(new Audit(Ledger.named("rosco"), discon.cells())));
    return audits;
  }

  /** The ledger has one word for all the numbers that switch an event off. */
  public static Cell spelt(Cell value) {
    return value.field().matches(EVENT) && Numbers.isNumber(value.text()) && value.number() >= NEVER
        ? value.withText("never")
        : value;
  }

  private Optional<DisconFile> usedDiscon() {
    try {
      return !settings.isHeld() && settings.generates() && settings.mode("VSContrl") == LIBRARY
          ? Optional.of(DisconFile.of(servoDyn))
          : Optional.empty();
    } catch (UnknownSchedule notRosco) {
      return Optional.empty();
    }
  }

  private BladeDescription read(BladeDescription given) {
    BladeDescription rotor = withYawDamper(withNeutralPitch(given));
    BladeDescription steady = withControl(rotor);
    return log.part(
            "the controller", false, Topic.MOTION, () -> Optional.of(withController(steady)))
        .orElse(steady);
  }

  private boolean idles(BladeDescription rotor) {
    return !settings.isHeld()
        && !settings.standsStill(rotor)
        && Math.abs(rotor.pitch()) >= FEATHERED
        && !(settings.generates() && settings.pitches());
  }

  private BladeDescription withControl(BladeDescription rotor) {
    if (settings.standsStill(rotor) || idles(rotor)) {
      return rotor;
    }

    String losses = "";
    try {
      Gearing gearing = gearing(rotor);
      if (settings.isHeld()) {
        return held(rotor, gearing);
      }
      double efficiency = gearing.drivetrain().efficiency();
      if (efficiency < 1) {
        losses = ", and a power curve leaves out its efficiency of " + Decimals.brief(efficiency);
      }
      return running(rotor, gearing);
    } catch (UnknownSchedule unknown) {
      return rotor.withUnreadControl(unknown.getMessage() + losses);
    }
  }

  private Gearing gearing(BladeDescription rotor) {
    return Gearing.of(servoDyn, settings.elastoDyn(), rotor);
  }

  private BladeDescription withController(BladeDescription rotor) {
    Optional<BaselineController> own = ownController(rotor);
    if (idles(rotor)) {
      log.warn(
          "the feathered rotor is free to idle, but without a controller it is held at its starting"
              + " RotSpeed",
          own.isPresent() ? Topic.CONTROL : Topic.MOTION);
    }
    List<Cell> events = new ServoEvents(settings).triggers();
    if (!events.isEmpty()) {
      log.warn(
          Audit.named(events)
              + ": followed only in a simulation whose controller is read from this deck",
          own.isPresent() ? Topic.DETAIL : Topic.MOTION);
    }
    return own.map(rotor::withController).orElse(rotor);
  }

  /** Empty if the speed is not free, or if the deck does not state the whole of its controller. */
  private Optional<BaselineController> ownController(BladeDescription rotor) {
    try {
      return settings.isHeld() || settings.standsStill(rotor)
          ? Optional.empty()
          : Optional.of(ServoDynController.own(settings, gearing(rotor), rotor));
    } catch (UnknownSchedule leftToOutsideCode) {
      return Optional.empty();
    }
  }

  /** From OpenFAST 5, blades that no controller pitches go to their neutral pitch. */
  private BladeDescription withNeutralPitch(BladeDescription rotor) {
    return settings.pitches()
        ? rotor
        : Deck.find(servoDyn, "PitNeut(1)").map(Cell::degrees).map(rotor::atPitch).orElse(rotor);
  }

  /** A nacelle with no spring is in free yaw, which has a damper. */
  private BladeDescription withYawDamper(BladeDescription rotor) {
    return Deck.find(servoDyn, "YawDamp")
        .filter(damper -> Deck.orZero(servoDyn, "YawSpr") == 0)
        .map(damper -> rotor.withSupport(rotor.support().withYawDamping(damper.nonNegative())))
        .orElse(rotor);
  }

  private BladeDescription held(BladeDescription rotor, Gearing gearing) {
    Control control = Control.fixedSpeed(rotor.rotorSpeed()).withPitch(rotor.pitch());
    return rotor.withControl(
        control.withDrivetrain(
            settings.isThevenin() ? circuitLosses(gearing) : gearing.drivetrain()));
  }

  private BladeDescription running(BladeDescription rotor, Gearing gearing) {
    needed(servoDyn, "VSContrl");
    if (!settings.generates()) {
      throw new UnknownSchedule(
          settings.generatorOff().orElseThrow(),
          "keeps the generator off, so that the rotor freewheels");
    }
    if (settings.usesLibrary()) {
      return rosco(rotor, gearing);
    }

    Control control = Generators.of(settings, gearing).control().withPitch(rotor.pitch());
    return rotor.withControl(
        settings.isThevenin() ? control.withDrivetrain(circuitLosses(gearing)) : control);
  }

  private Drivetrain circuitLosses(Gearing gearing) {
    TheveninGenerator generator = new TheveninGenerator(servoDyn, gearing);
    Drivetrain losses = needed(servoDyn, "GenModel").blame(generator::drivetrain);
    log.warn(generator.approximation(), Topic.CONTROL);
    return losses;
  }

  private BladeDescription rosco(BladeDescription rotor, Gearing gearing) {
    RoscoControl rosco = new RoscoControl(DisconFile.of(servoDyn), gearing);
    BladeDescription controlled =
        settings.pitches()
            ? rosco.addTo(rotor, log)
            : rotor.withControl(
                rosco
                    .torqueAlone(
                        needed(servoDyn, settings.mode("PCMode") == NONE ? "PCMode" : "TPCOn"))
                    .withPitch(rotor.pitch()));
    log.warningsOn(Topic.CONTROL).addAll(DisconFile.misplacement(servoDyn));
    return controlled;
  }

  /** Whether a pitch controller is ever switched on. */
  public static boolean pitches(TextFile servoDyn) {
    return new ServoSettings(servoDyn, servoDyn).pitches();
  }
}
