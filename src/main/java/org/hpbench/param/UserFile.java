package org.hpbench.param;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a file that a user has named. */
public final class UserFile {
  private UserFile() {}

  /** Throws a {@link BadInputException} if the file cannot be read or is larger than the limit. */
  public static byte[] read(Path file, int mebibytes) {
    int limit = mebibytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size beforehand.
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new BadInputException(file + ": larger than the limit of " + mebibytes + " MiB");
      }
      return bytes;
    } catch (NoSuchFileException missing) {
      throw new BadInputException(file + ": no such file");
    } catch (AccessDeniedException denied) {
      throw new BadInputException(file + ": permission denied");
    } catch (IOException fault) {
      throw new BadInputException(file + ": cannot be read: " + fault.getMessage());
    }
  }
}
