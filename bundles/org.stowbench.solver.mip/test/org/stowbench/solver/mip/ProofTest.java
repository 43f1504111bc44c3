package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.solver.mip.Trials.CATALOG;
import static org.stowbench.solver.mip.Trials.assertOptimal;
import static org.stowbench.solver.mip.Trials.bin;
import static org.stowbench.solver.mip.Trials.instance;
import static org.stowbench.solver.mip.Trials.item;
import static org.stowbench.solver.mip.Trials.kho;
import static org.stowbench.solver.mip.Trials.solve;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.solve.Outcome;

/** What the exact solver proves, and what it must not claim. */
class ProofTest {
  @ParameterizedTest
  @CsvSource({"chen, 3", "kho-1, 4", "kho-2, 4", "kho-3, 3"})
  void provesKhosOptima(String preset, String bins) {
    Outcome outcome = solve(CATALOG.get(Preset.POINT, preset).create().apply(kho()));

    assertOptimal(outcome, bins);
    assertThat(outcome.notes()).containsEntry("Gap", "0%");
    assertThat(outcome.notes().get("Model")).contains("variables", "constraints");
  }

  @Test
  void findsAPlanThatNeedsAPositionOffTheLattice() {
    Value middle = Value.ofNumbers(List.of(new BigDecimal("0.5"), new BigDecimal("0.5")));
    Instance instance =
        instance(Objective.MAX_VALUE, bin(2, 1, 2), item("cube", 1, 1, 1).weight(BigDecimal.ONE))
            .withRules(List.of(RuleSpec.of("balance-box").with("x", middle)));

    Outcome outcome = solve(instance);

    assertOptimal(outcome, "1");
    assertThat(outcome.plan().bins().get(0).placements().get(0).position().x())
        .isEqualByComparingTo("0.5");
  }

  /** The least gap takes the load off the lower box, so there is no lowest plan. */
  @Test
  void doesNotCallALatticesBestOptimal() {
    Instance instance =
        instance(
                Objective.MIN_HEIGHT,
                bin(1, 1, 5),
                item("egg", 1, 1, 1).quantity(2).weight(BigDecimal.ONE).maxLoad(BigDecimal.ZERO))
            .withRules(List.of(RuleSpec.of("load-bearing")));

    Plan plan = solve(instance).plan();

    assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(plan.objective()).isStrictlyBetween(new BigDecimal("2"), new BigDecimal("2.1"));
    assertThat(plan.bound()).contains(new BigDecimal("2"));
  }

  @Test
  void provesByARelaxationWhatOnlyARuleForces() {
    Instance instance =
        instance(
                Objective.MIN_COST,
                bin(2, 2, 4),
                item("egg", 2, 2, 1).quantity(3).weight(BigDecimal.ONE).maxLoad(BigDecimal.ONE))
            .withRules(List.of(RuleSpec.of("support"), RuleSpec.of("load-bearing")));

    assertOptimal(solve(instance), "2");
  }

  @Test
  void slicingAndTransitivityReachTheLowestStack() {
    Instance instance =
        instance(
            Objective.MIN_HEIGHT,
            bin(3, 2, 9),
            item("wide", 2, 2, 2).quantity(2),
            item("thin", 1, 2, 3),
            item("flat", 3, 2, 1));

    assertOptimal(solve(instance, "slicing=true", "transitivity=true"), "5");
  }
}
