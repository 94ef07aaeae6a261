package org.hpbench.job;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hpbench.formula.Scope;
import org.hpbench.formula.Term;
import org.hpbench.mesh.MeshData;
import org.hpbench.mesh.gmsh.GmshFile;
import org.hpbench.param.Names;
import org.hpbench.param.Numbers;
import org.hpbench.param.Param;
import org.hpbench.param.Range;
import org.hpbench.problem.file.ProblemSource;
import org.hpbench.problem.file.ProblemSource.Condition;
import org.hpbench.problem.file.ProblemSource.Declaration;
import org.hpbench.problem.file.ProblemSource.Place;
import org.hpbench.problem.file.ProblemSource.Terms;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads a problem file, as docs/problem-files.md describes it. */
final class ProblemFile {
  private static final List<String> TERMS = List.of("diffusion", "advection", "reaction", "source");
  private static final List<String> KEYS =
      List.of(
          "name",
          "domain",
          "parameters",
          "definitions",
          "solution",
          "diffusion",
          "advection",
          "reaction",
          "source",
          "regions",
          "boundary",
          "singularities",
          "fronts");
  private static final List<String> KINDS = List.of("dirichlet", "neumann", "robin");
  private static final List<String> RESERVED = List.of("element", "method", "cells", "penalty");

  private final Path path;
  private final YamlFile yaml;
  private final Node root;
  private final Map<String, Node> fields;
  private final Place domain;
  private final Formulas formulas;
  private final Consumer<String> warnings;
  private @Nullable GmshFile meshFile;

  private ProblemFile(Path path, Consumer<String> warnings) {
    this.path = path;
    this.warnings = warnings;
    yaml = new YamlFile(path, warnings);
    root = yaml.root();
    fields = yaml.fields(root, "a problem", KEYS);
    domain = domain(yaml.required(root, fields, "domain"));
    formulas = new Formulas(yaml, new Scope(domain.dimension()));
  }

  /** Throws a {@code BadInputException} with the file and line of the first fault. */
  static ProblemSource read(Path path, Consumer<String> warnings) {
    return new ProblemFile(path, warnings).source();
  }

  private ProblemSource source() {
    Map<String, String> parameters = parameters();
    Map<String, String> definitions = definitions();
    Node solution = fields.get("solution");
    if (solution == null && !fields.containsKey("boundary")) {
      throw yaml.fault(root, "give either 'solution', or 'boundary' and 'source'");
    }
    Map<String, Terms> regions = new LinkedHashMap<>();
    pairs("regions")
        .forEach(
            (name, pair) ->
                regions.put(name, terms(yaml.fields(pair.getValueNode(), "a region", TERMS))));
    Place place = meshFile == null || regions.isEmpty() ? domain : withRegions(meshFile, regions);
    List<Declaration> declarations = new ArrayList<>(declarations("singularities", "exponent"));
    declarations.addAll(declarations("fronts", "width"));
    return new ProblemSource(
        String.valueOf(path.getFileName()),
        yaml.name(fields),
        place,
        parameters,
        definitions,
        solution == null ? null : formulas.text(solution, "solution"),
        terms(fields),
        regions,
        boundary(),
        declarations);
  }

  /**
   * Which of a cell's groups is its region depends on those that the problem names. A name whose
   * cells all went to others with equal terms is taken out of {@code regions}.
   */
  private Place withRegions(GmshFile file, Map<String, Terms> regions) {
    Set<String> groups = file.groupsOfCells();
    pairs("regions")
        .forEach(
            (name, pair) -> {
              if (!groups.contains(name)) {
                throw yaml.fault(
                    pair.getKeyNode(),
                    String.valueOf(Names.unknown("region", name, groups).getMessage()));
              }
            });
    MeshData mesh = yaml.at(yaml.required(root, fields, "regions"), () -> file.mesh(regions));
    regions.keySet().retainAll(mesh.regions().stream().map(Names::normal).collect(toSet()));
    return new Place("mesh", 0, 0, mesh);
  }

