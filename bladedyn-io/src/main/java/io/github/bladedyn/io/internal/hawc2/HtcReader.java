package io.github.bladedyn.io.internal.hawc2;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.Units;
import io.github.bladedyn.blade.AeroStation;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.blade.Fittings;
import io.github.bladedyn.blade.Topic;
import io.github.bladedyn.internal.Decimals;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.io.internal.ledger.NeededParts;
import io.github.bladedyn.io.internal.ledger.ReadingLog;
import io.github.bladedyn.io.internal.table.KeyPoints;
import io.github.bladedyn.io.internal.table.Towers;
import io.github.bladedyn.io.internal.text.Cell;
import io.github.bladedyn.io.internal.text.Line;
import io.github.bladedyn.io.internal.text.TextFile;
import io.github.bladedyn.support.Driveline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the turbine of one htc file, part by part. */
final class HtcReader {
  private static final double NOTABLE_PITCH = 0.01 * Units.DEGREE;

  private final TextFile htc;
  private final ReadingLog log;
  private final List<Cell> absent = new ArrayList<>();
  private final HtcBlock model;
  private final List<MainBody> bodies;
  private final MainBody blade;

  HtcReader(TextFile htc, ReadingLog log) {
    this.htc = htc;
    this.log = log;
    model = HtcBlock.parse(htc, absent);
    bodies = blamingAbsent(() -> MainBody.allOf(model));
    blade = blamingAbsent(this::findBlade);
  }

