package org.stowbench.solver.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.Solver;
import org.stowbench.core.solve.Solving;
import org.stowbench.solver.mip.formulation.Formulation;
import org.stowbench.solver.mip.formulation.Mesh;
import org.stowbench.solver.mip.formulation.Scope;
import org.stowbench.solver.mip.formulation.Search;
import org.stowbench.solver.mip.formulation.Style;
import org.stowbench.solver.mip.program.CpSat;
import org.stowbench.solver.mip.subproblem.Budget;

/** That no encoding cuts off a good plan or admits a bad one, and that nothing false is proved. */
class BruteForceTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();
  private static final Limits LIMITS = Limits.ofWork(100_000);

  /** Raise it with {@code -Dstowbench.rounds} for a longer hunt. */
  private static final int ROUNDS = Integer.getInteger("stowbench.rounds", 1);

  /** Rules under which whole positions lose nothing. */
  private static final List<String> COARSE =
      List.of(
          "",
          "grid",
          "shelves free",
          "shelves fixed",
          "separation",
          "unload-order",
          "support corners,grid");

  private static final List<String> FINE =
      List.of(
          "support",
          "support corners",
          "support area",
          "support centre",
          "load-bearing",
          "load-bearing column",
          "balance-box",
          "balance-pyramid",
          "axle-load",
          "support,load-bearing",
          "support,unload-order",
          "support corners,balance-box",
          "support area,shelves free,load-bearing",
          "support corners,grid,balance-pyramid,load-bearing column",
          "shelves fixed,load-bearing column,separation");

  static Stream<String> rules() {
    return Stream.concat(COARSE.stream(), FINE.stream());
  }

  private static List<Problem> problems(String rules, int salt, int rounds) {
    TinyInstances instances = new TinyInstances(31L * rules.hashCode() + salt);
    List<Problem> problems = new ArrayList<>();
    while (problems.size() < rounds * Objective.values().length) {
      Objective objective = Objective.values()[problems.size() % Objective.values().length];
      problems.add(
          Problem.of(
              instances.next(objective, rules.isEmpty() ? List.of() : List.of(rules.split(","))),
              CATALOG));
    }
    return problems;
  }

  /**
   * The model has the optimum of the listed plans, and an encoding that calls itself exact needs no
   * cut to reach it.
   */
  @ParameterizedTest
  @MethodSource("rules")
  void theLatticeModelFindsTheBestPlanOfItsLattice(String rules) {
    for (Problem problem : problems(rules, 0, 2 * ROUNDS)) {
      List<PackedBin> expected = new BruteForce(problem, Optional.empty()).best();
      Inventory inventory = new Inventory(problem);
      Aim aim =
          problem.instance().objective().placesAll()
              ? Aim.objectiveAtVolume(inventory, Tally.of(problem, expected).placedVolume())
              : Aim.objective(inventory);
      assertThat(BruteForce.order(problem).compare(searchLattice(aim), expected))
          .as("%s%nexpected %s", problem.instance(), expected)
          .isZero();
    }
  }

  private static List<PackedBin> searchLattice(Aim aim) {
    Scope scope = aim.scope(Optional.empty(), true);
    Vector whole = Vector.of(1, 1, 1);
    Formulation formulation =
        new Formulation(
            scope,
            new Style(true, true, true, false),
            new Mesh(BigDecimal.ONE, whole, Vector.ZERO, false),
            () -> false);
    List<List<PackedBin>> found = new ArrayList<>();
    Search search = new Search(formulation, aim.impose(formulation), new CpSat(true), found::add);
    List<Boolean> exhausted = new ArrayList<>();
    Solver solver =
        (problem, settings, run) ->
            exhausted.add(search.exhaust(Budget.of(run).evenIfProved(1), false));
    Problem host =
        Problem.of(
            scope.problem().instance(),
            CATALOG.with(Solver.POINT, Extension.of("lattice", solver)));
    new Solving(host, "lattice", Map.of(), Limits.ofWork(1_000_000)).run(Progress.NONE);

    assertThat(exhausted).containsExactly(true);
    assertThat(found).as("%s", host.instance()).isNotEmpty();
    if (formulation.fidelity().exact()) {
      assertThat(search.cuts()).as("cuts for %s", host.instance()).isZero();
    }
    return found.get(found.size() - 1);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void noListedPlanBeatsTheSolver(String rules) {
    int round = 0;
    for (Problem problem : problems(rules, 1, ROUNDS)) {
      boolean coarse = COARSE.contains(rules);
      Optional<Axis> halved =
          problem.instance().copies() > 3
              ? Optional.empty()
              : Optional.of(round++ % 3 == 2 ? Axis.Z : Axis.X);
      List<PackedBin> listed = new BruteForce(problem, halved).best();
      Plan plan = solve(problem, Map.of());
      String what = problem.instance() + "\nlisted " + listed + "\nsolved " + plan;

      int order = BruteForce.order(problem).compare(plan.bins(), listed);
      assertThat(order).as(what).isNotPositive();
      if (coarse) {
        assertThat(order).as(what).isZero();
        assertThat(plan.status()).as(what).isNotEqualTo(Plan.Status.FEASIBLE);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "backend=scip",
        "symmetry=false",
        "tighten=false",
        "transitivity=true",
        "backend=scip,tighten=false,symmetry=false"
      })
  void everyFormulationHasTheSameOptimum(String settings) {
    Map<String, Value> parameters = new HashMap<>();
    Stream.of(settings.split(","))
        .forEach(one -> parameters.put(one.split("=")[0], Value.of(one.split("=")[1])));
    for (String rules : List.of("shelves free", "support area,grid,unload-order")) {
      for (Problem problem : problems(rules, settings.hashCode(), ROUNDS).subList(0, 2 * ROUNDS)) {
        List<PackedBin> listed = new BruteForce(problem, Optional.empty()).best();
        assertThat(BruteForce.order(problem).compare(solve(problem, parameters).bins(), listed))
            .as("%s", problem.instance())
            .isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fineRules")
  void aRelaxationAdmitsPlansOffTheLattice(String rules) {
    for (Problem problem : problems(rules, 2, ROUNDS)) {
      if (problem.instance().copies() == 3
          && problem.instance().objective() != Objective.MIN_HEIGHT) {
        List<PackedBin> listed = new BruteForce(problem, Optional.of(Axis.X)).best();
        assertThat(relaxedVolume(problem))
            .as("%s", problem.instance())
            .isGreaterThanOrEqualTo(Tally.of(problem, listed).placedVolume());
      }
    }
  }

  static Stream<String> fineRules() {
    return FINE.stream();
  }

  private static BigDecimal relaxedVolume(Problem problem) {
    Aim aim = Aim.volume(new Inventory(problem));
    Scope scope = aim.scope(Optional.empty(), true);
    Mesh mesh =
        Mesh.of(scope, List.of())
            .asRelaxation()
            .refined(scope, Set.copyOf(Axis.ALL), 0)
            .orElseThrow();
    Formulation formulation =
        new Formulation(scope, new Style(true, true, true, false), mesh, () -> false);
    Search search = new Search(formulation, aim.impose(formulation), new CpSat(true), plan -> {});
    List<BigDecimal> bounds = new ArrayList<>();
    Solver solver =
        (same, settings, run) -> search.bound(Budget.of(run).evenIfProved(1), bounds::add);
    new Solving(
            Problem.of(
                problem.instance(), CATALOG.with(Solver.POINT, Extension.of("relaxed", solver))),
            "relaxed",
            Map.of(),
            LIMITS)
        .run(Progress.NONE);
    return Collections.max(bounds).negate();
  }

  private static Plan solve(Problem problem, Map<String, Value> parameters) {
    Map<String, Value> all = new HashMap<>(parameters);
    all.put("warmStart", Value.of(false));
    return new Solving(problem, "mip", all, LIMITS).run(Progress.NONE).plan();
  }
}
