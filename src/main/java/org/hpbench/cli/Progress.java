package org.hpbench.cli;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import org.hpbench.spark.Cluster;

/** A bar on a terminal; elsewhere plain lines, ever more rarely, so that a log stays short. */
final class Progress implements Cluster.Observer, AutoCloseable {
  private static final long TICK_MILLIS = 250;
  private static final int BAR_WIDTH = 30;
  private static final double FIRST_LINE_SECONDS = 5;
  private static final double LONGEST_SILENCE_SECONDS = 300;

  private final Console console;
  private final int total;
  private final String unit;
  private double warmUpSeconds;
  private final LongSupplier nanos;
  private final Timer timer = new Timer("progress", true);
  private boolean running;
  private boolean closed;
  private long start;
  private int runs;
  private double share;
  private double expectedSeconds = Double.NaN;
  private double nextLine = FIRST_LINE_SECONDS;

  Progress(Console console, int total, String unit, double warmUpSeconds, LongSupplier nanos) {
    this.unit = unit;
    this.warmUpSeconds = warmUpSeconds;
    this.console = console;
    this.total = total;
    this.nanos = nanos;
  }

  /** Redraws by itself from now on, since a batch may take minutes. */
  Progress ticking() {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        TICK_MILLIS,
        TICK_MILLIS);
    return this;
  }

  @Override
  public synchronized void finished(int runs, double share) {
    if (!running) {
      running = true;
      start = nanos.getAsLong();
    }
    if (runs > this.runs) {
      this.runs = runs;
      this.share = share;
      // The warm-up may have taken less than its limit, and was over before any run finished.
      warmUpSeconds = Math.min(warmUpSeconds, elapsed());
      double solving = elapsed() - warmUpSeconds;
      expectedSeconds = warmUpSeconds + solving / share;
    }
  }

  @Override
  public void warn(String message) {
    console.warn(message);
  }

  synchronized void draw() {
    if (!running || closed) {
      return;
    }
    int columns = console.terminalColumns();
    if (columns > 0) {
      int filled = (int) (share * BAR_WIDTH);
      String line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + status();
      // A line that wrapped could not be overwritten.
      line = line.length() < columns ? line : status();
      console
          .err()
          .print("\r" + line.substring(0, Math.min(line.length(), columns - 1)) + "\033[K");
      console.err().flush();
    } else if (elapsed() >= nextLine) {
      console.err().println(status());
      double pause = Math.min(LONGEST_SILENCE_SECONDS, Math.max(FIRST_LINE_SECONDS, elapsed() / 4));
      nextLine = elapsed() + pause;
    }
  }

  private String status() {
    double left = expectedSeconds - elapsed();
    return String.format(
            Locale.ROOT,
            "%d%%, %,d of %,d %s, %s",
            (int) (100 * share),
            runs,
            total,
            unit,
            span(elapsed()))
        + (left >= 0.5 ? ", about " + span(left) + " left" : "");
  }

  private double elapsed() {
    return (double) (nanos.getAsLong() - start) / 1e9;
  }

  static String span(double seconds) {
    long s = Math.round(seconds);
    if (s < 60) {
      return s + " s";
    }
    return s < 3600 ? s / 60 + " min " + s % 60 + " s" : s / 3600 + " h " + s / 60 % 60 + " min";
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    if (running && !closed && console.terminalColumns() > 0) {
      console.err().print("\r\033[K");
      console.err().flush();
    }
    closed = true;
  }
}
