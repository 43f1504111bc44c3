package org.stowbench.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.PluginException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Plans;
import org.stowbench.testkit.RandomInstances;

/** Properties of the plans for random instances under random sets of rules. */
class RandomProblemsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  @Test
  void everyPlanIsValidAndAccountsForEveryCopy() {
    long placed = 0;
    long offered = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = new RandomInstances(seed).next();
      Plan plan = solve(instance, seed);
      assertThat(plan.placed() + plan.unplaced().stream().mapToLong(Plan.Unplaced::quantity).sum())
          .as("seed %d", seed)
          .isEqualTo(instance.copies());
      assertThat(plan.bound()).isPresent();
      assertThat(plan.unplaced())
          .allSatisfy(
              left -> assertThat(left.reason()).containsAnyOf("never fit", "no room was found"));
      placed += plan.placed();
      offered += instance.copies();
    }
    assertThat(placed).isGreaterThan(offered * 2 / 3);
  }

  @Test
  void packsAroundPartOfItsOwnPlan() {
    int kept = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = new RandomInstances(seed).next();
      Problem problem = Problem.of(instance, Auto.CATALOG);
      List<PackedBin> part =
          solve(instance, seed).bins().stream()
              .limit(2)
              .map(
                  bin ->
                      bin.withPlacements(
                          bin.placements().subList(0, (bin.placements().size() + 1) / 2)))
              .toList();
      if (!part.isEmpty() && Plans.judge(problem, part).isValid()) {
        Plan plan = Auto.solve(problem.keeping(part), Limits.ofWork(3000));
        for (int bin = 0; bin < part.size(); bin++) {
          assertThat(plan.bins().get(bin).placements())
              .as("seed %d", seed)
              .containsAll(part.get(bin).placements());
        }
        kept++;
      }
    }
    assertThat(kept).isGreaterThan(SEEDS / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void workLimitAndSeedGiveTheSamePlanEveryTime(int threads) {
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = Problem.of(new RandomInstances(seed).next(), Auto.CATALOG);
      Limits limits = Limits.ofWork(8000).withThreads(threads).withSeed(seed);
      assertThat(Auto.solve(problem, limits).bins())
          .as("seed %d", seed)
          .isEqualTo(Auto.solve(problem, limits).bins());
    }
  }

  @Test
  void orderOfItemsBinsAndSidesHasNoBearing() {
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = new RandomInstances(seed).next();
      List<Item> items =
          new ArrayList<>(
              instance.items().stream().map(RandomProblemsTest::withSidesCycled).toList());
      List<Bin> bins = new ArrayList<>(instance.bins());
      Collections.reverse(items);
      Collections.reverse(bins);
      assertThat(solve(instance.withItems(items).withBins(bins), seed).objective())
          .as("seed %d", seed)
          .isEqualTo(solve(instance, seed).objective());
    }
  }

  private static Item withSidesCycled(Item item) {
    Vector size = item.size();
    boolean turnsFreely = item.rotation() == Rotation.ANY && item.centreOfMass().isEmpty();
    return turnsFreely
        ? item.toBuilder().size(new Vector(size.y(), size.z(), size.x())).build()
        : item;
  }

  private static Plan solve(Instance instance, int seed) {
    try {
      return Auto.solve(instance, 4000);
    } catch (PluginException fault) {
      throw new AssertionError("seed " + seed + ": " + instance.rules(), fault);
    }
  }
}
