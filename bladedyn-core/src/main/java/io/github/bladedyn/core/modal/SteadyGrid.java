package io.github.bladedyn.core.modal;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.core.modal.BeamModel.Layout;
import io.github.bladedyn.core.modal.BeamModel.Part;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Gauss points of an undeflected blade, at which its steady strains are sought. */
final class SteadyGrid {
  /** A panel of some part, and the index of its first Gauss point among those of the blade. */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
  record Cell(
      int part,
      GaussPanel panel,
      Matrix3 frame,
      double length,
      PanelSection[] sections,
      int first) {
    double weight(int point) {
      return length * panel.rule().weights[point];
    }
  }

  /** The angle of each of the root's springs, and the six strains at each Gauss point. */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
  record SteadyStrains(double[] root, double[][] points) {
    SteadyStrains plus(double share, SteadyStrains other) {
      SteadyStrains sum = new SteadyStrains(root.clone(), SmallMatrices.copy(points));
      SmallMatrices.add(sum.root, share, other.root);
      for (int i = 0; i < points.length; i++) {
        SmallMatrices.add(sum.points[i], share, other.points[i]);
      }
      return sum;
    }
  }

  final Blade blade;
  final Layout undeflected;
  final PanelSection[][][] sections;
  final List<RootSprings.Spring> springs;

  /** From the root outward. */
  final List<Cell> cells = new ArrayList<>();

  private final int points;

  SteadyGrid(Blade blade, Layout undeflected, PanelSection[][][] sections) {
    this.blade = blade;
    this.undeflected = undeflected;
    this.sections = sections;
    springs = RootSprings.flexible(blade.fittings().root(), undeflected.spin().pitch());
    int first = 0;
    for (int e = 0; e < sections.length; e++) {
      for (int p = 0; p < sections[e].length; p++) {
        GaussPanel panel = undeflected.parts().get(e).panels().get(p);
        cells.add(new Cell(e, panel, panel.frame(), panel.length(), sections[e][p], first));
        first += panel.points();
      }
    }
    points = first;
  }

  SteadyStrains none() {
    return new SteadyStrains(new double[springs.size()], new double[points][6]);
  }

  /** The root's tilt about x and y, and its turn about z. */
  Vector3 rootAngles(SteadyStrains strains) {
    Vector3 angles = Vector3.ZERO;
    for (int i = 0; i < springs.size(); i++) {
      angles = angles.plus(strains.root[i], springs.get(i).axis());
    }
    return angles;
  }

  /** A bound on how far some strains turn any section, rad, plus their mean stretch. */
  double size(SteadyStrains strains) {
    double size = rootAngles(strains).size();
    double length = blade.length();
    for (Cell cell : cells) {
      for (int i = 0; i < cell.sections.length; i++) {
        double[] strain = strains.points[cell.first + i];
        size +=
            cell.weight(i) * (Vector3.of(strain).size() / length + Vector3.of(strain, 3).size());
      }
    }
    return size;
  }

  /**
   * The strains with which a stiffness meets some moments on the root, and some lacking strains.
   */
  SteadyStrains response(ChainFactor stiffness, double[] onRoot, double[][] lacking) {
    List<Part> parts = undeflected.parts();
    double[][] loads = new double[parts.size() + 1][];
    Arrays.setAll(loads, e -> e == 0 ? onRoot : new double[parts.get(e - 1).basis().size()]);
    double[][][] terms = new double[points][][];
    for (Cell cell : cells) {
      LoadBasis basis = parts.get(cell.part).basis();
      for (int i = 0, at = cell.first; i < cell.sections.length; i++, at++) {
        terms[at] = new double[6][basis.size()];
        basis.evaluate(cell.sections[i], cell.frame, terms[at]);
        SmallMatrices.addAll(loads[cell.part + 1], cell.weight(i), lacking[at], terms[at]);
      }
    }
    double[][] amounts = stiffness.solve(loads);
    double[][] strains = new double[points][];
    for (Cell cell : cells) {
      for (int i = 0, at = cell.first; i < cell.sections.length; i++, at++) {
        double[] load = SmallMatrices.times(terms[at], amounts[cell.part + 1]);
        strains[at] = SmallMatrices.times(cell.sections[i].compliance, load);
      }
    }
    return new SteadyStrains(Arrays.copyOf(amounts[0], springs.size()), strains);
  }
}
