package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;

/** What the tests of the exact solver share. */
final class Trials {
  static final Catalog CATALOG = Catalog.fromClassPath();

  static final Limits LIMITS = Limits.ofWork(500_000);

  /** Class 1 with ten items, from the appendix of Kho (2018). */
  private static final int[][] KHO = {
    {24, 91, 91},
    {96, 24, 85},
    {68, 8, 83},
    {79, 16, 76},
    {68, 38, 71},
    {98, 44, 68},
    {74, 28, 67},
    {71, 94, 55},
    {85, 94, 47},
    {27, 25, 43}
  };

  private Trials() {}

  static Instance kho() {
    return Instance.of(
        Objective.MIN_COST,
        List.of(bin(100, 100, 100).build()),
        IntStream.range(0, KHO.length)
            .mapToObj(i -> item("item" + i, KHO[i][0], KHO[i][1], KHO[i][2]).build())
            .toList());
  }

  static Bin.Builder bin(int length, int width, int height) {
    return Bin.builder("bin", Vector.of(length, width, height));
  }

  static Item.Builder item(String id, int length, int width, int height) {
    return Item.builder(id, Vector.of(length, width, height)).rotation(Rotation.NONE);
  }

  static Instance instance(Objective objective, Bin.Builder bin, Item.Builder... items) {
    return Instance.of(
        objective, List.of(bin.build()), Stream.of(items).map(Item.Builder::build).toList());
  }

  /** With no warm start unless the settings ask for one, so that it is the model that is tested. */
  static Solving solving(Problem problem, Limits limits, String... settings) {
    Map<String, Value> parameters = new HashMap<>(Map.of("warmStart", Value.of(false)));
    Stream.of(settings)
        .map(one -> one.split("=", 2))
        .forEach(pair -> parameters.put(pair[0], Value.of(pair[1])));
    return new Solving(problem, "mip", parameters, limits);
  }

  static Outcome solve(Instance instance, String... settings) {
    return solving(Problem.of(instance, CATALOG), LIMITS, settings).run(Progress.NONE);
  }

  static void assertOptimal(Outcome outcome, String objective) {
    assertThat(outcome.plan().objective()).isEqualByComparingTo(objective);
    assertThat(outcome.plan().status()).isEqualTo(Plan.Status.OPTIMAL);
  }
}
