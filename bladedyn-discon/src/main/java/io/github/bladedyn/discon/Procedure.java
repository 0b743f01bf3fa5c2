package io.github.bladedyn.discon;

import java.util.List;

/** The procedure of one loaded copy of a library. */
interface Procedure extends AutoCloseable {
  /** The length of the swap array, which is that of OpenFAST's extended interface. */
  int RECORDS = 3300;

  /**
   * How a call ended.
   *
   * @param status aviFAIL: negative for a failure, and positive for a warning
   */
  record Reply(int status, String message) {}

  /** Hands the library the swap array, which it changes. */
  Reply call(float[] swap);

  /** What the library has printed or written that its user should know of. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default void close() {}
}
