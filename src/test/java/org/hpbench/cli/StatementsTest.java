package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatementsTest {
  @Test
  void aSemicolonInQuotesOrCommentsEndsNothing() {
    String first = "SELECT ';\\';', \";\", `;` -- it's;\n /* ; */ + 1";
    assertThat(Statements.of(first + ";; SELECT 2; -- done;"))
        .isEqualTo(new Statements(List.of(first, "SELECT 2"), ""));
  }

  @Test
  void anOpenQuoteOrCommentWaitsForMore() {
    assertThat(Statements.of("SELECT 1; SELECT 'a;").unfinished()).isEqualTo("SELECT 'a;");
    assertThat(Statements.of("SELECT 1 /* ;").finished()).isEmpty();
  }
}
