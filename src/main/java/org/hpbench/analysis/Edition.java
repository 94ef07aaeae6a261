package org.hpbench.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hpbench.param.BadInputException;
import org.hpbench.run.Revision;
import org.jspecify.annotations.Nullable;

/** Of some runs, those that one version of hpbench would give, and so can be compared. */
public final class Edition {
  private final int revision;
  private final List<Trial> trials;
  private final List<Trial> others;

  /**
   * @param asked a revision; null for the newest that any of the runs has
   */
  public Edition(List<Trial> all, @Nullable Integer asked) {
    TreeSet<Integer> present = new TreeSet<>();
    all.forEach(trial -> present.add(trial.outcome().revision()));
    revision = asked != null ? asked : present.isEmpty() ? Revision.CURRENT : present.last();

    // This version does not know the changes of a later one, but their runs show them.
    Map<Pair, Integer> newest = new HashMap<>();
    all.stream()
        .map(Trial::outcome)
        .filter(run -> run.holdsAsOf(revision))
        .forEach(run -> newest.merge(run.pair(), run.revision(), Math::max));
    Predicate<Trial> holds =
        trial -> trial.outcome().revision() == newest.getOrDefault(trial.outcome().pair(), -1);
    trials = all.stream().filter(holds).toList();
    others = all.stream().filter(holds.negate()).toList();
    if (asked != null
        && !present.contains(asked)
        && (trials.isEmpty() || asked > Revision.CURRENT)) {
      throw new BadInputException("no run has revision " + asked + "; there are " + present);
    }
  }

  public int revision() {
    return revision;
  }

  public List<Trial> trials() {
    return trials;
  }

  /** Tells of the runs that are left out, and of those that this version would solve otherwise. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!others.isEmpty()) {
      notes.add(
          "only runs that hold as of revision %s are compared; runs of other revisions (%s) left out: %s."
              .formatted(revision, strategies(others), others.size()));
    }
    int current = Math.max(revision, Revision.CURRENT);
    List<Trial> outdated = trials.stream().filter(t -> !t.outcome().holdsAsOf(current)).toList();
    if (!outdated.isEmpty()) {
      notes.add(
          "this version of hpbench may give other results for %s of these runs, of %s; running their jobs again renews them."
              .formatted(outdated.size(), strategies(outdated)));
    }
    return notes;
  }

  private static String strategies(List<Trial> runs) {
    return Caveats.few(runs.stream().map(Trial::strategy).collect(toSet()), ", ");
  }
}
