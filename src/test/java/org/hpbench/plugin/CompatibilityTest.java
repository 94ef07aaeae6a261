package org.hpbench.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hpbench.api.Estimator;
import org.hpbench.api.Marker;
import org.hpbench.api.Place;
import org.hpbench.api.Plugin;
import org.hpbench.api.Rule;
import org.hpbench.api.Strategy;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Param;
import org.hpbench.plugin.samples.Posed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plug-in that was written for an earlier release relies on. */
class CompatibilityTest {
  private static final Path SOURCES = Path.of("src/main/java/org/hpbench/api");
  private static final Path SIGNATURES = Path.of("src/test/resources/api-signatures.txt");

  @TempDir Path folder;

  private static List<String> signatures() throws IOException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.filter(own -> !own.endsWith("package-info.java")).toList()) {
        String name = file.getFileName().toString().replace(".java", "");
        for (Class<?> type : Class.forName("org.hpbench.api." + name).getNestMembers()) {
          if (Modifier.isPublic(type.getModifiers())) {
            members(type).filter(line -> line.matches("(public|protected) .*")).forEach(lines::add);
          }
        }
      }
    }
    return lines.stream()
        .map(line -> line.replaceAll("^public |org\\.hpbench\\.api\\.|java\\.lang\\.", ""))
        .toList();
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .map(parent -> "public " + type.getName() + " extends " + parent.getTypeName()),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString),
            Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getDeclaredMethods()).map(Method::toGenericString))
        .flatMap(lines -> lines);
  }

  @Test
  void thePublicSignaturesAreThoseListed() throws IOException, ClassNotFoundException {
    List<String> listed =
        Files.readAllLines(SIGNATURES).stream().filter(line -> !line.startsWith("#")).toList();
    List<String> present = signatures();
    assertThat(listed.stream().filter(line -> !present.contains(line)))
        .as("removed or changed, which breaks plug-ins; put it back")
        .isEmpty();
    assertThat(present.stream().filter(line -> !listed.contains(line)))
        .as("new; if it is to stay for ever, add it to %s", SIGNATURES)
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Plugin.class,
        Rule.class,
        Strategy.class,
        Marker.class,
        Estimator.class,
        org.hpbench.api.Field.class,
        Place.class
      })
  void whatPluginsImplementGainsNoAbstractMethod(Class<?> type) {
    assertThat(Arrays.stream(type.getMethods()).filter(m -> Modifier.isAbstract(m.getModifiers())))
        .hasSize(1);
  }

  /** A new shared parameter needs a name that no plug-in can have, such as one with a dot. */
  @Test
  void noMoreParameterNamesAreTaken() {
    Plugins plugins =
        Plugins.read(
            List.of(
                Jars.scripted("rule mine").write(folder.resolve("a.jar")),
                Jars.of(Posed.class).write(folder.resolve("b.jar"))));
    assertThat(plainParameters(plugins.strategies(), "mine"))
        .containsExactlyInAnyOrder(
            "estimator",
            "marker",
            "fraction",
            "coarsen",
            "coarsen-ratio",
            "coarsen-fraction",
            "degree",
            "max-degree");
    assertThat(plainParameters(plugins.problems(), "my-slit"))
        .containsExactlyInAnyOrder("element", "method", "cells", "penalty");
  }

  private static Stream<String> plainParameters(Catalog<?> catalog, String name) {
    return catalog.find(name).orElseThrow().params().stream()
        .map(Param::name)
        .filter(own -> own.matches("[a-z0-9-]+"));
  }

  /** Makes every built-in name count as one of a later release. */
  private static Claims noneReserved(String kind) {
    return new Claims(kind, List.of());
  }

  private List<LoadedJar> loaded(String script) {
    Path file = Jars.scripted(script).write(folder.resolve("a.jar"));
    return List.of(new LoadedJar(Jar.read(file, Jar.MOST_BYTES), List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "rule coef-decay, coef-decay, coef-decay@",
    "rule texas-3-step, texas-3-step, texas-3-step@",
    "rule survey, survey, survey@",
    "marker doerfler, nlp:marker=doerfler, nlp:marker=doerfler@"
  })
  void aLaterStrategyAliasGroupOrMarkerGivesWay(String script, String spelling, String key) {
    Catalog<?> strategies =
        PluginStrategies.catalog(loaded(script), CompatibilityTest::noneReserved);
    assertThat(strategies.parse(spelling).key()).startsWith(key);
    assertThat(strategies.group("all").stream().map(Definition::name))
        .contains("t3s", "coef-decay")
        .doesNotHaveDuplicates();
  }

  @Test
  void aLaterProblemGivesWay() {
    Catalog<?> problems =
        PluginProblems.catalog(loaded("square slit"), CompatibilityTest::noneReserved);
    assertThat(problems.parse("slit").key()).startsWith("slit@");
    assertThat(problems.group("nist").stream().map(Definition::name))
        .contains("l-shape")
        .doesNotContain("slit");
  }
}
