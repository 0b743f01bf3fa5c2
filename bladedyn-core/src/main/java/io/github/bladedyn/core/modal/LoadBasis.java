package io.github.bladedyn.core.modal;

import static io.github.bladedyn.section.SectionMatrix.ABOUT_X;
import static io.github.bladedyn.section.SectionMatrix.ABOUT_Y;
import static io.github.bladedyn.section.SectionMatrix.ABOUT_Z;
import static io.github.bladedyn.section.SectionMatrix.ALONG_X;
import static io.github.bladedyn.section.SectionMatrix.ALONG_Y;
import static io.github.bladedyn.section.SectionMatrix.ALONG_Z;

import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionProperties;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The internal loads that an element can carry: Legendre polynomials in each load to which the
 * blade yields. A rigid direction has none, and so no unknowns. The term of highest degree in each
 * load comes last, where the error estimate looks for it.
 */
final class LoadBasis implements Serializable {
  private static final long serialVersionUID = 1L;

  static final int BENDING_TERMS = 7;
  static final int SHEAR_TERMS = 6;
  static final int TORSION_TERMS = 6;
  static final int AXIAL_TERMS = 4;

  private final double from;
  private final double length;
  private final int[] loads;
  private final int[] degrees;
  private final int highestTerms;
  private final boolean curved;
  private final @Nullable Offset meanShearCentre;

  LoadBasis(List<GaussPanel> panels) {
    GaussPanel first = panels.get(0);
    GaussPanel last = panels.get(panels.size() - 1);
    from = first.from();
    length = last.to() - from;
    SectionProperties section = first.inner().properties();
    int[] terms = new int[6];
    terms[ALONG_X] = section.shearStiffness().isPresent() ? SHEAR_TERMS : 0;
    terms[ALONG_Y] = terms[ALONG_X];
    terms[ALONG_Z] = section.axialStiffness().isPresent() ? AXIAL_TERMS : 0;
    terms[ABOUT_X] = BENDING_TERMS;
    terms[ABOUT_Y] = BENDING_TERMS;
    terms[ABOUT_Z] = section.torsionStiffness().isPresent() ? TORSION_TERMS : 0;

    loads = new int[Arrays.stream(terms).sum()];
    degrees = new int[loads.length];
    int count = 0;
    int families = 0;
    for (int belowHighest = BENDING_TERMS - 1; belowHighest >= 0; belowHighest--) {
      families = 0;
      for (int load = 0; load < 6; load++) {
        if (terms[load] > belowHighest) {
          loads[count] = load;
          degrees[count++] = terms[load] - 1 - belowHighest;
          families++;
        }
      }
    }
    highestTerms = families;
    curved = !panels.stream().allMatch(panel -> panel.frame().isUnit());
    meanShearCentre = terms[ABOUT_Z] > 0 && terms[ALONG_X] == 0 ? wanderingCentre(panels) : null;
  }

  /**
   * Where shear is rigid it has no terms of its own, yet it twists the blade if the shear centre
   * wanders. Each moment term then carries the torque of its shear about the mean centre. Between
   * two stations that torque is smooth, and the torsion terms hold it already.
   */
  private @Nullable Offset wanderingCentre(List<GaussPanel> panels) {
    if (panels.get(0).inner().span() == panels.get(panels.size() - 1).inner().span()) {
      return null;
    }
    List<Offset> centres = new ArrayList<>();
    double x = 0;
    double y = 0;
    for (GaussPanel panel : panels) {
      Offset centre = panel.outer().properties().shearCentre().turned(panel.outer().twist());
      centres.add(centre);
      x += centre.x() * (panel.to() - panel.from()) / length;
      y += centre.y() * (panel.to() - panel.from()) / length;
    }
    Offset mean = new Offset(x, y);
    double reach = 0;
    for (Offset centre : centres) {
      reach = Math.max(reach, Math.abs(centre.x() - x) + Math.abs(centre.y() - y));
    }
    // In a very short element the torque would swamp the moment that it belongs to.
    return reach > 0 && reach < length ? mean : null;
  }

  int size() {
    return loads.length;
  }

  /** How many terms, at the end, are the highest of their load. */
  int highestTerms() {
    return highestTerms;
  }

  /**
   * Writes each term's loads at a section into its column of six rows, in the section's frame. The
   * polynomials are along the blade's axes, where loads have no jump at a kink.
   */
  void evaluate(PanelSection section, Matrix3 frame, double[][] rows) {
    if (curved) {
      Arrays.stream(rows).forEach(row -> Arrays.fill(row, 0));
    }
    evaluateUpright(section, rows);
    frame.transposed().turnColumns(rows);
  }

  private void evaluateUpright(PanelSection section, double[][] rows) {
    double[] values = new double[BENDING_TERMS];
    GaussRule.legendre(2 * (section.span - from) / length - 1, values);
    for (int term = 0; term < loads.length; term++) {
      rows[loads[term]][term] = values[degrees[term]];
    }
    if (meanShearCentre == null) {
      return;
    }
    double[] slopes = new double[BENDING_TERMS];
    for (int k = 1; k < BENDING_TERMS; k++) {
      slopes[k] = (k > 1 ? slopes[k - 2] : 0) + (2 * k - 1) * values[k - 1] * 2 / length;
    }
    Offset arm = section.shearCentre.minus(meanShearCentre);
    for (int term = 0; term < loads.length; term++) {
      if (loads[term] == ABOUT_X || loads[term] == ABOUT_Y) {
        rows[ABOUT_Z][term] = -slopes[degrees[term]] * (loads[term] == ABOUT_X ? arm.x() : arm.y());
      }
    }
  }
}
