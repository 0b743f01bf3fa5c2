package io.github.bladedyn.core.sizing;

/** A cloth that can be added at one station. */
enum Lever {
  SKIN,
  SPAR;

  int count(Plies plies) {
    return this == SKIN ? plies.skin() : (int) plies.spar();
  }

  Plies set(Plies plies, int count) {
    return this == SKIN ? plies.withSkin(count) : plies.withSpar(count);
  }
}
