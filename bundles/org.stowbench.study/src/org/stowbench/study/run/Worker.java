package org.stowbench.study.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.stowbench.core.extension.Catalog;
import org.stowbench.study.json.Field;
import org.stowbench.study.json.Json;
import org.stowbench.study.results.Job;
import org.stowbench.study.results.ResultFolder;

/**
 * The process that solves. It reads a greeting and then one run a line from its standard input, and
 * halts when that closes, which it does however the parent ends.
 */
public final class Worker {
  private static final double SUSPECT_HEAP = 0.5;
  private static final double LEAKED_HEAP = 0.25;
  private static final Duration AFTER_WARM_UP = Duration.ofSeconds(5);
  private static final Duration AFTER_RUN = Duration.ofMillis(200);
  private static final int POLL_MILLIS = 5;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final String token;
  private final Attempts attempts;

  private Worker(Field greeting, Catalog catalog) {
    token = greeting.get("token").text();
    attempts =
        new Attempts(
            catalog,
            new ResultFolder(Path.of(greeting.get("folder").text())),
            Duration.ofMillis(greeting.get("warmUp").whole()));
  }

  static String greeting(String token, ResultFolder folder, Duration warmUp) {
    ObjectNode node = Json.object().put("token", token).put("folder", folder.path().toString());
    return Json.line(node.put("warmUp", warmUp.toMillis()));
  }

  /** Makes this process a worker. It never returns. */
  public static void serve(Catalog catalog) throws IOException, InterruptedException {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    InputStream fromParent = System.in;
    System.setIn(InputStream.nullInputStream());
    new Thread(() -> listen(fromParent, lines), "Study parent").start();
    try {
      Worker worker = new Worker(Json.parse(lines.take()), catalog);
      worker.tell(Signal.READY);
      while (true) {
        worker.tell(worker.perform(Job.fromJson(Json.parse(lines.take()))));
      }
    } catch (RuntimeException | Error fault) {
      System.err.println(fault);
    } finally {
      halt(1);
    }
  }

  private static void listen(InputStream fromParent, BlockingQueue<String> lines) {
    try {
      new BufferedReader(new InputStreamReader(fromParent, StandardCharsets.UTF_8))
          .lines()
          .forEach(lines::add);
    } finally {
      halt(0);
    }
  }

  private static void halt(int status) {
    try {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  private Signal perform(Job job) throws InterruptedException {
    Set<Thread> before = threads();
    try {
      attempts.warmUp(job);
      settles(before, AFTER_WARM_UP);
      tell(Signal.SOLVING);
      return attempts.run(job).isFault() || !settles(before, AFTER_RUN) || leaksMemory()
          ? Signal.SPENT
          : Signal.DONE;
    } catch (IOException fault) {
      System.err.println(fault);
      return Signal.BROKEN;
    }
  }

  private void tell(Signal signal) throws IOException {
    out.write(signal.text(token).getBytes(StandardCharsets.US_ASCII));
  }

  private static Set<Thread> threads() {
    Thread[] threads = new Thread[2 * Thread.activeCount() + 1];
    return new HashSet<>(Arrays.asList(threads).subList(0, Thread.enumerate(threads)));
  }

  /** Waits for new threads to come to rest, since a spinning one takes a core from the next run. */
  private static boolean settles(Set<Thread> before, Duration patience)
      throws InterruptedException {
    for (long waited = 0; waited < patience.toMillis(); waited += POLL_MILLIS) {
      if (threads().stream()
          .noneMatch(
              thread -> !before.contains(thread) && thread.getState() == Thread.State.RUNNABLE)) {
        return true;
      }
      Thread.sleep(POLL_MILLIS);
    }
    return false;
  }

  private static boolean leaksMemory() {
    if (heapInUse() < SUSPECT_HEAP) {
      return false;
    }
    System.gc();
    return heapInUse() > LEAKED_HEAP;
  }

  private static double heapInUse() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
  }
}
