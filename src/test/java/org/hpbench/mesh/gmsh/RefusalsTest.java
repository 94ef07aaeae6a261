package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hpbench.mesh.gmsh.Samples.file;
import static org.hpbench.mesh.gmsh.Samples.parse;
import static org.hpbench.mesh.gmsh.Samples.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.hpbench.param.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("m.msh:")
        .hasMessageContainingAll(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version-3      | :2: version '3'                              | -format msh41
          second-order   | element 1 is a higher-order line (type 8)    | -order 1
          cube           | element 1 is a tetrahedron (type 4)          | with -2
          cube-surface   | leaves the plane z =                         | xy plane
          hanging        | has the hanging node                         | BooleanFragments
          overlap        | overlaps element                             | BooleanFragments
          unfused        | not joined                                   | BooleanFragments
          outline-22     | leaves the x axis                            | Physical Surface
          outline-41     | no cells                                     | Physical Surface
          """)
  void whatGmshWritesButCannotBeUsed(String name, String fault, String remedy) {
    assertRefused(text(name), fault, remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0, 1 0, 0 nan | 1 2 3 | :8: node 3 has a coordinate that is not finite
          0 0, 1e999 0, 0 1 | 1 2 3 | :7: node 2 has a coordinate that is not finite
          0 0, 1e200 0, 0 1 | 1 2 3 | node 2 has a coordinate that is beyond 1e50
          0 0, 1 0, 0 1d | 1 2 3 | :8: expected a number but found '1d'
          0 0, 1 0 0, 0 1 | 1 2 3 | :7: node 2 has too many or too few numbers
          0 0, 1 0, 0 1 | 1 2 4 | :12: element 1 has node 4, which
          0 0, 1 0, 0 1 | 1 2 2 | :12: element 1 is degenerate
          0.1 0.3, 0.2 0.6, 0.3 0.9 | 1 2 3 | element 1 is degenerate
          0 0, 1 0, 2 0, 1 1 | 1 2 3 4 | element 1 is degenerate: node 2
          0 0, 1 0, 0.3 0.3, 0 1 | 1 2 3 4 | element 1 is not convex
          0 0, 1 0, 0 1, 1 1 | 1 2 3 4 | element 1 is not convex
          0 0, 1 0, 0 1, 0.2 0.2 | 1 2 3, 2 4 3 | element 2 overlaps element 1, or is folded
          0 0, 1 0, 0 1 | 1 2 3, 3 2 1 | element 2 overlaps element 1
          0 0, 1 0, 0 1, 0 -1, 1 1 | 1 2 3, 1 2 4, 1 2 5 | three cells meet
          0 0, 1 0, 0 1, 0 0, 1 0, 0 1 | 1 2 3, 4 5 6 | element 1 overlaps element 2
          0 0, 9 0, 0 9, 1 1, 2 1, 1 2 | 1 2 3, 4 5 6 | element 1 overlaps element 2
          0 0, 6 0, 3 6, 0 4, 6 4, 3 -2 | 1 2 3, 4 5 6 | element 1 overlaps element 2
          0 0, 2 0, -1 2, -1 -2, 2 1 | 1 2 3, 1 3 4, 1 4 5 | overlaps element
          0 0, 1 0, 0 1, 1 1, 0.7 0.3 | 1 2 3, 2 4 5, 5 4 3 | element 1 has the hanging node 5
          0 0, 2 0, 1 1, 1 0, 0 -1, 2 -1 | 1 2 3, 4 5 6 | element 1 has the hanging node 4
          1 0, 1 0 | 1 2 | element 1 is degenerate
          0 0, 2 0, 1 0, 3 0 | 1 2, 3 4 | element 2 overlaps element 1
          0 0, 2 0, 1 0 | 1 2, 1 3 | element 2 overlaps element 1
          0 0, 1 0, 1 0, 2 0 | 1 2, 3 4 | not joined
          0 1, 1 1 | 1 2 | element 1 leaves the x axis
          """)
  void faultyGeometry(String points, String cells, String fault) {
    assertRefused(file(points, cells), fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plate-22 | ~11 0.666 | ~10 0.666 | :26: two nodes have the tag 10
          plate-22 | ~3 1 2 2 1 10 11 | ~2 1 2 2 1 10 11 | element 2 has the tag of an earlier
          plate-22 | ~3 1 2 2 1 10 11 | ~3 1 2 2 1 10 | element 3 has too many or too few
          plate-22 | ~3 1 2 2 1 10 11 | ~3 9 2 2 1 10 11 | element 3 is a higher-order triangle
          plate-22 | ~3 1 2 2 1 10 11 | ~3 999 2 2 1 10 11 | unsupported type 999
          plate-22 | $Nodes~41 | $Nodes~2000000000 | :15: 2,000,000,000 nodes are more than
          plate-22 | $Nodes~41 | $Nodes~2000000 | but found '$EndNodes'
          plate-22 | $Elements~90 | $Elements~89 | expected $EndElements
          plate-22 | "hole" | "Outer_Wall" | 'outer wall' and 'Outer_Wall' differ only
          plate-22 | "hole" | hole | group 30 is not in double quotes
          plate-22 | "hole" | "hole | group 30 is not in double quotes
          plate-22 | 2.2 0 8 | 2.3 0 8 | version '2.3'
          plate-22 | 2.2 0 8 | 20 0 8 | version '20'
          plate-1  | ~3 1 2 1 2 10 11 | ~3 1 2 1 3 10 11 | element 3 of type 1 has 3 nodes
          plate-41 | ~20 41 1 41 | ~20 42 1 41 | announces 42 items but holds 41
          plate-41 | ~0 1 0 1~ | ~0 1 0 9000000000~ | more than their section announces
          plate-41 | ~1 0 0 0 0 ~ | ~1 0 0 0 2000000000 ~ | limit of 64
          plate-41 | $Entities | Entities | has not begun
          nested-41 | "steel" | "Träger_2" | differ only
          """)
  void damagedFiles(String name, String from, String to, String fault) {
    String text = text(name).replace("\u00c3\u00a4", "\u00e4");
    assertThat(text).contains(from.replace('~', '\n'));
    assertRefused(text.replace(from.replace('~', '\n'), to.replace('~', '\n')), fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0, 1 0, 1 1, 0 1, 2 0.5, 1 0.5 | 1 2 3 4, 2 5 6, 6 5 3 | element 1 has the hanging node 6
          0 0, 1 0, 1 1, 0 1, 1 0.5, 2 0, 2 0.5 | 1 2 3, 2 6 7 5 | element 1 has the hanging node 5
          0 0, 1 0, 1 1, 0 1 | 1 2 3 4, 1 2 3 | element 2 overlaps element 1
          0 0, 9 0, 9 9, 0 9, 1 1, 2 1, 1 2 | 1 2 3 4, 5 6 7 | element 1 overlaps element 2
          0 0, 1 0, 1 1, 0 1, 1 0, 2 0, 1 1 | 1 2 3 4, 5 6 7 | not joined
          """)
  void faultyTrianglesAmongQuadrilaterals(String points, String cells, String fault) {
    assertRefused(file(points, cells), fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 1 3~0 0 1~1 0 1~0 1 1~1 2 3 0~           | a FreeFEM mesh       | savegmsh
          3 1 3 ~ -1.5e-3 0.5 0 ~                    | a FreeFEM mesh       | savegmsh
          (0 "Grid:")~(2 2)~(10 (0 1 6 0 2))~        | an ANSYS Fluent mesh | FluentReader
          ~(2 2)~                                    | an ANSYS Fluent mesh | FluentReader
          MESH dimension 2 ElemType Triangle Nnode 3 | a GiD mesh           | gmsh NAME.bdf
          '# by JIGSAW~MSHID=3;EUCLIDEAN-MESH~'      | a JIGSAW mesh        | savevtk
          version https://git-lfs.github.com/spec/v1 | a Git LFS pointer    | git lfs pull
          3 1 3~1 2 3 4 5~                           | not a Gmsh mesh      | gmsh -2
          """)
  void anotherFormatIsCalledByItsName(String beginning, String name, String remedy) {
    assertRefused(beginning.replace("~", "\n"), name, remedy);
    assertRefused("\u00ef\u00bb\u00bf" + beginning.replace("~", "\r\n"), name, remedy);
  }

  @Test
  void aCompressedFile() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(text("rod-41").getBytes(ISO_8859_1));
    }
    assertRefused(packed.toString(ISO_8859_1), "gzip", "gunzip");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rod-22     | $Nodes~2999999~             | nodes
          rod-22     | $Elements~2999999~          | elements
          rod-22     | $PhysicalNames~2999999~     | names
          version-1  | $ELM~2999999~               | elements
          version-40 | $Nodes~1 2999999~           | nodes
          rod-41     | $Elements~1 2999999 1 9~    | elements
          rod-41     | $Entities~2999999 0 0 0~    | entities
          rod-41     | $PartitionedEntities~2~2999999~ | entities
          """)
  void repeatedSectionsShareTheLimits(String name, String more, String what) {
    assertRefused(text(name) + more.replace('~', '\n'), what + " are more than the limit of 3,0");
  }

  @Test
  void aRepeatedSectionMustNotContradictTheFirst() {
    String rod = text("rod-41");
    assertRefused(rod + rod.replace("\n3 0 0\n", "\n4 0 0\n"), "two nodes have the tag 3");
    assertRefused(rod + rod.replace("\n3 0 0\n", "\n3 0 1\n"), "two nodes have the tag 3");
    assertRefused(rod + rod.replace("\n3 3 0 0 1 2", "\n3 3 0 0 1 1"), "two entities");
    String entities = rod.substring(rod.indexOf("$Entities"), rod.indexOf("$Nodes"));
    assertRefused(rod.replace(entities, "") + entities, "must come before $Elements");
  }

  @Test
  void tooManyCellsAreRefusedBeforeTheyAreRead() {
    String text = text("square");
    String start = text.substring(0, text.indexOf("$Elements"));
    assertRefused(start + "$Elements\n1 1000001 1 1000001\n2 1 2 1000001\n", "limit of 1,000,000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rod-22",
        "rod-22-binary",
        "rod-41",
        "rod-41-binary",
        "version-1",
        "version-40",
        "rod-parts"
      })
  void aFileCutShortAnywhere(String name) {
    String text = text(name).strip();
    for (int length = 0; length < text.length(); length++) {
      String start = text.substring(0, length);
      assertThatThrownBy(() -> parse(start)).isInstanceOf(BadInputException.class);
    }
    assertRefused(
        text.substring(0, text.length() - 20),
        "ends too early",
        name.endsWith("binary") ? ": byte " : "m.msh:");
  }

  @Test
  void whatIsNoMeshFile(@TempDir Path folder) throws IOException {
    assertRefused("Point(1) = {0, 0, 0};", "not a Gmsh mesh");
    Path file = folder.resolve("plate.msh");
    assertThatThrownBy(() -> GmshFile.read(file)).hasMessage(file + ": no such file");
    assertThatThrownBy(() -> GmshFile.read(folder)).isInstanceOf(BadInputException.class);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(GmshFile.MOST_BYTES + 1L);
    }
    assertThatThrownBy(() -> GmshFile.read(file)).hasMessageContaining("limit of 256 MiB");
  }
}
