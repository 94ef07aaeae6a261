package org.hpbench.plugin;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Catalog;
import org.hpbench.param.Names;

/** Who has which name, among the things of one kind. */
final class Claims {
  private final String kind;
  private final Map<String, String> owners = new HashMap<>();

  Claims(String kind, Collection<String> builtIn) {
    this.kind = kind;
    builtIn.forEach(name -> owners.put(Names.normal(name), "hpbench itself"));
    owners.put(Plugins.GROUP, "hpbench itself");
  }

  static Claims of(Catalog<?> catalog) {
    Stream<String> aliases =
        catalog.definitions().stream().flatMap(own -> own.about().aliases().stream());
    return new Claims(catalog.kind(), Stream.concat(catalog.names().stream(), aliases).toList());
  }

  void claim(String name, LoadedJar jar) {
    String owner = owners.putIfAbsent(name, jar.path);
    if (owner != null) {
      throw new BadInputException(
          "%s: the %s name '%s' is taken by %s".formatted(jar.path, kind, name, owner));
    }
  }
}
