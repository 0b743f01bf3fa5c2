package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.internal.Texts;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A quoted key for each thing that a file defines. Two may share a name, but not a key. */
final class UniqueKeys<T> {
  private final Function<T, String> names;
  private final Map<T, String> keys = new LinkedHashMap<>();

  UniqueKeys(Function<T, String> names) {
    this.names = names;
  }

  String of(T thing) {
    String key = keys.get(thing);
    if (key == null) {
      String name = names.apply(thing).strip();
      key = Texts.quoted(name);
      for (int copy = 2; keys.containsValue(key) || key.equals("\"<<\""); copy++) {
        key = Texts.quoted(name + " (" + copy + ")");
      }
      keys.put(thing, key);
    }
    return key;
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  void forEach(BiConsumer<T, String> action) {
    keys.forEach(action);
  }
}
