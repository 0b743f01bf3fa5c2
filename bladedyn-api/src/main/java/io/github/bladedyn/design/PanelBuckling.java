package io.github.bladedyn.design;

/** A rule for the load per width, N, that buckles a long flat panel of width b. */
public enum PanelBuckling {
  /**
   * Equation 2 of Bir and Migliore: N = 3.6 π² D / b², with D = ∫ E τ² / (1 − ν²) dτ and E along
   * the span. It takes the panel to be as stiff across as along, and its core to be rigid in shear.
   */
  BIR,
  /**
   * A simply supported orthotropic plate, 2 π² (√(D₁₁ D₂₂) + D₁₂ + 2 D₆₆) / b², whose core yields
   * in shear. It asks for more core than {@link #BIR}, and far more if the core is soft.
   */
  SANDWICH
}
