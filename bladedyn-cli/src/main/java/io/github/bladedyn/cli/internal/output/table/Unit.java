package io.github.bladedyn.cli.internal.output.table;

import static io.github.bladedyn.Units.FOOT;
import static io.github.bladedyn.Units.INCH;
import static io.github.bladedyn.Units.POUND;
import static io.github.bladedyn.Units.POUND_FORCE;
import static io.github.bladedyn.Units.PSI;

import io.github.bladedyn.internal.Spelling;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A unit of results: how it ends a heading, and the US customary unit that stands for it. */
public enum Unit {
  NONE("", ""),
  PERCENT("_percent", "%"),
  SECOND("_s", "s"),
  HERTZ("_hz", "Hz"),
  RPM("_rpm", "rpm"),
  DEGREE("_deg", "deg"),
  DEGREE_PER_SECOND("_deg_s", "deg/s"),
  WATT("_w", "W"),

  KILOWATT_HOUR("_kwh", "kWh"),
  PER_KILOWATT_HOUR("_1_kwh", "1/kWh"),
  METRE("_m", "m", "ft", FOOT),
  PER_METRE("_per_m", "1/m", "1/ft", 1 / FOOT),
  MILLIMETRE("_mm", "mm", "in", 1000 * INCH),
  SPEED("_m_s", "m/s", "mph", 5280 * FOOT / 3600),
  ACCELERATION("_m_s2", "m/s^2", "ft/s^2", FOOT),
  KILOGRAM("_kg", "kg", "lb", POUND),
  MASS_PER_LENGTH("_kg_m", "kg/m", "lb/ft", POUND / FOOT),
  MASS_PER_ENERGY("_kg_kwh", "kg/kWh", "lb/kWh", POUND),
  DENSITY("_kg_m3", "kg/m^3", "lb/ft^3", POUND / (FOOT * FOOT * FOOT)),
  INERTIA_PER_LENGTH("_kgm", "kg m", "lb ft", POUND * FOOT),
  INERTIA("_kgm2", "kg m^2", "lb ft^2", POUND * FOOT * FOOT),
  NEWTON("_n", "N", "lbf", POUND_FORCE),
  KILONEWTON("_kn", "kN", "kip", POUND_FORCE),
  FORCE_PER_LENGTH("_n_m", "N/m", "lbf/ft", POUND_FORCE / FOOT),
  MOMENT("_nm", "N m", "lbf ft", POUND_FORCE * FOOT),
  KILONEWTON_METRE("_knm", "kN m", "kip ft", POUND_FORCE * FOOT),
  MOMENT_PER_LENGTH("_nm_m", "N m/m", "lbf ft/ft", POUND_FORCE),
  STIFFNESS("_nm2", "N m^2", "lbf ft^2", POUND_FORCE * FOOT * FOOT),
  SPRING("_nm_rad", "N m/rad", "lbf ft/rad", POUND_FORCE * FOOT),
  DAMPER("_nms_rad", "N m s/rad", "lbf ft s/rad", POUND_FORCE * FOOT),
  JOULE("_j", "J", "ft lbf", POUND_FORCE * FOOT),
  PASCAL("_pa", "Pa", "psi", PSI),
  MEGAPASCAL("_mpa", "MPa", "ksi", PSI / 1000);

  private final String suffix;
  final String symbol;
  final String usSymbol;

  /** The size of the US unit in this one. */
  final double usSize;

  Unit(String suffix, String symbol) {
    this(suffix, symbol, symbol, 1);
  }

  Unit(String suffix, String symbol, String usSymbol, double usSize) {
    this.suffix = suffix;
    this.symbol = symbol;
    this.usSymbol = usSymbol;
    this.usSize = usSize;
  }

  /** The unit that ends a heading such as {@code mass_kg_m}. */
  public static Unit of(String heading) {
    return Stream.of(values())
        .filter(unit -> heading.endsWith(unit.suffix))
        .max(Comparator.comparingInt(unit -> unit.suffix.length()))
        .orElseThrow();
  }

  /** The unit whose {@link #toString()} is given. */
  public static Unit written(String symbol) {
    return Stream.of(values())
        .filter(unit -> unit.toString().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  /** A heading in words, without its unit. */
  public static String words(String heading) {
    return Stream.of(
            heading.substring(0, heading.length() - of(heading).suffix.length()).split("_", -1))
        .map(word -> word.matches("ei|gj|ea|ga") ? word.toUpperCase(Locale.ROOT) : word)
        .collect(Collectors.joining(" "));
  }

  /** A heading in this unit for some words. */
  public String heading(String words) {
    return Spelling.plain(words) + suffix;
  }

  /** The unit as a file gives it. */
  @Override
  public String toString() {
    return symbol.replace(' ', '*');
  }
}
