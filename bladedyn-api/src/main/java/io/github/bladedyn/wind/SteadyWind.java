package io.github.bladedyn.wind;

/** {@link Wind#steady()}, which a solver can tell from any other wind. */
enum SteadyWind implements Wind {
  INSTANCE;

  @Override
  public WindField on(WindSite site) {
    return (time, x, y, z) -> new WindVelocity(site.point().windSpeed() * site.profile(z), 0, 0);
  }
}
