package org.hpbench.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hpbench.mesh.gmsh.Samples.file;
import static org.hpbench.mesh.gmsh.Samples.length;
import static org.hpbench.mesh.gmsh.Samples.measure;
import static org.hpbench.mesh.gmsh.Samples.parse;
import static org.hpbench.mesh.gmsh.Samples.read;
import static org.hpbench.mesh.gmsh.Samples.text;

import java.util.Arrays;
import org.hpbench.mesh.MeshData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GmshFileTest {
  /** Text files round coordinates to 16 digits. */
  static void assertSame(MeshData actual, MeshData expected) {
    assertThat(actual.points()).containsExactly(expected.points(), within(1e-15));
    assertThat(actual).usingRecursiveComparison().ignoringFields("points").isEqualTo(expected);
  }

  @Test
  void namesCoverWhatTheyDoInTheGeometry() {
    MeshData plate = read("plate-41");
    assertThat(plate.regions()).containsExactly("steel", "Träger 2");
    assertThat(plate.boundaries()).containsExactly("left", "outer wall", "hole", "77");
    // The hole is a regular hexagon, whose centre is a node of the file but of no cell.
    assertThat(measure(plate, "steel")).isCloseTo(1 - 0.06 * Math.sqrt(3), within(1e-8));
    assertThat(plate.points()).hasSize(2 * 40);
    assertThat(measure(plate, "Träger 2")).isCloseTo(1, within(1e-14));
    assertThat(plate.boundaries().stream().mapToDouble(name -> length(plate, name)).toArray())
        .containsExactly(new double[] {1, 6, 1.2, 1}, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plate", "plate-parametric", "islands", "rod", "nested", "square-quads"})
  void everyFormatGivesTheSameMesh(String name) {
    for (String format : new String[] {"-22", "-22-binary", "-41-binary"}) {
      assertSame(read(name + format), read(name + "-41"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plate-parametric-41", "plate-gaps", "plate-all-41", "nested-22"})
  void otherWaysOfSavingChangeNothing(String name) {
    assertSame(read(name), read("plate-41"));
  }

  @Test
  void savingAllInVersion2LosesOnlyTheGroups() {
    MeshData all = read("plate-all-22");
    assertThat(all.cells()).isEqualTo(read("plate-22").cells());
    assertThat(all.regions()).containsExactly("");
    assertThat(all.boundaries()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plate-22", "plate-41"})
  void survivesEditorsAndUnknownSections(String name) {
    String text = text(name);
    MeshData plate = read(name);
    String unicode = new String(text.getBytes(ISO_8859_1), UTF_8);
    assertSame(parse("\u00ef\u00bb\u00bf" + text.replace("\n", "\r\n")), plate);
    assertSame(GmshFile.parse("m", ("\ufeff" + unicode).getBytes(UTF_16LE)), plate);
    assertSame(GmshFile.parse("m", unicode.getBytes(ISO_8859_1)), plate);
    assertSame(parse(text.replace("\n", " \t\n\n").strip()), plate);
    assertSame(parse(text.replace('\n', '\r')), plate);
    String note = "$Note\n$Nodes\n$EndNotes\n$EndNote\n";
    assertSame(parse(note + text.replace("$Elements", note + "$Elements") + note), plate);
  }

  @Test
  void aNegativePhysicalTagIsTheSameGroup() {
    String negative = text("plate-22").replaceAll("(?m)^(\\d+ [12] 2) 2 (\\d+ \\d+ )", "$1 -2 $2");
    assertThat(negative).contains(" 2 -2 ");
    assertSame(parse(negative), read("plate-22"));
  }

  @Test
  void groupsOfOneNameAreOnePart() {
    MeshData plate = parse(text("plate-41").replace("\"left\"", "\"outer wall\""));
    assertThat(plate.boundaries()).containsExactly("outer wall", "hole", "77");
    assertThat(length(plate, "outer wall")).isCloseTo(6, within(1e-14));
  }

  @Test
  void readsSeparatePartsWithoutGroups() {
    MeshData islands = read("islands-41");
    assertThat(islands.regions()).containsExactly("");
    assertThat(measure(islands, "")).isCloseTo(2, within(1e-14));
    assertThat(islands.sides()).isEmpty();
  }

  @Test
  void theLipsOfASlitRunInOppositeDirections() {
    MeshData slit = read("slit");
    assertThat(measure(slit, "inside")).isCloseTo(4, within(1e-14));
    double[] advance = new double[3];
    for (int k = 0; k < slit.sideBoundaries().length; k++) {
      advance[slit.sideBoundaries()[k]] +=
          Samples.x(slit, slit.sides()[2 * k + 1]) - Samples.x(slit, slit.sides()[2 * k]);
    }
    assertThat(slit.boundaries()).containsExactly("upper lip", "lower lip", "outer");
    assertThat(advance).containsExactly(new double[] {1, -1, 0}, within(1e-14));
  }

  @Test
  void aCutRightThroughIsReadIfItIsNamed() {
    String cut =
        file("0 0, 1 0, 0 1, 1 0, 0 1, 1 1", "1 2 3, 4 5 6, 2 3").replace("3 1 2 0", "3 1 2 8");
    assertThat(parse(cut).boundaries()).containsExactly("8");
  }

  @Test
  void linesAloneAreIntervals() {
    MeshData rod = read("rod-41");
    assertThat(rod.corners()).isEqualTo(2);
    assertThat(Arrays.stream(rod.cells()).mapToDouble(v -> Samples.x(rod, v)).toArray()).isSorted();
    assertThat(measure(rod, "copper")).isCloseTo(1, within(1e-14));
    assertThat(measure(rod, "iron")).isCloseTo(2, within(1e-14));
    assertThat(rod.boundaries()).containsExactly("left", "right");
    assertThat(Arrays.stream(rod.sides()).mapToDouble(v -> Samples.x(rod, v)))
        .containsExactly(0.0, 0.0, 3.0, 3.0);
  }

  @Test
  void zeroHasNoSign() {
    double[] points = parse(file("-0 -0, 1 -0.0, 0 1", "1 2 3")).points();
    assertThat(Arrays.stream(points).map(value -> Math.copySign(1, value))).containsOnly(1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0, 1 0, 0.5 0.8660254037844387 | 0",
        "0 0, 1 0, 0.5 0.8660254037844385 | 0",
        "0.5 2, 0 0, 1 0 | 1",
        "0 0, 1 0, 1 1 | 1"
      })
  void theFirstVertexDoesNotDependOnTheOrderInTheFile(String points, int first) {
    for (String order : new String[] {"1 2 3", "2 3 1", "3 1 2", "3 2 1", "2 1 3", "1 3 2"}) {
      assertThat(parse(file(points, order)).cells())
          .containsExactly(first, (first + 1) % 3, (first + 2) % 3);
    }
  }
}
