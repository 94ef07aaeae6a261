package org.hpbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/**
 * A store's folder on any Hadoop file system, with files named relative to it. It offers only what
 * object stores can do too: single files are created, renamed and deleted, and never changed.
 */
record Folder(String root, Map<String, String> hadoopSettings) implements Serializable {
  /** Making a configuration parses XML, which takes longer than many a run. */
  private static final Map<Map<String, String>, Configuration> CONFIGURATIONS =
      new ConcurrentHashMap<>();

  interface Action<T> {
    T run(FileSystem fs, Path path) throws IOException;
  }

  /** A location without a scheme is local, whatever Hadoop's default file system is. */
  static Folder at(String location, Map<String, String> hadoopSettings) {
    if (location.isBlank()) {
      throw new BadInputException("the store's path is empty");
    }
    try {
      Path root =
          location.matches("(?s)[a-zA-Z][-+.a-zA-Z0-9]+:/.*")
              ? new Path(location)
              : new Path("file", null, java.nio.file.Path.of(location).toAbsolutePath().toString());
      Folder folder = new Folder(root.toString(), Map.copyOf(hadoopSettings));
      FileSystem.getFileSystemClass(root.toUri().getScheme(), folder.configuration());
      return folder;
    } catch (IOException | RuntimeException unusable) {
      throw new BadInputException(
          "cannot use " + Names.quote(location) + " as a store: " + unusable.getMessage());
    }
  }

  Configuration configuration() {
    return CONFIGURATIONS.computeIfAbsent(
        hadoopSettings,
        settings -> {
          Configuration configuration = new Configuration();
          configuration.setClass("fs.file.impl", LocalFiles.class, FileSystem.class);
          configuration.setBoolean("fs.file.impl.disable.cache", true);
          settings.forEach(configuration::set);
          return configuration;
        });
  }

  Path path(String file) {
    return new Path(file.isEmpty() ? root : root + "/" + file);
  }

  Optional<java.nio.file.Path> local(String file) {
    return root.startsWith("file:")
        ? Optional.of(java.nio.file.Path.of(path(file).toUri().getPath()))
        : Optional.empty();
  }

  /** The path as a user would write it. */
  String show(String file) {
    return local(file).map(Object::toString).orElseGet(() -> path(file).toString());
  }

  /** Runs an action on a file; any failure becomes "cannot {@code verb} path: reason". */
  <T> T attempt(String verb, String file, Action<T> action) {
    Path path = path(file);
    try {
      return action.run(path.getFileSystem(configuration()), path);
    } catch (StoreException named) {
      throw named;
    } catch (IOException | RuntimeException | FSError fault) {
      // Parquet reports damage by unchecked exceptions, and Hadoop a full disk by an Error.
      throw failure(verb, file, fault);
    }
  }

  StoreException failure(String verb, String file, Throwable fault) {
    Throwable cause = fault;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    // Java's own file operations give only a path for some faults, and HDFS adds a stack trace.
    String reason =
        cause instanceof AccessDeniedException
            ? "Permission denied"
            : cause instanceof NoSuchFileException
                ? cause.getMessage() + " is missing"
                : Objects.toString(cause.getMessage(), "")
                    .lines()
                    .findFirst()
                    .orElse(cause.toString());
    return new StoreException("cannot " + verb + " " + show(file) + ": " + reason, fault);
  }

  Optional<FileStatus> status(String file) {
    return attempt(
        "read",
        file,
        (fs, path) -> {
          try {
            return Optional.of(fs.getFileStatus(path));
          } catch (FileNotFoundException absent) {
            return Optional.empty();
          }
        });
  }

  boolean exists(String file) {
    return status(file).isPresent();
  }

  /** Sorted names; none if the folder does not exist. */
  List<String> list(String folder) {
    return attempt(
        "list",
        folder,
        (fs, path) -> {
          try {
            return Stream.of(fs.listStatus(path)).map(s -> s.getPath().getName()).sorted().toList();
          } catch (FileNotFoundException absent) {
            return List.of();
          }
        });
  }

  /** As {@link #list}, with the folder before each name. */
  List<String> files(String folder) {
    return list(folder).stream().map(name -> folder + "/" + name).toList();
  }

  String readText(String file) {
    return new String(read(file), UTF_8);
  }

  byte[] read(String file) {
    return attempt(
        "read",
        file,
        (fs, path) -> {
          try (InputStream in = fs.open(path)) {
            return in.readAllBytes();
          }
        });
  }

  /** A reader may see a part of the text; see {@link Committer#publish}. */
  void writeText(String file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  void write(String file, byte[] bytes) {
    attempt(
        "write",
        file,
        (fs, path) -> {
          try (FSDataOutputStream out = fs.create(path, true)) {
            out.write(bytes);
            sync(out);
          }
          return true;
        });
  }

  void rename(String from, String to) {
    attempt(
        "write",
        to,
        (fs, path) -> {
          if (!fs.mkdirs(path.getParent()) || !fs.rename(path(from), path)) {
            throw new IOException("could not move " + show(from) + " there");
          }
          return true;
        });
  }

  void delete(String file) {
    attempt(
        "delete",
        file,
        (fs, path) -> {
          if (!fs.delete(path, false) && fs.exists(path)) {
            throw new IOException("the file system refused");
          }
          return true;
        });
  }

  /** Frees the space of a file whose writing failed, if the file system lets it. */
  void discard(String file) {
    try {
      delete(file);
    } catch (StoreException second) {
      // The first fault is the one to report, and a later job clears the file away.
    }
  }

  /** Old files are deleted once new ones are written, so the new must survive a power cut. */
  static void sync(FSDataOutputStream out) throws IOException {
    if (out.hasCapability(StreamCapabilities.HSYNC)) {
      out.hsync();
    }
  }
}
