package org.hpbench.report.vtk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.Deflater;

/**
 * An array of a VTK XML file, compressed block by block as it is filled.
 *
 * <p>Its header holds the number of blocks, their size, the size of the last if that is partial,
 * and each one's compressed size. Header and blocks are encoded in Base64 separately.
 */
final class DataArray {
  /** A multiple of every type's size. */
  private static final int BLOCK = 1 << 16;

  private final String type;
  private final String name;
  private final int components;
  private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
  private final List<byte[]> packed = new ArrayList<>();

  private DataArray(String type, String name, int components) {
    this.type = type;
    this.name = name;
    this.components = components;
  }

  static DataArray ofDoubles(String name, int components) {
    return new DataArray("Float64", name, components);
  }

  static DataArray ofInts(String name) {
    return new DataArray("Int32", name, 1);
  }

  static DataArray ofBytes(String name) {
    return new DataArray("UInt8", name, 1);
  }

  void addDouble(double value) {
    room().putDouble(value);
  }

  void addInt(int value) {
    room().putInt(value);
  }

  void addByte(int value) {
    room().put((byte) value);
  }

  private ByteBuffer room() {
    if (!block.hasRemaining()) {
      pack();
    }
    return block;
  }

  private void pack() {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(block.flip());
    deflater.finish();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    while (!deflater.finished()) {
      bytes.write(chunk, 0, deflater.deflate(chunk));
    }
    deflater.end();
    packed.add(bytes.toByteArray());
    block.clear();
  }

  /** Writes the XML element, once. The array must not be empty. */
  void write(OutputStream out) throws IOException {
    int partial = block.position() % BLOCK;
    pack();
    ByteBuffer header = ByteBuffer.allocate(8 * (3 + packed.size())).order(ByteOrder.LITTLE_ENDIAN);
    header.putLong(packed.size()).putLong(BLOCK).putLong(partial);
    packed.forEach(bytes -> header.putLong(bytes.length));
    ByteBuffer body = ByteBuffer.allocate(packed.stream().mapToInt(bytes -> bytes.length).sum());
    packed.forEach(body::put);
    packed.clear();
    String width = components == 1 ? "" : " NumberOfComponents=\"" + components + "\"";
    out.write(
        ("<DataArray type=\"" + type + "\" Name=\"" + name + "\"" + width + " format=\"binary\">")
            .getBytes(US_ASCII));
    out.write(Base64.getEncoder().encode(header.array()));
    out.write(Base64.getEncoder().encode(body.array()));
    out.write("</DataArray>\n".getBytes(US_ASCII));
  }
}
