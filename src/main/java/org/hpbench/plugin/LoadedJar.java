package org.hpbench.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hpbench.api.Plugin;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Digest;
import org.hpbench.param.Values;

/**
 * A jar with a service file, loaded together with the libraries. Its version covers just what its
 * class loader sees, so other plug-ins can come and go without changing its runs' ids.
 */
final class LoadedJar {
  private static final String PLUGIN_IN_CLASS_FILES = Plugin.class.getName().replace('.', '/');

  final String path;

  /** What was registered at first. Its factories serve no run. */
  final Offers offers;

  private final String version;
  private final JarLoader loader;
  private final List<ServiceLoader.Provider<Plugin>> providers;

  LoadedJar(Jar jar, List<Jar> libraries) {
    List<Jar> all = Stream.concat(Stream.of(jar), libraries.stream()).toList();
    path = jar.path();
    version = new Digest().add(all.stream().map(Jar::version).toList()).version();
    loader = new JarLoader(all);
    providers = guarded(() -> ServiceLoader.load(Plugin.class, loader).stream().toList());
    if (providers.isEmpty()) {
      throw new BadInputException(path + ": " + Jar.SERVICE_FILE + " names no class");
    }
    offers = guarded(this::register);
    if (offers.isEmpty()) {
      throw new BadInputException(path + ": the plug-in registers nothing");
    }
  }

  private Offers register() {
    Offers fresh = new Offers();
    providers.forEach(provider -> provider.get().register(fresh));
    return fresh;
  }

  String keyName(Offer<?> offer) {
    return offer.name + "@" + version;
  }

  /** Asks new instances of the plug-ins, so that not even their fields link one run to the next. */
  <T> T create(Function<Offers, Map<String, Offer<T>>> kind, String name, Values values) {
    Offer<T> fresh = kind.apply(register()).get(name);
    if (fresh == null) {
      throw new IllegalStateException("the plug-in has not registered " + name + " this time");
    }
    return fresh.factory.apply(fresh.parameters.settings(values));
  }

  /** Makes any fault of the plug-in's, outside a run, bad input that names the jar. */
  <T> T guarded(Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException fault) {
      throw new BadInputException(path + ": " + fault.getMessage());
    } catch (Throwable fault) {
      throw new BadInputException(path + ": " + Faults.describe(fault));
    }
  }

  /** The classes of a library that look like plug-ins, and that this jar does not make use of. */
  List<String> overlooked(Jar library) {
    return library.entries().entrySet().stream()
        .filter(entry -> entry.getKey().endsWith(".class"))
        .filter(entry -> new String(entry.getValue(), ISO_8859_1).contains(PLUGIN_IN_CLASS_FILES))
        .map(entry -> entry.getKey().replaceFirst("\\.class$", "").replace('/', '.'))
        .filter(this::isUnusedPlugin)
        .toList();
  }

  private boolean isUnusedPlugin(String name) {
    try {
      Class<?> type = loader.loadClass(name);
      return Plugin.class.isAssignableFrom(type)
          && !Modifier.isAbstract(type.getModifiers())
          && providers.stream().noneMatch(provider -> type.isAssignableFrom(provider.type()));
    } catch (ClassNotFoundException | LinkageError unusable) {
      return false;
    }
  }
}
