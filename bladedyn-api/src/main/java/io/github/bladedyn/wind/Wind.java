package io.github.bladedyn.wind;

import io.github.bladedyn.InvalidInputException;
import java.io.Serializable;

/**
 * A kind of wind: steady, a record, or a recipe such as a gust or seeded turbulence. It is
 * immutable, and gives the same field for the same site.
 *
 * <p>A field knows nothing of the atmosphere's upflow. The solver turns the whole of it by that
 * angle, about the hub.
 */
@FunctionalInterface
public interface Wind extends Serializable {
  /**
   * The field for one run.
   *
   * @throws InvalidInputException if this wind does not cover the site's rotor or duration
   */
  WindField on(WindSite site);

  /**
   * The wind with whose field at time 0 a controlled rotor starts in balance. It is this one,
   * except that a recorded grid gives its mean, as other codes' runs on that grid start there.
   */
  default Wind atStart() {
    return this;
  }

  /** The operating point's own wind, with its shear. */
  static Wind steady() {
    return SteadyWind.INSTANCE;
  }
}
