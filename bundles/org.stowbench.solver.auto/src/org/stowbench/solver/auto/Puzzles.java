package org.stowbench.solver.auto;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Remembers which sets of a small cargo's copies fit which holds. */
final class Puzzles {
  private final Cargo cargo;
  private final Hand hand;

  /** Each kind's place value in the number that stands for a set. */
  private final long[] units;

  private final Map<Question, Finding> findings = new HashMap<>();

  private final Map<List<Integer>, Puzzle> tools = new HashMap<>();

  private record Question(int hold, int ceiling, long set) {}

  /** What is known of a set, and how many nodes it was given for fitting and for a valid load. */
  private static final class Finding {
    private Puzzle.Answer answer = Puzzle.Answer.UNKNOWN;
    private long fitNodes;
    private long loadNodes;
    private Optional<Loading> loading = Optional.empty();
  }

  Puzzles(Cargo cargo, Hand hand) {
    this.cargo = cargo;
    this.hand = hand;
    units = new long[cargo.kinds.size()];
    long unit = 1;
    for (Kind kind : cargo.kinds) {
      units[kind.index()] = unit;
      unit *= kind.count() + 1;
    }
  }

  /** Whether the boxes fit under the ceiling and within the payload, and may share a bin. */
  Puzzle.Answer fit(Hold hold, int ceiling, List<Kind> boxes, long nodes) {
    Finding finding = finding(hold, ceiling, boxes);
    if (finding.answer == Puzzle.Answer.UNKNOWN && finding.fitNodes < nodes) {
      finding.fitNodes = nodes;
      finding.answer =
          isTooMuch(hold, ceiling, boxes)
              ? Puzzle.Answer.NEVER
              : puzzle(hold, ceiling).solve(boxes, nodes, any -> true, hand);
    }
    return finding.answer;
  }

  /** A load of the boxes that keeps the rules, if one is found. None is sought among shelves. */
  Optional<Loading> load(Hold hold, int ceiling, List<Kind> boxes, long nodes) {
    Finding finding = finding(hold, ceiling, boxes);
    if (!hold.hasShelves && finding.loading.isEmpty() && finding.loadNodes < nodes) {
      finding.loadNodes = nodes;
      long lastWork = hand.work() + nodes / 4;
      puzzle(hold, ceiling)
          .solve(
              boxes,
              nodes,
              solved -> {
                finding.loading = Settling.load(hold, solved.pieces(), hand);
                return finding.loading.isPresent() || hand.work() > lastWork;
              },
              hand);
    }
    return finding.loading;
  }

  private Puzzle puzzle(Hold hold, int ceiling) {
    return tools.computeIfAbsent(List.of(hold.index, ceiling), unseen -> new Puzzle(hold, ceiling));
  }

  private Finding finding(Hold hold, int ceiling, List<Kind> boxes) {
    long set = 0;
    for (Kind kind : boxes) {
      set += units[kind.index()];
    }
    return findings.computeIfAbsent(
        new Question(hold.index, ceiling, set), unseen -> new Finding());
  }

  private boolean isTooMuch(Hold hold, int ceiling, List<Kind> boxes) {
    double volume = 0;
    BigDecimal weight = BigDecimal.ZERO;
    for (Kind kind : boxes) {
      volume += kind.volume();
      weight = weight.add(cargo.item(kind).weight());
    }
    return volume > hold.capacityUnder(ceiling) * (1 + 1e-9)
        || weight.compareTo(hold.bin.maxWeight().orElse(weight)) > 0
        || boxes.stream().map(hold::group).filter(group -> group != Hold.NONE).distinct().count()
            > 1;
  }
}
