package io.github.bladedyn.design;

/** A turbine class of IEC 61400-1. */
public enum WindClass {
  /** A reference wind of 50 m/s. */
  I(50),
  /** A reference wind of 42.5 m/s. */
  II(42.5),
  /** A reference wind of 37.5 m/s. */
  III(37.5),
  /** A reference wind of 30 m/s, which only the standard's second edition has. */
  IV(30);

  private final double referenceWind;

  WindClass(double referenceWind) {
    this.referenceWind = referenceWind;
  }

  /** The gust of fifty years at hub height, m/s: 1.4 times the reference wind. */
  public double extremeWind() {
    return 1.4 * referenceWind;
  }
}
