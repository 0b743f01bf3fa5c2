package io.github.bladedyn.wind;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lattice;
import io.github.bladedyn.internal.Require;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A field of wind on an upright grid, as TurbSim makes. It is centred on the tower, is linear
 * between its points and times, and drifts downwind unchanged at its mean speed. The operating
 * point's wind and shear are not used.
 */
public final class WindGrid implements Wind {
  private static final long serialVersionUID = 1L;

  /**
   * Even points along a line.
   *
   * @param count two or more
   * @param spacing m
   */
  public record Points(int count, double spacing) implements Serializable {
    /** Checks the values. */
    public Points {
      Require.between("number of grid points", count, 2, 10_000);
      spacing = Require.positive("grid spacing", spacing);
    }

    /** The distance from the first to the last, m. */
    public double length() {
      return (count - 1) * spacing;
    }
  }

  private final String name;
  private final Points across;
  private final Points upward;
  private final double bottom;
  private final double hubHeight;
  private final double timeStep;
  private final double meanSpeed;
  private final boolean periodic;
  private final Lattice lattice;

  private WindGrid(Builder given, float[] values) {
    name = given.name;
    across = given.across;
    upward = given.upward;
    bottom = Require.finite("height of the grid's bottom", given.bottom);
    hubHeight = Require.finite("hub height", given.hubHeight);
    timeStep = Require.positive("time step", given.timeStep);
    meanSpeed = Require.positive("mean wind speed", given.meanSpeed);
    periodic = given.periodic;
    int size = 3 * across.count * upward.count;
    Require.check(
        values.length >= 2 * size && values.length % size == 0,
        "number of velocities",
        values.length,
        "two or more times " + size);
    for (float value : values) {
      Require.finite("wind velocity", value);
    }
    lattice = new Lattice(across.count, upward.count, values.clone());
  }

  /** Starts a grid with points from right to left, looking downwind, and from the bottom up. */
  public static Builder builder(Points across, Points upward) {
    return new Builder(across, upward);
  }

  /** The speed at which the field drifts, m/s. */
  public double meanSpeed() {
    return meanSpeed;
  }

  /** The period, or else the longest run, for a rotor at the tower's axis, s. */
  public double duration() {
    return periodic
        ? lattice.steps() * timeStep
        : Math.max(0, (lattice.steps() - 1) * timeStep - 2 * lead());
  }

  /**
   * A field that does not repeat starts half of its width downwind, so that a yawed rotor is in it.
   */
  private double lead() {
    return periodic ? 0 : across.length() / 2 / meanSpeed;
  }

  /** The mean in time at each of its points. */
  @Override
  public Wind atStart() {
    return builder(across, upward)
        .name(name)
        .bottom(bottom)
        .hubHeight(hubHeight)
        .timeStep(timeStep)
        .meanSpeed(meanSpeed)
        .periodic(true)
        .build(lattice.meanTwice());
  }

  @Override
  public WindField on(WindSite site) {
    double height = site.rotor().hubHeight().orElse(hubHeight);
    double radius = site.rotor().sweptRadius();
    double rise = radius * Math.cos(site.rotor().tilt());
    double slack = 1e-4 * radius;
    if (radius > across.length() / 2 + slack
        || height - rise < bottom - slack
        || height + rise > bottom + upward.length() + slack) {
      throw new InvalidInputException(
          "wind grid",
          "is smaller than the rotor, or misses it: "
              + name
              + " is "
              + extent(across.length(), bottom, bottom + upward.length())
              + ", and the rotor is "
              + extent(2 * radius, height - rise, height + rise));
    }
    double longest = (lattice.steps() - 1) * timeStep - lead();
    if (!periodic && site.duration() > longest) {
      throw new InvalidInputException(
          "duration",
          Decimals.brief(site.duration())
              + " s is longer than "
              + name
              + ", which covers "
              + Decimals.rounded(duration(), 5)
              + " s at any yaw");
    }
    return new Field(height, site.duration());
  }

