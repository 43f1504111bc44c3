package org.stowbench.solver.mip.subproblem;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Run;

/** A part of a run's time and work. What is spent of it is spent of the run. */
public final class Budget {
  private static final long LEAST_RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long LEAST_RETRY_WORK = 1_000;

  private final Run run;
  private final Optional<Budget> whole;
  private final long start = System.nanoTime();
  private final long nanos;
  private final long grantedWork;
  private final AtomicLong work;
  private final BooleanSupplier ended;

  private Budget(Run run, Optional<Budget> whole, long nanos, long work, BooleanSupplier ended) {
    this.ended = ended;
    this.run = run;
    this.whole = whole;
    this.nanos = nanos;
    grantedWork = work;
    this.work = new AtomicLong(work);
  }

  /** All that a run has which has spent no work yet. */
  public static Budget of(Run run) {
    return new Budget(
        run,
        Optional.empty(),
        run.timeLeft().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE),
        run.limits().work().orElse(Long.MAX_VALUE),
        run::shouldStop);
  }

  /** This fraction of what is left. */
  public Budget share(double fraction) {
    return share(fraction, ended);
  }

  /** The same, for work that is still wanted when the best plan has met its bound. */
  public Budget evenIfProved(double fraction) {
    return share(fraction, run::isOver);
  }

  private Budget share(double fraction, BooleanSupplier ending) {
    return new Budget(
        run,
        Optional.of(this),
        run.limits().time().isPresent() ? (long) (nanosLeft() * fraction) : Long.MAX_VALUE,
        run.limits().work().isPresent() ? (long) (work.get() * fraction) : Long.MAX_VALUE,
        ending);
  }

  /** Twice what the other part had at first, but at least the minimum, and at most what is left. */
  Budget twice(Budget other) {
    return new Budget(
        run,
        Optional.of(this),
        run.limits().time().isPresent()
            ? twice(other.nanos, LEAST_RETRY_NANOS, nanosLeft())
            : Long.MAX_VALUE,
        run.limits().work().isPresent()
            ? twice(other.grantedWork, LEAST_RETRY_WORK, work.get())
            : Long.MAX_VALUE,
        ended);
  }

  private static long twice(long amount, long least, long most) {
    return Math.min(most, Math.max(least, (long) (2.0 * amount)));
  }

  private long nanosLeft() {
    return Math.max(0, nanos - (System.nanoTime() - start));
  }

  /** Whether this part is used up, or the run should stop. */
  public boolean isOver() {
    return nanosLeft() == 0 || work.get() <= 0 || ended.getAsBoolean();
  }

  public void spend(long amount) {
    work.addAndGet(-amount);
    whole.ifPresentOrElse(outer -> outer.spend(amount), () -> run.spend(amount));
  }

  /** What is left, with the run's threads and seed. */
  public Limits limits() {
    Limits all = run.limits();
    return new Limits(
        all.time().map(time -> Duration.ofNanos(nanosLeft())),
        all.work().isPresent() ? OptionalLong.of(Math.max(0, work.get())) : OptionalLong.empty(),
        all.threads(),
        all.seed());
  }
}
