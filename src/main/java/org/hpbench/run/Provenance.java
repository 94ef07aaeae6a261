package org.hpbench.run;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

/** Which program produced a result, where and when. */
public record Provenance(
    int revision, String version, String jvm, String host, Instant finishedAt) {
  /** From the jar's manifest, which loose classes lack. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          Provenance.class.getPackage().getImplementationVersion(), "unpackaged");

  private static final String JVM =
      System.getProperty("java.vm.name") + " " + System.getProperty("java.runtime.version");

  public static final String HOST = hostName();

  static Provenance now(RunSpec run) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
    return new Provenance(run.revision(), VERSION, JVM, HOST, now);
  }

  /** Asks the kernel first, because {@link InetAddress} may wait seconds for a name server. */
  private static String hostName() {
    try {
      Path linux = Path.of("/proc/sys/kernel/hostname");
      return Files.isReadable(linux)
          ? Files.readString(linux).strip()
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException unresolved) {
      return "unknown";
    }
  }
}
