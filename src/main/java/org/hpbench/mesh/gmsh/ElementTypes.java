package org.hpbench.mesh.gmsh;

/** Gmsh's numbers for the types of element. */
final class ElementTypes {
  private ElementTypes() {}

  /** 1 to 4 for a point, line, triangle or quadrilateral of first order, and 0 for the rest. */
  static int corners(int type) {
    return switch (type) {
      case 15 -> 1;
      case 1, 2, 3 -> type + 1;
      default -> 0;
    };
  }

  /** What is wrong with an element of any other type, as the rest of a sentence about it. */
  static String refusal(int type) {
    String solid =
        switch (type) {
          case 4, 11, 29, 30, 31, 71, 72, 73, 74, 75 -> "tetrahedron";
          case 5, 12, 17, 92, 93, 94, 95, 96, 97, 98 -> "hexahedron";
          case 6, 13, 18, 90, 91, 106, 107, 108, 109, 110 -> "prism";
          case 7, 14, 19, 118, 119, 120, 121, 122, 123, 124 -> "pyramid";
          default -> "";
        };
    if (!solid.isEmpty()) {
      return "is a %s (type %s), but only 1D and 2D meshes are read; mesh a plane surface with -2"
          .formatted(solid, type);
    }
    String curved =
        switch (type) {
          case 8, 26, 27, 28, 62, 63, 64, 65, 66 -> "line";
          case 9, 20, 21, 22, 23, 24, 25, 42, 43, 44, 45, 46, 52, 53, 54, 55, 56 -> "triangle";
          case 10, 16, 36, 37, 38, 39, 40, 41, 47, 48, 49, 50, 51, 57, 58, 59, 60, 61 ->
              "quadrilateral";
          default -> "";
        };
    return curved.isEmpty()
        ? "has the unsupported type "
            + type
            + "; use first-order lines, triangles or quadrilaterals"
        : "is a higher-order %s (type %s), but sides must be straight; mesh with -order 1"
            .formatted(curved, type);
  }
}
