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

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "l-shape coef-decay 1",
        "l-shape:cells=4 hp-errest 1",
        "l-shape auto 1",
        "l-shape:element=quad coef-decay 4",
        "l-shape:cells=4,element=quad coef-decay:estimator=residual 1",
        "l-shape:element=quad,method=dg coef-decay 1",
        "l-shape:element=quad next3p 1",
        "l-shape:element=quad next3p:estimator=neumann,marker=all 4",
        "l-shape:element=quad refsoln-elem 2",
        "l-shape:element=quad predicted-reduction:estimator=exact 4",
        "l-shape:element=quad typeparam:estimator=predicted 4",
        "l-shape:element=quad mine@0123abcd 4",
        "l-shape:element=quad typeparam:estimator=neumann-2@0123abcd 1",
        "l-shape:element=quad auto 5",
        "l-shape:angle=1.26 auto 5",
        "l-shape:angle=1.26 typeparam:estimator=hierarchical 5",
        "l-shape:angle=1.26 mine@0123abcd 5",
        "l-shape:angle=1.26 typeparam 1",
        "mixed-type coef-decay 1",
        "root-1d apriori 4",
        "root-1d:method=fosls apriori 1",
        "root-1d predicted-reduction 1",
        "root-1d auto 1",
        "power-1d:alpha=2.1 wee:estimator=exact 1",
        "fin.yaml@0123456789ab:element=quad auto 3"
      })
  void theFourthAndFifthSpareTrianglesAndOtherEstimators(
      String problem, String strategy, int revision) {
    assertThat(Revision.asOf(5, problem, strategy)).isEqualTo(revision);
  }

  @ParameterizedTest
  @CsvSource({"l-shape:element=quad, nlp, 6", "l-shape, nlp, 1", "l-shape:element=quad, next3p, 1"})
  void theSixthVoidsOnlyNlpOnQuadrilaterals(String problem, String strategy, int revision) {
    assertThat(Revision.asOf(6, problem, strategy)).isEqualTo(revision);
  }
}
