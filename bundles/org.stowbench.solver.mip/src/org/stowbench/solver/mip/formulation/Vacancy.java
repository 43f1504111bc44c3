package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Condition;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Model;
import org.stowbench.solver.mip.program.Divisors;
import org.stowbench.solver.mip.program.Program;

/** The room that the kept placements leave in a bin. */
final class Vacancy {
  /** Beyond this many placements, finding the empty spaces costs more than it saves. */
  private static final int MOST_PLACEMENTS = 400;

  private final BigDecimal base;
  private final Spaces spaces;
  private final Load load;
  private final boolean known;
  private final Map<Item, List<Spaces.Space>> fitting = new IdentityHashMap<>();

  Vacancy(Load load, BigDecimal base, BigDecimal narrowest, Program program) {
    this.base = base;
    this.load = load;
    Bin bin = load.bin();
    spaces =
        new Spaces(
            space(Vector.ZERO.minus(bin.overhang()), bin.size().plus(bin.overhang())),
            steps(narrowest));
    known = load.boxes().size() <= MOST_PLACEMENTS;
    for (Box box : known ? load.boxes() : List.<Box>of()) {
      program.poll();
      spaces.take(space(box.low(), box.high()));
    }
  }

  private long steps(BigDecimal length) {
    return Divisors.floor(length, base).longValueExact();
  }

  private Spaces.Space space(Vector low, Vector high) {
    return new Spaces.Space(
        steps(low.x()),
        steps(low.y()),
        steps(low.z()),
        steps(high.x()),
        steps(high.y()),
        steps(high.z()));
  }

  private List<Spaces.Space> fitting(Item item) {
    return fitting.computeIfAbsent(
        item,
        unseen -> {
          List<Spaces.Space> shapes =
              item.poses().stream().map(pose -> space(Vector.ZERO, item.extent(pose))).toList();
          return spaces.all().stream()
              .filter(
                  space ->
                      shapes.stream()
                          .anyMatch(shape -> space.takes(shape.maxX(), shape.maxY(), shape.maxZ())))
              .toList();
        });
  }

  boolean admits(Item item) {
    BigDecimal weight = load.weight().add(item.weight());
    return weight.compareTo(load.bin().maxWeight().orElse(weight)) <= 0 && !fitting(item).isEmpty();
  }

  /**
   * Keeps the piece clear of the kept boxes by a choice among the empty spaces, unless that would
   * take more flags than to relate it to each of them.
   *
   * @return whether it did
   */
  boolean confine(Model model, Piece piece, Flag inside) {
    List<Spaces.Space> options = fitting(piece.item());
    if (!known || options.size() > 4 * load.boxes().size()) {
      return false;
    }
    List<Flag> chosen = new ArrayList<>();
    for (Spaces.Space space : options) {
      List<Condition> within = new ArrayList<>();
      for (Axis axis : Axis.ALL) {
        within.add(piece.low(axis).atLeast(base.multiply(BigDecimal.valueOf(space.min(axis)))));
        within.add(piece.high(axis).atMost(base.multiply(BigDecimal.valueOf(space.max(axis)))));
      }
      chosen.add(model.implying("space", within.toArray(Condition[]::new)));
    }
    model.requireAny(chosen, inside);
    return true;
  }
}
