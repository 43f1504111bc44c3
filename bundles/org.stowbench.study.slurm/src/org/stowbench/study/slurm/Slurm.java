package org.stowbench.study.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;

/** What Stowbench asks of Slurm, in Slurm's words. */
final class Slurm {
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");
  private static final Set<String> WAITING =
      Set.of(
          "PENDING",
          "REQUEUED",
          "REQUEUE_FED",
          "REQUEUE_HOLD",
          "RESV_DEL_HOLD",
          "SPECIAL_EXIT",
          "STOPPED",
          "SUSPENDED");
  private static final Pattern QUEUE_CAP = Pattern.compile("(?:Max|Grp)SubmitJob");
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  private final Shell shell;

  /** Runs a program, and gives its output. */
  @FunctionalInterface
  interface Shell {
    String run(List<String> command) throws IOException, InterruptedException;
  }

  /**
   * A task that has not ended.
   *
   * @param array the job id of its array
   * @param reason why it waits
   */
  record LiveTask(Submission submission, String array, int index, String state, String reason) {
    boolean isWaiting() {
      return WAITING.contains(state);
    }

    /** An administrator's hold is not the user's to change. */
    boolean needsChangeTo(boolean held) {
      return state.equals("PENDING")
          && !reason.equals("JobHeldAdmin")
          && reason.equals("JobHeldUser") != held;
    }
  }

  Slurm(Shell shell) {
    this.shell = shell;
  }

  /** The most tasks that one array may have. */
  int arrayLimit() throws IOException, InterruptedException {
    int limit =
        ARRAY_LIMIT
            .matcher(shell.run(List.of("scontrol", "show", "config")))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .min()
            .orElse(0);
    if (limit == 0) {
      throw new InputException(
          "this cluster allows no job arrays (MaxArraySize). Ask its administrator, or run the study locally within one job.");
    }
    return limit;
  }

  void submit(Submission submission, int threads, Settings settings)
      throws IOException, InterruptedException {
    String throttle = settings.has("parallel") ? "%" + settings.integer("parallel") : "";
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + submission.name(),
                "--array=0-" + (submission.tasks().size() - 1) + throttle,
                "--ntasks=1",
                "--cpus-per-task=" + threads,
                "--time=" + settings.integer("time"),
                "--chdir=" + submission.folder(),
                "--output=" + submission.logPattern()));
    for (String name : List.of("partition", "account")) {
      if (settings.has(name) && !settings.text(name).isBlank()) {
        command.add("--" + name + "=" + settings.text(name).strip());
      }
    }
    if (settings.has("memory")) {
      command.add("--mem=" + settings.integer("memory") + "M");
    }
    if (settings.flag("exclusive")) {
      command.add("--exclusive");
    }
    command.add(submission.script().toString());
    shell.run(command);
  }

  /** Whether sbatch was refused for a cap on queued jobs, which counts each task of an array. */
  static boolean isQueueCap(IOException refusal) {
    return QUEUE_CAP.matcher(String.valueOf(refusal.getMessage())).find();
  }

  /**
   * Asks for all of the user's jobs, since asking for a job that Slurm has forgotten is an error.
   */
  List<LiveTask> liveTasks(List<Submission> submissions) throws IOException, InterruptedException {
    Map<String, Submission> byName = new HashMap<>();
    submissions.forEach(submission -> byName.put(submission.name(), submission));
    List<LiveTask> tasks = new ArrayList<>();
    String listing =
        shell.run(
            List.of(
                "squeue",
                "--me",
                "--all",
                "--array",
                "--noheader",
                "--states=all",
                "--format=%F|%K|%T|%r|%j"));
    for (String line : listing.lines().toList()) {
      String[] fields = line.strip().split("\\|", 5);
      Submission submission = fields.length == 5 ? byName.get(fields[4]) : null;
      if (submission != null && !ENDED.contains(fields[2]) && fields[1].matches("\\d{1,9}")) {
        tasks.add(
            new LiveTask(submission, fields[0], Integer.parseInt(fields[1]), fields[2], fields[3]));
      }
    }
    return tasks;
  }

  /** Holds the tasks that wait, or releases those that are held. */
  void hold(List<LiveTask> tasks, boolean held) throws IOException, InterruptedException {
    for (String array :
        tasks.stream()
            .filter(task -> task.needsChangeTo(held))
            .map(LiveTask::array)
            .distinct()
            .toList()) {
      try {
        shell.run(List.of("scontrol", held ? "uhold" : "release", array));
      } catch (IOException complaint) {
        // It complains of the array's tasks that have ended, but still does the others.
        if (!String.valueOf(complaint.getMessage()).contains("already finished")) {
          throw complaint;
        }
      }
    }
  }

  /** Ends the submissions' tasks, and tells whether there were any. */
  boolean cancel(List<Submission> submissions) throws IOException, InterruptedException {
    List<String> arrays = liveTasks(submissions).stream().map(LiveTask::array).distinct().toList();
    if (!arrays.isEmpty()) {
      shell.run(Stream.concat(Stream.of("scancel", "--quiet"), arrays.stream()).toList());
    }
    return !arrays.isEmpty();
  }
}
