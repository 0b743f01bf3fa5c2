package io.github.bladedyn.core.modal;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.math.Matrix3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The ends of the elements. There is one at every step, sharp kink and point mass; stations need
 * none.
 */
final class ModalMesh {
  /** An element may hold this much more of a wave than it would be made for. */
  private static final double SLACK = 1.3;

  /** The cosine of 3°. */
  private static final double SHARP_KINK = 0.99863;

  private static final int MOST_ELEMENTS = 2_000;

  private final WaveProfile profile;
  private final double tolerance;
  private final double[] nodes;

  private ModalMesh(WaveProfile profile, double tolerance, DoubleStream nodes) {
    this.profile = profile;
    this.tolerance = tolerance;
    this.nodes = nodes.sorted().distinct().toArray();
  }

  static ModalMesh coarsest(WaveProfile profile, double tolerance) {
    Blade blade = profile.blade();
    DoubleStream.Builder nodes = DoubleStream.builder().add(0).add(blade.length());
    List<Station> stations = blade.stations();
    for (int i = 1; i < stations.size(); i++) {
      if (stations.get(i).span() == stations.get(i - 1).span()) {
        nodes.add(stations.get(i).span());
      }
    }
    Matrix3 inboard = null;
    for (WaveProfile.Piece piece : profile.pieces()) {
      Matrix3 frame = Axes.between(piece.inner(), piece.outer());
      if (inboard != null && frame.tangent().dot(inboard.tangent()) < SHARP_KINK) {
        nodes.add(piece.from());
      }
      inboard = frame;
    }
    blade.fittings().pointMasses().forEach(mass -> nodes.add(mass.span()));
    return new ModalMesh(profile, tolerance, nodes.build());
  }

  int size() {
    return nodes.length - 1;
  }

  double node(int index) {
    return nodes[index];
  }

  /** Whether every element can follow the waves at a frequency (rad/s). */
  boolean resolves(double frequency) {
    Density density = new Density(frequency);
    return IntStream.range(0, size()).allMatch(element -> density.demand(element) <= SLACK);
  }

  /** This mesh with each element divided until it can follow the waves at a frequency. */
  ModalMesh resolving(double frequency) {
    Density density = new Density(frequency);
    DoubleStream.Builder added = DoubleStream.builder();
    for (int element = 0; element < size(); element++) {
      double demand = density.demand(element);
      if (!(demand <= MOST_ELEMENTS)) {
        throw tooFine();
      }
      int parts = (int) Math.ceil(demand - 1e-9);
      double previous = nodes[element];
      for (int part = 1; part < parts; part++) {
        double span = density.advance(nodes[element], demand * part / parts);
        added.add(snapped(span, 0.1 * (span - previous)));
        previous = span;
      }
    }
    return plus(added.build());
  }

  /** This mesh with the marked elements cut in two. */
  ModalMesh halving(boolean[] marked) {
    return plus(
        IntStream.range(0, size())
            .filter(element -> marked[element])
            .mapToDouble(
                e -> snapped((nodes[e] + nodes[e + 1]) / 2, (nodes[e + 1] - nodes[e]) / 4)));
  }

  private ModalMesh plus(DoubleStream added) {
    ModalMesh finer =
        new ModalMesh(profile, tolerance, DoubleStream.concat(Arrays.stream(nodes), added));
    if (finer.size() > size() + MOST_ELEMENTS) {
      throw tooFine();
    }
    return finer;
  }

  private static ConvergenceException tooFine() {
    return new ConvergenceException(
        "these modes would need more than " + MOST_ELEMENTS + " elements; check the units");
  }

  /** The nearest end of a piece, if it is within reach: a kink does least harm at a node. */
  private double snapped(double span, double reach) {
    WaveProfile.Piece piece = profile.pieces().get(profile.pieceAt(span));
    double nearest = span - piece.from() < piece.to() - span ? piece.from() : piece.to();
    return Math.abs(nearest - span) <= reach ? nearest : span;
  }

