package org.stowbench.solver.auto;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Run;

/**
 * Where groups never share a bin and bins do not run out, each group is a problem of its own. They
 * are searched side by side: first all get a plan, and then each gets ever more work until it is
 * done.
 */
final class Orders {
  private static final long FIRST_WORK = 100;
  private static final long MOST_WORK_PER_TURN = 200_000;
  private static final int GROWTH = 3;

  private Orders() {}

  /** The problem's items by group if it falls apart so, and else all in one list. */
  static List<List<Item>> split(Problem problem) {
    Instance instance = problem.instance();
    long copies = instance.copies();
    if (instance.objective() != Objective.MIN_COST
        || !problem.kept().isEmpty()
        || instance.bins().stream().anyMatch(bin -> instance.stock(bin) < copies)) {
      return List.of(instance.items());
    }
    List<Optional<Hint.Apart>> hints =
        instance.bins().stream()
            .map(bin -> problem.hints(bin, Hint.Apart.class).stream().findFirst())
            .toList();
    Map<String, List<Item>> groups = new LinkedHashMap<>();
    for (Item item : instance.items()) {
      Optional<String> key = hints.get(0).flatMap(apart -> apart.key().apply(item));
      if (key.isEmpty()
          || !hints.stream()
              .allMatch(hint -> hint.flatMap(apart -> apart.key().apply(item)).equals(key))) {
        return List.of(instance.items());
      }
      groups.computeIfAbsent(key.get(), unseen -> new ArrayList<>()).add(item);
    }
    return List.copyOf(groups.values());
  }

  static void solve(Problem problem, List<List<Item>> groups, Search.Tidying tidying, Run run) {
    try (Crew crew = new Crew(run)) {
      List<Order> orders =
          groups.stream()
              .map(items -> new Order(problem, items, run.limits().seed(), crew::isOver))
              .toList();
      List<Order> open = orders;
      for (long work = 0;
          !open.isEmpty() && !crew.isOver();
          work = Math.min(MOST_WORK_PER_TURN, Math.max(FIRST_WORK, GROWTH * work))) {
        List<Order> batch = open;
        long each = (long) Math.min(work, 1 + crew.workLeft() / batch.size());
        crew.forEach(
            batch.size(),
            (hand, index) -> {
              if (!crew.isOver()) {
                hand.spend(batch.get(index).advance(each, tidying));
              }
            });
        long start = System.nanoTime();
        run.prove(orders.stream().map(Order::knownBound).reduce(BigDecimal.ZERO, BigDecimal::add));
        run.offer(orders.stream().flatMap(order -> order.bins().stream()).toList());
        crew.reserve(System.nanoTime() - start);
        crew.firstPlanIsMade();
        open = orders.stream().filter(Order::isOpen).toList();
      }
    }
  }
}
