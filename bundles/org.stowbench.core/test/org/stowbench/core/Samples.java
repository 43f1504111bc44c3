package org.stowbench.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.registry.DeclaredCatalog;
import org.stowbench.core.rule.Problem;

/** Short ways to write instances and plans. */
public final class Samples {
  public static final Catalog NOTHING = new DeclaredCatalog(point -> List.of());

  private Samples() {}

  /** A vector written as {@code 1 2 3.5}. */
  public static Vector vector(String text) {
    return Vector.of(axis -> new BigDecimal(text.split(" ")[axis.ordinal()]));
  }

  public static Item.Builder item(String id, String size) {
    return Item.builder(id, vector(size));
  }

  public static Bin.Builder bin(String id, String size) {
    return Bin.builder(id, vector(size));
  }

  public static Problem problem(Objective objective, Bin.Builder bin, Item.Builder... items) {
    return Problem.of(
        Instance.of(
            objective, List.of(bin.build()), Stream.of(items).map(Item.Builder::build).toList()),
        NOTHING);
  }

  /** A load of the bin "bin" with unturned copies of the item "box" at these positions. */
  public static PackedBin boxesAt(String... positions) {
    return new PackedBin(
        "bin",
        List.of(),
        Stream.of(positions).map(at -> new Placement("box", vector(at), Pose.UNTURNED)).toList());
  }
}
