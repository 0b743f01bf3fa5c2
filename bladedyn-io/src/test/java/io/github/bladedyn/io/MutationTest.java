package io.github.bladedyn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Damages the input of every reader at random. {@code -Dbladedyn.mutations=N} sets how often. */
class MutationTest {
  private static final int TRIALS = Integer.getInteger("bladedyn.mutations", 150);
  private static final Pattern NUMBER = Pattern.compile("-?[0-9][0-9.]*(?:[eE][-+]?[0-9]+)?");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "-1",
          "1",
          "2",
          "0.5",
          "NaN",
          ".nan",
          "inf",
          "1e-300",
          "1e-40",
          "1e-12",
          "1e12",
          "9e29",
          "1e308",
          "1e999",
          "19999",
          "2147483647",
          "99999999999",
          "1,5",
          "1.2.3",
          "",
          "x",
          "[]",
          "{}",
          "~",
          "''");
  private static final List<String> DEBRIS =
      List.of(
          "", "-", "\n", "\"", "'", ",", ";", " ", "\t", "e99", "0", "[", "}", ": ", "$", "#", "!",
          "*", "&a ", "\\", "/", "%", "\0", "\u00e9");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> aDamagedFileIsReadOrCleanlyRefused() throws IOException {
    return Sample.all(folder).stream()
        .map(sample -> DynamicTest.dynamicTest(sample.name(), () -> damage(sample, TRIALS)));
  }

  @TestFactory
  Stream<DynamicTest> soIsAPublishedOne() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String name :
        List.of(
            "windio/IEA-15-240-RWT_v1.yaml",
            "windio/IEA-15-240-RWT_v2.yaml",
            "uae-phase-vi/Test10_ElastoDyn.dat UAE_Ames_Blades.dat",
            "bmodes/Test02_blade_with_tip_mass.bmi blade_sec_props.dat")) {
      String[] names = name.split(" ", -1);
      Path source = Fixtures.reference(names[0]);
      Path own = Files.createDirectory(folder.resolve("deck" + tests.size()));
      if (names.length > 1) {
        Files.write(own.resolve(names[1]), Files.readAllBytes(source.resolveSibling(names[1])));
      }
      Sample sample =
          new Sample(
              names[0],
              Files.write(own.resolve(source.getFileName()), Files.readAllBytes(source)),
              Sample::blade);
      tests.add(
          DynamicTest.dynamicTest(
              names[0], () -> damage(sample, sample.isYaml() ? TRIALS / 30 : TRIALS)));
    }
    return tests.stream();
  }

  private static void damage(Sample sample, int trials) throws IOException {
    assertThat(sample.numbers()).isNotEmpty().doesNotContain(Double.NaN);
    SplittableRandom random = new SplittableRandom(sample.name().hashCode());
    List<Path> files = sample.files();
    List<String> faults = new ArrayList<>();
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      Path file = files.get(random.nextInt(files.size()));
      byte[] clean = Files.readAllBytes(file);
      String text = new String(clean, StandardCharsets.ISO_8859_1);
      Files.writeString(
          file,
          sample.isText() ? mutated(text, random) : scrambled(text, random),
          StandardCharsets.ISO_8859_1);
      String which = sample.name() + ", trial " + trial + ": ";
      try {
        if (assertTimeoutPreemptively(Duration.ofMinutes(1), sample::numbers, which + "hangs")
            .contains(Double.NaN)) {
          faults.add(which + "NaN");
        }
      } catch (InvalidFileException refusal) {
        assertThat(refusal.file()).startsWithRaw(sample.file().getParent());
        refused++;
      } catch (RuntimeException | VirtualMachineError other) {
        // A layup that was read may still hold a section that cannot be integrated.
        if (!(other instanceof InvalidInputException bad && bad.field().contains(" of station "))) {
          faults.add(
              which
                  + other
                  + " at "
                  + Arrays.stream(other.getStackTrace())
                      .filter(frame -> frame.getClassName().contains("bladedyn"))
                      .limit(3)
                      .toList());
        }
      }
      Files.write(file, clean);
    }
    assertThat(faults).isEmpty();
    assertThat(refused).as("the damage is felt").isGreaterThanOrEqualTo(trials / 20);
  }

  private static String mutated(String text, SplittableRandom random) {
    int at = random.nextInt(text.length());
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(10)) {
      case 0 -> {
        return text.substring(0, at);
      }
      case 1, 2 -> {
        return text.substring(0, at)
            + any(DEBRIS, random)
            + text.substring(Math.min(text.length(), at + random.nextInt(6)));
      }
      case 3 -> lines.remove(line);
      case 4 -> lines.add(random.nextInt(lines.size()), lines.get(line));
      case 5 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      default -> {
        var number = any(NUMBER.matcher(text).results().toList(), random);
        return text.substring(0, number.start())
            + any(NUMBERS, random)
            + text.substring(number.end());
      }
    }
    return String.join("\n", lines) + "\n";
  }

  private static String scrambled(String bytes, SplittableRandom random) {
    int at = random.nextInt(bytes.length());
    String patch =
        any(
            List.of(
                "\0",
                "\u00ff",
                "\u007f",
                "\u0080",
                "\0\0\0\0",
                "\u00ff\u00ff\u00ff\u007f",
                "\0\0\u0080\u007f",
                String.valueOf((char) random.nextInt(256))),
            random);
    return bytes.substring(0, at)
        + (random.nextInt(8) == 0
            ? ""
            : patch + bytes.substring(Math.min(bytes.length(), at + patch.length())));
  }

  private static <T> T any(List<T> items, SplittableRandom random) {
    return items.get(random.nextInt(items.size()));
  }
}
