package org.hpbench.plugin.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.hpbench.api.Element;
import org.hpbench.api.Parameter;
import org.hpbench.api.Plugin;
import org.hpbench.api.Refinement;
import org.hpbench.api.Registry;
import org.hpbench.api.Rule.Choice;
import org.hpbench.api.Strategy;
import org.hpbench.param.Digest;

/** The mistakes that an author can make inside a run. */
public final class Faulty implements Plugin {
  private static final Parameter<String> HOW =
      Parameter.choice(
          "how",
          "throws",
          List.of(
              "throws",
              "error",
              "cancels",
              "internals",
              "degree",
              "children",
              "stale",
              "late",
              "nested",
              "peeks",
              "unregistered",
              "loops"),
          "The mistake, which is made in step 1.");
  private static final Parameter<Double> VALUE =
      Parameter.real("value", -1, -1, 1e300, "Each indicator.");
  private static final AtomicInteger RUNS = new AtomicInteger();

  @Override
  public void register(Registry registry) {
    registry.strategy(
        "bad", "Fails.", settings -> bad(settings.get(HOW), () -> settings.get(VALUE)), HOW);
    registry.rule("null-rule", "Fails.", settings -> (step, e) -> null);
    registry.rule("null-factory", "Fails.", settings -> null);
    registry.rule("always-h", "Is adaptive-h.", settings -> (step, e) -> Choice.H);
    registry.strategy("idle", "Stalls.", settings -> (step, plan) -> {});
    registry.rule(
        "moody",
        "Keeps state in a static field.",
        settings -> {
          int first = RUNS.getAndIncrement();
          return (step, e) -> step.number() == first ? Choice.P : Choice.H;
        });
    registry.marker("null-marker", "Fails.", settings -> (step, forecast) -> null);
    registry.marker(
        "peeking",
        "Fails.",
        settings ->
            (step, forecast) ->
                step.elements().stream().filter(e -> step.declaredRegularity(e) < 2).toList());
    registry.estimator("short", "Fails.", settings -> solution -> new double[1]);
    registry.estimator(
        "flat",
        "Gives one value everywhere.",
        settings ->
            solution -> {
              double[] all = new double[solution.elements().size()];
              Arrays.fill(all, settings.get(VALUE));
              return all;
            },
        VALUE);
  }

  private static Strategy bad(String how, Runnable readsOthersParameter) {
    List<Element> seen = new ArrayList<>();
    return (step, plan) -> {
      Element first = step.elements().get(0);
      seen.add(first);
      switch (step.number() == 1 ? how : "") {
        case "throws" -> throw new ArithmeticException("my own");
        case "error" -> throw new AssertionError("my own");
        case "cancels" -> throw new CancellationException("my own");
        case "internals" -> new Digest().version();
        case "degree" -> plan.set(first, Refinement.toDegree(step.maxDegree() + 1));
        case "children" -> plan.set(first, Refinement.split(1, 2, 3));
        case "stale" -> plan.set(seen.get(0), Refinement.split());
        case "late" -> plan.merge(first);
        case "nested" ->
            plan.refineMarked(e -> plan.refines(e) ? Refinement.NONE : Refinement.split());
        case "peeks" -> step.declaredRegularity(first);
        case "unregistered" -> readsOthersParameter.run();
        case "loops" -> {
          while (step.elements().get(0).degree() > 0) {
            Thread.onSpinWait();
          }
        }
        default -> {}
      }
      plan.refineMarked(e -> Refinement.split());
    };
  }
}
