package org.stowbench.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies from the command line: killed on the way, and on a real Slurm. */
class StudyTest {
  @TempDir Path folder;
  private Product product;

  @BeforeEach
  void findTheProduct() {
    product = new Product(folder);
  }

  /** These processes are many and short, so the optimising compiler would only slow them. */
  private ProcessBuilder command(String... arguments) {
    ProcessBuilder command = product.command(arguments);
    command.environment().put("STOWBENCH_OPTS", "-XX:TieredStopAtLevel=1");
    return command;
  }

  private void writeStudy(int instances, int seeds, String limit) throws IOException {
    Files.writeString(
        folder.resolve("s.study.json"),
        """
        { "format": "stowbench-study/1",
          "instances": [ { "generate": "baldi", "set": { "n": 12, "shape": "diverse", "mix": "random", "percent": 50, "instances": %d } } ],
          "solvers": [ { "solver": "3bkp-h" } ], "seeds": "1-%d", "warmUp": 0, %s }
        """
            .formatted(instances, seeds, limit));
  }

  /** Each run's record, by its file. */
  private Map<Path, String> records(String results) throws IOException {
    Map<Path, String> records = new HashMap<>();
    for (Path file : recordFiles(results)) {
      records.put(file, Files.readString(file));
    }
    return records;
  }

  private List<Path> recordFiles(String results) {
    File[] shards =
        Objects.requireNonNullElse(
            folder.resolve(results).resolve("runs").toFile().listFiles(), new File[0]);
    return Stream.of(shards)
        .flatMap(shard -> Stream.of(shard.listFiles()))
        .map(File::toPath)
        .filter(file -> file.toString().endsWith(".run.json"))
        .toList();
  }

  /** The report's rows, up to the objective. */
  private List<String> objectives(String results) throws IOException, InterruptedException {
    return product
        .run(command("study", "report", results, "--out", "-"))
        .out()
        .lines()
        .skip(1)
        .map(line -> String.join(",", Arrays.copyOf(line.split(","), 6)))
        .toList();
  }

  private static Process quietly(ProcessBuilder command) throws IOException {
    return command
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  @Test
  void aThousandRunsKilledTwiceAreEachRecordedOnce() throws Exception {
    writeStudy(20, 50, "\"work\": 3");
    Map<Path, String> earlier = new HashMap<>();
    for (int reached : List.of(100, 400)) {
      Process client = quietly(command("study", "run", "s.study.json"));
      Patience.await(reached + " runs", () -> recordFiles("s.results").size() >= reached);
      List<ProcessHandle> workers = client.descendants().toList();
      client.destroyForcibly().waitFor();
      assertThat(workers).isNotEmpty();
      // An orphan that nothing reaps stays listed, but has no command any more.
      Patience.await(
          "the workers' end",
          () -> workers.stream().allMatch(worker -> worker.info().command().isEmpty()));
      records("s.results").forEach(earlier::putIfAbsent);
    }
    Product.Result last = product.run(command("study", "run", "s.study.json"));
    assertThat(last.status()).as(last.err()).isZero();
    assertThat(earlier).hasSizeLessThan(1000);
    assertThat(records("s.results")).hasSize(1000).containsAllEntriesOf(earlier);
    assertThat(objectives("s.results"))
        .hasSize(1000)
        .doesNotHaveDuplicates()
        .allMatch(row -> row.matches(".*,(feasible|optimal),\\d+"));

    assertThat(product.run(command("study", "report", "s.results", "--out", "r.html")).status())
        .isZero();
    assertThat(folder.resolve("r.html")).content().contains("1,000 runs", "data:image/svg+xml");
  }

  @Test
  void slurmGivesTheSameObjectivesThoughTheClientIsClosedAndATaskIsLost(@TempDir Path scratch)
      throws Exception {
    String out = "it's 100%a shared";
    try (LoopbackSlurm slurm = new LoopbackSlurm(scratch)) {
      slurm.start();
      writeStudy(3, 2, "\"work\": 200");
      ProcessBuilder submit =
          slurm.using(
              command(
                  "study",
                  "run",
                  "s.study.json",
                  "--on",
                  "slurm",
                  "--out",
                  out,
                  "--set",
                  "partition=tests",
                  "--set",
                  "time=10",
                  "--set",
                  "runs=2"));
      slurm.ask("scontrol", "update", "PartitionName=tests", "State=DOWN");
      Process client = quietly(submit);
      Patience.await("three tasks", () -> slurm.queue().size() == 3);
      client.destroyForcibly().waitFor();
      slurm.ask(
          "scancel",
          slurm
              .ask("squeue", "--noheader", "--array", "--format=%i")
              .lines()
              .findFirst()
              .orElseThrow());
      slurm.ask("scontrol", "update", "PartitionName=tests", "State=UP");

      Product.Result resumed = product.run(submit);
      assertThat(resumed.status()).as(resumed.err()).isZero();
      Patience.await("the last task", () -> slurm.queue().isEmpty());
      assertThat(
              slurm
                  .ask("squeue", "--noheader", "--array", "--states=COMPLETED", "--format=%K")
                  .lines())
          .hasSize(3)
          .allMatch(index -> Integer.parseInt(index) < LoopbackSlurm.ARRAY_LIMIT);
      assertThat(product.run(command("study", "run", "s.study.json")).status()).isZero();
      assertThat(objectives(out))
          .hasSize(6)
          .allMatch(row -> row.matches(".*,\\d+"))
          .isEqualTo(objectives("s.results"));

      writeStudy(1, 1, "\"seconds\": 300");
      slurm.ask("scontrol", "update", "PartitionName=tests", "State=DOWN");
      Process leaving = quietly(submit);
      Patience.await("a task", () -> !slurm.queue().isEmpty());
      leaving.destroy();
      assertThat(leaving.waitFor()).isEqualTo(1);
      assertThat(product.run(slurm.using(command("study", "cancel", out))).out())
          .startsWith("Cancelled");
      assertThat(slurm.queue()).isEmpty();
    }
  }
}
