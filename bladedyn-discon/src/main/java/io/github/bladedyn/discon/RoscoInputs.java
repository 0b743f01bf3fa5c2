package io.github.bladedyn.discon;

import io.github.bladedyn.InvalidFileException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks ROSCO's files for what it must not be let do, and for faults at which it would stop or
 * silently misread. They are split into words as ROSCO splits them, so that both find the same
 * values.
 */
final class RoscoInputs {
  /** The lines of a performance table that hold its pitches and its tip-speed ratios. */
  private static final int PITCH_LINE = 5;

  private static final int RATIO_LINE = 7;

  /** The lines of that table that are not rows of its three matrices. */
  private static final int OTHER_LINES = 20;

  private record Setting(int line, String name, List<String> values) {}

  private final Path file;
  private final List<List<String>> lines;

  private RoscoInputs(Path file) {
    this.file = file;
    lines = words(file);
  }

  /** Whether a library holds ROSCO's greeting. */
  static boolean isRosco(Path library) {
    return new String(bytes(library), StandardCharsets.ISO_8859_1).contains("Running ROSCO");
  }

  /**
   * Checks the parameter file of any library, in which only ROSCO's names mean anything.
   *
   * @return a warning if the library may need measurements that a run does not have
   */
  static List<String> check(Path parameters, boolean isRosco) {
    if (Files.isRegularFile(parameters)) {
      RoscoInputs inputs = new RoscoInputs(parameters);
      inputs.requireOff("ZMQ_Mode", "ROSCO would wait for a server on the network");
      inputs.requireOff("Ext_Mode", "ROSCO would load a library that only this file names");
      if (isRosco) {
        inputs.checkTable();
        return inputs.unmeasured();
      }
    } else if (isRosco) {
      throw new InvalidFileException(
          parameters, 0, "", "there is no such file, and ROSCO needs its parameters");
    }
    return List.of(
        "the controller library is given 0 for the nacelle's nodding, and for the loads on the hub"
            + " and yaw bearing other than the shaft's torque");
  }

  private List<String> unmeasured() {
    return switchedOn("Fl_Mode").stream()
        .map(
            mode ->
                "%s, line %s: %s: has no effect, as the nacelle's nodding is not measured"
                    .formatted(file, mode.line, mode.name))
        .toList();
  }

  private void requireOff(String name, String reason) {
    switchedOn(name)
        .ifPresent(
            mode -> {
              throw error(mode, "must be 0, or " + reason);
            });
  }

  private void checkTable() {
    Optional<Setting> name = find("PerfFileName", 1);
    Optional<Setting> size = find("PerfTableSize", 2);
    if (switchedOn("WE_Mode").isEmpty() || name.isEmpty() || size.isEmpty()) {
      return;
    }
    Path table = locate(name.get());
    List<List<String>> rows = words(table);
    int pitches = rows.size() < RATIO_LINE ? 0 : rows.get(PITCH_LINE - 1).size();
    int ratios = rows.size() < RATIO_LINE ? 0 : rows.get(RATIO_LINE - 1).size();
    if (rows.size() < OTHER_LINES + 3 * ratios) {
      throw new InvalidFileException(
          table, rows.size(), "", "ends before ROSCO's three tables of Cp, Ct and Cq do");
    }
    List<String> declared = size.get().values;
    if (!is(declared.get(0), pitches) || !is(declared.get(1), ratios)) {
      throw error(
          size.get(),
          "is %s, but %s has %s pitches and %s tip-speed ratios"
              .formatted(String.join(" ", declared), table, pitches, ratios));
    }
  }

  private Path locate(Setting name) {
    try {
      Path table = file.resolveSibling(name.values.get(0));
      if (Files.isRegularFile(table)) {
        return table;
      }
      throw error(name, "names the file " + table + ", which does not exist");
    } catch (InvalidPathException e) {
      throw error(name, "is not a file name");
    }
  }

  private Optional<Setting> switchedOn(String name) {
    return find(name, 1).filter(mode -> !is(mode.values.get(0), 0));
  }

  private static boolean is(String word, int number) {
    return word.matches("\\+?0*" + number);
  }

  /** The last line on which a name follows so many values. */
  private Optional<Setting> find(String name, int count) {
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).size() > count && lines.get(i).get(count).equalsIgnoreCase(name))
        .mapToObj(i -> new Setting(i + 1, name, lines.get(i).subList(0, count)))
        .reduce((earlier, later) -> later);
  }

  private InvalidFileException error(Setting setting, String reason) {
    return new InvalidFileException(file, setting.line, setting.name, reason);
  }

  private static List<List<String>> words(Path file) {
    return new String(bytes(file), LibraryHost.TEXT)
        .lines()
        .map(line -> Stream.of(line.split("[ ,!;'\"\t]", -1)).filter(w -> !w.isEmpty()).toList())
        .toList();
  }

  private static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new InvalidFileException(file, 0, "", "cannot be read: " + e);
    }
  }
}
