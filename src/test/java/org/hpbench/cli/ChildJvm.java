package org.hpbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hpbench.linalg.Kernel;

/** A process on the tests' class path, which ends no later than its test. */
final class ChildJvm implements AutoCloseable {
  private final Process process;
  private final Path output;

  ChildJvm(Path folder, List<String> options, Class<?> main, List<String> args) throws Exception {
    output = Files.createTempFile(folder, "output", ".txt");
    List<String> words = new ArrayList<>();
    // A build in the background of a shell ignores SIGINT, and its children would inherit that.
    if (run("env", "--default-signal=INT", "true") == 0) {
      words.addAll(List.of("env", "--default-signal=INT"));
    }
    words.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-modules=jdk.incubator.vector",
            "@conf/jit.options",
            "@conf/spark-jvm.options",
            // The two kernels differ in the last digit.
            "-Dhpbench.kernel=" + Kernel.name(),
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:CompilerDirectivesFile=conf/jit.directives",
            "-XX:+UseParallelGC",
            "-Dlog4j2.configurationFile=conf/log4j2.properties",
            "-Dhpbench.log=" + output + ".log",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path")));
    words.addAll(options);
    words.add(main.getName());
    words.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    process = builder.redirectOutput(output.toFile()).start();
  }

  private static int run(String... command) throws Exception {
    return new ProcessBuilder(command).start().waitFor();
  }

  long pid() {
    return process.pid();
  }

  String output() throws IOException {
    return Files.readString(output);
  }

  void awaitOutput(String text) throws Exception {
    Rigged.await(text, () -> !process.isAlive() || output().contains(text));
    assertThat(output()).contains(text);
  }

  /** Returns the exit status. */
  int awaitEnd() throws Exception {
    Rigged.await("the end of the process", () -> !process.isAlive());
    return process.exitValue();
  }

  /** Returns the exit status. */
  int signal(String name) throws Exception {
    assertThat(run("sh", "-c", "kill -s " + name + " " + pid())).isZero();
    return awaitEnd();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
