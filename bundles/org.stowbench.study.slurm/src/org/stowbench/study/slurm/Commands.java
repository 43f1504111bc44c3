package org.stowbench.study.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.stowbench.core.InputException;

/** Runs Slurm's client programs. */
final class Commands {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** The first keeps sbatch from returning, and the second takes a task's errors out of its log. */
  private static final Set<String> HARMFUL = Set.of("SBATCH_WAIT", "SBATCH_ERROR");

  private Commands() {}

  /**
   * The program's standard output.
   *
   * @throws IOException with its complaint, if it fails
   * @throws InputException if it is not installed
   */
  static String run(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("stowbench-slurm", ".out");
    Path err = Files.createTempFile("stowbench-slurm", ".err");
    try {
      Process process =
          start(
              new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile()));
      try {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
          throw new IOException(
              command.get(0) + " gave no answer in " + PATIENCE.toMinutes() + " minutes");
        }
      } finally {
        process.destroyForcibly();
      }
      if (process.exitValue() != 0) {
        throw new IOException(text(err).strip().replaceAll("\\s*\n\\s*", "; "));
      }
      return text(out);
    } finally {
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    }
  }

  private static Process start(ProcessBuilder builder) {
    adapt(builder.environment());
    try {
      return builder.start();
    } catch (IOException missing) {
      throw new InputException(
          "Slurm's program "
              + builder.command().get(0)
              + " is not on this machine's PATH. Run the study on the cluster's login node, or run it locally.");
    }
  }

  /** Takes out of the user's variables what would keep tasks from being followed. */
  static void adapt(Map<String, String> environment) {
    environment
        .keySet()
        .removeIf(
            name ->
                name.startsWith("SQUEUE_")
                    || name.startsWith("SCANCEL_")
                    || HARMFUL.contains(name));
    // Only sbatch reads the former, and the other programs must look at the same cluster.
    String cluster = environment.remove("SBATCH_CLUSTERS");
    if (cluster != null) {
      environment.put("SLURM_CLUSTERS", cluster);
    }
  }

  static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
