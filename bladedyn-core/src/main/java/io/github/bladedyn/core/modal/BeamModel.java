package io.github.bladedyn.core.modal;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.SmallMatrices;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A blade as a chain of elements.
 *
 * @param elements the root link, and then one for each element of the mesh
 * @param layout what a mode shape needs to retrace them
 * @param steadyCoupling the integral of each section's {@link SectionSlice#steadyCoupling}
 * @param rootLoad the steady force and moment on the root
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
record BeamModel(
    List<BeamElement> elements, Layout layout, double steadyCoupling, double[] rootLoad) {
  /** Tangents this close, in rad, make no kink. */
  private static final double SMOOTH = 1e-13;

  /** One element of the mesh, and the body fixed to its outboard end. */
  record Part(LoadBasis basis, List<GaussPanel> panels, @Nullable LumpedMass lump)
      implements Serializable {
    double end() {
      return panels.get(panels.size() - 1).to();
    }
  }

  /** The elements without their matrices. */
  record Layout(CentrifugalField spin, List<Part> parts, @Nullable LumpedMass rootLump)
      implements Serializable {
    static Layout undeflected(Blade blade, CentrifugalField spin, ModalMesh mesh) {
      Map<Double, LumpedMass> lumps = LumpedMass.on(blade, spin, span -> SteadyPose.UNMOVED);
      List<Part> parts = new ArrayList<>();
      for (int e = 0; e < mesh.size(); e++) {
        List<GaussPanel> panels = List.copyOf(mesh.panels(e));
        parts.add(new Part(new LoadBasis(panels), panels, lumps.get(mesh.node(e + 1))));
      }
      return new Layout(spin, List.copyOf(parts), lumps.get(0.0));
    }

    /** The sections, by part, panel and Gauss point. No deflection changes them. */
    PanelSection[][][] sections() {
      return parts.stream()
          .map(
              part -> part.panels.stream().map(GaussPanel::sections).toArray(PanelSection[][]::new))
          .toArray(PanelSection[][][]::new);
    }
  }

  static BeamModel assemble(Blade blade, Layout layout, PanelSection[][][] sections) {
    return assemble(
        blade, layout, sections, BeamElement.root(blade.fittings().root(), layout.spin.pitch()));
  }

  /** The same on a given root link. */
  static BeamModel assemble(
      Blade blade, Layout layout, PanelSection[][][] sections, BeamElement root) {
    CentrifugalField spin = layout.spin;
    BeamElement[] elements = new BeamElement[layout.parts.size() + 1];
    // From the tip inward, because the tension at a section comes from what is outboard of it.
    double[] steadyLoad = new double[6];
    double steadyCoupling = 0;
    Matrix3 outboard = null;
    for (int e = layout.parts.size() - 1; e >= 0; e--) {
      Part part = layout.parts.get(e);
      LumpedMass lump = part.lump;
      if (lump != null) {
        SmallMatrices.add(steadyLoad, 1, lump.load);
      }
      ElementIntegrator integrator = integrate(part, sections[e], spin, steadyLoad, outboard);
      elements[e + 1] = integrator.element();
      steadyCoupling += integrator.steadyCoupling();
      if (lump != null) {
        elements[e + 1].attach(lump, blade.at(part.end()));
      }
      outboard = part.panels.get(0).innerAxes();
    }
    elements[0] = root;
    LumpedMass rootLump = layout.rootLump;
    if (rootLump != null) {
      elements[0].attach(rootLump, blade.at(0));
      SmallMatrices.add(steadyLoad, 1, rootLump.load);
    }
    kink(spin, Matrix3.UNIT, outboard, steadyLoad).ifPresent(elements[0]::restrain);
    return new BeamModel(List.of(elements), layout, steadyCoupling, steadyLoad);
  }

  /**
   * The stiffness where the axis turns under a steady load. There is no outboard frame at the tip.
   */
  static Optional<double[][]> kink(
      CentrifugalField spin, Matrix3 inboard, @Nullable Matrix3 outboard, double[] steadyLoad) {
    return outboard == null
            || !spin.isTurning()
            || outboard.tangent().minus(inboard.tangent()).size() < SMOOTH
        ? Optional.empty()
        : Optional.of(CentrifugalField.kink(inboard, outboard, steadyLoad));
  }

  private static ElementIntegrator integrate(
      Part part,
      PanelSection[][] sections,
      CentrifugalField spin,
      double[] steadyLoad,
      @Nullable Matrix3 beyond) {
    List<GaussPanel> panels = part.panels;
    SectionSlice[][] slices = new SectionSlice[panels.size()][];
    Deque<Optional<double[][]>> kinks = new ArrayDeque<>();
    Matrix3 outboard = beyond;
    int points = 0;
    for (int p = panels.size() - 1; p >= 0; p--) {
      GaussPanel panel = panels.get(p);
      kinks.push(kink(spin, panel.outerAxes(), outboard, steadyLoad));
      slices[p] = panel.slices(sections[p], spin, steadyLoad);
      outboard = panel.innerAxes();
      points += slices[p].length;
    }
    ElementIntegrator integrator = new ElementIntegrator(part.basis, spin.loads(), points);
    for (int p = 0; p < panels.size(); p++) {
      integrator.add(panels.get(p), slices[p]);
      kinks.pop().ifPresent(integrator.element()::restrain);
    }
    return integrator;
  }
}
