package io.github.bladedyn.discon;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The array through which a library is told the measurements and gives its demands. Records are
 * numbered from 1, as in appendix A of Bladed's manual and OpenFAST's BladedInterface.f90.
 */
final class SwapArray {
  static final int FIRST_CALL = 0;
  static final int NEXT_CALL = 1;
  static final int LAST_CALL = -1;

  private static final int STATUS = 1;
  private static final int TIME = 2;
  private static final int INTERVAL = 3;
  private static final int LAST_PITCH_DEMAND = 11;
  private static final int SHAFT_POWER = 14;
  private static final int ELECTRICAL_POWER = 15;
  private static final int GENERATOR_SPEED = 20;
  private static final int ROTOR_SPEED = 21;
  private static final int GENERATOR_TORQUE = 23;
  private static final int YAW_ERROR = 24;
  private static final int TABLE_START = 25;
  private static final int TABLE_POINTS = 26;
  private static final int WIND_SPEED = 27;
  private static final int INDIVIDUAL_PITCH = 28;
  private static final int CONTACTOR = 35;
  private static final int BRAKE = 36;
  private static final int YAW_FROM_NORTH = 37;
  private static final int COLLECTIVE_DEMAND = 45;
  private static final int TORQUE_DEMAND = 47;
  private static final int FORE_AFT_ACCELERATION = 53;
  private static final int SIDE_ACCELERATION = 54;
  private static final int AZIMUTH = 60;
  private static final int BLADES = 61;
  private static final int LOG_LENGTH = 62;
  private static final int LOG_START = 63;
  private static final int PLATFORM_START = 66;
  private static final int BRAKE_TORQUE_DEMAND = 107;
  private static final int SHAFT_TORQUE = 109;
  private static final int LENGTH = 129;
  private static final int TABLE = 165;
  private static final int PLATFORM = 1001;

  private static final int[] PITCH = {4, 33, 34};
  private static final int[] OUT_OF_PLANE_MOMENT = {30, 31, 32};
  private static final int[] PITCH_DEMAND = {42, 43, 44};
  private static final int[] IN_PLANE_MOMENT = {69, 70, 71};

  private static final int LOGGED = 300;
  private static final int MOST_POINTS = (PLATFORM - TABLE - LOGGED) / 2;
  private static final int BRAKE_BY_TORQUE = 16;

  /** The records before the table that stay the same through a run. */
  private static final Set<Integer> SETTINGS =
      Set.of(5, 6, 7, 8, 9, 13, 16, 17, 18, 19, 22, 26, 28, 37, 95, 96);

  private record Demand(int first, int last, String name) {}

  private static final List<Demand> NOT_FOLLOWED =
      List.of(
          new Demand(41, 41, "a yaw torque"),
          new Demand(46, 46, "a pitch rate"),
          new Demand(48, 48, "a yaw rate"),
          new Demand(55, 55, "the simulator's own pitch control"),
          new Demand(56, 56, "the simulator's own torque control"),
          new Demand(80, 81, "a slip current"),
          new Demand(92, 94, "a change of the wind"),
          new Demand(98, 98, "a safety system"),
          new Demand(102, 104, "a yaw spring or damper"),
          new Demand(108, 108, "a yaw brake"),
          new Demand(120, 122, "flaps"),
          new Demand(2501, 3000, "a lidar, cable or tuned damper"));

  private final float[] values = new float[Procedure.RECORDS];
  private final Map<Integer, Double> settings;
  private final int blades;
  private final double firstPitch;

  /** The demands start at what is measured, so a library that sets none changes nothing. */
  SwapArray(Map<Integer, Double> settings, Measurements first) {
    this.settings = settings;
    blades = first.blades().size();
    Require.check(blades <= PITCH.length, "number of blades", blades, "at most 3 for a library");
    set(CONTACTOR, 1);
    set(TORQUE_DEMAND, first.generatorTorque());
    for (int blade = 0; blade < blades; blade++) {
      set(pitchRecord(blade), isIndividual() ? first.blades().get(blade).pitch() : first.pitch());
    }
    firstPitch = get(pitchRecord(0));
  }

  /** Refuses settings that are no settings, or that a library could not use. */
  static void check(Map<Integer, Double> settings) {
    double points = settings.getOrDefault(TABLE_POINTS, 0.0);
    Require.check(
        points == Math.rint(points) && points >= 0 && points <= MOST_POINTS,
        "record " + TABLE_POINTS,
        points,
        "a whole number from 0 to " + MOST_POINTS);
    double individual = settings.getOrDefault(INDIVIDUAL_PITCH, 0.0);
    Require.check(
        individual == 0 || individual == 1, "record " + INDIVIDUAL_PITCH, individual, "0 or 1");
    settings.forEach(
        (record, value) -> {
          if (!SETTINGS.contains(record) && !(record >= TABLE && record < TABLE + 2 * points)) {
            throw new InvalidInputException(
                "record " + record, "is not a setting, nor in the table that record 26 declares");
          }
          Require.between("record " + record, value, -Float.MAX_VALUE, Float.MAX_VALUE);
        });
  }

