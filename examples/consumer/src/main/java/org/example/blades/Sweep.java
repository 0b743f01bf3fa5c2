package org.example.blades;

import io.github.bladedyn.aero.performance.Performance;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.core.batch.Batch;
import io.github.bladedyn.core.batch.Outcome;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.core.statics.StaticSolver;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.PointLoad;
import io.github.bladedyn.material.Ply;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.rotor.OperatingPoint;
import io.github.bladedyn.rotor.Rotor;
import java.nio.file.Path;
import java.util.List;

/** Varies the spar caps, stiffness, tip mass and speed of a blade such as bir-b2.yaml. */
public final class Sweep {
  private static final String CAP_MATERIAL = "unidirectional";
  private static final double WIND = 8;
  private static final double TIP_FORCE = 100;

  private record Case(
      String name,
      double capFactor,
      double capDegrees,
      double stiffnessFactor,
      double tipMass,
      double rpm) {}

  private static final List<Case> CASES =
      List.of(
          new Case("base", 1, 0, 1, 0, 0),
          new Case("thick caps", 1.5, 0, 1, 0, 0),
          new Case("fibres +20", 1, 20, 1, 0, 0),
          new Case("fibres -20", 1, -20, 1, 0, 0),
          new Case("4 times as stiff", 1, 0, 4, 0, 0),
          new Case("10 kg at the tip", 1, 0, 1, 10, 0),
          new Case("20 rpm", 1, 0, 1, 0, 20),
          new Case("30 rpm", 1, 0, 1, 0, 30));

  private Sweep() {}

  /** Takes the blade's file and, if not every core is to work, a number of threads. */
  public static void main(String[] args) {
    BladeDescription turbine = BladeFiles.read(Path.of(args[0]));
    Performance rigid = Performance.of(Rotor.of(turbine));
    Batch batch = args.length > 1 ? Batch.onThreads(Integer.parseInt(args[1])) : Batch.onAllCores();
    System.out.println("# case,mass_kg,flap1_hz,edge1_hz,tip_flap_m,tip_twist_rad,power_w");
    for (Outcome<Case, double[]> outcome : batch.run(CASES, one -> solve(turbine, rigid, one))) {
      Rows.print(outcome.input().name(), outcome.orThrow());
    }
  }

  private static double[] solve(BladeDescription turbine, Performance rigid, Case one) {
    Blade blade =
        turbine
            .layup()
            .orElseThrow()
            .withSections(
                section ->
                    section.withPatches(
                        patch ->
                            patch.withLaminate(patch.laminate().withPlies(ply -> cap(ply, one)))))
            .toBlade(new ThinWalledIntegrator())
            .withProperties(section -> section.withStiffnessTimes(one.stiffnessFactor()))
            .withTipMass(one.tipMass());
    Modes modes = new FiniteElementModalSolver().solve(ModalProblem.of(blade).atRpm(one.rpm()));
    LoadCase pull =
        LoadCase.named("pull")
            .plus(new PointLoad(blade.length(), Load.none().withFlapForce(TIP_FORCE)))
            .atRpm(one.rpm());
    BeamState tip = StaticSolver.linear().solve(blade, pull).at(blade.length());
    double power =
        rigid
            .flexible(blade)
            .at(OperatingPoint.inWind(WIND).withAtmosphere(turbine.atmosphere()).atRpm(one.rpm()))
            .power();
    return new double[] {
      blade.mass(),
      modes.flap(1).frequencyHz(),
      modes.edge(1).frequencyHz(),
      tip.flap(),
      tip.twist(),
      power
    };
  }

  private static Ply cap(Ply ply, Case one) {
    return ply.material().name().equals(CAP_MATERIAL)
        ? ply.withThickness(one.capFactor() * ply.thickness()).atDegrees(one.capDegrees())
        : ply;
  }
}
