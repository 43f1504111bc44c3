package org.stowbench.core.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Tally;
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
  private final Map<String, String> notes = new ConcurrentSkipListMap<>();
  private final List<String> noteOrder = new CopyOnWriteArrayList<>();
  private final Map<String, String> neverFits = new HashMap<>();
  private final Set<PackedBin> passed = new HashSet<>();
  private Map<PackedBin, PackedBin> ordered = new HashMap<>();
  private volatile BigDecimal bound = BigDecimal.ZERO;
  private volatile @Nullable Best best;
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
    if (!Plans.resolves(problem, bins)) {
      throw invalid(Plans.judge(problem, bins).findings().get(0).toString());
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
    proved = meetsBound(now.tally(), now.complete());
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
    passed.retainAll(new HashSet<>(next.values()));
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
            Plans.status(problem, unplaced, meetsBound(tally, complete)),
            tally.objective(),
            Optional.of(complete ? bound : Bounds.forVolume(problem, tally.placedVolume())),
            Optional.of(new Plan.Origin(solverId, limits.seed(), seconds)),
            Optional.empty(),
            bins,
            unplaced);
    Verdict verdict = verifier.verify(plan, passed);
    if (!verdict.isValid()) {
      throw invalid(verdict.findings().get(0).toString());
    }
    return new Best(verdict, tally, score, complete);
  }

  private boolean meetsBound(Tally tally, boolean complete) {
    return complete && !objective.prefers(bound, tally.objective());
  }

  private PluginException invalid(String finding) {
    return new PluginException(
        "The solver " + solverId + " gave a plan that is not valid: " + finding);
  }

  @Override
  public synchronized void prove(BigDecimal better) {
    if (!closed && objective.prefers(bound, better)) {
      bound = Decimals.canonical(better);
      Best now = best;
      proved = now != null && meetsBound(now.tally(), now.complete());
      progress.bounded(elapsed(), bound);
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
      remember(name, value);
      progress.noted(name, value);
    }
  }

  private void remember(String name, String value) {
    if (notes.put(name, value) == null) {
      noteOrder.add(name);
    }
  }

  /** The outcome after the solver has returned, with the last bound and the reasons looked into. */
  synchronized Outcome finish() {
    if (best == null) {
      Plans.judge(problem, problem.kept()).findings().stream()
          .filter(finding -> !problem.kept().isEmpty())
          .findFirst()
          .ifPresent(
              finding -> {
                throw new InputException(
                    "no valid plan was found around the kept placements: "
                        + finding
                        + ". Keep fewer, or allow more time.");
              });
      offer(problem.kept());
    }
    closed = true;
    Best now = Objects.requireNonNull(best);
    List<PackedBin> bins = now.verdict().plan().bins();
    return outcome(
        verified(bins, now.tally(), now.score(), new Reasons(problem, bins, now.tally())::of));
  }

  /** The outcome when the solver does not return. It takes no lock, which that solver may hold. */
  Optional<Outcome> abandon() {
    closed = true;
    remember("Warning", "the solver did not stop when its run was over; this is its last plan");
    return Optional.ofNullable(best).map(this::outcome);
  }

  private Outcome outcome(Best last) {
    Map<String, String> inOrder = new LinkedHashMap<>();
    noteOrder.forEach(name -> inOrder.put(name, notes.getOrDefault(name, "")));
    return new Outcome(last.verdict(), inOrder);
  }
}
