package org.stowbench.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Problem;
import org.stowbench.testkit.RandomInstances;
import org.stowbench.testkit.RuleContract;

/** Each rule's fast test agrees with its full check, alone and among others. */
class FastTestsAgreeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"support", "load-bearing", "grid", "shelves", "separation", "unload-order"})
  void alone(String rule) {
    int refusals = 0;
    for (int seed = 0; seed < 120; seed++) {
      Instance instance = new RandomInstances(seed).next(Objective.MIN_COST, List.of(rule));
      refusals +=
          RuleContract.check(Problem.of(instance, Scene.CATALOG), seed).getOrDefault(rule, 0);
    }
    assertThat(refusals).isGreaterThan(30);
  }

  @Test
  void together() {
    Set<String> refusing = new TreeSet<>();
    for (int seed = 0; seed < 400; seed++) {
      RandomInstances instances = new RandomInstances(seed);
      Instance instance =
          seed % 2 == 0
              ? instances.next()
              : instances.next(Objective.MIN_COST, List.of("load-bearing", "support"));
      refusing.addAll(RuleContract.check(Problem.of(instance, Scene.CATALOG), seed).keySet());
    }
    assertThat(refusing)
        .contains(
            "support",
            "load-bearing",
            "grid",
            "shelves",
            "separation",
            "unload-order",
            Draft.TOO_HEAVY);
  }
}
