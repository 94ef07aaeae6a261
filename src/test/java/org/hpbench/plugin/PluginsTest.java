package org.hpbench.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Setting;
import org.hpbench.plugin.samples.Posed;
import org.hpbench.plugin.samples.Scripted;
import org.hpbench.plugin.samples.Twins;
import org.hpbench.run.Status;
import org.hpbench.strategy.Strategies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading jars, and the versions in keys. */
class PluginsTest {
  @TempDir Path folder;

  private Path write(String name, Jars content) {
    return content.write(folder.resolve(name));
  }

  private static String key(String spelling, Path... jars) {
    return Plugins.read(List.of(jars)).strategies().parse(spelling).key();
  }

  private static void assertRefused(Path culprit, String message, Path... others) {
    List<Path> all = Stream.concat(Stream.of(culprit), Stream.of(others)).toList();
    assertThatThrownBy(() -> Plugins.read(all))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(culprit.toString(), message);
  }

  @Test
  void aRebuildKeepsTheVersionAndAnEditChangesIt() {
    String first = key("mine", write("a.jar", Jars.scripted("rule mine")));
    Path rebuilt =
        new Jars()
            .text("META-INF/MANIFEST.MF", "Built-By: someone else\n")
            .text("META-INF/maven/g/a/pom.properties", "#Tue Jan 02 10:00:00 UTC 2024\n")
            .text("org/", "")
            .text("script", "rule mine")
            .service(Scripted.class.getName())
            .classes(Scripted.class)
            .write(folder.resolve("b.jar"), 1_700_000_000_000L);
    assertThat(first).matches("mine@[0-9a-f]{12}").isEqualTo(key("mine", rebuilt));
    assertThat(key("mine", write("a.jar", Jars.scripted("rule mine all")))).isNotEqualTo(first);
  }

  @Test
  void librariesCountInTheVersionAndOtherPluginsDoNot() {
    Path main = write("main.jar", new Jars().service(Scripted.class.getName()));
    Path code = write("code.jar", new Jars().classes(Scripted.class));
    Path data = write("data.jar", new Jars().text("script", "rule mine"));
    String key = key("mine", main, code, data);
    Path other = write("other.jar", Jars.of(Twins.class));
    assertThat(key("mine", data, other, code, main, main)).isEqualTo(key);
    write("data.jar", new Jars().text("script", "rule mine all"));
    assertThat(key("mine", main, code, data)).isNotEqualTo(key);
  }

  @Test
  void builtInKeysAndParametersDoNotDependOnPlugins() {
    Plugins plugins = Jars.load(folder, Twins.class);
    for (var definition : Strategies.CATALOG.definitions()) {
      String spelling = definition.name() + ":marker=maximum,estimator=residual";
      Setting<?> plain = Strategies.CATALOG.parse(spelling);
      assertThat(plugins.strategies().parse(spelling).key()).isEqualTo(plain.key());
      assertThat(plugins.strategies().parse(spelling).parameters()).isEqualTo(plain.parameters());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MY_TYPE:gamma=0.20 | my-type@V:gamma=0.2
          nlp:my-max-share=1,marker=my-max | nlp:marker=my-max@V,my-max-share=1
          nlp:estimator=my-residual | nlp:estimator=my-residual@V
          """)
  void aKeyCanBePastedUntilTheJarChanges(String spelling, String expected) {
    Path jar = write("a.jar", Jars.of(Twins.class));
    String key = key(spelling, jar);
    assertThat(key).matches(expected.replace("V", "[0-9a-f]{12}")).isEqualTo(key(key, jar));
    assertThatThrownBy(() -> key(key)).isInstanceOf(BadInputException.class);
    write("a.jar", Jars.of(Twins.class).text("more", ""));
    assertThatThrownBy(() -> key(key, jar)).hasMessageContaining("the plug-in has changed since");
  }

  @Test
  void theContentTravelsWithoutTheFiles() throws IOException {
    Plugins sent = Jars.load(folder, Twins.class, Posed.class);
    Files.delete(folder.resolve("Twins.jar"));
    Files.delete(folder.resolve("Posed.jar"));
    Plugins received = SerializationUtils.roundtrip(sent);
    var run = Jars.run(received, "my-slit", "my-type", 2);
    assertThat(run.status()).isEqualTo(Status.MAX_STEPS);
    assertThat(run.spec()).isEqualTo(Jars.run(sent, "my-slit", "my-type", 2).spec());
    assertThat(List.of(run.problem(), run.strategy())).containsExactly("my-slit", "my-type");
  }

  @Test
  void aFileThatIsNoSoundJarIsNamed() throws IOException {
    assertRefused(folder.resolve("absent.jar"), "no such file");
    assertRefused(folder, "must be a jar file");
    assertRefused(Files.writeString(folder.resolve("text.jar"), "text"), "cannot be read as a jar");
    byte[] whole = Files.readAllBytes(write("whole.jar", Jars.of(Twins.class)));
    assertRefused(
        Files.write(folder.resolve("half.jar"), Arrays.copyOf(whole, whole.length / 2)),
        "cannot be read as a jar");
    whole[500] ^= 1;
    assertRefused(Files.write(folder.resolve("flipped.jar"), whole), "cannot be read as a jar");
    assertRefused(
        write("big.jar", new Jars().bytes("zeros", new byte[Jar.MOST_BYTES + 1])),
        "limit of 64 MiB");
  }

  @Test
  void aJarThatCannotBeLoadedIsNamed() {
    Path bare = write("bare.jar", new Jars().classes(Twins.class));
    assertRefused(bare, "there is no file META-INF/services/org.hpbench.api.Plugin");
    assertRefused(
        bare,
        "add one that names " + Twins.class.getName(),
        write("good.jar", Jars.of(Posed.class)));
    assertRefused(write("empty.jar", new Jars().service("")), "names no class");
    assertRefused(
        write("typo.jar", new Jars().service("org.example.Typo")), "org.example.Typo not found");
    byte[] future = {(byte) 0xca, (byte) 0xfe, (byte) 0xba, (byte) 0xbe, 0, 0, 0, 44 + 77};
    assertRefused(
        write("new.jar", Jars.of(Twins.class).bytes("Later.class", future)),
        "Later.class is compiled for Java 77");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rule coef-decay | the strategy name 'coef-decay' is taken by hpbench itself
          rule survey | the strategy name 'survey' is taken by hpbench itself
          rule my-type | the strategy name 'my-type' is taken by
          marker doerfler | the marker name 'doerfler' is taken by hpbench itself
          problem l-shape | the problem name 'l-shape' is taken by hpbench itself
          marker max | the parameter name 'max-degree' is taken
          rule My:rule | 'My:rule' is no valid name
          rule mine nothing | marker must be one of
          rule mine my-max | the default marker must be built in or come from the same jar
          problem mine | mine: the problem has no domain
          throw up | AssertionError: up at org.hpbench.plugin.samples.Scripted
          nothing | registers nothing
          """)
  void aBadRegistrationIsNamed(String script, String message) {
    assertRefused(
        write("a.jar", Jars.scripted(script)), message, write("b.jar", Jars.of(Twins.class)));
  }
}
