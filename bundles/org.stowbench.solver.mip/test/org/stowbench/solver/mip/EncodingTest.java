package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stowbench.solver.mip.Trials.CATALOG;
import static org.stowbench.solver.mip.Trials.LIMITS;
import static org.stowbench.solver.mip.Trials.bin;
import static org.stowbench.solver.mip.Trials.instance;
import static org.stowbench.solver.mip.Trials.item;
import static org.stowbench.solver.mip.Trials.solving;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.testkit.RandomInstances;

/** How rules join the model, with an encoding and without. */
class EncodingTest {
  @Test
  void everyBuiltInRuleHasAnEncoding() {
    assertThat(CATALOG.all(Encoding.POINT))
        .extracting(Extension::id)
        .containsAll(RandomInstances.RULES);
  }

  private static Problem floorOnly(Catalog catalog) {
    Rule rule =
        load ->
            load.boxes().stream()
                .filter(box -> box.low().z().signum() > 0)
                .map(box -> Violation.of("too high", box))
                .toList();
    return Problem.of(
        instance(Objective.MIN_COST, bin(2, 1, 2), item("cube", 1, 1, 1).quantity(4))
            .withRules(List.of(RuleSpec.of("floor-only"))),
        catalog.with(RuleType.POINT, Extension.of("floor-only", (settings, bin) -> rule)));
  }

  @Test
  void aRuleWithoutAnEncodingIsKeptByCutsAndProvesNothing() {
    Outcome outcome = solving(floorOnly(CATALOG), Limits.ofWork(20_000)).run(Progress.NONE);

    assertThat(outcome.plan().objective()).isEqualByComparingTo("2");
    assertThat(outcome.plan().status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(outcome.plan().bound()).contains(BigDecimal.ONE);
    assertThat(outcome.notes()).containsKey("Cuts");
  }

  @ParameterizedTest
  @CsvSource({"false, OPTIMAL", "true, FEASIBLE"})
  void aPluginsEncodingProvesUnlessItIsARestriction(boolean restriction, Plan.Status status) {
    Encoding encoding =
        (pool, rule) -> {
          if (!restriction || !pool.isRelaxation()) {
            pool.pieces()
                .forEach(
                    piece ->
                        pool.model()
                            .require(piece.low(Axis.Z).atMost(BigDecimal.ZERO), pool.holds(piece)));
          }
          return restriction ? Fidelity.APPROXIMATE : Fidelity.EXACT;
        };

    Outcome outcome =
        solving(
                floorOnly(CATALOG.with(Encoding.POINT, Extension.of("floor-only", encoding))),
                LIMITS)
            .run(Progress.NONE);

    assertThat(outcome.plan().objective()).isEqualByComparingTo("2");
    assertThat(outcome.plan().status()).isEqualTo(status);
    assertThat(outcome.notes()).doesNotContainKey("Cuts");
  }

  @Test
  void aFaultyEncodingIsNamed() {
    Encoding encoding =
        (pool, rule) -> {
          throw new IllegalStateException("broken");
        };

    assertThatThrownBy(
            () ->
                solving(
                        floorOnly(
                            CATALOG.with(Encoding.POINT, Extension.of("floor-only", encoding))),
                        LIMITS)
                    .run(Progress.NONE))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("encoding of the rule floor-only");
  }
}
