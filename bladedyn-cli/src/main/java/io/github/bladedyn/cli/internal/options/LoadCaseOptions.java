package io.github.bladedyn.cli.internal.options;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.internal.Require;
import io.github.bladedyn.internal.Texts;
import io.github.bladedyn.load.Load;
import io.github.bladedyn.load.LoadCase;
import io.github.bladedyn.load.PointLoad;
import io.github.bladedyn.modal.ModalProblem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that put a static load on a blade. */
public final class LoadCaseOptions {
  @Option(names = "--load", paramLabel = "CASE", description = "One of the file's load_cases.")
  @Nullable String caseName;

  @Option(
      names = "--tip-force",
      paramLabel = "N",
      description = "A flapwise force of fixed direction on the reference axis at the tip.")
  @Nullable Double tipForce;

  /** Whether either option was given. */
  public boolean isGiven() {
    return caseName != null || tipForce != null;
  }

  /** The file's case of that name, if a name was given. */
  public Optional<LoadCase> named(BladeDescription description) {
    String name = caseName;
    if (name == null) {
      return Optional.empty();
    }
    List<LoadCase> cases = description.loadCases();
    return Optional.of(
        cases.stream()
            .filter(loads -> loads.name().equals(name))
            .findFirst()
            .or(
                () ->
                    cases.stream().filter(loads -> loads.name().equalsIgnoreCase(name)).findFirst())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "--load", Texts.quoted(name) + " is not known; " + known(description))));
  }

  /** Says which cases a file has. */
  public static String known(BladeDescription description) {
    return description.loadCases().isEmpty()
        ? "the file has no load_cases"
        : "the file's load cases are "
            + description.loadCases().stream()
                .map(loads -> Texts.quoted(loads.name()))
                .collect(Collectors.joining(", "));
  }

  /** The file with the speed and pitch of the named case, if there is one. */
  public BladeDescription applyTo(BladeDescription description) {
    return named(description)
        .map(loads -> description.atRotorSpeed(loads.rotorSpeed()).atPitch(loads.pitch()))
        .orElse(description);
  }

  /** The named case and the tip force, at the speed and pitch of a mounted blade. */
  public LoadCase loads(BladeDescription description, ModalProblem mounted) {
    LoadCase loads =
        named(description)
            .orElse(LoadCase.named(""))
            .atRotorSpeed(mounted.rotorSpeed())
            .atPitch(mounted.pitch());
    return tipForce == null
        ? loads
        : loads.plus(
            new PointLoad(
                mounted.blade().length(),
                Load.none().withFlapForce(Require.finite("--tip-force", tipForce))));
  }
}
