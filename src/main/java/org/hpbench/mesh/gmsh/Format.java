package org.hpbench.mesh.gmsh;

import org.hpbench.param.Names;

/** The layouts of a file. Versions 2.0, 2.1 and 2.2 share one. */
enum Format {
  V1,
  V2,
  V4_0,
  V4_1;

  /** Reads the section $MeshFormat, and sets the input to text or binary. */
  static Format read(Input in) {
    String version = in.word();
    boolean binary = in.textNumber(0, 1) == 1;
    // Writers print the version as a real number: 2, 2.0 or 2.200000.
    Format format =
        switch (version.replaceFirst("(\\.\\d*?)0*$", "$1")) {
          case "2", "2.", "2.1", "2.2" -> V2;
          case "4", "4." -> V4_0;
          case "4.1" -> V4_1;
          default ->
              throw in.fault(
                  "version %s of the format is not read, only 1, 2.0 to 2.2, 4.0 and 4.1;"
                          .formatted(Names.quote(version))
                      + " save with -format msh41");
        };
    // The size of a size_t in version 4.1, and before that of a double.
    long size = in.textNumber(0, 64);
    in.restOfLine();
    if (!binary) {
      in.startText();
    } else if (format == V4_1 && (size == Integer.BYTES || size == Long.BYTES)) {
      in.startBinary((int) size, (int) size);
    } else if (size == Double.BYTES) {
      in.startBinary(format == V2 ? Integer.BYTES : Long.BYTES, Integer.BYTES);
    } else {
      throw in.damaged("binary numbers of " + size + " bytes are not read");
    }
    return format;
  }
}
