package org.hpbench.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** bin/hpbench in a copy of the checkout, with a stand-in for Maven that hands out our classes. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class LauncherTest {
  private static final String MAVEN =
      """
      #!/usr/bin/env bash
      echo built >> builds
      [[ -e broken ]] && { echo 'Broken.java:1: error'; exit 1; }
      for word; do [[ $word == -Dlauncher.directory=* ]] && out=${word#*=}; done
      touch "$out/hpbench.jar" "$out/spark.classpath"
      printf %s "$CLASSES" > "$out/solver.classpath"
      """;

  @TempDir Path folder;
  private Path checkout;
  private int started;

  private record Started(Process process, Path out, Path err) {
    Invocation finish() throws IOException, InterruptedException {
      return new Invocation(process.waitFor(), Files.readString(out), Files.readString(err));
    }
  }

  @BeforeEach
  void copyCheckout() throws IOException {
    checkout = Files.createDirectories(folder.resolve("a checkout"));
    Files.createDirectories(checkout.resolve("bin"));
    Files.copy(Path.of("bin/hpbench"), checkout.resolve("bin/hpbench"), COPY_ATTRIBUTES);
    Files.copy(
        Path.of("conf/jit.options"),
        Files.createDirectories(checkout.resolve("conf")).resolve("jit.options"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createFile(Files.createDirectories(checkout.resolve("src/main")).resolve("Old.java"));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/bin/hpbench"));
    assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
        .isTrue();
  }

  private Started start(String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
    command.addAll(List.of(args));
    Path out = folder.resolve("out" + ++started);
    Path err = folder.resolve("err" + started);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CLASSES", classesWithoutSpark());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPT.*"));
    return new Started(builder.start(), out, err);
  }

  private static String classesWithoutSpark() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.matches(".*/org/apache/(spark|hadoop|parquet)/.*"))
        .collect(joining(File.pathSeparator));
  }

  @Test
  void solvesWithoutSparkAndBuildsOnlyWhenSourcesChange() throws Exception {
    Started one = start("list", "problems");
    Started two = start("describe", "l-shape");
    assertThat(one.finish().out()).startsWith("name ");
    assertThat(two.finish().out()).startsWith("l-shape (problem)");
    int builds = Files.readAllLines(checkout.resolve("builds")).size();

    Invocation solve =
        start("solve", "l-shape", "COEF DECAY", "--tolerance", "0.1", "--format", "json").finish();
    assertThat(solve.err()).isEmpty();
    assertThat(solve.json().get("status").asText()).isEqualTo("converged");
    assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(builds);

    Files.delete(checkout.resolve("src/main/Old.java"));
    Invocation bad = start("describe", "l-shap").finish();
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.err()).contains("the nearest is 'l-shape'");
    assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(builds + 1);
  }

  @Test
  void anArchiveOfClassesThatDoesNotFitIsIgnoredInSilence() throws Exception {
    Invocation first = start("describe", "l-shape").finish();
    Path archive = checkout.resolve("target/launcher/solver.jsa");
    Files.deleteIfExists(archive);
    Files.writeString(archive, "from another JVM ".repeat(1000));
    assertThat(start("describe", "l-shape").finish()).isEqualTo(new Invocation(0, first.out(), ""));
  }

  @Test
  void aFailedBuildShowsItsLogOnStandardError() throws Exception {
    Files.createFile(checkout.resolve("broken"));
    Invocation help = start("--help").finish();
    assertThat(help.status()).isEqualTo(1);
    assertThat(help.out()).isEmpty();
    assertThat(help.err()).contains("Broken.java:1: error", "the build failed");
  }
}
