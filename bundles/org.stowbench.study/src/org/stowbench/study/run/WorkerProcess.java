package org.stowbench.study.run;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A parent's hold on one {@link Worker}. */
final class WorkerProcess implements AutoCloseable {
  private static final int KEPT_OUTPUT = 4_000;
  private static final int QUOTED_LINES = 6;
  private static final long DRAIN_MILLIS = 200;

  private final String token = "<" + UUID.randomUUID() + ">";
  private final BlockingQueue<Signal> signals = new LinkedBlockingQueue<>();
  private final StringBuilder output = new StringBuilder();
  private final Process process;

  WorkerProcess(Site site) throws IOException {
    process = Launch.worker(site.directory(), site.conditions().memory()).start();
    Thread reader = new Thread(this::read, "Study worker " + process.pid());
    reader.setDaemon(true);
    reader.start();
    // The end of the output will not do, since a solver's own child may keep that open.
    process
        .onExit()
        .thenRunAsync(
            () -> signals.add(Signal.GONE),
            CompletableFuture.delayedExecutor(DRAIN_MILLIS, TimeUnit.MILLISECONDS));
    send(Worker.greeting(token, site.folder(), site.conditions().warmUp()));
  }

  /** Sends a line. If the worker is dead, {@link #next} will tell. */
  void send(String line) {
    synchronized (output) {
      output.setLength(0);
    }
    try {
      process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException closed) {
      process.destroyForcibly();
    }
  }

  /** The next signal; absent if there is none in that time. */
  Optional<Signal> next(Duration patience) throws InterruptedException {
    return Optional.ofNullable(signals.poll(patience.toMillis(), TimeUnit.MILLISECONDS));
  }

  boolean isAlive() {
    return process.isAlive();
  }

  private void read() {
    char[] chunk = new char[KEPT_OUTPUT];
    StringBuilder unread = new StringBuilder();
    try (Reader in = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        sift(unread.append(chunk, 0, count));
      }
    } catch (IOException closed) {
      process.destroyForcibly();
    }
  }

  /** Takes the signals out of the text, and leaves in it only what may be the start of one. */
  private void sift(StringBuilder unread) {
    int start = unread.indexOf(token);
    while (start >= 0 && unread.indexOf("\n", start) >= 0) {
      int end = unread.indexOf("\n", start);
      keep(unread.substring(0, start));
      signals.add(Signal.valueOf(unread.substring(start + token.length(), end)));
      unread.delete(0, end + 1);
      start = unread.indexOf(token);
    }
    int stray =
        start >= 0
            ? start
            : Math.max(unread.lastIndexOf("\n") + 1, unread.length() - token.length());
    keep(unread.substring(0, stray));
    unread.delete(0, stray);
  }

  private void keep(String stray) {
    synchronized (output) {
      output.append(stray).delete(0, Math.max(0, output.length() - KEPT_OUTPUT));
    }
  }

  /** What the worker printed last, on one line. */
  String lastWords() {
    synchronized (output) {
      List<String> lines =
          output.toString().lines().map(String::strip).filter(line -> line.length() > 1).toList();
      return String.join(
          " ", lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()));
    }
  }

  /** How it ended, after {@link Signal#GONE}. */
  String epitaph() {
    String words = lastWords();
    return "the worker process ended with status "
        + process.exitValue()
        + (words.isEmpty() ? "" : ". Its last output: " + words);
  }

  /** Kills the worker and its children, and waits until it can write no more. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
  }
}
