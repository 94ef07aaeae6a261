package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.BadInputException;
import org.hpbench.param.UserFile;

/**
 * Reads Gmsh's formats 1, 2.0 to 2.2, 4.0 and 4.1, as text or binary, partitioned or not.
 *
 * <p>Vertices and cells keep the order of the file, but intervals run from left to right. Names are
 * spelt as in the file, and differ even after {@code Names.normal}. A named side has the domain on
 * its left.
 */
public final class GmshFile {
  static final int MOST_CELLS = MeshData.MOST_CELLS;
  static final int MOST_BYTES = 256 << 20;

  private final Content content;
  private final Cells cells;
  private final Sides sides;
  private final NamedSides named;
  private final Regions groups;

  GmshFile(String file, byte[] bytes) {
    content = new Content(new Input(file, plain(bytes)));
    cells = new Cells(content);
    sides = new Sides(cells);
    named = new NamedSides(content, cells, sides);
    Overlaps.check(cells, sides, named::contains);
    groups = new Regions(content, cells);
  }

  /** Undoes what shells and editors do to a text file. Binary files come back as they are. */
  private static byte[] plain(byte[] bytes) {
    // Windows PowerShell turns the text that it redirects into UTF-16.
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    boolean wide = mark == 0xfffe || mark == 0xfeff;
    byte[] narrow = wide ? new String(bytes, UTF_16).getBytes(UTF_8) : bytes;
    if (IntStream.range(0, narrow.length).anyMatch(k -> narrow[k] == '\n')) {
      return narrow;
    }
    // Lines end in a carriage return alone.
    return new String(narrow, ISO_8859_1).replace('\r', '\n').getBytes(ISO_8859_1);
  }

  /**
   * Reads and checks a whole file.
   *
   * @throws BadInputException if the file cannot be read, or holds no valid conforming mesh
   */
  public static GmshFile open(Path file) {
    return new GmshFile(file.toString(), UserFile.read(file, MOST_BYTES >> 20));
  }

  /** A file's mesh, for a problem whose terms are the same in all regions. */
  public static MeshData read(Path file) {
    return open(file).mesh(Map.of());
  }

  /** The same for content in memory, which messages call by the given name. */
  public static MeshData parse(String file, byte[] bytes) {
    return new GmshFile(file, bytes).mesh(Map.of());
  }

  /** What the user must be told before trusting a result, each beginning with the file's name. */
  public List<String> warnings() {
    return content.warnings();
  }

  /** The names of all physical groups that have cells, in normal spelling. */
  public Set<String> groupsOfCells() {
    return groups.names();
  }

  /**
   * The mesh, with one region for each cell. A group that is given terms is a region with all of
   * its cells, except those that go to another group with equal terms.
   *
   * @param terms what the problem says of some groups, by name in normal spelling
   * @throws BadInputException if a cell is in two groups whose terms are not equal
   */
  public MeshData mesh(Map<String, ?> terms) {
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
    int[] tags = groups.tags(terms);
    Parts regions = new Parts(content, cells.dimension(), tags);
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
