package org.stowbench.study.slurm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.core.UserFolder;
import org.stowbench.study.runner.Batch;

/**
 * The files of one job array. They are written before it is submitted, and the folder's name is the
 * job's, so a client that is killed at any moment can still find what it submitted.
 *
 * @param tasks the keys of each task's runs
 */
record Submission(Path folder, List<List<String>> tasks) {
  private static final String HOME = "slurm";
  private static final String INDEX = "tasks.txt";
  private static final String FORMAT = "stowbench-slurm/1";
  private static final int QUOTED_LINES = 3;

  static Submission prepare(Batch batch, List<List<Batch.PendingRun>> tasks) throws IOException {
    String name = "stowbench-" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    Path folder = Files.createDirectories(batch.folder().resolve(HOME).resolve(name));
    Submission submission =
        new Submission(
            folder,
            tasks.stream().map(runs -> runs.stream().map(Batch.PendingRun::key).toList()).toList());
    for (int index = 0; index < tasks.size(); index++) {
      batch.writeTask(folder.resolve(index + ".task.json"), tasks.get(index));
    }
    AtomicFiles.write(
        submission.script(),
        "#!/bin/sh\nexport STOWBENCH_HOME="
            + quoted(UserFolder.path().toAbsolutePath().toString())
            + "\nexec "
            + batch.taskCommand().stream().map(Submission::quoted).collect(Collectors.joining(" "))
            + " "
            + quoted(folder + "/")
            + "\"$SLURM_ARRAY_TASK_ID.task.json\"\n");
    AtomicFiles.write(
        folder.resolve(INDEX),
        submission.tasks().stream()
            .map(keys -> String.join(" ", keys))
            .collect(Collectors.joining("\n", FORMAT + "\n", "\n")));
    return submission;
  }

  /** Slurm drops a backslash from the name of a log, and then fails to start the task. */
  static void checkFolder(Path results) {
    if (File.separatorChar == '/' && results.toString().contains("\\")) {
      throw new InputException(
          "Slurm cannot write logs into "
              + results
              + ", since its path has a backslash. Name another folder with --out.");
    }
  }

  /** Every array that was ever prepared for that folder of results. */
  static List<Submission> all(Path results) throws IOException {
    List<Submission> all = new ArrayList<>();
    if (Files.isDirectory(results.resolve(HOME))) {
      try (Stream<Path> folders = Files.list(results.resolve(HOME))) {
        for (Path folder :
            folders.filter(each -> Files.isRegularFile(each.resolve(INDEX))).toList()) {
          all.add(
              new Submission(
                  folder,
                  Commands.text(folder.resolve(INDEX))
                      .lines()
                      .skip(1)
                      .map(line -> List.of(line.split(" ")))
                      .toList()));
        }
      }
    }
    return all;
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  String name() {
    return String.valueOf(folder.getFileName());
  }

  Path script() {
    return folder.resolve("task.sh");
  }

  List<String> keys(int task) {
    return task < tasks.size() ? tasks.get(task) : List.of();
  }

  String logPattern() {
    return folder.toString().replace("%", "%%") + "/%a.log";
  }

  /** What the first task's log ends with, as a sentence. */
  String lastWords() throws IOException {
    Path log = folder.resolve("0.log");
    if (!Files.exists(log)) {
      return "They left no log in " + folder + ", so the nodes may not see that folder.";
    }
    List<String> lines = Commands.text(log).strip().lines().toList();
    return log
        + (lines.isEmpty()
            ? " is empty."
            : " ends with: "
                + String.join(
                    " ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size())));
  }
}
