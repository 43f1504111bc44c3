package org.stowbench.study.slurm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.study.runner.Batch;

/** Shares runs out among tasks. */
final class Sharing {
  /** A task starts two Java processes and warms its solvers up, which less work would not repay. */
  private static final Duration LEAST_WORK = Duration.ofSeconds(30);

  private static final Duration STARTING = Duration.ofSeconds(20);
  private static final int WISHED_TASKS = 200;

  private Sharing() {}

  /**
   * Tasks that fit their time limit with a quarter to spare.
   *
   * @throws InputException if a single run does not fit
   */
  static List<List<Batch.PendingRun>> tasks(List<Batch.PendingRun> runs, Settings settings) {
    Duration room = Duration.ofMinutes(settings.integer("time")).minus(STARTING);
    long mostRuns = settings.has("runs") ? settings.integer("runs") : Long.MAX_VALUE;
    Duration total =
        runs.stream().map(Batch.PendingRun::expected).reduce(Duration.ZERO, Duration::plus);
    Duration wished =
        settings.has("runs")
            ? total
            : Collections.max(List.of(total.dividedBy(WISHED_TASKS), LEAST_WORK));
    Duration share = Collections.min(List.of(wished, room.multipliedBy(3).dividedBy(4)));
    List<List<Batch.PendingRun>> tasks = new ArrayList<>();
    Duration taken = Duration.ZERO;
    for (Batch.PendingRun run : runs) {
      if (run.expected().compareTo(room) > 0) {
        throw new InputException(
            "a run may take "
                + run.expected().toSeconds()
                + " s, which does not fit a task's time of "
                + settings.integer("time")
                + " min. Set time to "
                + (run.expected().plus(STARTING).toMinutes() + 1)
                + " or more.");
      }
      taken = taken.plus(run.expected());
      if (tasks.isEmpty()
          || taken.compareTo(share) > 0
          || tasks.get(tasks.size() - 1).size() >= mostRuns) {
        tasks.add(new ArrayList<>());
        taken = run.expected();
      }
      tasks.get(tasks.size() - 1).add(run);
    }
    return tasks;
  }
}
