package org.hpbench.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Local files under the scheme "faulty", which rename as an object store does: by a copy that
 * overwrites, and then a deletion. Each operation first goes through the hook of its actor, which
 * stands for a process.
 */
public final class FaultyFileSystem extends LocalFiles {
  public enum Operation {
    LIST,
    OPEN,
    CREATE,
    /** If this one fails, half of the file stays. */
    WRITE,
    COPY,
    DELETE;

    public boolean isChange() {
      return this != LIST && this != OPEN;
    }
  }

  public interface Hook {
    void before(Operation operation, String path) throws Exception;
  }

  public static final Map<String, Hook> HOOKS = new ConcurrentHashMap<>();

  public static Map<String, String> settings(String actor) {
    return Map.of(
        "fs.faulty.impl",
        FaultyFileSystem.class.getName(),
        "fs.faulty.impl.disable.cache",
        "true",
        "faulty.actor",
        actor);
  }

  private void before(Operation operation, Path path) throws IOException {
    try {
      HOOKS
          .getOrDefault(getConf().get("faulty.actor"), (o, p) -> {})
          .before(operation, path.toUri().getPath());
    } catch (IOException fault) {
      throw fault;
    } catch (Exception bug) {
      throw new AssertionError(bug);
    }
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    before(Operation.LIST, path);
    return super.listStatus(path);
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    before(Operation.OPEN, path);
    return super.open(path, bufferSize);
  }

  @Override
  protected OutputStream createOutputStreamWithMode(Path path, boolean append, FsPermission mode)
      throws IOException {
    before(Operation.CREATE, path);
    OutputStream file = Files.newOutputStream(pathToFile(path).toPath());
    return new ByteArrayOutputStream() {
      @Override
      public void close() throws IOException {
        try (file) {
          file.write(buf, 0, count / 2);
          before(Operation.WRITE, path);
          file.write(buf, count / 2, count - count / 2);
        }
      }
    };
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    before(Operation.COPY, to);
    byte[] content = Files.readAllBytes(pathToFile(from).toPath());
    java.nio.file.Path target = pathToFile(to).toPath();
    java.nio.file.Path upload = Files.createTempFile(target.getParent().getParent(), ".", "");
    Files.move(Files.write(upload, content), target, StandardCopyOption.ATOMIC_MOVE);
    delete(from, false);
    return true;
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    before(Operation.DELETE, path);
    return super.delete(path, recursive);
  }
}
