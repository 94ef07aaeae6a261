package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutputTest {
  private final StringWriter text = new StringWriter();
  private final PrintWriter out = new PrintWriter(text);
  private final AtomicLong seconds = new AtomicLong();

  @Test
  void csvKeepsTextFromBecomingAFormula() {
    Stream<Object> values =
        Stream.of("=1+1", " @a", "-2+3", "-0.05", -1.5, "a,\"b\"\n", "", null, Map.of("k", 1));
    Format.CSV.print(out, List.of("+x"), values.map(value -> TextTable.row(value)));
    assertThat(text.toString())
        .isEqualTo(
            "'+x\n'=1+1\n' @a\n'-2+3\n-0.05\n-1.5\n\"a,\"\"b\"\"\n\"\n\"\"\n\n\"{\"\"k\"\":1}\"\n");
  }

  @Test
  void jsonKeepsColumnsOfOneNameApart() {
    Format.JSON.print(out, List.of("a", "a", "a_2"), Stream.of(TextTable.row(1, "\n", null)));
    assertThat(text.toString()).isEqualTo("[\n{\"a\":1,\"a_3\":\"\\n\",\"a_2\":null}\n]\n");
  }

  @Test
  void tablesAlignAndRound() {
    Format.TABLE.print(
        out,
        List.of("name", "x"),
        Stream.of(TextTable.row("a\033b", 1.23456e-7), TextTable.row(null, 12.0)));
    assertThat(text.toString())
        .isEqualTo(
            """
            name          x
            ----  ---------
            a b   1.235e-07
            NULL      12.00
            """);
  }

  private Progress progressAtAQuarter(int columns) {
    Progress progress =
        new Progress(
            new Console(out, out, columns), 100, "runs", 4, () -> seconds.get() * 1_000_000_000);
    progress.finished(0, 0);
    seconds.set(30);
    progress.finished(10, 0.25);
    seconds.set(40);
    progress.draw();
    return progress;
  }

  @Test
  void aTerminalGetsABarWithTheTimeLeft() {
    progressAtAQuarter(100).close();
    assertThat(text.toString())
        .isEqualTo(
            "\r[#######-----------------------] 25%, 10 of 100 runs, 40 s, about 1 min 8 s left\033[K\r\033[K");
  }

  @Test
  void aLogGetsFewPlainLines() {
    try (Progress progress = progressAtAQuarter(0)) {
      while (seconds.incrementAndGet() < 3600) {
        progress.draw();
      }
    }
    assertThat(text.toString())
        .startsWith("25%, 10 of 100 runs, 40 s, about 1 min 8 s left\n")
        .doesNotContain("\r");
    assertThat(text.toString().lines()).hasSizeBetween(10, 30);
  }
}
