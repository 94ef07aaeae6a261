package org.hpbench.plugin;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hpbench.param.BadInputException;

/** Who has which name, among the things of one kind. */
final class Claims {
  /**
   * The names, aliases and groups of the first release. Never add to them: some plug-in may have
   * the new name, and would be refused. Any other built-in name gives way to a plug-in's.
   */
  private static final Map<String, String> RESERVED =
      Map.of(
          "strategy",
          """
          ace adaptive-h adaptive-p all alternate analyticity analyticity-sobolev apriori auto
          bammer baselines coef-decay coef-ratio coef-root de-sterck geometric-grid houston-suli hp-errest
          hp-mace hp-mwee mace mwee next3p nlp predicted-reduction prior2p radical-grid
          refsoln-edge refsoln-elem smooth-pred sobolev survey t3s texas-3-step threshold typeparam
          uniform-h uniform-p wee""",
          "problem",
          """
          all analytic arc battery boundary-layer-mild boundary-layer-strong boundary-line
          double-arc elasticity-mode-1 elasticity-mode-2 interior-line-mild interior-line-slanted
          interior-line-strong kellogg kink-1d l-shape layer-1d mixed-type multiple-difficulties
          narrow-angle nearly-straight nist one-dimensional oscillatory-mild oscillatory-severe
          peak-mild peak-sharp power-1d root-1d slit square-corners survey wave-front
          wave-front-asymmetric wave-front-mild wave-front-steep well wide-angle""",
          "marker",
          "ace all doerfler fixed-fraction maximum tolerance wee",
          "estimator",
          "dual-weighted equilibrated exact functional hierarchical neumann predicted reference residual");

  private final String kind;
  private final Map<String, String> owners = new HashMap<>();
  private final Set<String> claimed = new HashSet<>();

  Claims(String kind, Collection<String> reserved) {
    this.kind = kind;
    reserved.forEach(name -> owners.put(name, "hpbench itself"));
    owners.put(Plugins.GROUP, "hpbench itself");
  }

  static Claims of(String kind) {
    return new Claims(kind, List.of(Objects.requireNonNull(RESERVED.get(kind)).split("\\s+", -1)));
  }

  void claim(String name, LoadedJar jar) {
    String owner = owners.putIfAbsent(name, jar.path);
    if (owner != null) {
      throw new BadInputException(
          "%s: the %s name '%s' is taken by %s".formatted(jar.path, kind, name, owner));
    }
    claimed.add(name);
  }

  /** The names that plug-ins have. */
  Set<String> claimed() {
    return claimed;
  }
}
