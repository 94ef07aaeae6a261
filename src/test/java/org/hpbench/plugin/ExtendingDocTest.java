package org.hpbench.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.hpbench.run.Limits;
import org.hpbench.run.Runs;
import org.hpbench.run.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial shows the example as it is, and its other snippets compile against the API. */
class ExtendingDocTest {
  private static final Path DOC = Path.of("docs/extending.md");
  private static final Path EXAMPLE = Path.of("examples/plugin");

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(DOC))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static String example(String file) throws IOException {
    return Files.readString(EXAMPLE.resolve(file));
  }

  @Test
  void theExampleIsShownAsItIs() throws IOException {
    assertThat(blocks("java").get(0))
        .isEqualTo(example("src/main/java/org/example/TailRatio.java"));
    assertThat(blocks("text")).contains(example("src/main/resources/" + Jar.SERVICE_FILE));
    assertThat(blocks("yaml")).containsExactly(example("rank.yaml"));
    assertThat(example("pom.xml")).contains(blocks("xml").get(0).indent(4));
  }

  @Test
  void theSnippetsMakeAPluginThatRuns(@TempDir Path folder) throws IOException {
    List<String> java = blocks("java");
    Path source =
        Files.writeString(
            folder.resolve("Snippets.java"),
            "import org.hpbench.api.*; public class Snippets implements Plugin {"
                + " public void register(Registry registry) {"
                + String.join("", java.subList(1, java.size()))
                + "}}");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).isZero();
    Path jar =
        new Jars()
            .bytes("Snippets.class", Files.readAllBytes(folder.resolve("Snippets.class")))
            .service("Snippets")
            .write(folder.resolve("snippets.jar"));
    Plugins plugins = Plugins.read(List.of(jar));
    var run =
        Jars.run(
            plugins, "ripple", "best-gain:marker=above-mean,estimator=jumps", 1e-2, Limits.DEFAULT);
    assertThat(run.status()).as(run.message()).isEqualTo(Status.CONVERGED);
    assertThat(Runs.last(run).error()).isLessThan(1e-2);
  }
}
