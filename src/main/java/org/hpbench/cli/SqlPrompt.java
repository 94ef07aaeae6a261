package org.hpbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.hpbench.analysis.View;
import org.hpbench.analysis.Views;
import org.hpbench.store.Store;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads statements at a terminal. */
record SqlPrompt(SqlRunner runner, Console console) {
  private static final String LEAVE = "(?i)\\s*(exit|quit)\\s*;?\\s*";

  void run() throws IOException {
    try (Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()) {
      LineReader reader = reader(terminal);
      AtomicBoolean cancelled = new AtomicBoolean();
      terminal.handle(
          Terminal.Signal.INT,
          signal -> {
            cancelled.set(true);
            runner.session().cancel();
          });
      console
          .err()
          .println("End a statement with ';'. SHOW TABLES; lists what there is. Ctrl-D leaves.");
      while (true) {
        try {
          String text = reader.readLine("sql> ");
          if (text.matches(LEAVE)) {
            return;
          }
          cancelled.set(false);
          run(Statements.of(text).all(), cancelled);
        } catch (UserInterruptException discardedLine) {
          // Ctrl-C at the prompt only drops what was typed.
        } catch (EndOfFileException end) {
          return;
        }
      }
    }
  }

  private void run(List<String> statements, AtomicBoolean cancelled) {
    try {
      statements.stream().takeWhile(sql -> !cancelled.get()).forEach(runner::run);
    } catch (RuntimeException fault) {
      Shutdown.awaitIfBegun();
      if (cancelled.get()) {
        console.err().println("Cancelled.");
      } else {
        var unused = Cli.failed(fault, console);
      }
    }
  }

  private static LineReader reader(Terminal terminal) {
    List<String> names =
        Stream.concat(Store.TABLES.stream(), Views.ALL.stream().map(View::table))
            .flatMap(table -> Stream.concat(Stream.of(table.name()), table.columnNames().stream()))
            .distinct()
            .toList();
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .parser(new UntilSemicolon())
        .completer(new StringsCompleter(names))
        .variable(LineReader.HISTORY_FILE, historyFile())
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   > ")
        // Otherwise "!=" recalls history and backslashes vanish, as in a shell.
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .build();
  }

  private static Path historyFile() {
    String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state))
        .resolve("hpbench/sql_history");
  }

  private static final class UntilSemicolon extends DefaultParser {
    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE
          && !line.matches(LEAVE)
          && !Statements.of(line).unfinished().isEmpty()) {
        throw new EOFError(-1, -1, "no semicolon yet");
      }
      return super.parse(line, cursor, context);
    }
  }
}
