package org.hpbench.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hpbench.mesh.Mesh;
import org.hpbench.param.Setting;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;

/**
 * The energy norms of exact solutions, to about ten digits. One can take longer than a short run,
 * so the runs of a JVM share them; that time is the harness's and no strategy's.
 */
final class ExactNorms {
  private static final int MOST_KEPT = 4096;
  private static final Map<Setting<Problem>, Double> KNOWN = new ConcurrentHashMap<>();

  private ExactNorms() {}

  /** The problem must be one that the setting has made. */
  static double of(
      Setting<Problem> setting, Problem problem, Truth.Exact exact, Runnable checkpoint) {
    Double norm = KNOWN.get(setting);
    if (norm == null) {
      norm = integrate(problem, exact, checkpoint);
      if (KNOWN.size() >= MOST_KEPT) {
        KNOWN.clear();
      }
      KNOWN.put(setting, norm);
    }
    return norm;
  }

  private static double integrate(Problem problem, Truth.Exact exact, Runnable checkpoint) {
    Mesh mesh = problem.mesh();
    ErrorIntegral integral =
        new ErrorIntegral(problem.equation(), exact, mesh.reference(), 10, checkpoint);
    double[] zero = new double[mesh.reference().size(1) * problem.equation().components()];
    double sum = 0;
    for (int e = 0; e < mesh.size(); e++) {
      sum += integral.integrate(mesh.cell(e), 1, zero, zero.clone());
    }
    return Math.sqrt(sum);
  }
}
