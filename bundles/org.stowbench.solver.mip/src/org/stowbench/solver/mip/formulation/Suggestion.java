package org.stowbench.solver.mip.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.solver.mip.encoding.Piece;

/**
 * Deals a plan's bins and placements out to a model's, in the order that breaking symmetry asks.
 */
final class Suggestion {
  private final Formulation formulation;
  private final List<PackedBin> plan;
  private final Map<String, List<Spot>> spots = new HashMap<>();
  private final Map<Integer, Berth> dealt = new HashMap<>();

  /** A placement in the plan's bin of that number. */
  private record Spot(int bin, Placement placement) {}

  Suggestion(Formulation formulation, List<PackedBin> plan) {
    this.formulation = formulation;
    this.plan = plan;
    List<PackedBin> kept = formulation.scope().kept();
    for (int index = 0; index < plan.size(); index++) {
      Set<Placement> fixed =
          Set.copyOf(index < kept.size() ? kept.get(index).placements() : List.of());
      for (Placement placement : plan.get(index).placements()) {
        if (!fixed.contains(placement)) {
          spots
              .computeIfAbsent(placement.item(), unseen -> new ArrayList<>())
              .add(new Spot(index, placement));
        }
      }
      if (index < kept.size() || !formulation.style().binSymmetry()) {
        deal(index);
      }
    }
  }

  /** Hints each piece's pose, position and shelf, and returns the bins of those that have one. */
  Map<Piece, Berth> hintPieces() {
    Map<Piece, Berth> homes = new HashMap<>();
    Map<String, Iterator<Spot>> queues = new HashMap<>();
    for (Cargo piece : formulation.loose()) {
      Iterator<Spot> queue = queues.computeIfAbsent(piece.item().id(), this::inOrder);
      if (queue.hasNext()) {
        Spot spot = queue.next();
        Berth berth = berth(spot);
        homes.put(piece, berth);
        piece.hint(formulation.program(), spot.placement());
        formulation
            .program()
            .hint(
                formulation.fleet(berth.bin()).floor(piece),
                Fleet.floorAt(plan.get(spot.bin()), spot.placement().position().z()));
      } else {
        piece.hint(
            formulation.program(),
            new Placement(piece.item().id(), Vector.ZERO, piece.poses().iterator().next()));
      }
    }
    return homes;
  }

  private Iterator<Spot> inOrder(String item) {
    List<Spot> own = spots.getOrDefault(item, List.of());
    own.forEach(spot -> deal(spot.bin()));
    return own.stream()
        .filter(spot -> dealt.containsKey(spot.bin()))
        .sorted(
            Comparator.<Spot>comparingInt(spot -> berth(spot).number())
                .thenComparing(spot -> spot.placement().position().z()))
        .iterator();
  }

  private Berth berth(Spot spot) {
    return Objects.requireNonNull(dealt.get(spot.bin()));
  }

  private void deal(int bin) {
    if (!dealt.containsKey(bin)) {
      formulation.berths().stream()
          .filter(
              berth -> berth.bin().id().equals(plan.get(bin).bin()) && !dealt.containsValue(berth))
          .findFirst()
          .ifPresent(berth -> dealt.put(bin, berth));
    }
  }
}
