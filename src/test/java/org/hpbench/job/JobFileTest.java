package org.hpbench.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpbench.param.BadInputException;
import org.hpbench.run.Limits;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
  private static final String PLAIN = "problems: l-shape\nstrategies: steady\ntolerances: 1e-2\n";

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  private Job read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("study.yaml"), bytes);
    return JobFile.read(file, Synthetic.PROBLEMS, Synthetic.STRATEGIES, warnings::add);
  }

  private Job read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  @Test
  void expandsGroupsAndGridsAndMergesRepeats() throws IOException {
    Job job =
        read(
            """
            name: grid
            problems:
              - survey
              - wave-front: {alpha: [20, 200, 2e1]}
              - L_SHAPE:
              - wave-front:alpha=20,element=quad
            strategies:
              - steady: {marker: [tolerance, doerfler], fraction: [0.25, "0.5"]}
            Tolerances: [1.0D-4, 1E-2, "0.01"]
            absolute: yes
            limits: {MAX_DOFS: 5e5, max-steps: 7}
            """);
    assertThat(job.problemKeys())
        .containsExactly(
            "l-shape", "wave-front", "wave-front:alpha=20", "wave-front:alpha=20,element=quad");
    assertThat(job.strategyKeys())
        .containsExactly("steady", "steady:marker=doerfler", "steady:fraction=0.5,marker=doerfler");
    assertThat(job.tolerances()).containsExactly(1e-2, 1e-4);
    assertThat(job.absolute()).isTrue();
    assertThat(job.limits()).isEqualTo(new Limits(500_000, 7, 600));
    assertThat(job.runs().map(RunSpec::runId)).hasSize(24).doesNotHaveDuplicates();
  }

  @Test
  void aGroupsParameterGoesToTheMembersThatHaveIt() throws IOException {
    assertThat(read(PLAIN.replace("l-shape", "{survey: {alpha: [1,2]}}")).problemKeys())
        .containsExactly("l-shape", "wave-front:alpha=1", "wave-front:alpha=2");
  }

  @Test
  void laddersHaveBothEndsAndRoundRungs() throws IOException {
    assertThat(read(PLAIN.replace("1e-2", "{from: 1e-3, to: 0.1, per-decade: 3}")).tolerances())
        .containsExactly(0.1, 0.0464, 0.0215, 0.01, 0.00464, 0.00215, 0.001);
    assertThat(read(PLAIN.replace("1e-2", "[{from: 1e-6, to: 3e-9}, 0]")).tolerances())
        .containsExactly(1e-6, 1e-7, 1e-8, 3e-9, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithOrWithoutAMark(String encoding) throws IOException {
    String text = "name: Dörfler\n" + PLAIN;
    Job expected = read(text);
    assertThat(expected.name()).isEqualTo("Dörfler");
    for (String mark : new String[] {"", "\ufeff"}) {
      assertThat(read((mark + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding))))
          .isEqualTo(expected);
    }
  }

  @Test
  void aCodePageGivesTheSameRunsAndAWarningWhereItTouchesAValue() throws IOException {
    Job plain = read(PLAIN);
    assertThat(read(("# Dörfler\n" + PLAIN).getBytes(ISO_8859_1))).isEqualTo(plain);
    assertThat(read(("# Сетка\n" + PLAIN).getBytes("windows-1251"))).isEqualTo(plain);
    assertThat(warnings).isEmpty();

    String typed = PLAIN.replace(": l-", ":\u00a0l\u2013") + "name: Dörfler";
    Job job = read(typed.getBytes("windows-1252"));
    assertThat(job.runs()).containsExactlyElementsOf(plain.runs().toList());
    assertThat(job.name()).isEqualTo("Dörfler");
    assertThat(warnings)
        .last()
        .asString()
        .contains(":4: name was read as 'Dörfler', in Windows-1252");
  }

  static Stream<Arguments> faults() {
    String many = IntStream.rangeClosed(1, 4000).mapToObj(String::valueOf).collect(joining(", "));
    return Stream.of(
        arguments("", ":1: the file is empty"),
        arguments("- a", ":1: a job must have the form 'key: value'"),
        arguments(
            "problems: l-shape\nstrategies: steady\naccuracies: [0.1, 0]", ":3: accuracy must be"),
        arguments(
            "problems: l-shape\nstrategies: steady\naccuracies: {from: 10, to: 0.1}",
            ":3: from must be"),
        arguments(
            "problems: l-shape\nstrategies: steady\naccuracies: []", ":3: accuracies is empty"),
        arguments(
            "problems: l-shape\nstrategies: steady\naccuracies: 0.1\nabsolute: true",
            ":4: accuracies are relative"),
        arguments("problems: l-shape\nstrategies: steady", ":1: the key 'tolerances' is missing"),
        arguments(PLAIN + "limit: {}", ":4: unknown key 'limit'; the nearest is 'limits'"),
        arguments(PLAIN + "Problems: survey", ":4: 'Problems' is given twice, first on line 1"),
        arguments(PLAIN + "limits:\n\tmax-dofs: 1", ":5: a tab indents this line"),
        arguments(PLAIN + "limits: {max-dofs: 500,000}", ":4: '500,000' is ambiguous"),
        arguments(PLAIN + "limits: {max-dofs: 0}", ":4: max-dofs must be a whole number"),
        arguments(PLAIN + "name: [a", ":4: not valid YAML"),
        arguments(PLAIN + "name: a\u0007", ":4: the character U+0007 is not allowed"),
        arguments(PLAIN + "---\n" + PLAIN, ":5: a second YAML document"),
        arguments(PLAIN.replace("steady", "\n- steady\n- stedy"), ":4: unknown strategy 'stedy'"),
        arguments(
            PLAIN.replace("steady", "\n- steady:\n  rate: 2"),
            ":4: 'rate' is a parameter; indent it"),
        arguments(PLAIN.replace("steady", "[]"), ":2: strategies is empty"),
        arguments(PLAIN.replace("steady", "&a [*a]"), ":2: a strategy must be a single value"),
        arguments(
            PLAIN.replace("steady", "\n- steady:\n    rate:\n    - 1\n    - -2"),
            ":6: steady: rate must be a number above 0, not '-2'"),
        arguments(
            PLAIN.replace("steady", "{steady: {fraction: [0.1, 0.2]}}"),
            ":2: steady: fraction applies only when"),
        arguments(
            PLAIN.replace("steady", "[steady:rate=2,marker=maximum]"),
            ":2: 'marker=maximum' lacks a name"),
        arguments(PLAIN.replace("1e-2", "[0,5]"), ":3: '0,5' is ambiguous"),
        arguments(PLAIN.replace("1e-2", "[1,5e-3]"), ":3: '1,5e-3' is ambiguous"),
        arguments(PLAIN.replace("1e-2", "[2,5, 3]"), ":3: '2,5' is ambiguous"),
        arguments(PLAIN.replace("1e-2", "0,5"), "write a decimal point"),
        arguments(PLAIN.replace("1e-2", "{from: 1, to: 0}"), ":3: to must be a number in"),
        arguments(PLAIN.replace("1e-2", "[".repeat(50_000)), ":3: nested deeper than"),
        arguments(PLAIN.replace("1e-2", "[&a 1" + ", *a".repeat(101) + "]"), ":3: more aliases"),
        arguments(
            PLAIN.replace("1e-2", "\n- {from: 1e100, to: 1e-100, per-decade: 100}".repeat(20_000)),
            ":8: up to here there are 100,005 tolerances; the limit is 100,000"),
        arguments(PLAIN + "#".repeat(1 << 20), ": larger than the limit of 1 MiB"),
        arguments(
            "problems: {wave-front: {alpha: &n [%s]}}\nstrategies: {steady: {rate: *n}}\ntolerances: 1"
                .formatted(many),
            ":1: the job has 16,000,000 runs; the limit is 10,000,000"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void faultsNameTheFileTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(folder.resolve("study.yaml").toString())
        .hasMessageContaining(message);
  }
}
