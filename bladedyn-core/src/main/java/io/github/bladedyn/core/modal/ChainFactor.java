package io.github.bladedyn.core.modal;

import io.github.bladedyn.internal.math.SmallMatrices;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The LDLᵀ factors of K + σ M, eliminated element by element from the tip. Each element passes a
 * 6×6 impedance to the next, so this is a band solver whose time and memory are linear in the
 * number of elements. As the unknowns are strains and not nodal displacements, a very short or very
 * stiff element costs no digits.
 *
 * <p>If the matrix is positive definite it equals the identity in the coordinates y = √D Lᵀ x, and
 * the eigenproblem becomes S y = y / (ω² + σ) for a symmetric S.
 */
final class ChainFactor {
  private static final double NEXT_HIGHEST_SHARE = 0.1;

  private final List<BeamElement> elements;

  /** For each element and own coordinate: the column of L, with D on its diagonal. */
  private final double[][][] columns;

  private final int[] offsets;

  /** 1 / √D, for each coordinate y. */
  private final double[] scales;

  private int nonPositivePivots;

  ChainFactor(List<BeamElement> elements, double shift) {
    this.elements = elements;
    columns = new double[elements.size()][][];
    offsets = new int[elements.size() + 1];
    for (int e = 0; e < elements.size(); e++) {
      offsets[e + 1] = offsets[e] + elements.get(e).own;
    }
    scales = new double[size()];
    double[][] impedance = new double[6][6];
    for (int e = elements.size() - 1; e >= 0; e--) {
      columns[e] = eliminate(elements.get(e), shift, impedance);
      for (int k = 0; k < columns[e].length; k++) {
        scales[offsets[e] + k] = 1 / Math.sqrt(columns[e][k][k]);
      }
    }
  }

  private double[][] eliminate(BeamElement element, double shift, double[][] impedance) {
    double[][] a = SmallMatrices.copy(element.stiffness);
    for (int i = 0; i < element.size; i++) {
      SmallMatrices.add(a[i], shift, element.mass[i]);
    }
    SmallMatrices.addForm(a, impedance, element.end);
    double[][] factors = new double[element.own][element.size];
    for (int k = 0; k < element.own; k++) {
      double pivot = a[k][k];
      if (!(pivot > 0)) {
        nonPositivePivots++;
      }
      double[] column = factors[k];
      column[k] = pivot;
      double inverse = 1 / pivot;
      for (int i = k + 1; i < element.size; i++) {
        double[] row = a[i];
        double entry = row[k];
        column[i] = entry * inverse;
        for (int j = k + 1; j <= i; j++) {
          row[j] -= entry * column[j];
        }
      }
    }
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j <= i; j++) {
        impedance[i][j] = a[element.own + i][element.own + j];
        impedance[j][i] = impedance[i][j];
      }
    }
    return factors;
  }

  /** By Sylvester's law of inertia, the number of modes with ω² at or below −σ. */
  int modesBelowShift() {
    return nonPositivePivots;
  }

  int size() {
    return offsets[elements.size()];
  }

  /** The unknowns of every element, from coordinates y. */
  double[][] unknowns(double[] y) {
    double[][] unknowns = new double[elements.size()][];
    for (int e = 0; e < elements.size(); e++) {
      BeamElement element = elements.get(e);
      double[] x = new double[element.size];
      for (int i = 0; e > 0 && i < 6; i++) {
        x[element.own + i] = SmallMatrices.dot(elements.get(e - 1).end[i], unknowns[e - 1]);
      }
      for (int k = element.own - 1; k >= 0; k--) {
        double[] column = columns[e][k];
        double sum = y[offsets[e] + k] * scales[offsets[e] + k];
        for (int i = x.length - 1; i > k; i--) {
          sum -= column[i] * x[i];
        }
        x[k] = sum;
      }
      unknowns[e] = x;
    }
    return unknowns;
  }

  /** S y: the deflection under the inertia loads of a motion. */
  double[] flexibility(double[] y) {
    double[][] unknowns = unknowns(y);
    return reduce(e -> symmetricProduct(elements.get(e).mass, unknowns[e]));
  }

  /** The unknowns of every element, under loads on their own coordinates. */
  double[][] solve(double[][] loads) {
    return unknowns(reduce(e -> Arrays.copyOf(loads[e], elements.get(e).size)));
  }

  /** The coordinates y of the deflection under each element's loads, which are overwritten. */
  private double[] reduce(IntFunction<double[]> loads) {
    double[] result = new double[size()];
    double[] reaction = new double[6];
    for (int e = elements.size() - 1; e >= 0; e--) {
      BeamElement element = elements.get(e);
      double[] load = loads.apply(e);
      SmallMatrices.addAll(load, 1, reaction, element.end);
      for (int k = 0; k < element.own; k++) {
        double[] column = columns[e][k];
        double value = load[k];
        for (int i = k + 1; i < load.length; i++) {
          load[i] -= column[i] * value;
        }
        result[offsets[e] + k] = value * scales[offsets[e] + k];
      }
      System.arraycopy(load, element.own, reaction, 0, 6);
    }
    return result;
  }

  private static double[] symmetricProduct(double[][] lower, double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double[] row = lower[i];
      double value = x[i];
      double sum = row[i] * value;
      for (int j = 0; j < i; j++) {
        sum += row[j] * x[j];
        product[j] += row[j] * value;
      }
      product[i] = sum;
    }
    return product;
  }

  /**
   * What xᵀ (K + σ M) x would gain if one element had to do without its highest terms. A little of
   * the next highest counts too, as across a kink in the properties the highest can be small by
   * chance.
   */
  double energyOfHighestTerms(int index, double[] x) {
    BeamElement element = elements.get(index);
    int highest = element.own - element.highestTerms;
    double energy = 0;
    for (int k = highest - element.highestTerms; k < element.own; k++) {
      double[] column = columns[index][k];
      double sum = x[k];
      for (int i = k + 1; i < element.own; i++) {
        sum += column[i] * x[i];
      }
      energy += (k < highest ? NEXT_HIGHEST_SHARE : 1) * column[k] * sum * sum;
    }
    return energy;
  }
}
