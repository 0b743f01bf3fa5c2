package io.github.bladedyn.core.dynamics.internal.whirl;

import io.github.bladedyn.core.dynamics.internal.linear.FrancisQr;
import io.github.bladedyn.core.dynamics.internal.linear.LagEquations;
import io.github.bladedyn.core.dynamics.internal.linear.LinearModel;
import io.github.bladedyn.core.dynamics.internal.linear.Matrices;
import io.github.bladedyn.core.dynamics.internal.system.AirUpdate;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladePart;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * The equations of a turbine's small motions, with constant coefficients. Those of the system
 * change with the azimuth. In {@link Waves}, x = L z, and with a bar for the mean of Lᵀ · L they
 * become
 *
 * <pre>
 *   M̄ z̈ + (C̄ + 2 Ω M̄ D) ż + (K̄ + Ω C̄ D + Ω² M̄ D²) z = B̄ μ
 *   μ̇ = (Ā − Ω D) μ + (Ē + Ω F̄ D) z + F̄ ż
 * </pre>
 *
 * <p>where μ are the lags, in waves of their own. For three or more equal blades that is Coleman's
 * transform (Coleman and Feingold, NACA Report 1351, 1958). Otherwise it is Hill's form of
 * Floquet's theory.
 */
final class FixedFrame {
  /** The error in stiffness that the reduction of a blade's lags may make. */
  private static final double LAG_ERROR = 1e-3;

  final Waves waves;
  final LinearModel model;
  private final SteadyRotor rotor;

  /** The number of each blade's coordinates. */
  private final int[] sizes;

  FixedFrame(SteadyRotor rotor, AirUpdate air) {
    this.rotor = rotor;
    sizes = rotor.blades.stream().mapToInt(blade -> blade.amounts.length).toArray();
    waves = new Waves(rotor.symmetry, sizes);
    int teeters = rotor.first().turbine().teeter() == null ? 0 : 1;
    if (teeters > 0) {
      waves.addTeeter();
    }
    for (int row = firstOf(sizes.length) + teeters; row < rotor.amounts.length; row++) {
      waves.addSupport();
    }
    List<LinearModel> turning = linearised(air);
    List<LagEquations.Combinations> few = new ArrayList<>();
    for (int b = 0; b < sizes.length; b++) {
      few.add(b > 0 && rotor.symmetry.alike() ? few.get(0) : fewerLags(turning, b));
    }
    model = transformed(turning, few);
  }

  /** The row of a blade's first coordinate. After the last blade, it is the support's. */
  int firstOf(int blade) {
    return IntStream.of(sizes).limit(blade).sum();
  }

  /** At each azimuth, in units that make each stiffness about 1. */
  private List<LinearModel> linearised(AirUpdate air) {
    double usual = rotor.usualFrequency();
    List<LinearModel> plain =
        rotor.copies.stream()
            .map(copy -> Turbine.mean(List.of(copy.turbine())).model(rotor.amounts, air, usual))
            .toList();
    double[] units = plain.get(0).units(BladeModel.shift(usual));
    for (int b = 1; b < rotor.symmetry.repeats(); b++) {
      System.arraycopy(units, 0, units, firstOf(b), sizes[0]);
    }
    return plain.stream().map(one -> one.scaled(units)).toList();
  }

