package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.airfoil.BlendTable;
import io.github.bladedyn.io.internal.table.Spacing;
import io.github.bladedyn.io.internal.text.DeckText;
import io.github.bladedyn.io.internal.text.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes a planform as HAWC2's ae file of chords and pc file of polars. HAWC2 blends profiles by
 * their thickness, which a planform does not hold. Each blend along the blade therefore gets a
 * number in its place that falls from root to tip, so that HAWC2 blends just as the planform does.
 */
final class PlanformWriter {
  /** The width of the ramp that stands for a step, in blade lengths. */
  private static final double RAMP = 1e-5;

  private static final double THICKEST = 100;
  private static final double THINNEST = 10;

  private final List<AeroStation> stations = new ArrayList<>();
  private final List<BlendTable> profiles = new ArrayList<>();
  private final List<Integer> profileOfStation = new ArrayList<>();
  private final Blade blade;

  /** For a planform on a blade whose axis is c2_def. */
  PlanformWriter(List<AeroStation> planform, Blade blade) {
    this.blade = blade;
    List<AeroStation> whole = new ArrayList<>();
    if (planform.get(0).span() > 0) {
      whole.add(planform.get(0).withSpan(0));
    }
    planform.forEach(at -> whole.add(at.withSpan(Math.min(at.span(), blade.length()))));
    AeroStation last = planform.get(planform.size() - 1);
    if (last.span() < blade.length()) {
      whole.add(last.withSpan(blade.length()));
    }
    double[] spans = whole.stream().mapToDouble(AeroStation::span).toArray();
    Map<Airfoil, Double> blend = Map.of();
    for (double span : Spacing.apart(spans, RAMP * blade.length())) {
      AeroStation station = whole.get(Spacing.nearest(spans, span)).withSpan(span);
      if (!station.airfoils().equals(blend)) {
        blend = station.airfoils();
        profiles.add(new BlendTable(blend));
      }
      stations.add(station);
      profileOfStation.add(profiles.size() - 1);
    }
  }

  /** The ae file and the pc file that go with an st or htc file. */
  static List<Path> files(Path file) {
    return List.of(Output.beside(file, "_ae.dat"), Output.beside(file, "_pc.dat"));
  }

  /** The ae file, and the pc file if the polars will serve, each with its text. */
  List<Map.Entry<Path, String>> texts(Path file, List<String> warnings) {
    Map.Entry<Path, String> ae = Map.entry(files(file).get(0), ae());
    if (!profiles.stream().allMatch(BlendTable::isComplete)) {
      warnings.add(
          "the polars do not cover every angle, so there is no pc file; the ae file has the chords,"
              + " and its thicknesses are only stand-ins");
      return List.of(ae);
    }
    warnings.add(
        "the thicknesses in the ae and pc files only number the profiles, and are not the blade's"
            + (profiles.stream().anyMatch(profile -> profile.reynoldsNumbers().length > 1)
                ? "; each profile has the middle one of its Reynolds numbers, as HAWC2 holds one"
                : ""));
    if (profiles.stream().anyMatch(BlendTable::hasConstants)) {
      warnings.add(
          "a pc file cannot hold the polars' constants of dynamic stall, so they are dropped");
    }
    return List.of(ae, Map.entry(files(file).get(1), pc()));
  }

  private double thickness(int profile) {
    return THICKEST - (THICKEST - THINNEST) * profile / Math.max(1, profiles.size() - 1);
  }

  private String ae() {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      AeroStation station = stations.get(i);
      rows.add(
          DeckText.row(
              13,
              blade.arcLengthTo(station.span()),
              station.chord(),
              thickness(profileOfStation.get(i)),
              1));
    }
    return "1 set, written by bladedyn\n1 "
        + rows.size()
        + " rows of length along c2_def (m), chord (m), a stand-in for thickness (%) and pc set\n"
        + DeckText.aligned(rows);
  }

  /** The profiles in rising order of thickness, as HAWC2 needs them. */
  private String pc() {
    StringBuilder text = new StringBuilder("1 set, written by bladedyn\n" + profiles.size() + "\n");
    for (int number = 1; number <= profiles.size(); number++) {
      int profile = profiles.size() - number;
      double[] reynolds = profiles.get(profile).reynoldsNumbers();
      List<List<String>> rows = profiles.get(profile).rows(reynolds[reynolds.length / 2]);
      text.append(number + " " + rows.size() + " " + Decimals.rounded(thickness(profile), 13))
          .append(" rows of alpha (deg), Cl, Cd and Cm\n")
          .append(DeckText.aligned(rows));
    }
    return text.toString();
  }
}
