package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lists the values of an htc file for its ledger. A key is the path of a command through its
 * blocks. A block or command with a part of its own, such as the blade among the bodies, starts a
 * new path.
 */
final class HtcValues {
  private final Map<Line, String> roles;
  private final List<Cell> values = new ArrayList<>();

  private HtcValues(Map<Line, String> roles) {
    this.roles = roles;
  }

  /** The values of a model, given the name of each such part by the line that begins it. */
  static List<Cell> of(HtcBlock model, Map<Line, String> roles) {
    HtcValues list = new HtcValues(roles);
    list.add(model, "");
    return list.values;
  }

  private void add(HtcBlock block, String path) {
    for (Line command : block.commands()) {
      List<String> words = command.words();
      String name = HtcBlock.nameOf(command);
      boolean numbered = name.equals("constant") && words.size() > 2;
      boolean isEnd =
          path.equals("main_body.c2_def.")
              && command.number() == block.commands().get(block.commands().size() - 1).number();
      String key =
          (roles.containsKey(command) ? roles.get(command) + "." : path)
              + name
              + (numbered ? "(" + words.get(1) + ")" : isEnd && name.equals("sec") ? "(last)" : "");
      for (String value :
          words.size() == 1 ? List.of("") : words.subList(numbered ? 2 : 1, words.size())) {
        values.add(new Cell(command.file(), command.number(), key, value));
      }
    }
    for (HtcBlock inner : block.blocks()) {
      String role = roles.get(inner.start());
      add(
          inner,
          role != null
              ? role + "."
              : inner.kind().equals("new_htc_structure") ? path : path + inner.kind() + ".");
    }
  }
}
