package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Vector;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/** Constraints that speed up the search and leave the optimum as it is. */
final class Strengthening {
  private final Formulation formulation;
  private final Model model;

  private Strengthening(Formulation formulation) {
    this.formulation = formulation;
    model = formulation.program();
  }

  static void apply(Formulation formulation) {
    Strengthening cuts = new Strengthening(formulation);
    Style style = formulation.style();
    if (style.binSymmetry()) {
      cuts.orderBins();
    }
    if (style.copySymmetry()) {
      cuts.orderCopies();
    }
    if (style.tight()) {
      formulation.berths().forEach(cuts::limitVolume);
    }
    if (style.transitivity()) {
      Axis.ALL.forEach(cuts::chainOrders);
    }
  }

  /** Of two equal empty bins, the earlier one gets the earlier first piece. */
  private void orderBins() {
    List<Berth> fresh = formulation.berths().stream().filter(formulation::isFresh).toList();
    for (int k = 1; k < fresh.size(); k++) {
      Berth earlier = fresh.get(k - 1);
      Berth later = fresh.get(k);
      if (earlier.bin().equals(later.bin())) {
        model.requireAny(List.of(earlier.used()), later.used());
        List<Flag> openers = new ArrayList<>();
        for (Cargo piece : formulation.loose()) {
          model.requireAny(openers, later.holds(piece));
          openers.add(earlier.holds(piece));
        }
      }
    }
  }

  /** Copies of an item go by bin, those left out last, and within a bin from the bottom up. */
  private void orderCopies() {
    List<Cargo> pieces = formulation.loose();
    for (int i = 1; i < pieces.size(); i++) {
      Cargo earlier = pieces.get(i - 1);
      Cargo later = pieces.get(i);
      if (earlier.item().id().equals(later.item().id())) {
        model.require(rank(earlier).atMost(rank(later)));
        for (Fleet fleet : formulation.fleets()) {
          model.require(
              earlier.low(Axis.Z).atMost(later.low(Axis.Z)), fleet.together(earlier, later));
        }
      }
    }
  }

  private Linear rank(Cargo piece) {
    int count = formulation.berths().size();
    return Linear.sum(
        formulation.places(piece),
        berth -> berth.holds(piece).times(BigDecimal.valueOf(berth.number() - count)));
  }

  /**
   * The pieces' volume is within the bin's. So it stays when, along any of the axes, each side over
   * half the bin's counts in full and each side under half not at all.
   */
  private void limitVolume(Berth berth) {
    Vector room = berth.bin().room();
    for (int rounded = 0; rounded < 1 << Axis.ALL.size(); rounded++) {
      int axes = rounded;
      Linear volume =
          berth.total(
              piece ->
                  ((Cargo) piece)
                      .poses().stream()
                          .map(piece.item()::extent)
                          .filter(extent -> extent.within(room))
                          .map(extent -> roundedVolume(extent, room, axes))
                          .reduce(BigDecimal::min)
                          .orElse(BigDecimal.ZERO));
      if (volume.most().compareTo(room.volume()) > 0) {
        model.require(volume.atMost(berth.used().times(room.volume())));
      }
    }
  }

  private static BigDecimal roundedVolume(Vector extent, Vector room, int axes) {
    BigDecimal volume = BigDecimal.ONE;
    for (Axis axis : Axis.ALL) {
      BigDecimal side = extent.along(axis);
      int order =
          (axes >> axis.ordinal() & 1) == 0 ? 0 : side.add(side).compareTo(room.along(axis));
      volume = volume.multiply(order == 0 ? side : order > 0 ? room.along(axis) : BigDecimal.ZERO);
    }
    return volume;
  }

  /** What is before a piece is before all that the piece is before. */
  private void chainOrders(Axis axis) {
    for (Cargo first : formulation.loose()) {
      for (Cargo middle : formulation.loose()) {
        for (Cargo last : formulation.loose()) {
          if (first != middle && middle != last) {
            model.requireAny(
                List.of(first == last ? Flag.FALSE : formulation.before(first, last, axis)),
                formulation.before(first, middle, axis),
                formulation.before(middle, last, axis));
          }
        }
      }
    }
  }
}
