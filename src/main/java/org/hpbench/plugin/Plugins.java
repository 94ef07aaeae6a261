package org.hpbench.plugin;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hpbench.adapt.Scheme;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Catalog;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Problems;
import org.hpbench.strategy.Strategies;
import org.jspecify.annotations.Nullable;

/**
 * The content of a user's jars, and the catalogs that it makes of the built-in ones. A jar without
 * a service file is a library for all the others.
 */
public final class Plugins implements Serializable {
  public static final Plugins NONE = new Plugins(List.of());

  /** The group that holds what plug-ins have brought. */
  static final String GROUP = "plugins";

  private static final long serialVersionUID = 1L;

  private record Catalogs(Catalog<Problem> problems, Catalog<Scheme> strategies) {}

  private final List<Jar> jars;
  private transient @Nullable Catalogs catalogs;

  private Plugins(List<Jar> jars) {
    this.jars = jars;
  }

  /**
   * Reads and loads jars. Neither their names, nor their order, nor a repeat has any effect.
   *
   * @throws BadInputException that names the jar at fault
   */
  public static Plugins read(List<Path> files) {
    if (files.isEmpty()) {
      return NONE;
    }
    Map<String, Jar> byVersion = new TreeMap<>();
    int room = Jar.MOST_BYTES;
    for (Path file : files.stream().distinct().toList()) {
      Jar jar = Jar.read(file, room);
      room -= byVersion.putIfAbsent(jar.version(), jar) == null ? jar.size() : 0;
    }
    Plugins plugins = new Plugins(List.copyOf(byVersion.values()));
    plugins.catalogs();
    return plugins;
  }

  public boolean isEmpty() {
    return jars.isEmpty();
  }

  public Catalog<Problem> problems() {
    return isEmpty() ? Problems.CATALOG : catalogs().problems;
  }

  public Catalog<Scheme> strategies() {
    return isEmpty() ? Strategies.CATALOG : catalogs().strategies;
  }

  private synchronized Catalogs catalogs() {
    if (catalogs == null) {
      List<LoadedJar> loaded = load();
      catalogs =
          new Catalogs(
              PluginProblems.catalog(loaded, Claims::of),
              PluginStrategies.catalog(loaded, Claims::of));
    }
    return catalogs;
  }

  private List<LoadedJar> load() {
    jars.forEach(Jar::requireLoadable);
    List<Jar> libraries = jars.stream().filter(Jar::isLibrary).toList();
    List<LoadedJar> loaded = new ArrayList<>();
    for (Jar jar : jars) {
      if (!jar.isLibrary()) {
        loaded.add(new LoadedJar(jar, libraries));
      }
    }
    if (loaded.isEmpty()) {
      String paths = String.join(", ", jars.stream().map(Jar::path).sorted().toList());
      throw noServiceFile(paths, "the class that implements Plugin");
    }
    for (Jar library : libraries) {
      List<String> unused = new ArrayList<>(loaded.get(0).overlooked(library));
      loaded.stream().skip(1).forEach(jar -> unused.retainAll(jar.overlooked(library)));
      if (!unused.isEmpty()) {
        throw noServiceFile(library.path(), unused.get(0));
      }
    }
    return loaded;
  }

  private static BadInputException noServiceFile(String jar, String provider) {
    return new BadInputException(
        jar + ": there is no file " + Jar.SERVICE_FILE + "; add one that names " + provider);
  }
}
