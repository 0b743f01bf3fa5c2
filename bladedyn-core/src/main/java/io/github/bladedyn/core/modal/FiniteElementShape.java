package io.github.bladedyn.core.modal;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.core.internal.GaussRule;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.ModeShape;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A mode shape. The motion is the integral of the elements' strains. The loads are the inertia and
 * centrifugal forces summed from the tip, which is more accurate than stiffness times strain and
 * holds in rigid directions too. Nothing is computed until it is first asked for.
 */
final class FiniteElementShape implements ModeShape {
  private static final long serialVersionUID = 1L;

  private final BeamModel.Layout layout;
  private final double eigenvalue;
  private final double[][] unknowns;
  private final double[] tip;

  /** The state just inboard of the outboard end of each panel, by the span of that end. */
  private transient volatile @Nullable NavigableMap<Double, Start> starts;

  private record Start(int part, GaussPanel panel, State state) {}

  private static final class State {
    final double[] motion;
    final double[] loads;
    final double[] steadyLoad;

    State(double[] motion, double[] loads, double[] steadyLoad) {
      this.motion = motion.clone();
      this.loads = loads.clone();
      this.steadyLoad = steadyLoad.clone();
    }
  }

  FiniteElementShape(
      BeamModel.Layout layout, double eigenvalue, double[][] unknowns, double[] tip) {
    this.layout = layout;
    this.eigenvalue = eigenvalue;
    this.unknowns = unknowns;
    this.tip = tip;
  }

  @Override
  public BeamState at(double span) {
    NavigableMap<Double, Start> known = starts;
    if (known == null) {
      known = trace();
      starts = known;
    }
    double position = Spans.upToTip(span, known.lastKey());
    Start start = Objects.requireNonNull(known.ceilingEntry(position)).getValue();
    GaussPanel rest = start.panel.outboardOf(position);
    State state = inward(start.part, rest, start.state);
    if (position > 0) {
      return rest.seenByInnerSection(state.motion, state.loads, state.steadyLoad);
    }
    State root = atInboardEnd(0, state, layout.rootLump());
    pastKink(Matrix3.UNIT, start.panel.frame(), root);
    return BeamState.of(root.motion, root.loads);
  }

  private NavigableMap<Double, Start> trace() {
    NavigableMap<Double, Start> traced = new TreeMap<>();
    List<BeamModel.Part> parts = layout.parts();
    State state =
        past(parts.get(parts.size() - 1).lump(), new State(tip, new double[6], new double[6]));
    Matrix3 outboard = null;
    for (int part = parts.size() - 1; part >= 0; part--) {
      List<GaussPanel> panels = parts.get(part).panels();
      for (int p = panels.size() - 1; p >= 0; p--) {
        pastKink(panels.get(p).outerAxes(), outboard, state);
        outboard = panels.get(p).innerAxes();
        traced.put(panels.get(p).to(), new Start(part, panels.get(p), state));
        state = inward(part, panels.get(p), state);
      }
      if (part > 0) {
        state = atInboardEnd(part, state, parts.get(part - 1).lump());
      }
    }
    return traced;
  }

  /** Takes the motion from the unknowns, free of the round-off gathered from the tip. */
  private State atInboardEnd(int part, State state, @Nullable LumpedMass lump) {
    double[] x = unknowns[part + 1];
    double[] motion = Arrays.copyOfRange(x, x.length - 6, x.length);
    return past(lump, new State(motion, state.loads, state.steadyLoad));
  }

  private State past(@Nullable LumpedMass lump, State state) {
    if (lump != null) {
      SmallMatrices.add(state.loads, 1, appliedLoad(lump.mass, lump.spin, state.motion));
      SmallMatrices.add(state.steadyLoad, 1, lump.load);
    }
    return state;
  }

  private void pastKink(Matrix3 inboard, @Nullable Matrix3 outboard, State state) {
    BeamModel.kink(layout.spin(), inboard, outboard, state.steadyLoad)
        .ifPresent(
            stiffness ->
                SmallMatrices.add(state.loads, -1, SmallMatrices.times(stiffness, state.motion)));
  }

  private double[] appliedLoad(double[][] mass, double[][] spin, double[] motion) {
    double[] load = new double[6];
    SmallMatrices.add(load, eigenvalue, SmallMatrices.times(mass, motion));
    SmallMatrices.add(load, -1, SmallMatrices.times(spin, motion));
    return load;
  }

  /** Integrates from the outboard end of a panel to its inboard end. */
  private State inward(int part, GaussPanel panel, State outboard) {
    Matrix3 frame = panel.frame();
    State local =
        new State(frame.back(outboard.motion), frame.back(outboard.loads), outboard.steadyLoad);
    SectionSlice[] slices = panel.slices(panel.sections(), layout.spin(), local.steadyLoad);
    GaussRule rule = panel.rule();
    double length = panel.length();
    SteadyPose[] poses = new SteadyPose[slices.length];
    Arrays.setAll(poses, i -> slices[i].pose);
    double[][] strains = strains(part, frame, slices);
    double[][] rates = new double[slices.length][];
    Arrays.setAll(rates, i -> poses[i].toPanel(strains[i]).clone());
    for (int i = 0; i < slices.length; i++) {
      Vector3 tilt = Vector3.of(stepped(local.motion, -length, rule.toEnd[i], rates), 3);
      Vector3.of(rates[i]).plus(tilt.cross(poses[i].tangent())).into(rates[i], 0);
    }
    double[][] applied = new double[slices.length][];
    for (int i = 0; i < slices.length; i++) {
      double[] motion = poses[i].toSection(stepped(local.motion, -length, rule.toEnd[i], rates));
      applied[i] = appliedLoad(slices[i].section.mass, slices[i].spin, motion);
      for (int axis = 0; axis < 3; axis++) {
        applied[i][3 + axis] -= SmallMatrices.dot(slices[i].spinCoupling[axis], strains[i]);
      }
    }
    return new State(
        frame.times(stepped(local.motion, -length, rule.weights, rates)),
        frame.times(new PanelLoads(length, local.loads, poses, applied).inboard()),
        local.steadyLoad);
  }

  private double[][] strains(int part, Matrix3 frame, SectionSlice[] slices) {
    LoadBasis basis = layout.parts().get(part).basis();
    double[][] terms = new double[6][basis.size()];
    double[][] strains = new double[slices.length][];
    for (int i = 0; i < slices.length; i++) {
      basis.evaluate(slices[i].section, frame, terms);
      double[] load = SmallMatrices.times(terms, unknowns[part + 1]);
      strains[i] = SmallMatrices.times(slices[i].section.compliance, load);
    }
    return strains;
  }

  private static double[] stepped(
      double[] start, double length, double[] weights, double[][] rates) {
    double[] sum = start.clone();
    SmallMatrices.addAll(sum, length, weights, rates);
    return sum;
  }
}
