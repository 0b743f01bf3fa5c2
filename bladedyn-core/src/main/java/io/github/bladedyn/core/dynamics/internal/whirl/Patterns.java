package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.core.dynamics.internal.coupled.CoupledShapes;
import io.github.bladedyn.core.dynamics.internal.hub.Shaft;
import io.github.bladedyn.core.dynamics.internal.hub.TeeterHinge;
import io.github.bladedyn.core.dynamics.internal.tower.TowerModel;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;

/** The pure motions of a turbine's parts, after which its modes are named. */
final class Patterns {
  /** Motions above this multiple of the lowest frequency are as good as static. */
  private static final double STATIC = 1e3;

  /** The tower's modes are wanted up to this order in each direction. */
  private static final int TOWER_ORDER = 2;

  /**
   * The name of a mode.
   *
   * @param frequency about that of the part on its own, rad/s
   * @param wanted whether it is listed even if it does not grow
   */
  record Name(
      Kind kind, String label, ModeType type, int order, double frequency, boolean wanted) {}

  /** What a name is of. */
  enum Kind {
    BLADES,
    /** Two blades that turn and move against each other. They are seen as both whirls at once. */
    DIFFERENTIAL,
    SHAFT,
    SUPPORT,
    /** The turning of a free rotor, which is no vibration. */
    SPEED
  }

  /**
   * One harmonic k of a pattern over the blades. With a root s, each part moves as exp(s t + i k
   * ψ).
   *
   * @param name the index of its name, if that motion has a positive frequency
   * @param reversed the same if it has a negative one, which turns a whirl the other way
   * @param seen the harmonic at which it is seen from the ground
   * @param outermost whether Hill's series ends with it
   * @param vector its amounts of the waves, with a length of 1
   */
  record Motion(
      int name,
      int reversed,
      int harmonic,
      int seen,
      boolean outermost,
      Map<Integer, Complex> vector) {}

  final List<Name> names = new ArrayList<>();
  final List<Motion> motions = new ArrayList<>();
  private final SteadyRotor rotor;
  private final Symmetry symmetry;
  private final FixedFrame frame;

  /** The size of the greatest root that can be told from a static motion, 1/s. */
  final double greatest;

  Patterns(SteadyRotor rotor, FixedFrame frame) {
    this.rotor = rotor;
    this.frame = frame;
    symmetry = rotor.symmetry;
    greatest = STATIC * rotor.usualFrequency();
    rotor.blades.get(0).shapes.modes.forEach(this::addBlades);
    int row = frame.firstOf(symmetry.blades());
    TeeterHinge teeter = rotor.first().turbine().teeter();
    if (teeter != null) {
      int name =
          name(
              Kind.SUPPORT,
              "teeter",
              ModeType.FLAP,
              1,
              teeter.coordinates.get(0).frequency(),
              true);
      add(name, name, 0, Map.of(row++, Complex.ONE), symmetry.highest());
    }
    Shaft shaft = rotor.first().shaft();
    if (rotor.isFree) {
      addSupport(row++, name(Kind.SPEED, "rotor speed", ModeType.TORSION, 1, 0, false));
    }
    if (shaft.twists()) {
      double frequency = shaft.coordinates.get(shaft.coordinates.size() - 1).frequency();
      addSupport(row++, name(Kind.SHAFT, "drivetrain", ModeType.TORSION, 1, frequency, true));
    }
    for (Mode mode : rotor.tower == null ? List.<Mode>of() : rotor.tower.modes()) {
      addSupport(
          row++,
          name(
              Kind.SUPPORT,
              TowerModel.label(mode),
              mode.type(),
              mode.order(),
              mode.angularFrequency(),
              mode.order() <= TOWER_ORDER));
    }
  }

  private int name(
      Kind kind, String label, ModeType type, int order, double frequency, boolean wanted) {
    names.add(new Name(kind, label, type, order, frequency, wanted && frequency < greatest / 2));
    return names.size() - 1;
  }

  private int name(Kind kind, Mode mode, String pattern) {
    return name(
        kind,
        (mode.label() + " " + pattern).strip(),
        mode.type(),
        mode.order(),
        mode.angularFrequency(),
        rotor.blades.get(0).wanted.contains(mode));
  }

  private void addSupport(int row, int name) {
    add(name, name, 0, Map.of(row, Complex.ONE), symmetry.highestOfSupport());
  }

  /** One natural mode of the blades, with each number of waves around the rotor. */
  private void addBlades(Mode mode) {
    int count = symmetry.blades();
    addStanding(name(Kind.BLADES, mode, "collective"), mode, lead -> 1);
    for (int m = 1; 2 * m < count; m++) {
      int around = m;
      String kind = m == 1 ? "" : "reactionless ";
      if (symmetry.turning()) {
        int backward = name(Kind.BLADES, mode, kind + "backward");
        int forward = name(Kind.BLADES, mode, kind + "forward");
        add(
            backward,
            forward,
            m,
            amounts(mode, lead -> Waves.turn(around * lead)),
            symmetry.highest());
        add(
            forward,
            backward,
            -m,
            amounts(mode, lead -> Waves.turn(-around * lead)),
            symmetry.highest());
      } else {
        double first = rotor.first().azimuth();
        addStanding(
            name(Kind.BLADES, mode, kind + "cosine"),
            mode,
            lead -> Math.sqrt(2) * Math.cos(around * (first + lead)));
        addStanding(
            name(Kind.BLADES, mode, kind + "sine"),
            mode,
            lead -> Math.sqrt(2) * Math.sin(around * (first + lead)));
      }
    }
    if (count % 2 == 0) {
      Kind kind = count == 2 && symmetry.turning() ? Kind.DIFFERENTIAL : Kind.BLADES;
      addStanding(
          name(kind, mode, count == 2 ? "differential" : "reactionless"),
          mode,
          lead -> Math.cos(count * lead / 2));
    }
  }

  private void addStanding(int name, Mode mode, DoubleUnaryOperator byLead) {
    add(
        name,
        name,
        0,
        amounts(mode, lead -> new Complex(byLead.applyAsDouble(lead))),
        symmetry.highest());
  }

  /** Of the mode with the same label in each blade that has one, by their rows. */
  private Map<Integer, Complex> amounts(Mode named, DoubleFunction<Complex> byLead) {
    Map<Integer, Complex> amounts = new HashMap<>();
    for (int b = 0; b < symmetry.blades(); b++) {
      CoupledShapes shapes = rotor.blades.get(b).shapes;
      for (int i = 0; i < shapes.modes.size(); i++) {
        Mode own = shapes.modes.get(i);
        if (own.type() == named.type() && own.order() == named.order()) {
          double tip = own.type().of(own.at(shapes.chain.blade.length()));
          amounts.put(
              frame.firstOf(b) + i,
              byLead
                  .apply(symmetry.lead(b))
                  .multiply(Math.copySign(1 / Math.sqrt(symmetry.blades()), tip)));
        }
      }
    }
    return amounts;
  }

  /** Each harmonic of a pattern that the waves hold. A whirl has some waves around the rotor. */
  private void add(int name, int reversed, int around, Map<Integer, Complex> amounts, int highest) {
    for (int k = -highest; k <= highest; k++) {
      Map<Integer, Complex> vector = frame.waves.holding(amounts, k);
      if (!vector.isEmpty()) {
        motions.add(
            new Motion(
                name,
                reversed,
                k,
                k - around,
                symmetry.isCutOff() && Math.abs(k) == highest,
                vector));
      }
    }
  }
}
