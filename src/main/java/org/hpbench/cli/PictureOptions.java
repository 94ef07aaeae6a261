package org.hpbench.cli;

import java.nio.file.Path;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} that write files. */
final class PictureOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description =
          "Draw the last mesh, coloured by degree and with zooms at singular points, beside the convergence curve.")
  @Nullable Path plot;

  @Option(
      names = "--vtk",
      paramLabel = "FILE.vtu",
      description = "Write the last solution, with its degrees and indicators, for ParaView.")
  @Nullable Path vtk;

  /** Throws a {@link BadInputException} for whatever is sure to keep a file from being written. */
  Pictures check() {
    OutputFile svg = plot == null ? null : OutputFile.of("--plot", plot);
    OutputFile vtu = vtk == null ? null : OutputFile.of("--vtk", vtk);
    if (svg != null && vtu != null && svg.isSameAs(vtu)) {
      throw new BadInputException(
          "--plot and --vtk name the same file, " + Names.quote(svg.toString()));
    }
    if (svg != null) {
      svg.requireEnding(".svg");
    }
    if (vtu != null) {
      vtu.requireEnding(".vtu");
    }
    return new Pictures(svg, vtu);
  }
}
