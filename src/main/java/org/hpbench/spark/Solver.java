package org.hpbench.spark;

import java.io.Serializable;
import org.hpbench.run.Attachments;
import org.hpbench.run.Measuring;
import org.hpbench.run.RunResult;
import org.hpbench.run.RunSpec;

/** Performs one run on the calling thread. A run that fails is a result, not an exception. */
@FunctionalInterface
public interface Solver extends Serializable {
  RunResult run(RunSpec spec, Attachments attachments, Measuring measuring);
}
