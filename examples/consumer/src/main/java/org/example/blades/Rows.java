package org.example.blades;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The output of every program here. */
final class Rows {
  private Rows() {}

  static void print(String name, double... values) {
    System.out.println(
        Arrays.stream(values)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(",", name + ",", "")));
  }
}
