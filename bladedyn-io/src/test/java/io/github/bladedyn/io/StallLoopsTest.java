package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.reference;
import static io.github.bladedyn.io.Fixtures.rows;
import static io.github.bladedyn.validation.Topic.UNSTEADY_AIRFOILS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bladedyn.aero.unsteady.HansenGaunaaMadsen;
import io.github.bladedyn.aero.unsteady.OyeStall;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.AirfoilFlow;
import io.github.bladedyn.airfoil.Coefficients;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.airfoil.UnsteadyAirfoil;
import io.github.bladedyn.airfoil.UnsteadyConstant;
import io.github.bladedyn.io.internal.airfoil.StallConstants;
import io.github.bladedyn.validation.Claim;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Airfoils that pitch about the quarter chord, against OpenFAST and the wind tunnel. */
class StallLoopsTest {
  private static final String OPENFAST = "OpenFAST's UnsteadyAero driver";
  private static final String TUNNEL = "Ohio State's wind tunnel";
  private static final Claim HGM_LIFT =
      Claim.of(
              UNSTEADY_AIRFOILS,
              "DU21 and NACA64 in twelve loops up to deep stall, given OpenFAST's lift slope: Cl by"
                  + " Hansen, Gaunaa and Madsen",
              OPENFAST)
          .within(0.02, "in Cl");
  private static final Claim OYE_LIFT =
      Claim.of(UNSTEADY_AIRFOILS, "those loops: Cl by Øye", OPENFAST).within(0.02, "in Cl");
  private static final Claim DRAG_AND_MOMENT =
      Claim.of(UNSTEADY_AIRFOILS, "those loops: Cd, in the same axes, and Cm by both", OPENFAST)
          .within(0.005, "in Cd or Cm");
  private static final Claim OWN_SLOPE =
      Claim.guard(UNSTEADY_AIRFOILS, "those loops with our own lift slope: Cl by both", OPENFAST)
          .within(0.02, "in Cl");
  private static final Claim MEASURED_HGM =
      Claim.guard(
              UNSTEADY_AIRFOILS,
              "S809 and LS(1)-0417MOD in three loops of deep stall: rms error in Cl by Hansen,"
                  + " Gaunaa and Madsen, where OpenFAST's is up to 0.25",
              TUNNEL)
          .within(0.27, "in Cl");
  private static final Claim MEASURED_OYE =
      Claim.guard(
              UNSTEADY_AIRFOILS,
              "the same by Øye, where OpenFAST's is up to 0.28, and the static polar's 0.32",
              TUNNEL)
          .within(0.3, "in Cl");
  private static final Claim MEASURED_PEAK =
      Claim.guard(
              UNSTEADY_AIRFOILS,
              "those loops: greatest Cl by Hansen, Gaunaa and Madsen, which has no leading-edge"
                  + " vortex",
              TUNNEL)
          .withinPercent(45);

  private static final UnsteadyAirfoil HGM = new HansenGaunaaMadsen();
  private static final UnsteadyAirfoil OYE = new OyeStall();
  private static final int STEPS = 3600;

  /** The angle is the mean plus the amplitude times the sine of the phase. */
  private record Motion(String airfoil, String name, double mean, double amplitude, double k) {
    static Motion of(Map<String, String> row) {
      return new Motion(
          row.get("airfoil"),
          row.get("case"),
          number(row, "mean_deg") * DEGREE,
          number(row, "amplitude_deg") * DEGREE,
          number(row, "k"));
    }

    /** With a chord of 2 m at 1 m/s, the pitch rate is the reduced one. */
    AirfoilFlow at(int step) {
      double phase = 2 * Math.PI * step / STEPS;
      return new AirfoilFlow(
          mean + amplitude * Math.sin(phase), 1, k * amplitude * Math.cos(phase));
    }

    /** The third cycle, by Heun's method. */
    Coefficients[] loop(UnsteadyAirfoil model, Polar polar) {
      UnsteadyAirfoil.Equations section =
          model.on(PolarBlend.of(Map.of(Airfoil.of(airfoil, List.of(polar)), 1.0), 1e6), 2);
      double time = 2 * Math.PI / (k * STEPS);
      double[] states = new double[section.stateCount()];
      double[] first = states.clone();
      double[] second = states.clone();
      double[] trial = states.clone();
      section.steady(at(0), states);
      Coefficients[] loop = new Coefficients[STEPS];
      for (int i = 0; i < 3 * STEPS; i++) {
        loop[i % STEPS] = section.coefficients(at(i), states);
        section.rates(at(i), states, first);
        Arrays.setAll(trial, n -> states[n] + time * first[n]);
        section.rates(at(i + 1), trial, second);
        Arrays.setAll(states, n -> states[n] + time * (first[n] + second[n]) / 2);
      }
      return loop;
    }
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static List<Map<String, String>> table(String name) throws IOException {
    return rows(reference("turbine/airfoil/" + name + ".csv"));
  }

