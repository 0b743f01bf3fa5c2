package io.github.bladedyn.io.internal.aerodyn;

import static io.github.bladedyn.Units.DEGREE;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.airfoil.Polar;
import io.github.bladedyn.airfoil.PolarBlend;
import io.github.bladedyn.blade.UnsteadyTheory;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Spans;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.internal.airfoil.AeroDynConstants;
import io.github.bladedyn.io.internal.airfoil.BlendTable;
import io.github.bladedyn.io.internal.text.DeckText;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.load.BladeVector;
import io.github.bladedyn.rotor.BladeElement;
import io.github.bladedyn.rotor.Rotor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the blade file and polars of AeroDyn 15, for OpenFAST v1 to v5. */
public final class AeroDynWriter {
  private static final String CROWDED =
      "angles of attack within 0.001 deg of each other, or Reynolds numbers within 0.1 %, are set"
          + " that far apart, so that OpenFAST can tell them from each other";

  /** What OpenFAST takes as the start of a comment or the end of a name, even within quotes. */
  private static final Pattern UNREADABLE = Pattern.compile("[!#%\"]");

  private final List<String> warnings;
  private final Rotor rotor;
  private final Path bladeFile;
  private final List<List<String>> rows = new ArrayList<>();
  private final Map<Map<Airfoil, Double>, Integer> numbers = new LinkedHashMap<>();

  /** Lays out the files for a rotor whose structure has a length, m. */
  public AeroDynWriter(Rotor rotor, double length, Path bladeFile) {
    Spans.requirePlanformEnd(rotor.bladeLength(), Require.positive("length of the blade", length));
    warnings = new ArrayList<>(rotor.warnings());
    this.rotor = rotor;
    this.bladeFile = bladeFile;
    rows.add(
        List.of(
            "BlSpn",
            "BlCrvAC",
            "BlSwpAC",
            "BlCrvAng",
            "BlTwist",
            "BlChord",
            "BlAFID",
            "t_c",
            "BlCb",
            "BlCenBn",
            "BlCenBt"));
    rows.add(
        List.of("(m)", "(m)", "(m)", "(deg)", "(deg)", "(m)", "(-)", "(-)", "(-)", "(m)", "(m)"));
    SpacedNodes.of(rotor, length, warnings).forEach(this::addRow);
    if (numbers.keySet().stream().map(BlendTable::new).anyMatch(BlendTable::isCrowded)) {
      warnings.add(CROWDED);
    }
    if (rotor.bladeCount() > 3) {
      warnings.add(
          "the rotor has " + rotor.bladeCount() + " blades, and ElastoDyn holds at most 3");
    }
    if (UNREADABLE.matcher(String.valueOf(bladeFile.getFileName())).find()) {
      warnings.add("the blade file's name holds !, #, % or a quote, so rename it for OpenFAST");
    }
  }

  private void addRow(SpacedNodes.Node node) {
    BladeElement element = node.element();

    BladeVector along = element.spanwise();
    rows.add(
        DeckText.row(
            15,
            node.span(),
            node.centre().x(),
            node.centre().y(),
            Math.atan2(along.flap(), along.axial()) / DEGREE,
            element.station().twist() / DEGREE,
            element.station().chord(),
            numbers.computeIfAbsent(node.airfoils(), blend -> numbers.size() + 1),
            0,
            0,
            0,
            0));
  }

  private Path polarFile(int number) {
    return Output.beside(bladeFile, String.format(Locale.ROOT, "_polar_%03d.dat", number));
  }

  /** The blade file, the lines for the main file, and the polars. */
  public List<Path> files() {
    return Stream.concat(
            Stream.of(bladeFile, Output.beside(bladeFile, "_airfoils.txt")),
            numbers.values().stream().map(this::polarFile))
        .toList();
  }

  /** Writes them all. */
  public ExportResult write() {
    List<Map.Entry<Path, String>> texts = new ArrayList<>();
    texts.add(Map.entry(bladeFile, bladeText()));
    texts.add(Map.entry(files().get(1), mainLines()));
    numbers.forEach(
        (blend, number) ->
            texts.add(Map.entry(polarFile(number), polarText(blend, rotor.unsteady()))));
    Output.write(texts);
    return ExportResult.of(files(), warnings);
  }

  /** Writes one airfoil. */
  public static ExportResult write(Airfoil airfoil, Path file) {
    Output.write(file, polarText(Map.of(airfoil, 1.0), UnsteadyTheory.NONE));
    List<String> warnings = new ArrayList<>(airfoil.warnings());
    if (new BlendTable(Map.of(airfoil, 1.0)).isCrowded()) {
      warnings.add(CROWDED);
    }
    return ExportResult.of(List.of(file), warnings);
  }

