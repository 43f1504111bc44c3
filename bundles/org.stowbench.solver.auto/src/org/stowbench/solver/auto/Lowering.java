package org.stowbench.solver.auto;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stowbench.core.model.Objective;
import org.stowbench.core.solve.Run;

/**
 * Packs a bin's boxes again, lower, shorter, or into a cheaper or smaller bin. That is all of
 * min-height, and the last preference of the other objectives.
 */
final class Lowering implements Method {
  /** A bisection closes at this part of the size. */
  private static final int PRECISION = 100;

  /** A wide beam is costly, so it lowers the ceiling by no more than this part. */
  private static final int CAREFUL_STEPS = 50;

  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final Run run;
  private final SplittableRandom random;
  private final Map<Long, Progress> progress = new HashMap<>();

  /** How far the search has come for one set of boxes. */
  private static final class Progress {
    private int width = 1;

    /** The highest ceiling under which this width has failed; likewise the length. */
    private int tooLow;

    private int tooShort;

    private boolean hasTriedOtherBins;
    private long work;
  }

  Lowering(Cargo cargo, Crew crew, Champion champion, Run run, SplittableRandom random) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.run = run;
    this.random = random;
  }

  @Override
  public double share() {
    Packing best = champion.best();
    if (best.copies() == 0) {
      return 0;
    }
    if (!best.isComplete()) {
      return 0.01;
    }
    if (cargo.objective == Objective.MIN_HEIGHT) {
      return 1;
    }
    // Once the objective is settled, a lone bin can only get smaller or lower.
    return !run.isProved() ? 0.1 : best.loadings.size() == 1 ? 10 : 0.5;
  }

  @Override
  public void advance() {
    Packing best = champion.best();
    // The emptier a bin is, the more there is to gain.
    int place =
        IntStream.range(0, best.loadings.size())
            .boxed()
            .filter(one -> best.loadings.get(one).copies() > 0)
            .min(
                Comparator.comparingDouble(
                    one ->
                        (progress(best.loadings.get(one)).work + 1)
                            * Math.pow(
                                best.loadings.get(one).volume()
                                    / best.loadings.get(one).hold.volume(),
                                3)))
            .orElseThrow();
    Loading loading = best.loadings.get(place);
    Progress state = progress(loading);
    long before = crew.work();
    Optional<Loading> better =
        state.hasTriedOtherBins ? lower(loading, state) : inOtherBin(loading, state, best.stock());
    better.ifPresent(found -> champion.challenge(best.replacing(List.of(place), List.of(found))));
    crew.lead().spend(1 + best.loadings.size());
    crew.settle();
    state.work += crew.work() - before;
  }

  private Progress progress(Loading loading) {
    return progress.computeIfAbsent(
        loading.stowage.contents() + loading.hold.index, unseen -> new Progress());
  }

  private Optional<Loading> inOtherBin(Loading loading, Progress state, int[] stock) {
    state.hasTriedOtherBins = true;
    Comparator<Hold> better =
        Comparator.comparingDouble((Hold hold) -> hold.cost).thenComparingDouble(Hold::volume);
    boolean forHeight = cargo.objective == Objective.MIN_HEIGHT;
    if (loading.hold.kept.isPresent() || cargo.objective == Objective.MIN_WASTE) {
      return Optional.empty();
    }
    for (Hold hold : cargo.holds.stream().sorted(better).toList()) {
      if (stock[hold.index] > 0
          && hold.kept.isEmpty()
          && (forHeight || better.compare(hold, loading.hold) < 0)) {
        Optional<Loading> moved =
            packAll(
                loading,
                hold,
                Integer.MAX_VALUE,
                forHeight ? Math.min(hold.room.height(), loading.height() - 1) : hold.room.height(),
                state.width);
        if (moved.isPresent()) {
          return moved;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * One step of a bisection, first on the ceiling and then on the length. When both have closed,
   * the next round starts with a wider beam.
   */
  private Optional<Loading> lower(Loading loading, Progress state) {
    Hold hold = loading.hold;
    int height = loading.height();
    int length = loading.length();
    int ceiling =
        next(height, state.tooLow, loading.volume() / hold.extent(0) / hold.extent(1), state.width);
    if (ceiling > 0) {
      Optional<Loading> lower =
          packAll(loading, hold, Integer.MAX_VALUE, ceiling, state.width)
              .filter(found -> found.height() < height);
      state.tooLow = lower.isEmpty() ? ceiling : state.tooLow;
      return lower;
    }
    int front =
        cargo.objective == Objective.MIN_HEIGHT
            ? 0
            : next(
                length,
                state.tooShort,
                loading.volume() / hold.extent(1) / height + hold.bounds[0],
                1);
    if (front > 0) {
      Optional<Loading> shorter =
          packAll(loading, hold, front, height, state.width)
              .filter(found -> found.length() < length);
      state.tooShort = shorter.isEmpty() ? front : state.tooShort;
      return shorter;
    }
    state.width = Math.min(Beam.WIDEST, state.width + 1 + state.width / 3);
    state.tooLow = 0;
    state.tooShort = 0;
    state.hasTriedOtherBins = false;
    return Optional.empty();
  }

  /** The next limit to try below one that has been reached, or 0 if the bisection has closed. */
  private static int next(int reached, int failed, double leastByVolume, int width) {
    int gap = reached - Math.max(failed, (int) Math.ceil(leastByVolume * (1 - 1e-9)) - 1);
    if (gap <= 1 || failed > 0 && gap <= reached / PRECISION) {
      return 0;
    }
    return reached - Math.max(1, width == 1 ? gap / 2 : Math.min(gap / 2, reached / CAREFUL_STEPS));
  }

  private Optional<Loading> packAll(Loading loading, Hold hold, int front, int ceiling, int width) {
    int[] copies = new int[cargo.kinds.size()];
    loading.stowage.addCopies(copies, 1);
    long length = (long) Math.min(front, hold.bounds[3]) - hold.bounds[0];
    boolean mightFit =
        loading.volume() <= (double) length * hold.extent(1) * ceiling * (1 + 1e-9)
            && loading.stowage.heft.weight() <= hold.room.payload()
            && cargo.kinds.stream()
                .allMatch(
                    kind ->
                        copies[kind.index()] == 0
                            || kind.shapes().stream()
                                .anyMatch(
                                    shape ->
                                        hold.fits(shape)
                                            && shape.height() <= ceiling
                                            && shape.length() <= length));
    if (!mightFit) {
      return Optional.empty();
    }
    double largeFirst = random.nextDouble(0.3);
    Filler filler =
        new Filler(
            crew, hold, kind -> Math.pow(kind.volume() / hold.volume(), 1 + largeFirst), width);
    Beam beam = filler.start(Style.fromOrigin(hold).within(front, ceiling), copies, better -> {});
    if (!beam.hasAll()) {
      beam =
          filler
              .start(Style.fromCorners(hold).within(front, ceiling), copies, better -> {})
              .widenTo(width);
    }
    return beam.best().filter(found -> found.copies() == loading.copies());
  }
}
