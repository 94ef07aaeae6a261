package org.hpbench.plugin;

import static org.hpbench.plugin.PluginEquation.finite;

import org.hpbench.problem.Truth;
import org.hpbench.problem.file.Domain;
import org.hpbench.problem.file.FormulaField;

/** The exact solution of a plug-in's problem. */
record PluginSolution(ProblemDraft.Exact given, int dimension) implements Truth.Exact {
  /** Times a cell's diameter. One of them suits a smooth solution, and another a sharp front. */
  private static final double[] STEPS = {1e-3, 1e-5, 1e-7};

  @Override
  public void value(double x, double y, double[] values) {
    values[0] = u(x, y);
  }

  private double u(double x, double y) {
    return finite(given.u(), "the solution", x, y);
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    gradient[0] = finite(given.byX(), "the solution's gradient", x, y);
    gradient[1] = dimension == 1 ? 0 : finite(given.byY(), "the solution's gradient", x, y);
  }

  /**
   * A slip in a derivative would spoil every true error and show nowhere else. A few probes may
   * disagree, since they may lie on a kink.
   */
  void requireMatchingGradient(Domain domain) {
    double largest = 0;
    for (Domain.Probe probe : domain.probes) {
      largest = Math.max(largest, Math.abs(u(probe.x(), probe.y())));
    }
    int mismatches = 0;
    for (Domain.Probe probe : domain.probes) {
      double size = domain.mesh.cell(probe.element()).diameter();
      if (!matches(probe.x(), probe.y(), size, largest)
          && ++mismatches > 1 + domain.probes.size() / 100) {
        throw FormulaField.fault(
            "the solution's gradient is not that of its values", probe.x(), probe.y());
      }
    }
  }

  private boolean matches(double x, double y, double size, double largest) {
    double[] gradient = new double[2];
    gradient(x, y, gradient);
    for (double step : STEPS) {
      double h = step * size;
      double byX = (given.u().at(x + h, y) - given.u().at(x - h, y)) / (2 * h);
      double byY = dimension == 1 ? 0 : (given.u().at(x, y + h) - given.u().at(x, y - h)) / (2 * h);
      double allowed = 1e-4 * Math.hypot(gradient[0], gradient[1]) + 1e-9 * largest / size;
      if (Math.hypot(byX - gradient[0], byY - gradient[1]) <= allowed) {
        return true;
      }
    }
    return false;
  }
}
