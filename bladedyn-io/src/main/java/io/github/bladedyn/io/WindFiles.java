package io.github.bladedyn.io;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.io.internal.binary.BinaryFile;
import io.github.bladedyn.io.internal.series.SeriesTable;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.wind.MeasuredWindReader;
import io.github.bladedyn.io.internal.wind.TurbSimReader;
import io.github.bladedyn.io.internal.wind.UniformWindReader;
import io.github.bladedyn.wind.Wind;
import io.github.bladedyn.wind.WindGrid;
import io.github.bladedyn.wind.WindHistory;
import java.nio.file.Path;

/** Reads winds. Its errors are those of {@link BladeFiles}. */
public final class WindFiles {
  private static final int BLADED = -99;

  private WindFiles() {}

  /**
   * Reads a wind, in a format that is recognised by its content. TurbSim's {@code .bts} gives a
   * {@link WindGrid}. InflowWind's uniform {@code .wnd}, or a series with the columns {@code
   * time_s}, {@code wind_m_s} and perhaps {@code direction_deg} and {@code vertical_m_s}, gives a
   * {@link WindHistory}.
   */
  public static Wind read(Path file) {
    return TurbSimReader.recognises(BinaryFile.signature(file))
        ? BinaryFile.read(file, TurbSimReader::read)
        : readHistory(file);
  }

  /** Reads a wind that must be a history at hub height, which can be scaled to another mean. */
  public static WindHistory readHistory(Path file) {
    int signature = BinaryFile.signature(file);
    if (signature == BLADED || TurbSimReader.recognises(signature)) {
      throw new InvalidFileException(
          file,
          0,
          "",
          signature == BLADED
              ? "is a field in Bladed's format, which is not read; have TurbSim write a .bts"
              : "is a whole field, not a history at hub height");
    }
    if (!SeriesTable.isBinary(file) && UniformWindReader.recognises(TextFile.startOf(file))) {
      TextFile text = TextFile.read(file);
      return text.at(0, () -> UniformWindReader.read(text));
    }
    return MeasuredWindReader.read(file);
  }
}
