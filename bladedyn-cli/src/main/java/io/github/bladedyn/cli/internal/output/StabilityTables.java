package io.github.bladedyn.cli.internal.output;

import io.github.bladedyn.aero.stability.OperatingMode;
import io.github.bladedyn.blade.BeamState;
import io.github.bladedyn.cli.internal.output.table.Column;
import io.github.bladedyn.cli.internal.output.table.Table;
import io.github.bladedyn.cli.internal.output.table.TableBuilder;
import io.github.bladedyn.rotor.OperatingPoint;
import java.util.ArrayList;
import java.util.List;

/** The tables of a blade's modes in operation, and of its limits. */
public final class StabilityTables {
  private static final int COUPLED = 3;

  private record Row(OperatingPoint point, OperatingMode mode, double span) {}

  private StabilityTables() {}

  /**
   * A row for each mode at each point.
   *
   * @param brief for people: it has no undamped frequency, and the yaw and azimuth stand by the
   *     pitch, and only if they change
   */
  public static Table modes(List<String> title, List<ModesAtPoint> points, boolean brief) {
    List<Row> rows = new ArrayList<>();
    points.forEach(at -> at.modes().forEach(mode -> rows.add(new Row(at.point(), mode, 0))));
    TableBuilder<Row> table = start(rows, brief).asKeys();
    withDamping(table);
    if (!brief) {
      table.column("undamped_hz", row -> row.mode.undampedFrequencyHz());
    }
    return withAngles(table, brief)
        .column("coupled_modes", row -> StabilityWords.coupling(row.mode, brief ? 2 : COUPLED))
        .build(title);
  }

  /** The air's damping and the complex shape of one mode, along the span at each point. */
  public static Table along(
      List<String> title,
      List<ModesAtPoint> points,
      String label,
      List<Double> spans,
      boolean brief) {
    List<Row> rows = new ArrayList<>();
    for (ModesAtPoint at : points) {
      // Past divergence, two roots have the same label.
      for (OperatingMode mode : at.modes()) {
        if (mode.label().equals(label)) {
          spans.forEach(span -> rows.add(new Row(at.point(), mode, span)));
        }
      }
    }
    TableBuilder<Row> table = start(rows, brief);
    (brief && rows.size() == points.size() * spans.size() ? table : withDamping(table))
        .column("span_m", Row::span)
        .asKeys()
        .column("air_damping_per_m", row -> row.mode.airDampingAt(row.span));
    for (Column<BeamState> motion :
        List.of(BeamStateColumns.FLAP, BeamStateColumns.EDGE, BeamStateColumns.TWIST)) {
      table
          .column(
              motion.heading().replace("_", "_real_"),
              row -> motion.cell().apply(row.mode.realAt(row.span)))
          .column(
              motion.heading().replace("_", "_imaginary_"),
              row -> motion.cell().apply(row.mode.imaginaryAt(row.span)));
    }
    return withAngles(table, brief).build(title);
  }

  private static TableBuilder<Row> start(List<Row> rows, boolean brief) {
    TableBuilder<Row> table =
        Table.of(rows)
            .column("wind_m_s", row -> row.point.windSpeed())
            .column("rpm", row -> PointSetting.RPM.of(row.point))
            .column("pitch_deg", row -> PointSetting.PITCH.of(row.point));
    for (PointSetting angle : List.of(PointSetting.YAW, PointSetting.AZIMUTH)) {
      if (brief && rows.stream().map(row -> angle.of(row.point)).distinct().count() > 1) {
        withAngle(table, angle);
      }
    }
    return table.column("label", row -> row.mode.label());
  }

  private static TableBuilder<Row> withDamping(TableBuilder<Row> table) {
    return table
        .column("frequency_hz", row -> row.mode.frequencyHz())
        .column("damping_ratio", row -> row.mode.dampingRatio());
  }

  private static TableBuilder<Row> withAngles(TableBuilder<Row> table, boolean brief) {
    return brief ? table : withAngle(withAngle(table, PointSetting.YAW), PointSetting.AZIMUTH);
  }

  /** A turning blade has no one azimuth, and is taken with no yaw. */
  private static TableBuilder<Row> withAngle(TableBuilder<Row> table, PointSetting angle) {
    return table.column(
        angle.unit.heading(angle.words),
        row -> row.point.rotorSpeed() == 0 ? angle.of(row.point) : Table.BLANK);
  }

  /** A row for each instability, lowest first. One that was there from the start has no margin. */
  public static Table limits(List<String> title, SpeedSearch search) {
    return Table.of(search.limits().all())
        .column("kind", StabilityWords::kind)
        .column("wind_m_s", limit -> limit.point().windSpeed())
        .column("rpm", limit -> PointSetting.RPM.of(limit.point()))
        .column("frequency_hz", limit -> limit.mode().frequencyHz())
        .column("label", limit -> limit.mode().label())
        .column("coupled_modes", limit -> StabilityWords.coupling(limit.mode(), COUPLED))
        .column(
            "margin_percent",
            limit -> search.isAtStart(limit) ? Table.BLANK : search.marginPercent(limit.speed()))
        .column("pitch_deg", limit -> PointSetting.PITCH.of(limit.point()))
        .build(title);
  }
}
