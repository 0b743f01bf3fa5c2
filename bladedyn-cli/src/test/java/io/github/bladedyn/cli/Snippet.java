package io.github.bladedyn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fenced block of the README or of a page of the manual. */
record Snippet(String page, String language, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```");

  /** The README and the manual, by their paths from the root. */
  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Run.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md"),
              files
                  .map(file -> Run.ROOT.relativize(file).toString().replace('\\', '/'))
                  .filter(name -> name.endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  static List<Snippet> all() throws IOException {
    List<Snippet> all = new ArrayList<>();
    for (String page : pages()) {
      FENCED
          .matcher(Files.readString(Run.ROOT.resolve(page)))
          .results()
          .forEach(block -> all.add(new Snippet(page, block.group(1), block.group(2))));
    }
    return all;
  }

  static List<Snippet> in(String language) throws IOException {
    return all().stream().filter(snippet -> snippet.language.equals(language)).toList();
  }

  static List<String> on(String page, String language) throws IOException {
    return in(language).stream()
        .filter(snippet -> snippet.page.equals(page))
        .map(Snippet::text)
        .toList();
  }
}
