package org.hpbench.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SharedHeapTest {
  /**
   * Solves at once, for each limit on dofs, a run that goes on until that limit. Meanwhile this
   * thread stands for Spark's, and dies if it cannot have a little memory.
   */
  public static void main(String[] limits) throws InterruptedException {
    var threads = Executors.newCachedThreadPool();
    List<CompletableFuture<RunResult>> runs =
        Stream.of(limits)
            .map(dofs -> new Limits(Long.parseLong(dofs), 100, 600))
            .map(limit -> new RunSpec("oscillatory-mild", "uniform-h:degree=1", 0, false, limit))
            .map(
                spec ->
                    CompletableFuture.supplyAsync(
                        () -> SharedHeap.run(spec, Attachments.NONE, Measuring.PLAIN), threads))
            .toList();
    threads.shutdown();
    ArrayDeque<byte[]> messages = new ArrayDeque<>();
    while (!threads.awaitTermination(1, TimeUnit.MILLISECONDS)) {
      messages.add(new byte[200_000]);
      if (messages.size() > 4) {
        messages.remove();
      }
    }
    runs.forEach(run -> System.out.println(run.join().status() + " " + run.join().message()));
  }

  /**
   * Varying coefficients fill the heap with small objects. One run of 8,321 dofs fits, but not
   * four.
   */
  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseParallelGC", "-XX:+UseG1GC"})
  void onlyARunThatCannotFitAloneFailsAndOtherThreadsGoOn(String collector) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                collector,
                "@conf/jit.options",
                "-Xmx120m",
                "-cp",
                System.getProperty("java.class.path"),
                SharedHeapTest.class.getName(),
                "10000",
                "10000",
                "10000",
                "100000000")
            .redirectErrorStream(true)
            .start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).as("%s", lines).isZero();
    assertThat(lines).hasSize(4);
    assertThat(lines.subList(0, 3)).allMatch(line -> line.startsWith("MAX_DOFS"));
    assertThat(lines.get(3)).startsWith("FAILED out of memory in step").contains("max-dofs");
  }
}
