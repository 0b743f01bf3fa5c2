package io.github.bladedyn.core.campbell;

import io.github.bladedyn.Units;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.ModalSolver;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A sweep of rotor speed for a Campbell diagram.
 *
 * <pre>{@code
 * CampbellDiagram diagram =
 *     CampbellSweep.of(ModalProblem.of(blade).atRpm(12.1).lowest(6), List.of(0.0, 5.0, 10.0, 15.0))
 *         .run(new FiniteElementModalSolver());
 * }</pre>
 *
 * <p>Each line follows the shape of one of the lowest modes at rest, whatever its rank becomes.
 * Where two coupled modes veer apart and trade shapes, their lines cross the gap between them.
 */
public final class CampbellSweep implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A frequency this near a harmonic at an end of the range runs along it, and does not cross. */
  private static final double ALONG = 1e-6;

  private record Values(ModalProblem problem, List<Double> rpms, List<Integer> harmonics)
      implements Serializable {}

  private final Values values;

  private CampbellSweep(ModalProblem problem, List<Double> rpms, List<Integer> harmonics) {
    Require.between("number of rotor speeds", rpms.size(), 1, 10_000);
    Require.between("number of harmonics", harmonics.size(), 1, 1000);
    harmonics.forEach(harmonic -> Require.between("harmonic", harmonic, 1, 1000));
    values =
        new Values(
            problem,
            rpms.stream().map(rpm -> Require.nonNegative("rpm", rpm)).toList(),
            harmonics.stream().distinct().sorted().toList());
  }

  /**
   * A sweep against the harmonics 1P to 6P.
   *
   * @param problem the blade, its pitch, the number of lines, and the operating speed
   * @param rpms the speeds of the sweep, in any order
   */
  public static CampbellSweep of(ModalProblem problem, List<Double> rpms) {
    return new CampbellSweep(problem, rpms, List.of(1, 2, 3, 4, 5, 6));
  }

  /** This sweep against other multiples of the rotor speed. */
  public CampbellSweep withHarmonics(List<Integer> harmonics) {
    return new CampbellSweep(values.problem, values.rpms, harmonics);
  }

  /**
   * Solves at every speed.
   *
   * @throws io.github.bladedyn.UnstableBladeException if the blade is unstable at one of them,
   *     which it names
   */
  public CampbellDiagram run(ModalSolver solver) {
    ModeTracker tracker = new ModeTracker(values.problem, solver);
    List<String> labels = tracker.labels();
    List<List<Double>> lines =
        labels.stream().<List<Double>>map(label -> new ArrayList<>()).toList();
    Set<String> warnings = new LinkedHashSet<>();
    Map<String, DoubleSummaryStatistics> mixed = new LinkedHashMap<>();
    int ranks = 0;
    for (double rpm : values.rpms) {
      ModeTracker.Match match = tracker.at(rpm * Units.RPM);
      warnings.addAll(match.modes().warnings());
      ranks = Math.max(ranks, Collections.max(match.ranks()) + 1);
      for (int line = 0; line < labels.size(); line++) {
        lines.get(line).add(match.tracked(line).frequencyHz());
        if (tracker.isMixed(match, line)) {
          mixed
              .computeIfAbsent(labels.get(line), label -> new DoubleSummaryStatistics())
              .accept(rpm);
        }
      }
    }
    mixed.forEach(
        (label, rpms) ->
            warnings.add(
                label
                    + " is mixed with other modes at "
                    + Decimals.brief(rpms.getMin())
                    + (rpms.getCount() > 1 ? " to " + Decimals.brief(rpms.getMax()) : "")
                    + " rpm, where its line may jump a gap"));
    return new CampbellDiagram(
        new CampbellDiagram.Values(
            values.rpms,
            labels,
            lines.stream().map(List::copyOf).toList(),
            crossings(tracker, ranks),
            margins(tracker),
            List.copyOf(warnings)));
  }

  /**
   * The kth lowest ω² / Ω² is an eigenvalue of K / Ω² + K_Ω, so it falls steadily with speed and
   * meets each harmonic at most once. The two ends of the range therefore show every crossing. The
   * steady bending of a curved blade makes K_Ω vary with speed, but as a rule far too little to
   * change that.
   */
  private List<Crossing> crossings(ModeTracker tracker, int ranks) {
    double low = Collections.min(values.rpms) * Units.RPM;
    double high = Collections.max(values.rpms) * Units.RPM;
    Map<Double, Modes> solved = new HashMap<>();
    List<Crossing> crossings = new ArrayList<>();
    for (int rank = 0; rank < ranks; rank++) {
      for (int harmonic : values.harmonics) {
        int index = rank;
        DoubleUnaryOperator excess =
            speed ->
                solved
                        .computeIfAbsent(speed, key -> tracker.solve(key, ranks))
                        .all()
                        .get(index)
                        .angularFrequency()
                    - harmonic * speed;
        if (excess.applyAsDouble(low) > ALONG * low && excess.applyAsDouble(high) < -ALONG * high) {
          double speed =
              new BrentSolver(1e-8, 1e-12 * high, 0).solve(1000, excess::applyAsDouble, low, high);
          int line = tracker.at(speed).ranks().indexOf(rank);
          if (line >= 0) {
            crossings.add(new Crossing(tracker.labels().get(line), harmonic, speed / Units.RPM));
          }
          solved.keySet().retainAll(List.of(low, high));
        }
      }
    }
    return crossings.stream().sorted(Comparator.comparingDouble(Crossing::rpm)).toList();
  }

  private List<Margin> margins(ModeTracker tracker) {
    double speed = values.problem.rotorSpeed();
    if (speed == 0) {
      return List.of();
    }
    ModeTracker.Match match = tracker.at(speed);
    List<Margin> margins = new ArrayList<>();
    for (String label : tracker.labels()) {
      Mode mode = match.tracked(margins.size());
      margins.add(
          values.harmonics.stream()
              .map(
                  harmonic ->
                      new Margin(
                          label,
                          mode.frequencyHz(),
                          harmonic,
                          mode.angularFrequency() / (harmonic * speed) - 1))
              .min(Comparator.comparingDouble(margin -> Math.abs(margin.separation())))
              .orElseThrow());
    }
    return List.copyOf(margins);
  }
}
