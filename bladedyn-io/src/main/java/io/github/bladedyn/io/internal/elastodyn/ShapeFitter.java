package io.github.bladedyn.io.internal.elastodyn;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.ModeSearch;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.io.export.ShapeFit;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits ElastoDyn's polynomials, φ(x) = Σ cₖ xᵏ for k = 2 to 6 with Σ cₖ = 1, to the uncoupled modes
 * of an untwisted blade or tower.
 *
 * <p>ElastoDyn takes its stiffness from φ″, which a fit to the deflection alone leaves rough. So
 * the fit minimises the mean square error of φ plus a small multiple of the error's strain energy,
 * as a fraction of the mode's.
 */
final class ShapeFitter {
  private static final int FREE_TERMS = 4;
  private static final int SAMPLES = 400;

  /** More than this costs accuracy in the shape, and gains almost none in the frequency. */
  private static final double ENERGY_WEIGHT = 0.003;

  /** A tower's shapes are smooth, so its fit can follow the energy, which gives the frequency. */
  private static final double ENERGY_WEIGHT_OF_TOWER = 1;

  /** The least top deflection of a tower's second shape, as a share of its largest. */
  private static final double LEAST_TOP = 0.05;

  /** A midpoint, its share of the span, and the blade there. */
  private record Sample(double span, double width, SectionProperties section, double tension) {}

  private final Blade untwisted;
  private final PointMass tip;
  private final boolean tower;
  private final double speed;
  private final List<Sample> samples = new ArrayList<>();

  /** For a blade. */
  ShapeFitter(List<Station> stations, double hubRadius, double tipMass, double speed) {
    this(stations, hubRadius, PointMass.at(0, tipMass), speed, false);
  }

  /** For a tower, under a body on its axis that has no products of inertia. */
  ShapeFitter(List<Station> stations, PointMass top) {
    this(stations, 0, top, 0, true);
  }

  private ShapeFitter(
      List<Station> stations, double hubRadius, PointMass tip, double speed, boolean tower) {
    this.tip = tip;
    this.tower = tower;
    this.speed = speed;
    Blade bare =
        Blade.of(stations.stream().map(ShapeFitter::uncoupled).toList()).withHubRadius(hubRadius);
    untwisted = tip.equals(PointMass.at(0, 0)) ? bare : bare.plus(tip.withSpan(bare.length()));
    double tension = speed * speed * tip.mass() * (hubRadius + untwisted.length());
    for (int i = stations.size() - 1; i > 0; i--) {
      double end = stations.get(i).span();
      double interval = end - stations.get(i - 1).span();
      int parts = (int) Math.ceil(SAMPLES * interval / untwisted.length());
      for (int part = 0; part < parts; part++) {
        double width = interval / parts;
        double span = end - (part + 0.5) * width;
        SectionProperties section = untwisted.at(span).properties();
        double pull = speed * speed * section.massPerLength() * (hubRadius + span) * width;
        samples.add(new Sample(span, width, section, tension + pull / 2));
        tension += pull;
      }
    }
  }

  private static Station uncoupled(Station station) {
    SectionProperties section = station.properties();
    return Station.of(
        station.span(),
        SectionProperties.builder()
            .massPerLength(section.massPerLength())
            .flapStiffness(section.flapStiffness())
            .edgeStiffness(section.edgeStiffness())
            .build());
  }

  /** Flap 1, flap 2 and edge 1. */
  List<ShapeFit> fit(ModalSolver solver) {
    Modes modes = modes(solver, 1);
    return Stream.of(modes.flap(1), modes.flap(2), modes.edge(1))
        .map(
            mode -> {
              double size = mode.type().of(mode.at(untwisted.length()));
              double[] coefficients = printed(polynomial(mode, size));
              return report(mode.label(), mode, size, coefficients, coefficients);
            })
        .toList();
  }

  /** Fore-aft 1 and 2, and then side 1 and 2. */
  List<ShapeFit> fitTower(ModalSolver solver) {
    Modes modes = modes(solver, 2);
    return Stream.concat(
            pair("fore-aft ", modes.flap(1), modes.flap(2)),
            pair("side ", modes.edge(1), modes.edge(2)))
        .toList();
  }

  /**
   * A heavy top hardly moves in the second mode, so scaling that to its top would give huge
   * coefficients. A little of the first shape is then added. ElastoDyn couples its two shapes in
   * full, so that changes none of its frequencies.
   */
  private Stream<ShapeFit> pair(String name, Mode low, Mode high) {
    double lowSize = largest(low);
    double highSize = largest(high);
    double[] first = polynomial(low, lowSize);
    double[] second = polynomial(high, highSize);
    double top = Arrays.stream(second).sum();
    double lacking = Math.copySign(Math.max(0, LEAST_TOP - Math.abs(top)), top);
    double[] mixed = second.clone();
    SmallMatrices.add(mixed, lacking / Arrays.stream(first).sum(), first);
    return Stream.of(
        report(name + 1, low, lowSize, first, printed(toUnitTip(first))),
        report(name + 2, high, highSize, second, printed(toUnitTip(mixed))));
  }

  private static double[] toUnitTip(double[] coefficients) {
    double sum = Arrays.stream(coefficients).sum();
    return Arrays.stream(coefficients).map(value -> value / sum).toArray();
  }

  private double largest(Mode mode) {
    return IntStream.rangeClosed(1, 50)
        .mapToDouble(i -> Math.abs(mode.type().of(mode.at(untwisted.length() * (i / 50.0)))))
        .max()
        .orElseThrow();
  }

