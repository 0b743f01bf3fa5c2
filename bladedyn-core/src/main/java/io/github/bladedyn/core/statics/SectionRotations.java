package io.github.bladedyn.core.statics;

import io.github.bladedyn.core.internal.SectionFrame;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import java.io.Serializable;

/** How the sections of a blade have turned, in the terms of one theory. */
interface SectionRotations extends Serializable {
  /** The field whose rates are the unknowns. */
  VectorField field();

  /** The tilt about x and y, and the turn about z. */
  Vector3 anglesAt(double span);

  /** How far the end of an arm moves from where the section's origin takes it. */
  Vector3 swing(double span, Vector3 arm);

  /** Internal loads as a section feels them, turned back with it to the undeflected blade. */
  Wrench feltBy(SectionFrame frame, Wrench loads);

  /** The finite rotation at a span. */
  Quaternion turnAt(double span);

  /** The finite rotation at a node of the mesh. */
  Quaternion turnAtNode(int node);
}
