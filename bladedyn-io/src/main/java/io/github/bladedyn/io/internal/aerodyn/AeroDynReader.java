package io.github.bladedyn.io.internal.aerodyn;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.airfoil.AeroDyn15Polars;
import io.github.bladedyn.io.internal.airfoil.PolarFiles;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.load.Atmosphere;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Adds the planform, airfoils and air of an AeroDyn deck, of version 13 or later, to a blade. */
public final class AeroDynReader {
  private static final int MOST_AIRFOILS = 1000;

  /** The values of a switch that ask for something else than the default theory. */
  private static final List<Map.Entry<String, String>> SWITCHES =
      List.of(
          Map.entry("WakeMod", "[03]"),
          Map.entry("TipLoss", "\\.?f.*"),
          Map.entry("HubLoss", "\\.?f.*"),
          Map.entry("TanInd", "\\.?f.*"),
          Map.entry("AIDrag", "\\.?f.*"),
          Map.entry("TIDrag", "\\.?f.*"),
          Map.entry("UseBlCm", "\\.?f.*"),
          Map.entry("BEM_Mod", "2"),
          Map.entry("TwrPotent", "[12]"),
          Map.entry("TwrShadow", "[12]|\\.?t.*"),
          Map.entry("IndModel", "none|wake"),
          Map.entry("TLModel", "none|gtech"),
          Map.entry("HLModel", "none"),
          Map.entry("UseCm", "no_cm"));

  private AeroDynReader() {}

  /** Whether a file is a {@code .fst} that runs AeroDyn 15 or later. */
  public static boolean isRunBy(TextFile file) {
    return Deck.find(file, "CompAero").filter(cell -> cell.text().equals("2")).isPresent();
  }

  /** Whether a file is AeroDyn's main file or its blade file, neither of which has a structure. */
  public static boolean recognises(TextFile file) {
    return Stream.of("NumAFfiles", "NumFoil", "NumBlNds")
        .anyMatch(label -> Deck.find(file, label).isPresent());
  }

  /**
   * A description with the aerodynamics of a main file: the one given, or else the one that the
   * blade's own file names.
   *
   * @param wanted whether a fault is an error, and not a warning
   */
  public static BladeDescription addTo(
      BladeDescription blade, TextFile source, Optional<TextFile> given, boolean wanted) {
    List<String> warnings = new ArrayList<>(blade.warnings());
    try {
      Optional<TextFile> main = given.or(() -> mainFileOf(source));
      if (main.isEmpty()) {
        return blade;
      }
      if (wanted) {
        warnings.addAll(warnings(main.get()));
      }
      List<String> heard = wanted ? warnings : new ArrayList<>();
      return AeroDynTower.addTo(
              read(main.get(), withAirOf(source, blade, heard), heard), main.get(), heard)
          .withWarnings(warnings);
    } catch (InvalidFileException fault) {
      if (wanted) {
        throw fault;
      }
      warnings.add("the aerodynamics have a fault, and are not read: " + fault.getMessage());
      return blade.withWarnings(warnings);
    }
  }

  /** The main file that a {@code .fst} names, unless it runs with no aerodynamics and has none. */
  private static Optional<TextFile> mainFileOf(TextFile fst) {
    boolean off =
        Deck.find(fst, "CompAero").filter(cell -> cell.text().matches("(?i)0|\\.?f.*")).isPresent();
    return Deck.find(fst, "AeroFile")
        .or(() -> Deck.find(fst, "ADFile"))
        .filter(name -> !off || fst.finds(name.text()))
        .map(fst::open);
  }

  /** A description with the air of a {@code .fst}, and the shear of its steady wind. */
  private static BladeDescription withAirOf(
      TextFile fst, BladeDescription description, List<String> warnings) {
    boolean inWater = Deck.find(fst, "MHK").filter(cell -> cell.number() != 0).isPresent();
    Atmosphere air = air(fst, inWater ? "WtrDens" : "AirDens", description.atmosphere());
    Optional<Cell> inflow =
        Deck.find(fst, "InflowFile")
            .filter(
                name -> Deck.find(fst, "CompInflow").filter(on -> on.number() == 1).isPresent());
    if (inflow.isPresent() && !fst.finds(inflow.get().text())) {
      warnings.add("InflowFile " + inflow.get().shown() + " does not exist, so no shear is read");
      return description.withAtmosphere(air);
    }
    Optional<TextFile> steady =
        inflow.map(fst::open).filter(wind -> Deck.value(wind, "WindType").number() == 1);
    if (inflow.isPresent() && steady.isEmpty()) {
      warnings.add("the deck's wind is not of the steady type, so no shear is read (--shear)");
    }
    return description.withAtmosphere(
        steady
            .map(wind -> Deck.value(wind, "PLexp"))
            .map(shear -> shear.blame(() -> air.withShear(shear.number())))
            .orElse(air));
  }

