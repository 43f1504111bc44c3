package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.internal.UnknownNames;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verdict;
import org.stowbench.core.verify.Verifier;

/** The state of a run: its clock, its work, its bound and its best verified plan. */
final class Incumbent implements Run {
  private final Problem problem;
  private final Objective objective;
  private final String solverId;
  private final Limits limits;
  private final AtomicBoolean stopped;
  private final Progress progress;
  private final long start = System.nanoTime();
  private final long allowedNanos;
  private final long allowedWork;
  private final AtomicLong work = new AtomicLong();
  private final Verifier verifier;
  private final Map<String, String> notes = Collections.synchronizedMap(new LinkedHashMap<>());
  private final Map<String, String> neverFits = new HashMap<>();

  private Map<PackedBin, PackedBin> ordered = new HashMap<>();
  private volatile BigDecimal bound = BigDecimal.ZERO;

  /**
   * What a plan may claim. A bound that is proved around kept placements is none on the instance.
   */
  private BigDecimal instanceBound = BigDecimal.ZERO;

  private volatile @Nullable Best best;
  private volatile @Nullable SolverException breach;
  private volatile boolean proved;
  private volatile boolean closed;

  /**
   * A verified plan; it is complete if it lacks only items that need not or can never be placed.
   */
  private record Best(Verdict verdict, Tally tally, Score score, boolean complete) {}

  Incumbent(
      Problem problem, String solverId, Limits limits, AtomicBoolean stopped, Progress progress) {
    this.problem = problem;
    this.solverId = solverId;
    this.limits = limits;
    this.stopped = stopped;
    this.progress = progress;
    objective = problem.instance().objective();
    allowedNanos = limits.time().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    allowedWork = limits.work().orElse(Long.MAX_VALUE);
    verifier = new Verifier(problem);
  }

  /** Works out the first bound, on the solver's thread and in its time. */
  synchronized void begin() {
    for (Item item : problem.instance().items()) {
      Reasons.neverFits(problem, item).ifPresent(reason -> neverFits.put(item.id(), reason));
    }
    bound = Bounds.of(problem);
    instanceBound = bound;
    progress.bounded(elapsed(), bound);
  }

