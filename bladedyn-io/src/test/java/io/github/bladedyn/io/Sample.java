package io.github.bladedyn.io;

import io.github.bladedyn.blade.Blade;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.export.ExportResult;
import io.github.bladedyn.io.export.Hawc2Options;
import io.github.bladedyn.modal.ModalProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small, valid input for one reader, in a folder of its own.
 *
 * @param file the one to open; the others of its folder are those that it names
 */
record Sample(String name, Path file, Function<Path, Object> reader) {
  private interface Maker {
    Path in(Path folder) throws IOException;
  }

  /** One sample or more for every reader. */
  static List<Sample> all(Path root) throws IOException {
    ModalProblem problem = ModalProblem.of(Fixtures.classical().withTipMass(3));
    Blade curved = Fixtures.curved();
    Blade utrc = Fixtures.blade(Fixtures.example("utrc-layup.yaml"));
    Map<String, Maker> blades = new LinkedHashMap<>();
    for (String name :
        List.of(
            "version-1.yaml",
            "version-1-curved.yaml",
            "version-1-hub.yaml",
            "version-1-loads.yaml",
            "version-1-support.yaml",
            "box-v1.yaml",
            "box-v2.yaml")) {
      blades.put(name, folder -> Fixtures.resource(name, folder));
    }
    blades.put("rotor.yaml", RotorFilesTest::sample);
    blades.put("PreComp", PreCompTest::deck);
    blades.put("OpenFAST", RotorFilesTest::deck);
    blades.put(
        "CSV", folder -> first(BladeFiles.writeCsv(Fixtures.coupled(), folder.resolve("a.csv"))));
    blades.put("BModes", folder -> first(BladeFiles.writeBModes(problem, folder.resolve("a.bmi"))));
    blades.put(
        "ElastoDyn",
        folder ->
            first(BladeFiles.writeElastoDyn(problem, Fixtures.SOLVER, folder.resolve("a.dat"))));
    blades.put(
        "BeamDyn",
        folder ->
            first(
                BladeFiles.writeBeamDyn(
                    Fixtures.coupled(), Fixtures.SOLVER, 5, folder.resolve("a.dat"))));
    blades.put(
        "HAWC2",
        folder ->
            BladeFiles.writeHawc2(
                    curved, Fixtures.SOLVER, Hawc2Options.classic(), folder.resolve("a.st"))
                .files()
                .get(1));
    blades.put(
        "full HAWC2",
        folder ->
            BladeFiles.writeHawc2(
                    curved, Fixtures.SOLVER, Hawc2Options.fullyPopulated(), folder.resolve("a.st"))
                .files()
                .get(1));
    blades.put(
        "elastic.yaml",
        folder -> first(BladeFiles.writeWindIo(curved, Fixtures.SOLVER, folder.resolve("a.yaml"))));
    blades.put("xlsx", folder -> WorkbookTest.workbook(folder, WorkbookTest::table));

    List<Sample> all = new ArrayList<>();
    for (Map.Entry<String, Maker> blade : blades.entrySet()) {
      all.add(of(root, blade.getKey(), blade.getValue(), Sample::blade));
    }
    for (String polar : AirfoilFilesTest.formats().toList()) {
      all.add(of(root, "polar " + all.size(), text(polar), AirfoilFiles::readAll));
    }
    all.add(
        of(
            root,
            "Selig",
            text("wedge\n1 0\n0.3 0.1\n0 0\n0.3 -0.1\n1 0\n"),
            AirfoilFiles::readOutline));
    all.add(
        of(
            root,
            "Lednicer",
            text("wedge\n3 3\n\n0 0\n0.3 0.1\n1 0\n\n0 0\n0.3 -0.1\n1 0\n"),
            AirfoilFiles::readOutline));
    all.add(
        of(
            root,
            "test.yaml",
            folder -> Files.copy(Fixtures.example("utrc-test.yaml"), folder.resolve("a.yaml")),
            file -> BladeFiles.readBenchTest(file, utrc)));
    all.add(
        of(
            root,
            "sizing.yaml",
            folder -> Files.copy(Fixtures.example("bir-b2-brief.yaml"), folder.resolve("a.yaml")),
            DesignFiles::readSizing));
    all.add(
        of(
            root,
            "trade.yaml",
            folder -> Files.copy(Fixtures.example("pse-trade.yaml"), folder.resolve("a.yaml")),
            DesignFiles::readTrade));
    all.add(
        of(
            root,
            "baseline.yaml",
            folder ->
                Files.copy(Fixtures.example("nrel5mw-controller.yaml"), folder.resolve("a.yaml")),
            ControllerFiles::read));
    all.add(
        of(
            root,
            "controller.yaml",
            folder -> Fixtures.resource("version-1-controller.yaml", folder),
            ControllerFiles::read));
    all.add(
        of(
            root,
            "series",
            text("time_s,load (kN),b\n0,1.5,-2\n0.5,2.5e3,0.25\n1,-0.5,4\n"),
            SeriesFiles::read));
    all.add(
        of(
            root,
            "out",
            text("A run\n\nTime A B\n(s) (kN) (-)\n0 1.5 -2\n0.5 2.5e3 0.25\n1 -0.5 4\n"),
            SeriesFiles::read));
    all.add(
        of(
            root,
            "measured wind",
            text("time_s,wind_m_s,direction_deg\n0,8.5,-2\n0.5,9,0.25\n1,7.5,4\n"),
            WindFiles::read));
    all.add(
        of(
            root,
            "wnd",
            text("! uniform\n0 8.5 -2 0 0 0.14 0 0\n10 9 3 0.5 0 0.14 0 0\n"),
            WindFiles::read));
    all.add(
        of(
            root,
            "bts",
            folder -> Files.write(folder.resolve("a.bts"), WindFilesTest.bts()),
            WindFiles::read));
    all.add(of(root, "BModes tower", BModesTowerTest::deck, BladeFiles::readTower));
    all.add(
        of(
            root,
            "ElastoDyn tower",
            text(ElastoDynTowerTest.TOWER),
            file -> BladeFiles.readTower(file, ReadOptions.defaults().withLength(30))));
    all.add(
        of(
            root,
            "tower.yaml",
            folder -> Fixtures.resource("version-1-tower.yaml", folder),
            Sample::blade));
    for (int form = 1; form <= 4; form++) {
      byte[] bytes = SeriesFilesTest.outb(form);
      all.add(
          of(
              root,
              "outb " + form,
              folder -> Files.write(folder.resolve("a.outb"), bytes),
              SeriesFiles::read));
    }
    return all;
  }

