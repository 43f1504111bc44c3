package org.stowbench.solver.auto;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Fills bins of one hold from what is left, and keeps its table of blocks for as long as that
 * serves.
 */
final class Filler {
  private static final int MOST_BLOCKS = (int) Tune.get("blocks", 10_000);
  private static final int BLOCKS_PER_WIDTH = (int) Tune.get("perWidth", 400);

  /** A table is made of a sample of about this many kinds, where more are left. */
  private static final int WINDOW = 500;

  private static final int WIDEST_WINDOW = 2000;

  private final Crew crew;
  private final Hold hold;
  private final ToDoubleFunction<Kind> gain;
  private final int width;
  private @Nullable BlockTable table;

  /** A filler for beams of about this width, which sets how many blocks are worth making. */
  Filler(Crew crew, Hold hold, ToDoubleFunction<Kind> gain, int width) {
    this.crew = crew;
    this.hold = hold;
    this.gain = gain;
    this.width = width;
  }

  /** A beam that has made its greedy run. {@code left} counts the copies by kind. */
  Beam start(Style style, int[] left, Consumer<Loading> onBetter) {
    Stowage stowage = Stowage.start(hold, style);
    Beam beam = new Beam(crew, stowage, supply(left, stowage), onBetter);
    int[] rest = left.clone();
    // A bin may take more kinds than one table holds.
    while (beam.hasAll()
        && beam.best().orElseThrow().stowage.steps() > stowage.steps()
        && !crew.isOver()) {
      stowage = beam.best().orElseThrow().stowage.copy();
      System.arraycopy(left, 0, rest, 0, rest.length);
      stowage.addCopies(rest, -1);
      if (candidates(rest, stowage).isEmpty()) {
        break;
      }
      beam = new Beam(crew, stowage, supply(rest, stowage), onBetter);
    }
    return beam;
  }

  private Supply supply(int[] left, Stowage stowage) {
    BlockTable known = table;
    if (known != null) {
      Supply supply = Supply.of(known, left);
      crew.lead().spend(left.length / 10);
      if (supply.copies() > (width > 1 ? 0.5 : 0.25) * known.lot.total(kind -> 1)
          || known.lot.kinds().size() == hold.cargo.kinds.size() && width == 1) {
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
    return hold.cargo.kinds.stream()
        .filter(
            kind ->
                left[kind.index()] > 0 && hold.fits(kind) && stowage.admitsGroup(hold.group(kind)))
        .toList();
  }

  /**
   * All the kinds; or, of too many, an even sample of those that can share a bin with the largest.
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
    return IntStream.range(0, size)
        .mapToObj(place -> mates.get((int) ((long) place * mates.size() / size)))
        .toList();
  }
}
