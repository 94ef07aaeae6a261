package org.hpbench.mesh.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hpbench.mesh.gmsh.Samples.distance;
import static org.hpbench.mesh.gmsh.Samples.vertex;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.hpbench.mesh.Cutting;
import org.hpbench.mesh.MeshData;
import org.hpbench.param.BadInputException;

class FuzzTest {
  private static final List<String> FILES =
      Stream.of("plate", "plate-parametric", "islands", "rod", "nested", "square-quads")
          .flatMap(name -> Stream.of(name + "-22", name + "-41"))
          .flatMap(name -> Stream.of(name, name + "-binary"))
          .map(Samples::text)
          .toList();

  /** Older formats, partitions, repeated sections, mixed cells and periodicity. */
  private static final List<String> RARER_FILES =
      Stream.concat(
              Stream.of(
                      ("plate-1 version-1 plate-40 plate-parametric-40 plate-40-binary"
                              + " plate-parts-40 plate-ghosts-22 plate-ghosts-22-binary"
                              + " plate-ghosts-41 plate-ghosts-41-binary plate-split-41_1 rod-parts"
                              + " layers-22 mixed plate-mixed periodic-1 periodic-41-binary")
                          .split(" ", -1))
                  .map(Samples::text),
              Stream.of(
                  FormatsTest.inVersion20(Samples.text("plate-22")),
                  Binary40.of(Samples.text("plate-parts-40")),
                  Samples.text("plate-split-22_1") + Samples.text("plate-split-22_2"),
                  Samples.text("plate-split-41_1") + Samples.text("plate-split-41_2"),
                  Samples.text("rod-41-binary") + Samples.text("rod-22")))
          .toList();

  private static final String[] WORDS =
      ("0 1 2 3 4 15 -1 -0 0.5 1e-320 1e308 nan 2147483647 -2147483648 9223372036854775807"
              + " 2999999 $Nodes $Elements $Entities $MeshFormat $EndNodes $ \" \n \0\0\0\u0080"
              + " $NOD $ELM $ENDNOD $PartitionedEntities $Periodic 2.0 4.0 4.1")
          .split(" ", -1);

  @Property(tries = 4000, seed = "1")
  void aMutatedFileIsAValidMeshOrIsRefused(@ForAll long seed) {
    assertValidOrRefused(FILES, new Random(seed));
  }

  @Property(tries = 4000, seed = "2")
  void soIsOneOfTheRarerForms(@ForAll long seed) {
    assertValidOrRefused(RARER_FILES, new Random(seed));
  }

  private static void assertValidOrRefused(List<String> files, Random random) {
    StringBuilder text = new StringBuilder(files.get(random.nextInt(files.size())));
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      mutate(text, random);
    }
    boolean accepted = false;
    try {
      MeshData data = Samples.parse(text.toString());
      if (!data.isMixed()) {
        assertValid(data, random);
      }
      assertValid(Cutting.into(random.nextBoolean(), data), random);
      accepted = true;
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).startsWith("m.msh:").doesNotContain("\n");
    }
    Statistics.collect(accepted);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 3));
  }

  private static void mutate(StringBuilder text, Random random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + random.nextInt(1, 40));
    switch (random.nextInt(6)) {
      case 0 -> text.setCharAt(at, (char) random.nextInt(256));
      case 1 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
      case 2 -> text.delete(at, end);
      case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
      default -> {
        int from = Math.max(text.lastIndexOf(" ", at), text.lastIndexOf("\n", at)) + 1;
        int to = from;
        while (to < text.length() && text.charAt(to) > ' ') {
          to++;
        }
        text.replace(from, to, WORDS[random.nextInt(WORDS.length)]);
      }
    }
  }

  private static void assertValid(MeshData data, Random random) {
    int count = data.cellRegions().length;
    assertThat(data.cells()).hasSize(count * data.corners());
    assertThat(Arrays.stream(data.cells()).distinct().count()).isEqualTo(data.points().length / 2);
    assertThat(Arrays.stream(data.cellRegions()).distinct()).hasSameSizeAs(data.regions());
    assertThat(Arrays.stream(data.sideBoundaries()).distinct()).hasSameSizeAs(data.boundaries());
    for (int cell = 0; cell < count; cell++) {
      assertThat(Samples.measure(data, cell)).isPositive().isFinite();
      if (data.corners() == 3) {
        double[] sides = new double[3];
        for (int k = 0; k < 3; k++) {
          sides[k] = distance(data, vertex(data, cell, k + 1), vertex(data, cell, k + 2));
        }
        assertThat(sides[0]).isGreaterThan(0.99999 * Math.max(sides[1], sides[2]));
      }
    }
    assertThat(AdaptationTest.mesh(data).size()).isEqualTo(count);
    for (int k = 0; data.corners() > 2 && k < 50; k++) {
      double x = random.nextDouble(2);
      double y = random.nextDouble();
      assertThat(IntStream.range(0, count).filter(cell -> covers(data, cell, x, y)).count())
          .isLessThan(2);
    }
  }

  private static boolean covers(MeshData data, int cell, double x, double y) {
    boolean inside = true;
    for (int k = 0; k < data.corners(); k++) {
      int a = vertex(data, cell, k);
      int b = vertex(data, cell, k + 1);
      inside &=
          (Samples.x(data, b) - Samples.x(data, a)) * (y - Samples.y(data, a))
              > (Samples.y(data, b) - Samples.y(data, a)) * (x - Samples.x(data, a));
    }
    return inside;
  }

  /** Every cell is long and slanted, touches the boundary, and shares one node with all others. */
  @Example
  void aFanOfSliversStaysWithinTheAllowanceForChecks() {
    int count = 20_000;
    StringJoiner points = new StringJoiner(", ").add("0 0");
    StringJoiner cells = new StringJoiner(", ");
    for (int k = 0; k < count; k++) {
      points.add(Math.cos(2 * Math.PI * k / count) + " " + Math.sin(2 * Math.PI * k / count));
      cells.add("1 " + (k + 2) + " " + ((k + 1) % count + 2));
    }
    MeshData fan = Samples.parse(Samples.file(points.toString(), cells.toString()));
    assertThat(fan.cellRegions()).hasSize(count);
  }
}
