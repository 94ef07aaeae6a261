package org.hpbench.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hpbench.run.Synthetic.PROBLEMS;
import static org.hpbench.run.Synthetic.STRATEGIES;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wave-front:alpha=200                   | wave-front
          WAVE_FRONT:Alpha=2e2                   | wave-front
          Wave Front: alpha = 2.0D+2             | wave-front
          wave-front:element=QUAD,alpha=060.50   | wave-front:alpha=60.5,element=quad
          wave-front:alpha=0.00001               | wave-front:alpha=1e-5
          wave-front:alpha=100_000               | wave-front:alpha=100000
          wave-front:alpha=2e23                  | wave-front:alpha=2e23
          """)
  void spellingsOfOneSettingShareAKey(String spelling, String key) {
    assertThat(PROBLEMS.parse(spelling).key()).isEqualTo(key);
    assertThat(PROBLEMS.parse(key).key()).isEqualTo(key);
  }

  @Test
  void aDefaultMayDependOnEarlierParameters() {
    assertThat(STRATEGIES.parse("h&p steady:fraction=0.5,marker=maximum").key())
        .isEqualTo("steady:marker=maximum");
    assertThat(STRATEGIES.parse("steady:marker=doerfler,fraction=0.5").key())
        .isEqualTo("steady:fraction=0.5,marker=doerfler");
    assertThat(STRATEGIES.parse("steady:marker=doerfler").parameters())
        .isEqualTo(Map.of("fraction", "0.25", "marker", "doerfler", "rate", "1"));
    assertThat(STRATEGIES.parse("steady").parameters()).containsOnlyKeys("marker", "rate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          stedy                   | unknown strategy 'stedy'; the nearest is 'steady'
          l-shape                 | unknown strategy 'l-shape'; see 'hpbench list strategies'
          steady:rat=1            | unknown parameter 'rat'; the nearest is 'rate'
          steady:element=quad     | unknown parameter 'element' (valid: rate,
          steady:rate=0           | rate must be a number above 0, not '0'
          steady:rate=NaN         | not 'NaN'
          steady:rate=1e999       | not '1e999'
          steady:rate=1f          | not '1f'
          steady:rate=0,5         | decimal point
          steady:rate=1,RATE=2    | 'RATE' is given twice
          steady:marker=dorfler   | the nearest is 'doerfler'
          steady:fraction=0.5     | fraction applies only when marker is not tolerance
          all                     | 'all' is a group
          """)
  void faultsNameTheirCause(String spelling, String message) {
    assertThatThrownBy(() -> STRATEGIES.parse(spelling))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void checksSeeAllParameters() {
    Param<Integer> degree = Param.integer("degree", 1, 1, 21, "First");
    Param<Integer> most = Param.integer("max-degree", 5, 1, 21, "Highest");
    Definition<Integer> rule =
        Definition.of("rule", "A rule", List.of(degree, most), v -> v.get(degree))
            .check(
                v -> {
                  if (v.get(degree) > v.get(most)) {
                    throw new BadInputException("too high");
                  }
                });
    Catalog<Integer> catalog = new Catalog<>("strategy", List.of(rule));
    assertThat(catalog.parse("rule:degree=1e1,MAX_DEGREE=10.0").create()).isEqualTo(10);
    assertThatThrownBy(() -> catalog.parse("rule:degree=6")).hasMessage("rule: too high");
    assertThatThrownBy(() -> catalog.parse("rule:degree=1.5")).hasMessageContaining("whole number");
  }

  @Property(seed = "1", tries = 2000)
  void everyNumberReadsBackExactly(@ForAll long bits) {
    double x = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    Assume.that(Double.isFinite(x) && x != 0);
    assertThat(Numbers.real(Numbers.spell(x))).contains(x);
  }
}
