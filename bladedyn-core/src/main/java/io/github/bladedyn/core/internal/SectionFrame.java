package io.github.bladedyn.core.internal;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.load.SectionPoint;
import io.github.bladedyn.section.Offset;

/** One section of the undeflected blade, with its twisted axes as columns in the blade's own. */
public record SectionFrame(Station station, Matrix3 axes) {
  public static SectionFrame at(Blade blade, double span) {
    return new SectionFrame(blade.at(span), Axes.ofSection(blade, span));
  }

  public Vector3 position() {
    return Axes.position(station);
  }

  public Vector3 tangent() {
    return axes.tangent();
  }

  public Vector3 arm(Offset offset) {
    return axes.times(Axes.vector(offset));
  }

  public Vector3 arm(SectionPoint point) {
    return arm(station.offsetOf(point));
  }
}
