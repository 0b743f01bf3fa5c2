package io.github.bladedyn.core.internal;

import io.github.bladedyn.internal.SmallMatrices;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionMatrix;
import io.github.bladedyn.section.SectionProperties;

/** What a spanwise gauge reads. */
public final class Strains {
  private Strains() {}

  /** The strain at a point of a section under each of its six unit loads. */
  public static double[] perLoad(SectionProperties section, Offset point) {
    double[] gauge = new double[6];
    gauge[SectionMatrix.ALONG_Z] = 1;
    gauge[SectionMatrix.ABOUT_X] = point.y();
    gauge[SectionMatrix.ABOUT_Y] = -point.x();
    return SmallMatrices.times(section.complianceMatrix().toArray(), gauge);
  }
}
