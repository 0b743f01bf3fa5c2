package io.github.bladedyn.core.dynamics.internal.hub;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.control.Demands;
import io.github.bladedyn.core.dynamics.internal.system.Angle;
import io.github.bladedyn.core.dynamics.internal.system.Bearing;
import io.github.bladedyn.core.dynamics.internal.system.Coordinate;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.support.Driveline;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The shaft of a rotor, with its hub, gearbox, generator and brake. With ψ the hub's azimuth, φ the
 * shaft's twist, and T the blades' torque,
 *
 * <pre>
 *   T − Jh ψ̈ = G        G = k φ + c φ̇        G = (Jg N² (ψ̈ − φ̈) + N (Qg + Qb)) / η
 * </pre>
 *
 * <p>where N is the gear ratio, and Qg and Qb are the torques of generator and brake. The gearbox
 * passes on a share η of the torque, so G is multiplied by η when the generator drives.
 *
 * <p>A generator that is held at its speed takes whatever torque that needs, so the twist is then
 * the only coordinate.
 */
public final class Shaft extends Bearing {
  private static final int AZIMUTH = 0;

  /** A step is halved if the rotor would turn further than this in it, rad. */
  private static final double LONGEST_TURN = 10 * DEGREE;

  /** No state is solved that turns faster, rad/s. */
  private static final double FASTEST = 1e4;

  private final Driveline line;
  private final boolean held;

  /** The index of the twist's coordinate; past the last if there is none. */
  private final int twistAt;

  private final double first;
  private final double firstSpeed;

  /** Referred to the rotor's shaft, as all that follow are. */
  private final double generatorInertia;

  private final Brake brake;

  /** The generator's torque at a speed, and how it rises with the speed. */
  private double torque;

  private double atSpeed;
  private double slope;

  /** A spring on the generator, and the lead at which it is slack. */
  private double tie;

  private double tiedAt;

  private Angle hub;
  private double carriedTorque;

  /**
   * A shaft that starts at an azimuth (rad) and a speed (rad/s), and takes steps of some length
   * (s). Its coordinate is its lead over that steady turning.
   *
   * @param bladesInertia about the shaft, kg·m², which need only be about right
   * @param usual an angular frequency of the blades, which gives the azimuth its unit
   */
  public Shaft(
      Place place, Driveline line, double bladesInertia, double usual, Angle start, double step) {
    this(place, line, coordinates(line, bladesInertia, usual), false, bladesInertia, start, step);
  }

  /** A shaft whose generator keeps the speed at which it starts. */
  public static Shaft held(Place place, Driveline line, double bladesInertia, Angle start) {
    List<Coordinate> twist =
        line.shaftStiffness().stream()
            .mapToObj(
                stiffness ->
                    torsion(line, Math.sqrt(stiffness / (bladesInertia + line.hubInertia()))))
            .toList();
    return new Shaft(place, line, twist, true, bladesInertia, start, 1);
  }

  private Shaft(
      Place place,
      Driveline line,
      List<Coordinate> coordinates,
      boolean held,
      double bladesInertia,
      Angle start,
      double step) {
    super(place, coordinates);
    this.line = line;
    this.held = held;
    twistAt = held ? 0 : AZIMUTH + 1;
    first = start.value();
    firstSpeed = start.rate();
    hub = start;
    generatorInertia = generatorInertia(line);
    brake = new Brake(inertia(line, bladesInertia), step, first);
  }

  private static List<Coordinate> coordinates(Driveline line, double blades, double usual) {
    Coordinate azimuth =
        new Coordinate(
            "the rotor's speed",
            0,
            1 / (usual * usual),
            1 / (usual * Math.sqrt(inertia(line, blades))),
            0);
    OptionalDouble twisting = frequency(line, blades);
    return twisting.isEmpty()
        ? List.of(azimuth)
        : List.of(azimuth, torsion(line, twisting.getAsDouble()));
  }

  private static Coordinate torsion(Driveline line, double own) {
    return new Coordinate(
        "the shaft's torsion",
        own,
        1 / (own * own),
        1 / Math.sqrt(line.shaftStiffness().orElseThrow()),
        0);
  }

  private static double generatorInertia(Driveline line) {
    return line.generatorInertia() * line.gearRatio() * line.gearRatio();
  }

  /** The inertia of all that turns, referred to the rotor's shaft, kg·m². */
  public static double inertia(Driveline line, double blades) {
    return blades + line.hubInertia() + generatorInertia(line);
  }

