package org.example.blades;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.modal.FiniteElementModalSolver;
import io.github.bladedyn.core.section.ThinWalledIntegrator;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.export.Hawc2Options;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.SectionMatrix;
import io.github.bladedyn.section.SectionProperties;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Samples a blade at the nodes of another code, and writes it for three codes that read files. */
public final class AeroelasticInput {
  private static final int NODES = 11;

  /** The other code's beam axis, in each section's axes. */
  private static final Offset AXIS = new Offset(0, 0.1);

  private AeroelasticInput() {}

  /**
   * Takes a blade's file with EA, GJ and shear stiffness, a speed in rpm, and a folder to write in.
   */
  public static void main(String[] args) {
    Blade blade = BladeFiles.read(Path.of(args[0])).toBlade(new ThinWalledIntegrator());
    blade.warnings().forEach(System.err::println);

    double[] spans =
        IntStream.range(0, NODES)
            .mapToDouble(node -> node * blade.length() / (NODES - 1))
            .toArray();
    Rows.print("span", spans);

    System.out.println(
        "# section,mass_kg_m,ei_flap_nm2,ei_edge_nm2,gj_nm2,twist_rad,shear_centre_x_m,shear_centre_y_m");
    for (int node = 0; node < NODES; node++) {
      Station station = blade.at(spans[node]);
      SectionProperties section = station.properties();
      Offset centre = section.shearCentre().minus(AXIS);
      Rows.print(
          "section " + node,
          section.massPerLength(),
          section.flapStiffness(),
          section.edgeStiffness(),
          section.torsionStiffness().orElseThrow(),
          station.structuralTwist(),
          centre.x(),
          centre.y());
      // Turning back through the twist gives axes that are the same at every node.
      Rows.print("stiffness " + node, byRows(section.stiffnessMatrix(AXIS, -station.twist())));
      Rows.print("mass " + node, byRows(section.massMatrix(AXIS, -station.twist())));
    }

    ModalSolver solver = new FiniteElementModalSolver();
    ModalProblem problem = ModalProblem.of(blade).atRpm(Double.parseDouble(args[1])).lowest(6);
    Damping damping = blade.fittings().damping().orElse(Damping.ofLogDecrement(0.03));
    System.out.println("# mode,frequency_hz,damping_ratio");
    for (Mode mode : solver.solve(problem)) {
      Rows.print(mode.label(), mode.frequencyHz(), mode.dampingRatio(damping));
      double tip = mode.type().of(mode.at(blade.length()));
      Rows.print(
          mode.label() + " shape",
          Arrays.stream(spans).map(span -> mode.type().of(mode.at(span)) / tip).toArray());
    }

    Path folder = Path.of(args[2]);
    List.of(
            BladeFiles.writeElastoDyn(problem, solver, folder.resolve("elastodyn.dat")),
            BladeFiles.writeBeamDyn(blade, solver, 4, folder.resolve("beamdyn.dat")),
            BladeFiles.writeHawc2(
                blade, solver, Hawc2Options.fullyPopulated(), folder.resolve("hawc2.st")))
        .forEach(result -> result.warnings().forEach(System.err::println));
  }

  private static double[] byRows(SectionMatrix matrix) {
    return Arrays.stream(matrix.toArray()).flatMapToDouble(Arrays::stream).toArray();
  }
}
