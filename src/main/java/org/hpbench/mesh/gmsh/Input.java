package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/**
 * A position in a file's bytes. Headings and names are text in every file; {@link #integer}, {@link
 * #size} and {@link #real} read text or binary, as the file has declared.
 */
final class Input {
  private static final int LONGEST_WORD = 200;
  private static final int BEGINNING = 1000;
  static final String AGAIN = "; save the mesh again from Gmsh";

  private final String file;
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private final int start;
  private int at;
  private int last;
  private boolean binary;
  private int sizeBytes;
  private int tagBytes;

  Input(String file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    buffer = ByteBuffer.wrap(bytes);
    start = startsWith(0, new byte[] {(byte) 0xef, (byte) 0xbb, (byte) 0xbf}) ? 3 : 0;
    at = start;
  }

  /** Enough of the file to tell its format by, with a character for each byte. */
  String beginning() {
    return new String(bytes, start, Math.min(bytes.length - start, BEGINNING), ISO_8859_1);
  }

  void startText() {
    binary = false;
  }

  /** Reads the integer 1 by which a binary file shows its byte order. */
  void startBinary(int bytesOfSize, int bytesOfTag) {
    binary = true;
    sizeBytes = bytesOfSize;
    tagBytes = bytesOfTag;
    int one = take(4);
    buffer.order(bytes[one] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (buffer.getInt(one) != 1) {
      throw damaged("the mark of the byte order is not 1");
    }
  }

  boolean isBinary() {
    return binary;
  }

  /** Where the item that was read last begins. */
  int place() {
    return last;
  }

  boolean hasWord() {
    while (at < bytes.length && isSpace(bytes[at])) {
      at++;
    }
    return at < bytes.length;
  }

  /** Whether the next word begins with this character. */
  boolean nextIs(char first) {
    return hasWord() && bytes[at] == first;
  }

  String word() {
    if (!hasWord()) {
      throw truncated();
    }
    last = at;
    while (at < bytes.length && !isSpace(bytes[at])) {
      at++;
    }
    return new String(bytes, last, Math.min(at - last, LONGEST_WORD), ISO_8859_1);
  }

  /** Stops right after the line feed, since binary data may begin with what looks like space. */
  String restOfLine() {
    int from = at;
    while (at < bytes.length && bytes[at] != '\n') {
      at++;
    }
    int length = at - from;
    at = Math.min(at + 1, bytes.length);
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, length)).toString().strip();
    } catch (CharacterCodingException codePage) {
      // Gmsh copies names byte by byte from the geometry file, whatever its encoding.
      return new String(bytes, from, length, Charset.forName("windows-1252")).strip();
    }
  }

  /** Keeps a missing or extra number in a text file from shifting all that follow. */
  void endRecord(String kind, long tag) {
    for (; !binary && at < bytes.length && bytes[at] != '\n'; at++) {
      if (!isSpace(bytes[at])) {
        throw damaged(kind + " " + tag + " has too many or too few numbers");
      }
    }
  }

  void expect(String wanted) {
    String found = word();
    if (!found.equals(wanted)) {
      throw unexpected(wanted, found);
    }
  }

  /** Returns whether more than a count of zero was skipped, be that text or binary. */
  boolean skipPast(String end) {
    byte[] wanted = end.getBytes(ISO_8859_1);
    boolean hasContent = false;
    for (; at < bytes.length; at++) {
      if (bytes[at] == '$' && startsWith(at, wanted)) {
        at += wanted.length;
        if (at == bytes.length || isSpace(bytes[at])) {
          return hasContent;
        }
      }
      hasContent |= bytes[at] != 0 && bytes[at] != '0' && !isSpace(bytes[at]);
    }
    throw damaged("the file ends before " + Names.quote(end));
  }

  long textNumber(long lowest, long highest) {
    String word = word();
    try {
      long value = Long.parseLong(word);
      if (value >= lowest && value <= highest && at - last <= LONGEST_WORD) {
        return value;
      }
    } catch (NumberFormatException notWhole) {
      throw unexpected("a whole number", word);
    }
    throw damaged(Names.quote(word) + " is out of range");
  }

  int integer() {
    return binary
        ? buffer.getInt(take(4))
        : (int) textNumber(-Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  int integer(String what, int lowest, int highest) {
    int value = integer();
    if (value < lowest || value > highest) {
      throw damaged(what + " cannot be " + value);
    }
    return value;
  }

  /** A count: C's {@code size_t} in version 4.1, and {@code unsigned long} in 4.0. */
  long size() {
    return unsigned(sizeBytes);
  }

  /** The tag of a node or an element: a {@code size_t} in version 4.1, and before an int. */
  long tag() {
    return unsigned(tagBytes);
  }

  private long unsigned(int width) {
    if (!binary) {
      return textNumber(0, Long.MAX_VALUE);
    }
    long value =
        width == 4 ? Integer.toUnsignedLong(buffer.getInt(take(4))) : buffer.getLong(take(8));
    if (value < 0) {
      throw damaged(Long.toUnsignedString(value) + " is out of range");
    }
    return value;
  }

  /** Passes over a {@code size_t}, even one that no long holds. */
  void skipSize() {
    if (binary) {
      take(sizeBytes);
    } else {
      word();
    }
  }

  /** May be infinite or NaN. */
  double real() {
    if (binary) {
      return buffer.getDouble(take(8));
    }
    String word = word();
    try {
      // Java alone would also take "1d" and "1f".
      if (word.charAt(word.length() - 1) <= '9' && at - last <= LONGEST_WORD) {
        return Double.parseDouble(word);
      }
    } catch (NumberFormatException malformed) {
      throw unexpected("a number", word);
    }
    if (word.matches("(?i)[-+]?(nan|inf).*")) {
      return Double.NaN;
    }
    throw unexpected("a number", word);
  }

  int limited(long count, int limit, String what) {
    if (count > limit) {
      throw fault(
          String.format(Locale.ROOT, "%,d %s are more than the limit of %,d", count, what, limit)
              + "; make a simpler or coarser mesh");
    }
    return (int) count;
  }

  BadInputException damaged(String message) {
    return fault(message + AGAIN);
  }

  BadInputException fault(String message) {
    return fault(last, message);
  }

  BadInputException fault(int place, String message) {
    int line = 1;
    for (int k = 0; !binary && k < place; k++) {
      line += bytes[k] == '\n' ? 1 : 0;
    }
    return new BadInputException(file + (binary ? ": byte " + place : ":" + line) + ": " + message);
  }

  BadInputException faultOfFile(String message) {
    return new BadInputException(aboutFile(message));
  }

  String aboutFile(String message) {
    return file + ": " + message;
  }

  private BadInputException unexpected(String wanted, String found) {
    return at == bytes.length
        ? truncated()
        : damaged("expected " + wanted + " but found " + Names.quote(found));
  }

  private BadInputException truncated() {
    return damaged("the file ends too early");
  }

  private int take(int count) {
    last = at;
    if (count > bytes.length - at) {
      throw truncated();
    }
    at += count;
    return last;
  }

  private boolean startsWith(int from, byte[] wanted) {
    int to = from + wanted.length;
    return to <= bytes.length && Arrays.equals(bytes, from, to, wanted, 0, wanted.length);
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t';
  }
}
