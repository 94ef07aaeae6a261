package org.hpbench.param;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A hash of a user's content, the same on every JVM. Each part is added with its length. */
public final class Digest {
  private static final int VERSION_BYTES = 6;

  private final MessageDigest sha = sha256();

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM must have SHA-256", impossible);
    }
  }

  public Digest add(byte[] bytes) {
    sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    sha.update(bytes);
    return this;
  }

  public Digest add(@Nullable String text) {
    return text == null ? add(new byte[] {-1}) : add(text.getBytes(UTF_8));
  }

  public Digest add(int... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
    bytes.asIntBuffer().put(numbers);
    return add(bytes.array());
  }

  public Digest add(double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    bytes.asDoubleBuffer().put(numbers);
    return add(bytes.array());
  }

  public Digest add(List<String> texts) {
    add(texts.size());
    texts.forEach(this::add);
    return this;
  }

  /** Adds the keys in sorted order, and has the caller add each one's value. */
  public <T> Digest add(Map<String, T> map, Consumer<T> value) {
    add(map.size());
    new TreeMap<>(map)
        .forEach(
            (key, own) -> {
              add(key);
              value.accept(own);
            });
    return this;
  }

  /** What follows the @ in a key. */
  public String version() {
    return whole().substring(0, 2 * VERSION_BYTES);
  }

  public String whole() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
