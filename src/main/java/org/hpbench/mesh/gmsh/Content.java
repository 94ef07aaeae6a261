package org.hpbench.mesh.gmsh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Names;

/** What the sections of a file hold, in either version, before it is checked as a mesh. */
final class Content {
  /** Of nodes, elements, entities and names, each. Version 2.2 may list a cell several times. */
  static final int MOST_ITEMS = 3_000_000;

  static final int MOST_GROUPS_OF_AN_ENTITY = 64;

  private static final Set<String> SINGLE =
      Set.of("Entities", "Nodes", "ParametricNodes", "Elements");

  final Input in;
  final Nodes nodes;
  final Elements elements;
  private final Map<Long, String> names = new HashMap<>();
  private final Version4 version4;
  private String version = "";

  Content(Input in) {
    this.in = in;
    nodes = new Nodes(in);
    elements = new Elements(in, nodes);
    version4 = new Version4(in, nodes, elements);
    Set<String> seen = new HashSet<>();
    while (in.hasWord()) {
      String heading = in.word();
      if (version.isEmpty() && !heading.startsWith("$")) {
        break;
      }
      in.restOfLine();
      // Gmsh too passes over text between sections.
      if (heading.startsWith("$")) {
        String section = heading.substring(1);
        if (SINGLE.contains(section) && !seen.add(section.replace("Parametric", ""))) {
          throw in.damaged("there is a second section " + heading);
        }
        readSection(section);
      }
    }
    if (version.isEmpty()) {
      throw notAMesh();
    }
  }

  /** The name of a physical group, which is its tag if it has no other. */
  String name(int dimension, int tag) {
    return names.getOrDefault(key(dimension, tag), Integer.toString(tag));
  }

  /** Whether the geometry is known to have surfaces. Version 2.2 does not tell. */
  boolean hasSurfaces() {
    return version4.hasSurfaces();
  }

  static long key(int dimension, int tag) {
    return 4L * tag + dimension;
  }

  static BadInputException partitioned(Input in) {
    return in.fault("partitioned meshes are not read; save the mesh without -part");
  }

  private void readSection(String section) {
    if (section.startsWith("End")) {
      throw in.damaged(Names.quote("$" + section) + " ends a section that has not begun");
    }
    if (version.isEmpty() && SINGLE.contains(section)) {
      throw notAMesh();
    }
    boolean old = version.equals("2.2");
    switch (section) {
      case "NOD" -> throw otherVersion("1");
      case "PartitionedEntities" -> throw partitioned(in);
      case "MeshFormat" -> readFormat();
      case "PhysicalNames" -> readNames();
      case "Entities" -> version4.readEntities();
      case "Nodes", "ParametricNodes" -> {
        if (old) {
          Version2.readNodes(in, nodes, !section.equals("Nodes"));
        } else {
          version4.readNodes();
        }
        nodes.finish();
      }
      case "Elements" -> {
        if (old) {
          Version2.readElements(in, elements);
        } else {
          version4.readElements();
        }
        elements.finish();
      }
      default -> {
        in.skipPast("$End" + section);
        return;
      }
    }
    in.expect("$End" + section);
  }

  private void readFormat() {
    version = in.word();
    boolean binary = in.textNumber(0, 1) == 1;
    if (!version.equals("2.2") && !version.equals("4.1")) {
      throw otherVersion(version.equals("4") ? "4.0" : version);
    }
    // The size of a double in version 2.2, and of a size_t in 4.1.
    long size = in.textNumber(0, 64);
    in.restOfLine();
    if (binary) {
      if (size != 8 && (size != 4 || version.equals("2.2"))) {
        throw in.damaged("binary numbers of " + size + " bytes are not read");
      }
      in.startBinary(version.equals("2.2") ? 4 : (int) size);
    }
  }

  private void readNames() {
    int count = in.limited(in.textNumber(0, Long.MAX_VALUE), MOST_ITEMS, "names");
    for (int k = 0; k < count; k++) {
      int dimension = (int) in.textNumber(0, 3);
      int tag = Math.abs((int) in.textNumber(-Integer.MAX_VALUE, Integer.MAX_VALUE));
      String quoted = in.restOfLine();
      if (quoted.length() < 2 || !quoted.startsWith("\"") || !quoted.endsWith("\"")) {
        throw in.damaged("the name of physical group " + tag + " is not in double quotes");
      }
      String name = quoted.substring(1, quoted.length() - 1);
      if (!Names.normal(name).isEmpty()) {
        String earlier = names.put(key(dimension, tag), name);
        if (earlier != null && !earlier.equals(name)) {
          throw in.fault("physical group " + tag + " has two names; give it one");
        }
      }
    }
  }

  private BadInputException notAMesh() {
    return in.fault(
        "not a Gmsh mesh, which begins with $MeshFormat; make one with gmsh -2 NAME.geo");
  }

  private BadInputException otherVersion(String found) {
    return in.fault(
        "version %s of the format is not read, only 2.2 and 4.1; save with -format msh41"
            .formatted(Names.quote(found)));
  }
}
