package io.github.bladedyn.core.dynamics;

import java.util.Arrays;
import java.util.List;

/**
 * The modified Euler predictor-corrector of FLAP, for one blade. The predictor keeps the old
 * acceleration, and the corrector is the trapezoid rule, repeated until it stands. The distance
 * between the two is three times the step's error, which controls the step.
 *
 * <p>Each repeat allows for the bending stiffness, so that a stiff shape does not stop it
 * converging. A mode so stiff that it only follows its load is damped by {@link NewmarkRule}, and
 * does not set the step.
 */
final class EulerMarcher extends Marcher {
  private static final int MOST_REPEATS = 12;

  /** Of the state: the error allowed in a step, and the change at which the corrector stands. */
  private static final double TOLERANCE = 1e-5;

  private static final double SETTLED = 1e-6;

  /** A mode is stiff at this multiple of the highest first mode that is followed in time. */
  private static final double STIFF = 5;

  private final BladeState blade;
  private final boolean controlled;
  private final boolean[] stiff;
  private final double[] residual;

  EulerMarcher(Model model, BladeState blade, boolean controlled) {
    super(model, List.of(blade));
    this.blade = blade;
    this.controlled = controlled;
    residual = new double[model.chain().size()];
    stiff = new boolean[residual.length];
    for (int i = 0; i < stiff.length; i++) {
      stiff[i] =
          Double.isInfinite(Model.stepFor(model.modes().frequencies()[i] / STIFF, around.problem));
    }
  }

  private void evaluate(double when, AirStrips.Update update) {
    blade.carry(when, around.yawAt(when));
    blade.solve(update);
    model.equation().residual(blade, residual);
  }

  /** The trapezoid rule never forgets an acceleration that is out of balance, so none is let in. */
  @Override
  void begin() {
    evaluate(time, AirStrips.Update.WAKE);
    Arrays.setAll(
        blade.at.accelerations(),
        i ->
            blade.at.accelerations()[i] + (stiff[i] ? 0 : residual[i] / model.modes().masses()[i]));
    evaluate(time, AirStrips.Update.WAKE);
    accept();
  }

  @Override
  void balance(double step) {
    begin();
  }

  @Override
  double attempt(double end, double step) {
    Coordinates start = old.get(0);
    for (int i = 0; i < stiff.length; i++) {
      follow(i, step, isStatic(i, step) ? 0 : start.accelerations()[i]);
    }
    for (int repeat = 0; repeat < MOST_REPEATS && isSane(); repeat++) {
      evaluate(end, repeat < MOST_WAKES ? AirStrips.Update.WAKE : AirStrips.Update.LOADS);
      double change = 0;
      double error = 0;
      for (int i = 0; i < stiff.length; i++) {
        // Each mode has a stiffness of 1.
        follow(
            i,
            step,
            blade.at.accelerations()[i]
                + residual[i] / (model.modes().masses()[i] + beta(i, step) * step * step));
        change = Math.max(change, Math.abs(residual[i]));
        error =
            Math.max(
                error,
                stiff[i]
                    ? 0
                    : step
                        * step
                        / 12
                        * Math.abs(blade.at.accelerations()[i] - start.accelerations()[i]));
      }
      double scale = model.scaleOf(blade.at, rotorSpeed);
      if (change <= SETTLED * scale) {
        return controlled ? error / (TOLERANCE * scale) : 0;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean isStatic(int mode, double step) {
    return stiff[mode] && !NewmarkRule.follows(step, model.modes().frequencies()[mode]);
  }

  private double beta(int mode, double step) {
    return isStatic(mode, step) ? NewmarkRule.STATIC_BETA : 0.25;
  }

  private void follow(int mode, double step, double acceleration) {
    blade.at.follow(
        old.get(0),
        mode,
        step,
        beta(mode, step),
        isStatic(mode, step) ? NewmarkRule.STATIC_GAMMA : 0.5,
        acceleration);
  }
}
