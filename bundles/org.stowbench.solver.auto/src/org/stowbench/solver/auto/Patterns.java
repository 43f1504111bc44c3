package org.stowbench.solver.auto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * The loads that the search has come across, one for each set of copies in each hold. Any thread
 * may read it, and the leading one changes it between batches.
 */
final class Patterns {
  private static final int MOST_KEPT = 2000;

  /** Beyond this many, no more are wanted until a program has weeded them. */
  private static final int MOST_KNOWN = 20_000;

  private static final double LEAST_WORTH = 0.9;

  private final Map<Long, Pattern> known = new LinkedHashMap<>();

  /** The row of each hold whose stock may run out, after those of the kinds; else -1. */
  private final int[] stockRows;

  private final int rows;
  private final double dearest;
  private double[] prices = new double[0];

  /** A load, and the same as a column of the program. */
  private record Pattern(Loading loading, Simplex.Column column) {}

  /** The cheapest way to cover copies with fractions of the loads that were known at its start. */
  final class Program {
    private final List<Pattern> all = List.copyOf(known.values());
    private final Simplex simplex = new Simplex(rows, all.stream().map(Pattern::column).toList());
    private final Crew crew;

    private Program(Crew crew) {
      this.crew = crew;
    }

    /** Solves for these copies by kind, and bins by hold. Says whether there is a solution. */
    boolean solve(int[] left, int[] stock) {
      double[] needs = new double[rows];
      for (int kind = 0; kind < left.length; kind++) {
        needs[kind] = left[kind];
      }
      for (int hold = 0; hold < stock.length; hold++) {
        if (stockRows[hold] >= 0) {
          needs[stockRows[hold]] = -stock[hold];
        }
      }
      return simplex.solve(needs, crew.lead(), crew::isOver);
    }

    /** How often the solution uses each load. */
    Map<Loading, Double> solution() {
      Map<Loading, Double> solution = new LinkedHashMap<>();
      simplex.solution().forEach((column, times) -> solution.put(all.get(column).loading(), times));
      return solution;
    }

    double cost() {
      return solution().entrySet().stream()
          .mapToDouble(used -> used.getValue() * used.getKey().hold.cost)
          .sum();
    }

    /** What one more copy of each kind would cost, followed by the prices of stock. */
    double[] prices() {
      return simplex.prices();
    }
  }

  Patterns(Cargo cargo) {
    stockRows = new int[cargo.holds.size()];
    int row = cargo.kinds.size();
    for (Hold hold : cargo.holds) {
      stockRows[hold.index] = hold.stock < cargo.copies() ? row++ : -1;
    }
    rows = row;
    dearest = cargo.holds.stream().mapToDouble(hold -> hold.cost).max().orElse(1);
  }

  Program program(Crew crew) {
    return new Program(crew);
  }

  /** Says whether the load is new. */
  boolean add(Loading loading) {
    long key = loading.stowage.contents() + loading.hold.index;
    if (known.containsKey(key)) {
      return false;
    }
    Map<Integer, Integer> amounts = new TreeMap<>();
    loading.stowage.forEachStack(
        stack -> amounts.merge(stack.kind().index(), stack.copies(), Integer::sum));
    if (stockRows[loading.hold.index] >= 0) {
      amounts.put(stockRows[loading.hold.index], -1);
    }
    Simplex.Column column =
        new Simplex.Column(
            loading.hold.cost,
            amounts.keySet().stream().mapToInt(Integer::intValue).toArray(),
            amounts.values().stream().mapToDouble(Integer::doubleValue).toArray());
    known.put(key, new Pattern(loading, column));
    return true;
  }

  /** Whether a program has priced the kinds. */
  boolean hasPrices() {
    return prices.length > 0;
  }

  /** The last price of a kind, as a share of the dearest bin's cost. */
  double price(Kind kind) {
    return prices[kind.index()] / dearest;
  }

  /** Whether these boxes would be a new load, and nearly worth their bin at the last prices. */
  boolean wants(Hold hold, List<Kind> boxes) {
    long contents = 0;
    double worth = 0;
    for (Kind kind : boxes) {
      contents += kind.hash();
      worth += prices[kind.index()];
    }
    return worth > LEAST_WORTH * hold.cost
        && known.size() < MOST_KNOWN
        && !known.containsKey(contents + hold.index);
  }

  /** Takes a program's prices, and forgets the loads that are worst at them if there are many. */
  void reprice(double[] newPrices) {
    prices = newPrices;
    if (known.size() > MOST_KEPT) {
      ToDoubleFunction<Pattern> loss =
          pattern -> pattern.column().cost() - pattern.column().dot(prices);
      double limit = known.values().stream().mapToDouble(loss).sorted().toArray()[MOST_KEPT];
      known.values().removeIf(pattern -> loss.applyAsDouble(pattern) > limit);
    }
  }
}
