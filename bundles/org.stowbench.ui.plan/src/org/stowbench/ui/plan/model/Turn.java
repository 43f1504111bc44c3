package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Pose;

/** The two ways to turn a box. Between them they reach every pose that its item allows. */
public enum Turn {
  /** On the spot, standing on the same face. */
  SPIN("Turn"),
  /** Onto another face. */
  TIP("Tip");

  private final String verb;

  Turn(String verb) {
    this.verb = verb;
  }

  String verb() {
    return verb;
  }

  /** The next allowed pose; absent if the item has no other of this kind. */
  Optional<Pose> after(Item item, Pose pose) {
    Function<Pose, List<BigDecimal>> stance =
        one -> List.of(item.extent(one).z(), item.centre(one).z());
    Map<List<BigDecimal>, List<Pose>> byStance =
        item.poses().stream()
            .collect(Collectors.groupingBy(stance, LinkedHashMap::new, Collectors.toList()));
    List<Pose> alike = byStance.get(stance.apply(pose));
    if (alike == null || !item.allows(pose)) {
      return Optional.of(item.poses().get(0));
    }
    if (this == TIP) {
      return next(List.copyOf(byStance.values()), alike::equals).map(poses -> poses.get(0));
    }
    return next(
        alike,
        one ->
            item.extent(one).equals(item.extent(pose))
                && item.centre(one).equals(item.centre(pose)));
  }

  private static <T> Optional<T> next(List<T> ring, Predicate<T> isCurrent) {
    int current = (int) ring.stream().takeWhile(isCurrent.negate()).count();
    int next = (current + 1) % ring.size();
    return next == current ? Optional.empty() : Optional.of(ring.get(next));
  }
}
