package io.github.bladedyn.aero.trade;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.LayupStation;
import io.github.bladedyn.blade.internal.Similarity;
import io.github.bladedyn.control.Control;
import io.github.bladedyn.control.LookupTable;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Aeroelastic scaling, as in §4.1 of the PSE report: every length changes by one factor, and the
 * materials and the tip speed stay. So do the frequencies per revolution, the stall-flutter index,
 * the tip-speed ratios, and the stress and twist that the wind and rotation cause.
 *
 * <pre>{@code
 * BladeDescription small = RotorScaling.toDiameter(large, 15.5);
 * }</pre>
 *
 * <p>Gravity and the Reynolds number do not scale. Applied loads keep their stress.
 */
public final class RotorScaling implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double factor;

  private RotorScaling(double factor) {
    this.factor = factor;
  }

  /** A scaling of every length by a factor, from a thousandth to a thousand. */
  public static RotorScaling by(double factor) {
    return new RotorScaling(Require.between("scale factor", factor, 1e-3, 1e3));
  }

  /** A rotor scaled to a swept diameter, m. */
  public static BladeDescription toDiameter(BladeDescription rotor, double diameter) {
    requireStructure(rotor);
    double radius =
        rotor
            .table()
            .map(Blade::sweptRadius)
            .orElseGet(
                () -> {
                  List<LayupStation> stations = rotor.layup().orElseThrow().stations();
                  LayupStation tip = stations.get(stations.size() - 1);
                  return Spans.radiusOf(
                      rotor.fittings().hubRadius() + tip.span(),
                      tip.prebend(),
                      tip.sweep(),
                      rotor.fittings().cone());
                });
    return by(Require.positive("diameter", diameter) / (2 * radius)).apply(rotor);
  }

  /** A blade and its fittings at this scale. */
  public Blade apply(Blade blade) {
    return Similarity.geometric(factor).of(blade);
  }

  /** All that a file says of a turbine, at this scale. */
  public BladeDescription apply(BladeDescription given) {
    requireStructure(given);

    BladeDescription scaled =
        given
            .withAeroStations(given.aeroStations().stream().map(this::station).toList())
            .withLoadCases(given.loadCases().stream().map(new LoadScaling(factor)::of).toList())
            .atRotorSpeed(given.rotorSpeed() / factor)
            .withSupport(new SupportScaling(factor).of(given.support()));

    scaled = given.layup().map(new LayupScaling(factor)::of).map(scaled::withLayup).orElse(scaled);
    scaled = given.table().map(this::apply).map(scaled::withTable).orElse(scaled);
    scaled = given.control().map(this::control).map(scaled::withControl).orElse(scaled);
    scaled =
        given
            .controller()
            .map(new ControllerScaling(factor)::of)
            .map(scaled::withController)
            .orElse(scaled);
    for (Map.Entry<Integer, BladeVariant> own : given.variants().entrySet()) {
      scaled = scaled.withVariant(own.getKey(), variant(own.getValue()));
    }
    return given.hubHeight().isPresent()
        ? scaled.withHubHeight(factor * given.hubHeight().getAsDouble())
        : scaled;
  }

  private static void requireStructure(BladeDescription rotor) {
    if (rotor.table().isEmpty() && rotor.layup().isEmpty()) {
      throw new InvalidInputException(
          "structure", "is required to scale a rotor, but there is only a planform");
    }
  }

  private AeroStation station(AeroStation given) {
    return AeroStation.of(factor * given.span(), factor * given.chord(), given.airfoils())
        .withTwist(given.twist())
        .withPrebend(factor * given.prebend())
        .withSweep(factor * given.sweep())
        .withReferenceAxis(given.referenceAxis());
  }

  private Control control(Control given) {
    double area = factor * factor;
    Control scaled =
        law(given)
            .withSpeeds(given.leastSpeed() / factor, given.greatestSpeed() / factor)
            .withDrivetrain(new SupportScaling(factor).of(given.drivetrain()));
    return given.ratedPower().isPresent()
        ? scaled.withRatedPower(area * given.ratedPower().getAsDouble())
        : scaled;
  }

  /** A control with its law of speed at this scale. A torque goes with the cube of the size. */
  private Control law(Control given) {
    if (given.torqueGain().isPresent()) {
      return given.withTorqueGain(Math.pow(factor, 5) * given.torqueGain().getAsDouble());
    }
    return given
        .torqueTable()
        .map(table -> given.withTorqueTable(table(table, 1 / factor, Math.pow(factor, 3))))
        .or(
            () ->
                given.speedTable().map(table -> given.withSpeedTable(table(table, 1, 1 / factor))))
        .orElse(given);
  }

  static LookupTable table(LookupTable given, double ofInputs, double ofOutputs) {
    return new LookupTable(
        given.inputs().stream().map(input -> ofInputs * input).toList(),
        given.outputs().stream().map(output -> ofOutputs * output).toList());
  }

  private BladeVariant variant(BladeVariant given) {
    BladeVariant scaled =
        given.structure().map(this::apply).map(given::withStructure).orElse(given);
    scaled = given.spoiler().map(this::spoiler).map(scaled::withSpoiler).orElse(scaled);
    if (given.tipMass().isPresent()) {
      scaled = scaled.withTipMass(Math.pow(factor, 3) * given.tipMass().getAsDouble());
    }
    return given.planform().isEmpty()
        ? scaled
        : scaled.withPlanform(given.planform().stream().map(this::station).toList());
  }

  private BladeVariant.TipSpoiler spoiler(BladeVariant.TipSpoiler given) {
    return new BladeVariant.TipSpoiler(
        given.increments(), factor * given.length(), given.effectiveness(), given.deployed());
  }
}
