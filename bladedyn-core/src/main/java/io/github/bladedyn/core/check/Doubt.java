package io.github.bladedyn.core.check;

import java.io.Serializable;

/**
 * A value that is allowed but implausible.
 *
 * @param field what it is, by its name in bladedyn's own files
 * @param reason what is odd about it, and the likely slip
 */
public record Doubt(String field, String reason) implements Serializable {
  @Override
  public String toString() {
    return field + ": " + reason;
  }
}
