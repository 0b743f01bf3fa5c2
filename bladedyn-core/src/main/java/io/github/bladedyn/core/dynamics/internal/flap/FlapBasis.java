package io.github.bladedyn.core.dynamics.internal.flap;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.linear.ModalBasis;
import io.github.bladedyn.core.dynamics.internal.marching.Trim;
import io.github.bladedyn.core.dynamics.internal.motion.PieceChain;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeEquation;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeModel;
import io.github.bladedyn.core.dynamics.internal.turbine.BladeStructure;
import io.github.bladedyn.core.dynamics.internal.turbine.Turbine;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.dynamics.Start;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.section.SectionMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/** Builds FLAP's model, in the modes of its Galerkin equation. */
public final class FlapBasis {
  private static final int PIECES = 20;
  private static final int SLICES = 400;
  private static final double NOTABLE = 0.02;

  private FlapBasis() {}

  public static BladeModel model(RotorWind wind, int bending) {
    DynamicProblem problem = wind.problem;
    Blade blade = problem.blade();
    double pitch = problem.point().pitch();
    OptionalDouble spring = blade.fittings().root().flapSpring();
    FlapShapes shapes =
        new FlapShapes(
            bending,
            spring.isPresent(),
            blade.length(),
            pitch,
            pitch + blade.at(blade.length()).structuralTwist());
    int count = shapes.count();
    // A parked blade on a free hinge has a mode with no stiffness.
    double shift = spring.orElse(1) == 0 ? BladeModel.shift(1) : 0;
    FlapMatrices plain = new FlapMatrices(blade, shapes, SimpleMatrix.identity(count));
    ModalBasis basis =
        ModalBasis.of(FlapEquation.stiffness(problem, plain), plain.mass, shift)
            .orElseThrow(Diagnoses::unstable);
    List<BladeElement> nodes = problem.rotor().elements();
    PieceChain chain =
        PieceChain.of(problem, RigidPiece.of(blade, nodes, PIECES), shapes, plain.bending)
            .in(basis.columns());
    double[] damping = damping(blade, basis);
    BladeEquation linear =
        new FlapEquation(
            problem, new FlapMatrices(blade, shapes, basis.columns()), shapes, damping);
    boolean swings =
        shapes.hinged()
            && Math.abs(basis.columns().get(bending, 0))
                > chain.shapes.at(blade.length()).shifts()[0].size() / 2;
    BladeEquation equation = swings ? withExactFirstMode(linear, chain, damping) : linear;
    double step = BladeModel.stepFor(basis.frequencies()[0], problem);
    double[] pluck = new double[count];
    for (Start.Pluck given : problem.start().plucks()) {
      if (given.type() != ModeType.FLAP || given.order() > count) {
        throw new InvalidInputException(
            "plucked mode", "must be one of the " + count + " flap modes of FLAP's model");
      }
      int mode = given.order() - 1;
      Vector3 tip = chain.shapes.at(blade.length()).shifts()[mode];
      if (Math.abs(tip.x()) < NOTABLE * tip.size()) {
        throw new InvalidInputException(
            "plucked mode",
            "flap " + given.order() + " moves the tip along its chord at this pitch");
      }
      pluck[mode] += given.amount() / tip.x();
      step =
          Math.min(step, 2 * Math.PI / basis.frequencies()[mode] / BladeModel.STEPS_WHEN_WATCHED);
    }
    BladeStructure structure = BladeStructure.inShapes(chain, equation);
    double[] none = new double[count];
    return new BladeModel(
        structure.asModes(
            basis,
            IntStream.rangeClosed(1, count).mapToObj(order -> ModeType.FLAP + " " + order).toList(),
            Trim.steady(Turbine.mean(structure, wind), none).orElse(none)),
        pluck,
        step,
        basis.frequencies()[Math.min(1, count - 1)] * 1.5,
        warnings(blade, bending));
  }

  /**
   * The moments about a hinge nearly cancel, so the terms that FLAP's equation leaves out would
   * matter. A first mode that is mostly a swing about the hinge takes the true work of the loads
   * instead.
   */
  private static BladeEquation withExactFirstMode(
      BladeEquation linear, PieceChain chain, double[] damping) {
    BladeEquation exact = BladeEquation.of(chain, SimpleMatrix.diag(damping));
    return (blade, out) -> {
      exact.residual(blade, out);
      double first = out[0];
      linear.residual(blade, out);
      out[0] = first;
    };
  }

  private static double[] damping(Blade blade, ModalBasis basis) {
    Damping given = blade.fittings().damping().orElse(Damping.ofCritical(0));
    double[] damping = new double[basis.masses().length];
    for (int i = 0; i < damping.length; i++) {
      double frequency = basis.frequencies()[i];
      double ratio =
          given.isProportional()
              ? frequency / 2 * given.coefficients().get(SectionMatrix.ABOUT_Y)
              : given.flap().get(Math.min(i, given.flap().size() - 1));
      damping[i] = 2 * ratio * frequency * basis.masses()[i];
    }
    return damping;
  }

  private static List<String> warnings(Blade blade, int shapes) {
    List<String> warnings = new ArrayList<>();
    warnings.add(
        "FLAP's model bends in one plane alone, that of the tip's principal axis, and is rigid"
            + " edgewise and in torsion");
    Root root = blade.fittings().root();
    if (root.edgeSpring().isPresent() || root.torsionSpring().isPresent()) {
      warnings.add(
          "FLAP's model leaves out the root's hinge or spring in edge or torsion; the coupled model"
              + " has them");
    }
    if (!blade.isStraight()) {
      warnings.add("the motion in FLAP's model takes no account of the prebend or sweep");
    }
    double missed = 1 - flexibility(blade, shapes);
    if (missed > NOTABLE) {
      warnings.add(
          "with "
              + shapes
              + " of FLAP's shapes, this blade's tip deflects about "
              + Decimals.rounded(100 * missed, 2)
              + " % too little; the coupled model has no such error");
    }
    return warnings;
  }

  /**
   * The tip's deflection in some of Duncan's shapes, as a share of the beam's, under a load that
   * grows with the span.
   */
  private static double flexibility(Blade blade, int count) {
    double length = blade.length();
    FlapShapes shapes = new FlapShapes(count, false, length, 0, 0);
    SimpleMatrix bending = new FlapMatrices(blade, shapes, SimpleMatrix.identity(count)).bending;
    SimpleMatrix work = new SimpleMatrix(count, 2);
    double exact = 0;
    for (int i = 0; i < SLICES; i++) {
      double span = (i + 0.5) / SLICES * length;
      work = work.plus(span, shapes.derivative(0, span));
      exact +=
          Math.pow(length - span, 3)
              * (2 * length + span)
              / 6
              / blade.at(span).properties().flapStiffness();
    }
    return shapes.derivative(0, length).transpose().mult(bending.solve(work)).get(0) / exact;
  }
}
