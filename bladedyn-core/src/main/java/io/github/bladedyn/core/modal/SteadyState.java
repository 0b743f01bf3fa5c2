package io.github.bladedyn.core.modal;

import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.core.modal.BeamModel.Layout;
import io.github.bladedyn.core.modal.BeamModel.Part;
import io.github.bladedyn.core.modal.SteadyGrid.Cell;
import io.github.bladedyn.core.modal.SteadyGrid.SteadyStrains;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A turning blade with some steady strains e. They give its shape, the shape gives the centrifugal
 * loads, and those give the internal loads L. In equilibrium e = C L.
 *
 * <p>The axes are fixed to the blade's root. If that turns on its springs, the shaft is what moves.
 */
final class SteadyState {
  private final SteadyGrid grid;
  private final SteadyStrains strains;
  private final double loadShare;
  private final CentrifugalField turned;
  private final Shape shape;
  private final PanelLoads[] loads;

  /** The moment that each of the root's springs does not yet hold. */
  private final double[] onRoot;

  /** C L − e at each Gauss point. */
  private final double[][] lacking;

  /** The shape that some strains give. */
  private static final class Shape {
    private final SteadyGrid grid;
    final List<PanelShape> panels = new ArrayList<>();

    /** The ends of the panels by their spans, in the blade's axes. */
    private final Map<Double, SteadyPose> ends = new HashMap<>();

    Shape(SteadyGrid grid, SteadyStrains strains) {
      this.grid = grid;
      Matrix3 turn = Matrix3.UNIT;
      Vector3 shift = Vector3.ZERO;
      ends.put(0.0, SteadyPose.UNMOVED);
      for (Cell cell : grid.cells) {
        Matrix3 frame = cell.frame();
        PanelShape panel =
            new PanelShape(
                cell.length(),
                frame.transposed().turn(turn),
                frame.back(shift),
                Arrays.copyOfRange(
                    strains.points(), cell.first(), cell.first() + cell.sections().length));
        panels.add(panel);
        turn = frame.turn(panel.outerTurn());
        shift = frame.times(panel.outerShift());
        ends.put(cell.panel().to(), new SteadyPose(turn, shift, Vector3.ZERO, Vector3.ZERO));
      }
    }

    Map<Double, LumpedMass> lumps(CentrifugalField spin) {
      return LumpedMass.on(grid.blade, spin, span -> Objects.requireNonNull(ends.get(span)));
    }
  }

  /** The state under a share of the centrifugal load. */
  SteadyState(SteadyGrid grid, SteadyStrains strains, double loadShare) {
    this.grid = grid;
    this.strains = strains;
    this.loadShare = loadShare;
    Vector3 angles = grid.rootAngles(strains);
    turned = grid.undeflected.spin().times(loadShare).afterRootTurn(angles);
    shape = new Shape(grid, strains);
    loads = new PanelLoads[grid.cells.size()];
    lacking = new double[strains.points().length][];

    Map<Double, LumpedMass> lumps = shape.lumps(turned);
    double[] carried = new double[6];
    for (int c = loads.length - 1; c >= 0; c--) {
      addLump(lumps, grid.cells.get(c).panel().to(), carried);
      carried = balance(c, carried);
    }
    addLump(lumps, 0, carried);
    Vector3 moment = conjugateTo(angles, Vector3.of(carried, 3));
    onRoot = new double[grid.springs.size()];
    for (int i = 0; i < onRoot.length; i++) {
      RootSprings.Spring spring = grid.springs.get(i);
      onRoot[i] = moment.dot(spring.axis()) - spring.stiffness() * strains.root()[i];
    }
  }

  /** What a moment in the root's turned axes does on its tilt, and on the turn that follows. */
  private static Vector3 conjugateTo(Vector3 angles, Vector3 moment) {
    Vector3 untwisted = Matrix3.ofTwist(-angles.z()).times(moment);
    Vector3 tilt = new Vector3(angles.x(), angles.y(), 0);
    Vector3 across = tilt.cross(untwisted);
    Vector3 onTilt = untwisted.plus(0.5, across).plus(1.0 / 6, tilt.cross(across));
    return new Vector3(onTilt.x(), onTilt.y(), moment.z());
  }

  private static void addLump(Map<Double, LumpedMass> lumps, double span, double[] load) {
    LumpedMass lump = lumps.get(span);
    if (lump != null) {
      SmallMatrices.add(load, 1, lump.load);
    }
  }

  /** Finds the loads along one cell, and returns those at its inboard end. */
  private double[] balance(int index, double[] outboard) {
    Cell cell = grid.cells.get(index);
    CentrifugalField spin = turned.seenFrom(cell.frame(), cell.panel().inner());
    PanelSection[] sections = cell.sections();
    SteadyPose[] poses = shape.panels.get(index).poses;
    double[][] applied = new double[poses.length][];
    for (int i = 0; i < poses.length; i++) {
      double span = sections[i].span;
      applied[i] = spin.seenFrom(poses[i], span).load(sections[i].body(), span);
    }
    loads[index] = new PanelLoads(cell.length(), cell.frame().back(outboard), poses, applied);
    for (int i = 0, at = cell.first(); i < poses.length; i++, at++) {
      double[] load = poses[i].toSection(loads[index].atPoint(i));
      lacking[at] = SmallMatrices.times(sections[i].compliance, load);
      SmallMatrices.add(lacking[at], -1, strains.points()[at]);
    }
    return cell.frame().times(loads[index].inboard());
  }

  /**
   * The step to equilibrium if the loads stayed as they are. With a free hinge it is not finite.
   */
  SteadyStrains stepUnderFixedLoads() {
    double[] angles = new double[onRoot.length];
    Arrays.setAll(angles, i -> onRoot[i] / grid.springs.get(i).stiffness());
    return new SteadyStrains(angles, lacking);
  }

  /** The step to equilibrium if the blade had some stiffness. */
  SteadyStrains step(ChainFactor stiffness) {
    return grid.response(stiffness, onRoot, lacking);
  }

  SteadyState plus(double share, SteadyStrains step) {
    return new SteadyState(grid, strains.plus(share, step), loadShare);
  }

  SteadyState underShareOfLoad(double share) {
    return share == loadShare ? this : new SteadyState(grid, strains, share);
  }

  /** How far the root has turned on its springs, rad. */
  double rootTurn() {
    return grid.rootAngles(strains).size();
  }

  /** The blade in this state. */
  BeamModel whole() {
    return assemble(shape, turned, 1);
  }

  /** The blade with a share of this state's strains and moments, but its root where it is drawn. */
  BeamModel withRootUnturned(double share) {
    Shape bent = share == 1 ? shape : new Shape(grid, grid.none().plus(share, strains));
    return assemble(bent, grid.undeflected.spin(), share);
  }

  private BeamModel assemble(Shape bent, CentrifugalField spin, double share) {
    Map<Double, LumpedMass> lumps = bent.lumps(spin);
    List<Part> parts = new ArrayList<>();
    int cell = 0;
    for (Part part : grid.undeflected.parts()) {
      List<GaussPanel> panels = new ArrayList<>();
      for (GaussPanel panel : part.panels()) {
        panels.add(panel.bent(bent.panels.get(cell), loads[cell], share));
        cell++;
      }
      parts.add(new Part(part.basis(), List.copyOf(panels), lumps.get(part.end())));
    }
    Layout layout = new Layout(spin, List.copyOf(parts), lumps.get(0.0));
    return BeamModel.assemble(grid.blade, layout, grid.sections);
  }
}
