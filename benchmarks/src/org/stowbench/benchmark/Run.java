package org.stowbench.benchmark;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.study.results.Design;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Status;

/**
 * One recorded run. Without a plan, all its figures are 0.
 *
 * @param references the published values for its instance, or the means of its class, by name
 */
record Run(
    Design.Case subject,
    Design.Entrant entrant,
    Result result,
    Map<String, Double> references,
    Instance instance,
    Supplier<Plan> plan) {

  String name() {
    return subject.instance();
  }

  String group() {
    return subject.group();
  }

  Status status() {
    return result.status();
  }

  boolean isAuto() {
    return entrant.solver().equals("auto");
  }

  boolean hasPlan() {
    return result.measures().isPresent();
  }

  double measure(ToDoubleFunction<Measures> measure) {
    return result.measures().stream().mapToDouble(measure).sum();
  }

  double objective() {
    return measure(measures -> measures.objective().doubleValue());
  }

  double bound() {
    return measure(measures -> measures.bound().orElse(BigDecimal.ZERO).doubleValue());
  }

  int bins() {
    return (int) measure(Measures::bins);
  }

  /** In %. */
  double fill() {
    return 100 * measure(Measures::fill);
  }

  /** The seconds by which it passed its limit; negative if it ended before. */
  double overrun() {
    return result.seconds() - entrant.limits().time().orElseThrow().toMillis() / 1e3;
  }

  double reference(String source) {
    Double value = references.get(source);
    if (value == null) {
      throw new InputException(
          "the data's reference file has no value of " + source + " for " + name() + ". Add it.");
    }
    return value;
  }
}
