package io.github.bladedyn.core.dynamics.internal.stability;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.core.dynamics.internal.linear.ComplexMatrix;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.system.AeroelasticSystem;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.system.State;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.SectionProbe;
import io.github.bladedyn.internal.math.Quaternion;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.internal.math.Wrench;
import io.github.bladedyn.modal.ModeType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/** Reads the shapes of a blade's modes, by moving it a little from its steady state in each. */
public final class ShapeSampler {
  private static final int INTERVALS = 40;
  private static final int INTERVALS_PER_ORDER = 8;

  /** How far the blade is moved, in rad or blade lengths. */
  private static final double NUDGE = 1e-7;

  /** What is read in one state. */
  private record Snapshot(List<SectionProbe.Reading> sections, List<Wrench> air) {}

  /** The change from the steady state, per unit of the mode. */
  private record Change(SampledShape shape, List<Wrench> air) {}

  private final OperatingBlade operating;
  private final AeroelasticSystem system;
  private final double[] spans;
  private final double[] nodes;
  private final List<SectionProbe> probes;
  private final SimpleMatrix mass;
  private final double[] steadyLags;
  private final Snapshot steady;
  private final KineticEnergy energy;

  public ShapeSampler(OperatingBlade operating) {
    this.operating = operating;
    system = operating.turbine.system();
    PieceChain chain = operating.shapes.chain;
    double length = chain.blade.length();

    int count = Math.max(INTERVALS, INTERVALS_PER_ORDER * operating.highestOrder());
    spans =
        DoubleStream.concat(
                IntStream.rangeClosed(0, count).mapToDouble(i -> i / (double) count * length),
                Stream.of(chain.pieces)
                    .filter(RigidPiece::isSection)
                    .mapToDouble(piece -> piece.to))
            .sorted()
            .distinct()
            .toArray();
    nodes =
        chain.nodes.stream().mapToDouble(node -> Math.min(node.station().span(), length)).toArray();
    probes = Arrays.stream(spans).mapToObj(span -> new SectionProbe(chain, span)).toList();
    mass = operating.shapes.mean.mass(operating.steady);
    var unused = system.settle(State.atRest(operating.steady), AirUpdate.WAKE);
    steadyLags = system.lagStates();
    steady = snapshot();
    energy =
        new KineticEnergy(
            chain.blade,
            spans,
            steady.sections.stream().map(SectionProbe.Reading::attitude).toList());
  }

  private Snapshot snapshot() {
    BladePart blade = operating.blade();
    return new Snapshot(
        probes.stream().map(probe -> probe.read(blade)).toList(),
        IntStream.range(0, nodes.length).mapToObj(blade.air::loadAt).toList());
  }

  /** The steady deflection, stated as a static solver states it. */
  public SampledShape steady() {
    return deflection(spans, steady.sections);
  }

  /** The same for any blade, as it was last solved. */
  public static SampledShape deflectionOf(BladePart blade) {
    double length = blade.chain.blade.length();
    double[] spans =
        IntStream.rangeClosed(0, INTERVALS)
            .mapToDouble(i -> i / (double) INTERVALS * length)
            .toArray();
    return deflection(
        spans,
        Arrays.stream(spans)
            .mapToObj(span -> new SectionProbe(blade.chain, span).read(blade))
            .toList());
  }

  private static SampledShape deflection(double[] spans, List<SectionProbe.Reading> sections) {
    return new SampledShape(
        spans,
        sections.stream()
            .map(at -> state(at.shift(), Quaternion.of(at.attitude()).tiltAndTwist(), at.loads()))
            .toList());
  }

  private static BeamState state(Vector3 shift, Vector3 turn, Wrench loads) {
    return BeamState.of(shift.followedBy(turn), loads.force().followedBy(loads.moment()));
  }

