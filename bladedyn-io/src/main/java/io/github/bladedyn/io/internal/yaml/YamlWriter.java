package io.github.bladedyn.io.internal.yaml;

import io.github.bladedyn.Units;
import io.github.bladedyn.airfoil.Airfoil;
import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Damping;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Layup;
import io.github.bladedyn.blade.PointMass;
import io.github.bladedyn.blade.Root;
import io.github.bladedyn.blade.Station;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.table.BladeTable;
import io.github.bladedyn.io.internal.text.Limits;
import io.github.bladedyn.io.internal.text.Output;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.tree.BlockMapping;
import io.github.bladedyn.io.internal.tree.FlowMapping;
import io.github.bladedyn.io.internal.tree.TreeParser;
import io.github.bladedyn.support.TowerStructure;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes bladedyn's YAML. Every name from a user is quoted. */
public final class YamlWriter {
  private YamlWriter() {}

  /** Writes the file, unless it would be past the limits of what is read. */
  public static void write(BladeDescription description, Path file) {
    save(toText(description), file);
  }

  /** Writes a tower that has no rotor. */
  public static void write(TowerStructure tower, Path file) {
    save(TowerWriter.alone(tower), file);
  }

  private static void save(String text, Path file) {
    // Each item of a list takes several characters, so a shorter text is within every limit.
    if (text.length() > 3 * Limits.ROWS) {
      var unused = TreeParser.parse(TextFile.of(file, text));
    }
    Output.write(file, text);
  }

  /** If there is a table, its name and fittings stand for the layup's too. */
  private static String toText(BladeDescription description) {
    Optional<Blade> table = description.table();
    Optional<Layup> layup = description.layup();
    String name = table.map(Blade::name).or(() -> layup.map(Layup::name)).orElse("");
    Fittings fittings = description.fittings();
    BlockMapping yaml =
        new BlockMapping(2)
            .put("bladedyn", FileKind.VERSION)
            .put("name", Texts.quoted(name))
            .put("hub_radius", fittings.hubRadius(), "m")
            .put("cone", fittings.cone(), "deg")
            .put("rotor_speed", description.rotorSpeed() / Units.RPM, "rpm")
            .put("pitch", description.pitch(), "deg")
            .put("tilt", description.tilt(), "deg");
    description.bladeCount().ifPresent(count -> yaml.put("blades", count));
    TurbineYaml.write(description, yaml);
    SupportYaml.write(description, yaml);
    TowerWriter.write(description.support(), yaml);
    write(fittings, yaml);
    description
        .controller()
        .ifPresent(own -> ControllerWriter.write(own, yaml.under("controller")));
    layup.ifPresent(value -> new LayupWriter().write(value, yaml));
    table.ifPresent(value -> write(value.stations(), yaml.section("properties")));
    UniqueKeys<Airfoil> airfoils = new UniqueKeys<>(Airfoil::name);
    PlanformYaml.write(description.aeroStations(), airfoils, yaml);
    VariantWriter.write(description.variants(), airfoils, yaml);
    PlanformYaml.write(airfoils, yaml);
    LoadCaseWriter.write(description.loadCases(), yaml);
    return yaml.toString();
  }

  /** Writes the root, the damping and the point masses. */
  static void write(Fittings fittings, BlockMapping yaml) {
    yaml.put("root", root(fittings.root()));
    fittings.damping().ifPresent(damping -> yaml.put("damping", damping(damping)));
    yaml.list("point_masses", fittings.pointMasses().stream().map(YamlWriter::pointMass));
  }

  static void write(List<Station> stations, BlockMapping table) {
    BladeTable rows = BladeTable.of(stations);
    table
        .put("columns", FlowMapping.list(rows.headings().stream()))
        .list("rows", rows.textRows().stream().map(row -> FlowMapping.list(row.stream())));
  }

  private static String root(Root root) {
    if (root.equals(Root.clamped()) || root.equals(Root.hinged())) {
      return root.equals(Root.clamped()) ? "clamped" : "hinged";
    }
    FlowMapping springs = new FlowMapping();
    root.flapSpring().ifPresent(value -> springs.put("flap", value, "N*m/rad"));
    root.edgeSpring().ifPresent(value -> springs.put("edge", value, "N*m/rad"));
    root.torsionSpring().ifPresent(value -> springs.put("torsion", value, "N*m/rad"));
    return springs.toString();
  }

  static FlowMapping damping(Damping damping) {
    return damping.isProportional()
        ? new FlowMapping()
            .put(
                "proportional",
                FlowMapping.list(
                    damping.coefficients().stream().map(mu -> FlowMapping.quantity(mu, "s"))))
        : new FlowMapping()
            .put("flap", percent(damping.flap()))
            .put("edge", percent(damping.edge()));
  }

  private static String percent(List<Double> ratios) {
    return FlowMapping.list(ratios.stream().map(ratio -> FlowMapping.quantity(100 * ratio, "%")));
  }

  static FlowMapping pointMass(PointMass body) {
    return body(body, new FlowMapping().put("span", body.span(), "m"));
  }

  /** A mapping with all of a body but its span. */
  static FlowMapping body(PointMass body, FlowMapping start) {
    double[][] inertia = body.inertia();
    return start
        .put("mass", body.mass(), "kg")
        .putUnlessZero("x", body.offset().x(), "m")
        .putUnlessZero("y", body.offset().y(), "m")
        .putUnlessZero("z", body.axialOffset(), "m")
        .putUnlessZero("flap_inertia", inertia[1][1], "kg*m^2")
        .putUnlessZero("edge_inertia", inertia[0][0], "kg*m^2")
        .putUnlessZero("torsion_inertia", inertia[2][2], "kg*m^2")
        .putUnlessZero("product_xy", -inertia[0][1], "kg*m^2")
        .putUnlessZero("product_yz", -inertia[1][2], "kg*m^2")
        .putUnlessZero("product_zx", -inertia[2][0], "kg*m^2");
  }
}
