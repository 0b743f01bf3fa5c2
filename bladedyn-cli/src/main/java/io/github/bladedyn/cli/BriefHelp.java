package io.github.bladedyn.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Help whose first line names only what is required, and whose examples are not broken across
 * lines.
 */
final class BriefHelp extends Help {
  BriefHelp(CommandSpec command, ColorScheme colours) {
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
}
