package io.github.bladedyn.io.internal.bmodes;

import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.math.SmallMatrices;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.TowerStructure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a BModes tower stands on. Of a platform, only its mass and its springs are taken.
 *
 * @param draft the depth of the tower's foot below the ground or the sea, m
 * @param platform whose axial offset is from the ground or the sea
 * @param depth of the point about which the springs are given, m
 * @param floats whether the water gives it a stiffness
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record BModesBase(
    double draft, PointMass platform, double depth, double[][] springs, boolean floats) {
  static final BModesBase NONE = new BModesBase(0, PointMass.at(0, 0), 0, new double[6][6], false);

  private static final int CLAMPED = 1;
  private static final int HELD_ALONG_AXIS = 3;
  private static final List<String> MOTIONS =
      List.of("surge", "sway", "heave", "roll", "pitch", "yaw");

  /** Reads the platform's values, which are next in the main file. */
  static BModesBase read(BModesMainFile main) {
    double draft = main.nextNumber("draft").number();
    double centre = main.nextNumber("cm_pform").number();
    Cell mass = main.nextNumber("mass_pform");
    PointMass point = PointMass.at(0, mass.nonNegative()).withAxialOffset(-centre);
    double[][] inertia = main.matrix("i_matrix_pform", 3);
    PointMass platform = mass.file().at(mass.line() + 2, () -> point.withInertia(inertia));
    double depth = main.nextNumber("ref_msl").number();
    main.matrix("hydro_M", 6);
    boolean floats =
        Stream.of(main.matrix("hydro_K", 6))
            .flatMapToDouble(Arrays::stream)
            .anyMatch(entry -> entry != 0);
    double[][] springs = main.matrix("mooring_K", 6);
    for (String kind : List.of("m", "k")) {
      int size = main.nextNumber("n_secs_" + kind + "_distr").integer(0, Limits.ROWS);
      main.list("z_distr_" + kind, size);
      main.list("distr_" + kind, size);
      // Lists of no values are often left in the file.
      if (main.deck.hasMore(line -> !line.isData())) {
        main.deck.next("a heading", line -> !line.isData());
      }
    }
    return new BModesBase(draft, platform, depth, springs, floats);
  }

  /** A tower on this base. A motion that {@code hub_conn} frees and no spring resists is held. */
  TowerStructure under(TowerStructure tower, Cell connection, ReadingLog log) {
    int kind = connection.integer(CLAMPED, HELD_ALONG_AXIS);
    if (kind == CLAMPED) {
      return tower;
    }
    if (floats) {
      log.warn(
          connection,
          "a floating platform is not modelled, so the tower is clamped at its base, and its"
              + " frequencies can be far from those afloat",
          Topic.TOWER);
      return tower;
    }
    double[][] atBase = springsAt(depth + tower.baseHeight());
    List<String> loose = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      boolean held = kind == HELD_ALONG_AXIS && i % 3 == 2;
      if (!held && atBase[i][i] == 0) {
        loose.add(MOTIONS.get(i));
      }
      if (held || atBase[i][i] == 0) {
        for (int j = 0; j < 6; j++) {
          atBase[i][j] = i == j ? Double.POSITIVE_INFINITY : 0;
          atBase[j][i] = atBase[i][j];
        }
      }
    }
    if (!loose.isEmpty()) {
      log.warn(
          connection,
          "no mooring_K holds the base in "
              + String.join(", ", loose)
              + ", so it is clamped there, and the frequencies can be far too high",
          Topic.TOWER);
    }
    TowerStructure sprung =
        TextFile.placing(
            () -> tower.onSprings(atBase),
            fault ->
                connection
                    .file()
                    .error(
                        0,
                        "mooring_K",
                        "at the tower's base, the " + fault.field() + " " + fault.reason()));
    return platform.equals(PointMass.at(0, 0).withAxialOffset(platform.axialOffset()))
        ? sprung
        : sprung.withBeam(
            tower
                .beam()
                .plus(platform.withAxialOffset(platform.axialOffset() - tower.baseHeight())));
  }

  /** The springs as they act on a point that is some height above their own. */
  private double[][] springsAt(double height) {
    double[][] moved = SmallMatrices.copy(springs);
    for (double[] row : moved) {
      row[3] += height * row[1];
      row[4] -= height * row[0];
    }
    for (int j = 0; j < 6; j++) {
      moved[3][j] += height * moved[1][j];
      moved[4][j] -= height * moved[0][j];
    }
    return moved;
  }
}
