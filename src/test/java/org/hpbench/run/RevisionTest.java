package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionTest {
  @ParameterizedTest
  @CsvSource({
    "refsoln-elem, 2",
    "refsoln-edge, 2",
    "refsoln-elem:anisotropic=true, 2",
    "refsoln-edge:marker=my-max@0123abcd, 2",
    "refsoln-elem@0123abcd, 1",
    "refsoln-edges@0123abcd:ratio=2, 1",
    "coef-decay, 1"
  })
  void theSecondVoidsOnlyTheBuiltInReferenceStrategies(String strategy, int revision) {
    assertThat(Revision.asOf(2, "l-shape", strategy)).isEqualTo(revision);
    assertThat(Revision.asOf(1, "l-shape", strategy)).isEqualTo(1);
  }
}
