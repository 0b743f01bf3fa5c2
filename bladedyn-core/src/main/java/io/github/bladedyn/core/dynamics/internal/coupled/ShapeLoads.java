package io.github.bladedyn.core.dynamics.internal.coupled;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.motion.StrainShapes;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.SectionProbe;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.section.Offset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The internal loads from which the coupled model's shapes are made. */
final class ShapeLoads {
  /** The size of the vibration whose torque is found, in rad or blade lengths. */
  private static final double SWING = 1e-2;

  /**
   * How many powers {@link #smooth} has of the torque and the axial force, and of each bending
   * moment.
   */
  private static final int POWERS = 5;

  private static final int MOMENTS = 2;

  private ShapeLoads() {}

  /** Those of a natural mode. */
  static StrainShapes.Cause of(Mode mode) {
    Map<Double, Wrench> known = new HashMap<>();
    BeamState root = mode.at(0);
    return new StrainShapes.Cause(
        span -> known.computeIfAbsent(span, at -> loadsOf(mode.at(at))),
        new Vector3(-root.edgeSlope(), root.flapSlope(), -root.twist()));
  }

  private static Wrench loadsOf(BeamState state) {
    return new Wrench(
        new Vector3(state.flapShear(), state.edgeShear(), state.axialForce()),
        new Vector3(state.edgeMoment(), state.flapMoment(), -state.torque()));
  }

  /**
   * What a few modes miss: the steady loads, and the loads of the lowest bending modes as they
   * swing about the bent blade, each as its torque and the rest. Those torques lie along the blade
   * quite unlike a torsion mode's, and on a long blade cause most of the varying twist.
   *
   * @param swings whether to give those of the swinging modes too
   */
  static List<StrainShapes.Cause> missedBy(
      List<Mode> modes, Supplier<List<Turbine>> copies, double[] steady, boolean swings) {
    BladePart first = copies.get().get(0).blades().get(0);
    DynamicProblem problem = first.wind.problem;
    PieceChain chain = first.chain;
    List<State> states = new ArrayList<>(List.of(State.atRest(steady)));
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      if (swings
          && twists(problem.blade())
          && mode.order() <= 2
          && (mode.type() == ModeType.FLAP || mode.type() == ModeType.EDGE)) {
        State swung = State.atRest(steady);
        swung.amounts()[i] += SWING / chain.sizes[i];
        swung.accelerations()[i] =
            -SWING / chain.sizes[i] * mode.angularFrequency() * mode.angularFrequency();
        states.add(swung);
      }
    }
    Map<Double, SectionProbe> probes = new HashMap<>();
    List<DoubleFunction<Wrench>> loads =
        states.stream().map(state -> meanLoads(copies.get(), state, probes)).toList();
    Blade blade = problem.blade();
    List<DoubleFunction<Wrench>> parts = new ArrayList<>();
    for (int i = 0; i < loads.size(); i++) {
      DoubleFunction<Wrench> own = loads.get(i);
      DoubleFunction<Wrench> change =
          i == 0 ? own : span -> own.apply(span).plus(-1, loads.get(0).apply(span));
      parts.add(span -> change.apply(span).plus(-1, torque(blade, span, change.apply(span))));
      parts.add(span -> torque(blade, span, change.apply(span)));
    }
    return parts.stream()
        .map(part -> new StrainShapes.Cause(part, inSprings(problem, part.apply(0).moment())))
        .toList();
  }

  /** The internal loads that the sections feel in a state, as means over some azimuths. */
  private static DoubleFunction<Wrench> meanLoads(
      List<Turbine> azimuths, State state, Map<Double, SectionProbe> probes) {
    for (Turbine one : azimuths) {
      var unused = one.system().settle(state, AirUpdate.WAKE);
    }
    PieceChain chain = azimuths.get(0).blades().get(0).chain;
    Map<Double, Wrench> known = new HashMap<>();
    return span ->
        known.computeIfAbsent(
            span,
            own -> {
              SectionProbe probe =
                  probes.computeIfAbsent(own, place -> new SectionProbe(chain, place));
              Wrench sum = Wrench.ZERO;
              for (Turbine one : azimuths) {
                sum = sum.plus(1.0 / azimuths.size(), probe.read(one.blades().get(0)).felt());
              }
              return sum;
            });
  }

  /**
   * Loads that are powers of the distance from the tip. They hold the stiff motions that are not
   * among the lowest modes, yet follow those once the blade is bent or turning: its twist and
   * stretch, and its bending about the stiff axis.
   */
  static List<StrainShapes.Cause> smooth(DynamicProblem problem) {
    Blade blade = problem.blade();
    boolean stretches = blade.at(0).properties().axialStiffness().isPresent();
    List<DoubleFunction<Wrench>> all = new ArrayList<>();
    for (int power = 0; power < POWERS; power++) {
      if (twists(blade)) {
        all.add(power(blade, power, new Wrench(Vector3.ZERO, Vector3.SPANWISE)));
      }
      if (power < MOMENTS) {
        all.add(power(blade, power + 1, new Wrench(Vector3.ZERO, new Vector3(1, 0, 0))));
        all.add(power(blade, power + 1, new Wrench(Vector3.ZERO, new Vector3(0, 1, 0))));
      }
      if (stretches) {
        all.add(power(blade, power, new Wrench(Vector3.SPANWISE, Vector3.ZERO)));
      }
    }
    Stream<StrainShapes.Cause> springs =
        RootSprings.flexible(blade.fittings().root(), problem.point().pitch()).stream()
            .map(spring -> new StrainShapes.Cause(span -> Wrench.ZERO, spring.axis()));
    return Stream.concat(
            all.stream().map(loads -> new StrainShapes.Cause(loads, Vector3.ZERO)), springs)
        .toList();
  }

  /** A load in each section's own axes, times a power of the share of the blade beyond it. */
  private static DoubleFunction<Wrench> power(Blade blade, int power, Wrench own) {
    return span ->
        Wrench.ZERO.plus(
            Math.pow(1 - span / blade.length(), power), Axes.ofSection(blade, span).times(own));
  }

  /** Whether a blade is flexible in torsion. */
  static boolean twists(Blade blade) {
    return blade.at(0).properties().torsionStiffness().isPresent();
  }

  /** The part of a load that is a torque about the shear centre. */
  private static Wrench torque(Blade blade, double span, Wrench load) {
    Matrix3 axes = Axes.ofSection(blade, span);
    Offset centre = blade.at(span).properties().shearCentre();
    Vector3 along = axes.times(Vector3.SPANWISE);
    return new Wrench(
        Vector3.ZERO,
        along.times(
            along.dot(
                load.movedBy(axes.times(new Vector3(-centre.x(), -centre.y(), 0))).moment())));
  }

  private static Vector3 inSprings(DynamicProblem problem, Vector3 moment) {
    Vector3 turn = Vector3.ZERO;
    for (RootSprings.Spring spring :
        RootSprings.flexible(problem.blade().fittings().root(), problem.point().pitch())) {
      if (spring.stiffness() > 0) {
        turn = turn.plus(spring.axis().dot(moment) / spring.stiffness(), spring.axis());
      }
    }
    return turn;
  }
}
