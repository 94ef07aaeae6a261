package org.hpbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hpbench.plugin.Plugins;
import picocli.CommandLine.Option;

/** The option of all commands that know problems and strategies by name. */
final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description =
          "A jar with strategies, markers, estimators or problems, or a library of one. May be repeated; see docs/extending.md.")
  List<Path> jars = new ArrayList<>();

  Plugins read() {
    return Plugins.read(jars);
  }
}
