package org.hpbench.mesh.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hpbench.mesh.gmsh.GmshFileTest.assertSame;
import static org.hpbench.mesh.gmsh.Samples.length;
import static org.hpbench.mesh.gmsh.Samples.measure;
import static org.hpbench.mesh.gmsh.Samples.open;
import static org.hpbench.mesh.gmsh.Samples.parse;
import static org.hpbench.mesh.gmsh.Samples.read;
import static org.hpbench.mesh.gmsh.Samples.text;

import java.util.Map;
import org.hpbench.mesh.MeshData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Older versions, partitions, repeated sections and periodicity. */
class FormatsTest {
  private static final MeshData PLATE = read("plate-41");

  /** With one name for the tag 1, and a partition as each element's third label. */
  static String inVersion20(String text) {
    return text.replace("2.2 0 8", "2 0 8")
        .replaceFirst("(?s)(\\$PhysicalNames\n).*(\\$EndPhysicalNames)", "$11\n1 \"first\"\n$2")
        .replaceAll("(?m)^(\\d+ (?:1|2|15)) 2 (\\d+ \\d+)( \\d+.*)$", "$1 3 $2 0$3");
  }

  /** Partitions reorder the nodes and the cells. */
  private static void assertIsThePlate(String text) {
    GmshFile file = open(text);
    MeshData data = file.mesh(Map.of());
    assertThat(file.warnings()).isEmpty();
    assertThat(data.points()).hasSameSizeAs(PLATE.points());
    assertThat(data.cells()).hasSameSizeAs(PLATE.cells());
    assertThat(data.regions()).isEqualTo(PLATE.regions());
    assertThat(data.boundaries()).isEqualTo(PLATE.boundaries());
    for (String name : PLATE.regions()) {
      assertThat(measure(data, name)).isCloseTo(measure(PLATE, name), within(1e-14));
    }
    for (String name : PLATE.boundaries()) {
      assertThat(length(data, name)).isCloseTo(length(PLATE, name), within(1e-14));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "2.0", "2.1", "2.200000"})
  void everyHeaderOfVersion2(String version) {
    for (String name : new String[] {"plate-22", "plate-22-binary"}) {
      assertSame(parse(text(name).replace("\n2.2 ", "\n" + version + " ")), PLATE);
    }
  }

  @Test
  void aNameWithoutADimensionHoldsInEach() {
    MeshData old = parse(inVersion20(text("plate-22")));
    assertThat(old.cells()).isEqualTo(PLATE.cells());
    assertThat(old.regions()).containsExactly("first", "2");
    assertThat(old.boundaries()).containsExactly("first", "2", "30", "77");
  }

  @Test
  void version1HasGroupsButNoNames() {
    String unnamed = text("plate-22").replace("PhysicalNames", "Comments");
    assertSame(read("plate-1"), parse(unnamed));
    assertThat(read("plate-1").boundaries()).containsExactly("1", "2", "30", "77");
  }

  @Test
  void version40() {
    assertSame(read("plate-40"), PLATE);
    assertSame(read("plate-parametric-40"), PLATE);
    assertSame(parse(text("plate-40").replace("\n4 0 8", "\n4.0 0 8")), PLATE);
    assertSame(read("version-40"), read("rod-41"));
    assertSame(read("plate-40-binary"), read("plate-all-22"));
    assertSame(parse(Binary40.of(text("plate-parts-40"))), read("plate-parts-40"));
  }

  @Test
  void whatFollowsANameIsPassedOver() {
    assertSame(parse(text("plate-41").replace("\"hole\"", "\"hole\" round, 6 sides")), PLATE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parts-22",
        "parts-40",
        "parts-41",
        "ghosts-22",
        "ghosts-22-binary",
        "ghosts-41",
        "ghosts-41-binary"
      })
  void partitionsChangeNothing(String name) {
    assertIsThePlate(text("plate-" + name));
  }

  @Test
  void aBorderBetweenPartitionsIsInNoGroupOfItsParent() {
    String rod = text("rod-parts");
    String tagged = rod.replaceFirst("(\n7 1 2 2 1 2 \\S+ 0 0) 0", "$1 1 2");
    assertThat(tagged).isNotEqualTo(rod);
    String withPoint = tagged.replace("\n6 9 1 9\n", "\n7 10 1 10\n0 7 15 1\n10 7\n");
    assertThat(withPoint).isNotEqualTo(tagged);
    assertSame(parse(withPoint), parse(rod));
    assertThat(measure(parse(rod), "iron")).isCloseTo(2, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"22", "41"})
  void onePartitionIsReadWithoutItsGhostsAndWithAWarning(String version) {
    String first = text("plate-split-" + version + "_1");
    String second = text("plate-split-" + version + "_2");
    for (String part : new String[] {first, second}) {
      assertThat(parse(part).cellRegions()).hasSize(PLATE.cellRegions().length / 2);
      assertThat(open(part).warnings()).singleElement().asString().contains("only one partition");
    }
    assertIsThePlate(first + second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plate-22", "plate-22-binary", "plate-40", "plate-41", "plate-41-binary"})
  void aMeshThatIsRepeatedCountsOnce(String name) {
    assertSame(parse(text(name).repeat(3)), PLATE);
    assertSame(parse(text(name) + text("plate-41")), PLATE);
  }

  @Test
  void repeatedSectionsAddUp() {
    String split =
        text("plate-22")
            .replace("$Nodes\n41\n", "$Nodes\n10\n")
            .replace("\n11 0.666", "\n$EndNodes\n$Nodes\n31\n11 0.666")
            .replace("$Elements\n90\n", "$Elements\n2\n")
            .replace("\n3 1 2 2 1 10 11", "\n$EndElements\n$Elements\n88\n3 1 2 2 1 10 11");
    assertThat(split.split("\\$End(Nodes|Elements)", -1)).hasSize(5);
    assertSame(parse(split), PLATE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "22", "22-binary", "40", "40-binary", "41", "41-binary", "parts"})
  void periodicityGetsAWarning(String format) {
    assertThat(open(text("periodic-" + format)).warnings())
        .singleElement()
        .asString()
        .startsWith("m.msh: the mesh is periodic");
  }

  @Test
  void anEmptyListOfPeriodicPairsGetsNone() {
    assertIsThePlate(text("plate-41") + "$Periodic\n0\n$EndPeriodic\n");
    assertIsThePlate(text("plate-41-binary") + "$Periodic\n" + "\0".repeat(8) + "\n$EndPeriodic\n");
  }
}