  /** Enough modes for flap 2 and an edge mode of some order. */
  private Modes modes(ModalSolver solver, int edge) {
    ModalProblem problem = ModalProblem.of(untwisted).atRotorSpeed(speed);
    return ModeSearch.doubling(128)
        .find(
            4,
            count -> solver.solve(problem.lowest(count)),
            found ->
                found.find(ModeType.FLAP, 2).isPresent()
                    && found.find(ModeType.EDGE, edge).isPresent());
  }

  /** The five coefficients for a mode over some size. They have its deflection at the tip. */
  private double[] polynomial(Mode mode, double size) {
    boolean flap = mode.type() == ModeType.FLAP;
    double length = untwisted.length();
    double end = mode.type().of(mode.at(length)) / size;
    // The mode has unit modal mass, so its stiffness at that scale is (ω / size)².
    double energy =
        (tower ? ENERGY_WEIGHT_OF_TOWER : ENERGY_WEIGHT)
            * Math.pow(size / mode.angularFrequency(), 2);
    double[][] normal = new double[FREE_TERMS][FREE_TERMS];
    double[] right = new double[FREE_TERMS];
    for (Sample sample : samples) {
      BeamState state = mode.at(sample.span).times(1 / size);
      double ei = stiffness(sample, flap);
      double[] values = {
        mode.type().of(state),
        flap ? state.flapSlope() : state.edgeSlope(),
        (flap ? state.flapMoment() : -state.edgeMoment()) / ei
      };
      double[] weights = {1 / length, energy * sample.tension, energy * ei};
      for (int derivative = 0; derivative < values.length; derivative++) {
        addEquation(
            normal,
            right,
            powers(sample.span, derivative),
            end,
            values[derivative],
            sample.width * weights[derivative]);
      }
    }
    double[] free = SmallMatrices.times(SmallMatrices.inverse(normal).orElseThrow(), right);
    return DoubleStream.concat(
            DoubleStream.of(end - Arrays.stream(free).sum()), Arrays.stream(free))
        .toArray();
  }

  /** How well some coefficients follow a mode over a size, beside those that are written. */
  private ShapeFit report(String label, Mode mode, double size, double[] fitted, double[] written) {
    boolean flap = mode.type() == ModeType.FLAP;
    double shapeError = 0;
    for (Sample sample : samples) {
      double value = SmallMatrices.dot(fitted, powers(sample.span, 0));
      shapeError =
          Math.max(shapeError, Math.abs(value - mode.type().of(mode.at(sample.span)) / size));
    }
    double slope = SmallMatrices.dot(fitted, powers(untwisted.length(), 1));
    double sway = Arrays.stream(fitted).sum() + tip.axialOffset() * slope;
    int axis = flap ? 1 : 0;
    double carried = tip.mass() * sway * sway + tip.inertia()[axis][axis] * slope * slope;
    return new ShapeFit(
        label,
        Arrays.stream(written).boxed().toList(),
        mode.frequencyHz(),
        shapeError,
        rayleigh(fitted, flap, carried) / mode.angularFrequency() - 1);
  }

  /** The angular frequency of a polynomial, with some more modal mass than the beam's own. */
  double rayleigh(double[] coefficients, boolean flap, double carried) {
    double strain = 0;
    double kinetic = carried;
    for (Sample sample : samples) {
      double value = SmallMatrices.dot(coefficients, powers(sample.span, 0));
      double slope = SmallMatrices.dot(coefficients, powers(sample.span, 1));
      double curvature = SmallMatrices.dot(coefficients, powers(sample.span, 2));
      strain +=
          sample.width
              * (stiffness(sample, flap) * curvature * curvature + sample.tension * slope * slope);
      kinetic += sample.width * sample.section.massPerLength() * value * value;
    }
    return Math.sqrt(Math.max(0, strain / kinetic - (flap ? 0 : speed * speed)));
  }

  private static double stiffness(Sample sample, boolean flap) {
    return flap ? sample.section.flapStiffness() : sample.section.edgeStiffness();
  }

  /** Asks that a derivative of φ = end × x² + Σ cₖ (xᵏ − x²) have a value, with a weight. */
  private static void addEquation(
      double[][] normal, double[] right, double[] powers, double end, double value, double weight) {
    for (int i = 0; i < FREE_TERMS; i++) {
      double weighted = weight * (powers[i + 1] - powers[0]);
      right[i] += weighted * (value - end * powers[0]);
      for (int j = 0; j < FREE_TERMS; j++) {
        normal[i][j] += weighted * (powers[j + 1] - powers[0]);
      }
    }
  }

  /** A derivative with respect to span of x² to x⁶. */
  private double[] powers(double span, int derivative) {
    double length = untwisted.length();
    double[] powers = new double[FREE_TERMS + 1];
    for (int i = 0; i < powers.length; i++) {
      int k = i + 2;
      powers[i] = Math.pow(span / length, k - derivative);
      for (int d = 0; d < derivative; d++) {
        powers[i] *= (k - d) / length;
      }
    }
    return powers;
  }

  /** All five coefficients to six decimals, the first making their printed sum exactly 1. */
  private static double[] printed(double[] exact) {
    double[] coefficients = new double[FREE_TERMS + 1];
    long left = 1_000_000;
    for (int i = 0; i < FREE_TERMS; i++) {
      long millionths = Math.round(exact[i + 1] * 1e6);
      coefficients[i + 1] = millionths / 1e6;
      left -= millionths;
    }
    coefficients[0] = left / 1e6;
    return coefficients;
  }
}
