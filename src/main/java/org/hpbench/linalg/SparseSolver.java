package org.hpbench.linalg;

import org.jspecify.annotations.Nullable;

/**
 * A deterministic direct solver for finite element systems. It keeps its workspaces from one
 * factorisation to the next, so one instance should serve a whole run, on one thread.
 */
public final class SparseSolver {
  /** What the caller knows about a matrix. */
  public enum Kind {
    /** Symmetric and positive definite, with symmetric element matrices. */
    POSITIVE_DEFINITE,
    /** Any regular matrix. Each solve checks its residual and refines the solution if needed. */
    GENERAL
  }

  private final ChainOrder chain = new ChainOrder();
  private final FrontTree tree;
  private final BandLu band;
  private final FrontalCholesky cholesky;
  private final FrontalLu lu;
  private final Equilibration scaling;
  private final Refinement refinement;
  private @Nullable Factors factors;
  private boolean general;
  private int unknowns;
  private long flops;

  /**
   * Creates a solver that runs {@code checkpoint} every few milliseconds of work. That may throw to
   * cancel the work, after which the solver can factor again.
   */
  public SparseSolver(Runnable checkpoint) {
    this(checkpoint, Kernel.UPDATE);
  }

  SparseSolver(Runnable checkpoint, RankUpdate kernel) {
    WorkMeter meter = new WorkMeter(checkpoint);
    tree = new FrontTree(meter);
    band = new BandLu(meter, chain);
    cholesky = new FrontalCholesky(kernel, meter);
    scaling = new Equilibration(meter);
    lu = new FrontalLu(kernel, meter, scaling);
    refinement = new Refinement(meter, scaling);
  }

  /**
   * Orders and factors a system, which the caller may then clear.
   *
   * @throws SingularMatrixException if a pivot is lost in rounding. This is no test of rank: the
   *     rounding errors of a large singular matrix can add up to a pivot that passes.
   */
  public void factor(ElementSystem system, Kind kind) {
    factors = null;
    general = kind == Kind.GENERAL;
    unknowns = system.unknowns();
    if (general) {
      scaling.compute(system);
      refinement.remember(system);
    }
    if (chain.find(system)) {
      flops = chain.flops;
      band.factor(system, general ? scaling : null);
      factors = band;
      return;
    }
    tree.build(system);
    flops = tree.choleskyFlops();
    if (general) {
      lu.factor(system, tree);
      factors = lu;
    } else {
      cholesky.factor(system, tree);
      factors = cholesky;
    }
  }

  /**
   * Overwrites the first entries of b, one for each unknown, with the solution of A x = b.
   *
   * @throws SingularMatrixException if the matrix is general and the residual stays large
   */
  public void solve(double[] rightHandSide) {
    substitute(rightHandSide, false);
  }

  /** As {@link #solve}, for A<sup>T</sup> x = b. */
  public void solveTransposed(double[] rightHandSide) {
    substitute(rightHandSide, true);
  }

  /**
   * Returns the operations that the last ordering implies: the sum of the squared column counts of
   * the Cholesky factor, or twice that for a general matrix. Padding and pivoting are not counted,
   * so neither the kernel nor rounding can change it.
   */
  public long flops() {
    return general ? 2 * flops : flops;
  }

  private void substitute(double[] x, boolean transposed) {
    if (factors == null) {
      throw new IllegalStateException("No matrix has been factored");
    }
    if (x.length < unknowns) {
      throw new IllegalArgumentException(
          "The right-hand side has " + x.length + " entries for " + unknowns + " unknowns");
    }
    if (general) {
      refinement.solve(factors, x, transposed);
    } else {
      factors.solve(x, false);
    }
  }
}
