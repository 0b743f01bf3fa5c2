package io.github.bladedyn.core.modal;

import io.github.bladedyn.ConvergenceException;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Turns eigenpairs into labelled modes with shapes. */
final class ModeCollector {
  private static final List<ModeType> TYPES = List.of(ModeType.values());

  private final BeamModel beam;
  private final Function<double[], Map<ModeType, Double>> atTip;

  /** A collector whose labels also count some kinetic energies of the six motions of the tip. */
  ModeCollector(BeamModel beam, Function<double[], Map<ModeType, Double>> atTip) {
    this.atTip = atTip;
    this.beam = beam;
  }

  void collect(Spectrum spectrum, int count, Modes.Builder modes) {
    List<Spectrum.Eigenpair> pairs = separated(spectrum.pairs()).subList(0, count);
    for (Spectrum.Eigenpair pair : pairs) {
      double[][] motions = motions(pair.unknowns());
      Map<ModeType, Double> energies = new EnumMap<>(ModeType.class);
      Map<ModeType, Double> more = atTip.apply(tip(pair.unknowns()));
      int main = 0;
      double most = 0;
      for (int type = 0; type < motions.length; type++) {
        double energy =
            SmallMatrices.dot(motions[type], motions[type])
                + more.getOrDefault(TYPES.get(type), 0.0);
        // A mode that only rocks a body in place moves no mass, yet needs a label.
        energies.put(TYPES.get(type), Math.max(energy, Double.MIN_NORMAL));
        if (energy > most) {
          most = energy;
          main = type;
        }
      }
      double sign = motions[main][motions[main].length - 1] < 0 ? -1 : 1;
      double[][] unknowns = combination(List.of(pair), new double[] {sign});
      modes.add(
          Math.sqrt(pair.value()),
          energies,
          new FiniteElementShape(beam.layout(), pair.value(), unknowns, tip(unknowns)));
    }
  }

  private double[] tip(double[][] unknowns) {
    int last = unknowns.length - 1;
    return SmallMatrices.times(beam.elements().get(last).end, unknowns[last]);
  }

  /** Each kind of motion at every Gauss point and body, weighted by the root of its inertia. */
  private double[][] motions(double[][] unknowns) {
    int points = 0;
    for (BeamElement element : beam.elements()) {
      points += element.points();
    }
    double[][] motions = new double[TYPES.size()][points];
    int first = 0;
    for (int e = 0; e < unknowns.length; e++) {
      BeamElement element = beam.elements().get(e);
      element.writeMotions(unknowns[e], motions, first);
      first += element.points();
    }
    return motions;
  }

  /** Modes of one frequency can be combined freely. This picks those of pure motion, flap first. */
  private List<Spectrum.Eigenpair> separated(List<Spectrum.Eigenpair> pairs) {
    List<Spectrum.Eigenpair> result = new ArrayList<>();
    while (result.size() < pairs.size()) {
      int first = result.size();
      int end = first + 1;
      while (end < pairs.size()
          && pairs.get(end).value() <= pairs.get(first).value() * (1 + Spectrum.REPEATED)) {
        end++;
      }
      List<Spectrum.Eigenpair> cluster = pairs.subList(first, end);
      result.addAll(cluster.size() == 1 ? cluster : unmixed(cluster));
    }
    return result;
  }

  private List<Spectrum.Eigenpair> unmixed(List<Spectrum.Eigenpair> cluster) {
    int size = cluster.size();
    List<double[][]> motions = cluster.stream().map(pair -> motions(pair.unknowns())).toList();
    DMatrixRMaj ranking = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double sum = 0;
        for (int type = 0; type < TYPES.size(); type++) {
          sum += type * SmallMatrices.dot(motions.get(i)[type], motions.get(j)[type]);
        }
        ranking.set(i, j, sum);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> axes = DecompositionFactory_DDRM.eig(size, true, true);
    if (!axes.decompose(ranking)) {
      throw new ConvergenceException("the modes of a repeated frequency could not be separated");
    }
    List<Integer> order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> axes.getEigenvalue(index).real))
            .toList();
    List<Spectrum.Eigenpair> pure = new ArrayList<>();
    for (int index : order) {
      double[] weights = Objects.requireNonNull(axes.getEigenVector(index)).getData();
      pure.add(
          new Spectrum.Eigenpair(cluster.get(pure.size()).value(), combination(cluster, weights)));
    }
    return pure;
  }

  private static double[][] combination(List<Spectrum.Eigenpair> pairs, double[] weights) {
    double[][] sum = new double[pairs.get(0).unknowns().length][];
    for (int e = 0; e < sum.length; e++) {
      sum[e] = new double[pairs.get(0).unknowns()[e].length];
      for (int i = 0; i < pairs.size(); i++) {
        SmallMatrices.add(sum[e], weights[i], pairs.get(i).unknowns()[e]);
      }
    }
    return sum;
  }
}
