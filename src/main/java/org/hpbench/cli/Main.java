package org.hpbench.cli;

import org.hpbench.linalg.Kernel;
import org.hpbench.problem.Problems;
import org.hpbench.run.Runner;
import org.hpbench.run.SharedHeap;
import org.hpbench.strategy.Strategies;

/** The entry point, for bin/hpbench and for spark-submit. */
public final class Main {
  static final Engine ENGINE =
      new Engine(
          Problems.CATALOG,
          Strategies.CATALOG,
          Runner::run,
          SharedHeap::run,
          Runner::estimatedCost);

  private Main() {}

  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("solve")) {
      // Loading the Vector API takes as long as reading the command line, and another core is idle.
      new Thread(Kernel::name, "kernel loader").start();
    }
    int status = Cli.execute(ENGINE, Console.ofProcess(), args);
    // YARN takes any exit from a driver on the cluster for a failure, and would run it again.
    if (status != Cli.DONE || !"cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      System.exit(status);
    }
  }
}
