package org.hpbench.api;

/** The values that the parameters of a strategy, marker, estimator or problem have in one run. */
public interface Settings {
  /**
   * The value that was given, or else the default.
   *
   * @throws IllegalArgumentException if the parameter was not registered with the factory that asks
   */
  <T> T get(Parameter<T> parameter);
}
