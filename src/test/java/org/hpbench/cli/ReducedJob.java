package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hpbench.job.Job;
import org.hpbench.job.JobFile;
import org.hpbench.problem.Problems;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Assertions;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A file of jobs/ made cheaper. Nothing can be added to it, so it cannot drift from that file. */
final class ReducedJob {
  private final Job shipped;
  private final Map<Object, Object> fields;

  ReducedJob(String name) throws IOException {
    Path file = Path.of("jobs", name + ".yaml");
    shipped = JobFile.read(file, Problems.CATALOG, Strategies.CATALOG, Assertions::fail);
    Object yaml = new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
    fields = new LinkedHashMap<>((Map<?, ?>) yaml);
  }

  /** Keeps the problems whose whole keys match. */
  ReducedJob problems(String... patterns) {
    return keep("problems", shipped.problemKeys(), patterns);
  }

  /** Keeps the strategies whose whole keys match. */
  ReducedJob strategies(String... patterns) {
    return keep("strategies", shipped.strategyKeys(), patterns);
  }

  private ReducedJob keep(String field, List<String> keys, String... patterns) {
    for (String pattern : patterns) {
      assertThat(keys).as(shipped.name()).anyMatch(key -> key.matches(pattern), pattern);
    }
    Predicate<String> wanted = key -> key.matches(String.join("|", patterns));
    fields.put(field, keys.stream().filter(wanted).toList());
    return this;
  }

  ReducedJob tolerances(Double... kept) {
    assertThat(shipped.tolerances()).as(shipped.name()).contains(kept);
    fields.put("tolerances", List.of(kept));
    return this;
  }

  ReducedJob accuracies(Double... kept) {
    assertThat(shipped.accuracies()).as(shipped.name()).contains(kept);
    fields.put("accuracies", List.of(kept));
    return this;
  }

  ReducedJob limits(int maxDofs, int maxSteps) {
    Map<Object, Object> limits =
        new LinkedHashMap<>((Map<?, ?>) fields.getOrDefault("limits", Map.of()));
    limits.put("max-dofs", Math.min(maxDofs, shipped.limits().maxDofs()));
    limits.put("max-steps", Math.min(maxSteps, shipped.limits().maxSteps()));
    fields.put("limits", limits);
    return this;
  }

  /** Leaves the job's file beside the store. */
  void runInto(Path store) throws IOException {
    Path file = store.resolveSibling(shipped.name() + ".yaml");
    Files.writeString(file, new Dump(DumpSettings.builder().build()).dumpToString(fields));
    Invocation run =
        Invocation.of(
            Main.ENGINE, "run", file, "--store", store, "--conf", "spark.hpbench.warmUpSeconds=0");
    assertThat(run.status()).as(run.err()).isZero();
  }
}
