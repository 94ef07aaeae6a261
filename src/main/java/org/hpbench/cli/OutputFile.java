package org.hpbench.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/** A file that is checked before the work that fills it, and then replaced whole or not at all. */
final class OutputFile {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final String option;
  private final Path given;

  /** Without symbolic links, so that a link stays one. */
  private final Path target;

  private OutputFile(String option, Path given, Path target) {
    this.option = option;
    this.given = given;
    this.target = target;
  }

  /** Throws a {@link BadInputException} unless the file can be written. Leaves nothing behind. */
  static OutputFile of(String option, Path given) {
    try {
      OutputFile file = new OutputFile(option, given, resolve(given.toAbsolutePath()));
      Files.delete(file.newDraft());
      return file;
    } catch (IOException fault) {
      throw new BadInputException(
          option + ": cannot write " + Names.quote(given.toString()) + ": " + reason(fault));
    }
  }

  private static Path resolve(Path path) throws IOException {
    Path folder = path.getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("there is no folder " + folder);
    }
    try {
      if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
        throw new IOException("it is not a regular file");
      }
    } catch (NoSuchFileException absent) {
      return Files.isSymbolicLink(path)
          ? resolve(folder.resolve(Files.readSymbolicLink(path)))
          : folder.toRealPath().resolve(path.getFileName());
    }
    if (!Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    return path.toRealPath();
  }

  /** The ending also keeps a slip from replacing a problem file or a mesh. */
  void requireEnding(String ending) {
    if (!toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
      throw new BadInputException(
          option + " takes a file that ends in " + ending + ", not " + Names.quote(toString()));
    }
  }

  boolean isSameAs(OutputFile other) {
    return target.equals(other.target);
  }

  void replace(Content content) throws IOException {
    Path draft = newDraft();
    draft.toFile().deleteOnExit();
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        content.writeTo(out);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Not {@link Files#createTempFile}, whose files only their owner may read. */
  private Path newDraft() throws IOException {
    return Files.createFile(target.resolveSibling(".hpbench-" + UUID.randomUUID() + ".tmp"));
  }

  /** What went wrong, without the name of a draft. */
  static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "no file can be made in its folder";
    }
    return String.valueOf(
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
  }

  @Override
  public String toString() {
    return given.toString();
  }
}
