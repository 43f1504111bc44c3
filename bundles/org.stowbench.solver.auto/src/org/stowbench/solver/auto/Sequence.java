package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stowbench.core.model.Objective;

/** Packs bins one after another, each as full as a beam of one width gets it. */
final class Sequence {
  private final Cargo cargo;
  private final Crew crew;
  private final ToDoubleFunction<Kind> gain;
  private final int width;
  private final Function<Hold, Style> style;
  private final Map<Hold, Filler> fillers = new HashMap<>();
  private final List<Loading> loadings = new ArrayList<>();
  private List<Kind> offered = List.of();
  private int[] left = new int[0];
  private int[] stock = new int[0];
  private double gainLeft;
  private long copiesLeft;

  Sequence(
      Cargo cargo, Crew crew, ToDoubleFunction<Kind> gain, int width, Function<Hold, Style> style) {
    this.cargo = cargo;
    this.crew = crew;
    this.gain = gain;
    this.width = width;
    this.style = style;
  }

  /**
   * Packs the copies, by kind, into the bins, by hold. If the run ends on the way, fewer are
   * packed.
   */
  List<Loading> pack(int[] copies, int[] bins) {
    left = copies.clone();
    stock = bins.clone();
    turnTo(cargo.kinds);
    for (Hold hold : cargo.holds) {
      if (hold.kept.isPresent() && stock[hold.index] > 0) {
        boolean staysAsItIs = copiesLeft == 0 || crew.isOver();
        (staysAsItIs
                ? Loading.of(Stowage.start(hold, style.apply(hold)), crew.lead())
                : start(hold).widenTo(width).best())
            .ifPresent(this::use);
        stock[hold.index] = 0;
      }
    }
    List<Kind> mixers = cargo.groups.mixers();
    for (List<Kind> group : cargo.groups.apart()) {
      if (hasCopies(group) && !crew.isOver()) {
        turnTo(
            Stream.concat(group.stream(), mixers.stream())
                .sorted(Comparator.comparingInt(Kind::index))
                .toList());
        packUp(group);
      }
    }
    turnTo(mixers);
    packUp(mixers);
    return loadings;
  }

  private boolean hasCopies(List<Kind> kinds) {
    return kinds.stream().anyMatch(kind -> left[kind.index()] > 0);
  }

  /** Fills the next bins from these kinds alone. */
  private void turnTo(List<Kind> kinds) {
    offered = kinds;
    fillers.clear();
    copiesLeft = kinds.stream().mapToLong(kind -> left[kind.index()]).sum();
    gainLeft =
        kinds.stream().mapToDouble(kind -> left[kind.index()] * gain.applyAsDouble(kind)).sum();
  }

  /** Fills bins until these kinds are packed, or no more can be. */
  private void packUp(List<Kind> kinds) {
    while (hasCopies(kinds)
        && !crew.isOver()
        && (cargo.objective != Objective.MIN_HEIGHT || loadings.isEmpty())) {
      Optional<Loading> next = next();
      if (next.isEmpty()) {
        break;
      }
      int times = cargo.objective == Objective.MIN_HEIGHT ? 1 : repeats(next.get());
      for (int time = 0; time < times; time++) {
        use(next.get());
      }
    }
  }

  private Beam start(Hold hold) {
    return fillers
        .computeIfAbsent(hold, unseen -> new Filler(crew, hold, offered, gain, width))
        .start(style.apply(hold), left, better -> {});
  }

  private Optional<Loading> next() {
    List<Hold> stocked = cargo.holds.stream().filter(hold -> stock[hold.index] > 0).toList();
    if (!cargo.objective.placesAll()) {
      return stocked.stream()
          .sorted(Comparator.comparingDouble(hold -> -hold.priority))
          .map(hold -> useful(start(hold).widenTo(width)))
          .filter(Optional::isPresent)
          .findFirst()
          .flatMap(Function.identity());
    }
    List<Beam> beams = new ArrayList<>(stocked.stream().map(this::start).toList());
    beams.sort(outlook(beams));
    beams.stream().limit(2).forEach(beam -> beam.widenTo(width));
    beams.sort(outlook(beams));
    return beams.stream().flatMap(beam -> useful(beam).stream()).findFirst();
  }

  private static Optional<Loading> useful(Beam beam) {
    return beam.best().filter(loading -> loading.copies() > 0);
  }

  /** Orders bins by what the whole job would cost, if the rest went at the best rate among them. */
  private Comparator<Beam> outlook(List<Beam> beams) {
    List<Loading> loads = beams.stream().flatMap(beam -> useful(beam).stream()).toList();
    double rate = loads.stream().mapToDouble(load -> load.hold.cost / gainOf(load)).min().orElse(0);
    double cheapest = loads.stream().mapToDouble(load -> load.hold.cost).min().orElse(0);
    ToDoubleFunction<Loading> total =
        cargo.objective == Objective.MIN_HEIGHT
            ? load -> -load.volume()
            : load ->
                load.hold.cost
                    + (load.copies() == copiesLeft
                        ? 0
                        : Math.max(cheapest, rate * (gainLeft - gainOf(load))));
    return Comparator.comparingDouble(
            (Beam beam) ->
                useful(beam).stream()
                    .mapToDouble(total)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY))
        .thenComparingDouble(
            beam -> useful(beam).map(load -> load.hold.volume() / gainOf(load)).orElse(0.0));
  }

  private double gainOf(Loading loading) {
    return loading.stowage.sum(loading.stowage.keptSteps(), gain);
  }

  /** How often a load can be packed from what is left. */
  private int repeats(Loading loading) {
    Map<Kind, Integer> needs = new HashMap<>();
    loading.stowage.forEachStack(stack -> needs.merge(stack.kind(), stack.copies(), Integer::sum));
    return needs.entrySet().stream()
        .mapToInt(need -> left[need.getKey().index()] / need.getValue())
        .reduce(stock[loading.hold.index], Math::min);
  }

  private void use(Loading loading) {
    loadings.add(loading);
    loading.stowage.addCopies(left, -1);
    stock[loading.hold.index]--;
    copiesLeft -= loading.copies();
    gainLeft -= gainOf(loading);
  }
}
