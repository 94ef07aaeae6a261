package org.hpbench.plugin;

import java.util.Arrays;
import java.util.ServiceConfigurationError;

/** Puts what was thrown into one line, for a reader who may have no stack trace. */
public final class Faults {
  private Faults() {}

  /** With the innermost place in a plug-in, if there is one, and else the place of the throw. */
  public static String describe(Throwable thrown) {
    boolean wraps =
        thrown instanceof ExceptionInInitializerError
            || thrown instanceof ServiceConfigurationError;
    Throwable fault = wraps && thrown.getCause() != null ? thrown.getCause() : thrown;
    StackTraceElement[] trace = fault.getStackTrace();
    String place =
        Arrays.stream(trace)
            .filter(frame -> JarLoader.NAME.equals(frame.getClassLoaderName()))
            .findFirst()
            .or(() -> Arrays.stream(trace).findFirst())
            .map(frame -> " at " + frame.toString().replace(JarLoader.NAME + "//", ""))
            .orElse("");
    if (fault instanceof NoClassDefFoundError
        && fault.getCause() instanceof ClassNotFoundException) {
      return fault
          + place
          + "; a plug-in sees only the JDK, org.hpbench.api and the library jars given with it";
    }
    return fault + place;
  }
}
