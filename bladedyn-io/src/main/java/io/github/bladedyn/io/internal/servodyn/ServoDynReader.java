package io.github.bladedyn.io.internal.servodyn;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.internal.servodyn.UnknownSchedule.needed;

import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Spans;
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
 * that it hands to ROSCO. In FAST v7, both ServoDyn's and ElastoDyn's values are in the main file.
 */
public final class ServoDynReader {
  /** Decks switch an event off by giving it a time or speed at least this great. */
  private static final double NEVER = 9999;

  private static final String EVENT = "(?i)TPCOn|TPitManS.*|TimGenO[nf]|SpdGenOn|THSSBrDp|TYawManS";

  /** At this pitch or more, a rotor idles. */
  private static final double FEATHERED = 60 * DEGREE;

  private static final int NONE = 0;
  private static final int SIMPLE = 1;
  private static final int THEVENIN = 2;
  private static final int LIBRARY = 5;

  private final TextFile servoDyn;
  private final TextFile elastoDyn;
  private final ReadingLog log = new ReadingLog();

  private ServoDynReader(TextFile servoDyn, TextFile elastoDyn) {
    this.servoDyn = servoDyn;
    this.elastoDyn = elastoDyn;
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
  private static Cell spelt(Cell value) {
    return value.field().matches(EVENT) && Numbers.isNumber(value.text()) && value.number() >= NEVER
        ? value.withText("never")
        : value;
  }

  private Optional<DisconFile> usedDiscon() {
    try {
      return !isHeld() && generates() && mode("VSContrl") == LIBRARY
          ? Optional.of(DisconFile.of(servoDyn))
          : Optional.empty();
    } catch (UnknownSchedule notRosco) {
      return Optional.empty();
    }
  }

  private BladeDescription read(BladeDescription given) {
    BladeDescription rotor = withYawDamper(withNeutralPitch(given));
    if (rotor.rotorSpeed() == 0 && (isHeld() || isBraked())) {
      return rotor;
    }
    if (!isHeld() && Math.abs(rotor.pitch()) >= FEATHERED && !(generates() && pitches())) {
      log.warn(
          "the feathered rotor is free to idle, but is held at its starting RotSpeed",
          Topic.MOTION);
      return rotor;
    }
    String losses = "";
    try {
      Gearing gearing = Gearing.of(servoDyn, elastoDyn, radius(rotor));
      if (isHeld()) {
        return held(rotor, gearing);
      }
      double efficiency = gearing.drivetrain().efficiency();
      if (efficiency < 1) {
        losses = ", and its efficiency of " + Decimals.brief(efficiency) + " is not applied";
      }
      BladeDescription controlled = running(rotor, gearing);
      log.warn(
          needed(servoDyn, "VSContrl"),
          "the rotor speed and pitch are held at their steady values; the dynamics of the"
              + " generator and controller, with any individual pitch or damper, are not run",
          Topic.MOTION);
      return controlled;
    } catch (UnknownSchedule unknown) {
      return rotor.withUnreadControl(unknown.getMessage() + losses);
    }
  }

  /** From OpenFAST 5, blades that no controller pitches go to their neutral pitch. */
  private BladeDescription withNeutralPitch(BladeDescription rotor) {
    return pitches()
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
    return mode("VSContrl") == NONE && mode("GenModel") == THEVENIN
        ? thevenin(rotor, gearing, true)
        : rotor.withControl(control.withDrivetrain(gearing.drivetrain()));
  }

  private BladeDescription running(BladeDescription rotor, Gearing gearing) {
    Cell torqueMode = needed(servoDyn, "VSContrl");
    if (!generates()) {
      throw new UnknownSchedule(
          generatorOff().orElseThrow(), "keeps the generator off, so that the rotor freewheels");
    }
    if (mode("VSContrl") == LIBRARY && (!pitches() || mode("PCMode") == LIBRARY)) {
      return rosco(rotor, gearing);
    }
    if (pitches()) {
      throw new UnknownSchedule(needed(servoDyn, "PCMode"), "leaves the pitch to outside code");
    }
    if (mode("VSContrl") == SIMPLE) {
      return rotor.withControl(
          Generators.variableSpeed(servoDyn, gearing).withPitch(rotor.pitch()));
    }
    if (mode("VSContrl") != NONE) {
      throw new UnknownSchedule(torqueMode, "leaves the torque to outside code");
    }
    return switch (mode("GenModel")) {
      case SIMPLE ->
          rotor.withControl(Generators.induction(servoDyn, gearing).withPitch(rotor.pitch()));
      case THEVENIN -> thevenin(rotor, gearing, false);
      default ->
          throw new UnknownSchedule(
              needed(servoDyn, "GenModel"), "leaves the torque to outside code");
    };
  }

  private BladeDescription thevenin(BladeDescription rotor, Gearing gearing, boolean isHeld) {
    TheveninGenerator generator = new TheveninGenerator(servoDyn, gearing);
    Cell model = needed(servoDyn, "GenModel");
    Control control =
        model.blame(
            () ->
                isHeld
                    ? Control.fixedSpeed(rotor.rotorSpeed()).withDrivetrain(generator.drivetrain())
                    : generator.control());
    log.warn(model, generator.approximation(), Topic.CONTROL);
    return rotor.withControl(control.withPitch(rotor.pitch()));
  }

  private BladeDescription rosco(BladeDescription rotor, Gearing gearing) {
    if (Deck.find(servoDyn, "DLL_InFile").isEmpty()) {
      throw new UnknownSchedule(
          needed(servoDyn, "VSContrl"),
          "leaves the control to a library, and no DLL_InFile is given");
    }
    DisconFile discon = DisconFile.of(servoDyn);
    RoscoControl rosco = new RoscoControl(discon, gearing);
    BladeDescription controlled =
        pitches()
            ? rosco.addTo(rotor, log)
            : rotor.withControl(
                rosco
                    .torqueAlone(needed(servoDyn, mode("PCMode") == NONE ? "PCMode" : "TPCOn"))
                    .withPitch(rotor.pitch()));
    if (DisconFile.isMisplaced(servoDyn)) {
      log.warn(
          needed(servoDyn, "DLL_InFile"),
          "there is no such file, so the one of that name beside ServoDyn's is read",
          Topic.CONTROL);
    }
    return controlled;
  }

  private int mode(String label) {
    return Deck.find(servoDyn, label).map(mode -> mode.integer(NONE, LIBRARY)).orElse(NONE);
  }

  private boolean isHeld() {
    return Deck.isOff(elastoDyn, "GenDOF");
  }

  private boolean isBraked() {
    return mode("HSSBrMode") == SIMPLE
        && Deck.find(servoDyn, "THSSBrDp").filter(time -> time.number() == 0).isPresent();
  }

  private boolean pitches() {
    return pitches(servoDyn);
  }

  /** Whether a pitch controller is ever switched on. */
  public static boolean pitches(TextFile servoDyn) {
    return Deck.find(servoDyn, "PCMode")
            .filter(mode -> mode.integer(NONE, LIBRARY) != NONE)
            .isPresent()
        && Deck.orZero(servoDyn, "TPCOn") < NEVER;
  }

  private boolean generates() {
    return generatorOff().isEmpty();
  }

  /** The setting by which the generator never starts, or stops at once. */
  private Optional<Cell> generatorOff() {
    return Deck.find(servoDyn, Deck.isOff(servoDyn, "GenTiStr") ? "SpdGenOn" : "TimGenOn")
        .filter(start -> start.number() >= NEVER)
        .or(
            () ->
                Deck.find(servoDyn, "TimGenOf")
                    .filter(stop -> !Deck.isOff(servoDyn, "GenTiStp") && stop.number() == 0));
  }

  /** The swept radius, on which a control's tip-speed ratio is. */
  private static double radius(BladeDescription rotor) {
    List<AeroStation> stations = rotor.aeroStations();
    double hub = rotor.fittings().hubRadius();
    if (stations.isEmpty()) {
      return Spans.radiusOf(hub + rotor.length(), 0, 0, rotor.fittings().cone());
    }
    AeroStation tip = stations.get(stations.size() - 1);
    return Spans.radiusOf(hub + tip.span(), tip.prebend(), tip.sweep(), rotor.fittings().cone());
  }
}
