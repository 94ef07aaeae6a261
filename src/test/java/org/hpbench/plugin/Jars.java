package org.hpbench.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hpbench.plugin.samples.Scripted;
import org.hpbench.run.Attachments;
import org.hpbench.run.Limits;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;

/** Packs compiled sample classes into real jars. A plug-in's loader cannot see the originals. */
public final class Jars {
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  public static Jars of(Class<?> plugin) {
    return new Jars().classes(plugin).service(plugin.getName());
  }

  public static Jars scripted(String script) {
    return of(Scripted.class).text("script", script);
  }

  Jars classes(Class<?> outer) {
    for (Class<?> type : outer.getNestMembers()) {
      String name = type.getName().replace('.', '/') + ".class";
      try (var in = type.getResourceAsStream("/" + name)) {
        entries.put(name, in.readAllBytes());
      } catch (IOException fault) {
        throw new UncheckedIOException(fault);
      }
    }
    return this;
  }

  Jars service(String provider) {
    return text(Jar.SERVICE_FILE, provider + "\n");
  }

  public Jars text(String name, String content) {
    return bytes(name, content.getBytes(UTF_8));
  }

  Jars bytes(String name, byte[] content) {
    entries.put(name, content);
    return this;
  }

  public Path write(Path file) {
    return write(file, 1_600_000_000_000L);
  }

  Path write(Path file, long time) {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> own : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(own.getKey());
        entry.setTime(time);
        zip.putNextEntry(entry);
        zip.write(own.getValue());
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return file;
  }

  static Plugins load(Path folder, Class<?>... plugins) {
    return Plugins.read(
        Stream.of(plugins)
            .map(type -> of(type).write(folder.resolve(type.getSimpleName() + ".jar")))
            .toList());
  }

  static RunResult run(
      Plugins plugins, String problem, String strategy, double tolerance, Limits limits) {
    RunSpec spec =
        new RunSpec(
            plugins.problems().parse(problem).key(),
            plugins.strategies().parse(strategy).key(),
            tolerance,
            false,
            limits);
    return Runner.run(spec, new Attachments(List.of(), plugins));
  }

  static RunResult run(Plugins plugins, String problem, String strategy, int steps) {
    return run(plugins, problem, strategy, 1e-5, new Limits(3000, steps, 60));
  }
}
