package org.hpbench.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hpbench.param.Catalog;
import org.hpbench.param.Grid;
import org.hpbench.param.Names;
import org.hpbench.param.Setting;
import org.hpbench.plugin.Plugins;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** Reads a job file, as docs/jobs.md describes it. */
public final class JobFile {
  private static final int MAX_RUNS = 10_000_000;
  static final int MAX_SETTINGS = 100_000;

  private static final List<String> KEYS =
      List.of(
          "name",
          "plugins",
          "problems",
          "strategies",
          "tolerances",
          "accuracies",
          "absolute",
          "limits");
  private final Path folder;
  private final ProblemFiles files;
  private final YamlFile yaml;

  private record Entry(Node node, Grid<?> grid, boolean isProblem) {}

  private JobFile(Path path, Consumer<String> warnings) {
    this.folder = path.resolveSibling("");
    this.files = new ProblemFiles(folder, warnings);
    this.yaml = new YamlFile(path, warnings);
  }

  /**
   * Checks the whole file and expands its grids.
   *
   * @throws org.hpbench.param.BadInputException with the file and line of the first fault
   */
  public static Job read(
      Path path, Catalog<?> problems, Catalog<?> strategies, Consumer<String> warnings) {
    return read(path, problems, strategies, List.of(), warnings);
  }

  /** The same with jars beside those that the file names. */
  public static Job read(
      Path path,
      Catalog<?> problems,
      Catalog<?> strategies,
      List<Path> jars,
      Consumer<String> warnings) {
    return new JobFile(path, warnings).job(problems, strategies, jars);
  }

  private Job job(Catalog<?> builtInProblems, Catalog<?> builtInStrategies, List<Path> jars) {
    Node root = yaml.root();
    Map<String, Node> fields = yaml.fields(root, "a job", KEYS);
    Plugins plugins = plugins(fields, jars);
    Catalog<?> problemCatalog = plugins.isEmpty() ? builtInProblems : plugins.problems();
    Catalog<?> strategyCatalog = plugins.isEmpty() ? builtInStrategies : plugins.strategies();
    List<Entry> problems =
        entries(yaml.required(root, fields, "problems"), "problems", problemCatalog);
    List<Entry> strategies =
        entries(yaml.required(root, fields, "strategies"), "strategies", strategyCatalog);
    Aims aims = new Aims(yaml, root, fields);
    double runs = size(problems) * size(strategies) * aims.runsPerPair();
    if (runs > MAX_RUNS) {
      throw yaml.fault(root, tooMany("the job has", runs, "runs", MAX_RUNS));
    }
    return new Job(
        yaml.name(fields),
        keys(problems),
        keys(strategies),
        aims.tolerances(),
        aims.accuracies(),
        aims.absolute(),
        limits(fields),
        files.sources().isEmpty() && plugins.isEmpty()
            ? Attachments.NONE
            : new Attachments(files.sources(), plugins));
  }

  private Plugins plugins(Map<String, Node> fields, List<Path> given) {
    Node list = fields.get("plugins");
    if (list == null) {
      return Plugins.read(given);
    }
    List<Path> jars = new ArrayList<>(given);
    for (Node item : yaml.list(list, "plugins")) {
      String path = yaml.scalar(item, "a plug-in");
      jars.add(yaml.at(item, () -> ProblemFiles.resolve(folder, path)));
    }
    return yaml.at(list, () -> Plugins.read(jars));
  }

  private List<Entry> entries(Node list, String what, Catalog<?> catalog) {
    List<Entry> entries = new ArrayList<>();
    for (Node item : yaml.list(list, what)) {
      if (item instanceof MappingNode mapping && !mapping.getValue().isEmpty()) {
        int first = entries.size();
        for (NodeTuple pair : yaml.mapping(item, what).values()) {
          if (entries.size() > first) {
            refuseStrayParameter(pair.getKeyNode(), entries.get(entries.size() - 1), catalog);
          }
          Entry entry = entry(pair.getKeyNode(), catalog);
          addAxes(entry.grid(), pair.getValueNode());
          entries.add(entry);
        }
      } else {
        entries.add(entry(item, catalog));
      }
    }
    if (size(entries) > MAX_SETTINGS) {
      throw yaml.fault(list, tooMany(what + " has", size(entries), "settings", MAX_SETTINGS));
    }
    return entries;
  }

  /** To YAML, a parameter that is indented only as far as its entry's name is the next entry. */
  private void refuseStrayParameter(Node key, Entry before, Catalog<?> catalog) {
    String name = yaml.scalar(key, "a " + catalog.kind());
    if (before.grid().hasParameter(name)
        && catalog.find(name).isEmpty()
        && catalog.group(name).isEmpty()) {
      throw yaml.fault(
          key, Names.quote(name) + " is a parameter; indent it further than the name above it");
    }
  }

  private Entry entry(Node node, Catalog<?> catalog) {
    String spelling = yaml.scalar(node, "a " + catalog.kind());
    if (spelling.matches("[^:]*=.*") && !Catalog.isFile(Catalog.nameIn(spelling))) {
      throw yaml.fault(
          node,
          Names.quote(spelling)
              + " lacks a name; between [ and ], put quotes around 'name:key=value,key=value'");
    }
    return new Entry(
        node,
        yaml.at(
            node,
            () ->
                (catalog.kind().equals("problem") ? files.catalogFor(spelling, catalog) : catalog)
                    .grid(spelling)),
        catalog.kind().equals("problem"));
  }

  private void addAxes(Grid<?> grid, Node parameters) {
    if (YamlFile.isEmpty(parameters)) {
      return;
    }
    for (NodeTuple axis : yaml.mapping(parameters, "parameters").values()) {
      String name = yaml.scalar(axis.getKeyNode(), "a parameter");
      yaml.check(axis.getKeyNode(), () -> grid.addAxis(name));
      for (Node item : yaml.list(axis.getValueNode(), name)) {
        String value = yaml.scalar(item, "each " + name);
        yaml.check(item, () -> grid.addValue(name, value));
      }
    }
  }

  private static double size(List<Entry> entries) {
    return entries.stream().mapToDouble(entry -> entry.grid().size()).sum();
  }

  private List<String> keys(List<Entry> entries) {
    Set<String> keys = new LinkedHashSet<>();
    for (Entry entry : entries) {
      List<? extends Setting<?>> settings = yaml.at(entry.node(), entry.grid()::settings);
      settings.forEach(setting -> keys.add(setting.key()));
      if (entry.isProblem() && Catalog.nameIn(settings.get(0).key()).contains("@")) {
        // Making a problem checks its data. To make every one would hold up a large job.
        yaml.at(entry.node(), settings.get(0)::create);
      }
    }
    return List.copyOf(keys);
  }

  private Limits limits(Map<String, Node> job) {
    Node node = job.get("limits");
    if (node == null || YamlFile.isEmpty(node)) {
      return Limits.DEFAULT;
    }
    Map<String, Node> fields =
        yaml.fields(node, "limits", List.of("max-dofs", "max-steps", "max-seconds"));
    return new Limits(
        yaml.optional(fields, RunParams.MAX_DOFS, Math.toIntExact(Limits.DEFAULT.maxDofs())),
        yaml.optional(fields, RunParams.MAX_STEPS, Limits.DEFAULT.maxSteps()),
        yaml.optional(fields, RunParams.MAX_SECONDS, Limits.DEFAULT.maxSeconds()));
  }

  static String tooMany(String subject, double count, String unit, int limit) {
    return String.format(Locale.ROOT, "%s %,.0f %s; the limit is %,d", subject, count, unit, limit);
  }
}
