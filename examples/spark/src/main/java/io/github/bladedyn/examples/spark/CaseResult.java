package io.github.bladedyn.examples.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that an executor sends back for a case. Its size does not grow with the length of the run.
 *
 * @param loads the 1 Hz equivalent range by the channel's name; empty if there is a failure
 * @param failure why the case has no solution, or null if it has one
 * @param process the id of the process that worked the case
 */
record CaseResult(
    WindCase input,
    Map<String, Double> loads,
    List<String> warnings,
    @Nullable String failure,
    long process)
    implements Serializable {

  boolean failed() {
    return failure != null;
  }
}
