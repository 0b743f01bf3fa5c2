package io.github.bladedyn.io.internal.elastodyn;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.io.internal.ledger.Audit;
import io.github.bladedyn.io.internal.ledger.Ledger;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.FixedColumns;
import io.github.bladedyn.io.internal.text.Labels;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.SpanColumn;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.section.SectionProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the tower file of ElastoDyn or FAST v7. Like them, it takes columns by their position. */
public final class ElastoDynTowerFile {
  private static final List<String> COLUMNS =
      List.of("HtFract", "TMassDen", "TwFAStif", "TwSSStif");

  /** FAST v7 has these after the others, and only passes them on to ADAMS. */
  private static final List<String> FOR_ADAMS =
      List.of("TwGJStif", "TwEAStif", "TwFAIner", "TwSSIner", "TwFAcgOf", "TwSScgOf");

  private static final FixedColumns MASSES = new FixedColumns(List.of("TwCMassHtFract", "TwCMass"));

  private final TextFile file;
  private final ReadingLog log;
  private final List<Cell> values;

  private ElastoDynTowerFile(TextFile file, ReadingLog log) {
    this.file = file;
    this.log = log;
    values = new ArrayList<>(Labels.allIn(file));
  }

  /** Whether a file is a tower file. */
  public static boolean recognises(TextFile file) {
    return Deck.find(file, "NTwInpSt").isPresent();
  }

  /** The tower's beam, of a given length, m. Any values of the main file say which shapes count. */
  public static Blade read(TextFile file, double length, List<Cell> ofMain, ReadingLog log) {
    ElastoDynTowerFile reader = new ElastoDynTowerFile(file.withIncludes(), log);
    Blade beam =
        reader.file.at(
            0,
            () ->
                Blade.of(reader.stations(length))
                    .withFittings(Fittings.none().withPointMasses(reader.masses(length)))
                    .withDamping(
                        Damping.ofCritical(
                            reader.damping("TwrFADmp"), reader.damping("TwrSSDmp"))));
    log.audits().add(new Audit(Ledger.named("elastodyn-tower"), reader.values, ofMain));
    return beam.withName(ElastoDynReader.name(file));
  }

  private List<Station> stations(double length) {
    boolean wide = file.content().toLowerCase(Locale.ROOT).contains("twgjstif");
    FixedColumns table =
        new FixedColumns(
            wide ? Stream.concat(COLUMNS.stream(), FOR_ADAMS.stream()).toList() : COLUMNS);
    double mass = Deck.value(file, "AdjTwMa").positive();
    double foreAft = Deck.value(file, "AdjFASt").positive();
    Cell sideways = Deck.value(file, "AdjSSSt");
    List<Line> rows = rows(table, Deck.value(file, "NTwInpSt"), sideways);
    SpanColumn spans = new SpanColumn();
    List<Station> stations = new ArrayList<>();
    for (Line row : rows) {
      boolean last = rows.size() > 1 && stations.size() == rows.size() - 1;
      stations.add(
          Station.of(
              spans.nextFraction(table.cell(row, "HtFract"), length, last),
              SectionProperties.builder()
                  .massPerLength(mass * table.cell(row, "TMassDen").positive())
                  .flapStiffness(foreAft * table.cell(row, "TwFAStif").positive())
                  .edgeStiffness(sideways.positive() * table.cell(row, "TwSSStif").positive())
                  .build()));
    }
    if (rows.size() == 1) {
      stations.add(stations.get(0).withSpan(length));
    }
    return stations;
  }

  private List<PointMass> masses(double length) {
    return Deck.find(file, "NTwCMass").filter(count -> count.number() != 0).stream()
        .flatMap(count -> rows(MASSES, count, count).stream())
        .map(
            row -> {
              Cell height = MASSES.cell(row, "TwCMassHtFract");
              return PointMass.at(
                  length * height.blame(() -> Require.between("", height.number(), 0, 1)),
                  MASSES.cell(row, "TwCMass").nonNegative());
            })
        .toList();
  }

  /** The rows of the table that follows a value. */
  private List<Line> rows(FixedColumns table, Cell count, Cell above) {
    Deck deck = new Deck(file, above.line());
    List<String> warnings = log.warningsOn(Topic.TOWER);
    List<Line> rows = table.rows(deck, count, count.integer(1, Limits.ROWS), warnings);
    deck.warnOfMoreRows(count, warnings);
    rows.forEach(row -> values.addAll(table.cells(row)));
    return rows;
  }

  private List<Double> damping(String name) {
    return Stream.of(name + "(1)", name + "(2)")
        .map(label -> Deck.value(file, label))
        .map(cell -> cell.blame(() -> Require.between("", cell.number(), 0, 100)) / 100)
        .toList();
  }
}
