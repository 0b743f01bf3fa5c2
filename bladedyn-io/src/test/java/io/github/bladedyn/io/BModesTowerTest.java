package io.github.bladedyn.io;

import static io.github.bladedyn.Units.DEGREE;
import static io.github.bladedyn.io.Fixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.modal.ModalProblem;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.ModeType;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up tower deck in the layout of BModes_JJ, with a value in nearly every field. */
class BModesTowerTest {
  @TempDir Path folder;
  private Path main;

  static Path deck(Path folder) throws IOException {
    var unused = Fixtures.resource("tower-sections.dat", folder);
    return Fixtures.resource("tower.bmi", folder);
  }

  @BeforeEach
  void copy() throws IOException {
    main = deck(folder);
  }

  private TowerStructure read() {
    return BladeFiles.readTower(main);
  }

  /**
   * pyBModes 1.17.0 on 50 elements. The unequal multipliers and the products of inertia show that
   * each axis and sign is that of BModes.
   */
  @Test
  void aClampedTowerHasTheFrequenciesOfPyBModes() throws IOException {
    edit(edit(main, "3 hub_conn", "1 hub_conn"), "1 tow_support", "0 tow_support");
    TowerStructure tower = read();
    List<Mode> modes =
        Fixtures.SOLVER
            .solve(ModalProblem.of(tower.beam().plus(tower.top().get(0))).lowest(6))
            .all();

    double[] hertz = {0.62847, 0.85817, 4.43583, 5.18595, 6.76958, 12.90605};
    for (int i = 0; i < hertz.length; i++) {
      Fixtures.assertNear(modes.get(i).angularFrequency() / (2 * Math.PI), hertz[i], 0.5);
    }
    assertThat(modes.get(0).type()).isEqualTo(ModeType.FLAP);
    assertThat(tower.beam().warnings())
        .anyMatch(text -> text.startsWith("cm_loc = -1.5"))
        .anyMatch(text -> text.contains("gravity"));
  }

  /** The base is at −10 m, and so 3 m above the springs and 1 m above the platform's centre. */
  @Test
  void theSpringsAndThePlatformAreMovedToTheBase() {
    TowerStructure tower = read();
    double[][] springs = tower.springs().orElseThrow();

    assertThat(new double[] {tower.baseHeight(), tower.topHeight()}).containsExactly(-10, 50);
    assertThat(springs[0]).containsExactly(1e8, 0, 0, 0, -4e8 - 3 * 1e8, 0);
    assertThat(springs[3]).containsExactly(0, 5e8 + 3 * 2e8, 0, 7e9 + 6 * 5e8 + 9 * 2e8, 0, 0);
    assertThat(springs[4][4]).isEqualTo(6e9 + 6 * 4e8 + 9 * 1e8);
    assertThat(springs[2][2]).isInfinite();
    assertThat(tower.beam().fittings().pointMasses().get(0).axialOffset()).isEqualTo(-1);
    assertThat(tower.top().get(0).offset()).isEqualTo(new Offset(-1.5, 0));
    assertThat(tower.top().get(0).axialOffset()).isEqualTo(1.2);
  }

  @Test
  void wiresHoldAsTheyDoInBModes() {
    assertThat(read().guyWires())
        .containsExactly(new TowerStructure.GuyWires(30, 4, 2e6, 60 * DEGREE));
    assertThat(read().beam().warnings()).anyMatch(text -> text.contains("twice what wires"));
  }

  @Test
  void waterAndSoilAreNamed() throws IOException {
    edit(edit(main, "0 n_secs_k_distr", "2 n_secs_k_distr"), "0 0 : distr_k", "5 5 : distr_k");
    edit(main, "3 hub_conn", "2 hub_conn");
    assertThat(read().beam().warnings())
        .anyMatch(text -> text.startsWith("distr_k = 5"))
        .anyMatch(text -> text.contains("holds the base in heave, yaw"));

    edit(main, "hydro_K\n0", "hydro_K\n7");
    assertThat(read().springs()).isEmpty();
    assertThat(read().beam().warnings()).anyMatch(text -> text.contains("floating platform"));
  }

  @Test
  void aShortListIsRefusedAtItsLine() throws IOException {
    edit(main, "1 n_attachments", "2 n_attachments");
    assertThatThrownBy(this::read)
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll("line 94", "n_wires", "needs 2 numbers");
  }
}
