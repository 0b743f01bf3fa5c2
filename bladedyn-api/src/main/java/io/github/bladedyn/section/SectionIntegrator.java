package io.github.bladedyn.section;

import java.io.Serializable;

/**
 * Finds the beam properties of a cross-section from its construction. Implementations are
 * stateless, thread-safe and deterministic.
 */
@FunctionalInterface
public interface SectionIntegrator extends Serializable {
  /** The properties of a section about its reference axis, with y along its chord. */
  SectionResult integrate(Section section);
}
