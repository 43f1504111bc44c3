package org.stowbench.study.slurm;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.study.runner.Batch;

/**
 * Keeps every pending run in some live task until all are recorded. It knows nothing but what the
 * folder and the queue say, so a new client goes on just where the last one stopped.
 */
final class Supervision {
  private static final Duration FIRST_REST = Duration.ofMillis(500);

  /** Slurm asks its clients to poll as seldom as they can, since each call locks the controller. */
  private static final Duration LONGEST_REST = Duration.ofSeconds(30);

  private static final int MOST_SILENT_ROUNDS = 40;
  private static final int MOST_FRUITLESS_TRIES = 3;

  private final Slurm slurm;
  private final Batch batch;
  private final Settings settings;
  private final List<Submission> submissions;

  /** How often each run was submitted since any run was last recorded. */
  private final Map<String, Integer> tries = new HashMap<>();

  private final Set<String> everCovered = new HashSet<>();
  private final Set<String> uncoveredBefore = new HashSet<>();
  private int lastPending = -1;
  private int arrayLimit;

  /** After a refusal, Slurm is asked again when no more than this many tasks are live. */
  private int roomAt = Integer.MAX_VALUE;

  Supervision(Slurm slurm, Batch batch, Settings settings) throws IOException {
    this.slurm = slurm;
    this.batch = batch;
    this.settings = settings;
    submissions = new ArrayList<>(Submission.all(batch.folder()));
  }

  void run() throws IOException, InterruptedException {
    Submission.checkFolder(batch.folder());
    try {
      arrayLimit = slurm.arrayLimit();
    } catch (IOException silent) {
      throw unreachable(silent);
    }
    Duration rest = FIRST_REST;
    int silentRounds = 0;
    while (batch.wish() == Batch.Wish.RUN || batch.wish() == Batch.Wish.PAUSE) {
      Batch.Wish wish = batch.wish();
      Optional<List<Slurm.LiveTask>> live = look(wish, ++silentRounds);
      if (live.isPresent()) {
        silentRounds = 0;
        // The folder is read after the queue, so that a task which ends in between is not lost.
        List<Batch.PendingRun> pending = batch.pending();
        if (pending.isEmpty()) {
          return;
        }
        batch.showState(describe(live.get()));
        if (wish == Batch.Wish.RUN) {
          cover(pending, live.get());
        }
      }
      if (wish == batch.wish()) {
        batch.waitUpTo(rest);
      }
      rest = Collections.min(List.of(rest.plus(rest.dividedBy(10)), LONGEST_REST));
    }
    if (batch.wish() == Batch.Wish.CANCEL) {
      try {
        slurm.cancel(submissions);
      } catch (IOException silent) {
        throw unreachable(silent);
      }
      batch.pending();
    }
  }

  /** The live tasks, held or released as wished; absent if the controller is away for a moment. */
  private Optional<List<Slurm.LiveTask>> look(Batch.Wish wish, int round)
      throws InterruptedException {
    try {
      List<Slurm.LiveTask> live = slurm.liveTasks(submissions);
      slurm.hold(live, wish == Batch.Wish.PAUSE);
      return Optional.of(live);
    } catch (IOException silent) {
      if (round > MOST_SILENT_ROUNDS) {
        throw unreachable(silent);
      }
      batch.showState("Slurm does not answer, and is asked again: " + silent.getMessage());
      return Optional.empty();
    }
  }

  private static InputException unreachable(IOException fault) {
    return new InputException(
        "Slurm does not answer: "
            + fault.getMessage()
            + ". Check it with sinfo, and try again; submitted jobs are not affected.");
  }

  private static String describe(List<Slurm.LiveTask> live) {
    List<Slurm.LiveTask> waiting = live.stream().filter(Slurm.LiveTask::isWaiting).toList();
    String reasons =
        waiting.stream()
            .map(Slurm.LiveTask::reason)
            .filter(reason -> !reason.equals("None"))
            .distinct()
            .limit(2)
            .collect(Collectors.joining(", "));
    return live.isEmpty()
        ? ""
        : "Slurm tasks: "
            + (live.size() - waiting.size())
            + " running, "
            + waiting.size()
            + " waiting"
            + (reasons.isEmpty() ? "." : " (" + reasons + ").");
  }

  /** Submits the pending runs that no live task has. */
  private void cover(List<Batch.PendingRun> pending, List<Slurm.LiveTask> live)
      throws IOException, InterruptedException {
    Set<String> covered =
        live.stream()
            .flatMap(task -> task.submission().keys(task.index()).stream())
            .collect(Collectors.toSet());
    everCovered.addAll(covered);
    List<Batch.PendingRun> uncovered =
        pending.stream().filter(run -> !covered.contains(run.key())).toList();
    // A shared folder shows a node's files late, so a run counts as lost only at the second look.
    List<Batch.PendingRun> due =
        uncovered.stream()
            .filter(run -> !everCovered.contains(run.key()) || uncoveredBefore.contains(run.key()))
            .toList();
    uncoveredBefore.clear();
    uncovered.forEach(run -> uncoveredBefore.add(run.key()));
    if (pending.size() != lastPending) {
      tries.clear();
      lastPending = pending.size();
    }
    if (due.stream().anyMatch(run -> tries.getOrDefault(run.key(), 0) >= MOST_FRUITLESS_TRIES)) {
      throw new InputException(
          "Slurm's tasks ended "
              + MOST_FRUITLESS_TRIES
              + " times without recording a run. "
              + submissions.get(submissions.size() - 1).lastWords()
              + " Check the tasks' time and memory, and that the nodes see Stowbench and Java.");
    }
    int queued = live.size();
    Map<Integer, List<Batch.PendingRun>> byThreads =
        due.stream().collect(Collectors.groupingBy(Batch.PendingRun::threads));
    for (List<Batch.PendingRun> runs : byThreads.values()) {
      List<List<Batch.PendingRun>> tasks = Sharing.tasks(runs, settings);
      for (int first = 0;
          first < tasks.size() && batch.wish() == Batch.Wish.RUN;
          first += arrayLimit) {
        List<List<Batch.PendingRun>> array =
            tasks.subList(first, Math.min(tasks.size(), first + arrayLimit));
        if (queued > roomAt || !submit(array, queued)) {
          return;
        }
        queued += array.size();
      }
    }
  }

  /**
   * While tasks are live, a refusal is taken for a cap on queued jobs, and the rest must wait. An
   * array that exceeds such a cap by itself is halved for the next round.
   */
  private boolean submit(List<List<Batch.PendingRun>> tasks, int queued)
      throws IOException, InterruptedException {
    Submission submission = Submission.prepare(batch, tasks);
    // An sbatch that times out may have been heard all the same, so its name is watched either way.
    submissions.add(submission);
    try {
      slurm.submit(submission, tasks.get(0).get(0).threads(), settings);
    } catch (IOException refusal) {
      if (queued == 0 && tasks.size() > 1 && Slurm.isQueueCap(refusal)) {
        arrayLimit = tasks.size() / 2;
      } else if (queued == 0) {
        throw new InputException(
            "Slurm refuses the job: "
                + refusal.getMessage()
                + ". Check the partition, the account and the time, or put more runs in a task.");
      } else {
        roomAt = queued / 2;
      }
      return false;
    }
    submission.tasks().stream()
        .flatMap(List::stream)
        .forEach(
            key -> {
              tries.merge(key, 1, Integer::sum);
              everCovered.add(key);
              uncoveredBefore.remove(key);
            });
    return true;
  }
}
