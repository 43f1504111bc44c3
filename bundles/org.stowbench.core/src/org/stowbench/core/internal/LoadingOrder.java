package org.stowbench.core.internal;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;

/** Sorts a load so that a person can build it. */
public final class LoadingOrder {
  private static final BigDecimal LONG_BIN = new BigDecimal("1.5");

  private LoadingOrder() {}

  public static PackedBin of(Load load) {
    Comparator<Box> wish = wish(load.bin());
    boolean[] loaded = new boolean[load.boxes().size()];
    boolean[] opened = new boolean[loaded.length];
    List<Placement> order = new ArrayList<>(loaded.length);
    Deque<Box> waiting = new ArrayDeque<>(load.boxes().stream().sorted(wish).toList());
    while (!waiting.isEmpty()) {
      Box box = waiting.element();
      if (!opened[box.index()]) {
        opened[box.index()] = true;
        under(load, box)
            .filter(other -> !opened[other.index()])
            .sorted(wish.reversed())
            .forEachOrdered(waiting::push);
      } else if (!loaded[waiting.pop().index()]) {
        loaded[box.index()] = true;
        order.add(box.placement());
      }
    }
    return load.packed().withPlacements(order);
  }

  /** Whether the bin is long, and so is loaded from its far end and not from the floor up. */
  public static boolean isWallByWall(Bin bin) {
    Vector size = bin.size();
    return size.x().compareTo(size.y().max(size.z()).multiply(LONG_BIN)) > 0;
  }

  private static Comparator<Box> wish(Bin bin) {
    Axis first = isWallByWall(bin) ? Axis.X : Axis.Z;
    Axis second = first == Axis.X ? Axis.Z : Axis.X;
    return Comparator.<Box>comparingInt(box -> -box.item().stop().orElse(0))
        .thenComparing(box -> box.low().along(first))
        .thenComparing(box -> box.low().along(second))
        .thenComparing(box -> box.low().y());
  }

  /** The supports, and the boxes close under an overhang, which could not be lowered in later. */
  private static Stream<Box> under(Load load, Box box) {
    Vector low = box.low();
    Stream<Box> close =
        load
            .entering(
                new Vector(low.x(), low.y(), low.z().subtract(box.extent().z())),
                new Vector(box.high().x(), box.high().y(), low.z()))
            .stream()
            .filter(other -> other.high().z().compareTo(low.z()) <= 0);
    return Stream.concat(
            close, load.contacts(box).stream().flatMap(contact -> contact.support().stream()))
        .distinct();
  }
}
