package io.github.bladedyn.io.internal.elastodyn;

import io.github.bladedyn.Units;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.internal.Angles;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.beamdyn.BeamDynReader;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the first blade of an OpenFAST or FAST deck, from the {@code .fst}, from ElastoDyn's main
 * file or from the blade file alone. Values are found by their labels, which have outlasted every
 * change of layout.
 */
public final class ElastoDynReader {
  /** How a blade file written here begins its title, since the format has no place for these. */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)Blade length (\\S+) m, hub radius (\\S+) m, tip mass (\\S+) kg(?:: (.*))?");

  private ElastoDynReader() {}

  static String title(Blade blade, double tipMass) {
    String name = Texts.oneLine(blade.name());
    return "Blade length "
        + Decimals.full(blade.length())
        + " m, hub radius "
        + Decimals.full(blade.fittings().hubRadius())
        + " m, tip mass "
        + Decimals.full(tipMass)
        + " kg"
        + (name.isEmpty() ? "" : ": " + name);
  }

  /** Whether a file is a blade file. */
  public static boolean isBladeFile(TextFile file) {
    return Deck.find(file, "NBlInpSt").isPresent();
  }

  /** Whether a file is a {@code .fst} or ElastoDyn's main file. */
  public static boolean isDeck(TextFile file) {
    return Stream.of("EDFile", "BldFile(1)").anyMatch(label -> Deck.find(file, label).isPresent());
  }

  /** Reads a blade file alone, with a length from the caller or from its title. */
  public static BladeDescription readBladeFile(TextFile file, OptionalDouble givenLength) {
    Matcher title = TITLE.matcher(file.line(2).strip());
    boolean titled = title.matches();
    if (!titled && givenLength.isEmpty()) {
      throw file.error(
          0,
          "length",
          "an ElastoDyn blade file does not give the blade's length. Open the .fst or ElastoDyn's"
              + " main file instead, or give the length (--length, or ReadOptions.withLength)");
    }
    double length =
        givenLength.orElseGet(() -> new Cell(file, 2, "length", title.group(1)).positive());
    List<String> warnings = new ArrayList<>();
    Blade blade = new ElastoDynBladeFile(file).read(length, warnings);
    if (titled) {
      blade =
          blade
              .withHubRadius(new Cell(file, 2, "hub radius", title.group(2)).nonNegative())
              .withTipMass(new Cell(file, 2, "tip mass", title.group(3)).nonNegative());
    }
    return BladeDescription.of(blade).withWarnings(warnings);
  }

  static String name(TextFile bladeFile) {
    String line = bladeFile.line(bladeFile.line(2).startsWith("---") ? 3 : 2).strip();
    Matcher title = TITLE.matcher(line);
    return title.matches() ? Objects.requireNonNullElse(title.group(4), "") : line;
  }

  /** Reads a {@code .fst} or ElastoDyn's main file. A deck that runs BeamDyn gives that blade. */
  public static BladeDescription readDeck(TextFile file) {
    List<String> warnings = new ArrayList<>();
    TextFile main = Deck.find(file, "EDFile").map(file::open).orElse(file);
    boolean beamDyn = Deck.find(file, "CompElast").filter(cell -> cell.number() == 2).isPresent();
    TextFile naming = beamDyn ? file : main;
    String label = beamDyn ? "BDBldFile" : "BldFile";
    double hubRadius = Deck.value(main, "HubRad").nonNegative();
    Cell tipRadius = Deck.value(main, "TipRad");
    if (tipRadius.number() <= hubRadius) {
      throw tipRadius.error("must be greater than HubRad");
    }
    Cell bladeFile = Deck.value(naming, label + "(1)");
    double tipMass = Deck.value(main, "TipMass(1)").nonNegative();
    if (beamDyn && tipMass > 0) {
      warnings.add("TipMass is left out, as OpenFAST does not put it on a BeamDyn blade");
    }
    Blade blade =
        (beamDyn
                ? BeamDynReader.readMainFile(file.open(bladeFile), warnings)
                : new ElastoDynBladeFile(main.open(bladeFile))
                    .read(tipRadius.number() - hubRadius, warnings)
                    .withTipMass(tipMass))
            .withHubRadius(hubRadius);
    Cell cone = Deck.value(main, "PreCone(1)");
    Optional<Integer> blades = Deck.find(main, "NumBl").map(cell -> cell.integer(1, 100));
    if (IntStream.rangeClosed(2, blades.orElse(1))
        .mapToObj(number -> Deck.find(naming, label + "(" + number + ")"))
        .flatMap(Optional::stream)
        .anyMatch(other -> !other.text().equals(bladeFile.text()))) {
      warnings.add("the blades have different files; blade 1 was read");
    }
    BladeDescription description =
        BladeDescription.of(cone.blame(() -> blade.withCone(cone.degrees())));
    BladeDescription rotor =
        blades
            .map(description::withBladeCount)
            .orElse(description)
            .atRotorSpeed(Deck.value(main, "RotSpeed").nonNegative() * Units.RPM)
            .atPitch(Deck.value(main, "BlPitch(1)").degrees())
            .withTilt(
                Deck.find(main, "ShftTilt")
                    .map(cell -> cell.blame(() -> Require.angle("", -cell.degrees(), 90)))
                    .orElse(0.0))
            .withYaw(
                Deck.find(main, "NacYaw")
                    .map(cell -> Angles.wrapped(cell.number() * Units.DEGREE))
                    .orElse(0.0))
            .withGravity(
                Deck.find(file, "Gravity")
                    .or(() -> Deck.find(main, "Gravity"))
                    .map(Cell::nonNegative)
                    .orElse(Units.STANDARD_GRAVITY))
            .withWarnings(warnings);
    double height =
        orZero(main, "TowerHt")
            + orZero(main, "Twr2Shft")
            - orZero(main, "OverHang") * Math.sin(rotor.tilt());
    return (orZero(main, "TowerHt") > 0 && height > 0 ? rotor.withHubHeight(height) : rotor)
        .withSupport(support(main, Math.cos(rotor.tilt())));
  }

  /** ElastoDyn measures along the shaft, and leaves the hub out of the nacelle's inertia. */
  private static Support support(TextFile main, double level) {
    double hub = level * (orZero(main, "OverHang") + orZero(main, "HubCM"));
    return Support.none()
        .withOverhang(level * orZero(main, "OverHang"))
        .withYawInertia(orZero(main, "NacYIner") + orZero(main, "HubMass") * hub * hub);
  }

  private static double orZero(TextFile file, String label) {
    return Deck.find(file, label).map(Cell::number).orElse(0.0);
  }
}
