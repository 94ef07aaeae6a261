package org.hpbench.job;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Catalog;
import org.hpbench.param.Definition;
import org.hpbench.param.Names;
import org.hpbench.problem.Problem;
import org.hpbench.problem.file.FileProblem;
import org.hpbench.problem.file.ProblemSource;

/** Lets a path stand where a problem's name does, and remembers the files that were named. */
public final class ProblemFiles {
  private final Path folder;
  private final Consumer<String> warnings;
  private final Map<Path, Definition<Problem>> byPath = new HashMap<>();
  private final Map<String, ProblemSource> byKey = new TreeMap<>();

  /** Paths are relative to the folder. */
  public ProblemFiles(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** A catalog in which a spelling can be looked up: the given one, unless it names a file. */
  public Catalog<?> catalogFor(String spelling, Catalog<?> named) {
    String name = Catalog.nameIn(spelling);
    if (!Catalog.isFile(name)) {
      return named;
    }
    String path = name.strip().replaceFirst("@\\p{XDigit}+$", "");
    String version = name.strip().substring(path.length()).toLowerCase(Locale.ROOT);
    Definition<Problem> definition = byPath.computeIfAbsent(resolve(folder, path), this::read);
    if (!definition.keyName().endsWith(version)) {
      throw new BadInputException(
          "%s has changed since the key %s was made; leave out %s to solve it as it is now"
              .formatted(Names.quote(path), Names.quote(name), version));
    }
    return new Catalog<>(named.kind(), List.of(definition.aliases(name)));
  }

  /** A path as a file holds it, perhaps written on Windows. */
  static Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path.replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw new BadInputException(Names.quote(path) + " is no path: " + invalid.getReason());
    }
  }

  private Definition<Problem> read(Path file) {
    ProblemSource source = ProblemFile.read(file, warnings);
    Definition<Problem> definition = FileProblem.definition(source);
    byKey.put(Names.normal(definition.keyName()), source);
    return definition;
  }

  public List<ProblemSource> sources() {
    return List.copyOf(byKey.values());
  }
}
