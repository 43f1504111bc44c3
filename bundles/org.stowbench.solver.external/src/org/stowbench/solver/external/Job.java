package org.stowbench.solver.external;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** One run of a program, in a folder of its own. Closing it leaves neither processes nor files. */
final class Job implements AutoCloseable {
  private static final Duration GRACE = Duration.ofMillis(200);
  private static final int LAST_BYTES = 600;

  private final Path folder = Files.createTempDirectory("stowbench-external-");
  private final Thread atExit = new Thread(this::cleanUp, "End the external program");

  /** Remembered as they appear, since the children of a program that has ended cannot be found. */
  private final Set<ProcessHandle> processes = ConcurrentHashMap.newKeySet();

  private @Nullable Process process;

  Job() throws IOException {
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  Path instanceFile() {
    return folder.resolve("problem.instance.json");
  }

  Path planFile() {
    return folder.resolve("answer.plan.json");
  }

  private Path outputFile() {
    return folder.resolve("output.txt");
  }

  void start(Path program, Map<String, String> environment) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(program.toString(), instanceFile().toString(), planFile().toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(outputFile().toFile());
    builder.environment().putAll(environment);
    Process started = builder.start();
    process = started;
    processes.add(started.toHandle());
    started.getOutputStream().close();
  }

  /** Whether the program has ended, after waiting this long at most. */
  boolean waitFor(Duration time) throws InterruptedException {
    findChildren();
    return Objects.requireNonNull(process).waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
  }

  int status() {
    return Objects.requireNonNull(process).exitValue();
  }

  private void findChildren() {
    processes.removeIf(known -> !known.isAlive());
    Optional.ofNullable(process)
        .filter(Process::isAlive)
        .ifPresent(alive -> alive.descendants().forEach(processes::add));
  }

  /**
   * Asks the program and its children to end, gives them a moment to write a plan, and ends them.
   */
  void stop() {
    findChildren();
    processes.forEach(ProcessHandle::destroy);
    long deadline = System.nanoTime() + GRACE.toNanos();
    while (processes.stream().anyMatch(ProcessHandle::isAlive) && System.nanoTime() < deadline) {
      LockSupport.parkNanos(GRACE.toNanos() / 20);
    }
    findChildren();
    processes.forEach(ProcessHandle::destroyForcibly);
    processes.clear();
  }

  /** The end of what the program printed, as a sentence to add to a message; empty if nothing. */
  String lastWords() throws IOException {
    try (InputStream in = Files.newInputStream(outputFile())) {
      in.skipNBytes(Math.max(0, Files.size(outputFile()) - LAST_BYTES));
      String text = new String(in.readNBytes(LAST_BYTES), StandardCharsets.UTF_8).strip();
      return text.isEmpty() ? "" : " Its output ends: " + text;
    }
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook has run or is running, and finds nothing left to do.
    }
  }

  private void cleanUp() {
    stop();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.<Path>reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException stuck) {
      // A temporary file that stays is no reason to fail a run that has its plan.
    }
  }
}
