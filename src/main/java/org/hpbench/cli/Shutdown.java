package org.hpbench.cli;

import java.util.concurrent.locks.LockSupport;

/** After a signal, Spark's own hook stops it under a running query. That is no fault to report. */
final class Shutdown {
  private Shutdown() {}

  /** Never returns if the JVM is ending, which then exits with the signal's status. */
  static void awaitIfBegun() {
    try {
      // Java tells of a shutdown only by refusing to change its hooks.
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException shuttingDown) {
      while (true) {
        LockSupport.park();
      }
    }
  }
}
