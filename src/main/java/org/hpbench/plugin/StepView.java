package org.hpbench.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.hpbench.adapt.Step;
import org.hpbench.api.Element;
import org.hpbench.estimate.Indicators;

/** A step as a plug-in's strategy or marker sees it. */
final class StepView extends SolutionView implements org.hpbench.api.Step {
  private final Step step;
  private final Indicators indicators;
  private final DoubleSupplier target;
  private final boolean forMarker;

  private StepView(Step step, Indicators indicators, DoubleSupplier target, boolean forMarker) {
    super(step.solution());
    this.step = step;
    this.indicators = indicators;
    this.target = target;
    this.forMarker = forMarker;
  }

  static StepView forStrategy(Step step) {
    return new StepView(step, step.indicators(), step::target, false);
  }

  static StepView forMarker(Step step, Indicators by, DoubleSupplier towards) {
    return new StepView(step, by, towards, true);
  }

  @Override
  public int number() {
    return step.number();
  }

  @Override
  public double indicator(Element element) {
    return indicators.get(indexOf(element));
  }

  @Override
  public List<Element> ranking() {
    return Arrays.stream(indicators.ranking()).mapToObj(this::element).toList();
  }

  @Override
  public double estimate() {
    return indicators.estimate();
  }

  @Override
  public double target() {
    return target.getAsDouble();
  }

  @Override
  public int maxDegree() {
    return step.maxDegree();
  }

  @Override
  public double declaredRegularity(Element element) {
    if (forMarker) {
      throw new IllegalStateException("a marker may not read declared singularities");
    }
    return step.declaredRegularity(step.mesh().cell(indexOf(element)));
  }
}
