package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.Optional;

/** A deck's switches of control. In FAST v7, the two files are one. */
record ServoSettings(TextFile servoDyn, TextFile elastoDyn) {
  /** Decks switch an event off by giving it a time or speed at least this great. */
  static final double NEVER = 9999;

  static final int NONE = 0;
  static final int SIMPLE = 1;
  static final int THEVENIN = 2;
  static final int LIBRARY = 5;

  int mode(String label) {
    return Deck.find(servoDyn, label).map(mode -> mode.integer(NONE, LIBRARY)).orElse(NONE);
  }

  boolean isHeld() {
    return Deck.isOff(elastoDyn, "GenDOF");
  }

  /** Whether a rotor is held or braked at rest. */
  boolean standsStill(BladeDescription rotor) {
    return rotor.rotorSpeed() == 0 && (isHeld() || isBraked());
  }

  /** Whether the brake is on from the start. */
  boolean isBraked() {
    return brakeTime().filter(time -> time.number() == 0).isPresent();
  }

  /** When ServoDyn's own brake is applied, if it ever is. */
  Optional<Cell> brakeTime() {
    return mode("HSSBrMode") == SIMPLE ? due("THSSBrDp") : Optional.empty();
  }

  /** The time or speed of an event that is not switched off. */
  Optional<Cell> due(String label) {
    return Deck.find(servoDyn, label).filter(trigger -> trigger.number() < NEVER);
  }

  boolean pitches() {
    return mode("PCMode") != NONE && Deck.orZero(servoDyn, "TPCOn") < NEVER;
  }

  /** Whether a library sets the torque, and any pitch too. */
  boolean usesLibrary() {
    return mode("VSContrl") == LIBRARY && (!pitches() || mode("PCMode") == LIBRARY);
  }

  boolean isThevenin() {
    return mode("VSContrl") == NONE && mode("GenModel") == THEVENIN;
  }

  boolean startsBySpeed() {
    return Deck.isOff(servoDyn, "GenTiStr");
  }

  boolean stopsByPower() {
    return Deck.isOff(servoDyn, "GenTiStp");
  }

  /** The time or the speed at which the generator starts. */
  Optional<Cell> generatorStart() {
    return Deck.find(servoDyn, startsBySpeed() ? "SpdGenOn" : "TimGenOn");
  }

  boolean generates() {
    return generatorOff().isEmpty();
  }

  /** The setting by which the generator never starts, or stops at once. */
  Optional<Cell> generatorOff() {
    return generatorStart()
        .filter(start -> start.number() >= NEVER)
        .or(
            () ->
                Deck.find(servoDyn, "TimGenOf")
                    .filter(stop -> !stopsByPower() && stop.number() == 0));
  }
}
