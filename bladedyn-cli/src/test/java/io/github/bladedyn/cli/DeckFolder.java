package io.github.bladedyn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.BladeFiles;
import io.github.bladedyn.io.ReadOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An OpenFAST deck in a folder, whose values a test may change. */
record DeckFolder(Path fst) {
  /** A made-up turbine: three blades of 20 m at 30 rpm, with the hub 40 m up. */
  static DeckFolder small(Path folder) throws IOException {
    DeckFolder deck = new DeckFolder(folder.resolve("small.fst"));
    deck.write(
        "small.fst",
        """
        ------- OpenFAST
        small
        1 CompElast
        1 CompInflow
        2 CompAero
        0 CompServo
        1.2 AirDens
        "ed.dat" EDFile
        "wind.dat" InflowFile
        "ad.dat" AeroFile
        "servo.dat" ServoFile
        """);
    deck.write(
        "ed.dat",
        """
        ------- ElastoDyn
        small
        False TeetDOF
        False GenDOF
        False TwFADOF1
        0 BlPitch(1)
        0 BlPitch(2)
        0 BlPitch(3)
        0 Azimuth
        30 RotSpeed
        0 NacYaw
        0 PtfmRoll
        0 PtfmPitch
        0 PtfmYaw
        3 NumBl
        21 TipRad
        1 HubRad
        0 PreCone(1)
        0 AzimB1Up
        0 Delta3
        0 OverHang
        0 ShftTilt
        40 TowerHt
        0 TipMass(1)
        "blade.dat" BldFile(1)
        OutList - the channels
        "RotSpeed"  Rotor speed
        "Azimuth"   Azimuth of blade 1
        END
        """);
    deck.write(
        "blade.dat",
        """
        ------- ElastoDyn blade
        small
        2 NBlInpSt
        2 BldFlDmp(1)
        2 BldFlDmp(2)
        2 BldEdDmp(1)
        1 AdjBlMs
        1 AdjFlSt
        1 AdjEdSt
        BlFract StrcTwst BMassDen FlpStff EdgStff
        0 0 120 2e8 4e8
        1 0 20 2e6 1e7
        """);
    deck.write(
        "wind.dat",
        """
        ------- InflowWind
        small
        1 WindType
        0 PropagationDir
        0 VFlowAng
        8 HWindSpeed
        40 RefHt
        0 PLexp
        "gust.wnd" FileName_Uni
        40 RefHt_Uni
        42 RefLength
        "field" FilenameRoot
        """);
    deck.write(
        "ad.dat",
        """
        ------- AeroDyn
        small
        1 Wake_Mod
        0 TwrPotent
        "default" AirDens
        1 Skew_Mod
        True TipLoss
        True HubLoss
        True TanInd
        True AIDrag
        True TIDrag
        0 DBEMT_Mod
        0 UA_Mod
        1 AFTabMod
        1 InCol_Alfa
        2 InCol_Cl
        3 InCol_Cd
        4 InCol_Cm
        1 NumAFfiles
        "foil.dat" AFNames
        True UseBlCm
        "nodes.dat" ADBlFile(1)
        """);
    deck.write(
        "nodes.dat",
        """
        ------- AeroDyn blade
        small
        3 NumBlNds
        BlSpn BlCrvAC BlSwpAC BlTwist BlChord BlAFID
        0 0 0 20 2 1
        8 0 0 5 1.4 1
        20 0 0 0 0.5 1
        """);
    deck.write(
        "foil.dat", "! small\n1 InterpOrd\n@\"absent.txt\" NumCoords\n1 NumTabs\n" + table(0, 0.3));
    return deck;
  }

  /** A table of an airfoil's file, with a given lift at no angle. */
  static String table(double userProperty, double lift) {
    return "2 Re\n" + userProperty + " UserProp\n7 NumAlf\n" + rows(lift);
  }

  static String rows(double lift) {
    return "-180 0 0.1 0\n-90 0 1.6 0\n-10 "
        + (lift - 1)
        + " 0.02 -0.1\n0 "
        + lift
        + " 0.01 -0.1\n10 "
        + (lift + 1)
        + " 0.02 -0.1\n90 0 1.6 0\n180 0 0.1 0\n";
  }

  /** A file among the reference decks. The test is skipped without them. */
  static Path reference(String name) {
    String folder = System.getProperty("bladedyn.reference", "");
    assumeTrue(!folder.isBlank(), "needs the reference decks: set -Dbladedyn.reference=FOLDER");
    return Path.of(folder, name);
  }

  /** A copy of the NREL 5 MW deck. */
  static DeckFolder nrel(Path folder) throws IOException {
    return copy("nrel5mw/deck", "NREL5MW.fst", folder);
  }

  /** A copy of a folder among the reference decks. */
  static DeckFolder copy(String source, String fst, Path folder) throws IOException {
    Path from = reference(source);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(from.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
    return new DeckFolder(folder.resolve(fst));
  }

  Path file(String name) {
    return fst.resolveSibling(name);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(file(name), text);
  }

  /** Replaces some text in one file. */
  DeckFolder replace(String name, String from, String to) throws IOException {
    assertThat(file(name)).content().contains(from);
    write(name, Files.readString(file(name)).replace(from, to));
    return this;
  }

  /** Adds values, given as for {@link #set}, to the small deck's ElastoDyn file. */
  DeckFolder add(String values) throws IOException {
    return replace(
        "ed.dat", "OutList", values.replaceAll("(\\S+)=(\\S+) *", "$2 $1\n") + "OutList");
  }

  /** Sets values, given as "Label=value" and apart by blanks, in each file that has the label. */
  DeckFolder set(String changes) throws IOException {
    for (String change : changes.split(" +", -1)) {
      String[] parts = change.split("=", -1);
      Pattern line = Pattern.compile("(?m)^ *\\S+( +" + Pattern.quote(parts[0]) + "(?: |$))");
      int found = 0;
      try (Stream<Path> files = Files.walk(fst.getParent())) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*\\.(dat|fst|ipt)")).toList()) {
          Matcher match = line.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
          if (match.find()) {
            found++;
            Files.writeString(
                file, match.replaceFirst(parts[1] + "$1"), StandardCharsets.ISO_8859_1);
          }
        }
      }
      assertThat(found).as(change).isPositive();
    }
    return this;
  }

  BladeDescription read() {
    return BladeFiles.read(fst, ReadOptions.defaults().forAerodynamics());
  }

  /** Runs a command on the deck, as CSV. */
  Run run(String command, Object... options) {
    return Run.of(
        Stream.concat(Stream.of(command, fst, "--format", "csv"), Stream.of(options)).toArray());
  }
}
