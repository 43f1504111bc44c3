package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Fills one bin by beam search. Each state's best few moves are rated by completing them greedily,
 * and the most promising go on. Passes of growing width share what they have rated.
 */
final class Beam {
  static final int WIDEST = 1000;

  private static final int MOST_REMEMBERED = 1 << 20;

  private final Crew crew;
  private final Hold hold;
  private final State root;
  private final long offered;
  private final Map<Long, Greedy.Ending> remembered = new HashMap<>();
  private final Consumer<Loading> onBetter;
  private @Nullable Loading best;
  private double bestGain = -1;
  private @Nullable Stowage nearlyBalanced;
  private double nearlyBalancedPromise;
  private boolean hasAll;
  private boolean wasPruned = true;

  /** A state of the search, with the ending that greedy moves lead to from it. */
  private record State(Stowage stowage, Supply supply, Greedy.Ending ending) {}

  /** A move from a state, until it is rated. */
  private static final class Branch {
    private final State from;
    private final Move move;
    private final long layout;
    private Greedy.@Nullable Ending ending;

    Branch(State from, Move move) {
      this.from = from;
      this.move = move;
      layout =
          from.stowage()
              .layoutWith(from.supply().table.blocks[move.block()], move.x(), move.y(), move.z());
    }

    Greedy.Ending ending() {
      return Objects.requireNonNull(ending);
    }
  }

  /** Starts with one greedy run. {@code onBetter} hears of each better load. */
  Beam(Crew crew, Stowage start, Supply supply, Consumer<Loading> onBetter) {
    this.crew = crew;
    this.onBetter = onBetter;
    hold = start.hold;
    supply.keepTo(start.group());
    offered = supply.copies();
    Greedy.Ending ending =
        crew.lead().greedy(hold).run(start, supply, null, bestGain, crew::isOver);
    root = new State(start, supply, ending);
    consider(ending);
    repair();
    crew.settle();
  }

  /** The best valid load so far. There may be none where kept boxes are out of balance. */
  Optional<Loading> best() {
    return Optional.ofNullable(best);
  }

  /** Whether the best load holds the whole supply. */
  boolean hasAll() {
    return hasAll;
  }

  /** Whether a wider pass could find more. */
  boolean canImprove() {
    return wasPruned && !hasAll;
  }

  /** Makes passes of growing width, up to this one. */
  Beam widenTo(int widest) {
    for (int width = Math.min(2, widest);
        width > 1 && canImprove() && !crew.isOver();
        width = Math.min(widest, 3 * width)) {
      pass(width);
      if (width == widest) {
        break;
      }
    }
    return this;
  }

  void pass(int width) {
    wasPruned = false;
    List<State> level = List.of(new State(root.stowage().copy(), root.supply(), root.ending()));
    for (int wanted = width * width; !level.isEmpty() && !hasAll; wanted = width) {
      if (crew.isOver()) {
        wasPruned = true;
        break;
      }
      level = select(rate(branch(level, wanted)), width);
    }
    repair();
  }

  private List<Branch> branch(List<State> level, int wanted) {
    List<List<Move>> moves = new ArrayList<>(Collections.nCopies(level.size(), List.of()));
    crew.forEach(
        level.size(),
        (hand, index) -> {
          State state = level.get(index);
          moves.set(
              index,
              List.copyOf(hand.greedy(hold).chooser.next(state.stowage(), state.supply(), wanted)));
        });
    List<Branch> branches = new ArrayList<>();
    Set<Long> layouts = new HashSet<>();
    for (int index = 0; index < level.size(); index++) {
      wasPruned |= moves.get(index).size() == wanted;
      for (Move move : moves.get(index)) {
        Branch branch = new Branch(level.get(index), move);
        if (layouts.add(branch.layout)) {
          // The best move is the greedy one, so it ends where its state does.
          branch.ending =
              move == moves.get(index).get(0)
                  ? branch.from.ending()
                  : remembered.get(branch.layout);
          branches.add(branch);
        }
      }
    }
    return branches;
  }

  private List<Branch> rate(List<Branch> branches) {
    List<Branch> unrated = branches.stream().filter(branch -> branch.ending == null).toList();
    double toBeat = bestGain;
    crew.forEach(
        unrated.size(),
        (hand, index) -> {
          Branch branch = unrated.get(index);
          if (!crew.isOver()) {
            branch.ending =
                hand.greedy(hold)
                    .run(
                        branch.from.stowage(),
                        branch.from.supply(),
                        branch.move,
                        toBeat,
                        crew::isOver);
          }
        });
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    List<Branch> rated =
        unrated.stream()
            .filter(branch -> branch.ending != null)
            .sorted(Comparator.comparingDouble(branch -> -branch.ending().gain()))
            .toList();
    for (Branch branch : rated) {
      Greedy.Ending ending = branch.ending();
      consider(ending);
      remembered.put(branch.layout, ending.withoutLoads());
    }
    return rated.size() < unrated.size() ? List.of() : branches;
  }

  private List<State> select(List<Branch> branches, int width) {
    List<Branch> chosen = new ArrayList<>();
    Set<Long> endings = new HashSet<>();
    for (Branch branch :
        branches.stream()
            .sorted(Comparator.comparingDouble(one -> -one.ending().promise()))
            .toList()) {
      if (chosen.size() < width && endings.add(branch.ending().contents())) {
        chosen.add(branch);
      }
    }
    wasPruned |= chosen.size() == width;
    State[] next = new State[chosen.size()];
    crew.forEach(
        next.length,
        (hand, index) -> {
          Branch branch = chosen.get(index);
          next[index] =
              new State(branch.from.stowage().copy(), branch.from.supply().copy(), branch.ending());
          hand.greedy(hold).apply(branch.move, next[index].stowage(), next[index].supply());
        });
    return List.of(next);
  }

  private void consider(Greedy.Ending ending) {
    if (ending.gain() > bestGain) {
      ending.sound().ifPresent(this::accept);
    }
    if (ending.unbalanced().isPresent()
        && (nearlyBalanced == null || ending.promise() > nearlyBalancedPromise)) {
      nearlyBalanced = ending.unbalanced().get();
      nearlyBalancedPromise = ending.promise();
    }
  }

  /** Gives the most promising load that is out of balance to the {@link Balancer}. */
  private void repair() {
    Stowage candidate = nearlyBalanced;
    nearlyBalanced = null;
    if (candidate != null && !crew.isOver()) {
      accept(candidate);
    }
  }

  private void accept(Stowage stowage) {
    Lot lot = root.supply().table.lot;
    double gain = stowage.sum(root.stowage().steps(), kind -> lot.gains()[lot.slot(kind)]);
    boolean isAll = stowage.heft.boxes() - root.stowage().heft.boxes() == offered;
    if (gain > bestGain || isAll) {
      Loading.of(stowage, crew.lead())
          .ifPresent(
              loading -> {
                best = loading;
                bestGain = gain * (1 + 1e-12);
                hasAll = isAll;
                onBetter.accept(loading);
              });
    }
  }
}
