package org.stowbench.ui.plan.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;

/**
 * The boxes that neither a hand nor a solver may move.
 *
 * @param byBin by the bin's place in the plan; no set is empty
 */
public record Locks(Map<Integer, Set<Placement>> byBin) {
  public static final Locks NONE = new Locks(Map.of());

  public Locks {
    Map<Integer, Set<Placement>> copy = new TreeMap<>();
    byBin.forEach((bin, boxes) -> copy.put(bin, Set.copyOf(boxes)));
    copy.values().removeIf(Set::isEmpty);
    byBin = Collections.unmodifiableMap(copy);
  }

  public Set<Placement> in(int bin) {
    return byBin.getOrDefault(bin, Set.of());
  }

  public long count() {
    return byBin.values().stream().mapToLong(Set::size).sum();
  }

  public boolean holdsAll(Selection selection) {
    return !selection.boxes().isEmpty() && in(selection.bin()).containsAll(selection.boxes());
  }

  public boolean holdsAny(Selection selection) {
    return !Collections.disjoint(in(selection.bin()), selection.boxes());
  }

  /** Locks the selection, or unlocks it if all of it is locked. */
  public Locks toggled(Selection selection) {
    Set<Placement> boxes = new HashSet<>(in(selection.bin()));
    if (holdsAll(selection)) {
      boxes.removeAll(selection.boxes());
    } else {
      boxes.addAll(selection.boxes());
    }
    Map<Integer, Set<Placement>> changed = new HashMap<>(byBin);
    changed.put(selection.bin(), boxes);
    return new Locks(changed);
  }

  /** Without the locks of boxes that the plan does not have. */
  public Locks within(Plan plan) {
    Map<Integer, Set<Placement>> changed = new HashMap<>();
    byBin.forEach((bin, boxes) -> changed.put(bin, new Selection(bin, boxes).within(plan).boxes()));
    return new Locks(changed);
  }

  /** The locks of a plan that consists of these bins, in this order. */
  Locks renumbered(List<Integer> bins) {
    Map<Integer, Set<Placement>> changed = new HashMap<>();
    bins.forEach(bin -> changed.put(changed.size(), in(bin)));
    return new Locks(changed);
  }
}
