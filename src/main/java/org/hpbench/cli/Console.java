package org.hpbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;

/**
 * Where commands print: results to {@code out}, all else to {@code err}.
 *
 * @param terminalColumns the width of the terminal behind {@code err}; 0 if there is none
 */
record Console(PrintWriter out, PrintWriter err, int terminalColumns) {
  void warn(String message) {
    err.println("hpbench: " + message);
  }

  /** Of something that the results must be read with. */
  void note(String text) {
    err.println("Note: " + TextTable.oneLine(text));
  }

  static Console ofProcess() {
    Integer descriptor = Integer.getInteger("hpbench.stderr");
    if (descriptor != null) {
      adoptStandardError(descriptor);
    }
    // What a plug-in prints must not mix with the results, which go to the descriptor itself.
    System.setOut(System.err);
    return new Console(
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)),
        new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
        Integer.getInteger("hpbench.columns", 0));
  }

  /**
   * No option silences the JVM's warning of incubator modules, so bin/hpbench sends descriptor 2
   * through a filter. A filter would delay our own messages and hold back the progress bar, so the
   * script passes the real standard error as another descriptor.
   */
  private static void adoptStandardError(int descriptor) {
    try {
      Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
      byNumber.setAccessible(true);
      System.setErr(
          new PrintStream(new FileOutputStream(byNumber.newInstance(descriptor)), true, UTF_8));
    } catch (ReflectiveOperationException otherJvm) {
      // Messages still arrive, through the filter.
    }
  }
}
