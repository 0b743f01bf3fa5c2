package io.github.bladedyn.io.internal.yaml;

import static io.github.bladedyn.Units.RPM;

import io.github.bladedyn.Units;
import io.github.bladedyn.control.Manoeuvre;
import io.github.bladedyn.io.internal.text.Quantity;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.Node;
import java.util.List;
import java.util.Locale;

/** Reads and writes a controller's manoeuvres and stops. */
final class ManoeuvreYaml {
  private static final List<String> COMMON = List.of("action", "at", "above_rotor_speed", "delay");

  private ManoeuvreYaml() {}

  /** One manoeuvre, or all those of a stop. */
  static List<Manoeuvre> read(Node node, int blades) {
    List<Manoeuvre> deeds = deeds(node, blades);
    if (!node.has("at") && !node.has("above_rotor_speed")) {
      throw node.error("needs 'at' or 'above_rotor_speed', to set it off");
    }
    return deeds.stream().map(deed -> setOff(node, deed)).toList();
  }

  private static List<Manoeuvre> deeds(Node node, int blades) {
    String action =
        node.get("action")
            .oneOf(
                "normal_stop",
                "emergency_stop",
                "pitch",
                "generator_on",
                "generator_off",
                "generator_release",
                "brake",
                "spoilers");
    return switch (action) {
      case "normal_stop" -> Manoeuvre.normalStop(rate(node.allowing(COMMON, "rate")));
      case "emergency_stop" ->
          Manoeuvre.emergencyStop(rate(node.allowing(COMMON, "rate", "over")), rise(node));
      case "pitch" -> List.of(turn(node.allowing(COMMON, "to", "rate", "blade"), blades));
      case "brake" -> List.of(Manoeuvre.brake(rise(node.allowing(COMMON, "over"))));
      case "spoilers" -> List.of(Manoeuvre.spoilers(rise(node.allowing(COMMON, "over"))));
      default -> {
        node.allowing(COMMON);
        yield List.of(
            switch (action) {
              case "generator_on" -> Manoeuvre.generatorOn();
              case "generator_off" -> Manoeuvre.generatorOff();
              default -> Manoeuvre.generatorRelease();
            });
      }
    };
  }

  private static Manoeuvre turn(Node node, int blades) {
    Manoeuvre all = Manoeuvre.pitchTo(node.get("to").angle(180), rate(node));
    return node.find("blade").map(one -> all.ofBlade(one.cell().integer(1, blades))).orElse(all);
  }

  private static double rate(Node node) {
    return node.get("rate").positive(Quantity.ANGULAR_RATE);
  }

  private static double rise(Node node) {
    return node.nonNegativeOrZero("over", Quantity.TIME);
  }

  private static Manoeuvre setOff(Node node, Manoeuvre deed) {
    Manoeuvre timed =
        node.find("at").map(time -> deed.at(time.nonNegative(Quantity.TIME))).orElse(deed);
    return node.find("above_rotor_speed")
        .map(speed -> timed.above(speed.nonNegative(Quantity.ROTOR_SPEED)))
        .orElse(timed)
        .after(node.nonNegativeOrZero("delay", Quantity.TIME));
  }

  static FlowMapping toFlow(Manoeuvre one) {
    FlowMapping flow =
        new FlowMapping().put("action", one.action().name().toLowerCase(Locale.ROOT));
    if (one.action() == Manoeuvre.Action.PITCH) {
      flow.put("to", one.pitch(), "deg").put("rate", one.rate() / Units.DEGREE, "deg/s");
      one.blade().ifPresent(number -> flow.put("blade", number));
    } else if (one.rate() > 0) {
      flow.put("over", 1 / one.rate(), "s");
    }
    if (Double.isFinite(one.time())) {
      flow.put("at", one.time(), "s");
    }
    if (Double.isFinite(one.speed())) {
      flow.put("above_rotor_speed", one.speed() / RPM, "rpm");
    }
    return flow.putUnlessZero("delay", one.delay(), "s");
  }
}
