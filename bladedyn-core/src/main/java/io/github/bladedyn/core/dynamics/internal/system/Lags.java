package io.github.bladedyn.core.dynamics.internal.system;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A group of first-order states, ẋ = f(x), such as the stall states of one section. Their rates
 * depend on the coordinates, on each other, and at most on groups that are solved before them. So a
 * step solves them here, in each evaluation, and they add no unknown to the time scheme's.
 *
 * <p>The step is implicit: x = x₀ + h (θ f(x) + (1 − θ) f₀). Each state has the θ that is exact for
 * a plain lag behind a steadily changing input, however stiff it is.
 */
public final class Lags {
  /** The step of states that are in balance with their inputs, as they are before any start. */
  static final double SETTLED = Double.POSITIVE_INFINITY;

  /** The change of a state with which derivatives are found. */
  static final double PROBE = 1e-7;

  /**
   * The matrix is made anew if the second correction is this share of the first, or at this age.
   */
  private static final double STALE = 0.1;

  private static final int OLDEST = 20;
  private static final double NEGLIGIBLE = 1e-9;

  /** The equations of a group, for the inputs that its part last found. */
  public interface Law {
    void steady(double[] states);

    void rates(double[] states, double[] rates);
  }

  /** The states that the last {@link #solve} found. */
  public final double[] values;

  /** Their rates, if they are held. */
  final double[] rates;

  /** The states and their rates at the start of the step. */
  final double[] kept;

  private final double[] keptRates;
  private final Law law;
  private final double[] weights;
  private final double[] error;
  private final DMatrixRMaj inverse;
  private double step = SETTLED;

  /** The step that the matrix was made for, and how many have been kept since. */
  private double preparedFor;

  private int age;
  private boolean solvedAhead;

  public Lags(int size, Law law) {
    this.law = law;
    values = new double[size];
    rates = new double[size];
    kept = new double[size];
    keptRates = new double[size];
    weights = new double[size];
    error = new double[size];
    inverse = new DMatrixRMaj(size, size);
  }

  /** Has the next solutions be a step after the kept states, s. A step of 0 holds them. */
  void ahead(double length) {
    step = length;
    solvedAhead = false;
  }

  /** Keeps the present states, and holds them. */
  void keep() {
    law.rates(values, keptRates);
    System.arraycopy(values, 0, kept, 0, kept.length);
    age++;
    ahead(0);
  }

  /** Holds some states, which an array has from an index on. */
  void hold(double[] states, int first) {
    System.arraycopy(states, first, kept, 0, kept.length);
    System.arraycopy(kept, 0, values, 0, kept.length);
    age = OLDEST;
    ahead(0);
  }

  /** Takes up the kept states of another group. */
  public void continueFrom(Lags other) {
    hold(other.kept, 0);
  }

  /** Finds the states for the law's present inputs. */
  public void solve() {
    if (step == SETTLED) {
      law.steady(values);
      return;
    }
    System.arraycopy(kept, 0, values, 0, kept.length);
    law.rates(values, rates);
    if (step > 0) {
      advance();
      solvedAhead = true;
    }
  }

  /** Whether the states are already those at the end of a step, for the inputs that it last had. */
  public boolean isSolvedAhead() {
    return solvedAhead;
  }

  /** Two steps of Newton's method. Its matrix serves many time steps, while it converges well. */
  private void advance() {
    if (!(Math.abs(step - preparedFor) < 1e-6 * step) || age >= OLDEST) {
      prepare();
    }
    double first = correct();
    law.rates(values, rates);
    if (correct() > STALE * first + NEGLIGIBLE && age > 0) {
      age = OLDEST;
      solve();
    }
  }

  /** One of those steps from the present rates, and its size. */
  private double correct() {
    int size = values.length;
    for (int i = 0; i < size; i++) {
      error[i] =
          kept[i] - values[i] + step * (weights[i] * rates[i] + (1 - weights[i]) * keptRates[i]);
    }
    double[] matrix = inverse.data;
    double length = 0;
    for (int i = 0; i < size; i++) {
      double change = 0;
      for (int j = 0; j < size; j++) {
        change += matrix[i * size + j] * error[j];
      }
      values[i] += change;
      length += Math.abs(change);
    }
    return length;
  }

  /** Finds each θ, and the matrix of Newton's method. */
  private void prepare() {
    for (int j = 0; j < values.length; j++) {
      values[j] += PROBE;
      law.rates(values, error);
      values[j] = kept[j];
      for (int i = 0; i < values.length; i++) {
        inverse.set(i, j, (error[i] - rates[i]) / PROBE);
      }
    }
    for (int i = 0; i < values.length; i++) {
      double decay = -step * inverse.get(i, i);
      weights[i] = decay < 1e-3 ? 0.5 : -1 / Math.expm1(-decay) - 1 / decay;
      for (int j = 0; j < values.length; j++) {
        inverse.set(i, j, (i == j ? 1 : 0) - step * weights[i] * inverse.get(i, j));
      }
    }
    CommonOps_DDRM.invert(inverse);
    preparedFor = step;
    age = 0;
  }
}
