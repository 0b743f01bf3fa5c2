package io.github.bladedyn.io.internal.servodyn;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.Units.RPM;
import static io.github.bladedyn.io.internal.servodyn.ServoSettings.NEVER;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The starts, stops and manoeuvres that ServoDyn lays over any controller. */
final class ServoEvents {
  /** The rate that stands for a step of the pitch, rad/s. */
  private static final double AT_ONCE = 1e6;

  /** By so long, s, the test of the generator's power comes after its start. */
  private static final double MOMENT = 1e-6;

  private final ServoSettings settings;
  private final TextFile servoDyn;

  ServoEvents(ServoSettings settings) {
    this.settings = settings;
    servoDyn = settings.servoDyn();
  }

  /** The settings that set off an event. With a held speed, only the pitch has any. */
  List<Cell> triggers() {
    List<Cell> all = new ArrayList<>();
    if (!settings.isHeld()) {
      if (settings.generates()) {
        settings.generatorStart().filter(start -> start.number() > 0).ifPresent(all::add);
        stop().ifPresent(all::add);
      }
      settings.brakeTime().filter(time -> !isParkedByBrake()).ifPresent(all::add);
    }
    blades().forEach(blade -> settings.due(label("TPitManS", blade)).ifPresent(all::add));
    return all;
  }

  private boolean isParkedByBrake() {
    return settings.isBraked() && Deck.orZero(settings.elastoDyn(), "RotSpeed") == 0;
  }

  private Optional<Cell> stop() {
    return settings.stopsByPower() ? Deck.find(servoDyn, "GenTiStp") : settings.due("TimGenOf");
  }

  /** A controller with these events, for a rotor whose blades may have offsets of pitch. */
  BaselineController addTo(BaselineController laws, BladeDescription rotor, Gearing gearing) {
    BaselineController all = withGenerator(laws, gearing);
    for (Manoeuvre turn : pitching(rotor)) {
      all = all.plus(turn);
    }
    Optional<Cell> braking = settings.brakeTime();
    return braking.isEmpty()
        ? all
        : all.plus(
            Manoeuvre.brake(Deck.value(servoDyn, "HSSBrDT").nonNegative())
                .at(braking.get().nonNegative()));
  }

  private BaselineController withGenerator(BaselineController laws, Gearing gearing) {
    if (!settings.generates() || stopsBeforeItStarts()) {
      return laws.plus(Manoeuvre.generatorOn().at(NEVER));
    }

    // A generator that is on from time 0 has no start, so that the run begins in balance with it.
    double start = settings.generatorStart().map(Cell::nonNegative).orElse(0.0);
    double first = gearing.ratio() * Deck.orZero(settings.elastoDyn(), "RotSpeed");
    boolean bySpeed = settings.startsBySpeed() && start > first;
    double time = settings.startsBySpeed() ? 0 : start;
    UnaryOperator<Manoeuvre> starting =
        event -> bySpeed ? event.above(start * RPM / gearing.ratio()) : event.at(time);
    BaselineController started =
        bySpeed || time > 0 ? laws.plus(starting.apply(Manoeuvre.generatorOn())) : laws;

    Cell stop = stop().orElse(null);
    if (stop == null) {
      return started;
    }
    if (settings.stopsByPower()) {
      return started.plus(starting.apply(Manoeuvre.generatorRelease().after(MOMENT)));
    }
    return started
        .plus(Manoeuvre.generatorOff().at(stop.nonNegative()))
        .plusWarnings(
            bySpeed
                ? List.of(
                    Audit.named(stop)
                        + ": a generator that first reaches SpdGenOn after this time starts all"
                        + " the same")
                : List.of());
  }

  private boolean stopsBeforeItStarts() {
    return !settings.startsBySpeed()
        && !settings.stopsByPower()
        && stop()
            .filter(time -> time.nonNegative() <= Deck.orZero(servoDyn, "TimGenOn"))
            .isPresent();
  }

  private List<Integer> blades() {
    int count = Deck.find(settings.elastoDyn(), "NumBl").map(n -> n.integer(1, 1000)).orElse(1);
    return IntStream.rangeClosed(1, count).boxed().toList();
  }

  private static String label(String name, int blade) {
    return name + "(" + blade + ")";
  }

  /** One manoeuvre serves all the blades if theirs are alike. */
  private List<Manoeuvre> pitching(BladeDescription rotor) {
    Map<Integer, Manoeuvre> turns = new TreeMap<>();
    for (int blade : blades()) {
      settings
          .due(label("TPitManS", blade))
          .flatMap(start -> turn(start, blade, rotor))
          .ifPresent(turn -> turns.put(blade, turn));
    }
    return turns.size() == blades().size() && Set.copyOf(turns.values()).size() == 1
        ? turns.values().stream().limit(1).toList()
        : turns.entrySet().stream().map(own -> own.getValue().ofBlade(own.getKey())).toList();
  }

  /** BlPitchF is the blade's true pitch, so a command leaves out the blade's offset. */
  private Optional<Manoeuvre> turn(Cell start, int blade, BladeDescription rotor) {
    Cell last = Deck.value(servoDyn, label("BlPitchF", blade));
    double angle =
        last.degrees() - rotor.variants().getOrDefault(blade, BladeVariant.none()).pitchOffset();
    double rate =
        Deck.find(servoDyn, label("TPitManE", blade))
            .map(end -> rateUntil(end, start, Math.abs(angle - rotor.pitch())))
            .orElseGet(() -> givenRate(Deck.value(servoDyn, label("PitManRat", blade))));
    return rate == 0
        ? Optional.empty()
        : Optional.of(last.blame(() -> Manoeuvre.pitchTo(angle, rate)).at(start.nonNegative()));
  }

  /** ServoDyn takes no notice of the rate's sign. */
  private static double givenRate(Cell rate) {
    if (rate.number() == 0) {
      throw rate.error("must not be 0");
    }
    return Math.abs(rate.number()) * DEGREE;
  }

  /** FAST v7 gives the time at which a manoeuvre ends. */
  private static double rateUntil(Cell end, Cell start, double travel) {
    if (end.number() < start.number()) {
      throw end.error("must not be before " + start.field());
    }
    return travel == 0 ? 0 : Math.min(AT_ONCE, travel / (end.number() - start.number()));
  }
}