  private static String extent(double width, double from, double to) {
    return Decimals.rounded(width, 5)
        + " m wide and from "
        + Decimals.rounded(from, 5)
        + " to "
        + Decimals.rounded(to, 5)
        + " m high";
  }

  private final class Field implements WindField {
    private final double height;
    private final double duration;
    private double outside;

    Field(double height, double duration) {
      this.height = height;
      this.duration = duration;
    }

    @Override
    public WindVelocity at(double time, double x, double y, double z) {
      double step = (time - x / meanSpeed + lead()) / timeStep;
      double held = periodic ? step : Math.max(0, Math.min(lattice.steps() - 1, step));
      double above = height + z - bottom;
      outside =
          Math.max(
              outside,
              Math.max(
                  Math.abs(y) - across.length() / 2,
                  Math.abs(above - upward.length() / 2) - upward.length() / 2));
      outside = Math.max(outside, Math.abs(step - held) * timeStep * meanSpeed);
      double[] sum = new double[3];
      lattice.addTo(
          sum, 1, held, (y + across.length() / 2) / across.spacing, above / upward.spacing);
      return new WindVelocity(sum[0], sum[1], sum[2]);
    }

    @Override
    public double longestStep() {
      return timeStep;
    }

    @Override
    public List<String> warnings() {
      List<String> warnings = new ArrayList<>();
      if (periodic && duration > duration() * (1 + 1e-6)) {
        warnings.add(name + " repeats after " + Decimals.rounded(duration(), 6) + " s");
      }
      if (Math.abs(height - hubHeight) > 0.01 * height) {
        warnings.add(
            name
                + " was made for a hub height of "
                + Decimals.brief(hubHeight)
                + " m, not "
                + Decimals.brief(height)
                + " m");
      }
      if (outside > 1e-3 * across.length()) {
        warnings.add(
            "a blade went "
                + Decimals.rounded(outside, 3)
                + " m outside "
                + name
                + ", where the wind at its edge was taken");
      }
      return warnings;
    }
  }

  @Override
  public String toString() {
    return "WindGrid[" + name + ", " + across.count + " by " + upward.count + " points]";
  }

  /** Collects the values of a grid. */
  public static final class Builder {
    private final Points across;
    private final Points upward;
    private String name = "the wind grid";
    private double bottom = Double.NaN;
    private double hubHeight = Double.NaN;
    private double timeStep = Double.NaN;
    private double meanSpeed = Double.NaN;
    private boolean periodic;

    private Builder(Points across, Points upward) {
      this.across = Objects.requireNonNull(across, "across");
      this.upward = Objects.requireNonNull(upward, "upward");
    }

    /** Sets a name for messages, such as that of a file. */
    public Builder name(String text) {
      name = Objects.requireNonNull(text, "name");
      return this;
    }

    /** Sets the height of the lowest row above the ground, m. It is required. */
    public Builder bottom(double height) {
      bottom = height;
      return this;
    }

    /**
     * Sets the hub height that the grid was made for, m, which a rotor without one takes. It is
     * required.
     */
    public Builder hubHeight(double height) {
      hubHeight = height;
      return this;
    }

    /** Sets the time between two frames, s. It is required. */
    public Builder timeStep(double step) {
      timeStep = step;
      return this;
    }

    /** Sets {@link WindGrid#meanSpeed()}. It is required. */
    public Builder meanSpeed(double speed) {
      meanSpeed = speed;
      return this;
    }

    /** Sets whether the first frame follows the last. */
    public Builder periodic(boolean repeats) {
      periodic = repeats;
      return this;
    }

    /**
     * The grid, with the x, y and z of the velocity (m/s) at each point of each row of each frame.
     */
    public WindGrid build(float[] velocities) {
      return new WindGrid(this, velocities);
    }
  }
}
