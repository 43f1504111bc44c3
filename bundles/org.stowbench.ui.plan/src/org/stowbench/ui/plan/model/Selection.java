package org.stowbench.ui.plan.model;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;

/**
 * The bin on show and the chosen boxes in it. Boxes are named by their placements, which outlast a
 * change of the loading order.
 *
 * @param bin the bin's place in the plan, from 0
 */
public record Selection(int bin, Set<Placement> boxes) {
  public Selection {
    boxes = Set.copyOf(boxes);
  }

  public static Selection ofBin(int bin) {
    return new Selection(bin, Set.of());
  }

  /** The boxes at these places in the bin's loading order. */
  public static Selection of(Plan plan, int bin, Collection<Integer> places) {
    List<Placement> all = plan.bins().get(bin).placements();
    return new Selection(bin, places.stream().map(all::get).collect(Collectors.toSet()));
  }

  /** As much of the selection as the plan has. */
  public Selection within(Plan plan) {
    if (bin >= plan.bins().size()) {
      return ofBin(Math.max(0, plan.bins().size() - 1));
    }
    return of(plan, bin, places(plan).boxed().toList());
  }

  /** The boxes' places in the loading order, ascending. */
  public IntStream places(Plan plan) {
    if (boxes.isEmpty() || bin >= plan.bins().size()) {
      return IntStream.empty();
    }
    List<Placement> all = plan.bins().get(bin).placements();
    return IntStream.range(0, all.size()).filter(place -> boxes.contains(all.get(place)));
  }

  /** For labels: the item's id, or the number of boxes. */
  public String text() {
    return boxes.size() == 1 ? boxes.iterator().next().item() : Phrases.boxes(boxes.size());
  }
}
