package org.hpbench.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.run.Provenance;
import org.hpbench.run.Revision;
import org.hpbench.store.StoreException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the command, and turns its faults into messages and exit statuses. */
@Command(
    name = "hpbench",
    description = "Compares hp-adaptive finite element strategies.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench run jobs/quickstart.yaml",
      "  hpbench rank --against smooth-pred",
      "  hpbench sql 'SELECT problem_key, strategy_key, fit_c FROM fits'",
      "  hpbench report --out report.html",
      "  hpbench solve l-shape coef-decay --tolerance 1e-6",
      "  hpbench describe typeparam",
      "",
      "'hpbench COMMAND --help' tells more.",
      "Exit status: 0 done, 1 something failed, 2 bad input."
    })
final class Cli {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final List<String> COMMANDS =
      List.of("run", "rank", "solve", "sql", "report", "list", "describe", "check");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Cli() {}

  /** Returns the exit status. */
  static int execute(Engine engine, Console console, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1
          ? execute(engine, console, "--help")
          : execute(engine, console, args[1], "--help");
    }
    CommandLine line = new CommandLine(new Cli());
    Map<String, Supplier<Object>> commands =
        Map.of(
            "run",
            () -> new RunCommand(engine, console),
            "rank",
            () -> new RankCommand(console),
            "solve",
            () -> new SolveCommand(engine, console),
            "sql",
            () -> new SqlCommand(console),
            "report",
            () -> new ReportCommand(console),
            "list",
            () -> new ListCommand(engine, console),
            "describe",
            () -> new DescribeCommand(engine, console),
            "check",
            () -> new CheckCommand(console));
    // Reading a command's annotations takes time that a quick solve would notice.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    COMMANDS.stream()
        .filter(name -> !named || name.equals(args[0]))
        .map(commands::get)
        .forEach(command -> line.addSubcommand(command.get()));
    line.getCommandSpec()
        .version("hpbench " + Provenance.VERSION + ", revision " + Revision.CURRENT);
    line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setTrimQuotes(false)
        .registerConverter(Format.class, Format::parse)
        .setParameterExceptionHandler((fault, given) -> misused(fault, console))
        .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, console));
    if (args.length == 0) {
      line.usage(console.err());
      return BAD_INPUT;
    }
    int status = line.execute(args);
    // A PrintWriter hides its faults, and half an export must not pass for a whole one.
    if (console.out().checkError()) {
      console.err().println("hpbench: not all of the output could be written");
      return FAILED;
    }
    return status;
  }

  private static int misused(ParameterException fault, Console console) {
    CommandLine command = fault.getCommandLine();
    String message = String.valueOf(fault.getMessage());
    if (fault.getCause() instanceof BadInputException bad) {
      message = String.valueOf(bad.getMessage());
    } else if (fault instanceof UnmatchedArgumentException unmatched) {
      String first = unmatched.getUnmatched().get(0);
      if (first.startsWith("-")) {
        List<String> options =
            command.getCommandSpec().options().stream()
                .flatMap(option -> Arrays.stream(option.names()))
                .filter(name -> name.startsWith("--"))
                .toList();
        message = String.valueOf(Names.unknown("option", first, options).getMessage());
      } else if (command.getParent() == null) {
        message = String.valueOf(Names.unknown("command", first, COMMANDS).getMessage());
      } else {
        String hint =
            command.getCommandName().matches("solve|describe|check") && first.contains("=")
                ? "parameters follow a name without spaces, as in name:key=value,key=value"
                : "quote what holds spaces";
        message = "one argument too many: " + Names.quote(first) + "; " + hint;
      }
    }
    console.err().println("hpbench: " + message);
    console.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  /** Spark wraps what a task throws, so the whole chain of causes is searched. */
  static int failed(Exception fault, Console console) {
    Throwable root = fault;
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException || cause instanceof StoreException) {
        console.err().println("hpbench: " + cause.getMessage());
        return cause instanceof BadInputException ? BAD_INPUT : FAILED;
      }
      root = cause;
    }
    String log = System.getProperty("hpbench.log");
    if (log == null) {
      fault.printStackTrace(console.err());
    } else {
      FaultLog.write(fault);
      console.err().println("hpbench: " + root.toString().lines().findFirst().orElse(""));
      console.err().println("The details are in " + log);
    }
    return FAILED;
  }

  /** A class of its own, because the logging jars are there only when Spark's are. */
  private static final class FaultLog {
    static void write(Exception fault) {
      LoggerFactory.getLogger(Cli.class).error("The command failed", fault);
    }
  }
}
