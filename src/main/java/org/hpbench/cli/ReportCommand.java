package org.hpbench.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hpbench.analysis.Study;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.hpbench.report.HtmlReport;
import org.hpbench.store.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = "Writes the comparison of a store's runs as one HTML file that works offline.",
    sortOptions = false,
    sortSynopsis = false,
    footerHeading = "%nExamples:%n",
    footer = {"  hpbench report", "  hpbench report --job survey --out survey.html"})
final class ReportCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--out",
      paramLabel = "FILE.html",
      description = "The file to write or replace (default: report.html).")
  Path out = Path.of("report.html");

  @Mixin ScopeOptions runs = new ScopeOptions();
  @Mixin StoreOptions options = new StoreOptions();

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    checkOut();
    LiveStore store = new LiveStore(options.store(), runs.scope());
    String page = store.read(snapshot -> page(store, snapshot));
    try {
      Files.writeString(out, page);
    } catch (IOException fault) {
      String why =
          fault instanceof AccessDeniedException ? "permission denied" : fault.getMessage();
      console.err().println("hpbench: cannot write " + out + ": " + why);
      return Cli.FAILED;
    }
    console.out().println(out);
    return Cli.DONE;
  }

  /** The ending also keeps a slip from replacing a job file or a table. */
  private void checkOut() {
    if (!out.toString().matches("(?is).*\\.html?") || Files.isDirectory(out)) {
      throw new BadInputException(
          "--out takes a file that ends in .html, not " + Names.quote(out.toString()));
    }
    Path folder = out.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new BadInputException("--out: there is no folder " + folder);
    }
  }

  private String page(LiveStore store, Snapshot snapshot) {
    Study study = store.study(snapshot);
    runs.requireRuns(study);
    List<String> notes = new ArrayList<>(store.notes(snapshot));
    notes.addAll(study.caveats());
    notes.forEach(console::note);
    List<String> jobs = runs.scope().jobs();
    return HtmlReport.of(study, jobs.isEmpty() ? "all runs" : String.join(", ", jobs), notes);
  }
}
