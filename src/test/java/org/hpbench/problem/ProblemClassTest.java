package org.hpbench.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemClassTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          smooth            | analytic l-shape:angle=1 wave-front:r0=5
          point singularity | l-shape slit nearly-straight elasticity-mode-2 kellogg battery
          point singularity | multiple-difficulties square-corners kink-1d root-1d power-1d
          front or layer    | wave-front well peak-mild boundary-layer-strong oscillatory-mild
          front or layer    | arc layer-1d mixed-type wave-front:element=quad
          line singularity  | boundary-line interior-line-mild interior-line-slanted
          """)
  void followsFromTheFeaturesInTheDomain(String label, String keys) {
    for (String key : keys.split(" ", -1)) {
      assertThat(ProblemClass.of(Problems.CATALOG.parse(key).create()).label())
          .as(key)
          .isEqualTo(label);
    }
  }
}
