package org.hpbench.api;

import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Takes what a {@link Plugin} offers.
 *
 * <p>A name is words of lower-case letters and digits with hyphens between them, and begins with a
 * letter; it has at most 60 characters. No other plug-in's offer of its kind may have it, nor
 * anything of that kind in hpbench 0.1. What a later release adds under the same name is hidden
 * while the plug-in is loaded.
 *
 * <p>A strategy's own parameters cannot be called estimator, marker, fraction, coarsen,
 * coarsen-ratio, coarsen-fraction, degree or max-degree, nor a problem's element, method, cells or
 * penalty.
 *
 * <p>A summary is one sentence for {@code hpbench list} and {@code describe}. What a factory makes
 * serves at most one run. It is also called for runs that leave no row, such as those of a warm-up.
 */
public interface Registry {
  /**
   * Adds a strategy that chooses h or p for each marked element. Its defaults are the survey's:
   * {@code estimator=neumann}, {@code marker=tolerance}, {@code coarsen=true}.
   */
  Options rule(
      String name, String summary, Function<Settings, Rule> factory, Parameter<?>... parameters);

  /**
   * Adds a strategy that plans the whole mesh. Its defaults are those of a rule, but with {@code
   * coarsen=false}, since coarsening overrides the plan for elements whose error is negligible.
   */
  Options strategy(
      String name,
      String summary,
      Function<Settings, Strategy> factory,
      Parameter<?>... parameters);

  /**
   * Adds a value of every strategy's {@code marker}. In keys and jobs its parameters have its name
   * in front: {@code coef-decay:marker=mine,mine-share=0.3}.
   */
  void marker(
      String name, String summary, Function<Settings, Marker> factory, Parameter<?>... parameters);

  /**
   * Adds a value of every strategy's {@code estimator}, for {@code method=galerkin}. Its parameters
   * are spelled like a marker's.
   */
  void estimator(
      String name,
      String summary,
      Function<Settings, Estimator> factory,
      Parameter<?>... parameters);

  /**
   * Adds a problem. It also gets the parameters {@code element}, {@code method}, {@code penalty}
   * and, unless it brings a mesh, {@code cells}.
   *
   * @param poser fills in a blank problem; it is also called with the defaults when the jar is read
   */
  void problem(
      String name, String summary, BiConsumer<Settings, Problem> poser, Parameter<?>... parameters);

  /** What else may be said of a strategy, during {@link Plugin#register}. */
  interface Options {
    /**
     * Changes the default of a parameter that all strategies share, as in {@code
     * byDefault("marker", "doerfler")}. A marker or an estimator must be built in or come from the
     * same jar.
     *
     * @param parameter estimator, marker, fraction, coarsen, degree or max-degree
     */
    Options byDefault(String parameter, String value);

    /** Allows {@link Step#declaredRegularity}. The tables and the rankings flag such a strategy. */
    Options usesSingularities();
  }
}
