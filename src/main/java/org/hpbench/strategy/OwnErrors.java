package org.hpbench.strategy;

import java.util.Arrays;
import org.hpbench.adapt.Step;
import org.hpbench.estimate.Indicators;
import org.hpbench.fem.DirectionalErrors;
import org.hpbench.fem.Piecewise;
import org.hpbench.fem.ReferenceSolution;

/**
 * How badly each quadrilateral could fit the reference solution at best, whatever its neighbours
 * do. The error itself would mark elements that are not its cause: one small element of low degree
 * holds down a whole edge with hanging nodes, and with advection an unresolved layer spoils the
 * solution far from it.
 */
final class OwnErrors {
  private final DirectionalErrors[][] errors;
  private final Indicators indicators;

  OwnErrors(Step step) {
    errors = new DirectionalErrors[step.mesh().size()][];
    double[] squares = new double[errors.length];
    for (int e = 0; e < errors.length; e++) {
      step.solution().effort().checkpoint();
      Piecewise reference = ReferenceSolution.of(step.solution()).on(e);
      errors[e] =
          new DirectionalErrors[reference.isPolynomial() ? 0 : step.solution().components()];
      Arrays.setAll(errors[e], i -> new DirectionalErrors(reference, i));
      int whole = DirectionalErrors.WHOLE;
      squares[e] = QuadCandidates.squared(errors[e], whole, whole, step.mesh().order(e));
    }
    double sum = Arrays.stream(squares).sum();
    Indicators estimated = step.indicators();
    Arrays.setAll(squares, e -> squares[e] / sum * estimated.sumOfSquares());
    indicators =
        sum > 0
            ? Indicators.ofSquares(squares, estimated.estimate(), step.solution().norm())
            : estimated;
  }

  /** By component; none for an element that is too small to split. */
  DirectionalErrors[] of(int element) {
    return errors[element];
  }

  /** The step's estimate, shared out in proportion to these errors. */
  Indicators indicators() {
    return indicators;
  }
}
