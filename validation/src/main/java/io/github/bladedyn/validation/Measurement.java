package io.github.bladedyn.validation;

/**
 * An error of a claim, in the unit of its tolerance.
 *
 * @param error NaN if the check failed
 */
record Measurement(Statement statement, double error) {
  boolean failed() {
    return Double.isNaN(error);
  }

  /** A failure is worse than any error. */
  boolean isWorseThan(Measurement other) {
    return Double.compare(error, other.error) > 0;
  }

  String toLine() {
    return String.join(
        "\t",
        statement.topic().name(),
        statement.what(),
        statement.source(),
        statement.tolerance().kind().name(),
        Double.toString(statement.tolerance().amount()),
        statement.tolerance().unit(),
        statement.test(),
        Integer.toString(statement.line()),
        Double.toString(error));
  }

  static Measurement ofLine(String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != 9) {
      throw new IllegalArgumentException("A record is damaged: " + line);
    }
    return new Measurement(
        new Statement(
            Topic.valueOf(cells[0]),
            cells[1],
            cells[2],
            new Tolerance(Tolerance.Kind.valueOf(cells[3]), Double.parseDouble(cells[4]), cells[5]),
            cells[6],
            Integer.parseInt(cells[7])),
        Double.parseDouble(cells[8]));
  }
}
