package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.BadInputException;
import org.hpbench.param.UserFile;

/**
 * Reads Gmsh's formats 2.2 and 4.1, as text or binary.
 *
 * <p>Vertices and cells keep the order of the file, but intervals run from left to right. Names are
 * spelt as in the file, and differ even after {@code Names.normal}. A named side has the domain on
 * its left.
 */
public final class GmshFile {
  static final int MOST_CELLS = 1_000_000;
  static final int MOST_BYTES = 256 << 20;

  private GmshFile() {}

  /**
   * Reads and checks a whole file.
   *
   * @throws BadInputException if the file cannot be read, or holds no valid conforming mesh
   */
  public static MeshData read(Path file) {
    return parse(file.toString(), UserFile.read(file, MOST_BYTES >> 20));
  }

  /** The same for content in memory, which messages call by the given name. */
  public static MeshData parse(String file, byte[] bytes) {
    // Windows PowerShell turns the text that it redirects into UTF-16.
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    boolean wide = mark == 0xfffe || mark == 0xfeff;
    Content content =
        new Content(new Input(file, wide ? new String(bytes, UTF_16).getBytes(UTF_8) : bytes));
    Cells cells = new Cells(content);
    Sides sides = new Sides(cells);
    NamedSides named = new NamedSides(content, cells, sides);
    Overlaps.check(cells, sides, named::contains);
    return assemble(content, cells, sides, named);
  }

  private static MeshData assemble(Content content, Cells cells, Sides sides, NamedSides named) {
    int[] corners = IntStream.range(0, cells.size() * cells.corners).map(sides::from).toArray();
    BitSet used = new BitSet();
    Arrays.stream(corners).forEach(used::set);
    int[] numbers = new int[content.nodes.size()];
    double[] points = new double[2 * used.cardinality()];
    int count = 0;
    for (int node : used.stream().toArray()) {
      points[2 * count] = content.nodes.x(node);
      points[2 * count + 1] = cells.corners == 2 ? 0 : content.nodes.y(node);
      numbers[node] = count++;
    }
    int[] tags = Regions.tags(content, cells);
    Parts regions = new Parts(content, Math.min(cells.corners - 1, 2), tags);
    return new MeshData(
        points,
        cells.corners,
        Arrays.stream(corners).map(node -> numbers[node]).toArray(),
        Arrays.stream(tags).map(regions::number).toArray(),
        regions.names(),
        Arrays.stream(named.sides())
            .flatMap(side -> IntStream.of(numbers[sides.from(side)], numbers[sides.to(side)]))
            .toArray(),
        named.parts(),
        named.names(),
        InnerSides.of(content, cells, sides, numbers));
  }
}
