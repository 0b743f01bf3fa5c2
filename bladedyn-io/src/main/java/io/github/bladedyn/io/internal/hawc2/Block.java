package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A block of an htc file, from its {@code begin} to its {@code end}.
 *
 * @param start the line that opens it, whose second word is its kind
 */
record Block(Line start, List<Line> commands, List<Block> blocks) {

  private static final int MOST_FILES = 100;

  /** The whole file as one block, with the files that it continues in. */
  static Block parse(TextFile file) {
    Deque<Block> open =
        new ArrayDeque<>(
            List.of(
                new Block(
                    new Line(file, 0, List.of("begin", "file")),
                    new ArrayList<>(),
                    new ArrayList<>())));
    read(file, file, open, new int[] {MOST_FILES});
    if (open.size() > 1) {
      Line start = open.getFirst().start;
      throw start.file().error(start.number(), open.getFirst().kind(), "has no end");
    }
    return open.getFirst();
  }

  private static void read(TextFile main, TextFile file, Deque<Block> open, int[] filesLeft) {
    for (int number = 1; number <= file.lineCount(); number++) {
      Line line = Line.beforeSemicolon(file, number);
      switch (nameOf(line)) {
        case "" -> {}
        case "exit" -> {
          return;
        }
        case "continue_in_file" -> {
          if (--filesLeft[0] < 0) {
            throw file.error(number, "continue_in_file", Limits.over(MOST_FILES, "files"));
          }
          read(main, open(main, line.cell(1, "continue_in_file")), open, filesLeft);
        }
        case "begin" -> {
          if (open.size() > Limits.DEPTH) {
            throw file.error(number, "begin", Limits.over(Limits.DEPTH, "levels"));
          }
          Block block = new Block(line, new ArrayList<>(), new ArrayList<>());
          open.getFirst().blocks.add(block);
          open.push(block);
        }
        case "end" -> {
          if (open.size() == 1) {
            throw file.error(number, "end", "has no begin");
          }
          open.pop();
        }
        default -> {
          if (open.getFirst().commands.size() > Limits.ROWS) {
            throw file.error(
                number, open.getFirst().kind(), Limits.over(Limits.ROWS, "lines in one block"));
          }
          open.getFirst().commands.add(line);
        }
      }
    }
  }

  /**
   * Opens a file that a model names from the folder in which HAWC2 runs. That is sought from the
   * htc file's folder upward, and last the bare name beside the htc file.
   */
  static TextFile open(TextFile main, Cell name) {
    String path = name.text().replace('\\', '/');
    for (String candidate :
        List.of(path, "../" + path, "../../" + path, path.substring(path.lastIndexOf('/') + 1))) {
      if (main.finds(candidate)) {
        return main.open(new Cell(name.file(), name.line(), name.field(), candidate));
      }
    }
    return main.open(name);
  }

  static String nameOf(Line command) {
    return command.words().isEmpty() ? "" : command.words().get(0).toLowerCase(Locale.ROOT);
  }

  String kind() {
    return start.cell(1, "the kind of block").text().toLowerCase(Locale.ROOT);
  }

  /** The blocks of a kind, at any depth. */
  List<Block> all(String kind) {
    return blocks.stream()
        .flatMap(block -> block.kind().equals(kind) ? Stream.of(block) : block.all(kind).stream())
        .toList();
  }

  Block block(String kind) {
    return all(kind).stream().findFirst().orElseThrow(() -> missing(kind));
  }

  List<Line> commands(String name) {
    return commands.stream().filter(command -> nameOf(command).equals(name)).toList();
  }

  Line command(String name) {
    List<Line> found = commands(name);
    if (found.size() > 1) {
      throw found.get(1).cell(0, name).error("is given twice in " + kind());
    }
    return found.stream().findFirst().orElseThrow(() -> missing(name));
  }

  private InvalidFileException missing(String name) {
    return start.file().error(start.number(), name, "is required in " + kind());
  }
}
