package org.hpbench.spark;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/** Tells when the JIT compiler has little left to do for the code that is being repeated. */
final class CompilerWatch {
  /** The JVM counts a compilation only when it ends, so a short look can miss a long one. */
  private static final long WINDOW_MILLIS = 1000;

  /** The compiler never stops altogether: ever colder methods reach its thresholds. */
  private static final double IDLE_SHARE = 0.2;

  private final LongSupplier clockMillis;
  private final LongSupplier compilerMillis;
  private long since;
  private long compiled;

  CompilerWatch(LongSupplier clockMillis, LongSupplier compilerMillis) {
    this.clockMillis = clockMillis;
    this.compilerMillis = compilerMillis;
    since = clockMillis.getAsLong();
    compiled = compilerMillis.getAsLong();
  }

  /** A compiler that does not report its time counts as always busy. */
  static CompilerWatch ofThisJvm() {
    LongSupplier clock = () -> System.nanoTime() / 1_000_000;
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean reports = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return new CompilerWatch(clock, reports ? compiler::getTotalCompilationTime : clock);
  }

  /** Judges the time since the last verdict; false while that is too short. */
  boolean hasSettled() {
    long elapsed = clockMillis.getAsLong() - since;
    if (elapsed < WINDOW_MILLIS) {
      return false;
    }
    long busy = compilerMillis.getAsLong() - compiled;
    since += elapsed;
    compiled += busy;
    return (double) busy < IDLE_SHARE * (double) elapsed;
  }
}