  private Place domain(Node node) {
    if (!(node instanceof MappingNode)) {
      String kind = Names.normal(yaml.scalar(node, "domain"));
      if (!Place.NAMED.contains(kind)) {
        throw yaml.fault(
            node,
            Names.unknown("domain", kind, Place.NAMED).getMessage()
                + "; or write {interval: [a, b]} or {mesh: FILE.msh}");
      }
      return new Place(kind, 0, 0, null);
    }
    Map<String, Node> given = yaml.fields(node, "domain", List.of("interval", "mesh"));
    if (given.size() != 1) {
      throw yaml.fault(node, "domain needs either 'interval' or 'mesh'");
    }
    Node mesh = given.get("mesh");
    if (mesh != null) {
      String file = yaml.scalar(mesh, "mesh");
      GmshFile opened =
          yaml.at(mesh, () -> GmshFile.open(ProblemFiles.resolve(path.resolveSibling(""), file)));
      opened.warnings().forEach(warnings);
      meshFile = opened;
      return new Place("mesh", 0, 0, yaml.at(mesh, () -> opened.mesh(Map.of())));
    }
    Formulas constants = new Formulas(yaml, new Scope(1));
    List<Term> ends =
        yaml.list(yaml.required(node, given, "interval"), "interval").stream()
            .map(end -> constants.term(end, "interval"))
            .toList();
    if (ends.size() != 2
        || !ends.stream().allMatch(end -> end.isConstant() && Math.abs(end.value()) < 1e100)
        || !(ends.get(0).value() < ends.get(1).value())) {
      throw yaml.fault(node, "interval needs two numbers, the lower first");
    }
    return new Place("interval", ends.get(0).value(), ends.get(1).value(), null);
  }

  private Map<String, NodeTuple> pairs(String key) {
    Node node = fields.get(key);
    return node == null || YamlFile.isEmpty(node) ? Map.of() : yaml.mapping(node, key);
  }

