package org.hpbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "Lists the problems or the strategies.",
    footerHeading = "%nExamples:%n",
    footer = {"  hpbench list problems", "  hpbench list strategies --format csv"})
final class ListCommand implements Callable<Integer> {
  private final Engine engine;
  private final Console console;

  @Parameters(paramLabel = "problems|strategies", description = "What to list.")
  String what = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = Format.HELP)
  Format format = Format.TABLE;

  @Mixin PluginOption plugin = new PluginOption();

  ListCommand(Engine engine, Console console) {
    this.engine = engine;
    this.console = console;
  }

  @Override
  public Integer call() {
    Engine known = engine.with(plugin.read());
    Catalog<?> catalog =
        switch (Names.normal(what)) {
          case "problems" -> known.problems();
          case "strategies" -> known.strategies();
          default -> throw Names.unknown("list", what, List.of("problems", "strategies"));
        };
    List<String> traits =
        catalog.definitions().stream()
            .flatMap(definition -> definition.about().traits().keySet().stream())
            .distinct()
            .toList();
    List<String> columns = new ArrayList<>(List.of("name", "groups"));
    columns.addAll(traits);
    columns.add("summary");
    format.print(console.out(), columns, catalog.definitions().stream().map(d -> row(d, traits)));
    return Cli.DONE;
  }

  private List<@Nullable Object> row(Definition<?> definition, List<String> traits) {
    Definition.About about = definition.about();
    String absent = format == Format.TABLE ? "" : null;
    List<@Nullable Object> row = new ArrayList<>();
    row.add(definition.name());
    row.add(about.groups().isEmpty() ? absent : String.join(" ", about.groups()));
    traits.forEach(trait -> row.add(about.traits().getOrDefault(trait, absent)));
    row.add(about.summary());
    return row;
  }
}
