package io.github.bladedyn.core.modal;

import static io.github.bladedyn.section.SectionMatrix.ABOUT_X;
import static io.github.bladedyn.section.SectionMatrix.ABOUT_Y;
import static io.github.bladedyn.section.SectionMatrix.ABOUT_Z;
import static io.github.bladedyn.section.SectionMatrix.ALONG_X;
import static io.github.bladedyn.section.SectionMatrix.ALONG_Y;
import static io.github.bladedyn.section.SectionMatrix.ALONG_Z;

import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the matrices of an element, panel by panel from its inboard end. Each term of the basis is
 * a load F(z); the strain is e = C F with the section's true compliance, and the motion q is the
 * integral of the strain. Every quantity is held as six rows with a column for each unknown.
 */
final class ElementIntegrator {
  private static final List<Vector3> DIRECTIONS =
      List.of(Vector3.DOWNWIND, new Vector3(0, 1, 0), Vector3.SPANWISE);

  private final LoadBasis basis;
  private final boolean turning;
  private final BeamElement element;
  private final double[][] conjugateToMotion;
  private final double[][] conjugateToStrain;
  private final double[][] scratch;
  private final List<Point> points = new ArrayList<>();
  private double steadyCoupling;

  /** The work space of one Gauss point. */
  private final class Point {
    final double[][] load = rows();
    final double[][] strain = rows();
    final double[][] motion = rows();
    Vector3 tangent = Vector3.SPANWISE;
  }

  ElementIntegrator(LoadBasis basis, boolean turning, int gaussPoints) {
    this.basis = basis;
    this.turning = turning;
    element = new BeamElement(basis.size(), basis.highestTerms(), gaussPoints);
    conjugateToMotion = rows();
    conjugateToStrain = rows();
    scratch = rows();
  }

  private double[][] rows() {
    return new double[6][basis.size() + 6];
  }

  BeamElement element() {
    return element;
  }

  /** The integral so far of each section's {@link SectionSlice#steadyCoupling}. */
  double steadyCoupling() {
    return steadyCoupling;
  }

  /** Adds the next panel, which is straight in its own frame but for its steady deflection. */
  void add(GaussPanel panel, SectionSlice[] slices) {
    Matrix3 frame = panel.frame();
    double length = panel.length();
    frame.transposed().turnColumns(element.end);
    while (points.size() < slices.length) {
      points.add(new Point());
    }
    for (int i = 0; i < slices.length; i++) {
      Point point = points.get(i);
      basis.evaluate(slices[i].section, frame, point.load);
      SmallMatrices.multiply(1, slices[i].section.compliance, point.load, point.strain);
      slices[i].pose.turn().turnColumns(point.strain);
      point.tangent = slices[i].pose.tangent();
    }
    GaussRule rule = panel.rule();
    integrate(length, rule, ABOUT_X, ABOUT_Z);
    integrate(length, rule, ALONG_X, ALONG_Z);
    for (int i = 0; i < slices.length; i++) {
      Point point = points.get(i);
      Matrix3 back = slices[i].pose.turn().transposed();
      if (!back.isUnit()) {
        back.turnColumns(point.motion);
        // Turning the strain back would leave round-off in its rigid directions.
        SmallMatrices.multiply(1, slices[i].section.compliance, point.load, point.strain);
      }
      addEnergies(length * rule.weights[i], slices[i], point);
    }
    frame.turnColumns(element.end);
  }

  /** Integrates three rows of strain to the Gauss points, and on to the end of the panel. */
  private void integrate(double length, GaussRule rule, int first, int last) {
    for (int row = first; row <= last; row++) {
      for (int i = 0; i < rule.size; i++) {
        System.arraycopy(element.end[row], 0, points.get(i).motion[row], 0, element.size);
      }
      for (int j = 0; j < rule.size; j++) {
        double[] rate = rate(row, points.get(j));
        for (int i = 0; i < rule.size; i++) {
          SmallMatrices.add(points.get(i).motion[row], length * rule.fromStart[i][j], rate);
        }
        SmallMatrices.add(element.end[row], length * rule.weights[j], rate);
      }
    }
  }

  /** In the panel's frame, θ′ = κ and u′ = γ − t × θ. */
  private double[] rate(int row, Point point) {
    if (row > ALONG_Z) {
      return point.strain[row];
    }
    double[] slope = scratch[0];
    System.arraycopy(point.strain[row], 0, slope, 0, element.size);
    Vector3 lever = point.tangent.cross(DIRECTIONS.get(row));
    SmallMatrices.add(slope, lever.x(), point.motion[ABOUT_X]);
    SmallMatrices.add(slope, lever.y(), point.motion[ABOUT_Y]);
    SmallMatrices.add(slope, lever.z(), point.motion[ABOUT_Z]);
    return slope;
  }

  private void addEnergies(double weight, SectionSlice slice, Point point) {
    SmallMatrices.multiply(weight, slice.section.mass, point.motion, conjugateToMotion);
    SmallMatrices.addProduct(element.mass, point.motion, conjugateToMotion);
    element.addMotions(
        point.motion,
        slice.section.twist,
        slice.section.shearCentre,
        weight * slice.section.massPerLength,
        weight * slice.section.polarInertiaAboutShearCentre);

    double[][] strain = point.strain;
    if (turning) {
      addSpin(weight, slice, point);
      steadyCoupling += weight * slice.steadyCoupling();
      // eᵢᵀ gⱼ = Fᵢᵀ (C gⱼ), which is cheap because Fᵢ has few components.
      SmallMatrices.multiply(1, slice.section.compliance, conjugateToStrain, scratch);
      strain = scratch;
    }
    for (int i = 0; i < element.own; i++) {
      for (int row = 0; row < 6; row++) {
        SmallMatrices.add(element.stiffness[i], weight * point.load[row][i], strain[row]);
      }
    }
  }

  /** Adds the centrifugal terms that work on motion, and gathers all that work on strain. */
  private void addSpin(double weight, SectionSlice slice, Point point) {
    SmallMatrices.multiply(weight, slice.spin, point.motion, conjugateToMotion);
    double[][] coupling = slice.spinCoupling;
    double[][] motion = point.motion;
    for (int row = 0; row < 6; row++) {
      System.arraycopy(point.load[row], 0, conjugateToStrain[row], 0, element.size);
      SmallMatrices.addThree(
          conjugateToStrain[row],
          coupling[0][row],
          motion[ABOUT_X],
          coupling[1][row],
          motion[ABOUT_Y],
          coupling[2][row],
          motion[ABOUT_Z]);
    }
    for (int axis = 0; axis < 3; axis++) {
      SmallMatrices.addAll(conjugateToMotion[ABOUT_X + axis], weight, coupling[axis], point.strain);
    }
    SmallMatrices.addProduct(element.stiffness, point.motion, conjugateToMotion);
    addFibreShear(slice.tension(), ALONG_X, -slice.section.tensionCentre.y(), point.strain);
    addFibreShear(slice.tension(), ALONG_Y, slice.section.tensionCentre.x(), point.strain);
  }

  private void addFibreShear(double tension, int direction, double arm, double[][] strain) {
    SmallMatrices.add(conjugateToStrain[direction], tension, strain[direction]);
    SmallMatrices.add(conjugateToStrain[direction], tension * arm, strain[ABOUT_Z]);
    SmallMatrices.add(conjugateToStrain[ABOUT_Z], tension * arm, strain[direction]);
    SmallMatrices.add(conjugateToStrain[ABOUT_Z], tension * arm * arm, strain[ABOUT_Z]);
  }
}
