package org.stowbench.solver.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Outcome;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.solve.SolverException;
import org.stowbench.core.solve.Solving;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.InstanceJson;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The programs are shell scripts")
class ExternalProgramTest {
  private static final Instance INSTANCE =
      Instance.of(
          Objective.MAX_VALUE,
          List.of(Bin.builder("bin", Vector.of(4, 2, 2)).build()),
          List.of(Item.builder("cube", Vector.of(2, 2, 2)).quantity(2).build()));
  private static final Duration AMPLE = Duration.ofMinutes(2);

  @TempDir private Path home;

  @BeforeEach
  void useOwnFolder() {
    System.setProperty("stowbench.home", home.toString());
  }

  @AfterEach
  void forgetOwnFolder() {
    System.clearProperty("stowbench.home");
  }

  private Path program(String name, String script) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(home.resolve("programs")).resolve(name),
            "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  /** A command that writes a plan with cubes at these x, and claims too much for it. */
  private static String writesCubesAt(int... positions) {
    String placements =
        IntStream.of(positions)
            .mapToObj(x -> "{\"item\": \"cube\", \"x\": " + x + ", \"y\": 0, \"z\": 0}")
            .collect(Collectors.joining(","));
    return "echo '{\"format\": \"stowbench-plan/1\", \"status\": \"optimal\", \"objective\": 99, \"bins\": [{\"bin\": \"bin\", \"placements\": ["
        + placements
        + "]}]}' > \"$2\"\n";
  }

  private static Solving solving(Duration time, String... name) {
    Map<String, Value> parameters =
        name.length == 0 ? Map.of() : Map.of("program", Value.of(name[0]));
    return new Solving(
        Problem.of(INSTANCE, Catalog.fromClassPath()),
        "external",
        parameters,
        Limits.ofTime(time).withSeed(7));
  }

  @Test
  void theProgramGetsTheInstanceAndOnlyItsPlacementsAreBelieved() throws IOException {
    program(
        "mine.sh",
        "cp \"$1\" \""
            + home
            + "/got\"; echo \"$STOWBENCH_SEED $STOWBENCH_SECONDS $PWD\" > \""
            + home
            + "/told\"\n"
            + writesCubesAt(0));
    Plan plan = solving(AMPLE, "mine").run(Progress.NONE).plan();
    assertThat(plan.objective()).isEqualByComparingTo("8");
    assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(InstanceJson.read(home.resolve("got"))).isEqualTo(INSTANCE);
    String[] told = Files.readString(home.resolve("told")).strip().split(" ", 3);
    assertThat(told[0]).isEqualTo("7");
    assertThat(Double.parseDouble(told[1])).isBetween(1.0, 119.0);
    assertThat(Path.of(told[2])).doesNotExist();
  }

  @Test
  void aWrongPlanCountsAsAnInvalidPlan() throws IOException {
    program("overlap", writesCubesAt(0, 1));
    assertThatThrownBy(() -> solving(AMPLE, "overlap").run(Progress.NONE))
        .hasMessageContaining("not valid")
        .isInstanceOfSatisfying(
            SolverException.class,
            fault -> assertThat(fault.kind()).isEqualTo(SolverException.Kind.INVALID_PLAN));
  }

  @Test
  void noPlanAndACrashFailTheRunWithTheReason() throws IOException {
    program("garble", "echo '{' > \"$2\"");
    program("silent", "");
    program("crash", "echo 'no licence' >&2; exit 9");
    Map.of(
            "garble",
            "cannot be read",
            "silent",
            "wrote no plan",
            "crash",
            "status 9. Its output ends: no licence")
        .forEach(
            (name, reason) ->
                assertThatThrownBy(() -> solving(AMPLE, name).run(Progress.NONE))
                    .isInstanceOf(PluginException.class)
                    .hasMessageContainingAll("The program " + name, reason));
  }

  @Test
  void stoppingKeepsThePlanSoFarAndEndsAStubbornChild() throws Exception {
    program(
        "slow",
        "trap '' TERM; (while :; do echo x >> \""
            + home
            + "/beat\"; sleep 0.05; done) &\nsleep 0.2\n"
            + writesCubesAt(0)
            + "wait");
    Solving solving = solving(AMPLE);
    Progress stopAtFirstPlan =
        new Progress() {
          @Override
          public void improved(Duration elapsed, Verdict verdict) {
            solving.stop();
          }
        };
    assertThat(solving.run(stopAtFirstPlan).plan().placed()).isEqualTo(1);
    Thread.sleep(200);
    long beats = Files.size(home.resolve("beat"));
    Thread.sleep(300);
    assertThat(home.resolve("beat")).hasSize(beats);
  }

  @Test
  void aProgramThatOutlastsItsTimeGivesAnEmptyPlanAndAWarning() throws IOException {
    program("hang", "sleep 600");
    Outcome outcome = solving(Duration.ofMillis(500)).run(Progress.NONE);
    assertThat(outcome.plan().placed()).isZero();
    assertThat(outcome.notes().get("Warning")).contains("no plan");
  }

  @Test
  void aNameOnlyPicksAmongTheProgramsThatAreSetUp() throws IOException {
    assertThat(solving(AMPLE, "mine").declined().orElseThrow())
        .contains("no program is set up", home.toString());
    Path mine = program("mine", "");
    Files.copy(mine, home.resolve("outside"));
    for (String name :
        List.of("../outside", home.resolve("outside").toString(), "mine --flag", "")) {
      assertThat(solving(AMPLE, name).declined().orElseThrow()).contains("fits no program", "mine");
    }
    assertThat(program("other", "").toFile().setExecutable(false, false)).isTrue();
    assertThat(solving(AMPLE).declined().orElseThrow()).contains("mine, other");
    assertThat(solving(AMPLE, "other").declined().orElseThrow()).contains("chmod");
  }
}
