package org.hpbench.adapt;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.hpbench.basis.Order;
import org.hpbench.estimate.Indicators;
import org.hpbench.estimate.Truncation;
import org.hpbench.fem.Solution;
import org.hpbench.mesh.Cell;
import org.hpbench.mesh.Mesh;
import org.hpbench.mesh.Plan;
import org.hpbench.pde.Feature;

/** All that a strategy may know of one step. The exact solution is not among it. */
public final class Step {
  private final int number;
  private final Solution solution;
  private final Indicators indicators;
  private final Goal goal;
  private final Scheme scheme;
  private final List<Feature> features;
  private final Truncation truncation;
  private double predictedReduction = Double.NaN;
  private boolean mayCoarsen = true;

  Step(
      int number,
      Solution solution,
      Indicators indicators,
      Goal goal,
      Scheme scheme,
      List<Feature> features) {
    this.number = number;
    this.solution = solution;
    this.indicators = indicators;
    this.goal = goal;
    this.scheme = scheme;
    this.features = features;
    this.truncation = new Truncation(solution);
  }

  /** 0 on the initial mesh. */
  public int number() {
    return number;
  }

  public Solution solution() {
    return solution;
  }

  public Mesh mesh() {
    return solution.mesh();
  }

  public Indicators indicators() {
    return indicators;
  }

  public Truncation truncation() {
    return truncation;
  }

  /**
   * The absolute estimate below which the run has converged. Ask only if it matters: one run serves
   * all accuracies where nothing asks.
   */
  public double target() {
    return goal.readTarget(solution);
  }

  /** No mesh with more dofs will be solved on. */
  public long maxDofs() {
    return goal.maxDofs();
  }

  /** False while the loop has paused coarsening, to break a cycle. */
  public boolean mayCoarsen() {
    return mayCoarsen;
  }

  void pauseCoarsening() {
    mayCoarsen = false;
  }

  public int maxDegree() {
    return scheme.maxDegree();
  }

  public boolean canRaise(int element) {
    return mesh().degree(element) < scheme.maxDegree();
  }

  public boolean canSplit(int element) {
    return mesh().cell(element).canSplit();
  }

  /** One split, with children of the same degree, or no move if the element is too small. */
  public Move split(int element) {
    return canSplit(element) ? Move.split(1, mesh().order(element)) : Move.STAY;
  }

  /** One more degree, or no move at the highest. */
  public Move raise(int element) {
    return canRaise(element)
        ? Move.toDegree(Order.plus(mesh().order(element), 1, maxDegree()))
        : Move.STAY;
  }

  /** The problem's declared features, for a strategy that is flagged as reading them. */
  public List<Feature> declaredFeatures() {
    if (!scheme.usesSingularities()) {
      throw new IllegalStateException("the strategy does not declare that it uses singularities");
    }
    return features;
  }

  /** The lowest declared Sobolev regularity on a closed cell; infinite where there is none. */
  public double declaredRegularity(Cell cell) {
    double regularity = Double.POSITIVE_INFINITY;
    for (Feature feature : declaredFeatures()) {
      if (feature.regularity() < regularity && feature.touches(cell.corners())) {
        regularity = feature.regularity();
      }
    }
    return regularity;
  }

  /** The elements that the run's marker selects, if each would be raised, or else split. */
  public BitSet mark() {
    return scheme.marker().mark(indicators, this::target, new Choices(this::raiseOrSplit));
  }

  /** One more degree, or one split at the highest. */
  public Move raiseOrSplit(int element) {
    return canRaise(element) ? raise(element) : split(element);
  }

  /** Marks by the run's indicators and marker, and plans the given move for each marked element. */
  public Plan refineMarked(IntFunction<Move> moves) {
    return refineMarked(indicators, this::target, moves);
  }

  /** The same, by other indicators or towards another target. */
  public Plan refineMarked(Indicators by, DoubleSupplier towards, IntFunction<Move> moves) {
    Choices choices = new Choices(moves);
    BitSet marked = scheme.marker().mark(by, towards, choices);
    Plan plan = new Plan(mesh());
    double remaining = 0;
    for (int e = 0; e < by.size(); e++) {
      if (marked.get(e)) {
        choices.move(e).addTo(plan, e, choices.children);
      }
      remaining += by.square(e) * (marked.get(e) ? choices.reduction(e) : 1);
    }
    predictedReduction = remaining / by.sumOfSquares();
    return plan;
  }

  /**
   * Records the forecast factor on the squared estimate, for a plan that is made in another way.
   */
  public void predict(double reduction) {
    predictedReduction = reduction;
  }

  /** The forecast factor on the squared estimate, or NaN if there is none. */
  double predictedReduction() {
    return predictedReduction;
  }

  /** Asks for each element's move at most once, since choosing may take a local solve. */
  private final class Choices implements Marker.Forecast {
    private final IntFunction<Move> moves;
    private final Move[] chosen = new Move[mesh().size()];
    private final int dimension = mesh().reference().dimension();
    private final int children = mesh().reference().childCount();

    Choices(IntFunction<Move> moves) {
      this.moves = moves;
    }

    Move move(int element) {
      if (chosen[element] == null) {
        solution.effort().checkpoint();
        chosen[element] = moves.apply(element);
      }
      return chosen[element];
    }

    @Override
    public Step step() {
      return Step.this;
    }

    @Override
    public double work(int element) {
      return Move.work(mesh().order(element), dimension);
    }

    @Override
    public double growth(int element) {
      return move(element).growth(mesh().order(element), dimension, children);
    }

    @Override
    public double reduction(int element) {
      return move(element).reduction(mesh().order(element), dimension, children);
    }
  }
}
