package io.github.bladedyn.core.sizing;

/** The plies at one station. Only a spar whose required thickness is being sought is not whole. */
record Plies(int skin, double spar, int sparCore, int tailCore) {
  static final Plies LEAST = new Plies(1, 1, 0, 0);

  Plies withSkin(int count) {
    return new Plies(count, spar, sparCore, tailCore);
  }

  Plies withSpar(double count) {
    return new Plies(skin, count, sparCore, tailCore);
  }

  Plies withCores(int inSpar, int inTail) {
    return new Plies(skin, spar, inSpar, inTail);
  }

  Plies atLeast(Plies other) {
    return new Plies(
        Math.max(skin, other.skin),
        Math.max(spar, other.spar),
        Math.max(sparCore, other.sparCore),
        Math.max(tailCore, other.tailCore));
  }

  /** The skin outside the tail's core, which has any odd ply. */
  int outerSkin() {
    return (skin + 1) / 2;
  }

  /** The spar inside its core. That has any odd ply, as the skin stiffens the other face. */
  double innerSpar() {
    double pairs = Math.floor(spar / 2);
    return pairs + Math.min(1, spar - 2 * pairs);
  }

  boolean hasMoreClothThan(Plies other) {
    return skin > other.skin || spar > other.spar;
  }
}