  /** Writes the settings and measurements. The demands stay as the library left them. */
  void fill(int status, double time, double interval, Measurements now) {
    settings.forEach(this::set);
    double points = setting(TABLE_POINTS);
    set(STATUS, status);
    set(TIME, time);
    set(INTERVAL, interval);
    set(LAST_PITCH_DEMAND, get(pitchRecord(0)));
    set(SHAFT_POWER, now.shaftTorque() * now.rotorSpeed());
    set(ELECTRICAL_POWER, now.electricalPower());
    set(GENERATOR_SPEED, now.generatorSpeed());
    set(ROTOR_SPEED, now.rotorSpeed());
    set(GENERATOR_TORQUE, now.generatorTorque());
    set(YAW_ERROR, now.yawError());
    set(FORE_AFT_ACCELERATION, now.foreAftAcceleration());
    set(SIDE_ACCELERATION, now.sideAcceleration());
    set(TABLE_START, points == 0 ? 0 : TABLE);
    set(WIND_SPEED, now.windSpeed());
    set(YAW_FROM_NORTH, setting(YAW_FROM_NORTH) + now.yaw());
    set(AZIMUTH, now.azimuth());
    set(BLADES, blades);
    set(LOG_LENGTH, LOGGED);
    set(LOG_START, TABLE + 2 * points);
    set(PLATFORM_START, PLATFORM);
    set(SHAFT_TORQUE, now.shaftTorque());
    set(LENGTH, values.length);
    for (int blade = 0; blade < blades; blade++) {
      Measurements.OfBlade measured = now.blades().get(blade);
      set(PITCH[blade], measured.pitch());
      set(OUT_OF_PLANE_MOMENT[blade], measured.outOfPlaneMoment());
      set(IN_PLANE_MOMENT[blade], measured.inPlaneMoment());
    }
  }

  void markLastCall() {
    set(STATUS, LAST_CALL);
  }

  float[] values() {
    return values;
  }

  /** The generator's torque, which is 0 while its contactor is open. */
  double torque() {
    double contactor = demand(CONTACTOR, "generator contactor");
    if (contactor != 0 && contactor != 1) {
      throw refusal(CONTACTOR, "generator contactor", "0 or 1");
    }
    return contactor == 0 ? 0 : demand(TORQUE_DEMAND, "generator torque");
  }

  double[] pitches() {
    return IntStream.range(0, blades)
        .mapToDouble(blade -> demand(pitchRecord(blade), "pitch"))
        .toArray();
  }

  private boolean isIndividual() {
    return setting(INDIVIDUAL_PITCH) == 1;
  }

  private int pitchRecord(int blade) {
    return isIndividual() ? PITCH_DEMAND[blade] : COLLECTIVE_DEMAND;
  }

  /** Whether the whole brake is on. */
  boolean brakes() {
    double status = demand(BRAKE, "brake");
    if (status != 0 && status != 1 && status != BRAKE_BY_TORQUE) {
      throw refusal(BRAKE, "brake", "0, 1 or " + BRAKE_BY_TORQUE);
    }
    return status == 1;
  }

  /** The torque of the brake, if the library sets that, N·m. */
  double brakeTorque() {
    return get(BRAKE) == BRAKE_BY_TORQUE ? Math.abs(demand(BRAKE_TORQUE_DEMAND, "brake")) : 0;
  }

  /** What the library now asks for that a run cannot do. */
  List<String> notFollowed() {
    List<String> found = new ArrayList<>();
    for (Demand demand : NOT_FOLLOWED) {
      for (int record = demand.first; record <= demand.last; record++) {
        if (get(record) != 0) {
          found.add(demand.name + " (record " + record + ")");
          break;
        }
      }
    }
    if (!isIndividual() && blades > 1 && get(PITCH_DEMAND[0]) != get(PITCH_DEMAND[1])) {
      found.add("a pitch for each blade (records 42 to 44, while record 28 is 0)");
    }
    // A library that fills only the records which are not read would leave the pitch as it was.
    int other = isIndividual() ? COLLECTIVE_DEMAND : PITCH_DEMAND[0];
    if (get(pitchRecord(0)) == firstPitch && get(other) != 0 && get(other) != firstPitch) {
      found.add("a pitch in record " + other + ", while record 28 is " + (isIndividual() ? 1 : 0));
    }
    return found;
  }

  private double demand(int record, String name) {
    if (!Double.isFinite(get(record))) {
      throw refusal(record, name, "a finite number");
    }
    return get(record);
  }

  private SolutionException refusal(int record, String name, String allowed) {
    return new SolutionException(
        "the library's demand for the %s (record %s) is %s, but must be %s"
            .formatted(name, record, values[record - 1], allowed));
  }

  private double setting(int record) {
    return settings.getOrDefault(record, 0.0);
  }

  private double get(int record) {
    return values[record - 1];
  }

  private void set(int record, double value) {
    values[record - 1] = (float) value;
  }
}
