package org.hpbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hpbench.job.TextFile;
import org.hpbench.param.BadInputException;
import org.hpbench.spark.SqlSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sql",
    description = {
      "Runs a Spark SQL query on the result tables. It cannot change them.",
      "Tables: runs, steps, job_runs, fits.",
      "Views: costs, rankings, leaderboard, head_to_head, profiles, best_parameters.",
      "--job and --revision narrow the views, and not the tables.",
      "Without a query it opens a prompt, or reads statements from standard input."
    },
    sortOptions = false,
    sortSynopsis = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench sql 'DESCRIBE costs'",
      "  hpbench sql 'SELECT status, count(*) FROM runs GROUP BY status'",
      "  hpbench sql --file queries/leaderboard.sql --job survey --format csv"
    })
final class SqlCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "0..1", paramLabel = "QUERY", description = "One statement, in quotes.")
  @Nullable String query;

  @Option(
      names = "--file",
      paramLabel = "FILE.sql",
      description = "Read the statement from a file.")
  @Nullable Path file;

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  Format format = Format.TABLE;

  @Mixin ScopeOptions runs = new ScopeOptions();
  @Mixin SparkOptions options = new SparkOptions();

  SqlCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String given = statement();
    LiveStore store = new LiveStore(options.store(), runs.scope());
    boolean prompts = given == null && isAtTerminal();
    List<String> statements = given != null ? List.of(given) : prompts ? List.of() : piped();
    try (SqlSession session = new SqlSession(options.spark())) {
      SqlRunner runner = new SqlRunner(session, store, runs.scope(), format, console);
      if (prompts) {
        new SqlPrompt(runner, console).run();
      }
      statements.forEach(runner::run);
    } catch (BadInputException fault) {
      throw file == null ? fault : new BadInputException(file + ": " + fault.getMessage());
    } finally {
      Shutdown.awaitIfBegun();
    }
    return Cli.DONE;
  }

  private @Nullable String statement() {
    if (query != null && file != null) {
      throw new BadInputException("give a query or --file, not both");
    }
    TextFile saved = file == null ? null : TextFile.read(options.locate(file));
    String sql = saved == null ? query : saved.text();
    if (sql != null && sql.isBlank()) {
      throw new BadInputException(
          file == null ? "the query is empty" : file + ": the file is empty");
    }
    if (saved != null && saved.doubts(saved.text().replaceAll("(?m)^\\s*--.*", ""))) {
      throw new BadInputException(file + ": the encoding is unknown; save the file as UTF-8");
    }
    return sql;
  }

  /** From Java 22 on there may be a console without a terminal, and a method that says so. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAtTerminal() {
    Object terminal = System.console();
    try {
      return terminal != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(terminal));
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("Console.isTerminal is missing", impossible);
    }
  }

  private static List<String> piped() throws IOException {
    String text = new String(System.in.readAllBytes(), UTF_8).replaceFirst("^\ufeff", "");
    List<String> statements = Statements.of(text).all();
    if (statements.isEmpty()) {
      throw new BadInputException("give a query, or --file FILE.sql; the prompt needs a terminal");
    }
    return statements;
  }
}
