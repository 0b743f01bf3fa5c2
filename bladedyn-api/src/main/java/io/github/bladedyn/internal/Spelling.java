package io.github.bladedyn.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches a word that a user typed against the words that are known. */
public final class Spelling {
  private static final int LONGEST = 60;

  private Spelling() {}

  /** A word in lower case, with an underscore for each space or hyphen. */
  public static String plain(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
  }

  /**
   * The known word that is the same, or else the only one that is the same in its {@link #plain}
   * form.
   */
  public static Optional<String> find(String word, Collection<String> known) {
    if (known.contains(word)) {
      return Optional.of(word);
    }
    String plain = plain(word);
    List<String> alike =
        known.stream()
            .filter(other -> other.length() == plain.length() && plain(other).equals(plain))
            .distinct()
            .toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** The known word that is nearest, if it is within a slip or two of the fingers. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = plain(word);
    int most = plain.length() < 3 ? 0 : plain.length() < 6 ? 1 : 2;
    return known.stream()
        .filter(
            other ->
                Math.abs(other.length() - plain.length()) <= most
                    && slips(plain, plain(other)) <= most)
        .min(Comparator.comparingInt(other -> slips(plain, plain(other))))
        .or(
            () ->
                known.stream()
                    .filter(other -> plain.length() > 2 && plain(other).startsWith(plain))
                    .findFirst());
  }

  /** Such as " (did you mean 'chord'?)", or nothing if no known word is near. */
  public static String hint(String word, Collection<String> known) {
    return nearest(word, known)
        .map(near -> " (did you mean '" + Texts.oneLine(near) + "'?)")
        .orElse("");
  }

  /** How many letters must be added, dropped, changed or swapped with their neighbour. */
  private static int slips(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
