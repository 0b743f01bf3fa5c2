package io.github.bladedyn.io.internal.servodyn;

import static io.github.bladedyn.io.internal.servodyn.UnknownSchedule.needed;

import io.github.bladedyn.control.Drivetrain;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An induction generator as its Thevenin-equivalent circuit, with ServoDyn's equations. At a slip s
 * above the synchronous speed Ωs, the torque is
 *
 * <pre>Q = 3·V²·Rr·s / (Ωs·((Rr − s·Re)² + s²·(Xe + Xr)²))</pre>
 *
 * <p>where V, Re and Xe are the stator's equivalent phase voltage, resistance and reactance, and Rr
 * and Xr are the rotor's resistance and leakage reactance.
 */
final class TheveninGenerator {
  /**
   * The circuit has no rating, and may pull out at twenty times the rotor's torque. So its table
   * ends at this power per swept area, W/m², which is twice that of any usual turbine.
   */
  private static final double MOST_LOAD = 1000;

  /** The power per swept area at which the drivetrain's losses are the circuit's, W/m². */
  private static final double USUAL_LOAD = 300;

  private static final int ROWS = 20;

  /** Rows whose slips are in this ratio follow the torque at any speed to 0.2 %. */
  private static final double SLIP_STEP = 1.08;

  /** Up to this share of the slip at pull-out, the torque is as good as a straight line. */
  private static final double STRAIGHT = 0.005;

  private static final double GREATEST_SLIP = 2;

  private final Cell model;
  private final Gearing gearing;
  private final double synchronousSpeed;
  private final double statorResistance;
  private final double rotorResistance;
  private final double magnetisingReactance;
  private final double voltage;
  private final double resistance;
  private final double reactance;

  TheveninGenerator(TextFile servoDyn, Gearing gearing) {
    this.gearing = gearing;
    model = needed(servoDyn, "GenModel");
    Cell frequency = needed(servoDyn, "TEC_Freq");
    synchronousSpeed = 4 * Math.PI * frequency.positive() / needed(servoDyn, "TEC_NPol").positive();
    gearing.workingSpeed(frequency, synchronousSpeed);
    statorResistance = needed(servoDyn, "TEC_SRes").positive();
    rotorResistance = needed(servoDyn, "TEC_RRes").positive();
    magnetisingReactance = needed(servoDyn, "TEC_MR").positive();
    double leakage = needed(servoDyn, "TEC_SLR").positive();
    double total = leakage + magnetisingReactance;
    double divisor = square(statorResistance) + square(total);
    voltage =
        magnetisingReactance * needed(servoDyn, "TEC_VLL").positive() / Math.sqrt(3 * divisor);
    resistance = statorResistance * square(magnetisingReactance) / divisor;
    reactance =
        magnetisingReactance * (square(statorResistance) + leakage * total) / divisor
            + needed(servoDyn, "TEC_RLR").positive();
  }

  Generator generator() {
    double last = slipAt(MOST_LOAD);
    List<Double> working = IntStream.rangeClosed(0, ROWS).mapToObj(i -> last * i / ROWS).toList();
    List<Double> all =
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.iterate(
                        Math.max(1e-6, STRAIGHT * slipAt(Double.POSITIVE_INFINITY)),
                        slip -> slip < GREATEST_SLIP,
                        slip -> slip * SLIP_STEP)
                    .flatMap(slip -> DoubleStream.of(-slip, slip)))
            .sorted()
            .boxed()
            .toList();
    return new Generator(
        gearing.following(speeds(working), torques(working)),
        gearing.law(speeds(all), torques(all)));
  }

  private List<Double> speeds(List<Double> slips) {
    return slips.stream().map(slip -> synchronousSpeed * (1 + slip)).toList();
  }

  private List<Double> torques(List<Double> slips) {
    return slips.stream().map(this::torque).toList();
  }

  /** The losses of the gearbox and the generator. */
  Drivetrain drivetrain() {
    Drivetrain own = losses();
    return new Drivetrain(gearing.gearboxEfficiency() * own.efficiency(), own.fixedLoss());
  }

  /** The loss with no load, and a share of the power that makes up the loss at a usual load. */
  Drivetrain losses() {
    if (!isPlausible()) {
      return Drivetrain.LOSSLESS;
    }
    double slip = slipAt(USUAL_LOAD);
    return new Drivetrain(1 - (loss(slip) - loss(0)) / power(slip), loss(0));
  }

  /** A warning of how {@link #losses()} differs from the circuit. */
  String approximation() {
    if (!isPlausible()) {
      return Audit.named(model)
          + ": its circuit would lose "
          + Decimals.brief(loss(slipAt(USUAL_LOAD)) / 1000)
          + " kW at a usual load, as no real generator does, so its losses are left out";
    }
    return Audit.named(model)
        + ": its copper losses are taken to grow in proportion to the power, and are exact at no"
        + " load and at "
        + Decimals.brief(power(slipAt(USUAL_LOAD)) / 1000)
        + " kW; the power that it draws in a start is far too low";
  }

  /** Some published circuits were chosen for their torque alone. */
  private boolean isPlausible() {
    double slip = slipAt(USUAL_LOAD);
    return loss(slip) < power(slip) / 2 && loss(slip) >= loss(0);
  }

  /** The slip at which the torque is that of a power per swept area, or else that of pull-out. */
  private double slipAt(double load) {
    double torque = load * Math.PI * square(gearing.radius()) / synchronousSpeed;
    double impedance = Math.hypot(resistance, reactance);
    double half = resistance + 3 * square(voltage) / (2 * synchronousSpeed * torque);
    return rotorResistance
        / (half > impedance ? half + Math.sqrt(square(half) - square(impedance)) : impedance);
  }

  private double divisor(double slip) {
    return square(slip * resistance - rotorResistance) + square(slip * reactance);
  }

  private double torque(double slip) {
    return 3 * square(voltage) * rotorResistance * slip / (synchronousSpeed * divisor(slip));
  }

  private double power(double slip) {
    return torque(slip) * synchronousSpeed * (1 + slip);
  }

  /** The copper loss of the stator and the rotor, W. */
  private double loss(double slip) {
    double active = voltage * slip * (slip * resistance - rotorResistance) / divisor(slip);
    double reactive = voltage * square(slip) * reactance / divisor(slip);
    double magnetising = voltage / magnetisingReactance;
    return 3 * statorResistance * (square(active) + square(reactive + magnetising))
        + 3 * rotorResistance * (square(active) + square(reactive));
  }

  private static double square(double value) {
    return value * value;
  }
}
