package io.github.bladedyn.cli.internal.options;

import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Help whose first line names only what is required, and whose examples are not broken across
 * lines.
 */
public final class BriefHelp extends Help {
  public BriefHelp(CommandSpec command, ColorScheme colours) {
    super(command, colours);
  }

  @Override
  public String synopsis(int headingLength) {
    CommandSpec command = commandSpec();
    return command.qualifiedName()
        + (command.parent() == null
            ? " COMMAND FILE"
            : command.positionalParameters().get(0).isMultiValue() ? " FILE..." : " FILE")
        + command.options().stream()
            .filter(OptionSpec::required)
            .map(option -> " " + option.shortestName() + " " + option.paramLabel())
            .collect(Collectors.joining())
        + " [options]"
        + System.lineSeparator();
  }

  @Override
  public String footer(Object... params) {
    return Stream.of(commandSpec().usageMessage().footer())
        .map(text -> (text + "%n").replace("%n", System.lineSeparator()))
        .collect(Collectors.joining());
  }

  /** A command's own options come before those that it shares. */
  @Override
  public Comparator<OptionSpec> createDefaultOptionSort() {
    Class<?> own = commandSpec().userObject().getClass();
    return Comparator.comparing(
        option ->
            option.userObject() != null
                && !(option.userObject() instanceof Field field
                    && (field.getDeclaringClass() == own
                        || field.getDeclaringClass() == ReportOption.class)));
  }
}
