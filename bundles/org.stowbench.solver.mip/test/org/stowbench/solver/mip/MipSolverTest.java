package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.testkit.RandomInstances;
import org.stowbench.testkit.SolverContract;

class MipSolverTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();
  private static final Limits LIMITS = Limits.ofWork(500_000);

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

  private static Instance kho() {
    return Instance.of(
        Objective.MIN_COST,
        List.of(bin(100, 100, 100).build()),
        IntStream.range(0, KHO.length)
            .mapToObj(i -> item("item" + i, KHO[i][0], KHO[i][1], KHO[i][2]).build())
            .toList());
  }

  private static Bin.Builder bin(int length, int width, int height) {
    return Bin.builder("bin", Vector.of(length, width, height));
  }

  private static Item.Builder item(String id, int length, int width, int height) {
    return Item.builder(id, Vector.of(length, width, height)).rotation(Rotation.NONE);
  }

  private static Instance instance(Objective objective, Bin.Builder bin, Item.Builder... items) {
    return Instance.of(
        objective, List.of(bin.build()), Stream.of(items).map(Item.Builder::build).toList());
  }

  /** With no warm start unless the settings ask for one, so that it is the model that is tested. */
  private static Solving solving(Problem problem, Limits limits, String... settings) {
    Map<String, Value> parameters = new HashMap<>(Map.of("warmStart", Value.of(false)));
    Stream.of(settings)
        .map(one -> one.split("=", 2))
        .forEach(pair -> parameters.put(pair[0], Value.of(pair[1])));
    return new Solving(problem, "mip", parameters, limits);
  }

  private static Outcome solve(Instance instance, String... settings) {
    return solving(Problem.of(instance, CATALOG), LIMITS, settings).run(Progress.NONE);
  }

  private static void assertOptimal(Outcome outcome, String objective) {
    assertThat(outcome.plan().objective()).isEqualByComparingTo(objective);
    assertThat(outcome.plan().status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @ParameterizedTest
  @CsvSource({"chen, 3", "kho-1, 4", "kho-2, 4", "kho-3, 3"})
  void provesKhosOptima(String preset, String bins) {
    Outcome outcome = solve(CATALOG.get(Preset.POINT, preset).create().apply(kho()));

    assertOptimal(outcome, bins);
    assertThat(outcome.notes()).containsEntry("Gap", "0%");
    assertThat(outcome.notes().get("Model")).contains("variables", "constraints");
  }

  @Test
  void startsFromAuto() {
    Outcome outcome =
        solving(Problem.of(kho(), CATALOG), Limits.ofWork(100_000), "warmStart=true")
            .run(Progress.NONE);

    assertThat(outcome.notes().get("Warm start")).endsWith("from auto");
    assertThat(outcome.plan().status()).isEqualTo(Plan.Status.OPTIMAL);
  }

  @Test
  void everyBuiltInRuleHasAnEncoding() {
    assertThat(CATALOG.all(Encoding.POINT))
        .extracting(Extension::id)
        .containsAll(RandomInstances.RULES);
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

  @Test
  void packsAroundKeptPlacementsAndKeepsTheInstancesBound() {
    Instance instance =
        instance(
            Objective.MIN_COST,
            bin(4, 1, 1),
            item("short", 1, 1, 1).quantity(2),
            item("long", 2, 1, 1));
    Placement awkward =
        new Placement(
            "short",
            new Vector(new BigDecimal("1.5"), BigDecimal.ZERO, BigDecimal.ZERO),
            Pose.UNTURNED);
    Problem problem =
        Problem.of(instance, CATALOG)
            .keeping(List.of(new PackedBin("bin", List.of(), List.of(awkward))));

    Outcome outcome = solving(problem, LIMITS).run(Progress.NONE);

    assertThat(outcome.plan().bins()).hasSize(2);
    assertThat(outcome.plan().bins().get(0).placements()).contains(awkward);
    assertThat(outcome.plan().bound()).contains(BigDecimal.ONE);
    assertThat(outcome.notes()).containsKey("Kept placements");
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

  private static Instance knapsack() {
    return instance(
        Objective.MAX_VALUE,
        bin(3, 3, 1),
        item("square", 2, 2, 1).quantity(3).value(BigDecimal.valueOf(1_234_567)),
        item("bar", 3, 1, 1).value(BigDecimal.ONE));
  }

  @Test
  void reportsBaldisBoundAndTheRelaxation() {
    Outcome outcome =
        solve(
            knapsack(), "knapsackBound=true", "relaxation=true", "tighten=false", "symmetry=false");

    assertOptimal(outcome, "1234568");
    assertThat(outcome.notes()).containsEntry("One-dimensional bound", "2469134");
    assertThat(new BigDecimal(outcome.notes().get("Linear relaxation")))
        .isEqualByComparingTo("2469135");
  }

  @ParameterizedTest
  @CsvSource({"model.lp, Maximize", "model.MPS, COLUMNS"})
  void writesTheModelWithEveryDigit(String name, String keyword, @TempDir Path folder)
      throws IOException {
    solve(knapsack(), "export=" + folder.resolve(name));

    assertThat(Files.readString(folder.resolve(name))).contains(keyword, "1234567", "placed0");
  }

  @Test
  void anExportedModelHasTheSameOptimum(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.mps");
    Plan plan = solve(knapsack().withObjective(Objective.MIN_WASTE), "export=" + file).plan();
    ModelBuilder model = new ModelBuilder();
    ModelSolver solver = new ModelSolver("sat");

    assertThat(model.importFromMpsString(Files.readString(file))).isTrue();
    solver.solve(model);

    assertThat(solver.getObjectiveValue()).isCloseTo(plan.objective().doubleValue(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "export=model.txt, .lp or .mps",
    "export=no/such/model.lp, no folder",
    "slicing=true, min-height",
    "knapsackBound=true, max-value"
  })
  void declinesSettingsThatCannotApply(String setting, String reason) {
    assertThat(solving(Problem.of(kho(), CATALOG), LIMITS, setting).declined().orElseThrow())
        .contains(reason);
  }

  @Test
  void declinesAModelTooLargeForMemory() {
    Instance instance =
        instance(Objective.MIN_COST, bin(100, 100, 100), item("cube", 9, 9, 9).quantity(100_000));

    assertThat(solving(Problem.of(instance, CATALOG), LIMITS).declined().orElseThrow())
        .contains("100,000 copies", "constraints", "auto");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "scip"})
  void stopKeepsTheBestPlan(String backend) {
    Item.Builder[] items =
        IntStream.range(0, 14)
            .mapToObj(i -> item("item" + i, 23 + 3 * i, 61 - 2 * i, 30 + i % 5 * 7))
            .toArray(Item.Builder[]::new);
    Solving solving =
        solving(
            Problem.of(instance(Objective.MAX_VALUE, bin(100, 100, 100), items), CATALOG),
            Limits.ofTime(Duration.ofHours(1)).withThreads(1),
            "backend=" + backend);

    Outcome outcome =
        solving.run(
            new Progress() {
              @Override
              public void improved(Duration elapsed, Verdict verdict) {
                if (verdict.plan().placed() > 0) {
                  solving.stop();
                }
              }
            });

    assertThat(outcome.plan().placed()).isPositive();
    assertThat(outcome.notes()).doesNotContainKey("Warning");
  }

  @Test
  void copesWithNumbersTooLongForABackEnd() {
    Vector size =
        new Vector(
            new BigDecimal("400.00001"), new BigDecimal("499.99997"), new BigDecimal("300.00007"));
    Instance instance =
        instance(
                Objective.MIN_WASTE,
                bin(1000, 500, 700),
                Item.builder("odd", size)
                    .rotation(Rotation.NONE)
                    .quantity(2)
                    .weight(new BigDecimal("1.234567891")))
            .withRules(
                List.of(
                    RuleSpec.of("support").with("minArea", Value.of(new BigDecimal("0.777"))),
                    RuleSpec.of("balance-pyramid")));

    assertThat(
            solving(Problem.of(instance, CATALOG), Limits.ofWork(50_000))
                .run(Progress.NONE)
                .plan()
                .placed())
        .isEqualTo(2);
  }

  @Test
  void keepsTheSolversContract() {
    SolverContract contract = new SolverContract(CATALOG, "mip", Map.of(), 6_000);

    assertThat(LongStream.range(0, 4).map(contract::check).sum()).isPositive();
  }
}
