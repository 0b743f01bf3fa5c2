package io.github.bladedyn.internal;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the description of a turbine and a problem both need of blades that differ. */
public final class UnequalBlades {
  /** It is in a file's warnings on air loads, and a run that follows the blades takes it out. */
  public static final String LEFT_OUT =
      "the blades are unequal, but this result takes them all to be the common blade; periodic"
          + " loads and simulations follow each one";

  private UnequalBlades() {}

  /** A copy of a map by blade number, in order, with one entry replaced or, if it is null, gone. */
  public static <T> Map<Integer, T> with(Map<Integer, T> old, int number, @Nullable T value) {
    Map<Integer, T> all = new TreeMap<>(old);
    all.compute(number, (key, before) -> value);
    return Collections.unmodifiableMap(all);
  }
}