  /** The shape of a root, in the phase at which the tip has most of its main motion. */
  public ComplexShape of(NamedRoot named) {
    ComplexMatrix amounts = named.eigenmode().amounts().after(SimpleMatrix.diag(operating.units));
    Change real = change(named, amounts, Complex.ONE);
    Change imaginary = change(named, amounts, Complex.MINUS_I);
    double modalMass =
        amounts.real().dot(mass.mult(amounts.real()))
            + amounts.imaginary().dot(mass.mult(amounts.imaginary()));
    Map<ModeType, Double> shares = energy.shares(real.shape, imaginary.shape);
    ModeType main =
        Stream.of(ModeType.values())
            .max(Comparator.comparingDouble(type -> shares.getOrDefault(type, 0.0)))
            .orElseThrow();
    double tip = spans[spans.length - 1];
    double phase = Math.atan2(main.of(imaginary.shape.at(tip)), main.of(real.shape.at(tip)));
    double cos = Math.cos(phase) / Math.sqrt(modalMass);
    double sin = Math.sin(phase) / Math.sqrt(modalMass);
    return new ComplexShape(
        real.shape.blend(cos, imaginary.shape, sin),
        real.shape.blend(-sin, imaginary.shape, cos),
        shares,
        nodes,
        IntStream.range(0, nodes.length)
            .mapToDouble(node -> airDamping(named.root(), real, imaginary, node) / modalMass)
            .toArray());
  }

  /** The real part of a multiple of the mode. */
  private Change change(NamedRoot named, ComplexMatrix amounts, Complex factor) {
    double size = 0;
    for (int i = 0; i < operating.steady.length; i++) {
      size += amounts.get(i, 0).norm() * operating.shapes.chain.sizes[i];
    }
    double step = NUDGE / size;
    Complex small = factor.multiply(step);
    Complex s = named.root();
    State state =
        new State(
            realPart(amounts, small),
            realPart(amounts, small.multiply(s)),
            realPart(amounts, small.multiply(s).multiply(s)));
    SmallMatrices.add(state.amounts(), 1, operating.steady);
    double[] lags = realPart(named.eigenmode().lags(), small);
    SmallMatrices.add(lags, 1, steadyLags);
    system.setState(state);
    system.setLags(lags);
    system.solve(0, operating.air, new double[state.size()]);
    Snapshot moved = snapshot();
    return new Change(
        new SampledShape(
            spans,
            IntStream.range(0, spans.length)
                .mapToObj(i -> difference(moved.sections.get(i), steady.sections.get(i), step))
                .toList()),
        IntStream.range(0, nodes.length)
            .mapToObj(i -> Wrench.blend(1 / step, moved.air.get(i), -1 / step, steady.air.get(i)))
            .toList());
  }

  private static double[] realPart(ComplexMatrix vector, Complex factor) {
    return vector.times(factor).real().getDDRM().data;
  }

  private static BeamState difference(
      SectionProbe.Reading to, SectionProbe.Reading from, double step) {
    return state(
        to.shift().minus(from.shift()).times(1 / step),
        Quaternion.of(to.attitude().times(from.attitude().transposed()))
            .rodrigues()
            .times(1 / step),
        Wrench.blend(1 / step, to.loads(), -1 / step, from.loads()));
  }

  /**
   * For a motion u and an air load f, the balance of energy gives a modal mass m the damping −Im(ū
   * f) / (2 m |s| Im s). A root that is no vibration has −u f / (2 m |s| s).
   */
  private double airDamping(Complex s, Change real, Change imaginary, int node) {
    if (s.getImaginary() > 0) {
      return (work(imaginary, real, node) - work(real, imaginary, node))
          / (2 * s.norm() * s.getImaginary());
    }
    return s.norm() == 0
        ? 0
        : -(work(real, real, node) + work(imaginary, imaginary, node))
            / (2 * s.norm() * s.getReal());
  }

  private double work(Change motion, Change load, int node) {
    Wrench air = load.air.get(node);
    return SmallMatrices.dot(
        motion.shape.at(nodes[node]).motion(), air.force().followedBy(air.moment()));
  }
}
