package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.core.internal.Matrix3;
import io.github.bladedyn.core.internal.Vec;
import io.github.bladedyn.internal.SmallMatrices;
import java.util.Arrays;

/**
 * The displacements and rotations of some joints, and their first two derivatives in time, all
 * found at once. Each shape is one long row, along which the compiler vectorises the sums.
 */
final class Joints {
  /** The entries of a joint in a row: its displacement, and then its rotation. */
  private static final int ENTRIES = 6;

  private static final int TURN = 3;

  private final double[][] shapes;
  private final double[] places;
  private final double[] rates;
  private final double[] accelerations;
  private final double[] loads;

  Joints(int shapeCount, Joint... joints) {
    places = new double[ENTRIES * joints.length];
    rates = new double[places.length];
    accelerations = new double[places.length];
    loads = new double[places.length];
    shapes = new double[shapeCount][places.length];
    for (int k = 0; k < joints.length; k++) {
      for (int i = 0; i < shapeCount; i++) {
        joints[k].motion().shifts()[i].into(shapes[i], ENTRIES * k);
        joints[k].motion().turns()[i].into(shapes[i], ENTRIES * k + TURN);
      }
    }
  }

  /** Finds the displacements and rotations alone. */
  void place(double[] amounts) {
    combine(amounts, places);
  }

  /** Finds them with their derivatives. */
  void move(Coordinates at) {
    place(at.amounts());
    combine(at.rates(), rates);
    combine(at.accelerations(), accelerations);
  }

  private void combine(double[] amounts, double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < amounts.length; i++) {
      SmallMatrices.add(sum, amounts[i], shapes[i]);
    }
  }

  Vec shift(int joint) {
    return Vec.at(places, ENTRIES * joint);
  }

  Vec shiftRate(int joint) {
    return Vec.at(rates, ENTRIES * joint);
  }

  Vec shiftAcceleration(int joint) {
    return Vec.at(accelerations, ENTRIES * joint);
  }

  /** Rodrigues' parameters. */
  Vec turn(int joint) {
    return Vec.at(places, ENTRIES * joint + TURN);
  }

  Vec turnRate(int joint) {
    return Vec.at(rates, ENTRIES * joint + TURN);
  }

  Vec turnAcceleration(int joint) {
    return Vec.at(accelerations, ENTRIES * joint + TURN);
  }

  /** Puts a load on a joint, whose body hangs on another. */
  void carry(int joint, Movement before, LoadSlot load) {
    Matrix3 attitude = before.attitude();
    Vec turn = turn(joint);
    Vec moment = attitude.back(load.moment.get());
    attitude.back(load.force.get()).into(loads, ENTRIES * joint);
    moment
        .plus(-0.5, turn.cross(moment))
        .times(4 / (4 + turn.dot(turn)))
        .into(loads, ENTRIES * joint + TURN);
  }

  /** Writes the work of all those loads per amount of each shape. */
  void work(double[] forces) {
    for (int i = 0; i < forces.length; i++) {
      forces[i] = SmallMatrices.dot(shapes[i], loads);
    }
  }
}
