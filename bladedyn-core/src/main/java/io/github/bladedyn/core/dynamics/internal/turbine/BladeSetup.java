package io.github.bladedyn.core.dynamics.internal.turbine;

import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.core.dynamics.internal.air.RotorWind;
import io.github.bladedyn.core.dynamics.internal.motion.RigidPiece;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.internal.math.Angles;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The air and the equations of one blade of a rotor. Blades that are alike share one.
 *
 * @param wind whose problem has all its blades like this one, at this one's pitch
 */
public record BladeSetup(RotorWind wind, BladeModel model) {
  /**
   * One for each blade of a rotor's problem, at a speed and at a pitch of each before its offset.
   */
  public static List<BladeSetup> of(
      RotorWind whole,
      double speed,
      List<Double> pitches,
      Function<RotorWind, BladeModel> modeller) {
    DynamicProblem problem = whole.problem;
    Map<List<Object>, BladeSetup> known = new HashMap<>();
    List<BladeSetup> all = new ArrayList<>();
    for (double pitch : pitches) {
      int number = all.size() + 1;
      OperatingPoint point = problem.point().atRotorSpeed(speed).atPitch(Angles.wrapped(pitch));
      all.add(
          known.computeIfAbsent(
              List.of(problem.variants().getOrDefault(number, BladeVariant.none()), pitch),
              key -> {
                RotorWind own = whole.on(problem.at(point).withAllBladesAs(number));
                return new BladeSetup(own, modeller.apply(own));
              }));
    }
    return all;
  }

  /** The same in the wind of time 0, held. */
  public BladeSetup frozen() {
    return new BladeSetup(wind.frozen(), model);
  }

  /** About the inertia of some blades about their shaft, as if they had no cone, kg·m². */
  public static double inertiaOf(List<BladeSetup> blades) {
    double sum = 0;
    for (BladeSetup own : blades) {
      for (RigidPiece piece : own.model.structure().chain().pieces) {
        double radius = own.wind.problem.rotor().hubRadius() + piece.origin.z() + piece.centre.z();
        sum += piece.mass * radius * radius;
      }
    }
    return sum;
  }
}
