package org.stowbench.solver.auto;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stowbench.core.model.Objective;

/**
 * Packs a bin's boxes again, under a lower ceiling or into a cheaper or smaller bin. That is all of
 * min-height, and the last preference of the other objectives.
 */
final class Lowering implements Method {
  private final Cargo cargo;
  private final Crew crew;
  private final Champion champion;
  private final SplittableRandom random;
  private final Map<Long, Progress> progress = new HashMap<>();

  /** How far the search has come for one set of boxes. */
  private static final class Progress {
    private int width = 1;

    /** The highest ceiling under which this width has failed. */
    private int failedAt;

    private boolean hasTriedOtherBins;
    private long work;
  }

  Lowering(Cargo cargo, Crew crew, Champion champion, SplittableRandom random) {
    this.cargo = cargo;
    this.crew = crew;
    this.champion = champion;
    this.random = random;
  }

  @Override
  public double share() {
    Packing best = champion.best();
    if (best.copies() == 0) {
      return 0;
    }
    return cargo.objective == Objective.MIN_HEIGHT && best.isComplete()
        ? 1
        : best.isComplete() ? 0.1 : 0.01;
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
   * One step of a bisection on the ceiling. When that has closed, the next starts with a wider
   * beam.
   */
  private Optional<Loading> lower(Loading loading, Progress state) {
    Hold hold = loading.hold;
    int height = loading.height();
    int tooLow =
        Math.max(
            state.failedAt,
            (int) Math.ceil(loading.volume() / hold.extent(0) / hold.extent(1) * (1 - 1e-9)) - 1);
    if (height - tooLow <= 1 || state.failedAt > 0 && height - tooLow <= height / 200) {
      state.width = Math.min(Beam.WIDEST, state.width + 1 + state.width / 3);
      state.failedAt = 0;
      state.hasTriedOtherBins = false;
      return Optional.empty();
    }
    int step =
        state.width == 1
            ? (height - tooLow) / 2
            : Math.min((height - tooLow) / 2, (int) (height * Tune.get("lowerStep", 0.02)));
    int ceiling = height - Math.max(1, step);
    Optional<Loading> lower =
        packAll(loading, hold, ceiling, state.width).filter(found -> found.height() < height);
    if (lower.isEmpty()) {
      state.failedAt = ceiling;
    }
    return lower;
  }

  private Optional<Loading> packAll(Loading loading, Hold hold, int ceiling, int width) {
    int[] copies = new int[cargo.kinds.size()];
    loading.stowage.addCopies(copies, 1);
    boolean mightFit =
        loading.volume() <= (double) hold.extent(0) * hold.extent(1) * ceiling * (1 + 1e-9)
            && loading.stowage.heft.weight() <= hold.room.payload()
            && cargo.kinds.stream()
                .allMatch(
                    kind ->
                        copies[kind.index()] == 0
                            || kind.shapes().stream()
                                .anyMatch(shape -> hold.fits(shape) && shape.height() <= ceiling));
    if (!mightFit) {
      return Optional.empty();
    }
    double largeFirst = random.nextDouble(0.3);
    Filler filler =
        new Filler(
            crew, hold, kind -> Math.pow(kind.volume() / hold.volume(), 1 + largeFirst), width);
    Beam beam = filler.start(Style.fromOrigin(hold).under(ceiling), copies, better -> {});
    if (!beam.hasAll()) {
      beam =
          filler.start(Style.fromCorners(hold).under(ceiling), copies, better -> {}).widenTo(width);
    }
    return beam.best().filter(found -> found.copies() == loading.copies());
  }
}
