package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verifier;

/** Runs the solver as the product does, under a work limit. */
final class Auto {
  static final Catalog CATALOG = Catalog.fromClassPath();

  private Auto() {}

  static Plan solve(Instance instance, long work) {
    return solve(Problem.of(instance, CATALOG), Limits.ofWork(work));
  }

  static Plan solve(Problem problem, Limits limits) {
    Plan plan = new Solving(problem, "auto", Map.of(), limits).run(Progress.NONE).plan();
    assertThat(new Verifier(problem).verify(plan).findings()).isEmpty();
    return plan;
  }

  static Item.Builder item(String id, int length, int width, int height) {
    return Item.builder(id, Vector.of(length, width, height));
  }

  static Bin.Builder bin(int length, int width, int height) {
    return Bin.builder("bin", Vector.of(length, width, height));
  }

  static BigDecimal number(String text) {
    return new BigDecimal(text);
  }

  static Value numbers(String... texts) {
    return Value.ofNumbers(Stream.of(texts).map(BigDecimal::new).toList());
  }
}
