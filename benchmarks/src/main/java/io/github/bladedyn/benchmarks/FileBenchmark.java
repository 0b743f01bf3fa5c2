package io.github.bladedyn.benchmarks;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A benchmark that reads its inputs from a path, which {@link Timer} gives it. */
@State(Scope.Thread)
public abstract class FileBenchmark {
  /** The path of the main file, or the folder of the examples. */
  @Param("")
  public String deck = "";
}
