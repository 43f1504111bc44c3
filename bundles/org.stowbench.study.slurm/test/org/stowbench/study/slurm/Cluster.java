package org.stowbench.study.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.study.runner.Batch;

/** A study and a queue in memory. Whenever the client rests, the test's script moves them on. */
final class Cluster implements Slurm.Shell, Batch {
  /** A task in the queue. */
  record Queued(String array, int index, String name) {}

  final Set<String> pending = new LinkedHashSet<>();
  final List<Queued> queue = new ArrayList<>();
  final List<List<String>> commands = new ArrayList<>();
  final List<String> submittedRuns = new ArrayList<>();
  String config = "MaxArraySize            = 1001\n";
  int mostQueued = Integer.MAX_VALUE;
  int outages;
  String reason = "Resources";
  boolean held;
  Wish wish = Wish.RUN;
  Runnable script = this::finishAll;

  private final Path folder;

  Cluster(Path folder, int runs) {
    this.folder = folder;
    IntStream.range(0, runs).forEach(run -> pending.add("run" + run));
  }

  private List<String> keys(Queued task) {
    try {
      return Files.readAllLines(
          folder.resolve("slurm").resolve(task.name()).resolve(task.index() + ".task.json"));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  void finishAll() {
    queue.forEach(task -> keys(task).forEach(pending::remove));
    queue.clear();
  }

  List<List<String>> calls(String program) {
    return commands.stream().filter(command -> command.get(0).equals(program)).toList();
  }

  @Override
  public String run(List<String> command) throws IOException {
    commands.add(command);
    switch (command.get(0)) {
      case "sbatch" -> submit(command);
      case "scancel" -> queue.removeIf(task -> command.contains(task.array()));
      case "scontrol" ->
          held = command.get(1).equals("show") ? held : command.get(1).equals("uhold");
      default -> {
        if (outages-- > 0) {
          throw new IOException("Socket timed out");
        }
        return queue.stream()
            .map(
                task ->
                    task.array()
                        + "|"
                        + task.index()
                        + "|PENDING|"
                        + (held ? "JobHeldUser" : reason)
                        + "|"
                        + task.name())
            .collect(Collectors.joining("\n", "7|N/A|RUNNING|None|another|job\n", "\n"));
      }
    }
    return config;
  }

  private void submit(List<String> command) throws IOException {
    UnaryOperator<String> option =
        start ->
            command.stream()
                .filter(word -> word.startsWith(start))
                .findFirst()
                .orElseThrow()
                .substring(start.length());
    int tasks = Integer.parseInt(option.apply("--array=0-").split("%")[0]) + 1;
    if (queue.size() + tasks > mostQueued) {
      throw new IOException("QOSMaxSubmitJobPerUserLimit");
    }
    for (int index = 0; index < tasks; index++) {
      Queued task =
          new Queued(String.valueOf(100 + commands.size()), index, option.apply("--job-name="));
      queue.add(task);
      submittedRuns.addAll(keys(task));
    }
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public List<PendingRun> pending() {
    return pending.stream().map(key -> new PendingRun(key, 2, Duration.ofSeconds(50))).toList();
  }

  @Override
  public void writeTask(Path file, List<PendingRun> runs) throws IOException {
    Files.write(file, runs.stream().map(PendingRun::key).toList());
  }

  @Override
  public List<String> taskCommand() {
    return List.of("stowbench");
  }

  @Override
  public Wish wish() {
    return wish;
  }

  @Override
  public void waitUpTo(Duration longest) {
    script.run();
  }

  @Override
  public void showState(String state) {
    commands.add(List.of("report", state));
  }
}
