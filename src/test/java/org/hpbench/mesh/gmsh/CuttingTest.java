package org.hpbench.mesh.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hpbench.mesh.gmsh.Samples.file;
import static org.hpbench.mesh.gmsh.Samples.length;
import static org.hpbench.mesh.gmsh.Samples.measure;
import static org.hpbench.mesh.gmsh.Samples.parse;
import static org.hpbench.mesh.gmsh.Samples.read;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hpbench.mesh.Cutting;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CuttingTest {
  @ParameterizedTest
  @CsvSource({
    "plate-mixed, false",
    "plate-mixed, true",
    "mixed, false",
    "mixed, true",
    "plate-41, true",
    "slit, true",
    "square-quads-41, false"
  })
  void keepsTheRegionsAndTheNamedSides(String name, boolean quads) {
    MeshData whole = read(name);
    MeshData cut = Cutting.into(quads, whole);
    assertThat(whole.isMixed()).isEqualTo(name.endsWith("mixed"));
    assertThat(cut.isMixed()).isFalse();
    assertThat(cut.corners()).isEqualTo(quads ? 4 : 3);
    for (String region : whole.regions()) {
      assertThat(measure(cut, region)).isCloseTo(measure(whole, region), within(1e-14));
    }
    for (String boundary : whole.boundaries()) {
      assertThat(length(cut, boundary)).isCloseTo(length(whole, boundary), within(1e-14));
    }
    // These meshes name their whole boundary, so a hanging node would leave a side without a name.
    Set<List<Integer>> unmatched = sidesOfCells(cut);
    unmatched.removeAll(unmatched.stream().map(side -> List.of(side.get(1), side.get(0))).toList());
    assertThat(unmatched).isEqualTo(pairs(cut.sides()));
  }

  @ParameterizedTest
  @CsvSource({"plate-mixed, false", "plate-mixed, true", "plate-41, true"})
  void keepsANamedCurveInsideTheDomain(String name, boolean quads) {
    MeshData cut = Cutting.into(quads, read(name));
    Set<List<Integer>> named = pairs(cut.inner().sides());
    assertThat(cut.inner().names()).containsExactly("interface");
    assertThat(cut.inner().sideNames()).hasSameSizeAs(named).containsOnly(0);
    assertThat(sidesOfCells(cut)).containsAll(named);
    assertThat(Arrays.stream(cut.inner().sides()).mapToDouble(v -> Samples.x(cut, v)))
        .containsOnly(1.0);
    assertThat(named.stream().mapToDouble(s -> Samples.distance(cut, s.get(0), s.get(1))).sum())
        .isCloseTo(1, within(1e-14));
  }

  private static Set<List<Integer>> sidesOfCells(MeshData data) {
    Set<List<Integer>> sides = new HashSet<>();
    for (int cell = 0; cell < data.cellRegions().length; cell++) {
      for (int k = 0; k < data.corners(); k++) {
        sides.add(List.of(Samples.vertex(data, cell, k), Samples.vertex(data, cell, k + 1)));
      }
    }
    return sides;
  }

  private static Set<List<Integer>> pairs(int[] ends) {
    Set<List<Integer>> pairs = new HashSet<>();
    for (int k = 0; k < ends.length; k += 2) {
      pairs.add(List.of(ends[k], ends[k + 1]));
    }
    return pairs;
  }

  @ParameterizedTest
  @CsvSource({"plate-41, false", "square-quads-41, true", "rod-41, false"})
  void leavesTheWantedCellsAlone(String name, boolean quads) {
    MeshData data = read(name);
    assertThat(Cutting.into(quads, data)).isSameAs(data);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0 0, 1 -0.001, 2 0, 1 3", "1 -0.001, 2 0, 1 3, 0 0"})
  void halvingCutsNoSliverOffAFlatCorner(String kite) {
    MeshData halves = Cutting.into(false, parse(file(kite, "1 2 3 4")));
    assertThat(new double[] {measure(halves, 0), measure(halves, 1)})
        .containsExactly(new double[] {1.5005, 1.5005}, within(1e-14));
  }

  @Test
  void theLimitOnCellsHoldsAfterCutting() {
    MeshData one = parse(file("0 0, 1 0, 0 1", "1 2 3"));
    int count = MeshData.MOST_CELLS / 3 + 1;
    MeshData many =
        new MeshData(
            one.points(),
            3,
            IntStream.range(0, 3 * count).map(k -> k % 3).toArray(),
            Arrays.copyOf(one.cellRegions(), count),
            one.regions(),
            one.sides(),
            one.sideBoundaries(),
            one.boundaries(),
            one.inner());
    assertThatThrownBy(() -> Cutting.into(true, many))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("element=quad cuts the mesh into 1,000,002 cells");
  }
}
