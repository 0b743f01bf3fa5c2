package io.github.bladedyn.core.modal;

import static io.github.bladedyn.section.SectionMatrix.ABOUT_X;
import static io.github.bladedyn.section.SectionMatrix.ABOUT_Y;
import static io.github.bladedyn.section.SectionMatrix.ALONG_X;
import static io.github.bladedyn.section.SectionMatrix.ALONG_Y;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.modal.BeamModel.Layout;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A tower as a chain of elements, on its foundation, between its guy wires and under its weight.
 */
final class MeshedTower implements MeshedBeam {
  private final Blade loaded;
  private final BeamModel beam;

  /** A tower whose {@link #loadedBeam} has been meshed. */
  MeshedTower(TowerStructure tower, Blade loaded, double gravity, ModalMesh mesh) {
    this.loaded = loaded;
    Layout layout = Layout.undeflected(loaded, CentrifugalField.ofGravity(gravity), mesh);
    for (TowerStructure.GuyWires wires : tower.guyWires()) {
      double span = Spans.onBlade("height of guy wires", wires.span(), loaded.length());
      double[][] stiffness = lumpAt(layout, span).spin;
      stiffness[ALONG_X][ALONG_X] += wires.sidewaysStiffness();
      stiffness[ALONG_Y][ALONG_Y] += wires.sidewaysStiffness();
    }
    beam = BeamModel.assemble(loaded, layout, layout.sections(), foundation(tower));
  }

  /** The beam with the bodies on its top, and a massless one there and at each set of guy wires. */
  static Blade loadedBeam(TowerStructure tower) {
    double length = tower.beam().length();
    // A point mass turns with the twist of its section, but the nacelle does not.
    Matrix3 back = Axes.ofSection(tower.beam(), length).transposed();
    Blade loaded = tower.beam().plus(PointMass.at(length, 0));
    for (PointMass body : tower.top()) {
      Vector3 centre = back.times(Axes.vector(body.offset()));
      loaded =
          loaded.plus(
              body.withOffset(new Offset(centre.x(), centre.y()))
                  .withInertia(back.turn(Matrix3.of(body.inertia(), 0, 0)).toArray()));
    }
    for (TowerStructure.GuyWires wires : tower.guyWires()) {
      loaded = loaded.plus(PointMass.at(wires.span(), 0));
    }
    return loaded;
  }

  private static LumpedMass lumpAt(Layout layout, double span) {
    return Objects.requireNonNull(
        layout.parts().stream()
            .filter(part -> part.end() == span)
            .findFirst()
            .orElseThrow()
            .lump());
  }

  /** A link of no length, with a coordinate for each motion that the base is free to make. */
  private static BeamElement foundation(TowerStructure tower) {
    double[][] springs = tower.springs().orElse(new double[0][]);
    int[] free =
        IntStream.range(0, springs.length).filter(i -> Double.isFinite(springs[i][i])).toArray();
    BeamElement link = new BeamElement(free.length, 0, 0);
    for (int i = 0; i < free.length; i++) {
      link.end[free[i]][i] = 1;
      for (int j = 0; j <= i; j++) {
        link.stiffness[i][j] = springs[free[i]][free[j]];
      }
    }
    return link;
  }

  @Override
  public Spectrum lowest(double shift, int count) {
    return Spectrum.lowest(beam, shift, count);
  }

  @Override
  public Modes modes(Spectrum spectrum, double shift, int count) {
    Modes.Builder modes = Modes.towerBuilder();
    double[][] top = lumpAt(beam.layout(), loaded.length()).mass;
    new ModeCollector(
            beam,
            motion ->
                Map.of(
                    ModeType.FLAP, nodding(top, motion, ALONG_X, ABOUT_Y),
                    ModeType.EDGE, nodding(top, motion, ALONG_Y, ABOUT_X)))
        .collect(spectrum, count, modes);
    if (Diagnoses.lacksPolarInertia(loaded)) {
      modes.warn("the tower has GJ but no polar inertia, so it twists only with what it carries");
    }
    return modes.build();
  }

  /** Twice the kinetic energy that the tilt of the top adds to that of its sway. */
  private static double nodding(double[][] mass, double[] motion, int sway, int tilt) {
    return motion[tilt] * (mass[tilt][tilt] * motion[tilt] + 2 * mass[sway][tilt] * motion[sway]);
  }
}
