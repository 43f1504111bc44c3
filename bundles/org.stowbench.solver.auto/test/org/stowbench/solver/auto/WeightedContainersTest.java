package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verifier;

/** Whole containers stay dense under rules that a load made without them breaks. */
class WeightedContainersTest {
  private static final long WORK = 60_000;

  private static Instance instance(String rules) {
    Extension<Generator> generator = Auto.CATALOG.get(Generator.POINT, "br-weighted");
    return generator
        .create()
        .generate(
            generator.settings(
                Map.of("class", Value.of(5), "instances", Value.of(1), "rules", Value.of(rules))))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "bearing,load-bearing,0.85",
    "balance,balance-box,0.85",
    "axles,axle-load,0.85",
    "all,unload-order,0.7"
  })
  void staysDenseUnderRuleThatBinds(String rules, String binding, double leastFill) {
    Instance instance = instance(rules);
    Plan without = Auto.solve(instance("support"), WORK);
    assertThat(new Verifier(Problem.of(instance, Auto.CATALOG)).verify(without).findings())
        .extracting(Finding::rule)
        .contains(binding);
    assertThat(
            Auto.solve(instance, WORK).objective().doubleValue()
                / instance.bins().get(0).volume().doubleValue())
        .isGreaterThan(leastFill);
  }
}
