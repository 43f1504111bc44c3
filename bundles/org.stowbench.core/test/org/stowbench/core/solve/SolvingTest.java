package org.stowbench.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stowbench.core.Samples.bin;
import static org.stowbench.core.Samples.boxesAt;
import static org.stowbench.core.Samples.item;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.Samples;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;
import org.stowbench.core.verify.Verdict;

class SolvingTest {
  private static final Instance TWO_BOXES =
      Instance.of(
          Objective.MIN_COST,
          List.of(bin("bin", "1 1 2").build()),
          List.of(item("box", "1 1 1").quantity(2).build()));

  private static Problem problem(Instance instance, Solver solver) {
    return Problem.of(instance, Samples.NOTHING.with(Solver.POINT, Extension.of("test", solver)));
  }

  private static Plan solve(Problem problem) {
    return new Solving(problem, "test", Map.of(), Limits.ofWork(10)).run(Progress.NONE).plan();
  }

  @Test
  void keepsTheBestPlanInLoadingOrderAndProvesItByTheBound() {
    List<Boolean> answers = new ArrayList<>();
    Plan plan =
        solve(
            problem(
                TWO_BOXES,
                (problem, settings, run) -> {
                  answers.add(run.offer(List.of(boxesAt("0 0 0"), boxesAt("0 0 0"))));
                  answers.add(run.shouldStop());
                  answers.add(run.offer(List.of(boxesAt("0 0 1", "0 0 0"), boxesAt())));
                  answers.add(run.shouldStop());
                  answers.add(run.offer(List.of(boxesAt("0 0 0"))));
                }));
    assertThat(answers).containsExactly(true, false, true, true, false);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.bins()).containsExactly(boxesAt("0 0 0", "0 0 1"));
  }

  @Test
  void wrongPlanOrExceptionIsTheSolversFault() {
    assertThatThrownBy(
            () ->
                solve(
                    problem(
                        TWO_BOXES,
                        (problem, settings, run) -> run.offer(List.of(boxesAt("0 0 0", "0 0 0"))))))
        .isInstanceOfSatisfying(SolverException.class, SolvingTest::assertInvalidPlan)
        .hasMessageContainingAll("test gave a plan that is not valid", "overlaps");
    assertThatThrownBy(
            () ->
                solve(
                    problem(
                        TWO_BOXES,
                        (problem, settings, run) -> {
                          throw new StackOverflowError();
                        })))
        .isExactlyInstanceOf(PluginException.class)
        .hasMessageContaining("The solver test failed");
  }

  @Test
  void hangingSolverIsAbandonedWithItsLastPlan() {
    Semaphore never = new Semaphore(0);
    Problem problem =
        problem(
            TWO_BOXES,
            (given, settings, run) -> {
              run.offer(List.of(boxesAt("0 0 0")));
              run.spend(10);
              never.acquireUninterruptibly();
            });
    Outcome outcome = new Solving(problem, "test", Map.of(), Limits.ofWork(10)).run(Progress.NONE);
    never.release();
    assertThat(outcome.plan().placed()).isEqualTo(1);
    assertThat(outcome.isAbandoned()).isTrue();
    assertThat(outcome.notes()).containsKey("Warning");
  }

  @Test
  void solverThatHangsEvenBeforeItAcceptsHasHung() {
    Semaphore never = new Semaphore(0);
    Solver hangs =
        new Solver() {
          @Override
          public Optional<String> declines(Problem problem, Settings settings) {
            never.acquireUninterruptibly();
            return Optional.of("too late");
          }

          @Override
          public void solve(Problem problem, Settings settings, Run run) {}
        };
    Solving solving = new Solving(problem(TWO_BOXES, hangs), "test", Map.of(), Limits.ofWork(10));
    solving.stop();
    assertThatThrownBy(() -> solving.run(Progress.NONE))
        .isInstanceOfSatisfying(
            SolverException.class,
            fault -> assertThat(fault.kind()).isEqualTo(SolverException.Kind.HUNG));
    never.release();
  }

  @Test
  void wrongPlanFailsTheRunThoughTheSolverLosesOrWrapsTheFault() {
    List<PackedBin> overlapping = List.of(boxesAt("0 0 0", "0 0 0"));
    Solver loses =
        (problem, settings, run) -> {
          CompletableFuture.runAsync(() -> run.offer(overlapping));
          while (!run.shouldStop()) {
            Thread.onSpinWait();
          }
        };
    Solver wraps =
        (problem, settings, run) -> CompletableFuture.runAsync(() -> run.offer(overlapping)).join();
    for (Solver solver : List.of(loses, wraps)) {
      assertThatThrownBy(() -> solve(problem(TWO_BOXES, solver)))
          .isInstanceOfSatisfying(SolverException.class, SolvingTest::assertInvalidPlan);
    }
  }

  private static void assertInvalidPlan(SolverException fault) {
    assertThat(fault.kind()).isEqualTo(SolverException.Kind.INVALID_PLAN);
  }

  @Test
  void notesKeepTheOrderInWhichTheyFirstCame() {
    Solver talks =
        (problem, settings, run) -> {
          run.note("z", "1");
          run.note("a", "2");
          run.note("z", "3");
        };
    Solving solving = new Solving(problem(TWO_BOXES, talks), "test", Map.of(), Limits.ofWork(10));
    assertThat(solving.run(Progress.NONE).notes())
        .containsExactly(Map.entry("z", "3"), Map.entry("a", "2"));
  }

  @Test
  void proofAroundKeptBoxesEndsTheSearchButIsNotClaimedOfTheInstance() {
    List<PackedBin> apart = List.of(boxesAt("0 0 0"), boxesAt("0 0 0"));
    AtomicBoolean told = new AtomicBoolean();
    Solver keeper =
        new Solver() {
          @Override
          public boolean packsAroundKept() {
            return true;
          }

          @Override
          public void solve(Problem problem, Settings settings, Run run) {
            run.offer(problem.kept());
            run.proveOptimal();
            told.set(run.shouldStop());
          }
        };
    Plan plan = solve(problem(TWO_BOXES, keeper).keeping(apart));
    assertThat(told).isTrue();
    assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(plan.bound()).contains(BigDecimal.ONE);
  }

  @Test
  void guardThatThrowsIsTheRulesFaultAndNotTheSolvers() {
    Rule rule =
        new Rule() {
          @Override
          public List<Violation> check(Load load) {
            return List.of();
          }

          @Override
          public Optional<Guard> guard(Draft draft) {
            return Optional.of(
                box -> {
                  throw new ArithmeticException("slip");
                });
          }
        };
    Solver drafts =
        (problem, settings, run) -> {
          Lattice lattice = Lattice.of(problem);
          new Draft(lattice, 0).add(lattice.shapes(0).get(0), 0, 0, 0);
        };
    Catalog catalog =
        Samples.NOTHING
            .with(Solver.POINT, Extension.of("test", drafts))
            .with(RuleType.POINT, Extension.of("shaky", (settings, bin) -> rule));
    Problem problem = Problem.of(TWO_BOXES.withRules(List.of(RuleSpec.of("shaky"))), catalog);
    assertThatThrownBy(() -> solve(problem))
        .hasMessageContainingAll("The rule shaky failed", "slip");
  }

  @Test
  void stopReachesTheSolver() {
    Problem problem =
        problem(
            TWO_BOXES,
            (given, settings, run) -> {
              run.offer(List.of(boxesAt("0 0 0")));
              while (!run.shouldStop()) {
                Thread.onSpinWait();
              }
            });
    Solving solving = new Solving(problem, "test", Map.of(), Limits.ofTime(Duration.ofDays(1)));
    Outcome outcome =
        solving.run(
            new Progress() {
              @Override
              public void improved(Duration elapsed, Verdict verdict) {
                solving.stop();
              }
            });
    assertThat(outcome.plan().status()).isEqualTo(Plan.Status.PARTIAL);
    assertThat(outcome.isAbandoned()).isFalse();
    assertThat(outcome.notes()).isEmpty();
  }

  @Test
  void reasonsTellNeverFromNoRoom() {
    Instance instance =
        Instance.of(
            Objective.MIN_COST,
            List.of(bin("bin", "1 1 3").count(1).maxWeight(BigDecimal.TEN).build()),
            Stream.of(
                    item("box", "1 1 2").quantity(2).weight(BigDecimal.ONE),
                    item("long", "4 1 1"),
                    item("lead", "1 1 1").weight(BigDecimal.valueOf(11)),
                    item("iron", "1 1 1").weight(BigDecimal.TEN))
                .map(Item.Builder::build)
                .toList());
    assertThat(
            solve(
                    problem(
                        instance, (problem, settings, run) -> run.offer(List.of(boxesAt("0 0 0")))))
                .unplaced())
        .extracting(Plan.Unplaced::reason)
        .containsExactly(
            "no room was found",
            "it can never fit: it is 4 x 1 x 1 with rotation any, which is too large for every bin",
            "it can never fit: it weighs 11, more than the maxWeight of every bin that is large enough",
            "no room was found within the bins' maxWeight");
  }

  @Test
  void solverThatCannotKeepIsNeverGivenKeptBoxes() {
    Problem keeping =
        problem(TWO_BOXES, (problem, settings, run) -> {}).keeping(List.of(boxesAt("0 0 0")));
    assertThatThrownBy(() -> solve(keeping))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot pack around kept placements");
  }

  @Test
  void refusesWhatNoPlanCouldHoldOrNoLatticeExpress() {
    Solver idle = (problem, settings, run) -> {};
    assertThatThrownBy(
            () ->
                solve(
                    problem(
                        TWO_BOXES.withItems(
                            List.of(item("box", "1 1 1").quantity(3_000_000).build())),
                        idle)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3,000,000 copies, and the limit is 2,000,000");
    Instance fine =
        Instance.of(
            Objective.MIN_COST,
            List.of(bin("bin", "12000 1 1").build()),
            List.of(item("box", "0.123456 1 1").build()));
    assertThatThrownBy(() -> solve(problem(fine, idle)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("0.123456", "multiples of 0.0001");
  }
}
