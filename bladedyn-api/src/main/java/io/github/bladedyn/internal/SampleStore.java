package io.github.bladedyn.internal;

import java.util.Arrays;

/** Keeps the samples that it is given, by column. */
public final class SampleStore {
  private final double[][] columns;
  private double[] times = new double[256];
  private int size;

  /** A store for a number of channels. */
  public SampleStore(int channels) {
    columns = new double[channels][times.length];
  }

  /** Keeps one sample. */
  public void add(double time, double[] values) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], 2 * size));
    }
    for (int column = 0; column < columns.length; column++) {
      columns[column][size] = values[column];
    }
    times[size++] = time;
  }

  /** The times so far. */
  public double[] times() {
    return Arrays.copyOf(times, size);
  }

  /** One channel's values so far. */
  public double[] column(int index) {
    return Arrays.copyOf(columns[index], size);
  }
}
