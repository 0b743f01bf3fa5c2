package io.github.bladedyn.validation;

import java.util.List;

/** What a claim says, and the test class and line that declare it. */
record Statement(
    Topic topic, String what, String source, Tolerance tolerance, String test, int line) {
  Statement {
    if (what.isBlank() || source.isBlank()) {
      throw new IllegalArgumentException("a claim needs a subject and a source");
    }
    for (String text : List.of(what, source, tolerance.unit())) {
      if (!text.equals(text.strip()) || text.chars().anyMatch(c -> c == '|' || c < ' ')) {
        throw new IllegalArgumentException("'" + text + "' does not fit in a cell of a table");
      }
    }
  }
}
