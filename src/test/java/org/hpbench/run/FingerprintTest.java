package org.hpbench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.job.ProblemFiles;
import org.hpbench.param.Definition;
import org.hpbench.problem.Problems;
import org.hpbench.strategy.Recipe;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/**
 * No result changes without a new revision. After adding one to {@link Revision}, or a strategy or
 * a problem to a catalogue, renew the file with
 *
 * <pre>mvn test -Dtest=FingerprintTest -Dfingerprints=renew</pre>
 *
 * which refuses to record other results under a revision that the file already has.
 */
class FingerprintTest {
  private static final Path FILE = Path.of("src/test/resources/reference/fingerprints.tsv");
  private static final String HEAD =
      "# problem, strategy, revision, status and work_dofs, dofs by step, errors by step";

  private static final Limits SMALL = new Limits(1000, 12, 600);

  /** Far enough for high degrees, coarsening and the limit on the degree to take effect. */
  private static final Limits DEEP = new Limits(4000, 50, 600);

  private static final List<String> ELEMENTS =
      List.of("layer-1d:", "wave-front-mild:", "wave-front-mild:element=quad,");

  private static Stream<RunSpec> cases() {
    List<RunSpec> cases = new ArrayList<>();
    for (Definition<?> strategy : Strategies.CATALOG.definitions()) {
      for (String problem : ELEMENTS) {
        for (String method : List.of("galerkin", "fosls", "dg")) {
          cases.add(spec(problem + "method=" + method, strategy.name(), 1e-3, SMALL));
        }
      }
      for (String problem : List.of("power-1d", "l-shape", "l-shape:element=quad")) {
        cases.add(spec(problem, strategy.name(), 1e-5, DEEP));
      }
    }
    for (Definition<?> problem : Problems.CATALOG.definitions()) {
      cases.add(spec(problem.name(), "smooth-pred", 1e-3, SMALL));
    }
    for (String element : ELEMENTS) {
      String problem = element + "method=galerkin";
      Recipe.MARKER
          .options()
          .forEach(one -> cases.add(spec(problem, "typeparam:marker=" + one, 1e-3, SMALL)));
      Recipe.ESTIMATOR
          .options()
          .forEach(one -> cases.add(spec(problem, "typeparam:estimator=" + one, 1e-3, SMALL)));
    }
    for (String oneWay : List.of("refsoln-elem", "predicted-reduction")) {
      cases.add(
          spec("boundary-layer-mild:element=quad", oneWay + ":anisotropic=true", 1e-3, SMALL));
    }
    for (String variant :
        List.of(
            "coef-decay:spectrum=orthogonal",
            "sobolev:index=fit",
            "analyticity-sobolev:index=fit",
            "refsoln-edge:max-degree=3")) {
      ELEMENTS.forEach(
          element -> cases.add(spec(element + "method=galerkin", variant, 1e-3, SMALL)));
    }
    return cases.stream().distinct();
  }

  private static RunSpec spec(String problem, String strategy, double tolerance, Limits limits) {
    return new RunSpec(
        Problems.CATALOG.parse(problem).key(),
        Strategies.CATALOG.parse(strategy).key(),
        tolerance,
        false,
        limits);
  }

  /** The file's name for a case; one pair may be run both small and deep. */
  private static Map<String, Fingerprint> byCase(Stream<Fingerprint> fingerprints) {
    Map<String, Fingerprint> byCase = new LinkedHashMap<>();
    fingerprints.forEachOrdered(
        one -> byCase.put(one.pair() + (byCase.containsKey(one.pair()) ? ", again" : ""), one));
    return byCase;
  }

  @Test
  void resultsChangeOnlyWithTheirRevision() throws IOException {
    Map<String, Fingerprint> recorded =
        byCase(Runs.reference("fingerprints.tsv").stream().map(Fingerprint::parse));
    ProblemFiles files = new ProblemFiles(Path.of("problems"), Assertions::fail);
    List<RunSpec> ofFiles =
        Stream.of("bump.yaml", "cooling-fin.yaml")
            .map(name -> files.catalogFor(name, Problems.CATALOG).parse(name).key())
            .map(key -> new RunSpec(key, "smooth-pred", 1e-3, false, SMALL))
            .toList();
    Attachments attachments = new Attachments(files.sources());
    Stream<RunSpec> cases = Stream.concat(cases(), ofFiles.stream());
    Map<String, Fingerprint> found =
        byCase(
            cases.toList().parallelStream()
                .map(spec -> Runner.run(spec, attachments))
                .map(Fingerprint::of));

    List<String> unannounced = new ArrayList<>();
    List<String> unrecorded = new ArrayList<>();
    found.forEach(
        (name, now) -> {
          Fingerprint before = recorded.get(name);
          if (before == null || now.revision() > before.revision()) {
            unrecorded.add(name);
          } else if (now.revision() < before.revision() || !now.hasResultsOf(before)) {
            unannounced.add("was " + before.line() + "\n is " + now.line() + "\n");
          }
        });
    assertThat(unannounced).as("runs that changed, though Revision does not say so").isEmpty();
    if ("renew".equals(System.getProperty("fingerprints"))) {
      Stream<String> lines =
          found.keySet().stream()
              .map(name -> (unrecorded.contains(name) ? found : recorded).get(name).line());
      Files.write(FILE, Stream.concat(Stream.of(HEAD), lines).toList());
    } else {
      assertThat(unrecorded).as("runs to record with -Dfingerprints=renew").isEmpty();
      assertThat(recorded.keySet()).isEqualTo(found.keySet());
    }
  }

  @Test
  void aFingerprintTellsAChangeInTheFifthDigitOrInOneDof() {
    Fingerprint one = new Fingerprint("p", "s", 1, "converged 13", "4 9", "1.0e-1 2.00000e-3");

    assertThat(one.hasResultsOf(one)).isTrue();
    assertThat(
            Stream.of(
                new Fingerprint("p", "s", 1, "converged 13", "4 9", "1.0e-1 2.0001e-3"),
                new Fingerprint("p", "s", 1, "converged 13", "4 10", one.errors()),
                new Fingerprint("p", "s", 1, "max_dofs 13", "4 9", one.errors())))
        .noneMatch(one::hasResultsOf);
  }
}