  private static Sample of(Path root, String name, Maker maker, Function<Path, Object> reader)
      throws IOException {
    return new Sample(name, maker.in(Files.createDirectories(root.resolve(name))), reader);
  }

  private static Maker text(String text) {
    return folder -> Files.writeString(folder.resolve("a.txt"), text);
  }

  private static Path first(ExportResult result) {
    return result.files().get(0);
  }

  /** What a file says, and what its sections and mass then come to. */
  static Object blade(Path file) {
    BladeDescription description = BladeFiles.read(file, ReadOptions.defaults().forAerodynamics());
    Blade blade = description.toBlade(Fixtures.INTEGRATOR);
    return List.of(description, blade, blade.mass(), blade.secondMassMoment());
  }

  boolean isText() {
    return !name.matches("xlsx|bts|outb.*");
  }

  boolean isYaml() {
    return name.endsWith(".yaml");
  }

  List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(file.getParent())) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Reads the sample, and gives every number in the result. */
  List<Double> numbers() {
    List<Double> numbers = new ArrayList<>();
    collect(reader.apply(file), numbers);
    return numbers;
  }

  /** With those that it inherits from the library's own classes. */
  private static List<java.lang.reflect.Field> fieldsOf(Class<?> type) {
    return Stream.<Class<?>>iterate(
            type, own -> own.getName().startsWith("io.github.bladedyn"), Class::getSuperclass)
        .flatMap(own -> Stream.of(own.getDeclaredFields()))
        .toList();
  }

  private static void collect(Object value, List<Double> numbers) {
    if (value instanceof Number number) {
      numbers.add(number.doubleValue());
    } else if (value instanceof Iterable<?> items) {
      items.forEach(item -> collect(item, numbers));
    } else if (value instanceof Map<?, ?> map) {
      collect(map.keySet(), numbers);
      collect(map.values(), numbers);
    } else if (value != null && value.getClass().isArray()) {
      IntStream.range(0, java.lang.reflect.Array.getLength(value))
          .forEach(i -> collect(java.lang.reflect.Array.get(value, i), numbers));
    } else if (value != null && value.getClass().getName().startsWith("io.github.bladedyn")) {
      for (java.lang.reflect.Field field : fieldsOf(value.getClass())) {
        if ((field.getModifiers()
                & (java.lang.reflect.Modifier.STATIC | java.lang.reflect.Modifier.TRANSIENT))
            == 0) {
          field.setAccessible(true);
          try {
            collect(field.get(value), numbers);
          } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
          }
        }
      }
    }
  }
}
