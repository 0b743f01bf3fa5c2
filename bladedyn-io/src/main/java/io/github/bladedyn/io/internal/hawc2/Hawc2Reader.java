package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.io.internal.ledger.NeededParts;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.io.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a HAWC2 turbine or blade, whose reference axis is then the line of half chords. */
public final class Hawc2Reader {
  private static final Pattern HTC =
      Pattern.compile("(?i)[ \\t]*+begin[ \\t]++(main_body|new_htc_structure)\\b");

  private final boolean radiiAboutMassCentre;
  private final List<String> warnings = new ArrayList<>();

  /** A reader for one file. */
  public Hawc2Reader(boolean radiiAboutMassCentre) {
    this.radiiAboutMassCentre = radiiAboutMassCentre;
  }

  /** Whether a file is an htc or an st file. */
  public static boolean recognises(TextFile file) {
    return isHtc(file) || StFile.recognises(file);
  }

  /** Whether a file is an htc file. */
  public static boolean isHtc(TextFile file) {
    return file.linesStarting(HTC).findAny().isPresent();
  }

  /** Reads the DTU Wind Energy controller of an htc file, for any turbine. */
  public static BaselineController controller(TextFile htc, BladeDescription turbine) {
    return DtuLaws.read(htc, turbine);
  }

  /** Reads an htc file, or an st file with the htc file of the same name if that refers to it. */
  public BladeDescription read(TextFile file, NeededParts needs, ReadingLog log) {
    return (isHtc(file) ? Optional.of(file) : companion(file))
        .map(htc -> new HtcReader(htc, log).read(needs, radiiAboutMassCentre))
        .orElseGet(() -> alone(file))
        .plusWarnings(Topic.STRUCTURE, warnings);
  }

  private Optional<TextFile> companion(TextFile st) {
    Path htc = Output.beside(st.path(), ".htc");
    Pattern naming =
        Pattern.compile(
            "(?im)^\\s*+filename\\s++(\\./)?"
                + Pattern.quote(String.valueOf(st.path().getFileName()))
                + "\\s*+;");
    Optional<TextFile> found =
        Optional.of(htc)
            .filter(Files::isRegularFile)
            .map(TextFile::read)
            .filter(text -> naming.matcher(text.content()).find());
    found.ifPresent(
        text ->
            warnings.add(
                "the blade's axis, twist and damping are taken from " + htc.getFileName()));
    return found;
  }

  private BladeDescription alone(TextFile file) {
    warnings.add(
        "an st file has no twist, prebend or sweep; open the htc file that holds the blade's"
            + " c2_def");
    if (StFile.subsets(file) > 1) {
      warnings.add("the file holds several sets; set 1 1 is read");
    }
    return BladeDescription.of(
        Blade.of(new StFile(file, 1, 1, radiiAboutMassCentre, warnings).sections));
  }
}
