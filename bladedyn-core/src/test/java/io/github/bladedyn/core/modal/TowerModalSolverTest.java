package io.github.bladedyn.core.modal;

import static io.github.bladedyn.validation.Topic.TOWERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.campbell.Margin;
import io.github.bladedyn.core.campbell.RotorBands;
import io.github.bladedyn.core.dynamics.TowerTop;
import io.github.bladedyn.material.Material;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.section.SectionProperties;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import io.github.bladedyn.support.TowerStructure.GuyWires;
import io.github.bladedyn.support.TowerStructure.Ring;
import io.github.bladedyn.validation.Claim;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Uniform and stepped towers of 50 m, against closed forms. */
class TowerModalSolverTest {
  private static final Claim TOP_MASS =
      Claim.of(
              TOWERS,
              "uniform tower under a body of up to 10,000 times its mass: four modes each way",
              "the exact frequency equation")
          .withinFraction(1e-5);
  private static final Claim SUPPORTED =
      Claim.of(
              TOWERS,
              "stepped tower on springs, with guy wires and a top mass: three modes each way",
              "exact transfer matrices")
          .withinFraction(1e-5);
  private static final Claim TOP_WEIGHT =
      Claim.of(
              TOWERS,
              "light tower under up to 99.99 % of Euler's load: first frequency",
              "the exact beam-column")
          .withinFraction(1e-5);
  private static final Claim OWN_WEIGHT =
      Claim.of(
              TOWERS,
              "uniform tower: the gravity at which its frequency falls to zero",
              "Greenhill's load")
          .withinFraction(1e-5);

  private static final double HEIGHT = 50;
  private static final double EI = 4e10;
  private static final double MASS = 900;
  private static final TowerModalSolver WEIGHTLESS = new TowerModalSolver().withGravity(0);

  private static SectionProperties section(double mass, double stiffness) {
    return SectionProperties.builder()
        .massPerLength(mass)
        .flapStiffness(stiffness)
        .edgeStiffness(stiffness)
        .build();
  }

  private static TowerStructure uniform(double mass, double stiffness) {
    return TowerStructure.of(Blade.uniform(HEIGHT, section(mass, stiffness)));
  }

  /** A number whose logarithm is even between two powers of ten. */
  private static double drawn(Random random, double from, double to) {
    return Math.pow(10, random.nextDouble(from, to));
  }

