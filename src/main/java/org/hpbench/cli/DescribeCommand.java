package org.hpbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.text.WordUtils;
import org.hpbench.job.ProblemFiles;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Names;
import org.hpbench.param.Param;
import org.hpbench.param.Setting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Explains a problem, a strategy or a group, with its parameters.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench describe wave-front",
      "  hpbench describe COEF_DECAY",
      "  hpbench describe typeparam:marker=doerfler"
    })
final class DescribeCommand implements Callable<Integer> {
  private static final int WIDTH = 80;

  private final Engine engine;
  private final Console console;

  @Parameters(
      paramLabel = "NAME",
      description =
          "A name; with ':key=value,...', the key and the values in effect are shown too.")
  String spelling = "";

  @Mixin PluginOption plugin = new PluginOption();

  DescribeCommand(Engine engine, Console console) {
    this.engine = engine;
    this.console = console;
  }

  @Override
  public Integer call() {
    String name = Catalog.nameIn(spelling);
    if (Catalog.isFile(name)) {
      describe(
          new ProblemFiles(Path.of(""), console::warn).catalogFor(spelling, engine.problems()),
          name);
      return Cli.DONE;
    }
    Engine known = engine.with(plugin.read());
    List<Catalog<?>> catalogs = List.of(known.problems(), known.strategies());
    List<Catalog<?>> matches =
        catalogs.stream()
            .filter(c -> c.find(name).isPresent() || !c.group(name).isEmpty())
            .toList();
    if (matches.isEmpty()) {
      Names.refuseVersioned(
          name,
          catalogs.stream()
              .flatMap(c -> c.definitions().stream())
              .map(Definition::keyName)
              .toList());
      List<String> names = catalogs.stream().flatMap(c -> c.names().stream()).distinct().toList();
      throw Names.unknown("problem or strategy", name, names);
    }
    for (int i = 0; i < matches.size(); i++) {
      if (i > 0) {
        console.out().println();
      }
      describe(matches.get(i), name);
    }
    return Cli.DONE;
  }

  private <T> void describe(Catalog<T> catalog, String name) {
    Optional<Setting<T>> setting =
        spelling.contains(":") || Catalog.isFile(name)
            ? Optional.of(catalog.parse(spelling))
            : Optional.empty();
    Optional<Definition<T>> definition = catalog.find(name);
    if (definition.isEmpty()) {
      paragraph(0, Names.normal(name) + " (" + catalog.kind() + " group)");
      paragraph(2, String.join(", ", catalog.group(name).stream().map(Definition::name).toList()));
      return;
    }
    Definition.About about = definition.get().about();
    paragraph(0, definition.get().name() + " (" + catalog.kind() + "): " + about.summary());
    if (!about.details().isEmpty()) {
      console.out().println();
      paragraph(0, about.details());
    }
    console.out().println();
    String own = definition.get().name();
    fact(
        "in keys",
        definition.get().keyName().startsWith(own + "@") ? definition.get().keyName() : "");
    fact(
        "aliases",
        String.join(
            ", ",
            about.aliases().stream()
                .filter(alias -> !alias.equals(own) && !Catalog.isFile(alias))
                .toList()));
    fact("groups", String.join(", ", about.groups()));
    about.traits().forEach(this::fact);
    fact("parameters", definition.get().params().isEmpty() ? "none" : " ");
    definition.get().params().forEach(this::parameter);
    if (setting.isPresent()) {
      console.out().println();
      console.out().println("key: " + setting.get().key());
      setting.get().parameters().forEach((key, value) -> paragraph(2, key + " = " + value));
    }
  }

  private void fact(String label, String text) {
    if (!text.isEmpty()) {
      paragraph(0, (label + ": " + text).strip());
    }
  }

  private void parameter(Param<?> param) {
    String condition = param.describeCondition();
    paragraph(2, param.name() + " (default: " + param.describeDefault() + ")");
    paragraph(6, param.doc());
    paragraph(
        6,
        "Takes "
            + param.describeValues()
            + (condition.isEmpty() ? "." : "; applies only when " + condition + "."));
  }

  private void paragraph(int indent, String text) {
    text.lines()
        .flatMap(line -> WordUtils.wrap(line, WIDTH - indent, "\n", false).lines())
        .forEach(line -> console.out().println(" ".repeat(indent) + line));
  }
}
