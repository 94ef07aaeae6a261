package org.hpbench.store;

import java.io.Serializable;
import java.util.List;

/** Runs the parts of a commit that read and write rows, away from the driver. */
public interface Workers {
  /** May be run more than once, even at the same time; one result is kept. */
  interface Task extends Serializable {
    String run();
  }

  /** The tasks' results, in order. */
  List<String> runAll(List<Task> tasks);
}
