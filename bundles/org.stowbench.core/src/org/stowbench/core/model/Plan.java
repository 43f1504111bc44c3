package org.stowbench.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * An answer to an instance. Its claims are only claims until the verifier has passed them.
 *
 * @param bound a bound on the optimum's objective
 * @param solver what made the plan; absent for one made elsewhere
 * @param source the instance that it was made for, where the plan's file says
 */
public record Plan(
    Status status,
    BigDecimal objective,
    Optional<BigDecimal> bound,
    Optional<Origin> solver,
    Optional<Source> source,
    List<PackedBin> bins,
    List<Unplaced> unplaced) {
  public Plan {
    objective = Checks.number("objective", objective);
    bound = bound.map(given -> Checks.number("bound", given));
    bins = List.copyOf(bins);
    unplaced = List.copyOf(unplaced);
  }

  /** The same plan, as the answer to that instance. */
  public Plan withSource(Source changed) {
    return new Plan(status, objective, bound, solver, Optional.of(changed), bins, unplaced);
  }

  /** The number of placed copies. */
  public long placed() {
    return bins.stream().mapToLong(bin -> bin.placements().size()).sum();
  }

  /** What a plan claims of itself. */
  public enum Status {
    /** Proved best. */
    OPTIMAL,
    /** It places all that it must, but is not proved best. */
    FEASIBLE,
    /** Items that had to be placed are not. */
    PARTIAL;

    public static Status parse(String id) {
      return Names.parse("status", id, List.of(values()), Status::id);
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The solver's id, its seed, and the wall time that it took. */
  public record Origin(String id, long seed, BigDecimal seconds) {
    public Origin {
      seconds = Checks.amount("seconds", seconds);
    }
  }

  /**
   * Which instance a plan answers.
   *
   * @param file the instance's file, relative to the plan's
   * @param fingerprint a digest of the instance, which tells whether it has changed since
   */
  public record Source(Optional<String> file, String fingerprint) {}

  /** Copies of an item that the plan leaves out, and why. */
  public record Unplaced(String item, int quantity, String reason) {
    public Unplaced {
      Checks.whole("quantity", quantity, 0, Item.MAX_QUANTITY);
    }
  }
}
