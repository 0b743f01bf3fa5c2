package org.example.blades;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs a main in its own JVM: on the module path in that profile, and otherwise the class path. */
final class Launch {

  private Launch() {}

  /** The rows that the program printed, by name. */
  static Map<String, double[]> rows(Class<?> main, Object... args)
      throws IOException, InterruptedException {
    Path target = Path.of(System.getProperty("consumer.target", "target"));
    String path =
        target.resolve("classes")
            + File.pathSeparator
            + Files.readString(target.resolve("jars.txt")).strip();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(
        Boolean.getBoolean("consumer.modular")
            ? List.of("--module-path", path, "-m", "org.example.blades/" + main.getName())
            : List.of("--class-path", path, main.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);

    Path out = target.resolve(main.getSimpleName() + ".out");
    Path err = target.resolve(main.getSimpleName() + ".err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "the program did not end");
    } finally {
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(err));
    return Files.readAllLines(out).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(",", -1))
        .collect(
            Collectors.toMap(
                cells -> cells[0],
                cells -> Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray()));
  }
}
