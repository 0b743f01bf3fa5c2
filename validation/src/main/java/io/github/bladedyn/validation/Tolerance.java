package io.github.bladedyn.validation;

import java.math.BigDecimal;
import java.math.MathContext;

/** A tolerance, which also prints and compares the errors that are in its unit. */
record Tolerance(Kind kind, double amount, String unit) {
  enum Kind {
    PERCENT,
    FRACTION,
    ABSOLUTE
  }

  private static final double ROUND_OFF = 1e-12;

  Tolerance {
    if (!(amount > 0 && Double.isFinite(amount))) {
      throw new IllegalArgumentException("a tolerance must be above zero, and not " + amount);
    }
    if (kind == Kind.ABSOLUTE && unit.isBlank()) {
      throw new IllegalArgumentException("an absolute tolerance needs a unit");
    }
  }

  boolean isRelative() {
    return kind != Kind.ABSOLUTE;
  }

  double perOne() {
    return kind == Kind.PERCENT ? 100 : 1;
  }

  /** With all its digits. */
  String exactly(double value) {
    return Double.isFinite(value)
        ? withUnit(BigDecimal.valueOf(value).stripTrailingZeros())
        : Double.toString(value);
  }

  /** To two significant digits, or as a bound if it is round-off. */
  String rounded(double error) {
    if (error < ROUND_OFF * perOne()) {
      return "< " + exactly(ROUND_OFF * perOne());
    }
    BigDecimal value = BigDecimal.valueOf(error).round(new MathContext(2));
    return withUnit(value.setScale(value.scale() + 2 - value.precision()));
  }

  /**
   * Whether a figure that {@link #rounded} printed still stands for an error. A tenth covers the
   * rounding. An ill-conditioned solve lifts round-off as far as 1e-8, so smaller changes count
   * only where the tolerance is near that level too.
   */
  boolean stillHolds(String printed, double error) {
    if (printed.equals(rounded(error))) {
      return true;
    }
    double before;
    try {
      before = Double.parseDouble(printed.replaceAll("^< |(?<=\\d)[ °].*", ""));
    } catch (NumberFormatException e) {
      return false;
    }
    double noise = Math.min(1e-8 * perOne(), amount / 10);
    return (printed.equals(rounded(before)) || printed.equals(rounded(0)))
        && Math.abs(error - before) <= Math.max(0.1 * before, noise);
  }

  private String withUnit(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    String number =
        exponent >= -3
            ? value.toPlainString()
            : value.movePointLeft(exponent).toPlainString() + "e" + exponent;
    return switch (kind) {
      case PERCENT -> number + " %";
      case FRACTION -> number;
      case ABSOLUTE -> number + (unit.equals("°") ? "" : " ") + unit;
    };
  }
}
