package org.hpbench.plugin;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hpbench.api.Plugin;
import org.jspecify.annotations.Nullable;

/**
 * Loads from jars in memory, from the JDK and from the API. The class path stays hidden: it differs
 * between {@code solve} and a cluster, and a plug-in's version would not cover what came from it.
 */
final class JarLoader extends ClassLoader {
  /** Stack traces show it before each of a plug-in's frames. */
  static final String NAME = "plug-in";

  private static final String API = Plugin.class.getPackageName() + ".";

  private final List<Jar> jars;

  JarLoader(List<Jar> jars) {
    super(NAME, ClassLoader.getPlatformClassLoader());
    this.jars = jars;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith(API)) {
      return Plugin.class.getClassLoader().loadClass(name);
    }
    byte[] bytes =
        contents(name.replace('.', '/') + ".class")
            .findFirst()
            .orElseThrow(() -> new ClassNotFoundException(name));
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  protected @Nullable URL findResource(String name) {
    return contents(name).findFirst().map(bytes -> url(name, bytes)).orElse(null);
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    return Collections.enumeration(contents(name).map(bytes -> url(name, bytes)).toList());
  }

  private Stream<byte[]> contents(String name) {
    return jars.stream().map(jar -> jar.entries().get(name)).filter(Objects::nonNull);
  }

  private static URL url(String name, byte[] bytes) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {
                connected = true;
              }

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
              }
            };
          }
        };
    try {
      return new URL(NAME, null, -1, "/" + name, handler);
    } catch (MalformedURLException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
