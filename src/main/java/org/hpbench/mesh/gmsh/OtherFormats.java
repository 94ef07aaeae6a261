package org.hpbench.mesh.gmsh;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises what else is saved under a name that ends in .msh, by how it begins. */
final class OtherFormats {
  private record Other(Pattern beginning, String name, String remedy) {
    Other(String beginning, String name, String remedy) {
      this(Pattern.compile(beginning), name, remedy);
    }
  }

  private static final String THROUGH_GMSH = "gmsh NAME.%s -save -o NEW.msh";

  private static final List<Other> ALL =
      List.of(
          // The numbers of vertices, triangles and edges; then a vertex's x, y and label.
          new Other(
              "\\A\\s*+\\d++\\h++\\d++\\h++\\d++\\h*+\\R\\s*+([-+.\\deE]++\\h++){2}-?\\d++\\h*+\\R",
              "a FreeFEM mesh",
              "convert it with this FreeFEM script: load \"msh3\" load \"gmsh\""
                  + " savegmsh(movemesh23(readmesh(\"NAME.msh\"), transfo=[x,y,0]), \"NEW\");"),
          // Each section is a list that begins with its number.
          new Other(
              "\\A\\s*+\\(\\d++[\\s(\"]",
              "an ANSYS Fluent mesh",
              "convert it, without its names, with python -c \"import pyvista as p;"
                  + " p.save_meshio('NEW.msh', p.FluentReader('NAME.msh').read()"
                  + ".combine(merge_points=True), 'gmsh22')\""),
          new Other(
              "(?im)^\\h*+MESH\\h.*\\bdimension\\h.*\\bElemType\\h",
              "a GiD mesh",
              "export it in a format that Gmsh opens, such as Nastran's, and run "
                  + THROUGH_GMSH.formatted("bdf")),
          new Other(
              "(?im)^\\h*+MSHID\\h*+=",
              "a JIGSAW mesh",
              "save it with savevtk of jigsawpy, and run " + THROUGH_GMSH.formatted("vtk")),
          new Other(
              "\\A\\x1f\\x8b", "a gzip archive", "unpack it with gunzip < NAME.msh > NEW.msh"),
          new Other(
              "\\Aversion https://git-lfs\\.",
              "a Git LFS pointer",
              "get the file itself with git lfs pull"));

  private OtherFormats() {}

  /** The format's name and a way to convert it, given the first bytes as ISO 8859-1. */
  static Optional<String> refusal(String beginning) {
    return ALL.stream()
        .filter(other -> other.beginning.matcher(beginning).find())
        .findFirst()
        .map(other -> "this is " + other.name + ", not a Gmsh mesh; " + other.remedy);
  }
}
