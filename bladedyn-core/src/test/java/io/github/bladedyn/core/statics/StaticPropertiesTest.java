package io.github.bladedyn.core.statics;

import static io.github.bladedyn.core.statics.Loads.LARGE;
import static io.github.bladedyn.core.statics.Loads.LINEAR;
import static io.github.bladedyn.core.statics.Loads.NONE;
import static io.github.bladedyn.core.statics.Loads.assertNear;
import static io.github.bladedyn.core.statics.Loads.at;
import static io.github.bladedyn.core.statics.Loads.flap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.Beams;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.load.LineLoad;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.SectionPoint;
import io.github.bladedyn.modal.BladeFeature;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.section.Principal;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.testkit.Generators;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class StaticPropertiesTest {
  @Provide
  Arbitrary<Blade> blades() {
    return Generators.blades(EnumSet.allOf(BladeFeature.class))
        .filter(blade -> !RootJoint.hasHinge(blade.fittings().root()));
  }

  /** The tip force that moves the tip a share of the length in linear theory. */
  private static double force(Blade blade, double share) {
    double tip = blade.length();
    return share * tip * 1e-9 / LINEAR.solve(blade, at(tip, flap(1e-9))).at(tip).flap();
  }

  @Property(tries = 40, seed = "51")
  void deflectionsAreReciprocal(@ForAll("blades") Blade blade) {
    double tip = blade.length();
    double small = force(blade, 1e-4);
    BeamState underForce = LINEAR.solve(blade, at(tip, flap(small))).at(0.6 * tip);
    double underEdge =
        LINEAR.solve(blade, at(0.6 * tip, Load.none().withEdgeForce(small))).at(tip).flap();
    double underMoment =
        LINEAR.solve(blade, at(0.6 * tip, Load.none().withFlapMoment(small * tip))).at(tip).flap();
    assertThat(underForce.edge()).isCloseTo(underEdge, within(1e-12 * tip));
    assertThat(underForce.flapSlope() * tip).isCloseTo(underMoment, within(1e-12 * tip));
  }

  @Property(tries = 40, seed = "52")
  void theTheoriesAgreeUnderSmallLoads(@ForAll("blades") Blade blade) {
    double tip = blade.length();
    double small = force(blade, 1e-8);
    LoadCase loads =
        at(tip, flap(small).withEdgeForce(small).at(SectionPoint.at(new Offset(0, tip / 50))))
            .withGravity(BladeVector.flapwise(small / blade.mass()));
    assertNear(
        LARGE.solve(blade, loads).at(tip).flap(), LINEAR.solve(blade, loads).at(tip).flap(), 1e-5);
  }

  @Property(tries = 40, seed = "53")
  void theReactionBalancesTheLoadWhereItEnds(@ForAll("blades") Blade blade) {
    double tip = blade.length();
    double force = force(blade, 0.2);
    Deflection bent = LARGE.solve(blade, at(tip, flap(force)));
    assertNear(bent.atRoot().flapMoment(), force * (tip + bent.at(tip).axial()), 1e-8);
    assertThat(bent.atRoot().torque())
        .isCloseTo(
            force * (blade.at(tip).sweep() + bent.at(tip).edge()), within(1e-8 * force * tip));
  }

  @Test
  void theChoiceOfReferenceAxisDoesNotMatter() {
    SectionProperties section =
        Beams.unitSection(6)
            .torsionStiffness(0.7)
            .axialStiffness(900)
            .polarInertia(0.01)
            .shearStiffness(Principal.of(200, 300))
            .shearCentre(new Offset(0.01, -0.03))
            .massCentre(new Offset(0, 0.05))
            .build();
    Offset other = new Offset(0.02, 0.07);
    SectionPoint same = SectionPoint.at(Offset.ZERO.minus(other));
    Load load = flap(2).withEdgeForce(1.5).withTorque(0.2);
    BladeVector gravity = new BladeVector(1, -2, 0.5);
    BeamState here = LARGE.solve(Blade.uniform(1, section), at(1, load).withGravity(gravity)).at(1);
    Deflection there =
        LARGE.solve(
            Blade.uniform(1, section.about(other)), at(1, load.at(same)).withGravity(gravity));
    assertNear(there.displacementAt(1, same).flap(), here.flap(), 1e-8);
    assertNear(there.displacementAt(1, same).edge(), here.edge(), 1e-8);
    assertNear(there.at(1).twist(), here.twist(), 1e-8);
  }

  @Test
  void rotationStiffensADeflectionAsItDoesTheModes() {
    // The inertia loads of a mode, applied statically, give back its shape.
    Blade blade =
        Beams.mapped(Beams.unit(4), station -> station.withTwist(0.5 * station.span()))
            .withHubRadius(0.2);
    Mode mode =
        Beams.SOLVER.solve(ModalProblem.of(blade).atRotorSpeed(6).atPitch(0.3)).all().get(0);
    double factor = 1e-5 * mode.angularFrequency() * mode.angularFrequency();
    LoadCase loads = NONE.atRotorSpeed(6).atPitch(0.3);
    DoubleFunction<Load> inertia =
        span -> flap(factor * mode.at(span).flap()).withEdgeForce(factor * mode.at(span).edge());
    for (int i = 0; i < 200; i++) {
      loads =
          loads.plus(
              new LineLoad(
                  i / 200.0,
                  (i + 1) / 200.0,
                  inertia.apply(i / 200.0),
                  inertia.apply((i + 1) / 200.0)));
    }
    for (StaticSolver solver : List.of(LINEAR, LARGE)) {
      BeamState tip = solver.solve(blade, loads).at(1);
      assertNear(tip.flap(), 1e-5 * mode.at(1).flap(), 1e-4);
      assertNear(tip.edge(), 1e-5 * mode.at(1).edge(), 1e-4);
    }
  }

  @Test
  void thePropellerMomentTurnsTheChordTowardTheRotorPlane() {
    Blade blade =
        Blade.uniform(
            1,
            Beams.unitSection(1e4)
                .flapStiffness(1e4)
                .torsionStiffness(1)
                .polarInertia(0.01)
                .build());
    // GJ θ'' = Ω² I (sin 2p / 2 + θ cos 2p), for a pitch p.
    double k = Math.sqrt(0.25 * Math.cos(0.4));
    double expected = Math.tan(0.4) / 2 * (1 / Math.cosh(k) - 1);
    assertNear(
        LINEAR.solve(blade, NONE.atRotorSpeed(5).atPitch(0.2)).at(1).twist(), expected, 1e-9);
    assertNear(LARGE.solve(blade, NONE.atRotorSpeed(5).atPitch(0.2)).at(1).twist(), expected, 2e-3);
  }
}
