package org.hpbench.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hpbench.contract.Check;
import org.hpbench.contract.Contract;
import org.hpbench.plugin.samples.Faulty;
import org.hpbench.run.Attachments;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check can fail. */
class ContractFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RUNS | null-factory | the factory returned null
          CONVERGES | apriori:estimator=flat,flat-value=1e-9,max-degree=1 | converged with a true error of
          REPEATS | moody | a second run differs
          REPEATS | bad:how=degree | degree 4 is above max-degree 3
          COMBINES | apriori:marker=null-marker | the marker returned null
          DIFFERS | always-h | those of adaptive-h
          """)
  void aFlawIsFound(Check check, String strategy, String message, @TempDir Path folder) {
    Plugins plugins = Jars.load(folder, Faulty.class);
    Contract contract = new Contract(new Attachments(List.of(), plugins));
    assertThat(contract.apply(check, plugins.strategies().parse(strategy)).faults())
        .anyMatch(fault -> fault.message().contains(message));
  }
}
