package org.stowbench.solver.auto;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Bounds;
import org.stowbench.core.solve.Limits;
import org.stowbench.core.solve.Run;

/**
 * One of the {@link Orders}. It stands in for the run towards its own search, which has one thread.
 */
final class Order implements Run {
  private final Problem whole;
  private final List<Item> items;
  private final Limits limits;
  private final BooleanSupplier isOver;
  private @Nullable Problem problem;
  private @Nullable Search search;
  private @Nullable BigDecimal bound;
  private List<PackedBin> bins = List.of();
  private BigDecimal cost = BigDecimal.ZERO;
  private boolean isComplete;
  private boolean isOpen = true;
  private long work;

  Order(Problem whole, List<Item> items, long seed, BooleanSupplier isOver) {
    this.whole = whole;
    this.items = items;
    this.isOver = isOver;
    limits = Limits.ofWork(Long.MAX_VALUE).withSeed(seed);
  }

  /** Makes the first plan, or else searches for about so much work. Returns the work done. */
  long advance(long allowed, Search.Tidying tidying) {
    long before = work;
    Search started = search;
    if (started == null) {
      Problem own = Problem.of(whole.instance().withItems(items), whole.catalog());
      problem = own;
      search = new Search(new Cargo(own), new Crew(this), this, tidying);
    } else if (!started.improve(allowed)) {
      isOpen = false;
      search = null;
    }
    return work - before;
  }

  boolean isOpen() {
    return isOpen;
  }

  List<PackedBin> bins() {
    return bins;
  }

  /** The bound if it has been worked out, and else 0. */
  BigDecimal knownBound() {
    return Objects.requireNonNullElse(bound, BigDecimal.ZERO);
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public Optional<Duration> timeLeft() {
    return Optional.empty();
  }

  @Override
  public void spend(long amount) {
    work += amount;
  }

  @Override
  public boolean isOver() {
    return isOver.getAsBoolean();
  }

  @Override
  public boolean isProved() {
    return cost.compareTo(bound()) <= 0 && isComplete;
  }

  /**
   * The search hands in only better plans, and the whole plan is verified when it is put together.
   */
  @Override
  public boolean offer(List<PackedBin> better) {
    bins = better;
    cost =
        better.stream()
            .map(bin -> whole.bin(bin.bin()).cost())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    isComplete =
        better.stream().mapToLong(bin -> bin.placements().size()).sum()
            == items.stream().filter(whole::fits).mapToLong(Item::quantity).sum();
    return true;
  }

  @Override
  public void prove(BigDecimal better) {
    bound = bound().max(better);
  }

  @Override
  public void proveOptimal() {
    if (isComplete) {
      prove(cost);
    }
  }

  @Override
  public BigDecimal bound() {
    BigDecimal known = bound;
    if (known == null) {
      known = Bounds.of(Objects.requireNonNull(problem));
      bound = known;
    }
    return known;
  }

  /** An order has no summary of its own. */
  @Override
  public void note(String name, String value) {}
}
