package io.github.bladedyn.io.internal.elastodyn;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.Towers;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Labels;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.Offset;
import io.github.bladedyn.support.TowerStructure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the tower and the bodies on its top from ElastoDyn's main file, or the {@code .fst} of FAST
 * v7. The tower is upright and clamped at its base, whatever it stands on.
 */
public final class ElastoDynTower {
  /** How far the coefficients of a shape may sum from 1. */
  private static final double OFF_ONE = 0.015;

  private final TextFile main;
  private final ReadingLog log;

  private ElastoDynTower(TextFile main, ReadingLog log) {
    this.main = main;
    this.log = log;
  }

  /** A description with the tower's structure. A fault in that is a warning. */
  public static BladeDescription addTo(BladeDescription rotor, TextFile main, ReadingLog log) {
    ElastoDynTower reader = new ElastoDynTower(main, log);
    return Towers.addTo(rotor, log, reader::mayBend, reader::read);
  }

  /** Whether some flag of the tower is anything but false. */
  private boolean mayBend() {
    return Labels.allIn(main).stream()
        .anyMatch(
            cell ->
                cell.field().matches("(?i)Tw(FA|SS)DOF[12]")
                    && !cell.text().matches("(?i)0|\\.?f.*"));
  }

  private Optional<TowerStructure> read() {
    if (!mayBend() && Deck.find(main, "TwrFile").isEmpty()) {
      return Optional.empty();
    }
    boolean foreAft = isOn("TwFADOF1") || isOn("TwFADOF2");
    boolean sideways = isOn("TwSSDOF1") || isOn("TwSSDOF2");
    double base = orZero("TowerBsHt") + orZero("TwrRBHt") - draft();
    Cell top = Deck.value(main, "TowerHt");
    if (top.number() <= base) {
      throw top.error("must be above the tower's base, at " + Decimals.brief(base) + " m");
    }
    TextFile file = main.open(Deck.value(main, "TwrFile"));
    TowerStructure tower =
        TowerStructure.of(
                ElastoDynTowerFile.read(file, top.number() - base, Labels.allIn(main), log))
            .withBaseHeight(base + orZero("PtfmHeave"))
            .withMotion(motion(foreAft, sideways))
            .withAssumedShapes(shapes(file.withIncludes()))
            .releasedFrom(
                new Offset(foreAft ? orZero("TTDspFA") : 0, sideways ? orZero("TTDspSS") : 0));
    for (PointMass body : List.of(PointMass.at(0, amount("YawBrMass")), nacelle(), hub())) {
      tower = body.mass() > 0 || body.inertia()[2][2] > 0 ? tower.plusOnTop(body) : tower;
    }
    warnOfPlatform();
    return Optional.of(tower);
  }

  /** The polynomials of the modes that are on; none if FAST is to find them, or any is unsound. */
  private List<TowerStructure.AssumedShape> shapes(TextFile file) {
    if (Deck.find(file, "CalcTMode").filter(Cell::truth).isPresent()) {
      return List.of();
    }
    List<TowerStructure.AssumedShape> shapes = new ArrayList<>();
    for (String mode : List.of("FA1", "FA2", "SS1", "SS2")) {
      String way = "Tw" + mode.substring(0, 2);
      if (isOn(way + "DOF" + mode.charAt(2))) {
        String name = way + "M" + mode.charAt(2) + "Sh";
        List<Double> coefficients =
            IntStream.rangeClosed(2, 6)
                .mapToObj(power -> Deck.orZero(file, name + "(" + power + ")"))
                .toList();
        if (Math.abs(coefficients.stream().mapToDouble(Double::doubleValue).sum() - 1) > OFF_ONE
            || shapes.contains(
                new TowerStructure.AssumedShape(mode.startsWith("SS"), coefficients))) {
          log.warn(
              name
                  + " does not sum to 1, or repeats the first shape, so the tower bends in its true"
                  + " modes",
              Topic.MOTION);
          return List.of();
        }
        shapes.add(new TowerStructure.AssumedShape(mode.startsWith("SS"), coefficients));
      }
    }
    return shapes;
  }

  private static TowerStructure.Motion motion(boolean foreAft, boolean sideways) {
    if (foreAft) {
      return sideways ? TowerStructure.Motion.FLEXIBLE : TowerStructure.Motion.FORE_AFT;
    }
    return sideways ? TowerStructure.Motion.SIDEWAYS : TowerStructure.Motion.RIGID;
  }

  /** FAST v7 keeps the depth of the tower's base in the platform's file. */
  private double draft() {
    return orZero("PtfmModel") == 0
        ? 0
        : Deck.value(main.open(Deck.value(main, "PtfmFile")), "TwrDraft").number();
  }

  /** NacYIner is about the yaw axis, and is the nacelle's only inertia. */
  private PointMass nacelle() {
    double mass = amount("NacMass");
    Offset centre = new Offset(orZero("NacCMxn"), orZero("NacCMyn"));
    double least = mass * (centre.x() * centre.x() + centre.y() * centre.y());
    double own = amount("NacYIner") - least;
    if (own < -1e-6 * least) {
      throw Deck.value(main, "NacYIner")
          .error(
              "must be at least that of NacMass alone about the yaw axis, "
                  + Decimals.brief(least)
                  + " kg·m²");
    }
    return PointMass.at(0, mass)
        .withOffset(centre)
        .withAxialOffset(orZero("NacCMzn"))
        .withTorsionInertia(Math.max(0, own));
  }

  /** Its inertia about the shaft is the driveline's. */
  private PointMass hub() {
    double tilt = Deck.find(main, "ShftTilt").map(Cell::degrees).orElse(0.0);
    double along =
        orZero("OverHang") - (orZero("NumBl") == 2 ? orZero("UndSling") : 0) + orZero("HubCM");
    return PointMass.at(0, amount("HubMass"))
        .withOffset(new Offset(along * Math.cos(tilt), 0))
        .withAxialOffset(orZero("Twr2Shft") + along * Math.sin(tilt));
  }

  private void warnOfPlatform() {
    List<Cell> angles =
        Stream.of("PtfmRoll", "PtfmPitch", "PtfmYaw")
            .flatMap(label -> Deck.find(main, label).stream())
            .filter(cell -> cell.number() != 0)
            .toList();
    if (!angles.isEmpty()) {
      log.warn(
          Audit.named(angles)
              + ": the tower does not turn with the platform, but stands upright and clamped, and"
              + " its fore-aft is along the wind",
          Topic.TOWER);
    }
  }

  private boolean isOn(String flag) {
    return Deck.find(main, flag).filter(Cell::truth).isPresent();
  }

  private double orZero(String label) {
    return Deck.orZero(main, label);
  }

  private double amount(String label) {
    return Deck.find(main, label).map(Cell::nonNegative).orElse(0.0);
  }
}