  private static Atmosphere air(TextFile file, String density, Atmosphere air) {
    return air.withDensity(given(file, density).map(Cell::positive).orElse(air.density()))
        .withKinematicViscosity(
            given(file, "KinVisc").map(Cell::positive).orElse(air.kinematicViscosity()));
  }

  private static Optional<Cell> given(TextFile file, String label) {
    return Deck.find(file, label).filter(cell -> !cell.text().equalsIgnoreCase("default"));
  }

  /** A description with the planform and air of a main file. */
  private static BladeDescription read(
      TextFile main, BladeDescription description, List<String> warnings) {
    List<AeroStation> stations;
    if (Deck.find(main, "NumFoil").isPresent()) {
      stations =
          AeroDynNodes.ofElements(
              main, description, airfoils(main, "NumFoil", PolarFiles::read, warnings), warnings);
    } else if (Deck.find(main, "NumAFfiles").isPresent()) {
      AeroDyn15Polars.Columns columns =
          new AeroDyn15Polars.Columns(
              column(main, "InCol_Alfa", 1),
              column(main, "InCol_Cl", 1),
              column(main, "InCol_Cd", 1),
              column(main, "InCol_Cm", 0));
      boolean byReynolds =
          Deck.find(main, "AFTabMod").filter(cell -> cell.number() == 2).isPresent();
      stations =
          AeroDynNodes.ofBladeFile(
              main.open(Deck.value(main, "ADBlFile(1)")),
              description,
              airfoils(
                  main,
                  "NumAFfiles",
                  file -> AeroDyn15Polars.read(file, columns, byReynolds),
                  warnings),
              warnings);
    } else {
      throw main.error(0, "NumAFfiles", "is missing, so this is not AeroDyn's main file");
    }
    return description
        .withAeroStations(stations)
        .withAtmosphere(
            air(
                main,
                Deck.find(main, "Rho").isPresent() ? "Rho" : "AirDens",
                description.atmosphere()));
  }

  private static int column(TextFile main, String label, int least) {
    return Deck.value(main, label).integer(least, 100) - 1;
  }

  private static List<Airfoil> airfoils(
      TextFile main, String label, Function<TextFile, Airfoil> reader, List<String> warnings) {
    Cell count = Deck.value(main, label);
    Deck deck = new Deck(main, count.line());
    List<Airfoil> airfoils = new ArrayList<>();
    for (int i = 1, size = count.integer(1, MOST_AIRFOILS); i <= size; i++) {
      TextFile file = main.open(deck.nextValue("airfoil file " + i + " of " + size));
      airfoils.add(file.at(0, () -> reader.apply(file)));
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

  /** What a main file asks for that is not taken from it. */
  private static List<String> warnings(TextFile main) {
    List<String> warnings = new ArrayList<>();
    List<String> switches =
        SWITCHES.stream()
            .flatMap(
                rule ->
                    Deck.find(main, rule.getKey())
                        .filter(cell -> cell.text().matches("(?i)" + rule.getValue()))
                        .stream())
            .map(cell -> cell.field() + " " + Texts.oneLine(cell.text()))
            .toList();
    if (!switches.isEmpty()) {
      warnings.add(
          "the inflow model is chosen here (--inflow, --without), and not by AeroDyn's "
              + String.join(", ", switches));
    }
    if (Stream.of("ADBlFile(1)", "ADBlFile(2)")
            .flatMap(label -> Deck.find(main, label).stream())
            .map(Cell::text)
            .distinct()
            .count()
        > 1) {
      warnings.add("the blades have different AeroDyn files; blade 1 was read");
    }
    return warnings;
  }
}
