package org.hpbench.mesh.gmsh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;
import org.jspecify.annotations.Nullable;

/**
 * What the sections of a file hold, in any version, before it is checked as a mesh. A section that
 * is repeated adds to the earlier ones.
 */
final class Content {
  /**
   * Of nodes, elements, entities and names, each, in all sections together. Versions 1 and 2 may
   * list a cell several times.
   */
  static final int MOST_ITEMS = 3_000_000;

  static final int MOST_GROUPS_OF_AN_ENTITY = 64;

  private static final Set<String> NEED_A_HEADER =
      Set.of("Entities", "PartitionedEntities", "Nodes", "ParametricNodes", "Elements", "ELM");

  final Input in;
  final Nodes nodes;
  final Elements elements;
  private final PhysicalNames names;
  private final Partitions partitions = new Partitions();
  private final Entities entities;
  private @Nullable Format format;
  private boolean periodic;

  Content(Input in) {
    this.in = in;
    nodes = new Nodes(in);
    elements = new Elements(in, nodes);
    names = new PhysicalNames(in);
    entities = new Entities(in, partitions);
    while (in.hasWord()) {
      String heading = in.word();
      if (format == null && !heading.startsWith("$")) {
        break;
      }
      in.restOfLine();
      // Gmsh too passes over text between sections.
      if (heading.startsWith("$")) {
        readSection(heading.substring(1));
      }
    }
    if (format == null) {
      throw notAMesh();
    }
    nodes.finish();
    elements.finish();
  }

  /** The name of a physical group, which is its tag if it has no other. */
  String name(int dimension, int tag) {
    return names.of(dimension, tag);
  }

  /** Whether the geometry is known to have surfaces. Only version 4 tells. */
  boolean hasSurfaces() {
    return entities.hasSurfaces();
  }

  /** Where the mesh that is read may not be the domain that its author meant. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (periodic) {
      warnings.add(
          "the mesh is periodic, but periodicity is ignored: the sides that it pairs are not"
              + " joined, and take boundary conditions like any other");
    }
    if (partitions.holdsOneOfSeveral()) {
      warnings.add(
          "the file holds only one partition of a mesh, which is taken as the whole domain; for"
              + " all of it, save without -part_split");
    }
    return warnings.stream().map(in::aboutFile).toList();
  }

  static long key(int dimension, int tag) {
    return 4L * tag + dimension;
  }

  private void readSection(String section) {
    if (section.startsWith("End") || section.startsWith("END")) {
      throw in.damaged(Names.quote("$" + section) + " ends a section that has not begun");
    }
    if (format == null && NEED_A_HEADER.contains(section)) {
      throw notAMesh();
    }
    String end = "$End" + section;
    switch (section) {
      case "MeshFormat" -> format = Format.read(in);
      case "PhysicalNames" -> names.read();
      case "Entities" -> entities.read(format == Format.V4_0);
      case "PartitionedEntities" -> entities.readPartitioned(format == Format.V4_0);
      case "NOD" -> {
        format = Format.V1;
        in.startText();
        Version2.readNodes(in, nodes, false);
        end = "$ENDNOD";
      }
      case "ELM" -> {
        Version2.readElementsOfVersion1(in, elements);
        end = "$ENDELM";
      }
      case "Nodes", "ParametricNodes" -> {
        if (hasBlocks()) {
          blocks().readNodes(nodes);
        } else {
          Version2.readNodes(in, nodes, !section.equals("Nodes"));
        }
      }
      case "Elements" -> {
        if (hasBlocks()) {
          blocks().readElements(elements, entities);
        } else {
          Version2.readElements(in, elements, partitions);
        }
      }
      default -> {
        boolean hasContent = in.skipPast(end);
        periodic |= hasContent && (section.equals("Periodic") || section.equals("PeriodicNodes"));
        return;
      }
    }
    in.expect(end);
  }

  private boolean hasBlocks() {
    return format == Format.V4_0 || format == Format.V4_1;
  }

  private Version4 blocks() {
    return new Version4(in, format == Format.V4_0);
  }

  private BadInputException notAMesh() {
    return OtherFormats.refusal(in.beginning())
        .map(in::faultOfFile)
        .orElseGet(
            () ->
                in.fault(
                    "not a Gmsh mesh, which begins with $MeshFormat; make one with gmsh -2"
                        + " NAME.geo"));
  }
}
