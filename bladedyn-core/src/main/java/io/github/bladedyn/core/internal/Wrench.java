package io.github.bladedyn.core.internal;

import java.io.Serializable;

/** A force, and a moment about the reference axis by the right-hand rule. */
public record Wrench(Vec force, Vec moment) implements Serializable {
  public static final Wrench ZERO = new Wrench(Vec.ZERO, Vec.ZERO);

  /** A force that acts at the end of an arm. */
  public static Wrench through(Vec arm, Vec force) {
    return new Wrench(force, arm.cross(force));
  }

  public Wrench plus(Wrench other) {
    return new Wrench(force.plus(other.force), moment.plus(other.moment));
  }

  public Wrench plusMoment(Vec couple) {
    return new Wrench(force, moment.plus(couple));
  }

  /** This load about a point that is an arm short of the one that it was about. */
  public Wrench movedBy(Vec arm) {
    return new Wrench(force, moment.plus(arm.cross(force)));
  }

  public Wrench plus(double factor, Wrench other) {
    return new Wrench(force.plus(factor, other.force), moment.plus(factor, other.moment));
  }

  /** A weighted sum of two loads. */
  public static Wrench blend(double first, Wrench a, double second, Wrench b) {
    return new Wrench(
        a.force.times(first).plus(second, b.force), a.moment.times(first).plus(second, b.moment));
  }
}
