package org.stowbench.study.run;

import java.time.Duration;

/** Lengths of time in words. */
public final class Durations {
  private Durations() {}

  /** Rounded as a person would say it: {@code 45 s}, {@code 12 min}, {@code 3 h 20 min}. */
  public static String text(Duration duration) {
    long seconds = Math.max(1, Math.round(duration.toMillis() / 1e3));
    long minutes = Math.round(seconds / 60.0);
    if (seconds < 100) {
      return seconds + " s";
    } else if (minutes < 100) {
      return minutes + " min";
    }
    return minutes < 48 * 60
        ? minutes / 60 + " h " + minutes % 60 + " min"
        : Math.round(minutes / 1440.0) + " days";
  }
}
