package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.Driveline;
import java.util.Optional;

/** Reads ServoDyn's part of the driveline: the generator's losses and the brake. */
public final class ServoDriveline {
  /** What decks write for a value that they do not use. */
  private static final String UNUSED = "9999++(\\..*)?";

  private ServoDriveline() {}

  /** A rotor with those parts, which any controller needs. A fault in either is a warning. */
  public static BladeDescription addTo(
      BladeDescription rotor, TextFile servoDyn, TextFile elastoDyn) {
    ServoSettings settings = new ServoSettings(servoDyn, elastoDyn);
    ReadingLog log = new ReadingLog();
    Driveline bare = rotor.support().driveline().orElse(Driveline.none());
    Driveline generating =
        log.part("the generator's loss", false, Topic.MOTION, () -> losses(settings, rotor))
            .map(bare::withGeneratorLosses)
            .orElse(bare);
    Driveline braked =
        log.part("the brake", false, Topic.MOTION, () -> brake(settings))
            .map(generating::withBrake)
            .orElse(generating);
    return log.addTo(
        braked.equals(bare) ? rotor : rotor.withSupport(rotor.support().withDriveline(braked)));
  }

  private static Optional<Drivetrain> losses(ServoSettings settings, BladeDescription rotor) {
    if (settings.standsStill(rotor)) {
      return Optional.empty();
    }
    try {
      Gearing gearing = Gearing.of(settings.servoDyn(), settings.elastoDyn(), rotor);
      return Optional.of(
          settings.isThevenin() && (settings.generates() || settings.isHeld())
              ? new TheveninGenerator(settings.servoDyn(), gearing).losses()
              : new Drivetrain(gearing.generatorEfficiency(), 0));
    } catch (UnknownSchedule unknown) {
      throw unknown.asError();
    }
  }

  /** A brake that the deck never applies is still there for another controller's stop. */
  private static Optional<Double> brake(ServoSettings settings) {
    return Deck.find(settings.servoDyn(), "HSSBrTqF")
        .filter(torque -> settings.brakeTime().isPresent() || !torque.text().matches(UNUSED))
        .map(Cell::nonNegative);
  }
}
