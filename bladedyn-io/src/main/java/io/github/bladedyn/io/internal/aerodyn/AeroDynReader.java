package io.github.bladedyn.io.internal.aerodyn;

import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.BladeVariant;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.io.internal.airfoil.AeroDyn15Polars;
import io.github.bladedyn.io.internal.airfoil.PolarFiles;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.Ledger;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.Labels;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.load.Atmosphere;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the planform, airfoils, air and theory of an AeroDyn deck, of version 13 or later. */
public final class AeroDynReader {
  private static final int MOST_AIRFOILS = 1000;
  private static final int MOST_BLADES = 3;

  private final TextFile main;
  private final List<String> warnings = new ArrayList<>();
  private final List<Audit> audits = new ArrayList<>();
  private final List<Cell> context;
  private final List<Airfoil> airfoils;
  private final List<AeroStation> planform;

  /**
   * Reads a main file, and the blade file and polars that it names.
   *
   * @param structure on whose axis the planform is laid, if it is known
   * @param context the values of ElastoDyn's main file, if there is one
   */
  public AeroDynReader(
      TextFile file, Optional<Blade> structure, double hubRadius, List<Cell> context) {
    main = file.withIncludes();
    audits.add(Audit.ofDeck("aerodyn", main, context));
    this.context = context;
    if (hasElements()) {
      airfoils = airfoils("NumFoil", PolarFiles::read);
      planform = AeroDynNodes.ofElements(main, structure, hubRadius, airfoils, warnings);
    } else if (Deck.find(main, "NumAFfiles").isPresent()) {
      TextFile blade = main.open(Deck.value(main, "ADBlFile(1)"));
      airfoils = airfoils("NumAFfiles", polarReader());
      planform = AeroDynNodes.ofBladeFile(blade, structure, airfoils, warnings);
      audits.add(Audit.ofDeck("aerodyn", blade, context));
    } else {
      throw main.error(0, "NumAFfiles", "is missing, so this is not AeroDyn's main file");
    }
  }

  /** Whether a file is AeroDyn's main file or its blade file, neither of which has a structure. */
  public static boolean recognises(TextFile file) {
    return Stream.of("NumAFfiles", "NumFoil", "NumBlNds")
        .anyMatch(label -> Deck.find(file, label).isPresent());
  }

  /** The outer shape and airfoils of blade 1. */
  public List<AeroStation> planform() {
    return planform;
  }

  /** The audits of the files that were read. */
  public List<Audit> audits() {
    return audits;
  }

  /** A description with the planform, the air and the theory's switches. */
  public BladeDescription addTo(BladeDescription description) {
    String density = Deck.find(main, "Rho").isPresent() ? "Rho" : "AirDens";
    return AeroDynSwitches.addTo(description, main)
        .withAeroStations(planform)
        .withAtmosphere(air(main, density, description.atmosphere()))
        .plusWarnings(Topic.AIR_LOADS, warnings);
  }

  /** A description with the planform of each other blade, where it is not that of blade 1. */
  public BladeDescription addOthersTo(BladeDescription rotor, ReadingLog log) {
    BladeDescription all = rotor;
    for (int i = 2; i <= rotor.bladeCount().orElse(MOST_BLADES); i++) {
      int number = i;
      BladeVariant own = rotor.variants().getOrDefault(number, BladeVariant.none());
      Optional<BladeVariant> shaped =
          log.attempt(
              "the planform of blade " + number + " has a fault, so that of blade 1 is used",
              false,
              Topic.AIR_LOADS,
              () ->
                  planformOf(number, own, rotor, log)
                      .filter(stations -> !stations.equals(planform))
                      .map(own::withPlanform));
      all = all.withVariant(number, shaped.orElse(own));
    }
    return all;
  }

