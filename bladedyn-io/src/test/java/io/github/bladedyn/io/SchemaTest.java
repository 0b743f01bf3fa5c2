package io.github.bladedyn.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.bladedyn.InvalidFileException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds the published schema to the files that are read, and to the keys that the readers know. */
class SchemaTest {
  private static final Path ROOT = Path.of(System.getProperty("bladedyn.root"));
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> FROZEN =
      List.of(
          "",
          "-controller",
          "-curved",
          "-hub",
          "-loads",
          "-rotor",
          "-sizing",
          "-support",
          "-test",
          "-tower",
          "-trade");

  @TempDir Path folder;
  private final String text = Files.readString(ROOT.resolve("schema/bladedyn.schema.json"));
  private final Schema schema = REGISTRY.getSchema(text, InputFormat.JSON);

  SchemaTest() throws IOException {}

  private static JsonNode tree(String yaml) {
    return JSON.valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml));
  }

  private List<Path> frozen() throws IOException {
    var unused = RotorFilesTest.sample(folder);
    List<Path> files = new ArrayList<>();
    for (String name : FROZEN) {
      files.add(Fixtures.resource("version-1" + name + ".yaml", folder));
    }
    return files;
  }

  private static List<Path> listed(String name, String ending) throws IOException {
    try (Stream<Path> all = Files.list(ROOT.resolve(name))) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  @Test
  void itIsAValidSchemaAndIsInTheJar() throws IOException {
    assertThat(
            REGISTRY
                .getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"))
                .validate(text, InputFormat.JSON))
        .isEmpty();
    assertThat(BladeFiles.class.getResourceAsStream("bladedyn.schema.json"))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo(text);
  }

  @Test
  void itAcceptsTheExamplesTheFrozenFilesAndWhatIsWrittenFromThem() throws IOException {
    assertThat(listed("examples", ".yaml")).hasSizeGreaterThan(10);
    for (Path file :
        Stream.concat(listed("examples", ".yaml").stream(), frozen().stream()).toList()) {
      JsonNode tree = tree(Files.readString(file));
      assertThat(schema.validate(tree)).as("%s", file).isEmpty();
      if (tree.has("bladedyn")) {
        BladeFiles.writeYaml(BladeFiles.read(file), folder.resolve("written.yaml"));
        assertThat(schema.validate(tree(Files.readString(folder.resolve("written.yaml")))))
            .as("written from %s", file)
            .isEmpty();
      }
    }
  }

  @Test
  void itAcceptsTheFilesInTheDocs() throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : listed("docs", ".md")) {
      Pattern.compile("(?s)```yaml\n(bladedyn.*?)```")
          .matcher(Files.readString(page))
          .results()
          .forEach(block -> blocks.add(block.group(1)));
    }
    assertThat(blocks)
        .hasSizeGreaterThan(3)
        .allSatisfy(block -> assertThat(schema.validate(tree(block))).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bladedyn: 1        | bladedyn: 2
          bladedyn: 1        | ''
          hub_radius: 0.85 m | hub_radius: wide
          hub_radius: 0.85 m | hub_radius: 0,85 m
          blades: 2          | blades: 2.5
          '  stations:'      | '  station:'
          plies: 1}          | plys: 1}
          """)
  void itRejectsASlip(String from, String to) throws IOException {
    assertThat(
            schema.validate(
                tree(Files.readString(Fixtures.example("bir-b2.yaml")).replace(from, to))))
        .isNotEmpty();
  }

  /** A reader lists its keys when it meets an unknown one, so each mapping is given one in turn. */
  @Test
  void itKnowsEveryKeyThatTheReadersKnow() throws IOException {
    Set<String> compared = new HashSet<>();
    for (Path file : frozen()) {
      JsonNode tree = tree(Files.readString(file));
      for (ObjectNode mapping : mappings(tree).toList()) {
        mapping.put("unheard_of", 1);
        Matcher listed =
            Pattern.compile("unheard_of: is not a key here; the keys are (.*)")
                .matcher(refusal(tree));
        if (listed.find()
            && compared.add(listed.group(1))
            && !listed.group(1).matches("span, chord, twist.*ballast.*")) {
          assertThat(refusedKeys(tree)).as(listed.group(1)).contains("unheard_of");
          mapping.remove("unheard_of");
          for (String key :
              Stream.of(listed.group(1).split(", ", -1))
                  .filter(key -> !mapping.has(key))
                  .toList()) {

            mapping.put(key, 1);
            assertThat(refusedKeys(tree)).as(listed.group(1)).doesNotContain(key);
            mapping.remove(key);
          }
        }
        mapping.remove("unheard_of");
      }
    }
    assertThat(compared).hasSizeGreaterThan(50);
  }

  private List<String> refusedKeys(JsonNode tree) {
    return schema.validate(tree).stream()
        .filter(error -> error.getKeyword().equals("additionalProperties"))
        .map(error -> error.getProperty())
        .toList();
  }

  private static Stream<ObjectNode> mappings(JsonNode node) {
    List<JsonNode> children = new ArrayList<>();
    node.forEach(children::add);
    return Stream.concat(
        node instanceof ObjectNode own ? Stream.of(own) : Stream.of(),
        children.stream().flatMap(SchemaTest::mappings));
  }

  private String refusal(JsonNode tree) throws IOException {
    Path file = Files.writeString(folder.resolve("probe.yaml"), tree.toPrettyString());
    try {
      var unused =
          tree.has("bladedyn_test")
              ? BladeFiles.readBenchTest(file, Fixtures.curved())
              : tree.has("bladedyn_sizing")
                  ? DesignFiles.readSizing(file)
                  : tree.has("bladedyn_trade")
                      ? DesignFiles.readTrade(file)
                      : tree.has("bladedyn_controller")
                          ? ControllerFiles.read(file)
                          : BladeFiles.read(file);
      return "";
    } catch (InvalidFileException refusal) {
      return refusal.getMessage();
    }
  }
}
