package io.github.bladedyn.core.transfer;

import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Finds the shapes that belong to eigenvalues, and collects them as labelled modes. */
final class TransferShapes {
  /** Eigenvalues this close, relatively, are one repeated root. */
  static final double REPEATED = 1e-8;

  private TransferShapes() {}

  /** A mode at unit modal mass, with the kinetic energy of each of its motions. */
  record Found(Eigenvalue root, ChainResponse shape, Map<ModeType, Double> energies) {}

  static Modes collect(ModalProblem problem, List<Eigenvalue> roots, List<String> warnings) {
    Modes.Builder modes = Modes.builder();
    for (Found mode : of(roots).subList(0, problem.count())) {
      modes.add(Math.sqrt(mode.root.value()), mode.energies, mode.shape);
    }
    warnings.forEach(modes::warn);
    Diagnoses.warnings(problem.blade(), roots.get(0).value()).forEach(modes::warn);
    return modes.build();
  }

  /** The modes of some eigenvalues, in their order. */
  static List<Found> of(List<Eigenvalue> roots) {
    SplittableRandom random = new SplittableRandom(1);
    Found[] ordered = new Found[roots.size()];
    for (int i = 0; i < ordered.length; i++) {
      if (ordered[i] == null) {
        int twin = twinOf(roots, i);
        List<ChainResponse> shapes = List.of(resonance(roots.get(i), random));
        if (twin > i) {
          shapes = unmixed(shapes.get(0), resonance(roots.get(i), random));
          ordered[twin] = normalised(roots.get(twin), shapes.get(1));
        }
        ordered[i] = normalised(roots.get(i), shapes.get(0));
      }
    }
    return List.of(ordered);
  }

  /** Only coupled bending can have a root twice. */
  private static int twinOf(List<Eigenvalue> roots, int index) {
    Eigenvalue root = roots.get(index);
    for (int i = index + 1; root.chain().channel() == Channel.BENDING && i < roots.size(); i++) {
      Eigenvalue next = roots.get(i);
      if (next.chain().channel() == Channel.BENDING) {
        return Math.abs(next.onGrid() - root.onGrid()) <= REPEATED * (root.value() + root.floor())
            ? i
            : -1;
      }
    }
    return -1;
  }

  /** At its own frequency, a mode swamps the rest of the response to almost any load. */
  private static ChainResponse resonance(Eigenvalue root, SplittableRandom random) {
    TransferChain chain = root.chain();
    int size = chain.channel().size();
    double[][] loads = new double[chain.links() + 1][size];
    for (int joint = 1; joint < loads.length; joint++) {
      double lever = chain.span(joint) - chain.span(joint - 1);
      Arrays.setAll(loads[joint], i -> random.nextDouble(-1, 1) * (2 * i < size ? 1 : lever));
    }
    RiccatiSweep sweep = RiccatiSweep.at(chain, root.onGrid(), false);
    double[][] states = sweep.response(chain.equations, loads);
    return new ChainResponse(chain, chain.equations, sweep.eigenvalue, states);
  }

  /**
   * Two modes of one frequency can be combined freely. This picks pure flap, and then pure edge.
   */
  private static List<ChainResponse> unmixed(ChainResponse a, ChainResponse b) {
    double aa = a.massProduct(a);
    ChainResponse rest = ChainResponse.sum(List.of(b, a), 1, -a.massProduct(b) / aa);
    ChainResponse first = ChainResponse.sum(List.of(a), 1 / Math.sqrt(aa));
    ChainResponse second = ChainResponse.sum(List.of(rest), 1 / Math.sqrt(rest.massProduct(rest)));
    double angle =
        Math.atan2(
                2 * first.massProduct(second, ModeType.FLAP),
                first.massProduct(first, ModeType.FLAP) - second.massProduct(second, ModeType.FLAP))
            / 2;
    List<ChainResponse> pair = List.of(first, second);
    return List.of(
        ChainResponse.sum(pair, Math.cos(angle), Math.sin(angle)),
        ChainResponse.sum(pair, -Math.sin(angle), Math.cos(angle)));
  }

  private static Found normalised(Eigenvalue root, ChainResponse shape) {
    int last = root.chain().equations.grid().steps() - 1;
    double tip = shape.motion(last, Grid.OUTBOARD)[0];
    Map<ModeType, Double> energies = Map.of(root.chain().channel().type, 1.0);
    if (root.chain().channel() == Channel.BENDING) {
      double flap = shape.massProduct(shape, ModeType.FLAP);
      double edge = shape.massProduct(shape, ModeType.EDGE);
      energies = Map.of(ModeType.FLAP, flap, ModeType.EDGE, edge);
      tip = shape.along(flap >= edge ? ModeType.FLAP : ModeType.EDGE, last, Grid.OUTBOARD);
    }
    return new Found(
        root,
        ChainResponse.sum(
            List.of(shape), Math.copySign(1 / Math.sqrt(shape.massProduct(shape)), tip)),
        energies);
  }
}
