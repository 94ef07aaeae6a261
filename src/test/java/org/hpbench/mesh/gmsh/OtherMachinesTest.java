package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gmsh writes only its own machine's byte order and word size, so its files are converted here. */
class OtherMachinesTest {
  private String text;
  private ByteBuffer in;
  private ByteBuffer out;
  private int sizeBytes;

  @ParameterizedTest
  @CsvSource({"22, true, 8", "41, true, 8", "41, true, 4", "41, false, 4"})
  void givesTheSameMesh(int version, boolean bigEndian, int bytesOfSize) {
    String name = "plate-" + version + "-binary";
    sizeBytes = bytesOfSize;
    text = Samples.text(name).replace(" 1 8\n", " 1 " + sizeBytes + "\n");
    in = ByteBuffer.wrap(text.getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
    out = ByteBuffer.allocate(text.length());
    out.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    copyPast(" 1 " + sizeBytes + "\n");
    integers(1);
    if (version == 22) {
      convertVersion2();
    } else {
      convertEntities();
      convertBlocks();
    }
    out.put(in);
    GmshFileTest.assertSame(
        Samples.parse(new String(out.array(), 0, out.position(), ISO_8859_1)), Samples.read(name));
  }

  private void convertVersion2() {
    copyPast("$Nodes\n");
    copyPast("\n");
    while (!text.startsWith("\n$EndNodes", in.position())) {
      integers(1);
      reals(3);
    }
    copyPast("$Elements\n");
    copyPast("\n");
    integers((text.indexOf("\n$EndElements") - in.position()) / 4);
  }

  private void convertEntities() {
    copyPast("$Entities\n");
    int[] counts = {sizes(1), sizes(1), sizes(1), sizes(1)};
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int k = 0; k < counts[dimension]; k++) {
        integers(1);
        reals(dimension == 0 ? 3 : 6);
        integers(sizes(1));
        integers(dimension == 0 ? 0 : sizes(1));
      }
    }
  }

  private void convertBlocks() {
    copyPast("$Nodes\n");
    for (int blocks = sizes(4); blocks > 0; blocks--) {
      integers(3);
      int count = sizes(1);
      sizes(count);
      reals(3 * count);
    }
    copyPast("$Elements\n");
    for (int blocks = sizes(4); blocks > 0; blocks--) {
      int dimension = in.getInt(in.position());
      integers(3);
      sizes(sizes(1) * (dimension + 2));
    }
  }

  private void copyPast(String mark) {
    for (int end = text.indexOf(mark, in.position()) + mark.length(); in.position() < end; ) {
      out.put(in.get());
    }
  }

  private void integers(int count) {
    for (int k = 0; k < count; k++) {
      out.putInt(in.getInt());
    }
  }

  private void reals(int count) {
    for (int k = 0; k < count; k++) {
      out.putLong(in.getLong());
    }
  }

  /** Returns the first. */
  private int sizes(int count) {
    int first = in.getInt(in.position());
    for (int k = 0; k < count; k++) {
      if (sizeBytes == 4) {
        out.putInt((int) in.getLong());
      } else {
        out.putLong(in.getLong());
      }
    }
    return first;
  }
}
