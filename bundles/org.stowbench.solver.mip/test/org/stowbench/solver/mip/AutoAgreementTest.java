package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;

/** The exact model and the default solver check each other on a handful of boxes. */
class AutoAgreementTest {
  @ParameterizedTest
  @EnumSource(Objective.class)
  void withoutRulesAutoFindsTheModelsOptimum(Objective objective) {
    for (int seed = 0; seed < 25; seed++) {
      Instance instance = handful(objective, new Random(seed));
      Plan exact = Trials.solve(instance).plan();
      Plan auto = auto(instance);
      assertThat(exact.status()).as("seed %d", seed).isEqualTo(Plan.Status.OPTIMAL);
      assertThat(auto.status()).as("seed %d", seed).isEqualTo(Plan.Status.OPTIMAL);
      assertThat(auto.objective()).as("seed %d", seed).isEqualByComparingTo(exact.objective());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"support area", "shelves fixed", "balance-box", "separation", "grid"})
  void underRulesTheModelNeverBeatsAutosProof(String rule) {
    int proofs = 0;
    for (int seed = 0; seed < 24; seed++) {
      Objective objective = Objective.values()[seed % Objective.values().length];
      Instance instance = new TinyInstances(seed).next(objective, List.of(rule));
      Plan auto = auto(instance);
      if (auto.status() == Plan.Status.OPTIMAL) {
        proofs++;
        assertThat(Trials.solve(instance).plan().objective())
            .as("seed %d", seed)
            .isEqualByComparingTo(auto.objective());
      }
    }
    assertThat(proofs).isGreaterThan(5);
  }

  private static Plan auto(Instance instance) {
    return new Solving(
            Problem.of(instance, Trials.CATALOG), "auto", Map.of(), Limits.ofWork(20_000))
        .run(Progress.NONE)
        .plan();
  }

  private static Instance handful(Objective objective, Random random) {
    List<Item> items = new ArrayList<>();
    for (int copies = 0; copies < 5; copies += items.get(items.size() - 1).quantity()) {
      items.add(
          Trials.item(
                  "item" + copies, random.nextInt(2, 9), random.nextInt(2, 9), random.nextInt(2, 9))
              .quantity(random.nextInt(4) == 0 ? 2 : 1)
              .rotation(
                  List.of(Rotation.NONE, Rotation.UPRIGHT, Rotation.ANY).get(random.nextInt(3)))
              .build());
    }
    int height = objective == Objective.MIN_HEIGHT ? 50 : 9;
    List<Bin> bins = new ArrayList<>();
    bins.add(Trials.bin(random.nextInt(8, 12), 9, height).cost(BigDecimal.valueOf(5)).build());
    if (objective == Objective.MIN_COST) {
      bins.add(Trials.bin(8, 7, 6).id("small").cost(BigDecimal.valueOf(3)).build());
    }
    return Instance.of(objective, bins, items);
  }
}
