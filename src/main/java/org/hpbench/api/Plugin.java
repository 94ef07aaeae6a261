package org.hpbench.api;

/**
 * The entry point of a jar. The class must be public, have a public constructor without arguments,
 * and be named in the jar's {@code META-INF/services/org.hpbench.api.Plugin}.
 */
public interface Plugin {
  /**
   * Names what the plug-in offers. This is called on a new instance for each strategy, marker,
   * estimator and problem that is made, so they cannot share state through the plug-in's fields. It
   * should be quick, and register the same every time. The registry serves only during this call.
   */
  void register(Registry registry);
}
