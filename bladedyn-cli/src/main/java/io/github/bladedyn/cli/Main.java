package io.github.bladedyn.cli;

import io.github.bladedyn.InvalidInputException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.internal.Texts;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code bladedyn} command. */
@Command(
    name = "bladedyn",
    description = "Structure and dynamics of wind-turbine blades.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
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
      FatigueCommand.class,
      ReduceCommand.class,
      SizeCommand.class,
      TradeCommand.class,
      FlutterCommand.class,
      ScaleCommand.class,
      ExportCommand.class
    })
public final class Main {
  private static final int SOLUTION_FAILED = 1;
  private static final int BAD_INPUT = 2;

  static final String NO_MEMORY =
      "there is too little memory; give Java more, as with JAVA_OPTS=-Xmx4g, or use fewer threads"
          + " or channels";

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  private Main() {}

  /** Runs one command and exits: with 0 for success, 1 if a solution failed, 2 for bad input. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int status = run(out, err, args);
    if (out.checkError() || System.out.checkError()) {
      err.println("error: standard output cannot be written");
      status = BAD_INPUT;
    }
    System.exit(status);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main();
    CommandLine command =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpAutoWidth(false)
            .setParameterExceptionHandler((e, given) -> misuse(e, err))
            .setExecutionExceptionHandler((e, line, parsed) -> main.fail(e, err));
    int status;
    try {
      status = command.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("error: " + NO_MEMORY);
      status = SOLUTION_FAILED;
    }
    out.flush();
    err.flush();
    return status;
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    err.println("error: " + Texts.oneLine(String.valueOf(e.getMessage())));
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private int fail(Exception e, PrintWriter err) {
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

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "bladedyn "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
