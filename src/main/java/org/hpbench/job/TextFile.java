package org.hpbench.job;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hpbench.param.BadInputException;
import org.hpbench.param.UserFile;

/**
 * A file that a person wrote, in whatever encoding their editor saved it.
 *
 * @param text without a byte-order mark, and with {@code \n} for line ends
 * @param guessed whether it is in no Unicode encoding. A code page cannot be told from its bytes,
 *     so the commonest, Windows-1252, was taken, and only the ASCII in the text is certain.
 */
public record TextFile(String text, boolean guessed) {
  private static final int MOST_MEBIBYTES = 1;

  /** UTF-32LE comes before UTF-16LE, since its first bytes look like those of the latter. */
  private static final List<Charset> WIDE =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  public static TextFile read(Path file) {
    byte[] bytes = UserFile.read(file, MOST_MEBIBYTES);
    Optional<String> unicode = decode(bytes);
    String text = unicode.orElseGet(() -> new String(bytes, Charset.forName("windows-1252")));
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(file + ": not a text file");
    }
    return new TextFile(
        text.replaceAll("\\A(\ufeff|\u00ef\u00bb\u00bf)+|\\x1a\\z", ""), unicode.isEmpty());
  }

  /** Whether a part of the text may have been misread. */
  public boolean doubts(String part) {
    return guessed && part.chars().anyMatch(c -> c >= 0x80);
  }

  private static Optional<String> decode(byte[] bytes) {
    for (Charset charset : WIDE) {
      try {
        String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        // A wide file without a mark shows itself by the zero bytes of a first ASCII character.
        if (!text.isEmpty() && (text.charAt(0) == '\ufeff' || text.charAt(0) < 0x80)) {
          return Optional.of(text);
        }
      } catch (CharacterCodingException anotherEncoding) {
        // Not this encoding, then.
      }
    }
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException codePage) {
      return Optional.empty();
    }
  }
}
