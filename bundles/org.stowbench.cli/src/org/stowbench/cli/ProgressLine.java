package org.stowbench.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Plan;
import org.stowbench.core.solve.Progress;
import org.stowbench.core.verify.Verdict;

/**
 * Shows a run as it goes: on a terminal as one line that is redrawn, and in a log as a line for
 * each better plan, at most one a second.
 */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long TICK_MILLIS = 200;
  private static final Duration LOG_PAUSE = Duration.ofSeconds(1);

  private final PrintStream err;
  private final long start = System.nanoTime();
  private final Optional<Timer> redrawing;
  private String best = "no plan yet";
  private String bound = "";
  private Duration nextLog = Duration.ZERO;
  private int drawn;
  private boolean closed;

  ProgressLine(PrintStream err, boolean interactive) {
    this.err = err;
    redrawing = interactive ? Optional.of(new Timer("Progress", true)) : Optional.empty();
    redrawing.ifPresent(
        timer ->
            timer.schedule(
                new TimerTask() {
                  @Override
                  public void run() {
                    draw(text(Duration.ofNanos(System.nanoTime() - start)) + "; Ctrl-C stops");
                  }
                },
                TICK_MILLIS,
                TICK_MILLIS));
  }

  @Override
  public synchronized void improved(Duration elapsed, Verdict verdict) {
    Plan plan = verdict.plan();
    best =
        Words.number(plan.placed())
            + " placed in "
            + Words.count(plan.bins().size(), "bin")
            + ", objective "
            + Decimals.brief(plan.objective());
    if (redrawing.isEmpty() && plan.placed() > 0 && elapsed.compareTo(nextLog) >= 0) {
      err.println(text(elapsed));
      nextLog = elapsed.plus(LOG_PAUSE);
    }
  }

  @Override
  public synchronized void bounded(Duration elapsed, BigDecimal value) {
    bound = ", bound " + Decimals.brief(value);
  }

  private synchronized String text(Duration elapsed) {
    return BigDecimal.valueOf(elapsed.toMillis() / 100, 1) + " s: " + best + bound;
  }

  private synchronized void draw(String text) {
    if (!closed) {
      err.print("\r" + text + " ".repeat(Math.max(0, drawn - text.length())) + "\r");
      err.flush();
      drawn = text.length();
    }
  }

  @Override
  public synchronized void close() {
    redrawing.ifPresent(
        timer -> {
          timer.cancel();
          draw("");
        });
    closed = true;
  }
}
