package io.github.bladedyn.core.dynamics.internal.tower;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.dynamics.internal.linear.Matrices;
import io.github.bladedyn.core.dynamics.internal.linear.ModalBasis;
import io.github.bladedyn.core.dynamics.internal.motion.MassPoint;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.core.internal.RigidBody;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.TowerStructure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * A tower in some shapes, by Ritz's method. At first they are the finite-element modes of its
 * clamped beam under what it carries, and the rigid motions that its foundation allows. With N the
 * weight above a section, and u and v its two deflections, gravity takes
 *
 * <pre>  ½ ∫ N (u′² + v′²) dz</pre>
 *
 * <p>off the potential energy.
 */
public final class TowerShapes {
  private static final int PANELS_PER_MODE = 2;
  private static final int PANELS_OF_POLYNOMIALS = 8;

  /** It parts the two equal modes of a round tower, which could otherwise mix in any way. */
  private static final double TIE_BREAK = 1e-9;

  private static final ModalSolver BEAM_SOLVER = new FiniteElementModalSolver().withTolerance(1e-4);

  public final TowerStructure tower;

  /** The tower's own, with nothing on its top. */
  public final SimpleMatrix mass;

  /** That of the beam, the foundation and the guy wires. */
  public final SimpleMatrix stiffness;

  /** What the tower's own weight takes off that, under a unit gravity. */
  public final SimpleMatrix softening;

  /** The top sinks by half of this form of the amounts. */
  public final SimpleMatrix sinking;

  /** The slices and point masses of the beam, and the six motions of each in each shape. */
  public final List<MassPoint> points;

  public final List<SimpleMatrix> motions;

  /** At a span: six motions and then six loads, in a column for each shape. */
  private final DoubleFunction<SimpleMatrix> states;

  private TowerShapes(
      TowerStructure tower,
      List<SimpleMatrix> forms,
      List<MassPoint> points,
      List<SimpleMatrix> motions,
      DoubleFunction<SimpleMatrix> states) {
    this.tower = tower;
    mass = forms.get(0);
    stiffness = forms.get(1);
    softening = forms.get(2);
    sinking = forms.get(3);
    this.points = points;
    this.motions = motions;
    this.states = states;
  }

  /** The first shapes, with a number of the beam's modes under some bodies on its top. */
  public static TowerShapes of(TowerStructure tower, List<PointMass> top, int count) {
    Blade beam = tower.beam();
    Blade loaded = beam;
    for (PointMass body : top) {
      loaded = loaded.plus(body.withSpan(beam.length()));
    }
    List<Mode> modes = BEAM_SOLVER.solve(ModalProblem.of(loaded).lowest(count)).all();
    return onFooting(
        tower,
        modes.stream().<DoubleFunction<BeamState>>map(mode -> mode::at).toList(),
        SimpleMatrix.diag(
            modes.stream().mapToDouble(mode -> Math.pow(mode.angularFrequency(), 2)).toArray()),
        PANELS_PER_MODE * count);
  }

  /** The first shapes of a tower that has assumed ones. They hold no internal loads. */
  static TowerShapes assumed(TowerStructure tower) {
    Blade beam = tower.beam();
    List<TowerStructure.AssumedShape> shapes = tower.assumedShapes();
    SimpleMatrix stiffness = new SimpleMatrix(shapes.size(), shapes.size());
    double[] breaks = MassPoint.breaks(beam, 0, beam.length());
    GaussRule rule = GaussRule.of(6);
    for (int panel = 1; panel < breaks.length; panel++) {
      for (int point = 0; point < rule.size; point++) {
        double width = breaks[panel] - breaks[panel - 1];
        double span = breaks[panel - 1] + width * rule.points[point];
        SectionProperties section = beam.at(span).properties();
        for (boolean sideways : new boolean[] {false, true}) {
          SimpleMatrix curvatures =
              new SimpleMatrix(
                  shapes.stream()
                      .mapToDouble(
                          shape ->
                              shape.sideways() == sideways
                                  ? derivative(shape, 2, span, beam.length())
                                  : 0)
                      .toArray());
          double bending = sideways ? section.edgeStiffness() : section.flapStiffness();
          stiffness =
              stiffness.plus(
                  width * rule.weights[point] * bending, curvatures.mult(curvatures.transpose()));
        }
      }
    }
    return onFooting(
        tower,
        shapes.stream().map(shape -> asShape(shape, beam.length())).toList(),
        stiffness,
        PANELS_OF_POLYNOMIALS);
  }

