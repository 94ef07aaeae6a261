package org.hpbench.api;

/**
 * The entry point of a jar. The class must be public, have a public constructor without arguments,
 * and be named in the jar's {@code META-INF/services/org.hpbench.api.Plugin}.
 */
public interface Plugin {
  /**
   * Names what the plug-in offers. Each run calls this on a new instance, so that it starts from
   * fresh state; it should be quick, and register the same every time.
   */
  void register(Registry registry);
}
