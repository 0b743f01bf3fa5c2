package io.github.bladedyn.airfoil;

/** {@link UnsteadyAirfoil#none()}. */
enum StaticAirfoil implements UnsteadyAirfoil {
  INSTANCE;

  @Override
  public Equations on(PolarBlend polars, double chord) {
    return new Equations() {
      @Override
      public int stateCount() {
        return 0;
      }

      @Override
      public void steady(AirfoilFlow flow, double[] states) {}

      @Override
      public void rates(AirfoilFlow flow, double[] states, double[] rates) {}

      @Override
      public Coefficients coefficients(AirfoilFlow flow, double[] states) {
        return polars.nearest(flow.angle());
      }
    };
  }

  @Override
  public String toString() {
    return "static polars";
  }
}
