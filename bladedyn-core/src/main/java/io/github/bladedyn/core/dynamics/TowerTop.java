package io.github.bladedyn.core.dynamics;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.core.dynamics.internal.tower.RigidRotor;
import io.github.bladedyn.internal.math.Matrix3;
import io.github.bladedyn.internal.math.Vector3;
import io.github.bladedyn.support.Driveline;
import io.github.bladedyn.support.Support;
import io.github.bladedyn.support.TowerStructure;
import java.util.Collections;

/**
 * Puts a turbine's rotor on its tower as one rigid body, for the tower's modes and exports. The
 * body is the mean over a revolution, and has no gyroscopic moments. The nacelle has no yaw.
 */
public final class TowerTop {
  private TowerTop() {}

  /**
   * The tower of a turbine with its rotor among the bodies on its top. The shaft is locked, as by a
   * brake, so the blades, hub and generator roll with the nacelle in a side-to-side mode.
   *
   * @param blade stands for each of the blades, at the turbine's pitch
   * @throws InvalidInputException if the tower's structure, the number of blades or the hub height
   *     is not known
   */
  public static TowerStructure withRotor(BladeDescription turbine, Blade blade) {
    return withRotor(turbine, blade, true);
  }

  /**
   * The same with a shaft that turns freely, as under a generator that holds its torque. The rotor
   * then has no inertia about the shaft, which raises the side-to-side frequencies.
   */
  public static TowerStructure withFreeRotor(BladeDescription turbine, Blade blade) {
    return withRotor(turbine, blade, false);
  }

  private static TowerStructure withRotor(BladeDescription turbine, Blade blade, boolean locked) {
    Support support = turbine.support();
    TowerStructure tower = support.requireTowerStructure();
    int count = turbine.bladeCount().orElseThrow(() -> required("number of blades"));
    double height = turbine.hubHeight().orElseThrow(() -> required("hub height"));
    PointMass rotor =
        RigidRotor.of(
            Collections.nCopies(count, blade),
            turbine.pitch(),
            new Vector3(support.overhang(), 0, height - tower.topHeight()),
            turbine.tilt());
    Vector3 shaft = RigidRotor.shaft(turbine.tilt());
    Matrix3 inertia = Matrix3.of(rotor.inertia(), 0, 0);
    Driveline line = support.driveline().orElse(Driveline.none());
    double polar = shaft.dot(inertia.times(shaft));
    double across = (inertia.trace() - polar) / 2;
    double rolling = locked ? polar + line.hubInertia() + line.generatorInertia() : 0;
    return tower
        .withBeam(tower.beam().withWarningsBefore(RigidRotor.doubts(tower, height)))
        .plusOnTop(rotor.withInertia(RigidRotor.inertia(shaft, rolling, across)));
  }

  private static InvalidInputException required(String field) {
    return new InvalidInputException(field, "is required, to place the rotor on its tower");
  }
}