  /** If a step fails while a file of the model is missing, that is the likely cause. */
  private <T> T blamingAbsent(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidFileException fault) {
      absent.forEach(name -> HtcBlock.open(htc, name));
      throw fault;
    }
  }

  /** The bodies to which the aero block links its blades. */
  private List<Cell> links() {
    return model.all("aero").stream()
        .limit(1)
        .flatMap(aero -> aero.commands("link").stream())
        .filter(link -> link.words().size() > 3 && link.words().get(2).matches("(?i)(mbdy|body).*"))
        .sorted(Comparator.comparingInt(link -> link.cell(1, "link").integer(1, 1000)))
        .map(link -> link.cell(3, "link"))
        .toList();
  }

  private MainBody findBlade() {
    if (!links().isEmpty()) {
      return MainBody.named(bodies, links().get(0));
    }
    List<MainBody> defined = bodies.stream().filter(body -> !body.isCopy()).toList();
    List<MainBody> blades =
        defined.stream().filter(body -> defined.size() == 1 || body.hasInName("blade")).toList();
    if (blades.isEmpty()) {
      throw htc.error(
          0,
          "main_body",
          "none is linked by an aero block or has 'blade' in its name; the bodies are "
              + Texts.oneLine(defined.stream().map(MainBody::name).toList().toString()));
    }
    if (blades.size() > 1) {
      log.warn(
          "several bodies are blades; '" + blades.get(0).name() + "' is read",
          Topic.STRUCTURE,
          Topic.AIR_LOADS);
    }
    return blades.get(0);
  }

  BladeDescription read(NeededParts needs, boolean radiiAboutMassCentre) {
    if (needs.aerodynamics() && model.first("aero").isEmpty()) {
      absent.forEach(name -> HtcBlock.open(htc, name));
    }
    for (Cell name : absent) {
      log.warn(
          name,
          "there is no such file, so that part of the model is not read",
          Topic.STRUCTURE,
          Topic.AIR_LOADS);
    }
    boolean air = needs.aerodynamics();
    Optional<Mounting> mounting =
        part("the orientation", air, this::mounting, Topic.STRUCTURE).flatMap(found -> found);
    Fittings fittings = mounting.map(Mounting::fittings).orElseGet(this::fittingsByName);
    List<AeroStation> planform =
        model
            .first("aero")
            .flatMap(
                aero ->
                    part(
                        "the aerodynamic data",
                        air,
                        () -> new PlanformReader(htc, aero, blade, log).stations(),
                        Topic.AIR_LOADS))
            .orElse(List.of());
    BladeDescription bare =
        part(
                "the structure",
                needs.structure() || planform.isEmpty(),
                () -> new BladeBody(blade, log).read(htc, fittings, planform, radiiAboutMassCentre),
                Topic.STRUCTURE)
            .map(table -> BladeDescription.of(table).withAeroStations(planform))
            .orElseGet(() -> BladeDescription.ofPlanform(planform, fittings));
    BladeDescription turbine =
        part("the rotor", air, () -> rotor(bare, mounting), Topic.STRUCTURE).orElse(bare);
    Map<Line, String> roles = new HashMap<>();
    BladeDescription driven =
        log.part(
                "the drivetrain",
                false,
                Topic.MOTION,
                () -> mounting.flatMap(found -> driveline(found.shaftBodies(), roles)))
            .map(driveline -> turbine.withSupport(turbine.support().withDriveline(driveline)))
            .orElse(turbine);
    warnOfAttachments();
    BladeDescription inAir =
        part("the air", air, () -> new AirReader(model, log).addTo(driven), Topic.AIR_LOADS)
            .orElse(driven);
    BladeDescription whole =
        mounting.map(found -> withTower(inAir, found, radiiAboutMassCentre)).orElse(inAir);
    audit(roles);
    return log.addTo(whole);
  }

  private BladeDescription withTower(
      BladeDescription turbine, Mounting mounting, boolean radiiAboutMassCentre) {
    Stream<MainBody> others =
        bodies.stream()
            .filter(
                body ->
                    body.source().equals(blade.source())
                        || links().stream().anyMatch(body::isNamed)
                        || (links().isEmpty() && body.hasInName("blade")));
    return Towers.addTo(
        turbine,
        log,
        () -> false,
        () ->
            htc.at(
                0,
                () ->
                    new TowerBodies(htc, model, radiiAboutMassCentre, log)
                        .read(
                            turbine,
                            Stream.concat(Stream.of(blade), others).toList(),
                            mounting.mainBearing())));
  }

  /** A part of the model, with the htc file blamed for whatever the turbine refuses. */
  private <T> Optional<T> part(String name, boolean needed, Supplier<T> reading, Topic topic) {
    return log.part(name, needed, topic, () -> Optional.of(htc.at(0, reading)));
  }

  private Optional<Mounting> mounting() {
    return blamingAbsent(() -> Mounting.of(blade, bodies, model));
  }

  /** For a model that does not say how its bodies are joined. */
  private Fittings fittingsByName() {
    Optional<MainBody> hub =
        bodies.stream().filter(body -> body.hasInName("hub") && !body.equals(blade)).findFirst();
    if (hub.isPresent()) {
      log.warn(
          "the hub radius is the length of the body '"
              + hub.get().name()
              + "'; no orientation joins the blade to a shaft, so there is no cone, pitch or tilt",
          Topic.STRUCTURE,
          Topic.AIR_LOADS);
      return Fittings.none().withHubRadius(new KeyPoints(hub.get().halfChords()).length());
    }
    if (model.first("orientation").isPresent() || model.first("aero").isPresent()) {
      log.warn(
          "no orientation joins the blade to a shaft, so there is no hub radius, cone, pitch or"
              + " tilt",
          Topic.AIR_LOADS);
    }
    return Fittings.none();
  }

  private BladeDescription rotor(BladeDescription bare, Optional<Mounting> mounting) {
    BladeDescription rotor = mounting.map(found -> found.addTo(bare, log)).orElse(bare);
    for (Line gravity : blade.source().commands("gravity")) {
      rotor = rotor.withGravity(gravity.cell(1, "gravity").nonNegative());
    }
    Optional<Cell> count = model.valueIn("aero", "nblades");
    if (count.isPresent()) {
      rotor = rotor.withBladeCount(count.get().integer(1, 1000));
      warnOfUnequalBlades(count.get(), mounting);
    }
    Optional<Double> speed = mounting.flatMap(Mounting::prescribedSpeed);
    if (speed.isPresent()) {
      if (model.first("dll").isPresent() || model.first("hawcstab2").isPresent()) {
        log.warn(
            "the shaft's bearing3 sets the rotor speed, so no other control is read",
            Topic.CONTROL);
      }
      return speed.get() == 0 ? rotor.parked() : rotor.atRotorSpeed(speed.get());
    }
    boolean turns = mounting.flatMap(Mounting::mainBearing).isPresent();
    if (mounting.isPresent() && !turns && model.first("constraint").isPresent()) {
      log.warn("the shaft has no bearing, so the rotor is parked", Topic.CONTROL);
      return rotor.parked();
    }
    BladeDescription controlled = new HtcControlReader(htc, model, log).addTo(rotor, turns);
    if (controlled.control().isPresent() && Math.abs(rotor.pitch()) > NOTABLE_PITCH) {
      log.warn(
          "the orientation block pitches the blades by "
              + Decimals.rounded(rotor.pitch() / Units.DEGREE, 4)
              + " degrees, which is not added to the control's pitch (--pitch)",
          Topic.CONTROL);
    }
    return controlled;
  }

  private Optional<Driveline> driveline(ShaftBodies shaft, Map<Line, String> roles) {
    shaft.masses().forEach(mass -> roles.put(mass, "shaft"));
    return htc.at(0, () -> shaft.driveline(model));
  }

  private void warnOfUnequalBlades(Cell count, Optional<Mounting> mounting) {
    List<Cell> links = links();
    int blades = count.integer(1, 1000);
    long linked =
        model.block("aero").commands("link").stream()
            .mapToDouble(link -> link.cell(1, "link").number())
            .filter(number -> number <= blades)
            .distinct()
            .count();
    if (!links.isEmpty() && (linked != blades || links.size() != blades)) {
      log.warn(count, "the aero block does not link each of these blades once", Topic.AIR_LOADS);
    }
    List<Cell> unlike = new ArrayList<>();
    for (Cell link : links) {
      MainBody other = MainBody.named(bodies, link);
      Optional<Mounting> place = Mounting.of(other, bodies, model);
      if (!other.isLike(blade)
          || (mounting.isPresent()
              && !other.equals(blade)
              && place.filter(found -> mounting.get().isLike(found, blades)).isEmpty())) {
        unlike.add(link);
      }
    }
    for (Line sets : model.block("aero").commands("ae_sets")) {
      for (int i = 2; i < Math.min(sets.words().size(), blades + 1); i++) {
        if (sets.cell(i, "ae_sets").number() != sets.cell(1, "ae_sets").number()) {
          unlike.add(sets.cell(i, "ae_sets"));
        }
      }
    }
    if (!unlike.isEmpty()) {
      log.warn(
          unlike.get(0),
          "not followed; this blade differs in its body, mounting or ae set, but all are"
              + " taken as '"
              + blade.name()
              + "', evenly spaced",
          links.stream().allMatch(link -> MainBody.named(bodies, link).isLike(blade))
              ? new Topic[] {Topic.AIR_LOADS}
              : new Topic[] {Topic.AIR_LOADS, Topic.STRUCTURE});
    }
  }

  private void warnOfAttachments() {
    for (HtcBlock relative : model.all("relative")) {
      if (relative.commands("mbdy1").stream()
          .anyMatch(
              line ->
                  line.words().size() > 1 && blade.name().equalsIgnoreCase(line.words().get(1)))) {
        log.warn(
            "the body that "
                + relative.start().file().place(relative.start().number())
                + " places on the blade is not read",
            Topic.STRUCTURE);
      }
    }
  }

  /** Audits the values of the model, and then those of the tables that have been read. */
  private void audit(Map<Line, String> roles) {
    roles.put(blade.source().start(), "blade");
    DtuController.in(model).ifPresent(dll -> roles.put(dll.start(), "controller"));
    DtuController.generatorIn(model).ifPresent(dll -> roles.put(dll.start(), "generator"));
    model.all("aero").stream().skip(1).forEach(aero -> roles.put(aero.start(), "second_aero"));
    log.audit(
        "hawc2",
        Stream.concat(HtcValues.of(model, roles).stream(), log.values().stream()).toList());
  }
}
