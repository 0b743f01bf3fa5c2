package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.internal.Strains;
import io.github.bladedyn.dynamics.BladeQuantity;
import io.github.bladedyn.dynamics.Channel;
import io.github.bladedyn.dynamics.DynamicProblem;
import io.github.bladedyn.rotor.Rotor;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Checks that the strains which a problem records are at points of the blade. */
final class StrainChannels {
  private StrainChannels() {}

  /** Refuses a point outside the chord of the blade, or else of its planform. */
  static void requireInSections(DynamicProblem problem) {
    for (Channel channel : of(problem).toList()) {
      DynamicProblem own = problem.withAllBladesAs(channel.bladeNumber());
      Rotor rotor = own.rotor();
      double span = channel.spanOn(own.blade());
      double nearest =
          Math.max(rotor.stations().get(0).span(), Math.min(rotor.bladeLength(), span));
      Strains.requireInSection(
          "channel " + channel,
          own.blade().at(span),
          channel.offset(),
          OptionalDouble.of(rotor.at(nearest).chord()));
    }
  }

  /** One line for the points that seem to be above or below their sections. */
  static List<String> doubts(DynamicProblem problem) {
    List<String> names =
        of(problem)
            .filter(
                channel -> {
                  Blade blade = problem.withAllBladesAs(channel.bladeNumber()).blade();
                  return Strains.isAboveSection(blade.at(channel.spanOn(blade)), channel.offset());
                })
            .map(Channel::name)
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            "the point of "
                + String.join(", ", names)
                + " seems to be outside the section, whose flapwise inertia is too small for such"
                + " an x");
  }

  private static Stream<Channel> of(DynamicProblem problem) {
    return problem.channels().stream()
        .filter(channel -> channel.bladeQuantity().equals(Optional.of(BladeQuantity.STRAIN)));
  }
}
