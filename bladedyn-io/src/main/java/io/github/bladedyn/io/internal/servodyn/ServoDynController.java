package io.github.bladedyn.io.internal.servodyn;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.control.TorqueLaw;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.List;

/** Reads a deck's controller: ServoDyn's own laws or ROSCO's, with ServoDyn's events. */
public final class ServoDynController {
  private static final TorqueLaw NO_TORQUE =
      TorqueLaw.ofSlip(new LookupTable(List.of(0.0), List.of(0.0)));

  private ServoDynController() {}

  /** The controller of a deck, for a turbine that need not be the deck's. */
  public static BaselineController read(
      TextFile servoDyn, TextFile elastoDyn, BladeDescription turbine) {
    ServoSettings settings = new ServoSettings(servoDyn, elastoDyn);
    try {
      Gearing gearing = Gearing.of(servoDyn, elastoDyn, turbine);
      return settings.usesLibrary() && (settings.pitches() || settings.generates())
          ? new ServoEvents(settings).addTo(rosco(settings, gearing, turbine), turbine, gearing)
          : own(settings, gearing, turbine);
    } catch (UnknownSchedule unknown) {
      throw unknown.asError();
    }
  }

  /** The controller of a deck that states the whole of it. */
  static BaselineController own(ServoSettings settings, Gearing gearing, BladeDescription rotor) {
    Generators.requireOwnPitch(settings);
    UnknownSchedule.needed(settings.servoDyn(), "VSContrl");
    TorqueLaw law = settings.generates() ? Generators.of(settings, gearing).law() : NO_TORQUE;
    BaselineController laws = BaselineController.of(law);
    if (settings.generates() && settings.isThevenin()) {
      laws =
          laws.plusWarnings(
              List.of(new TheveninGenerator(settings.servoDyn(), gearing).approximation()));
    }
    return new ServoEvents(settings).addTo(laws, rotor, gearing);
  }

  private static BaselineController rosco(
      ServoSettings settings, Gearing gearing, BladeDescription turbine) {
    TextFile servoDyn = settings.servoDyn();
    BaselineController laws =
        new RoscoController(DisconFile.of(servoDyn), gearing).read(turbine, settings.pitches());
    return laws.plusWarnings(DisconFile.misplacement(servoDyn))
        .plusWarnings(
            settings
                .due("TPCOn")
                .filter(time -> settings.pitches() && time.number() > 0)
                .map(time -> Audit.named(time) + ": not followed; the pitch is controlled at once")
                .stream()
                .toList());
  }
}
