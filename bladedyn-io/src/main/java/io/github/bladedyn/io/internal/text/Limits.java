package io.github.bladedyn.io.internal.text;

/**
 * The bounds on what is read. They are far above real use, and keep a reader within a small heap.
 */
public final class Limits {
  /** The size of a file that is read whole, and of a workbook once it is unpacked. */
  public static final int MEGABYTES = 16;

  /** The lines of such a file. */
  public static final int LINES = 500_000;

  /** The characters of one of them. */
  public static final int LINE_LENGTH = 1_000_000;

  /** The stations of a blade, and the rows of any other table or list that is not a series. */
  public static final int ROWS = 20_000;

  /** The values of a YAML file, with those of its aliases and included files. */
  public static final int VALUES = 1_000_000;

  /** The levels of a YAML file, or of the blocks of an htc file. */
  public static final int DEPTH = 30;

  static final int BYTES = MEGABYTES << 20;

  private Limits() {}

  /** What is said of too many of something. */
  public static String over(int limit, String things) {
    return "is over the limit of " + limit + " " + things;
  }
}
