package org.hpbench.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.hpbench.estimate.Indicators;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Numbers;

/** Notices where the spacing of doubles, far from the origin, keeps a mesh from being graded. */
final class GradingLimit {
  /** Of the squared estimate, what the cells that cannot be split must hold for that to matter. */
  private static final double SHARE = 0.01;

  /** Cells below this have reached the least size of any cell, wherever they lie. */
  private static final double TINY = 1e3 * Cell.SMALLEST;

  private GradingLimit() {}

  /** A sentence for the user, or an empty one. */
  static String of(Mesh mesh, Indicators indicators) {
    double held = 0;
    int worst = -1;
    for (int e = 0; e < mesh.size(); e++) {
      Cell cell = mesh.cell(e);
      if (!cell.canSplit() && width(cell) > TINY) {
        held += indicators.square(e);
        worst = worst < 0 || indicators.get(e) > indicators.get(worst) ? e : worst;
      }
    }
    if (!(held > SHARE * indicators.sumOfSquares())) {
      return "";
    }
    Cell cell = mesh.cell(worst);
    return String.format(
        Locale.ROOT,
        "the mesh cannot be graded below a size of %.0e near %s, since coordinates that far from"
            + " the origin have too few digits; moving the origin there saves dofs",
        width(cell),
        mesh.reference().dimension() == 1
            ? "x = " + coordinate(cell.x(0))
            : "(" + coordinate(cell.x(0)) + ", " + coordinate(cell.y(0)) + ")");
  }

  private static double width(Cell cell) {
    return cell.measure() / Math.pow(cell.diameter(), cell.reference().dimension() - 1);
  }

  private static String coordinate(double x) {
    return Numbers.spell(new BigDecimal(x).round(new MathContext(9)).doubleValue());
  }
}