  private String bladeText() {
    Path list = files().get(1).getFileName();
    return new DeckText("------- AERODYN v15 BLADE DEFINITION INPUT FILE -------")
        .line("Written by bladedyn. BlAFID counts the files that " + list + " lists.")
        .line("====== Blade Properties ======")
        .value(rows.size() - 2, "NumBlNds", "nodes along the blade")
        .table(rows)
        .toString();
  }

  private String mainLines() {
    boolean byReynolds =
        numbers.keySet().stream()
            .anyMatch(blend -> new BlendTable(blend).reynoldsNumbers().length > 1);
    DeckText text =
        new DeckText("====== Airfoil Information ======")
            .line(
                "Copy the lines below into these parts of AeroDyn's main file, and not this"
                    + " one.")
            .value(byReynolds ? "2" : "1", "AFTabMod", "2 looks up the Reynolds number too")
            .value("1", "InCol_Alfa", "column of the angle of attack")
            .value("2", "InCol_Cl", "column of the lift")
            .value("3", "InCol_Cd", "column of the drag")
            .value("4", "InCol_Cm", "column of the moment")
            .value("0", "InCol_Cpmin", "there is no column of pressure")
            .value(numbers.size(), "NumAFfiles", "airfoil files");
    for (int number : numbers.values()) {
      String name = quoted(polarFile(number));
      if (number == 1) {
        text.value(name, "AFNames", "their names");
      } else {
        text.line(name);
      }
    }
    text.line("====== Rotor/Blade Properties ======")
        .value("True", "UseBlCm", "apply the pitching moment");
    for (int blade = 1; blade <= Math.max(3, rotor.bladeCount()); blade++) {
      text.value(quoted(bladeFile), "ADBlFile(" + blade + ")", "blade file");
    }
    if (rotor.unsteady() != UnsteadyTheory.NONE) {
      text.line("====== Unsteady Airfoil Aerodynamics Options ======")
          .value(
              rotor.unsteady() == UnsteadyTheory.OYE ? "6" : "4",
              "UA_Mod",
              "before OpenFAST 4 it is UAMod, with AFAeroMod 2");
    }
    if (rotor.wake().hasDynamicInflow()) {
      OptionalDouble fixed = rotor.wake().timeConstant();
      text.line("====== Blade-Element/Momentum Theory Options ======")
          .value(
              fixed.isPresent() ? "1" : "2", "DBEMT_Mod", "before OpenFAST 4 it needs WakeMod 2");
      fixed.ifPresent(seconds -> text.value(seconds, "tau1_const", "s"));
    }
    return text.toString();
  }

  private static String quoted(Path file) {
    return '"' + Texts.oneLine(String.valueOf(file.getFileName())) + '"';
  }

  private static String polarText(Map<Airfoil, Double> blend, UnsteadyTheory theory) {
    DeckText text = new DeckText("! AirfoilInfo v1.01 input file, written by bladedyn");
    blend.forEach(
        (airfoil, weight) -> {
          if (!airfoil.polars().stream().allMatch(Polar::isComplete)) {
            throw new InvalidInputException(
                "polar of " + Texts.quoted(airfoil.name()),
                "AeroDyn needs every angle. Extend it to 180 degrees ('extend' in YAML, --extend,"
                    + " or PolarExtension)");
          }
          text.line("! " + Decimals.brief(100 * weight) + " % of " + Texts.quoted(airfoil.name()));
          airfoil.warnings().forEach(warning -> text.line("!   " + Texts.oneLine(warning)));
        });
    BlendTable tables = new BlendTable(blend);
    double[] reynolds = tables.reynoldsNumbers();
    text.value("1", "InterpOrd", "linear between the rows")
        .value("1", "NonDimArea", "not used")
        .value("0", "NumCoords", "there is no outline")
        .value("\"unused\"", "BL_file", "there is no boundary layer")
        .value(reynolds.length, "NumTabs", "tables");
    for (double number : reynolds) {
      List<List<String>> table = tables.rows(number);
      text.value(number / 1e6, "Re", "in millions").value("0", "UserProp", "not used");
      if (theory != UnsteadyTheory.NONE || tables.hasConstants()) {
        AeroDynConstants.write(PolarBlend.of(blend, number).unsteadyConstants(), text);
      } else {
        text.value("False", "InclUAdata", "there are no constants of dynamic stall");
      }
      text.value(table.size(), "NumAlf", "rows of alpha (deg), Cl, Cd and Cm").table(table);
    }
    return text.toString();
  }
}
