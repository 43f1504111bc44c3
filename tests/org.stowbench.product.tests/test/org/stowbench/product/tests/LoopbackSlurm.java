package org.stowbench.product.tests;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A real Slurm of one node, on 127.0.0.1 and in a scratch folder, for as long as a test runs. */
final class LoopbackSlurm implements AutoCloseable {
  static final int ARRAY_LIMIT = 2;

  private static final String CONFIGURATION =
      """
      ClusterName=stowbench
      SlurmctldHost=%2$s(127.0.0.1)
      SlurmctldPort=%3$d
      SlurmdPort=%4$d
      CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
      AuthType=auth/munge
      CredType=cred/munge
      AuthInfo=socket=%1$s/munge.socket
      SlurmUser=root
      MpiDefault=none
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU
      SchedulerParameters=batch_sched_delay=0,sched_interval=1
      SlurmdParameters=config_overrides
      MaxArraySize=%5$d
      KillWait=5
      StateSaveLocation=%1$s/state
      SlurmdSpoolDir=%1$s/spool
      SlurmctldPidFile=%1$s/slurmctld.pid
      SlurmdPidFile=%1$s/slurmd.pid
      NodeName=node NodeHostname=%2$s NodeAddr=127.0.0.1 CPUs=2
      PartitionName=tests Nodes=node Default=YES State=UP
      """;

  private final Path folder;
  private final Deque<Process> daemons = new ArrayDeque<>();

  LoopbackSlurm(Path folder) {
    this.folder = folder;
  }

  /** Starts the daemons, or skips the test where they cannot run. */
  void start() throws IOException, InterruptedException {
    Assumptions.assumeTrue(
        System.getProperty("user.name").equals("root"), "Slurm's node daemon needs root");
    for (String program : List.of("munged", "slurmctld", "slurmd", "sbatch")) {
      Assumptions.assumeTrue(find(program).isPresent(), program + " is not installed");
    }
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    byte[] key = new byte[128];
    new SecureRandom().nextBytes(key);
    Files.setPosixFilePermissions(
        Files.write(folder.resolve("munge.key"), key),
        PosixFilePermissions.fromString("rw-------"));
    String host = Files.readString(Path.of("/proc/sys/kernel/hostname")).strip().split("\\.")[0];
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (ServerSocket first = new ServerSocket(0, 1, loopback);
        ServerSocket second = new ServerSocket(0, 1, loopback)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION.formatted(
              folder, host, first.getLocalPort(), second.getLocalPort(), ARRAY_LIMIT));
    }
    daemon(
        "munged",
        "--foreground",
        "--force",
        "--socket=" + folder.resolve("munge.socket"),
        "--key-file=" + folder.resolve("munge.key"),
        "--pid-file=" + folder.resolve("munge.pid"),
        "--seed-file=" + folder.resolve("munge.seed"));
    Patience.await("munged", () -> Files.exists(folder.resolve("munge.socket")));
    daemon("slurmctld", "-D");
    daemon("slurmd", "-D", "-N", "node");
    Patience.await("an idle node", () -> ask("sinfo", "--noheader", "--format=%T").equals("idle"));
  }

  private static Optional<Path> find(String program) {
    return Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
        .map(place -> Path.of(place, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private void daemon(String program, String... arguments) throws IOException {
    List<String> command =
        Stream.concat(Stream.of(find(program).orElseThrow().toString()), Stream.of(arguments))
            .toList();
    daemons.push(
        using(new ProcessBuilder(command))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(program + ".log").toFile())
            .start());
  }

  /** Points the process at this Slurm. */
  ProcessBuilder using(ProcessBuilder builder) {
    builder.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
    return builder;
  }

  /** The output of one of Slurm's programs. */
  String ask(String... command) throws IOException, InterruptedException {
    Process process = using(new ProcessBuilder(command)).redirectErrorStream(true).start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    process.waitFor();
    return output;
  }

  /** The states of the tasks that have not ended. */
  List<String> queue() throws IOException, InterruptedException {
    return ask("squeue", "--noheader", "--array", "--format=%T").lines().toList();
  }

  @Override
  public void close() throws IOException, InterruptedException {
    try {
      if (!daemons.isEmpty() && daemons.stream().allMatch(Process::isAlive)) {
        ask("scancel", "--me");
        Patience.await("an empty queue", () -> queue().isEmpty());
      }
    } finally {
      for (Process daemon : daemons) {
        List<ProcessHandle> helpers = daemon.descendants().toList();
        daemon.destroy();
        daemon.waitFor(10, TimeUnit.SECONDS);
        daemon.destroyForcibly().waitFor();
        helpers.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
