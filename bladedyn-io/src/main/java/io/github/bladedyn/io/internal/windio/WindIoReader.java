package io.github.bladedyn.io.internal.windio;

import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.control.BaselineController;
import io.github.bladedyn.control.ControllerTuner;
import io.github.bladedyn.io.internal.ledger.NeededParts;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.text.Deck;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.io.internal.tree.Node;
import io.github.bladedyn.io.internal.tree.TreeParser;
import io.github.bladedyn.support.Support;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the rotor of a windIO turbine file. */
public final class WindIoReader {
  private static final Pattern COMPONENTS = Pattern.compile("[ {]{0,8}+[\"']?components[\"']? *+:");

  private WindIoReader() {}

  /** Whether a file has windIO's main key. */
  public static boolean recognises(TextFile file) {
    return !Deck.hasBanner(file) && file.linesStarting(COMPONENTS).findAny().isPresent();
  }

  /** Reads a file. */
  public static BladeDescription read(TextFile file, NeededParts needs, ReadingLog log) {
    Node root = TreeParser.parse(file);
    Node blade = root.get("components").get("blade");
    Version version = Version.of(root, blade);

    Hub hub = Hub.of(root, version);
    OuterShape shape = new OuterShape(root, blade, version, axis -> hub.fitted(axis, log));
    List<AeroStation> planform =
        log.part(
                "the list of airfoils",
                needs.aerodynamics(),
                Topic.AIR_LOADS,
                () ->
                    shape
                        .family()
                        .map(family -> new PolarReader(version, log).stations(shape, family)))
            .orElse(List.of());
    BladeDescription rotor =
        needs.structure() || planform.isEmpty()
            ? new StructureChoice(root, blade, version, shape, hub, log)
                .read(needs.layup())
                .withAeroStations(planform)
            : BladeDescription.ofPlanform(planform, hub.fittings());
    BladeDescription turbine =
        log.part(
                "the turbine's assembly or air",
                needs.aerodynamics(),
                Topic.AIR_LOADS,
                () -> Optional.of(TurbineReader.read(root, version, hub, rotor)))
            .orElse(rotor)
            .withSupport(
                log.part(
                        "the tower or nacelle",
                        false,
                        Topic.MOTION,
                        () -> Optional.of(SupportReader.read(root, hub.upwind())))
                    .orElse(Support.none()));
    BladeDescription controlled =
        new WindIoControlReader(root, version, hub.sweptRadius(shape.axis), log).addTo(turbine);
    BladeDescription driven =
        TowerReader.addTo(DrivelineReader.addTo(controlled, root, log), root, version, log);
    log.audit("windio", KeyPaths.values(root));
    return log.addTo(driven);
  }

  /** Reads the controller of a file, for a turbine that need not be the file's. */
  public static BaselineController controller(
      TextFile file, BladeDescription turbine, Optional<ControllerTuner> tuner) {
    Node root = TreeParser.parse(file);
    Node blade = root.get("components").get("blade");
    Version version = Version.of(root, blade);
    Hub hub = Hub.of(root, version);
    ReadingLog log = new ReadingLog();
    OuterShape shape = new OuterShape(root, blade, version, axis -> hub.fitted(axis, log));
    return new WindIoControllerReader(
            new WindIoControlReader(root, version, hub.sweptRadius(shape.axis), log), turbine)
        .read(tuner);
  }
}