  /**
   * The angular frequency of the twist under rigid blades. It is empty if the shaft is rigid, or
   * has no generator's inertia to twist against.
   */
  public static OptionalDouble frequency(Driveline line, double blades) {
    return line.shaftStiffness().isEmpty() || line.generatorInertia() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            Math.sqrt(
                line.shaftStiffness().getAsDouble()
                    * (1 / generatorInertia(line) + 1 / (blades + line.hubInertia()))));
  }

  /**
   * The torque in the rotor's shaft that balances one beyond the gearbox, referred to that shaft.
   */
  public static double throughGearbox(Driveline line, double torque) {
    return torque > 0 ? torque / line.gearboxEfficiency() : torque * line.gearboxEfficiency();
  }

  /** The generator's torque, on its own side, that balances a steady one in the rotor's shaft. */
  public static double balancing(Driveline line, double torque) {
    return -throughGearbox(line, -torque) / line.gearRatio();
  }

  /**
   * The power to the grid of a generator with a torque and a speed, W. One that is off has none.
   */
  public static double electricalPower(Driveline line, double torque, double speed) {
    return torque == 0 ? 0 : line.generatorLosses().output(torque * speed);
  }

  /** Starts with a steady torque in the generator, on its own side, and the twist that it gives. */
  public void preload(double generatorTorque) {
    torque = generatorTorque * line.gearRatio();
    atSpeed = firstSpeed;
    if (twists()) {
      state.amounts()[twistAt] = throughGearbox(line, torque) * coordinates.get(twistAt).size();
    }
  }

  /** Whether its last coordinate is its twist. */
  public boolean twists() {
    return coordinates.size() > twistAt;
  }

  /**
   * Ties a free generator to its present lead by a spring, whose stiffness is in the azimuth's
   * unit. What an earlier spring carried becomes a part of the generator's torque.
   */
  public void tie(double stiffness) {
    torque += pull();
    tiedAt = lead().value() - twist().value();
    tie = stiffness / Math.pow(coordinates.get(AZIMUTH).size(), 2);
  }

  private double pull() {
    return tie == 0 ? 0 : tie * (lead().value() - twist().value() - tiedAt);
  }

  /** Follows some demands from the present state, which is that at a time, until the next. */
  public void demand(Demands demands, double time) {
    double ratio = line.gearRatio();
    torque = demands.torque() * ratio;
    slope = demands.torqueSlope() * ratio * ratio;
    atSpeed = slowSpeed();
    brake.apply(
        demands.brake() * line.brakeTorque() * ratio, angle(time).value() - twist().value());
  }

  @Override
  protected Angle angle(double time) {
    Angle lead = lead();
    hub =
        new Angle(
            first + firstSpeed * time + lead.value(),
            firstSpeed + lead.rate(),
            lead.acceleration());
    return hub;
  }

  private Angle lead() {
    return held ? twist() : angleOf(AZIMUTH);
  }

  private Angle twist() {
    return twists() ? angleOf(twistAt) : Angle.ZERO;
  }

  /** The hub's speed, rad/s. */
  public double rotorSpeed() {
    return firstSpeed + lead().rate();
  }

  /** The speed of the gearbox's slow side. */
  private double slowSpeed() {
    return rotorSpeed() - twist().rate();
  }

  /** On its own side of the gearbox, rad/s. */
  public double generatorSpeed() {
    return slowSpeed() * line.gearRatio();
  }

  /** On that side, N·m. */
  public double generatorTorque() {
    return (torque + pull() + slope * (slowSpeed() - atSpeed)) / line.gearRatio();
  }

  /** The torque that the hub last put on the shaft, N·m. */
  public double torque() {
    return carriedTorque;
  }

  @Override
  public Wrench balance(Wrench carried) {
    Angle twist = twist();
    Vector3 axis = axis();
    double hubMoment = line.hubInertia() * frame().spinRate().dot(axis);
    double slowing = generatorInertia * (hub.acceleration() - twist.acceleration());
    double resisting =
        throughGearbox(
            line,
            slowing
                + generatorTorque() * line.gearRatio()
                + brake.torque(hub.value() - twist.value(), slowSpeed()));
    carriedTorque = momentOf(carried) - hubMoment;
    if (!held) {
      residual[AZIMUTH] = coordinates.get(AZIMUTH).size() * (carriedTorque - resisting);
    }
    if (twists()) {
      residual[twistAt] =
          coordinates.get(twistAt).size()
              * ((held ? carriedTorque : resisting)
                  - line.shaftStiffness().orElseThrow() * twist.value()
                  - line.shaftDamping() * twist.rate());
    }
    double momentum = line.hubInertia() * hub.rate() + line.generatorInertia() * generatorSpeed();
    return carried.plusMoment(
        axis.times(-hubMoment - slowing / line.gearRatio())
            .plus(-momentum, frame().spin().cross(axis)));
  }

  /** Any azimuth is as usual as any other. */
  @Override
  public double scale() {
    return 0;
  }

  @Override
  public boolean isSolvable() {
    return Math.abs(rotorSpeed()) < FASTEST && Math.abs(slowSpeed()) < FASTEST;
  }

  @Override
  public boolean outruns(double step) {
    return step * Math.abs(rotorSpeed()) > Math.max(LONGEST_TURN, step * 1.01 * firstSpeed);
  }
}