  /** A few combinations of one blade's lags, which hold their response to it and to its hub. */
  private LagEquations.Combinations fewerLags(List<LinearModel> turning, int blade) {
    List<SimpleMatrix> e = new ArrayList<>();
    List<SimpleMatrix> f = new ArrayList<>();
    List<SimpleMatrix> masses = new ArrayList<>();
    for (LinearModel one : turning) {
      for (int b = blade; b < blade + rotor.symmetry.repeats(); b++) {
        LagEquations own = lagsOf(one.lags(), b);
        IntStream rows = IntStream.range(firstOf(sizes.length), rotor.amounts.length);
        for (int row :
            (e.isEmpty()
                    ? IntStream.concat(IntStream.range(firstOf(b), firstOf(b + 1)), rows)
                    : rows)
                .toArray()) {
          e.add(own.e().getColumn(row));
          f.add(own.f().getColumn(row));
          masses.add(one.mass().extractMatrix(row, row + 1, row, row + 1));
        }
      }
    }
    LagEquations own = lagsOf(turning.get(0).lags(), blade);
    LagEquations driven = new LagEquations(own.blocks(), sideBySide(e), sideBySide(f), own.b());
    // Too few combinations of lags that die can have a root that grows.
    for (double error = LAG_ERROR; ; error /= 10) {
      LagEquations.Combinations few = driven.fewer(Matrices.diagonal(masses), error);
      if (error < LAG_ERROR * LAG_ERROR
          || FrancisQr.eigenvalues(own.in(few).blocks().get(0)).stream()
              .allMatch(root -> root.getReal() <= 0)) {
        return few;
      }
    }
  }

  private static SimpleMatrix sideBySide(List<SimpleMatrix> columns) {
    return new SimpleMatrix(0, 0).concatColumns(columns.toArray(SimpleMatrix[]::new));
  }

  private LagEquations lagsOf(LagEquations all, int blade) {
    List<BladePart> parts = rotor.first().turbine().blades();
    int firstBlock = parts.stream().limit(blade).mapToInt(part -> part.lags().size()).sum();
    List<SimpleMatrix> blocks =
        all.blocks().subList(firstBlock, firstBlock + parts.get(blade).lags().size());
    int from = all.blocks().stream().limit(firstBlock).mapToInt(SimpleMatrix::getNumRows).sum();
    int to = from + blocks.stream().mapToInt(SimpleMatrix::getNumRows).sum();
    return new LagEquations(
        blocks, all.e().rows(from, to), all.f().rows(from, to), all.b().cols(from, to));
  }

  private LinearModel transformed(List<LinearModel> turning, List<LagEquations.Combinations> few) {
    LagEquations.Combinations all =
        new LagEquations.Combinations(
            Matrices.diagonal(few.stream().map(LagEquations.Combinations::into).toList()),
            Matrices.diagonal(few.stream().map(LagEquations.Combinations::back).toList()));
    List<LagEquations> lags = turning.stream().map(one -> one.lags().in(all)).toList();
    Waves ofLags =
        new Waves(rotor.symmetry, few.stream().mapToInt(one -> one.into().getNumRows()).toArray());
    double speed = rotor.problem.point().rotorSpeed();
    SimpleMatrix rates = waves.rates(speed);
    SimpleMatrix mass = mean(waves, i -> turning.get(i).mass(), waves);
    SimpleMatrix damping = mean(waves, i -> turning.get(i).damping(), waves);
    SimpleMatrix f = mean(ofLags, i -> lags.get(i).f(), waves);
    SimpleMatrix spun = Matrices.product(mass, rates);
    return new LinearModel(
        mass,
        damping.plus(2, spun),
        mean(waves, i -> turning.get(i).stiffness(), waves)
            .plus(Matrices.product(damping.plus(spun), rates)),
        new LagEquations(
            List.of(
                mean(ofLags, i -> lags.get(i).blocks().get(0), ofLags).minus(ofLags.rates(speed))),
            mean(ofLags, i -> lags.get(i).e(), waves).plus(Matrices.product(f, rates)),
            f,
            mean(waves, i -> lags.get(i).b(), ofLags)));
  }

  /** The mean over the azimuths of a matrix between two sets of waves. */
  private SimpleMatrix mean(Waves left, IntFunction<SimpleMatrix> matrix, Waves right) {
    SimpleMatrix sum = new SimpleMatrix(left.size(), right.size());
    for (int i = 0; i < rotor.copies.size(); i++) {
      double azimuth = rotor.copies.get(i).azimuth();
      sum =
          sum.plus(
              1.0 / rotor.copies.size(),
              Matrices.product(
                  left.at(azimuth).transpose(),
                  Matrices.product(matrix.apply(i), right.at(azimuth))));
    }
    return sum;
  }
}
