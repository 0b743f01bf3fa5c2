package io.github.bladedyn.cli.internal.output;

import io.github.bladedyn.Units;
import io.github.bladedyn.cli.internal.output.table.Unit;
import io.github.bladedyn.rotor.OperatingPoint;

/** What may change from one operating point to the next, in the unit of its option. */
public enum PointSetting {
  WIND("--wind", "wind", Unit.SPEED),
  RPM("--rpm", "rotor speed", Unit.RPM),
  PITCH("--pitch", "pitch", Unit.DEGREE),
  YAW("--yaw", "yaw", Unit.DEGREE),
  AZIMUTH("--azimuth", "azimuth", Unit.DEGREE);

  public final String option;
  public final String words;
  public final Unit unit;

  PointSetting(String option, String words, Unit unit) {
    this.option = option;
    this.words = words;
    this.unit = unit;
  }

  /** Its value at a point, without the round-off that the way through radians leaves. */
  public double of(OperatingPoint point) {
    double value =
        switch (this) {
          case WIND -> point.windSpeed();
          case RPM -> point.rotorSpeed() / Units.RPM;
          case PITCH -> point.pitch() / Units.DEGREE;
          case YAW -> point.yaw() / Units.DEGREE;
          case AZIMUTH -> point.azimuth() / Units.DEGREE;
        };
    return Math.rint(1e10 * value) / 1e10;
  }
}