  /** The nodes are laid on the blade's own structure, so one file can give two planforms. */
  private Optional<List<AeroStation>> planformOf(
      int number, BladeVariant own, BladeDescription rotor, ReadingLog log) {
    Optional<Blade> structure = own.structure().or(rotor::table);
    List<String> found = log.warningsOn(Topic.AIR_LOADS);
    if (hasElements()) {
      double hubRadius = rotor.fittings().hubRadius();
      return own.structure()
          .map(blade -> AeroDynNodes.ofElements(main, structure, hubRadius, airfoils, found));
    }
    Cell first = Deck.value(main, "ADBlFile(1)");
    Cell name = Deck.find(main, "ADBlFile(" + number + ")").orElse(first);
    if (name.text().equals(first.text()) && own.structure().isEmpty()) {
      return Optional.empty();
    }
    TextFile file = main.open(name);
    List<AeroStation> stations = AeroDynNodes.ofBladeFile(file, structure, airfoils, found);
    log.audits().add(Audit.ofDeck("aerodyn", file, context));
    double tip = stations.get(stations.size() - 1).span();
    return name.blame(
        () -> {
          structure.ifPresent(blade -> Spans.requirePlanformEnd(tip, blade.length()));
          return Optional.of(stations);
        });
  }

  /** Whether this is AeroDyn 13 or 14, whose main file holds one table for all the blades. */
  private boolean hasElements() {
    return Deck.find(main, "NumFoil").isPresent();
  }

  /** Whether the file asks for BEM_Mod 1, or is from before there was another. */
  public boolean hasOlderAxes() {
    return Deck.find(main, "BEM_Mod").filter(cell -> cell.text().equals("2")).isEmpty();
  }

  /** A description with the tower's outline. */
  public BladeDescription addTowerTo(BladeDescription description) {
    return AeroDynTower.addTo(description, main);
  }

  /** Some air with the density and viscosity of a file, where it does not say "default". */
  public static Atmosphere air(TextFile file, String density, Atmosphere air) {
    return air.withDensity(given(file, density).map(Cell::positive).orElse(air.density()))
        .withKinematicViscosity(
            given(file, "KinVisc").map(Cell::positive).orElse(air.kinematicViscosity()));
  }

  private static Optional<Cell> given(TextFile file, String label) {
    return Deck.find(file, label).filter(cell -> !cell.text().equalsIgnoreCase("default"));
  }

  private Function<TextFile, Airfoil> polarReader() {
    AeroDyn15Polars.Columns columns =
        new AeroDyn15Polars.Columns(
            column("InCol_Alfa", 1),
            column("InCol_Cl", 1),
            column("InCol_Cd", 1),
            column("InCol_Cm", 0));
    AeroDyn15Polars.Tables tables =
        switch (Deck.find(main, "AFTabMod").map(cell -> cell.integer(1, 3)).orElse(1)) {
          case 1 -> AeroDyn15Polars.Tables.FIRST;
          case 2 -> AeroDyn15Polars.Tables.BY_REYNOLDS;
          default -> AeroDyn15Polars.Tables.BY_USER_PROPERTY;
        };
    return file -> {
      TextFile whole = file.withIncludes();
      audits.add(
          new Audit(
              Ledger.named("airfoilinfo"),
              Labels.allIn(whole),
              Deck.find(main, "AFTabMod").stream().toList()));
      return AeroDyn15Polars.read(whole, columns, tables);
    };
  }

  private int column(String label, int least) {
    return Deck.value(main, label).integer(least, 100) - 1;
  }

  private List<Airfoil> airfoils(String label, Function<TextFile, Airfoil> reader) {
    Cell count = Deck.value(main, label);
    Deck deck = new Deck(main, count.line());
    boolean hasMoment = AeroDynSwitches.usesMoment(main);
    List<Airfoil> airfoils = new ArrayList<>();
    for (int i = 1, size = count.integer(1, MOST_AIRFOILS); i <= size; i++) {
      String field = "airfoil file " + i + " of " + size;
      Line line = deck.nextContent(field);
      TextFile file =
          main.open(line.cell(line.words().get(0).equalsIgnoreCase("AFNames") ? 1 : 0, field));
      Airfoil airfoil = file.readWith(reader);
      airfoils.add(hasMoment ? airfoil : AeroDyn15Polars.withoutMoment(airfoil));
    }
    deck.warnOfMoreRows(
        count,
        next ->
            next.isContent()
                && !next.label().startsWith("adblfile")
                && main.finds(next.words().get(0)),
        warnings);
    return airfoils;
  }
}
