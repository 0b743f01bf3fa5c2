package io.github.bladedyn.core.modal;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.core.internal.Axes;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.core.internal.RootSprings;
import io.github.bladedyn.core.modal.BeamModel.Layout;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.modal.Modes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides how much of a turning blade's steady state its modes hold, and checks what they do not.
 *
 * <p>A curved blade has its steady moments together with the bending that relieves them, since
 * either alone can be worse than neither. A blade whose axis is a straight line from the rotor's
 * apex has the classical theory, with neither. The root never turns on its springs, although they
 * do relieve the moments.
 */
final class SteadyEffects implements MeshedBeam {
  private static final double NOTABLE = 0.02;

  /**
   * An axis that strays by this share of its length is curved in full, and by this one not at all.
   */
  private static final double CURVED = 1e-3;

  private static final double STRAIGHT = 1e-9;

  /**
   * Under this {@link SectionSlice#steadyCoupling}, or turn of the root in rad, no mode is spoilt.
   */
  private static final double SMALL_COUPLING = 0.2;

  private static final double SMALL_ROOT_TURN = 0.03;

  /** So little holds a blade on a lag hinge that a much smaller turn matters. */
  private static final double SMALL_ROOT_TURN_WITH_LAG = 0.005;

  private final Blade blade;
  private final Layout undeflected;
  private final PanelSection[][][] sections;
  private final double tolerance;
  private final double share;
  private final @Nullable SteadyState state;

  /** The blade whose modes are found. */
  private final BeamModel beam;

  /** A blade on a mesh, for a relative error in its frequencies. */
  SteadyEffects(Blade blade, CentrifugalField spin, ModalMesh mesh, double tolerance) {
    this.blade = blade;
    this.tolerance = tolerance;
    undeflected = Layout.undeflected(blade, spin, mesh);
    sections = undeflected.sections();
    share = spin.isTurning() ? share(blade) : 0;
    state = share > 0 ? equilibrium() : null;
    beam =
        state == null
            ? BeamModel.assemble(blade, undeflected, sections)
            : state.withRootUnturned(share);
  }

  /** Rises smoothly from 0 to 1, so that a trace of curvature moves no frequency by a jump. */
  private static double share(Blade blade) {
    Vector3 root = Vector3.SPANWISE.times(blade.fittings().hubRadius());
    List<Station> stations = blade.stations();
    Vector3 line = root.plus(Axes.position(stations.get(stations.size() - 1))).unit();
    double stray = 0;
    for (Station station : stations) {
      stray = Math.max(stray, root.plus(Axes.position(station)).cross(line).size());
    }
    double x = Math.min(1, stray / (CURVED * blade.length()));
    return stray < STRAIGHT * blade.length() ? 0 : x * x * (3 - 2 * x);
  }

  private SteadyState equilibrium() {
    return Equilibrium.of(new SteadyGrid(blade, undeflected, sections), tolerance);
  }

  @Override
  public Spectrum lowest(double shift, int count) {
    try {
      return Spectrum.lowest(beam, shift, count);
    } catch (UnstableBladeException unstable) {
      throw leavesOutMuch() && inWholeState(shift, 1).isPresent()
          ? Diagnoses.unstableUntilDeflected()
          : unstable;
    }
  }

  @Override
  public Modes modes(Spectrum spectrum, double shift, int count) {
    Modes.Builder modes = Modes.builder();
    new ModeCollector(beam, tip -> Map.of()).collect(spectrum, count, modes);
    Diagnoses.warnings(blade, spectrum.pairs().get(0).value()).forEach(modes::warn);
    warnings(spectrum, shift, count).forEach(modes::warn);
    return modes.build();
  }

  /** A warning if any of those modes differs notably from that of the whole steady state. */
  private List<String> warnings(Spectrum spectrum, double shift, int count) {
    boolean spoilt =
        leavesOutMuch()
            && inWholeState(shift, count)
                .filter(truth -> agree(spectrum, truth, Math.sqrt(shift), count))
                .isEmpty();
    return spoilt ? List.of(Diagnoses.DEFLECTION_LEFT_OUT) : List.of();
  }

  private static boolean agree(Spectrum spectrum, Spectrum truth, double slowest, int count) {
    return IntStream.range(0, count)
        .allMatch(
            i ->
                Math.abs(spectrum.frequency(i) - truth.frequency(i))
                    <= NOTABLE * Math.max(truth.frequency(i), slowest));
  }

  /** Empty if the blade has no stable steady state. */
  private Optional<Spectrum> inWholeState(double shift, int count) {
    try {
      SteadyState whole = state == null ? equilibrium() : state;
      return Optional.of(Spectrum.lowest(whole.whole(), shift, count));
    } catch (SolutionException none) {
      return Optional.empty();
    }
  }

  /** A cheap test that spares an ordinary blade the second solution. */
  private boolean leavesOutMuch() {
    boolean lags = blade.fittings().root().edgeSpring().isPresent();
    return undeflected.spin().isTurning()
        && ((share < 1 && beam.steadyCoupling() > SMALL_COUPLING)
            || rootTurn() > (lags ? SMALL_ROOT_TURN_WITH_LAG : SMALL_ROOT_TURN));
  }

  /** How far the root turns, or else would with only its springs to hold it. */
  private double rootTurn() {
    if (state != null) {
      return state.rootTurn();
    }
    Vector3 moment = Vector3.of(beam.rootLoad(), 3);
    double least = STRAIGHT * Vector3.of(beam.rootLoad()).size() * blade.length();
    return RootSprings.flexible(blade.fittings().root(), undeflected.spin().pitch()).stream()
        .mapToDouble(spring -> Math.abs(moment.dot(spring.axis())) / (spring.stiffness() + least))
        .sum();
  }
}
