package org.hpbench.report.vtk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.hpbench.basis.Order;
import org.hpbench.mesh.Mesh;
import org.hpbench.run.StepState;

/**
 * A step as an unstructured grid in VTK's XML format.
 *
 * <p>Each element is cut into linear pieces, which every reader draws alike. VTK's Lagrange cells
 * would interpolate at evenly spaced nodes, which is unstable at our highest degrees. Elements
 * share no points, so jumps show, and hanging nodes need no care.
 */
public final class VtuFile {
  private final StepState state;
  private final Mesh mesh;
  private final Lattices lattices;
  private final OutputStream out;

  private VtuFile(StepState state, OutputStream out) {
    this.state = state;
    this.out = out;
    mesh = state.mesh();
    lattices = Lattices.of(mesh);
  }

  public static void write(StepState state, OutputStream out) throws IOException {
    VtuFile file = new VtuFile(state, out);
    file.line("<?xml version=\"1.0\"?>");
    file.line(
        "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
            + " header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">");
    file.line("<UnstructuredGrid>");
    file.line(
        "<Piece NumberOfPoints=\"%s\" NumberOfCells=\"%s\">"
            .formatted(file.lattices.points(), file.lattices.pieces()));
    file.writePoints();
    file.writeCells();
    file.writeCellData();
    file.line("</Piece>\n</UnstructuredGrid>\n</VTKFile>");
  }

  private void writePoints() throws IOException {
    PointData data = new PointData(state, lattices);
    line("<Points>");
    data.places().write(out);
    line("</Points>");
    line("<PointData " + (data.isVector() ? "Vectors" : "Scalars") + "=\"solution\">");
    for (DataArray array : data.arrays()) {
      array.write(out);
    }
    line("</PointData>");
  }

  private void writeCells() throws IOException {
    DataArray connectivity = DataArray.ofInts("connectivity");
    DataArray ends = DataArray.ofInts("offsets");
    DataArray types = DataArray.ofBytes("types");
    for (int e = 0, first = 0, end = 0; e < mesh.size(); e++) {
      Lattice lattice = lattices.get(e);
      for (int[] piece : lattice.pieces()) {
        for (int point : piece) {
          connectivity.addInt(first + point);
        }
        end = Math.addExact(end, piece.length);
        ends.addInt(end);
        types.addByte(lattice.vtkType());
      }
      first += lattice.size();
    }
    line("<Cells>");
    connectivity.write(out);
    ends.write(out);
    types.write(out);
    line("</Cells>");
  }

  private void writeCellData() throws IOException {
    line("<CellData Scalars=\"degree\">");
    writeInts("element", e -> e);
    writeInts("degree", mesh::degree);
    if (mesh.reference().sides() == 4) {
      writeInts("degree_xi", e -> Order.along(mesh.order(e), 0));
      writeInts("degree_eta", e -> Order.along(mesh.order(e), 1));
    }
    writeInts("level", e -> mesh.cell(e).level());
    writeInts("region", e -> mesh.cell(e).region());
    DataArray indicators = DataArray.ofDoubles("indicator", 1);
    forEachPiece(e -> indicators.addDouble(state.indicators().get(e)));
    indicators.write(out);
    line("</CellData>");
  }

  private void writeInts(String name, IntUnaryOperator ofElement) throws IOException {
    DataArray array = DataArray.ofInts(name);
    forEachPiece(e -> array.addInt(ofElement.applyAsInt(e)));
    array.write(out);
  }

  private void forEachPiece(IntConsumer withElement) {
    for (int e = 0; e < mesh.size(); e++) {
      for (int k = lattices.get(e).pieces().size(); k > 0; k--) {
        withElement.accept(e);
      }
    }
  }

  private void line(String text) throws IOException {
    out.write((text + "\n").getBytes(US_ASCII));
  }
}