  private Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (NodeTuple pair : pairs("parameters").values()) {
      String name = yaml.scalar(pair.getKeyNode(), "a parameter").toLowerCase(Locale.ROOT);
      if (RESERVED.contains(name)) {
        throw yaml.fault(
            pair.getKeyNode(),
            "every problem has a parameter "
                + name
                + " already; set it where the problem is named");
      }
      double value = yaml.value(pair.getValueNode(), Param.real(name, 0, Range.any(), ""));
      Scope scope = formulas.scope();
      yaml.check(pair.getKeyNode(), () -> scope.define(name, scope.algebra().constant(value)));
      parameters.put(name, Numbers.spell(value));
    }
    return parameters;
  }

  private Map<String, String> definitions() {
    Map<String, String> definitions = new LinkedHashMap<>();
    for (NodeTuple pair : pairs("definitions").values()) {
      String name = yaml.scalar(pair.getKeyNode(), "a definition").toLowerCase(Locale.ROOT);
      definitions.put(name, formulas.text(pair.getValueNode(), name));
      Term term = formulas.term(pair.getValueNode(), name);
      yaml.check(pair.getKeyNode(), () -> formulas.scope().define(name, term));
    }
    return definitions;
  }

  private Terms terms(Map<String, Node> given) {
    Node source = given.get("source");
    if (source != null && fields.containsKey("solution")) {
      throw yaml.fault(source, "the source comes from the solution; give only one of them");
    }
    Node diffusion = given.get("diffusion");
    List<String> matrix = new ArrayList<>();
    if (diffusion instanceof SequenceNode rows && domain.dimension() == 2) {
      if (rows.getValue().size() != 2 || !(rows.getValue().get(0) instanceof SequenceNode)) {
        throw yaml.fault(diffusion, "diffusion is one formula, or a matrix [[xx, xy], [xy, yy]]");
      }
      rows.getValue().forEach(row -> matrix.addAll(formulas.texts(row, "a row of diffusion", 2)));
    }
    return new Terms(
        matrix.isEmpty() ? optional(given, "diffusion", 1) : matrix,
        optional(given, "advection", domain.dimension()),
        optional(given, "reaction", 1),
        optional(given, "source", 1));
  }

  private List<String> optional(Map<String, Node> given, String key, int count) {
    Node node = given.get(key);
    return node == null ? List.of() : formulas.texts(node, key, count);
  }

  private Map<String, Condition> boundary() {
    Node node = fields.get("boundary");
    Map<String, Condition> conditions = new LinkedHashMap<>();
    if (node != null && isCondition(node)) {
      conditions.put(ProblemSource.REST, condition(node));
    } else {
      pairs("boundary")
          .forEach((name, pair) -> conditions.put(name, condition(pair.getValueNode())));
    }
    return conditions;
  }

  /** A mesh's boundary may itself be named "dirichlet"; its value is then a condition. */
  private boolean isCondition(Node node) {
    if (!(node instanceof MappingNode)) {
      return !YamlFile.isEmpty(node);
    }
    Map<String, NodeTuple> pairs = yaml.mapping(node, "boundary");
    if (pairs.size() != 1 || !KINDS.containsAll(pairs.keySet())) {
      return false;
    }
    Node value = pairs.values().iterator().next().getValueNode();
    return value instanceof MappingNode
        ? yaml.mapping(value, "a condition").containsKey("transfer")
        : YamlFile.isEmpty(value)
            || !KINDS.contains(Names.normal(yaml.scalar(value, "a condition")));
  }

  private Condition condition(Node node) {
    String kind;
    Node data = null;
    if (node instanceof MappingNode) {
      Map<String, Node> given = yaml.fields(node, "a condition", KINDS);
      if (given.size() != 1) {
        throw yaml.fault(node, "a condition is exactly one of dirichlet, neumann and robin");
      }
      kind = given.keySet().iterator().next();
      data = yaml.required(node, given, kind);
    } else {
      kind = yaml.value(node, Param.choice("a condition", "dirichlet", KINDS, ""));
    }
    String transfer = null;
    if (kind.equals("robin")) {
      if (!(data instanceof MappingNode)) {
        throw yaml.fault(node, "write a Robin condition as {robin: {transfer: ..., data: ...}}");
      }
      Map<String, Node> parts = yaml.fields(data, "robin", List.of("transfer", "data"));
      transfer = formulas.text(yaml.required(data, parts, "transfer"), "transfer");
      data = parts.get("data");
    }
    String text = data == null || YamlFile.isEmpty(data) ? null : formulas.text(data, kind);
    if (fields.containsKey("solution") == (text != null)) {
      throw yaml.fault(
          node,
          text == null
              ? "without a solution, the " + kind + " condition needs its data"
              : "the boundary data comes from the solution; name only the kind of condition");
    }
    return new Condition(kind.equals("dirichlet"), transfer, text);
  }

  private List<Declaration> declarations(String key, String size) {
    Node list = fields.get(key);
    List<Declaration> declarations = new ArrayList<>();
    List<String> shapes =
        domain.dimension() == 1 ? List.of("point") : List.of("point", "line", "circle");
    List<String> keys = new ArrayList<>(shapes);
    keys.add(size);
    for (Node item :
        list == null || YamlFile.isEmpty(list) ? List.<Node>of() : yaml.list(list, key)) {
      Map<String, Node> given = yaml.fields(item, "each of " + key, keys);
      String amount = formulas.text(yaml.required(item, given, size), size);
      if (given.size() != 2) {
        throw yaml.fault(item, "give exactly one of " + String.join(", ", shapes));
      }
      List<String> numbers = new ArrayList<>(optional(given, "point", domain.dimension()));
      numbers.addAll(optional(given, "circle", 3));
      numbers.addAll(optional(given, "line", 4));
      declarations.add(new Declaration(key.equals("fronts"), numbers, amount));
    }
    return declarations;
  }
}
