package org.hpbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hpbench.job.TextFile;
import org.hpbench.param.BadInputException;
import org.hpbench.spark.SqlSession;
import org.hpbench.store.Snapshot;
import org.hpbench.store.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sql",
    description =
        "Runs a Spark SQL query on the tables runs, steps, job_runs and fits. It cannot change them.",
    sortOptions = false,
    sortSynopsis = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench sql 'DESCRIBE runs'",
      "  hpbench sql 'SELECT status, count(*) FROM runs GROUP BY status'",
      "  hpbench sql --file query.sql --format csv > answer.csv"
    })
final class SqlCommand implements Callable<Integer> {
  private static final int ATTEMPTS = 3;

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

  @Mixin StoreOptions options = new StoreOptions();

  SqlCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    String sql = statement();
    Store store = options.store();
    if (!store.exists()) {
      throw new BadInputException(
          "there is no store at " + store + "; run a job first, or name one with --store");
    }
    try (SqlSession session = new SqlSession(options.spark())) {
      SqlSession.Result result = query(session, store, sql);
      format.print(console.out(), result.columns(), result.rows());
    } catch (BadInputException fault) {
      throw file == null ? fault : new BadInputException(file + ": " + fault.getMessage());
    }
    return Cli.DONE;
  }

  private String statement() {
    if (query != null && file != null) {
      throw new BadInputException("give a query or --file, not both");
    }
    TextFile saved = file == null ? null : TextFile.read(options.locate(file));
    String sql = saved == null ? query : saved.text();
    if (sql == null || sql.isBlank()) {
      throw new BadInputException(
          file == null ? "give a query, or --file FILE.sql" : file + ": the file is empty");
    }
    if (saved != null && saved.doubts(sql.replaceAll("(?m)^\\s*--.*", ""))) {
      throw new BadInputException(file + ": the encoding is unknown; save the file as UTF-8");
    }
    return sql;
  }

  /** A job that commits meanwhile deletes the files that it has merged; the query then restarts. */
  private SqlSession.Result query(SqlSession session, Store store, String sql) {
    for (int attempt = 1; ; attempt++) {
      Snapshot snapshot = store.snapshot();
      try {
        SqlSession.Result result = session.query(snapshot, sql);
        warn(snapshot);
        return result;
      } catch (RuntimeException fault) {
        if (attempt == ATTEMPTS || !snapshot.isOutdated()) {
          throw fault;
        }
      }
    }
  }

  private void warn(Snapshot snapshot) {
    if (snapshot.revisions().size() > 1) {
      console
          .err()
          .println(
              "Note: this store mixes the revisions "
                  + snapshot.revisions()
                  + ", whose results differ; filter or group by the column 'revision'.");
    }
    if (snapshot.hasUncommittedRuns()) {
      console
          .err()
          .println(
              "Note: a job is running or was interrupted; runs and steps have its finished runs,"
                  + " and fits does not yet.");
    }
  }
}
