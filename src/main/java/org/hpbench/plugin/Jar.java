package org.hpbench.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hpbench.api.Plugin;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Digest;

/**
 * The entries of a jar, unpacked.
 *
 * @param path as the user gave it, for messages only
 */
record Jar(String path, Map<String, byte[]> entries) implements Serializable {
  static final String SERVICE_FILE = "META-INF/services/" + Plugin.class.getName();

  /** Of all jars together, unpacked. The driver and each executor hold them in memory. */
  static final int MOST_BYTES = 64 << 20;

  private static final int MOST_ENTRIES = 65_535;

  /** The major version of class files is this much above the Java release. */
  private static final int CLASS_VERSION_OFFSET = 44;

  /**
   * What a build stamps with its time or its tools, and what only other Java releases would load.
   * These are dropped, so what the version does not cover cannot change a result.
   */
  private static final Pattern DROPPED =
      Pattern.compile(
          "(?s).*/|(?i)META-INF/(MANIFEST\\.MF|INDEX\\.LIST|(maven|versions)/.*|[^/]*\\.(SF|RSA|DSA|EC))");

  /**
   * @param room the bytes that the jars before it have left
   */
  static Jar read(Path file, int room) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          file + (Files.exists(file) ? ": a plug-in must be a jar file" : ": no such file"));
    }
    Map<String, byte[]> entries = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MOST_ENTRIES) {
        throw new BadInputException(file + ": more entries than the limit of 65,535");
      }
      int left = room;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!DROPPED.matcher(entry.getName()).matches()) {
          byte[] bytes = read(file, zip, entry, left);
          left -= bytes.length;
          entries.put(entry.getName(), bytes);
        }
      }
    } catch (IOException | IllegalArgumentException broken) {
      throw new BadInputException(file + ": cannot be read as a jar: " + broken.getMessage());
    }
    return new Jar(file.toString(), entries);
  }

  /** Neither the size nor the checksum that an entry declares is enforced by {@link ZipFile}. */
  private static byte[] read(Path file, ZipFile zip, ZipEntry entry, int room) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(room + 1);
      if (bytes.length > room) {
        throw new BadInputException(
            file + ": the plug-in jars unpack to more than the limit of 64 MiB in all");
      }
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException(entry.getName() + " is damaged");
      }
      return bytes;
    }
  }

  int size() {
    return entries.values().stream().mapToInt(bytes -> bytes.length).sum();
  }

  boolean isLibrary() {
    return !entries.containsKey(SERVICE_FILE);
  }

  String version() {
    Digest digest = new Digest();
    return digest.add(entries, digest::add).version();
  }

  /** Classes load lazily, so without this a run might be the first to find out. */
  void requireLoadable() {
    int running = Runtime.version().feature();
    entries.forEach(
        (name, bytes) -> {
          boolean isClass = name.endsWith(".class") && bytes.length >= 8;
          int release = isClass ? ByteBuffer.wrap(bytes).getChar(6) - CLASS_VERSION_OFFSET : 0;
          if (release > running && ByteBuffer.wrap(bytes).getInt() == 0xCAFEBABE) {
            throw new BadInputException(
                "%s: %s is compiled for Java %s, but this is Java %s; compile it with --release 17"
                    .formatted(path, name, release, running));
          }
        });
  }
}
