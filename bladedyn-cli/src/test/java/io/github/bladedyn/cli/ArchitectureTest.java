package io.github.bladedyn.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.bladedyn.blade.BladeDescription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String BASE = "io.github.bladedyn";
  private static final String[] API = {
    BASE,
    BASE + ".airfoil..",
    BASE + ".blade..",
    BASE + ".section..",
    BASE + ".material..",
    BASE + ".modal..",
    BASE + ".load..",
    BASE + ".bench..",
    BASE + ".control..",
    BASE + ".rotor..",
    BASE + ".twist..",
    BASE + ".support..",
    BASE + ".wind..",
    BASE + ".series..",
    BASE + ".dynamics..",
    BASE + ".design..",
    BASE + ".internal.."
  };
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(BASE)
          .that(not(resideInAnyPackage(BASE + ".validation")));

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("api")
        .definedBy(API)
        .layer("core")
        .definedBy(BASE + ".core..")
        .optionalLayer("aero")
        .definedBy(BASE + ".aero..")
        .layer("testkit")
        .definedBy(BASE + ".testkit..")
        .layer("io")
        .definedBy(BASE + ".io..")
        .layer("discon")
        .definedBy(BASE + ".discon..")
        .layer("cli")
        .definedBy(BASE + ".cli..")
        .whereLayer("api")
        .mayNotAccessAnyLayer()
        .whereLayer("core")
        .mayOnlyAccessLayers("api")
        .whereLayer("aero")
        .mayOnlyAccessLayers("api", "core")
        .whereLayer("testkit")
        .mayOnlyAccessLayers("api")
        .whereLayer("discon")
        .mayOnlyAccessLayers("api")
        .whereLayer("io")
        .mayOnlyAccessLayers("api")
        .check(PRODUCT);
  }

  @Test
  void subjectsFormNoCycle() {
    // The description of a whole turbine is in "blade" since release 1.0.0, and a tower is a beam
    // too.
    DescribedPredicate<JavaClass> turbine =
        JavaClass.Predicates.belongToAnyOf(BladeDescription.class);
    DescribedPredicate<JavaClass> support = resideInAnyPackage(BASE + ".support");
    slices()
        .matching(BASE + ".(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(turbine, support)
        .check(PRODUCT);
    // In the api, a subject and its internal package count as two.
    slices()
        .matching(BASE + ".(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(turbine, support)
        .check(PRODUCT.that(resideInAnyPackage(API)));
    slices().matching(BASE + ".cli.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching(BASE + ".core.(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices().matching(BASE + ".io.internal.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theDynamicsAreLayered() {
    String dynamics = BASE + ".core.dynamics.internal.";
    slices().matching(dynamics + "(*)").should().beFreeOfCycles().check(PRODUCT);
    Map.ofEntries(
            Map.entry("linear", "linear"),
            Map.entry("system", "linear|system"),
            Map.entry("marching", "linear|system|marching"),
            Map.entry("motion", "linear|system|motion"),
            Map.entry("air", "system|motion|air"),
            Map.entry("hub", "system|hub"),
            Map.entry("tower", "linear|system|motion|tower"),
            Map.entry("turbine", "linear|system|motion|air|hub|tower|turbine"),
            Map.entry("coupled", "linear|system|marching|motion|air|turbine|coupled"),
            Map.entry("stability", "linear|system|motion|air|turbine|coupled|stability"),
            Map.entry(
                "whirl",
                "linear|system|marching|motion|air|hub|tower|turbine|coupled|stability|whirl"),
            Map.entry("flap", "linear|system|marching|motion|air|turbine|flap"),
            Map.entry("run", "system|marching|motion|air|hub|tower|turbine|run"))
        .forEach(
            (own, used) ->
                noClasses()
                    .that()
                    .resideInAPackage(dynamics + own)
                    .should()
                    .dependOnClassesThat(
                        resideInAnyPackage(BASE + ".core.dynamics..")
                            .and(
                                not(
                                    resideInAnyPackage(
                                        Stream.of(used.split("\\|", -1))
                                            .map(name -> dynamics + name)
                                            .toArray(String[]::new)))))
                    .check(PRODUCT));
  }

  @Test
  void commandsUseOptionsAndBothUseOutput() {
    String cli = BASE + ".cli.internal.";
    noClasses()
        .that()
        .resideInAnyPackage(cli + "options..", cli + "output..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(BASE + ".cli", cli + "commands..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage(cli + "output..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(cli + "options..")
        .check(PRODUCT);
  }

  @Test
  void noNameIsUsedTwiceInAModule() throws IOException {
    try (Stream<Path> files = Files.walk(Run.ROOT)) {
      assertThat(
              files
                  .map(Run.ROOT::relativize)
                  .filter(
                      file ->
                          file.toString().matches("bladedyn-\\w+.src.main.java.*[A-Z]\\w*\\.java"))
                  .map(file -> file.getName(0) + " " + file.getFileName()))
          .hasSizeGreaterThan(100)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theApiNeedsOnlyJSpecify() {
    classes()
        .that()
        .resideInAnyPackage(API)
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(API).or(resideInAnyPackage("java..", "org.jspecify..", "")))
        .check(PRODUCT);
  }

  @Test
  void nativeCodeRunsOnlyInALibrarysOwnProcess() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName(BASE + ".discon.LibraryHost")
        .should()
        .accessClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(PRODUCT);
  }

  @Test
  void solversKnowNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(BASE + ".core..", BASE + ".aero..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that(not(resideInAnyPackage(BASE + ".cli..")))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(PRODUCT);
  }

  @Test
  void publicSignaturesHoldNoLibraryOrInternalType() {
    Set<String> types =
        PRODUCT.stream()
            .filter(
                type ->
                    type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.getPackageName().contains("internal"))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .filter(type -> !type.isPrimitive())
            .map(JavaClass::getName)
            .collect(Collectors.toSet());
    assertThat(types)
        .contains(BASE + ".blade.Blade")
        .allMatch(
            name ->
                name.startsWith("java.")
                    || name.equals("net.jqwik.api.Arbitrary")
                    || (name.startsWith(BASE) && !name.contains(".internal.")));
  }

  @Test
  void theLibraryLogsThroughSlf4jAlone() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.util.logging..", "org.apache.commons.logging..")
                .or(JavaClass.Predicates.equivalentTo(System.Logger.class)))
        .check(PRODUCT);
  }

  @Test
  void everyPublicTypeHasJavadoc() throws IOException {
    Pattern type = Pattern.compile("(?m)^ *public (?:\\w+ )*(?:class|record|enum|interface) \\w+");
    Pattern documented =
        Pattern.compile("\\*/\n(?: *@.*\n)*" + type.pattern().substring("(?m)^".length()));
    try (Stream<Path> files = Files.walk(Run.ROOT)) {
      assertThat(
              files.filter(
                  file ->
                      Run.ROOT
                          .relativize(file)
                          .toString()
                          .matches("bladedyn-(?!cli)\\w+.src.main(?!.*internal).*\\.java")))
          .hasSizeGreaterThan(100)
          .allSatisfy(
              file -> {
                String source = Files.readString(file);
                assertThat(documented.matcher(source).results().count())
                    .as(file.toString())
                    .isEqualTo(type.matcher(source).results().count());
              });
    }
  }
}
