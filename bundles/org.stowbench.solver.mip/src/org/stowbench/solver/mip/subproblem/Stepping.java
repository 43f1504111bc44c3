package org.stowbench.solver.mip.subproblem;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.solve.Run;

/** What all the steps of one run share: how they start, their budget, and their count. */
public final class Stepping {
  /** The rest of the run's time is for handing in the plan. */
  private static final double USABLE = 0.96;

  private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Run run;
  private final boolean fromFirstFit;
  private final Budget budget;
  private OptionalLong overSince = OptionalLong.empty();
  private int byModel;
  private int byFirstFit;
  private int exhausted;

  /** The settings are those of a solver with the parameter {@code start}. */
  public Stepping(Settings settings, Run run) {
    this.run = run;
    fromFirstFit = settings.text("start").equals("first-fit");
    budget = Budget.of(run).share(USABLE);
  }

  /** The budget of all steps together. */
  public Budget budget() {
    return budget;
  }

  /**
   * Once a run is over, first fit completes the plan, but not for long. That time counts from when
   * this is first asked then. Without a time limit it is never so, in order that results repeat.
   */
  public boolean isPastGrace() {
    if (overSince.isEmpty() && run.isOver() && run.limits().time().isPresent()) {
      overSince = OptionalLong.of(System.nanoTime());
    }
    return overSince.isPresent() && System.nanoTime() - overSince.getAsLong() > GRACE_NANOS;
  }

  /** Adds to the run's summary whose work the plan is. */
  public void report() {
    if (fromFirstFit) {
      note(
          "Steps",
          "%,d; the model improved on first fit in %,d, and was solved to the end in %,d",
          byModel + byFirstFit,
          byModel,
          exhausted);
      return;
    }
    note(
        "Steps",
        "%,d; the model alone did %,d, and was solved to the end in %,d",
        byModel + byFirstFit,
        byModel,
        exhausted);
    if (byFirstFit == 0) {
      run.note("First fit", "not used");
    } else {
      note(
          "First fit",
          "finished the plan when the limit was reached, in %,d of the steps",
          byFirstFit);
    }
  }

  private void note(String name, String format, Object... counts) {
    run.note(name, String.format(Locale.ROOT, format, counts));
  }

  Run run() {
    return run;
  }

  boolean startsFromFirstFit() {
    return fromFirstFit;
  }

  /** Counts a step whose placements are the model's, or else those of first fit. */
  void count(boolean modelsOwn, boolean solvedToTheEnd) {
    byModel += modelsOwn ? 1 : 0;
    byFirstFit += modelsOwn ? 0 : 1;
    exhausted += solvedToTheEnd ? 1 : 0;
  }
}
