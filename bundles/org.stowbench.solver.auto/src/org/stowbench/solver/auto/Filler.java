package org.stowbench.solver.auto;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.model.Objective;

/**
 * Fills bins of one hold from what is left, and keeps its table of blocks for as long as that
 * serves.
 */
final class Filler {
  private static final int MOST_BLOCKS = 10_000;
  private static final int BLOCKS_PER_WIDTH = 400;

  /** A table is made of a sample of about this many kinds, where more are left. */
  private static final int WINDOW = 500;

  private static final int WIDEST_WINDOW = 2000;

  private final Crew crew;
  private final Hold hold;
  private final List<Kind> offered;
  private final ToDoubleFunction<Kind> gain;
  private final int width;
  private final Set<Kind> passedOver = new HashSet<>();
  private @Nullable BlockTable table;

  /** A filler for beams of about this width, which sets how many blocks are worth making. */
  Filler(Crew crew, Hold hold, ToDoubleFunction<Kind> gain, int width) {
    this(crew, hold, hold.cargo.kinds, gain, width);
  }

  /** A filler that looks only at some kinds, which stand in the cargo's order. */
  Filler(Crew crew, Hold hold, List<Kind> offered, ToDoubleFunction<Kind> gain, int width) {
    this.offered = offered;
    this.crew = crew;
    this.hold = hold;
    this.gain = gain;
    this.width = width;
  }

  /** A beam that has made its greedy run. {@code left} counts the copies by kind. */
  Beam start(Style style, int[] left, Consumer<Loading> onBetter) {
    Stowage empty = Stowage.start(hold, style);
    Beam beam = new Beam(crew, empty, supply(left, empty), onBetter);
    while (beam.best().filter(loading -> loading.copies() > 0).isEmpty()
        && !crew.isOver()
        && passOverTable(left, empty)) {
      beam = new Beam(crew, empty, supply(left, empty), onBetter);
    }
    return takeMoreKinds(beam, left, onBetter);
  }

  /** Gives up the kinds of a table that has yielded no load, if there are others to try. */
  private boolean passOverTable(int[] left, Stowage empty) {
    Set<Kind> tried = new HashSet<>(Objects.requireNonNull(table).lot.kinds());
    if (tried.containsAll(candidates(left, empty))) {
      return false;
    }
    passedOver.addAll(tried);
    table = null;
    return true;
  }

  /** A bin may have room for more kinds than one table holds. */
  private Beam takeMoreKinds(Beam first, int[] left, Consumer<Loading> onBetter) {
    Beam beam = first;
    while (beam.hasAll() && !crew.isOver()) {
      Loading loading = beam.best().orElseThrow();
      int[] rest = left.clone();
      loading.stowage.addCopies(rest, -1);
      if (candidates(rest, loading.stowage).isEmpty()) {
        break;
      }
      Beam next = new Beam(crew, loading.stowage.copy(), supply(rest, loading.stowage), onBetter);
      if (next.best().filter(fuller -> fuller.copies() > loading.copies()).isEmpty()) {
        break;
      }
      beam = next;
    }
    return beam;
  }

  private Supply supply(int[] left, Stowage stowage) {
    BlockTable known = table;
    if (known != null) {
      Supply supply = Supply.of(known, left);
      crew.lead().spend(offered.size() / 10);
      if (supply.copies() > (width > 1 ? 0.5 : 0.25) * known.lot.total(kind -> 1)
          || known.lot.kinds().size() == offered.size() && width == 1) {
        return supply;
      }
    }
    Lot lot = Lot.of(window(candidates(left, stowage), left), left, gain);
    BlockMaker maker =
        new BlockMaker(
            hold, lot, (int) Math.min(MOST_BLOCKS, (long) BLOCKS_PER_WIDTH * Math.max(2, width)));
    known = new BlockTable(hold, lot, lot.kinds().isEmpty() ? List.of() : maker.make(width > 1));
    table = known;
    crew.lead().spend(maker.work() + 20);
    return Supply.of(known, left);
  }

  private List<Kind> candidates(int[] left, Stowage stowage) {
    return offered.stream()
        .filter(
            kind ->
                left[kind.index()] > 0
                    && hold.fits(kind)
                    && stowage.admitsGroup(hold.group(kind))
                    && !passedOver.contains(kind))
        .toList();
  }

  /**
   * All the kinds; or, of too many, some that can share a bin with the largest: the most valuable
   * for their size, or else an even sample.
   */
  private List<Kind> window(List<Kind> kinds, int[] left) {
    if (kinds.size() <= WINDOW) {
      return kinds;
    }
    int group =
        kinds.stream()
            .mapToInt(hold::group)
            .filter(one -> one != Hold.NONE)
            .findFirst()
            .orElse(Hold.NONE);
    List<Kind> mates =
        kinds.stream()
            .filter(kind -> hold.group(kind) == group || hold.group(kind) == Hold.NONE)
            .toList();
    double meanVolume =
        mates.stream()
            .mapToDouble(kind -> kind.volume() * left[kind.index()])
            .average()
            .orElseThrow();
    int size =
        (int)
            Math.min(
                mates.size(),
                Math.max(WINDOW, Math.min(WIDEST_WINDOW, 3 * hold.room.capacity() / meanVolume)));
    if (hold.cargo.objective == Objective.MAX_VALUE
        && mates.stream().anyMatch(kind -> hold.cargo.item(kind).value().isPresent())) {
      return mates.stream()
          .sorted(Comparator.comparingDouble(kind -> -kind.worth() / kind.volume()))
          .limit(size)
          .sorted(Comparator.comparingInt(Kind::index))
          .toList();
    }
    return IntStream.range(0, size)
        .mapToObj(place -> mates.get((int) ((long) place * mates.size() / size)))
        .toList();
  }
}
