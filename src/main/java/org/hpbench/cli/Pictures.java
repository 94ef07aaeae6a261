package org.hpbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.hpbench.plugin.Faults;
import org.hpbench.report.svg.RunPlot;
import org.hpbench.report.vtk.VtuFile;
import org.hpbench.run.Attachments;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;
import org.hpbench.run.Runner;
import org.hpbench.run.StepState;
import org.jspecify.annotations.Nullable;

/** Keeps the last finished step of a run, and writes the files that show it. */
final class Pictures {
  private interface Writer {
    void write(StepState state, OutputStream out) throws IOException;
  }

  private final @Nullable OutputFile svg;
  private final @Nullable OutputFile vtu;
  private @Nullable StepState last;

  Pictures(@Nullable OutputFile svg, @Nullable OutputFile vtu) {
    this.svg = svg;
    this.vtu = vtu;
  }

  boolean isEmpty() {
    return svg == null && vtu == null;
  }

  RunResult solve(RunSpec spec, Attachments attachments, Measuring measuring) {
    last = null;
    return Runner.observe(spec, attachments, measuring, state -> last = state);
  }

  /** Tries each file, and returns whether all were written. */
  boolean write(RunResult result, Console console) {
    boolean drawn =
        write(svg, (state, out) -> out.write(RunPlot.of(result, state).getBytes(UTF_8)), console);
    return write(vtu, VtuFile::write, console) && drawn;
  }

  private boolean write(@Nullable OutputFile file, Writer writer, Console console) {
    if (file == null) {
      return true;
    }
    StepState state = last;
    String why = "the run finished no step";
    if (state != null) {
      try {
        file.replace(out -> writer.write(state, out));
        return true;
      } catch (IOException fault) {
        why = OutputFile.reason(fault);
      } catch (OutOfMemoryError full) {
        why = "out of memory";
      } catch (RuntimeException fault) {
        // The exact solution may be a plug-in's.
        why = Faults.describe(fault);
      }
    }
    console.warn("cannot write " + file + ": " + why);
    return false;
  }
}
