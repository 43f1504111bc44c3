package org.stowbench.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stowbench.core.InputException;

/**
 * What the user has asked for, beyond the rows.
 *
 * @param sample the most instances to take from a study
 * @param scale the factor on every time limit
 * @param parallel the runs at once, where each has one thread
 */
record Setup(
    Path studies,
    Path data,
    Path results,
    Optional<Path> peer,
    int sample,
    double scale,
    int parallel) {
  private static final double LEAST_SCALE = 0.001;
  private static final double MOST_SCALE = 1000;

  Setup {
    if (!Files.isDirectory(data)) {
      throw new InputException(data + " is no folder. Give the one that holds br, mpv and so on.");
    }
    if (peer.filter(path -> !Files.isRegularFile(path) || !Files.isExecutable(path)).isPresent()) {
      throw new InputException("--peer is " + peer.get() + ", which is no program. Give BSG_CLP.");
    }
    if (sample < 1) {
      throw new InputException("--sample is " + sample + ". Give at least 1.");
    }
    if (!(scale >= LEAST_SCALE && scale <= MOST_SCALE)) {
      throw new InputException("--scale is " + scale + ". Give a factor from 0.001 to 1000.");
    }
    int cores = Runtime.getRuntime().availableProcessors();
    if (parallel < 1 || parallel > cores) {
      throw new InputException(
          "--parallel is " + parallel + ". Give from 1 to this machine's " + cores + " cores.");
    }
  }

  Duration scaled(Duration limit) {
    return Duration.ofMillis(Math.round(limit.toMillis() * scale));
  }

  /** The elements that are taken of these, at even steps from the first. */
  <T> List<T> sampleOf(List<T> all) {
    int size = Math.min(sample, all.size());
    return IntStream.range(0, size)
        .mapToObj(place -> all.get((int) ((long) place * all.size() / size)))
        .toList();
  }
}
