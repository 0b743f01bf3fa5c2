package io.github.bladedyn.core.modal;

import io.github.bladedyn.SolutionException;
import io.github.bladedyn.Units;
import io.github.bladedyn.UnstableBladeException;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.core.internal.Diagnoses;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Modes;
import io.github.bladedyn.support.TowerStructure;
import java.io.Serializable;
import java.util.Optional;

/**
 * The natural modes of an upright tower, with the bodies on its top, its foundation and its guy
 * wires. It has the elements and the accuracy of the {@link FiniteElementModalSolver}. With N the
 * weight above a section, and u and v its two deflections, gravity takes
 *
 * <pre>  ½ ∫ N (u′² + v′²) dz</pre>
 *
 * <p>off the potential energy, and a body whose centre is above its section takes more as it tilts.
 * The tower is taken as undeflected, and the modes are undamped. Their flap is fore-aft and their
 * edge is side to side, with labels such as "fore-aft 1" and "side 1".
 *
 * <pre>{@code
 * Modes modes =
 *     new TowerModalSolver().withGravity(turbine.gravity()).solve(TowerTop.withRotor(turbine, blade));
 * }</pre>
 */
public final class TowerModalSolver implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The buckling load is sought down to this share of the weight, to about a ten-thousandth. */
  private static final double LEAST_SHARE = 1e-12;

  private static final int HALVINGS = 18;

  private final double gravity;
  private final int count;

  /** A solver of the ten lowest modes, under standard gravity. */
  public TowerModalSolver() {
    this(Units.STANDARD_GRAVITY, 10);
  }

  private TowerModalSolver(double gravity, int count) {
    this.gravity = gravity;
    this.count = count;
  }

  /** This solver under another gravity, m/s². Zero leaves it out, as BModes does. */
  public TowerModalSolver withGravity(double acceleration) {
    return new TowerModalSolver(Require.nonNegative("gravity", acceleration), count);
  }

  /** This solver for another number of the lowest modes, from 1 to 200. */
  public TowerModalSolver withModes(int number) {
    Require.between("number of modes", number, 1, 200);
    return new TowerModalSolver(gravity, number);
  }

  /**
   * The modes of a tower under what is on its top.
   *
   * @throws SolutionException if it buckles, or its foundation does not hold it
   */
  public Modes solve(TowerStructure tower) {
    return ifStanding(tower, gravity, count).orElseThrow(() -> buckling(tower));
  }

  private static Optional<Modes> ifStanding(TowerStructure tower, double gravity, int count) {
    Blade loaded = MeshedTower.loadedBeam(tower);
    try {
      return Optional.of(
              new FiniteElementModalSolver()
                  .solve(
                      ModalProblem.of(loaded).lowest(count),
                      mesh -> new MeshedTower(tower, loaded, gravity, mesh)))
          .filter(modes -> modes.all().get(0).angularFrequency() > 0);
    } catch (UnstableBladeException falls) {
      return Optional.empty();
    }
  }

  private SolutionException buckling(TowerStructure tower) {
    if (ifStanding(tower, 0, 1).isEmpty()) {
      return Diagnoses.foundationGivesWay();
    }
    double stands = LEAST_SHARE;
    double falls = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double share = Math.sqrt(stands * falls);
      if (ifStanding(tower, share * gravity, 1).isPresent()) {
        stands = share;
      } else {
        falls = share;
      }
    }
    return Diagnoses.towerBuckles(stands);
  }
}
