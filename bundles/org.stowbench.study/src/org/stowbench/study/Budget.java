package org.stowbench.study;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.solve.Limits;

/** What a run may use, as far as it is said. */
public record Budget(Optional<Duration> time, Optional<Long> work, Optional<Integer> threads) {
  public static final Budget UNSAID =
      new Budget(Optional.empty(), Optional.empty(), Optional.empty());

  private static final BigDecimal LEAST_SECONDS = new BigDecimal("0.001");
  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(10_000_000);
  private static final int MOST_THREADS = 4096;

  public Budget {
    if (work.orElse(1L) < 1) {
      throw InputException.inField(
          "work", "work is " + work.orElseThrow() + ". Give a whole number of at least 1.");
    }
    if (threads.orElse(1) < 1 || threads.orElse(1) > MOST_THREADS) {
      throw InputException.inField(
          "threads",
          "threads is "
              + threads.orElseThrow()
              + ". Give a whole number from 1 to "
              + MOST_THREADS
              + ".");
    }
  }

  public static Budget ofTime(Duration time) {
    return new Budget(Optional.of(time), Optional.empty(), Optional.empty());
  }

  /** A number of seconds that was given under that name, to the millisecond. */
  public static Duration duration(String name, BigDecimal seconds) {
    if (seconds.compareTo(LEAST_SECONDS) < 0 || seconds.compareTo(MOST_SECONDS) > 0) {
      throw InputException.inField(
          name,
          name
              + " is "
              + seconds
              + ". Give a number of seconds from "
              + LEAST_SECONDS
              + " to "
              + MOST_SECONDS
              + ".");
    }
    return Duration.ofMillis(seconds.movePointRight(3).longValue());
  }

  public static BigDecimal seconds(Duration duration) {
    return Decimals.canonical(BigDecimal.valueOf(duration.toMillis(), 3));
  }

  /** These limits, with the others where these say nothing, and one thread if neither does. */
  Limits over(Budget others) {
    Optional<Duration> allowedTime = time.or(others::time);
    OptionalLong allowedWork =
        work.or(others::work).stream().mapToLong(Long::longValue).findFirst();
    if (allowedTime.isEmpty() && allowedWork.isEmpty()) {
      throw InputException.inField(
          "seconds", "seconds is missing. Give each run a limit of seconds, or of work.");
    }
    return new Limits(allowedTime, allowedWork, threads.or(others::threads).orElse(1), 1);
  }
}
