package org.hpbench.job;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.hpbench.param.BadInputException;

/** Reads a file that a person wrote, in whatever encoding their editor saved it. */
public final class TextFile {
  /** Stands for bytes that could not be decoded. */
  public static final char UNREADABLE = '\ufffd';

  private static final int MAX_BYTES = 1 << 20;

  /** UTF-32LE comes before UTF-16LE, since its first bytes look like those of the latter. */
  private static final List<Charset> WIDE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private TextFile() {}

  /**
   * The text, without a byte-order mark and with {@code \n} for line ends. A legacy code page
   * cannot be told from its bytes, so it is not guessed: its ASCII is kept, and the rest becomes
   * {@link #UNREADABLE}, which does no harm in a comment.
   */
  public static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException missing) {
      throw new BadInputException(file + ": no such file");
    } catch (AccessDeniedException denied) {
      throw new BadInputException(file + ": permission denied");
    } catch (IOException fault) {
      throw new BadInputException(file + ": cannot be read: " + fault.getMessage());
    }
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(file + ": larger than the limit of 1 MiB");
    }
    String text = decode(bytes).replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file + ": not a text file");
    }
    return text.replaceAll("\\A\ufeff+|\\x1a\\z", "");
  }

  private static String decode(byte[] bytes) {
    for (Charset charset : WIDE) {
      try {
        String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        // A wide file without a mark shows itself by the zero bytes of a first ASCII character.
        if (!text.isEmpty() && (text.charAt(0) == '\ufeff' || text.charAt(0) < 0x80)) {
          return text;
        }
      } catch (CharacterCodingException anotherEncoding) {
        // Not this encoding, then.
      }
    }
    return new String(bytes, UTF_8);
  }
}
