package org.stowbench.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stowbench.core.AtomicFiles;

/**
 * Runs Araya's program BSG_CLP on BR instances. Its output is kept, a file for each run, and the
 * fill that it reports is taken on trust.
 */
final class Peer {
  private static final Pattern INSTANCE = Pattern.compile("BR(\\d+)-(\\d+)");
  private static final Pattern FILL = Pattern.compile("% volume utilization\\s+(\\d+(\\.\\d+)?)");
  private static final String WALL_TIME = "Wall time: ";
  private static final Pattern SECONDS = Pattern.compile(WALL_TIME + "(\\d+\\.\\d+)");

  /** Its authors join only solid blocks up to this class. */
  private static final int LAST_SOLID_CLASS = 7;

  private static final int GRACE_SECONDS = 60;

  private final Setup setup;
  private final Path folder;
  private final long seconds;
  private final List<String> instances;

  /**
   * What one run came to.
   *
   * @param fill in %
   * @param seconds the wall time of its process
   */
  record Answer(double fill, double seconds) {}

  /** The instances are named as a study names them, such as {@code BR7-1}. */
  Peer(Setup setup, Path folder, Duration limit, List<String> instances) {
    this.setup = setup;
    this.folder = folder;
    this.instances = instances;
    // It takes whole seconds only, and 0 for no limit.
    seconds = Math.max(1, (long) Math.ceil(limit.toMillis() / 1e3));
  }

  void forget() throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> records = Files.newDirectoryStream(folder, "BR*.txt")) {
        for (Path record : records) {
          Files.delete(record);
        }
      }
    }
  }

  Duration timeLeft() {
    return Duration.ofSeconds(seconds * pending().size()).dividedBy(setup.parallel());
  }

  private List<String> pending() {
    return instances.stream()
        .filter(instance -> setup.peer().isPresent() && !Files.exists(recordOf(instance)))
        .toList();
  }

  private Path recordOf(String instance) {
    return folder.resolve(instance + "-" + seconds + "s.txt");
  }

  /** Does the pending runs. One that gives no fill is told of, and stays pending. */
  void run() throws IOException, InterruptedException {
    ExecutorService lanes = Executors.newFixedThreadPool(setup.parallel());
    try {
      List<Future<Boolean>> runs = new ArrayList<>();
      pending().forEach(instance -> runs.add(lanes.submit(() -> solve(instance))));
      for (Future<Boolean> run : runs) {
        run.get();
      }
    } catch (ExecutionException wrapped) {
      throw new IOException("the peer cannot be run: " + wrapped.getMessage(), wrapped);
    } finally {
      lanes.shutdownNow();
    }
  }

  private boolean solve(String instance) throws IOException, InterruptedException {
    Path log = Files.createDirectories(folder).resolve(instance + ".log");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command(instance))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.waitFor(2 * seconds + GRACE_SECONDS, TimeUnit.SECONDS);
    } finally {
      process.destroyForcibly();
    }
    String output =
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
            + String.format(
                Locale.ROOT, "%n%s%.3f%n", WALL_TIME, (System.nanoTime() - start) / 1e9);
    if (parse(output).isEmpty()) {
      System.err.println("The peer gave no fill for " + instance + ". See " + log);
      return false;
    }
    AtomicFiles.write(recordOf(instance), output);
    Files.delete(log);
    return true;
  }

  List<String> command(String instance) {
    Matcher name = INSTANCE.matcher(instance);
    if (!name.matches()) {
      throw new IllegalArgumentException(instance + " is no BR instance");
    }
    int set = Integer.parseInt(name.group(1));
    return List.of(
        setup.peer().orElseThrow().toAbsolutePath().toString(),
        setup.data().toAbsolutePath().resolve("br/BR" + set + ".txt").toString(),
        "-i",
        String.valueOf(Integer.parseInt(name.group(2)) - 1),
        "-t",
        String.valueOf(seconds),
        "-f",
        "BR",
        "--min_fr=" + (set <= LAST_SOLID_CLASS ? "1.0" : "0.98"));
  }

  /** The recorded answers, by instance. */
  Map<String, Answer> answers() throws IOException {
    Map<String, Answer> answers = new HashMap<>();
    for (String instance : instances) {
      if (Files.exists(recordOf(instance))) {
        parse(Files.readString(recordOf(instance)))
            .ifPresent(answer -> answers.put(instance, answer));
      }
    }
    return answers;
  }

  private static Optional<Answer> parse(String output) {
    Matcher fill = FILL.matcher(output);
    Matcher time = SECONDS.matcher(output);
    return fill.find() && time.find()
        ? Optional.of(
            new Answer(Double.parseDouble(fill.group(1)), Double.parseDouble(time.group(1))))
        : Optional.empty();
  }
}