  @Override
  public Limits limits() {
    return limits;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  @Override
  public Optional<Duration> timeLeft() {
    return limits
        .time()
        .map(time -> time.minus(elapsed()))
        .map(left -> left.isNegative() ? Duration.ZERO : left);
  }

  @Override
  public void spend(long amount) {
    work.addAndGet(amount);
  }

  @Override
  public boolean isOver() {
    return stopped.get() || work.get() >= allowedWork || System.nanoTime() - start >= allowedNanos;
  }

  @Override
  public boolean isProved() {
    return proved;
  }

  @Override
  public BigDecimal bound() {
    return bound;
  }

  @Override
  public synchronized boolean offer(List<PackedBin> bins) {
    List<Finding> unknown = UnknownNames.inBins(problem, bins);
    if (!unknown.isEmpty()) {
      throw invalid(unknown.get(0).toString());
    }
    List<PackedBin> used = withoutEmpty(bins);
    Tally tally = Tally.of(problem, used);
    Score score = Score.of(objective, tally);
    Best before = best;
    if (closed || before != null && score.compare(before.score()) >= 0) {
      return false;
    }
    checkKept(used);
    Best now = verified(inLoadingOrder(used), tally, score, item -> Reasons.NO_ROOM);
    best = now;
    proved = meets(bound, now.tally(), now.complete());
    progress.improved(elapsed(), now.verdict());
    return true;
  }

  private List<PackedBin> withoutEmpty(List<PackedBin> bins) {
    return IntStream.range(0, bins.size())
        .filter(index -> index < problem.kept().size() || !bins.get(index).placements().isEmpty())
        .mapToObj(bins::get)
        .toList();
  }

  private void checkKept(List<PackedBin> bins) {
    for (int index = 0; index < problem.kept().size(); index++) {
      PackedBin kept = problem.kept().get(index);
      if (index >= bins.size()
          || !bins.get(index).bin().equals(kept.bin())
          || !new HashSet<>(bins.get(index).placements()).containsAll(kept.placements())) {
        throw invalid("bin " + (index + 1) + " lacks placements that were to be kept");
      }
    }
  }

  /** Successive plans share most bins, so the work on the last plan's bins is remembered. */
  private List<PackedBin> inLoadingOrder(List<PackedBin> bins) {
    Map<PackedBin, PackedBin> last = ordered;
    Map<PackedBin, PackedBin> next = new HashMap<>();
    List<PackedBin> result =
        bins.stream()
            .map(
                bin ->
                    next.computeIfAbsent(
                        bin,
                        unseen ->
                            Objects.requireNonNullElseGet(
                                last.get(unseen), () -> Plans.inLoadingOrder(problem, unseen))))
            .toList();
    ordered = next;

    return result;
  }

  private Best verified(
      List<PackedBin> bins, Tally tally, Score score, Function<Item, String> reason) {
    List<Plan.Unplaced> unplaced =
        Plans.unplaced(
            problem,
            tally,
            item ->
                Objects.requireNonNullElseGet(neverFits.get(item.id()), () -> reason.apply(item)));
    boolean complete =
        !objective.placesAll()
            || unplaced.stream().allMatch(left -> neverFits.containsKey(left.item()));
    BigDecimal seconds = BigDecimal.valueOf(elapsed().toMillis(), 3);
    Plan plan =
        new Plan(
            Plans.status(problem, unplaced, meets(instanceBound, tally, complete)),
            tally.objective(),
            Optional.of(complete ? instanceBound : Bounds.forVolume(problem, tally.placedVolume())),
            Optional.of(new Plan.Origin(solverId, limits.seed(), seconds)),
            Optional.empty(),
            bins,
            unplaced);
    Best before = best;
    Verdict verdict =
        before == null ? verifier.verify(plan) : verifier.verify(plan, before.verdict());
    if (!verdict.isValid()) {
      throw invalid(verdict.findings().get(0).toString());
    }
    return new Best(verdict, tally, score, complete);
  }

  private boolean meets(BigDecimal limit, Tally tally, boolean complete) {
    return complete && !objective.prefers(limit, tally.objective());
  }

  /**
   * Ends the run. The fault is remembered, since the solver may catch it, or lose it on a thread.
   */
  private SolverException invalid(String finding) {
    SolverException fault = SolverException.invalidPlan(solverId, finding);
    breach = Objects.requireNonNullElse(breach, fault);
    stopped.set(true);
    return fault;
  }

  /** Throws the fault of the first plan that was not valid, if there was one. */
  void checkConduct() {
    SolverException first = breach;
    if (first != null) {
      throw first;
    }
  }

  @Override
  public synchronized void prove(BigDecimal better) {
    if (!closed && objective.prefers(bound, better)) {
      bound = Decimals.canonical(better);
      Best now = best;
      proved = now != null && meets(bound, now.tally(), now.complete());
      if (problem.kept().isEmpty()) {
        instanceBound = bound;
        progress.bounded(elapsed(), bound);
      }
    }
  }

  @Override
  public synchronized void proveOptimal() {
    Best now = best;
    if (now != null && now.complete()) {
      prove(now.tally().objective());
    }
  }

  @Override
  public synchronized void note(String name, String value) {
    if (!closed) {
      notes.put(name, value);
      progress.noted(name, value);
    }
  }

  /** The outcome after the solver has returned, with the last bound and the reasons looked into. */
  synchronized Outcome finish() {
    checkConduct();
    if (best == null) {
      List<Finding> findings =
          problem.kept().isEmpty() ? List.of() : Plans.judge(problem, problem.kept()).findings();
      if (!findings.isEmpty()) {
        throw new InputException(
            "no valid plan was found around the kept placements: "
                + findings.get(0)
                + ". Keep fewer, or allow more time.");
      }
      offer(problem.kept());
    }
    closed = true;
    Best now = Objects.requireNonNull(best);
    List<PackedBin> bins = now.verdict().plan().bins();
    return outcome(
        verified(bins, now.tally(), now.score(), new Reasons(problem, bins, now.tally())::of),
        false);
  }

  /** The outcome when the solver does not return. That solver may hold the lock on this object. */
  Outcome abandon() {
    closed = true;
    checkConduct();
    Best last = best;
    if (last == null) {
      throw SolverException.hung(solverId);
    }
    notes.put("Warning", "the solver did not stop when its run was over; this is its last plan");
    return outcome(last, true);
  }

  private Outcome outcome(Best last, boolean abandoned) {
    synchronized (notes) {
      return new Outcome(last.verdict(), notes, abandoned);
    }
  }
}
