package org.stowbench.solver.external;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;
import org.stowbench.core.solve.Solver;
import org.stowbench.formats.InstanceJson;

/** Runs a program of the user's own: an instance file goes in, and a plan file comes out. */
public final class ExternalProgram implements Solver {
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration MOST_MARGIN = Duration.ofSeconds(1);

  /** As with Stowbench itself, status 1 stands for a partial plan. */
  private static final Set<Integer> GOOD_STATUSES = Set.of(0, 1);

  @Override
  public Optional<String> declines(Problem problem, Settings settings) {
    try {
      program(settings);
      return Optional.empty();
    } catch (InputException fault) {
      return Optional.of(String.valueOf(fault.getMessage()));
    }
  }

  private static Path program(Settings settings) {
    return new Programs()
        .choose(settings.has("program") ? Optional.of(settings.text("program")) : Optional.empty());
  }

  @Override
  public void solve(Problem problem, Settings settings, Run run) {
    Path program = program(settings);
    String subject = "The program " + Programs.name(program);
    run.note("Program", Programs.name(program));
    try (Job job = new Job()) {
      InstanceJson.write(problem.instance(), job.instanceFile());
      job.start(program, environment(run));
      PlanWatch watch = new PlanWatch(problem, job.planFile(), run);
      boolean ended = false;
      while (!ended && !run.shouldStop()) {
        ended = job.waitFor(POLL);
        watch.look();
      }
      job.stop();
      watch.look();
      if (ended && !GOOD_STATUSES.contains(job.status())) {
        throw new PluginException(
            subject + " ended with status " + job.status() + "." + job.lastWords());
      }
      // A program that is cut off may be halfway through a file, which an earlier plan makes up
      // for.
      Optional<String> fault = ended || !watch.hasOffered() ? watch.fault() : Optional.empty();
      if (fault.isPresent() && (ended || watch.hasSeenFile())) {
        watch.ownUp();
        throw new PluginException(subject + " " + fault.get() + job.lastWords());
      }
      if (fault.isPresent()) {
        run.note("Warning", "the program had written no plan when its run was over");
      }
    } catch (IOException fault) {
      throw new PluginException(subject + " cannot be run: " + fault.getMessage());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static Map<String, String> environment(Run run) {
    Map<String, String> variables = new HashMap<>();
    variables.put("STOWBENCH_SEED", Long.toString(run.limits().seed()));
    variables.put("STOWBENCH_THREADS", Integer.toString(run.limits().threads()));
    run.limits().work().ifPresent(work -> variables.put("STOWBENCH_WORK", Long.toString(work)));
    run.timeLeft()
        .ifPresent(
            left -> {
              // A program that uses all of its time must still start, and write its plan.
              long millis =
                  left.toMillis() - Math.min(left.toMillis() / 10, MOST_MARGIN.toMillis());
              variables.put(
                  "STOWBENCH_SECONDS", Decimals.exact(BigDecimal.valueOf(Math.max(1, millis), 3)));
            });
    return variables;
  }
}
