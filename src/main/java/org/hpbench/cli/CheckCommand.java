package org.hpbench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.hpbench.contract.Check;
import org.hpbench.contract.Contract;
import org.hpbench.contract.Verdict;
import org.hpbench.contract.Verdict.Finding;
import org.hpbench.param.Numbers;
import org.hpbench.param.Setting;
import org.hpbench.plugin.Plugins;
import org.hpbench.run.Attachments;
import org.hpbench.run.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Applies to a strategy the checks that all built-in ones pass.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  hpbench check my-rule --plugin my.jar",
      "  hpbench check coef-decay:marker=my-marker --plugin my.jar"
    })
final class CheckCommand implements Callable<Integer> {
  private static final int MOST_SHOWN = 3;

  private final Console console;

  @Parameters(paramLabel = "STRATEGY", description = "name or name:key=value,key=value.")
  String strategy = "";

  @Mixin PluginOption plugin = new PluginOption();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Plugins plugins = plugin.read();
    Setting<?> setting = plugins.strategies().parse(strategy);
    Contract contract = new Contract(new Attachments(List.of(), plugins));
    PrintWriter out = console.out();
    out.println(setting.key());
    boolean passed = true;
    for (Check check : Check.values()) {
      out.flush();
      Verdict verdict = contract.apply(check, setting);
      passed &= verdict.faults().isEmpty();
      print(out, check, verdict);
    }
    return passed ? Cli.DONE : Cli.FAILED;
  }

  private static void print(PrintWriter out, Check check, Verdict verdict) {
    int faults = verdict.faults().size();
    int declined = verdict.unsupported().size();
    out.printf(
        "%-7s %s: %s of %s cases%s%n",
        faults > 0 ? "FAILED" : declined == verdict.cases() ? "skipped" : "ok",
        check.claim(),
        verdict.cases() - faults - declined,
        verdict.cases(),
        declined == 0 ? "" : ", " + declined + " unsupported");
    for (Finding fault : verdict.faults().subList(0, Math.min(faults, MOST_SHOWN))) {
      RunSpec run = fault.run();
      out.printf(
          "        solve %s %s --tolerance %s --max-steps %s --max-dofs %s%n          %s%n",
          run.problemKey(),
          run.strategyKey(),
          Numbers.spell(run.tolerance()),
          run.limits().maxSteps(),
          run.limits().maxDofs(),
          fault.message());
    }
    if (faults > MOST_SHOWN) {
      out.println("        ... and " + (faults - MOST_SHOWN) + " more");
    }
  }
}
