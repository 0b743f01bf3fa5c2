package io.github.bladedyn.design;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value that is compared and printed by the record of its fields. Each subclass has a
 * record of its own named {@code Values}, so two of different classes are never equal.
 */
abstract class DesignValue<V extends Record & Serializable> implements Serializable {
  private static final long serialVersionUID = 1L;

  final V values;

  DesignValue(V values) {
    this.values = values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DesignValue<?> that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString().replaceFirst("Values", getClass().getSimpleName());
  }
}