  private static DoubleFunction<BeamState> asShape(
      TowerStructure.AssumedShape shape, double length) {
    return span -> {
      double shift = derivative(shape, 0, span, length);
      double slope = derivative(shape, 1, span, length);
      return BeamState.of(
          shape.sideways()
              ? new double[] {0, shift, 0, -slope, 0, 0}
              : new double[] {shift, 0, 0, 0, slope, 0},
          new double[6]);
    };
  }

  /** The polynomial, or its first or second derivative along the span. */
  private static double derivative(
      TowerStructure.AssumedShape shape, int order, double span, double length) {
    double sum = 0;
    for (int power = shape.coefficients().size() + 1; power >= 2; power--) {
      double factor = order == 0 ? 1 : order == 1 ? power : power * (power - 1);
      sum = sum * span / length + factor * shape.coefficients().get(power - 2);
    }
    return sum * Math.pow(span / length, 2 - order) / Math.pow(length, order);
  }

  /** Some shapes of the clamped beam, with their stiffness, on the foundation and guy wires. */
  private static TowerShapes onFooting(
      TowerStructure tower,
      List<DoubleFunction<BeamState>> modes,
      SimpleMatrix elastic,
      int panels) {
    Blade beam = tower.beam();
    int count = modes.size();
    double[][] springs = tower.springs().orElse(new double[0][]);
    int[] free =
        IntStream.range(0, springs.length).filter(i -> Double.isFinite(springs[i][i])).toArray();
    DoubleFunction<SimpleMatrix> states = span -> statesAt(span, modes, free);
    int size = count + free.length;
    SimpleMatrix stiffness = new SimpleMatrix(size, size);
    stiffness.insertIntoThis(0, 0, elastic);
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        stiffness.set(count + i, count + j, springs[free[i]][free[j]]);
      }
    }
    for (TowerStructure.GuyWires wires : tower.guyWires()) {
      SimpleMatrix sway = states.apply(Math.min(wires.span(), beam.length())).rows(0, 2);
      stiffness = stiffness.plus(wires.sidewaysStiffness(), sway.transpose().mult(sway));
    }
    return integrated(tower, stiffness, states, panels);
  }

  private static SimpleMatrix statesAt(
      double span, List<DoubleFunction<BeamState>> modes, int[] free) {
    SimpleMatrix states = new SimpleMatrix(12, modes.size() + free.length);
    for (int i = 0; i < modes.size(); i++) {
      BeamState own = modes.get(i).apply(span);
      states.setColumn(i, 0, own.motion());
      states.setColumn(i, 6, own.loads());
    }
    for (int i = 0; i < free.length; i++) {
      double[] unit = new double[6];
      unit[free[i]] = 1;
      Vector3 turn = Vector3.of(unit, 3);
      states.setColumn(
          modes.size() + i,
          0,
          Vector3.of(unit).plus(span, turn.cross(Vector3.SPANWISE)).followedBy(turn));
    }
    return states;
  }

  private static TowerShapes integrated(
      TowerStructure tower,
      SimpleMatrix stiffness,
      DoubleFunction<SimpleMatrix> states,
      int panels) {
    Blade beam = tower.beam();
    List<PointMass> fixed = beam.fittings().pointMasses();
    double[] breaks =
        Stream.of(
                IntStream.rangeClosed(0, panels)
                    .mapToDouble(i -> beam.length() * ((double) i / panels)),
                Arrays.stream(MassPoint.breaks(beam, 0, beam.length())),
                fixed.stream().mapToDouble(PointMass::span))
            .flatMapToDouble(spans -> spans)
            .sorted()
            .distinct()
            .toArray();
    SimpleMatrix softening = stiffness.createLike();
    SimpleMatrix sinking = stiffness.createLike();
    List<MassPoint> points = new ArrayList<>();
    List<SimpleMatrix> motions = new ArrayList<>();
    double above = 0;
    for (int panel = breaks.length - 1; panel > 0; panel--) {
      double end = breaks[panel];
      List<MassPoint> slices = MassPoint.between(beam, breaks[panel - 1], end);
      double lumps =
          fixed.stream().filter(body -> body.span() >= end).mapToDouble(PointMass::mass).sum();
      for (int j = 0; j < slices.size(); j++) {
        MassPoint slice = slices.get(j);
        SimpleMatrix motion = states.apply(slice.span()).rows(0, 6);
        double length = (end - breaks[panel - 1]) * MassPoint.RULE.weights[j];
        double rest =
            (end - slice.span()) * beam.at((end + slice.span()) / 2).properties().massPerLength();
        DMatrixRMaj tilts = motion.rows(3, 5).getDDRM();
        CommonOps_DDRM.multAddTransA(length, tilts, tilts, sinking.getDDRM());
        CommonOps_DDRM.multAddTransA(
            length * (above + lumps + rest), tilts, tilts, softening.getDDRM());
        points.add(slice);
        motions.add(motion);
      }
      above += slices.stream().mapToDouble(MassPoint::mass).sum();
    }
    for (PointMass body : fixed) {
      points.add(MassPoint.of(beam, body));
      motions.add(states.apply(body.span()).rows(0, 6));
      softening =
          softening.plus(toppling(points.get(points.size() - 1), motions.get(motions.size() - 1)));
    }
    SimpleMatrix mass = stiffness.createLike();
    for (int p = 0; p < points.size(); p++) {
      MassPoint point = points.get(p);
      addMass(
          mass,
          point,
          motions.get(p),
          p >= points.size() - fixed.size()
              || beam.at(point.span()).properties().hasRotaryInertia());
    }
    return new TowerShapes(
        tower, List.of(mass, stiffness, softening, sinking), points, motions, states);
  }

  private static void addMass(
      SimpleMatrix sum, MassPoint point, SimpleMatrix motion, boolean rotary) {
    Matrix3 inertia =
        rotary
            ? point.inertia()
            : Matrix3.ZERO.plus(
                point.inertia().zz(), Matrix3.outer(Vector3.SPANWISE, Vector3.SPANWISE));
    SimpleMatrix own =
        new SimpleMatrix(
            new RigidBody(point.mass(), point.arm(), Matrix3.ZERO)
                .aboutAxis(Matrix3.UNIT.times(point.mass()), inertia));
    CommonOps_DDRM.multAddTransA(motion.getDDRM(), own.mult(motion).getDDRM(), sum.getDDRM());
  }

  /** What a unit gravity takes off the stiffness, on a body whose centre is above its section. */
  private static SimpleMatrix toppling(MassPoint body, SimpleMatrix motion) {
    SimpleMatrix tilts = motion.rows(3, 5);
    return tilts.transpose().mult(tilts).scale(body.mass() * body.arm().z());
  }

  /** A body on the top, in the tower's axes. */
  public static MassPoint onTop(PointMass body) {
    return new MassPoint(
        body.span(),
        body.mass(),
        Vector3.ZERO,
        new Vector3(body.offset().x(), body.offset().y(), body.axialOffset()),
        Matrix3.of(body.inertia(), 0, 0));
  }

  /** The mass with some bodies on the top. */
  public SimpleMatrix massUnder(List<PointMass> top) {
    SimpleMatrix sum = mass.copy();
    SimpleMatrix motion = motionAt(tower.beam().length());
    top.forEach(body -> addMass(sum, onTop(body), motion, true));
    return sum;
  }

  /**
   * The natural modes under some bodies and a gravity, m/s².
   *
   * @throws SolutionException if the tower buckles
   */
  public ModalBasis modesUnder(List<PointMass> top, double gravity) {
    SimpleMatrix motion = motionAt(tower.beam().length());
    SimpleMatrix lost = softening;
    for (PointMass body : top) {
      lost = lost.plus(body.mass(), sinking).plus(toppling(onTop(body), motion));
    }
    SimpleMatrix whole = massUnder(top);
    for (int p = 0; p < points.size(); p++) {
      DMatrixRMaj side = motions.get(p).rows(1, 2).getDDRM();
      CommonOps_DDRM.multAddTransA(-TIE_BREAK * points.get(p).mass(), side, side, whole.getDDRM());
    }
    SimpleMatrix weight = lost;
    return ModalBasis.of(stiffness.plus(-gravity, lost), whole, 0)
        .orElseThrow(() -> buckling(weight, gravity));
  }

  private SolutionException buckling(SimpleMatrix lost, double gravity) {
    return ModalBasis.of(stiffness, lost, 0)
        .map(basis -> Diagnoses.towerBuckles(1 / (basis.masses()[0] * gravity)))
        .orElseGet(Diagnoses::foundationGivesWay);
  }

  /** The same tower in other shapes, each of which is a column of amounts of the present ones. */
  public TowerShapes in(SimpleMatrix columns) {
    return new TowerShapes(
        tower,
        Stream.of(mass, stiffness, softening, sinking)
            .map(form -> Matrices.symmetric(Matrices.projected(form, columns)))
            .toList(),
        points,
        motions.stream().map(motion -> motion.mult(columns)).toList(),
        span -> states.apply(span).mult(columns));
  }

  /** The six motions at a span, in a column for each shape. */
  public SimpleMatrix motionAt(double span) {
    return states.apply(span).rows(0, 6);
  }

  /**
   * These shapes as labelled modes, in which flap is fore-aft and edge is sideways. They must be
   * the first of some natural modes under the given bodies.
   */
  public Modes.Builder asModes(ModalBasis basis, List<PointMass> top) {
    Modes.Builder modes = Modes.towerBuilder();
    double length = tower.beam().length();
    SimpleMatrix atTop = motionAt(length);
    for (int i = 0; i < mass.getNumRows(); i++) {
      Map<ModeType, Double> energies = new EnumMap<>(ModeType.class);
      for (int p = 0; p < points.size(); p++) {
        addEnergies(energies, points.get(p), motions.get(p).getColumn(i).getDDRM().data);
      }
      double[] last = atTop.getColumn(i).getDDRM().data;
      top.forEach(body -> addEnergies(energies, onTop(body), last));
      ModeType main =
          energies.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
      double scale =
          Math.copySign(
              1 / Math.sqrt(basis.masses()[i]), main.of(BeamState.of(last, new double[6])));
      int column = i;
      DoubleFunction<SimpleMatrix> own = states;
      modes.add(
          basis.frequencies()[i],
          energies,
          span -> {
            double[] state = own.apply(span).getColumn(column).getDDRM().data;
            return BeamState.of(Arrays.copyOf(state, 6), Arrays.copyOfRange(state, 6, 12))
                .times(scale);
          });
    }
    return modes;
  }

  /** Each motion of the section counts with all that it moves, so a nodding top is fore-aft. */
  private static void addEnergies(Map<ModeType, Double> energies, MassPoint body, double[] motion) {
    Map<ModeType, double[]> parts =
        Map.of(
            ModeType.FLAP, new double[] {motion[0], 0, 0, 0, motion[4], 0},
            ModeType.EDGE, new double[] {0, motion[1], 0, motion[3], 0, 0},
            ModeType.AXIAL, new double[] {0, 0, motion[2], 0, 0, 0},
            ModeType.TORSION, new double[] {0, 0, 0, 0, 0, motion[5]});
    parts.forEach(
        (type, own) -> {
          Vector3 turn = Vector3.of(own, 3);
          Vector3 shift = Vector3.of(own).plus(turn.cross(body.arm()));
          energies.merge(
              type,
              body.mass() * shift.dot(shift) + Math.max(0, turn.dot(body.inertia().times(turn))),
              Double::sum);
        });
  }
}
