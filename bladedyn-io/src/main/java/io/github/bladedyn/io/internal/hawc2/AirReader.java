package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.blade.WakeTheory;
import io.github.bladedyn.io.internal.airfoil.StallConstants;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.load.Atmosphere;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the air of the wind block, and the theory that the aero block asks for. */
record AirReader(HtcBlock model, ReadingLog log) {
  private static final int CONSTANT_WIND = 1;
  private static final int POWER_LAW = 3;
  private static final Map<UnsteadyConstant, String> CONSTANTS =
      Map.of(
          UnsteadyConstant.A1, "a1",
          UnsteadyConstant.A2, "a2",
          UnsteadyConstant.B1, "b1",
          UnsteadyConstant.B2, "b2",
          UnsteadyConstant.PRESSURE_LAG, "taupre",
          UnsteadyConstant.SEPARATION_LAG, "taubly");

  BladeDescription addTo(BladeDescription turbine) {
    return withConstants(inAir(turbine)).withWake(wake()).withUnsteady(unsteady());
  }

  /** Method 3 is method 2 with flaps, of which the ledger warns. */
  private UnsteadyTheory unsteady() {
    double method = method("dynstall_method").orElse(0.0);
    return method == 0
        ? UnsteadyTheory.NONE
        : method == 1 ? UnsteadyTheory.OYE : UnsteadyTheory.HGM;
  }

  /** One set of constants holds for every profile. */
  private BladeDescription withConstants(BladeDescription turbine) {
    Map<UnsteadyConstant, Double> constants =
        StallConstants.read(
            CONSTANTS,
            key -> model.first("aero").flatMap(aero -> aero.valueIn("dynstall_mhh", key)),
            text -> log.warn(text, Topic.MOTION));
    if (constants.isEmpty()) {
      return turbine;
    }
    Map<Airfoil, Airfoil> changed = new HashMap<>();
    return turbine.withAeroStations(
        turbine.aeroStations().stream()
            .map(
                station ->
                    station.withAirfoils(
                        old -> changed.computeIfAbsent(old, same -> with(constants, old))))
            .toList());
  }

  private static Airfoil with(Map<UnsteadyConstant, Double> constants, Airfoil airfoil) {
    return airfoil.withPolars(
        airfoil.polars().stream().map(polar -> polar.withUnsteadyConstants(constants)).toList());
  }

  /** HAWC2's own momentum theory has Madsen's induction, and no loss toward the root. */
  private WakeTheory wake() {
    WakeTheory theory =
        method("induction_method")
            .map(
                method ->
                    method == 0
                        ? WakeTheory.whole().without(WakeTheory.Part.INDUCTION)
                        : WakeTheory.whole()
                            .without(WakeTheory.Part.HUB_LOSS)
                            .with(WakeTheory.Rule.MADSEN_INDUCTION))
            .orElse(WakeTheory.whole());
    return method("tiploss_method").orElse(1.0) == 0
        ? theory.without(WakeTheory.Part.TIP_LOSS)
        : theory;
  }

  private Optional<Double> method(String command) {
    return model.valueIn("aero", command).map(Cell::number);
  }

  private BladeDescription inAir(BladeDescription turbine) {

    Atmosphere still = turbine.atmosphere();
    Atmosphere air =
        model
            .valueIn("wind", "density")
            .map(density -> still.withDensity(density.positive()))
            .orElse(still);
    Optional<Line> shear = model.first("wind").flatMap(block -> block.find("shear_format"));
    if (shear.isEmpty()) {
      return turbine.withAtmosphere(air);
    }
    Cell format = shear.get().cell(1, "shear_format");
    if (format.integer(0, 4) == CONSTANT_WIND) {
      return turbine.withAtmosphere(air);
    }
    Cell exponent = shear.get().cell(2, "shear_format");
    if (format.number() != POWER_LAW || (exponent.number() != 0 && turbine.hubHeight().isEmpty())) {
      log.warn(
          format,
          "not followed; the wind is the same at every height, since "
              + (format.number() == POWER_LAW
                  ? "the hub's is not known"
                  : "only 3, the power law, is read")
              + " (--shear)",
          Topic.AIR_LOADS);
      return turbine.withAtmosphere(air);
    }
    return turbine.withAtmosphere(exponent.blame(() -> air.withShear(exponent.number())));
  }
}
