package io.github.bladedyn.core.dynamics;

/** The shapes that a blade's deflection is a sum of. */
@FunctionalInterface
interface Shapes {
  /** The motion of the section at a span, on the reference axis. */
  ShapeMotions at(double span);
}
