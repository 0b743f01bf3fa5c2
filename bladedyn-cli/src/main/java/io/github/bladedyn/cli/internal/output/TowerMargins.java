package io.github.bladedyn.cli.internal.output;

import io.github.bladedyn.Units;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.core.campbell.Margin;
import io.github.bladedyn.core.campbell.RotorBands;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Lists;
import io.github.bladedyn.modal.Mode;
import io.github.bladedyn.modal.Modes;
import java.util.List;
import java.util.stream.Stream;

/** How far a tower's modes are from the bands of its rotor, in words and as a table. */
public record TowerMargins(Modes modes, RotorBands bands) {
  /** A row for each band and the first mode each way. */
  public Table table(List<String> title) {
    record Row(Mode mode, Margin margin) {}
    List<Row> rows =
        Stream.of(modes.flap(1), modes.edge(1))
            .flatMap(mode -> bands.margins(mode).stream().map(margin -> new Row(mode, margin)))
            .toList();
    return Table.of(rows)
        .column("label", row -> row.mode.label())
        .column("frequency_hz", row -> row.mode.frequencyHz())
        .column("harmonic", row -> row.margin.harmonic())
        .column("band_from_hz", row -> row.margin.harmonic() * bands.leastSpeed() / Units.HERTZ)
        .column("band_to_hz", row -> row.margin.harmonic() * bands.greatestSpeed() / Units.HERTZ)
        .column("margin_percent", row -> 100 * row.margin.separation())
        .column("design", row -> bands.design(row.mode))
        .build(
            Lists.plus(
                title,
                "Margins from 1P and the passing of " + bands.blades() + " blades " + speeds()));
  }

  /** A warning for each mode that lies inside a band. */
  public List<String> warnings() {
    return modes.all().stream()
        .flatMap(mode -> bands.margins(mode).stream())
        .filter(margin -> margin.separation() == 0)
        .map(
            margin ->
                "the tower's "
                    + margin.label()
                    + " is inside the "
                    + margin.harmonic()
                    + "P band, and resonates at "
                    + Decimals.rounded(60 * margin.frequencyHz() / margin.harmonic(), 3)
                    + " rpm")
        .toList();
  }

  private String speeds() {
    String greatest = Decimals.rounded(bands.greatestSpeed() / Units.RPM, 4) + " rpm";
    return bands.leastSpeed() == bands.greatestSpeed()
        ? "at " + greatest
        : "from " + Decimals.rounded(bands.leastSpeed() / Units.RPM, 4) + " to " + greatest;
  }
}
