package io.github.bladedyn.core.modal;

import io.github.bladedyn.modal.Modes;

/** A blade or a tower on one mesh. */
interface MeshedBeam {
  /** Its lowest eigenpairs, found with a shift in ω². */
  Spectrum lowest(double shift, int count);

  /** Those as labelled modes, with any warnings. */
  Modes modes(Spectrum spectrum, double shift, int count);
}
