package io.github.bladedyn.core.dynamics.internal.run;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.ControllerException;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import io.github.bladedyn.internal.Require;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A running controller, whose every fault is a {@link ControllerException} with its time. */
final class GuardedController implements AutoCloseable {
  private final Controller controller;
  private Controller.@Nullable Running running;
  private double time;

  /** It is started by its first step. */
  GuardedController(Controller controller) {
    this.controller = controller;
  }

  Demands step(Measurements now) {
    time = now.time();
    try {
      if (running == null) {
        running = Require.given("the running controller", controller.start(now));
      }
      Demands demands = Require.given("what the controller demands", running.step(now));
      int count = demands.pitches().size();
      if (count > 1 && count != now.blades().size()) {
        throw new InvalidInputException(
            "demanded pitches",
            "must be one, or one for each of " + now.blades().size() + " blades, but are " + count);
      }
      return demands;
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      throw new ControllerException(time, e);
    }
  }

  List<String> warnings() {
    return running == null ? List.of() : running.warnings();
  }

  @Override
  public void close() {
    try {
      if (running != null) {
        running.close();
      }
    } catch (RuntimeException e) {
      throw new ControllerException(time, e);
    }
  }
}