  /** The angular frequency of the nth root of an equation in x = βL, where β⁴ = m ω² / EI. */
  private static double root(int n, DoubleUnaryOperator equation) {
    double low = 0.01;
    for (int found = 0; ; low *= 1.001) {
      if (equation.applyAsDouble(low) * equation.applyAsDouble(1.001 * low) < 0 && ++found == n) {
        break;
      }
    }
    double high = 1.001 * low;
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      if (equation.applyAsDouble(low) * equation.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.pow(low / HEIGHT, 2) * Math.sqrt(EI / MASS);
  }

  @Property(tries = 20, seed = "1")
  void aTopMassFollowsTheFrequencyEquation(@ForAll Random random) {
    double mu = drawn(random, -2, 4);
    double j = mu * drawn(random, -5, -1);
    double inertia = j * MASS * Math.pow(HEIGHT, 3);
    PointMass top =
        PointMass.at(0, mu * MASS * HEIGHT).withFlapInertia(inertia).withEdgeInertia(inertia);
    Modes modes = WEIGHTLESS.withModes(8).solve(uniform(MASS, EI).plusOnTop(top));
    for (int n = 1; n <= 4; n++) {
      double exact =
          root(
              n,
              x -> {
                double both = Math.cos(x) * Math.cosh(x);
                double first = Math.cos(x) * Math.sinh(x);
                double second = Math.sin(x) * Math.cosh(x);
                return 1
                    + both
                    + mu * x * (first - second)
                    - j * Math.pow(x, 3) * (first + second)
                    + mu * j * Math.pow(x, 4) * (1 - both);
              });
      TOP_MASS.check(modes.flap(n).angularFrequency(), exact);
      TOP_MASS.check(modes.edge(n).angularFrequency(), exact);
    }
  }

  /**
   * Carries (u, u′, EI u″, EI u‴) along a uniform piece by Krylov's functions, with L, EI and m as
   * units.
   */
  private static double[] along(
      double[] state, double x, double length, double mass, double stiffness) {
    double b = x * Math.pow(mass / stiffness, 0.25);
    double z = b * length;
    double[] krylov = {
      Math.cosh(z) + Math.cos(z),
      Math.sinh(z) + Math.sin(z),
      Math.cosh(z) - Math.cos(z),
      Math.sinh(z) - Math.sin(z)
    };
    double[] units = {1, b, stiffness * b * b, stiffness * b * b * b};
    double[] end = new double[4];
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 4; column++) {
        end[row] +=
            units[row] * krylov[Math.floorMod(column - row, 4)] / 2 * state[column] / units[column];
      }
    }
    return end;
  }

  @Property(tries = 25, seed = "2")
  void springsGuyWiresAndAStepFollowTheTransferMatrices(@ForAll Random random) {
    double sliding = drawn(random, -1, 5);
    double rocking = drawn(random, -1, 4);
    double guys = drawn(random, 0, 7);
    double guyed = random.nextDouble(0.1, 0.6);
    double step = random.nextDouble(0.65, 0.9);
    double thin = drawn(random, -1.5, 0);
    double mu = drawn(random, -1, 2);
    double unit = EI / Math.pow(HEIGHT, 3);
    Blade beam =
        Blade.of(
            List.of(
                Station.of(0, section(MASS, EI)),
                Station.of(step * HEIGHT, section(MASS, EI)),
                Station.of(step * HEIGHT, section(MASS / 2, thin * EI)),
                Station.of(HEIGHT, section(MASS / 2, thin * EI))));
    // Four wires at 60° hold it with half of the stiffness of one.
    TowerStructure tower =
        TowerStructure.of(beam)
            .onSprings(sliding * unit, rocking * EI / HEIGHT)
            .plus(new GuyWires(guyed * HEIGHT, 4, 2 * guys * unit, Math.PI / 3))
            .plusOnTop(PointMass.at(0, mu * MASS * HEIGHT));
    DoubleUnaryOperator equation =
        x -> {
          double[][] starts = {{1, 0, 0, -sliding}, {0, 1, rocking, 0}};
          double[][] tops = new double[2][];
          for (int i = 0; i < 2; i++) {
            double[] state = along(starts[i], x, guyed, 1, 1);
            state[3] -= guys * state[0];
            state = along(along(state, x, step - guyed, 1, 1), x, 1 - step, 0.5, thin);
            tops[i] = new double[] {state[2], state[3] + mu * Math.pow(x, 4) * state[0]};
          }
          return tops[0][0] * tops[1][1] - tops[0][1] * tops[1][0];
        };
    Modes modes = WEIGHTLESS.withModes(6).solve(tower);
    for (int n = 1; n <= 3; n++) {
      double exact = root(n, equation);
      SUPPORTED.check(modes.flap(n).angularFrequency(), exact);
      SUPPORTED.check(modes.edge(n).angularFrequency(), exact);
      BeamState base = modes.flap(n).at(0);
      assertThat(base.flapShear()).isCloseTo(sliding * unit * base.flap(), withinPercentage(0.1));
      assertThat(base.flapMoment())
          .isCloseTo(rocking * EI / HEIGHT * base.flapSlope(), withinPercentage(0.1));
    }
  }

  /** Under a weight P, with k² = P / EI, the top has a stiffness of P k / (tan kL − kL). */
  @Property(tries = 15, seed = "3")
  void aTopWeightBringsTheFrequencyToZeroAtEulersLoad(@ForAll Random random) {
    double top = drawn(random, 4, 6);
    double critical = Math.pow(Math.PI / 2 / HEIGHT, 2) * EI / top;
    double gravity = critical * (1 - drawn(random, -4, 0));
    double k = Math.sqrt(top * gravity / EI);
    TowerStructure tower = uniform(1e-13 * top, EI).plusOnTop(PointMass.at(0, top));
    Mode mode = WEIGHTLESS.withGravity(gravity).withModes(1).solve(tower).flap(1);
    TOP_WEIGHT.check(
        mode.angularFrequency(), Math.sqrt(gravity * k / (Math.tan(k * HEIGHT) - k * HEIGHT)));
    assertThat(mode.at(0).flapMoment())
        .isCloseTo(
            top
                * mode.at(HEIGHT).flap()
                * (gravity + Math.pow(mode.angularFrequency(), 2) * HEIGHT),
            withinPercentage(0.01));
    assertThatThrownBy(() -> WEIGHTLESS.withGravity(1.25 * critical).solve(tower))
        .isInstanceOf(SolutionException.class)
        .hasMessageContainingAll("buckles", "only 80 %");
  }

  /** Greenhill (1881): m g L³ / EI is 9/4 of the square of the first zero of J₋₁/₃. */
  @Property(tries = 10, seed = "4")
  void itsOwnWeightBringsTheFrequencyToZeroAtGreenhillsLoad(@ForAll Random random) {
    double mass = drawn(random, 0, 4);
    double stiffness = drawn(random, 6, 12);
    double critical = Math.pow(1.5 * 1.8663508589, 2) * stiffness / (mass * Math.pow(HEIGHT, 3));
    DoubleUnaryOperator squared =
        share ->
            Math.pow(
                WEIGHTLESS
                    .withGravity(share * critical)
                    .solve(uniform(mass, stiffness))
                    .flap(1)
                    .angularFrequency(),
                2);
    double near = squared.applyAsDouble(0.999);
    OWN_WEIGHT.check(0.999 + 0.001 * near / (squared.applyAsDouble(0.998) - near), 1);
    assertThatThrownBy(() -> squared.applyAsDouble(1.001))
        .hasMessageContainingAll("buckles", "99.9 %");
  }

  @Test
  void aRaisedBodyOnAStiffTowerIsAnInvertedPendulum() {
    double arm = HEIGHT + 5;
    TowerStructure tower =
        uniform(1e-4, 1e7 * EI)
            .onSprings(Double.POSITIVE_INFINITY, 1e8)
            .plusOnTop(PointMass.at(0, 1e5).withAxialOffset(5).withFlapInertia(2e7));
    Modes modes = WEIGHTLESS.withGravity(10).withModes(2).solve(tower);
    assertThat(modes.all()).extracting(Mode::label).containsExactly("fore-aft 1", "side 1");
    assertThat(modes.flap(1).angularFrequency())
        .isCloseTo(Math.sqrt((1e8 - 1e6 * arm) / (1e5 * arm * arm + 2e7)), withinPercentage(1e-3));
    assertThat(modes.edge(1).angularFrequency())
        .isCloseTo(Math.sqrt((1e8 - 1e6 * arm) / (1e5 * arm * arm)), withinPercentage(1e-3));
  }

  @Test
  void aFoundationThatIsNotPositiveIsNamed() {
    double[][] springs = new double[6][6];
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        springs[i][j] = i == j ? 1e9 : -0.5e9;
      }
    }
    assertThatThrownBy(() -> new TowerModalSolver().solve(uniform(MASS, EI).onSprings(springs)))
        .isInstanceOf(SolutionException.class)
        .hasMessageContaining("foundation does not hold");
  }

  /** A tube so slender that shear and rotary inertia count for under 0.02 %. */
  @Property(tries = 4, seed = "5")
  void aTubeBendsTwistsAndStretchesAsItsRing(@ForAll Random random) {
    double outer = random.nextDouble(0.2, 0.3);
    double inner = outer * random.nextDouble(0, 0.99);
    double wall = (outer - inner) / 2;
    TowerStructure tube =
        TowerStructure.ofTube(
            List.of(new Ring(10, outer, wall), new Ring(10 + HEIGHT, outer, wall)),
            Material.isotropic("steel", 2.08e11, 0.3, 7800));
    Modes modes = WEIGHTLESS.withModes(30).solve(tube);
    double sound = Math.sqrt(2.08e11 / 7800);
    assertThat(tube.beam().mass())
        .isCloseTo(
            7800 * HEIGHT * Math.PI / 4 * (outer * outer - inner * inner), withinPercentage(1e-9));
    assertThat(modes.edge(1).angularFrequency())
        .isCloseTo(
            3.516015 * sound * Math.hypot(outer, inner) / 4 / (HEIGHT * HEIGHT),
            withinPercentage(0.02));
    assertThat(modes.axial(1).frequencyHz())
        .isCloseTo(sound / (4 * HEIGHT), withinPercentage(1e-3));
    assertThat(modes.torsion(1).frequencyHz())
        .isCloseTo(sound / Math.sqrt(2.6) / (4 * HEIGHT), withinPercentage(1e-3));
  }

  /** Very stiff wires pin the top, and the high roots of a propped cantilever are (n + ¼) π. */
  @Test
  void twoHundredModesConverge() {
    Modes modes =
        WEIGHTLESS.withModes(200).solve(uniform(MASS, EI).plus(new GuyWires(HEIGHT, 3, 1e20, 0)));
    assertThat(modes.edge(100).angularFrequency())
        .isCloseTo(
            Math.pow(100.25 * Math.PI / HEIGHT, 2) * Math.sqrt(EI / MASS), withinPercentage(1e-3));
  }

  /** Three uniform blades of length R and mass m have m R² about the shaft, and half across it. */
  @Test
  void aRotorRollsWithTheTopOnlyIfItsShaftIsLocked() {
    Blade blade = Blade.uniform(30, section(100, EI));
    BladeDescription rotor = BladeDescription.of(blade).withBladeCount(3).withHubHeight(HEIGHT + 2);
    TowerStructure stiff = uniform(1e-4, 1e7 * EI).onSprings(Double.POSITIVE_INFINITY, 1e8);
    BladeDescription turbine =
        rotor.withSupport(
            Support.none()
                .withOverhang(-4)
                .withDriveline(Driveline.none().withHubInertia(5e5))
                .withTowerStructure(stiff));
    Modes locked = WEIGHTLESS.withModes(2).solve(TowerTop.withRotor(turbine, blade));
    Modes free = WEIGHTLESS.withModes(2).solve(TowerTop.withFreeRotor(turbine, blade));
    double swinging = 9000 * Math.pow(HEIGHT + 2, 2);
    assertThat(
            Stream.of(locked.flap(1), free.flap(1), locked.edge(1), free.edge(1))
                .mapToDouble(mode -> 1e8 / Math.pow(mode.angularFrequency(), 2) - swinging)
                .toArray())
        .containsExactly(
            new double[] {9000 * 16 + 1.35e6, 9000 * 16 + 1.35e6, 2.7e6 + 5e5, 0}, within(100.0));
    assertThatThrownBy(() -> TowerTop.withRotor(rotor, blade))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("mass or stiffness");
    assertThatThrownBy(
            () ->
                TowerTop.withRotor(
                    BladeDescription.of(blade).withBladeCount(3).withSupport(turbine.support()),
                    blade))
        .hasMessageContaining("hub height");
  }

  @Test
  void marginsAreFromTheNearerEdgeOfEachBand() {
    Mode mode = WEIGHTLESS.solve(uniform(MASS, EI)).flap(1);
    double own = mode.angularFrequency();
    RotorBands between = new RotorBands(0.5 * own, 0.8 * own, 3);
    assertThat(between.margins(mode).stream().mapToDouble(Margin::separation).toArray())
        .containsExactly(new double[] {0.25, -1.0 / 3}, within(1e-12));
    assertThat(
            Stream.of(
                    new RotorBands(1.1 * own, 2 * own, 3),
                    between,
                    new RotorBands(0, 0.3 * own, 3),
                    new RotorBands(0.3 * own, 0.4 * own, 3))
                .map(bands -> bands.design(mode)))
        .containsExactly("soft-soft", "soft-stiff", "stiff-stiff", "resonant");
  }
}
