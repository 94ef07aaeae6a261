package org.hpbench.run;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.hpbench.param.BadInputException;
import org.hpbench.param.Digest;
import org.hpbench.plugin.Faults;
import org.hpbench.problem.Problem;
import org.hpbench.problem.Truth;
import org.hpbench.reference.Reference;
import org.jspecify.annotations.Nullable;

/**
 * All that determines a reference solution.
 *
 * @param target the least error that it is to measure
 * @param absolute whether that error is absolute, as the tolerances then are
 * @param maxDofs the limit of the runs that it is to measure
 */
public record ReferenceRequest(String problemKey, double target, boolean absolute, long maxDofs)
    implements Serializable {
  /** A run may end far below its aim, and costs are interpolated towards that end. */
  private static final double MARGIN = 30;

  /** What a run without a tolerance is taken to aim at. */
  private static final double UNBOUNDED_AIM = 3e-8;

  /** Enough to know the solution's norm to three digits. */
  private static final double ROUGH = 0.1;

  /** The target for runs whose tightest tolerance or accuracy is this. */
  public static double targetFor(double aim) {
    return ToleranceGrid.rounded((aim > 0 ? Math.min(aim, 1) : UNBOUNDED_AIM) / MARGIN);
  }

  /** The same on every JVM. */
  public String id() {
    return new Digest()
        .add(problemKey)
        .add(Revision.CURRENT, target, absolute ? 1 : 0, (double) maxDofs)
        .whole();
  }

  /** Whether the problem's solution is unknown. If it cannot be made, its runs will say why. */
  public boolean isNeeded(Attachments attachments) {
    try {
      return problem(attachments).truth() instanceof Truth.Unknown;
    } catch (Throwable unsound) {
      return false;
    }
  }

  /**
   * Computes the reference solution, on the calling thread.
   *
   * @param warnings is told if there is no reference, or if it is too coarse for the runs' aim
   * @throws CancellationException if the thread is interrupted
   */
  public Measuring compute(Attachments attachments, Consumer<String> warnings) {
    try {
      double norm = absolute ? compute(attachments, ROUGH).norm() : 1;
      Reference reference = withinMemory(attachments, Math.min(ROUGH, target / norm));
      shortfall(reference).ifPresent(warnings);
      return measuring(reference);
    } catch (Throwable fault) {
      // A plug-in's problem may throw anything.
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the reference solution was interrupted");
      }
      warnings.accept(
          problemKey + " has no reference solution, and so no true error: " + cause(fault));
      return measuring(null);
    }
  }

  public Measuring measuring(@Nullable Reference reference) {
    return new Measuring(reference, target, Double.POSITIVE_INFINITY, true);
  }

  /** A coarser reference still measures the larger errors, and says how far it reaches. */
  private Reference withinMemory(Attachments attachments, double relativeTarget) {
    try {
      return compute(attachments, relativeTarget);
    } catch (OutOfMemoryError full) {
      if (relativeTarget >= ROUGH) {
        throw full;
      }
      return withinMemory(attachments, Math.min(ROUGH, MARGIN * relativeTarget));
    }
  }

  private Reference compute(Attachments attachments, double relativeTarget) {
    Clock interrupts = new Clock(Double.POSITIVE_INFINITY, dofs -> {});
    Problem problem = problem(attachments);
    // At resonance there is nothing to compute.
    Resonance.of(attachments.problems().parse(problemKey), problem, interrupts);
    return Reference.compute(problem, relativeTarget, maxDofs, interrupts::checkpoint);
  }

  private Problem problem(Attachments attachments) {
    return attachments.problems().parse(problemKey).create();
  }

  /** What to tell the user of a reference that cannot measure all that the runs aim at. */
  public Optional<String> shortfall(Reference reference) {
    if (reference.reach() * (absolute ? reference.norm() : 1) <= target * MARGIN) {
      return Optional.empty();
    }
    if (reference.norm() == 0 && reference.dofs() > 0) {
      return Optional.of(
          "the reference solution of %s is constant, so no error is relative to its energy norm"
              .formatted(problemKey));
    }
    String measures =
        reference.reach() < 1
            ? String.format(Locale.ROOT, "measures no error below %.1e", reference.reach())
            : "is too coarse to measure any error";
    return Optional.of(
        "the reference solution of %s %s; a higher max-dofs may allow a finer one"
            .formatted(problemKey, measures));
  }

  static String cause(Throwable fault) {
    return fault instanceof OutOfMemoryError
        ? "out of memory"
        : fault instanceof BadInputException
            ? String.valueOf(fault.getMessage())
            : Faults.describe(fault);
  }
}
