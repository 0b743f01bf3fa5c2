package io.github.bladedyn.cli;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.cli.internal.commands.CalibrateCommand;
import io.github.bladedyn.cli.internal.commands.CampbellCommand;
import io.github.bladedyn.cli.internal.commands.CheckCommand;
import io.github.bladedyn.cli.internal.commands.DeflectCommand;
import io.github.bladedyn.cli.internal.commands.ExportCommand;
import io.github.bladedyn.cli.internal.commands.FatigueCommand;
import io.github.bladedyn.cli.internal.commands.FlutterCommand;
import io.github.bladedyn.cli.internal.commands.InertiaCommand;
import io.github.bladedyn.cli.internal.commands.LoadsCommand;
import io.github.bladedyn.cli.internal.commands.ModesCommand;
import io.github.bladedyn.cli.internal.commands.PowerCommand;
import io.github.bladedyn.cli.internal.commands.ReduceCommand;
import io.github.bladedyn.cli.internal.commands.ReportCommand;
import io.github.bladedyn.cli.internal.commands.ScaleCommand;
import io.github.bladedyn.cli.internal.commands.SectionsCommand;
import io.github.bladedyn.cli.internal.commands.SimulateCommand;
import io.github.bladedyn.cli.internal.commands.SizeCommand;
import io.github.bladedyn.cli.internal.commands.StabilityCommand;
import io.github.bladedyn.cli.internal.commands.StressesCommand;
import io.github.bladedyn.cli.internal.commands.Subcommand;
import io.github.bladedyn.cli.internal.commands.TradeCommand;
import io.github.bladedyn.cli.internal.commands.TwistCommand;
import io.github.bladedyn.cli.internal.commands.YawCommand;
import io.github.bladedyn.cli.internal.options.BriefHelp;
import io.github.bladedyn.cli.internal.options.NumberList;
import io.github.bladedyn.cli.internal.options.UsageErrors;
import io.github.bladedyn.cli.internal.output.ProgressBar;
import io.github.bladedyn.cli.internal.output.Version;
import io.github.bladedyn.internal.Texts;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code bladedyn} command. */
@Command(
    name = "bladedyn",
    description = "Structure and dynamics of wind-turbine blades.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Version.class,
    footer =
        "%nExamples:%n  bladedyn report examples/bir-b2.yaml -o blade.html%n  bladedyn modes"
            + " --help")
public final class Main {
  static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          ReportCommand.class,
          CheckCommand.class,
          SectionsCommand.class,
          StressesCommand.class,
          ModesCommand.class,
          CampbellCommand.class,
          InertiaCommand.class,
          DeflectCommand.class,
          CalibrateCommand.class,
          PowerCommand.class,
          TwistCommand.class,
          LoadsCommand.class,
          SimulateCommand.class,
          YawCommand.class,
          StabilityCommand.class,
          FatigueCommand.class,
          ReduceCommand.class,
          SizeCommand.class,
          TradeCommand.class,
          FlutterCommand.class,
          ScaleCommand.class,
          ExportCommand.class);

  private static final int SOLUTION_FAILED = 1;
  private static final int BAD_INPUT = 2;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  private Main() {}

  /** Runs one command and exits: with 0 for success, 1 if a solution failed, 2 for bad input. */
  public static void main(String[] args) {
    // No option has such a type, and picocli would load the classes of each.
    System.setProperty("picocli.converters.excludes", "java.(sql|time|net|math).*");
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int status = run(out, err, ProgressBar.Screen.detect(), args);
    if (out.checkError() || System.out.checkError()) {
      err.println("error: standard output cannot be written");
      status = BAD_INPUT;
    }
    System.exit(status);
  }

  static int run(PrintWriter out, PrintWriter err, ProgressBar.Screen screen, String... args) {
    Main main = new Main();
    Hooks hooks = main.new Hooks();
    CommandLine command =
        commandLine(main, args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpAutoWidth(false)
            .setHelpFactory(hooks)
            .setParameterExceptionHandler(hooks)
            .setExecutionExceptionHandler(hooks);
    NumberList.registerOn(command);
    command.getSubcommands().values().forEach(line -> line.<Subcommand>getCommand().showOn(screen));
    int status;
    try {
      status = command.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("error: " + Subcommand.NO_MEMORY);
      status = SOLUTION_FAILED;
    }
    out.flush();
    err.flush();
    return status;
  }

  /** Reading every command's options would slow the start, so only one that is named is read. */
  private static CommandLine commandLine(Main main, String[] args) {
    CommandLine line = new CommandLine(main);
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream().filter(type -> args.length > 0 && nameOf(type).equals(args[0])).toList();
    // Only a line that is made on its own runs its command's model transformer.
    (named.isEmpty() ? COMMANDS : named).forEach(type -> line.addSubcommand(new CommandLine(type)));
    return line;
  }

  static String nameOf(Class<? extends Subcommand> command) {
    return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
  }

  /**
   * What picocli calls back. These are no lambdas, because a lambda of one of its old interfaces
   * crashes JDK 17 as it archives the classes for a quick start.
   */
  private final class Hooks
      implements CommandLine.IHelpFactory,
          CommandLine.IParameterExceptionHandler,
          CommandLine.IExecutionExceptionHandler {
    @Override
    public CommandLine.Help create(
        CommandLine.Model.CommandSpec command, CommandLine.Help.ColorScheme colours) {
      return new BriefHelp(command, colours);
    }

    @Override
    public int handleParseException(CommandLine.ParameterException e, String[] args) {
      e.getCommandLine().getErr().println(UsageErrors.explain(e));
      return BAD_INPUT;
    }

    @Override
    public int handleExecutionException(
        Exception e, CommandLine line, CommandLine.ParseResult parsed) {
      PrintWriter err = line.getErr();
      boolean badInput = e instanceof InvalidInputException || e instanceof UncheckedIOException;
      boolean expected = badInput || e instanceof SolutionException;
      err.println(
          "error: "
              + (expected
                  ? Texts.oneLine(String.valueOf(e.getMessage()))
                  : "a fault in bladedyn; --debug shows where: " + e));
      if (debug) {
        e.printStackTrace(err);
      }
      return badInput ? BAD_INPUT : SOLUTION_FAILED;
    }
  }
}
