package io.github.bladedyn.aero.trade;

import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.internal.Similarity;
import io.github.bladedyn.support.TowerStructure;

/** Scales a tower's structure so that its frequencies go inversely with its size. */
record TowerScaling(double factor) {
  TowerStructure of(TowerStructure given) {
    Similarity size = Similarity.geometric(factor);
    TowerStructure tower =
        TowerStructure.of(size.of(given.beam()))
            .withBaseHeight(factor * given.baseHeight())
            .withMotion(given.motion())
            .withAssumedShapes(given.assumedShapes())
            .releasedFrom(size.of(given.release()));
    tower = given.springs().map(this::springs).map(tower::onSprings).orElse(tower);
    for (TowerStructure.GuyWires wires : given.guyWires()) {
      tower =
          tower.plus(
              new TowerStructure.GuyWires(
                  factor * wires.span(), wires.count(), factor * wires.stiffness(), wires.angle()));
    }
    for (PointMass body : size.of(Fittings.none().withPointMasses(given.top())).pointMasses()) {
      tower = tower.plusOnTop(body);
    }
    return tower;
  }

  /** A force per length goes with the size, and each turn in place of a slide adds a power. */
  private double[][] springs(double[][] given) {
    double[][] scaled = new double[6][6];
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        scaled[i][j] = factor * (i < 3 ? 1 : factor) * (j < 3 ? 1 : factor) * given[i][j];
      }
    }
    return scaled;
  }
}