  /** The panels of one element, from the root outward, each with enough Gauss points. */
  List<GaussPanel> panels(int element) {
    double from = nodes[element];
    double to = nodes[element + 1];
    List<GaussPanel> panels = new ArrayList<>();
    List<WaveProfile.Piece> pieces = profile.pieces();
    for (int i = profile.pieceAt(from); i < pieces.size() && pieces.get(i).from() < to; i++) {
      WaveProfile.Piece piece = pieces.get(i);
      double start = Math.max(from, piece.from());
      double end = Math.min(to, piece.to());
      int points = gaussPoints((end - start) / (to - from), piece.ratio());
      panels.add(new GaussPanel(start, end, piece.inner(), piece.outer(), points, null));
    }
    return panels;
  }

  /**
   * An n-point rule errs by about ρ^(−2n), where ρ is large if the integrand varies little. It
   * varies with the compliance, and with the element's polynomials over the panel's share of it.
   */
  private int gaussPoints(double share, double stiffnessRatio) {
    double root = Math.sqrt(stiffnessRatio);
    double inverseRho = Math.max((root - 1) / (root + 1), 0.6 * Math.min(share, 0.2));
    double forAccuracy = Math.log(0.3 * Math.min(tolerance, 3e-4)) / (2 * Math.log(inverseRho));
    int forPolynomials = (int) (share * (LoadBasis.BENDING_TERMS - 1));
    int points = Math.max(2, (int) Math.ceil(forAccuracy)) + forPolynomials;
    return Math.min(points, GaussRule.MOST_POINTS);
  }

  /** Elements needed per metre at one frequency. */
  private final class Density {
    private final double bending;
    private final double shear;
    private final double torsion;
    private final double axial;
    private final double least;

    Density(double frequency) {
      bending = Math.sqrt(frequency) / allowedPhase(LoadBasis.BENDING_TERMS);
      shear = frequency / allowedPhase(LoadBasis.SHEAR_TERMS);
      torsion = frequency / allowedPhase(LoadBasis.TORSION_TERMS);
      axial = frequency / allowedPhase(LoadBasis.AXIAL_TERMS);
      // Kinks at the stations leave an error that falls as a power of the element's length, and
      // that the highest terms of one long element can miss.
      least =
          Math.min(profile.pieces().size(), 0.55 * Math.pow(tolerance, -0.2))
              / profile.blade().length();
    }

    /** The phase at which the last Legendre term of a sine wave holds the tolerated energy. */
    private double allowedPhase(int terms) {
      int degree = terms - 1;
      double product = Math.sqrt(tolerance * (2 * degree + 1));
      for (int odd = 3; odd < 2 * degree; odd += 2) {
        product *= odd;
      }
      return 2 * Math.pow(product, 1.0 / degree);
    }

    private double in(WaveProfile.Piece piece) {
      WaveProfile.Waves waves = piece.waves();
      double lateral = Math.max(bending * waves.flap(), shear * waves.shear());
      return Math.max(
          Math.max(least, lateral), Math.max(torsion * waves.torsion(), axial * waves.axial()));
    }

    double demand(int element) {
      double from = nodes[element];
      double to = nodes[element + 1];
      List<WaveProfile.Piece> pieces = profile.pieces();
      double sum = 0;
      for (int i = profile.pieceAt(from); i < pieces.size() && pieces.get(i).from() < to; i++) {
        WaveProfile.Piece piece = pieces.get(i);
        sum += in(piece) * (Math.min(to, piece.to()) - Math.max(from, piece.from()));
      }
      return sum;
    }

    /** The span that lies a given demand outboard of another. */
    double advance(double from, double demand) {
      List<WaveProfile.Piece> pieces = profile.pieces();
      double left = demand;
      for (int i = profile.pieceAt(from); i < pieces.size(); i++) {
        WaveProfile.Piece piece = pieces.get(i);
        double start = Math.max(from, piece.from());
        double held = in(piece) * (piece.to() - start);
        if (left <= held) {
          return start + (piece.to() - start) * left / held;
        }
        left -= held;
      }
      return profile.blade().length();
    }
  }
}
