package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.support.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Implicit steps of the coupled model. The wind and wake are found once, at a predicted state, and
 * Broyden's method then solves for the accelerations. With free yaw, the nacelle's is the last
 * unknown, after those of each blade.
 */
final class NewmarkMarcher extends Marcher {
  private static final int ITERATIONS_BEFORE_RENEWAL = 4;
  private static final int MOST_ITERATIONS = 12;
  private static final int MOST_RULES = 16;

  /** A correction of this share of the state is too large for the predicted wake to stand. */
  private static final double SURPRISE = 0.05;

  /** The most radians of a mode's cycle in a step for its acceleration to be extrapolated. */
  private static final double SMOOTH = 0.7;

  private final double tolerance;
  private final boolean free;
  private final int modes;
  private final int size;
  private final double[] frequencies;
  private final double[] masses;
  private final double[] sizes;
  private final Coordinates yaw;
  private final Coordinates oldYaw;
  private final List<NewmarkRule> rules = new ArrayList<>();
  private final double[] unknowns;
  private final double[] jerks;
  private final double[] ofBlade;
  private final double[] yawMoments;
  private final DMatrixRMaj residual;
  private final DMatrixRMaj correction;
  private final DMatrixRMaj previous;
  private final DMatrixRMaj row;
  private double lastStep;

  /**
   * A marcher that iterates until a correction is below a share of the state.
   *
   * @param free whether the blades are those of a whole rotor, which turns its nacelle
   */
  NewmarkMarcher(Model model, List<BladeState> blades, double tolerance, boolean free) {
    super(model, blades);
    this.tolerance = tolerance;
    this.free = free;
    modes = model.chain().size();
    size = modes * blades.size() + (free ? 1 : 0);
    frequencies = new double[size];
    masses = new double[size];
    Arrays.setAll(frequencies, i -> isYaw(i) ? 0 : model.modes().frequencies()[i % modes]);
    Arrays.setAll(masses, i -> model.modes().masses()[isYaw(i) ? 0 : i % modes]);
    sizes = model.chain().sizes;
    yaw = Coordinates.atRest(new double[] {around.problem.point().yaw() / sizes[0]});
    oldYaw = yaw.copy();
    unknowns = new double[size];
    jerks = new double[size];
    ofBlade = new double[modes];
    yawMoments = new double[blades.size()];
    residual = new DMatrixRMaj(size, 1);
    correction = new DMatrixRMaj(size, 1);
    previous = new DMatrixRMaj(size, 1);
    row = new DMatrixRMaj(1, size);
  }

  /** The yaw is measured in the angle of a unit of the first mode, so that one norm serves both. */
  private boolean isYaw(int unknown) {
    return free && unknown == size - 1;
  }

  private double oldAcceleration(int unknown) {
    return isYaw(unknown)
        ? oldYaw.accelerations()[0]
        : old.get(unknown / modes).accelerations()[unknown % modes];
  }

  @Override
  void begin() {
    lastStep = 0;
    Arrays.fill(jerks, 0);
    evaluate(time, AirStrips.Update.WAKE);
  }

  @Override
  void balance(double step) {
    NewmarkRule rule = new NewmarkRule(step, frequencies, masses, false);
    Arrays.setAll(unknowns, this::oldAcceleration);
    DMatrixRMaj slopes = slopes(rule, 0, time);
    for (int i = 0; i < size; i++) {
      if (!rule.followed[i]) {
        for (int j = 0; j < size; j++) {
          slopes.set(i, j, i == j ? 1 : 0);
        }
        residual.set(i, 0);
      }
    }
    CommonOps_DDRM.solve(slopes, residual, correction);
    Arrays.setAll(unknowns, i -> unknowns[i] + correction.get(i));
    place(rule, 0);
    startAt(time);
  }

  @Override
  void accept() {
    for (int i = 0; i < size && lastStep > 0; i++) {
      jerks[i] = (unknowns[i] - oldAcceleration(i)) / lastStep;
    }
    super.accept();
    oldYaw.set(yaw);
  }

