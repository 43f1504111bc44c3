package org.stowbench.study.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Value;
import org.stowbench.study.runner.Batch;
import org.stowbench.study.runner.StudyRunner;

@Timeout(60)
class SupervisionTest {
  private static final Extension<StudyRunner> SLURM =
      Catalog.fromClassPath().get(StudyRunner.POINT, "slurm");

  @TempDir Path folder;

  private static void supervise(Cluster cluster, String... settings)
      throws IOException, InterruptedException {
    Map<String, Value> given =
        Stream.of(settings)
            .map(setting -> setting.split("="))
            .collect(Collectors.toMap(sides -> sides[0], sides -> Value.of(sides[1])));
    new Supervision(new Slurm(cluster), cluster, SLURM.settings(given)).run();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MaxArraySize = 4\n",
        "MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=4\n"
      })
  void arraysKeepWithinTheLimitAndCarryTheSettings(String config) throws Exception {
    Cluster cluster = new Cluster(folder, 10);
    cluster.config = config;
    supervise(
        cluster,
        "partition=short",
        "account=lab",
        "time=5",
        "memory=2000",
        "parallel=2",
        "exclusive=true");
    assertThat(cluster.calls("sbatch"))
        .extracting(command -> command.get(3))
        .containsExactly("--array=0-3%2", "--array=0-3%2", "--array=0-1%2");
    assertThat(cluster.calls("sbatch").get(0))
        .contains(
            "--partition=short",
            "--account=lab",
            "--time=5",
            "--mem=2000M",
            "--cpus-per-task=2",
            "--exclusive");
    assertThat(cluster.submittedRuns).hasSize(10).doesNotHaveDuplicates();
  }

  @Test
  void tasksFitTheirTime() throws Exception {
    Cluster cluster = new Cluster(folder, 10);
    supervise(cluster, "time=5", "runs=100");
    assertThat(cluster.calls("sbatch").get(0)).contains("--array=0-2");
    assertThatThrownBy(() -> supervise(new Cluster(folder, 1), "time=1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Set time to 2");
  }

  @Test
  void aNewClientResubmitsOnlyWhatWasLost() throws Exception {
    Cluster cluster = new Cluster(folder, 6);
    cluster.script = () -> cluster.wish = Batch.Wish.LEAVE;
    supervise(cluster, "runs=2");
    cluster.queue.remove(1);
    cluster.pending.remove("run2");
    cluster.submittedRuns.clear();
    cluster.wish = Batch.Wish.RUN;
    cluster.script = cluster::finishAll;
    supervise(cluster, "runs=2");
    assertThat(cluster.submittedRuns).containsExactly("run3");
  }

  @Test
  void aCapOnQueuedJobsAndAnAbsentControllerOnlyDelay() throws Exception {
    Cluster cluster = new Cluster(folder, 9);
    cluster.config = "MaxArraySize = 3";
    cluster.mostQueued = 4;
    cluster.outages = 3;
    supervise(cluster);
    assertThat(cluster.submittedRuns).hasSize(9).doesNotHaveDuplicates();
  }

  @Test
  void anArrayLargerThanTheCapOnQueuedJobsIsSplit() throws Exception {
    Cluster cluster = new Cluster(folder, 9);
    cluster.mostQueued = 2;
    supervise(cluster);
    assertThat(cluster.submittedRuns).hasSize(9).doesNotHaveDuplicates();
  }

  @Test
  void anAdministratorsHoldIsLeftAlone() throws Exception {
    Cluster cluster = new Cluster(folder, 1);
    cluster.reason = "JobHeldAdmin";
    Iterator<Batch.Wish> wishes = List.of(Batch.Wish.PAUSE, Batch.Wish.LEAVE).iterator();
    cluster.script = () -> cluster.wish = wishes.next();
    supervise(cluster);
    assertThat(cluster.calls("scontrol"))
        .extracting(command -> command.get(1))
        .containsExactly("show");
  }

  @Test
  void theUsersVariablesCannotHideTasksOrTheirErrors() {
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "SBATCH_CLUSTERS",
                "east",
                "SBATCH_ERROR",
                "mine.err",
                "SBATCH_QOS",
                "long",
                "SQUEUE_PARTITION",
                "short"));
    Commands.adapt(environment);
    assertThat(environment).isEqualTo(Map.of("SLURM_CLUSTERS", "east", "SBATCH_QOS", "long"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderThatSlurmCannotNameIsRefusedAtOnce() {
    Cluster cluster = new Cluster(folder.resolve("a\\b"), 1);
    assertThatThrownBy(() -> supervise(cluster))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("backslash");
    assertThat(cluster.commands).isEmpty();
  }

  @Test
  void aRefusalIsPassedOn() {
    Cluster cluster = new Cluster(folder, 1);
    cluster.mostQueued = 0;
    assertThatThrownBy(() -> supervise(cluster))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("QOSMaxSubmitJobPerUserLimit");
  }

  @Test
  void tasksThatRecordNothingAreNotResubmittedForEver() {
    Cluster cluster = new Cluster(folder, 1);
    cluster.script = cluster.queue::clear;
    assertThatThrownBy(() -> supervise(cluster))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the nodes may not see that folder");
    assertThat(cluster.calls("sbatch")).hasSize(3);
  }

  @Test
  void pauseHoldsAndCancelEndsOnlyTheStudysJobs() throws Exception {
    Cluster cluster = new Cluster(folder, 2);
    Iterator<Batch.Wish> wishes =
        List.of(Batch.Wish.PAUSE, Batch.Wish.RUN, Batch.Wish.CANCEL).iterator();
    cluster.script = () -> cluster.wish = wishes.next();
    supervise(cluster);
    assertThat(cluster.calls("scontrol"))
        .extracting(command -> command.get(1))
        .containsExactly("show", "uhold", "release");
    assertThat(cluster.calls("scancel"))
        .singleElement()
        .satisfies(command -> assertThat(command).doesNotContain("7"));
    assertThat(cluster.queue).isEmpty();
  }
}