  private static Collection<List<Map<String, String>>> loops(String name) throws IOException {
    return table(name).stream().collect(Collectors.groupingBy(Motion::of)).values();
  }

  private static Polar polar(String airfoil) {
    String file =
        switch (airfoil) {
          case "S809" -> "turbine/airfoil/S809_AD15.dat";
          case "LS417" -> "turbine/airfoil/L417_C100_AD15.dat";
          default -> "nrel5mw/deck/Airfoils/" + airfoil + ".dat";
        };
    return AirfoilFiles.read(reference(file)).polars().get(0);
  }

  private static Polar withOpenFastSlope(String airfoil) throws IOException {
    Map<String, String> constants =
        table("constants").stream()
            .filter(row -> row.get("airfoil").equals(airfoil))
            .findFirst()
            .orElseThrow();
    return StallConstants.plus(
        polar(airfoil), Map.of(UnsteadyConstant.LIFT_SLOPE, number(constants, "cl_slope_1_rad")));
  }

  @Test
  void theLoopsAreThoseOfOpenFast() throws IOException {
    assertThat(loops("loops")).hasSize(12);
    for (List<Map<String, String>> rows : loops("loops")) {
      Motion motion = Motion.of(rows.get(0));
      for (String model : List.of("hgm", "oye")) {
        boolean hgm = model.equals("hgm");
        Coefficients[] loop = motion.loop(hgm ? HGM : OYE, withOpenFastSlope(motion.airfoil));
        Coefficients[] own = motion.loop(hgm ? HGM : OYE, polar(motion.airfoil));
        for (Map<String, String> row : rows) {
          int step = (int) Math.round(number(row, "phase_deg") / 360 * STEPS);
          Coefficients found = loop[step];
          // OpenFAST's drag has w Cc more, as it is along the flow at three quarters of the chord.
          double rate = motion.at(step).pitchRate();
          double turned = hgm ? rate * (found.lift() - Math.PI * rate) : 0;
          (hgm ? HGM_LIFT : OYE_LIFT).at(row).check(found.lift(), number(row, "cl_" + model));
          DRAG_AND_MOMENT.at(row).check(found.drag() + turned, number(row, "cd_" + model));
          DRAG_AND_MOMENT.at(row).check(found.moment(), number(row, "cm_" + model));
          OWN_SLOPE.at(row).check(own[step].lift(), number(row, "cl_" + model));
        }
      }
    }
  }

  /** Each sample is held against the point of the loop with its angle and its stroke. */
  private static double rmsError(
      Motion motion, Coefficients[] loop, List<Map<String, String>> samples) {
    double sum = 0;
    for (Map<String, String> sample : samples) {
      double sine = (number(sample, "alpha_deg") * DEGREE - motion.mean) / motion.amplitude;
      double rising = Math.asin(Math.max(-1, Math.min(1, sine)));
      double phase = sample.get("stroke").equals("up") ? rising : Math.PI - rising;
      int step = Math.floorMod(Math.round(phase / (2 * Math.PI) * STEPS), STEPS);
      sum += Math.pow(loop[step].lift() - number(sample, "cl"), 2);
    }
    return Math.sqrt(sum / samples.size());
  }

  @Test
  void bothModelsAreNearerTheMeasuredLoopsThanTheStaticPolarIs() throws IOException {
    assertThat(loops("osu-models")).hasSize(3);
    for (List<Map<String, String>> rows : loops("osu-models")) {
      Motion motion = Motion.of(rows.get(0));
      List<Map<String, String>> samples =
          table("osu-measured").stream()
              .filter(row -> row.get("case").equals(motion.name))
              .toList();
      Polar polar = polar(motion.airfoil);
      Coefficients[] loop = motion.loop(HGM, polar);
      double hgm = rmsError(motion, loop, samples);
      double oye = rmsError(motion, motion.loop(OYE, polar), samples);
      double none = rmsError(motion, motion.loop(UnsteadyAirfoil.none(), polar), samples);
      MEASURED_HGM.at(motion).checkError(hgm);
      MEASURED_OYE.at(motion).checkError(oye);
      assertThat(Math.max(hgm, oye)).as(motion.name).isLessThan(none);
      MEASURED_PEAK
          .at(motion)
          .check(
              Arrays.stream(loop).mapToDouble(Coefficients::lift).max().orElseThrow(),
              samples.stream().mapToDouble(row -> number(row, "cl")).max().orElseThrow());
    }
  }
}