  @Override
  double attempt(double end, double step) {
    NewmarkRule rule = ruleFor(step);
    lastStep = step;
    for (int i = 0; i < size; i++) {
      unknowns[i] =
          !rule.followed[i]
              ? 0
              : oldAcceleration(i) + (frequencies[i] * step < SMOOTH ? step * jerks[i] : 0);
    }
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      place(rule, step);
      if (!isSane() || (free && !(Math.abs(yaw.rates()[0]) * sizes[0] < 1e3))) {
        break;
      }
      boolean anew = last > SURPRISE && iteration < MOST_WAKES;
      evaluate(end, anew ? AirStrips.Update.WAKE : AirStrips.Update.LOADS);
      correct(
          rule, end, iteration % ITERATIONS_BEFORE_RENEWAL == ITERATIONS_BEFORE_RENEWAL - 1, !anew);
      last = length(rule) / scale();
      for (int i = 0; i < size; i++) {
        unknowns[i] += correction.get(i);
      }
      if (last <= tolerance) {
        place(rule, step);
        return 0;
      }
    }
    rule.inverse = null;
    return Double.POSITIVE_INFINITY;
  }

  private NewmarkRule ruleFor(double step) {
    for (NewmarkRule rule : rules) {
      if (Math.abs(rule.step - step) < 1e-6 * step) {
        return rule;
      }
    }
    if (rules.size() == MOST_RULES) {
      rules.clear();
    }
    // A free nacelle raises the blades' frequencies, beyond what a fitted rule is stable for.
    rules.add(new NewmarkRule(step, frequencies, masses, !free));
    return rules.get(rules.size() - 1);
  }

  private void place(NewmarkRule rule, double step) {
    for (int b = 0, i = 0; b < blades.size(); b++) {
      for (int mode = 0; mode < modes; mode++, i++) {
        blades.get(b).at.follow(old.get(b), mode, step, rule.beta[i], rule.gamma[i], unknowns[i]);
      }
    }
    if (free) {
      yaw.follow(oldYaw, 0, step, rule.beta[size - 1], rule.gamma[size - 1], unknowns[size - 1]);
    }
  }

  private void evaluate(double when, AirStrips.Update update) {
    double unit = sizes[0];
    Carrier.Yaw now =
        free
            ? new Carrier.Yaw(
                unit * yaw.amounts()[0], unit * yaw.rates()[0], unit * yaw.accelerations()[0])
            : around.yawAt(when);
    for (int b = 0; b < blades.size(); b++) {
      BladeState blade = blades.get(b);
      blade.carry(when, now);
      blade.solve(update);
      model.equation().residual(blade, ofBlade);
      System.arraycopy(ofBlade, 0, residual.data, b * modes, modes);
      yawMoments[b] = free ? unit * blade.carrier().yawMoment(blade.onHub()) : 0;
    }
    if (free) {
      Support support = around.problem.support();
      residual.set(
          size - 1,
          Arrays.stream(yawMoments).sum()
              - unit
                  * (support.yawInertia() * now.acceleration()
                      + support.yawDamping() * now.rate()));
    }
  }

  /** Finds the correction for the present residual, and learns from how the last one turned out. */
  private void correct(NewmarkRule rule, double when, boolean renew, boolean learn) {
    DMatrixRMaj inverse = rule.inverse;
    boolean stale = inverse == null || renew;
    if (inverse == null || renew) {
      inverse = slopes(rule, rule.step, when);
      CommonOps_DDRM.invert(inverse);
      rule.inverse = inverse;
    }
    previous.setTo(correction);
    CommonOps_DDRM.mult(inverse, residual, correction);
    if (learn && !stale) {
      double square = 0;
      double overlap = 0;
      for (int i = 0; i < size; i++) {
        double weighted = previous.get(i) * rule.weights[i] * rule.weights[i];
        square += weighted * previous.get(i);
        overlap += weighted * correction.get(i);
        previous.set(i, weighted);
      }
      if (overlap < square / 2) {
        CommonOps_DDRM.multTransA(1 / (square - overlap), previous, inverse, row);
        CommonOps_DDRM.multAdd(correction, row, inverse);
        CommonOps_DDRM.scale(square / (square - overlap), correction);
      }
    }
  }

  /** Minus the derivatives by the unknowns. One mode of every blade is moved at once. */
  private DMatrixRMaj slopes(NewmarkRule rule, double step, double when) {
    DMatrixRMaj slopes = new DMatrixRMaj(size, size);
    double[] base = residual.data.clone();
    double[] baseMoments = yawMoments.clone();
    double[] saved = unknowns.clone();
    for (int mode = 0; mode < modes + (free ? 1 : 0); mode++) {
      boolean ofYaw = mode == modes;
      double probe = MeanState.PROBE / sizes[ofYaw ? 0 : mode] / (rule.step * rule.step);
      for (int i = 0; i < size; i++) {
        unknowns[i] = saved[i] + ((isYaw(i) ? ofYaw : i % modes == mode) ? probe : 0);
      }
      place(rule, step);
      evaluate(when, AirStrips.Update.LOADS);
      for (int i = 0; i < size; i++) {
        if (ofYaw || !isYaw(i)) {
          slopes.set(
              i, ofYaw ? size - 1 : i - i % modes + mode, (base[i] - residual.get(i)) / probe);
        }
      }
      for (int b = 0; b < blades.size() && free && !ofYaw; b++) {
        slopes.set(size - 1, b * modes + mode, (baseMoments[b] - yawMoments[b]) / probe);
      }
    }
    System.arraycopy(saved, 0, unknowns, 0, size);
    place(rule, step);
    evaluate(when, AirStrips.Update.LOADS);
    return slopes;
  }

  private double length(NewmarkRule rule) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double part = correction.get(i) * rule.weights[i];
      sum += part * part;
    }
    return Math.sqrt(sum);
  }

  private double scale() {
    double most = 0;
    for (BladeState blade : blades) {
      most = Math.max(most, model.scaleOf(blade.at, rotorSpeed));
    }
    return most;
  }
}
