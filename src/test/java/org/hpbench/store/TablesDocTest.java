package org.hpbench.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hpbench.analysis.View;
import org.hpbench.analysis.Views;
import org.junit.jupiter.api.Test;

class TablesDocTest {
  @Test
  void theManualHasEveryColumnAsTheCodeDescribesItAndNoOther() throws IOException {
    List<String> documented =
        Files.readAllLines(Path.of("docs/tables.md")).stream()
            .filter(
                line ->
                    line.matches(
                        "\\| `\\w+` \\| (string|int|bigint|double|boolean|timestamp|map) \\|.*"))
            .toList();
    assertThat(documented)
        .hasSameElementsAs(
            Stream.concat(Store.TABLES.stream(), Views.ALL.stream().map(View::table))
                .flatMap(table -> table.columns().stream())
                .map(
                    c ->
                        "| `%s` | %s | %s |"
                            .formatted(c.name(), c.type().name().toLowerCase(Locale.ROOT), c.doc()))
                .collect(Collectors.toSet()));
  }
}
