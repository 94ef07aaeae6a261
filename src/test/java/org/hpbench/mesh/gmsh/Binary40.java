package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;

/**
 * Turns a partitioned text file of version 4.0 into binary, which today's Gmsh cannot write. The
 * types are those that Gmsh 4.0 reads in GModelIO_MSH4.cpp.
 */
final class Binary40 {
  private final Iterator<String> words;
  private final ByteBuffer out;

  private Binary40(String numbers) {
    words = Arrays.asList(numbers.strip().split("\\s+", -1)).iterator();
    out = ByteBuffer.allocate(8 * numbers.length()).order(ByteOrder.LITTLE_ENDIAN);
  }

  static String of(String text) {
    String binary = text.replace("\n4 0 8\n", "\n4 1 8\n\1\0\0\0\n");
    for (String section : new String[] {"Entities", "PartitionedEntities", "Nodes", "Elements"}) {
      String heading = "$" + section + "\n";
      String numbers =
          text.substring(text.indexOf(heading) + heading.length(), text.indexOf("$End" + section));
      binary = binary.replace(heading + numbers, heading + new Binary40(numbers).convert(section));
    }
    return binary;
  }

  private String convert(String section) {
    if (section.endsWith("Entities")) {
      entities(!section.equals("Entities"));
    } else {
      blocks(section.equals("Nodes"));
    }
    return new String(out.array(), 0, out.position(), ISO_8859_1) + "\n";
  }

  private void entities(boolean partitioned) {
    if (partitioned) {
      integers(1);
      integers(2 * integers(1));
    }
    int[] counts = {count(), count(), count(), count()};
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int k = 0; k < counts[dimension]; k++) {
        integers(1);
        integers(partitioned ? integers(3) : 0);
        reals(6);
        integers(count());
        integers(dimension == 0 ? 0 : count());
      }
    }
  }

  private void blocks(boolean nodes) {
    int blocks = count();
    count();
    for (; blocks > 0; blocks--) {
      int dimension = integers(2);
      integers(1);
      for (int left = count(); left > 0; left--) {
        integers(nodes ? 1 : dimension + 2);
        reals(nodes ? 3 : 0);
      }
    }
  }

  /** Returns the last. */
  private int integers(int count) {
    int value = 0;
    for (int k = 0; k < count; k++) {
      value = Integer.parseInt(words.next());
      out.putInt(value);
    }
    return value;
  }

  private int count() {
    int value = Integer.parseInt(words.next());
    out.putLong(value);
    return value;
  }

  private void reals(int count) {
    for (int k = 0; k < count; k++) {
      out.putDouble(Double.parseDouble(words.next()));
    }
  }
}
