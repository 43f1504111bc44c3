package org.stowbench.ui.plan.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verifier;

/** Finds a place for one more box in a loaded bin. */
final class Vacancies {
  /** How many boxes the verifier may look at, over all the places tried. */
  private static final int EFFORT = 30_000;

  private static final int LEAST_TRIES = 6;

  private final Problem problem;
  private final Load load;
  private final List<Solid> standing;

  Vacancies(Problem problem, PackedBin packed) {
    this.problem = problem;
    load = problem.load(packed);
    standing = load.boxes().stream().map(box -> new Solid(box.low(), box.high())).toList();
  }

  /**
   * The lowest free corner that breaks no further rule, or else the one that breaks the fewest.
   * Absent if the item fits in no corner.
   */
  Optional<Placement> find(Item item, Pose preferred) {
    List<Pose> poses =
        Stream.concat(Stream.of(preferred).filter(item::allows), item.poses().stream())
            .distinct()
            .toList();
    Verifier verifier = new Verifier(problem);
    int before = verifier.check(load, 0).size();
    int tries = Math.max(LEAST_TRIES, EFFORT / (standing.size() + 1));
    Set<Placement> tried = new HashSet<>();
    Optional<Placement> best = Optional.empty();
    int fewest = Integer.MAX_VALUE;
    for (Vector corner : corners()) {
      for (Pose pose : poses) {
        Optional<Placement> place = atRest(new Placement(item.id(), corner, pose));
        if (place.isEmpty() || !tried.add(place.get())) {
          continue;
        }
        int findings = verifier.check(problem.load(with(place.get())), 0).size();
        if (findings < fewest) {
          fewest = findings;
          best = place;
        }
        if (fewest <= before || tried.size() >= tries) {
          return best;
        }
      }
    }
    return best;
  }

  private PackedBin with(Placement box) {
    List<Placement> all = new ArrayList<>(load.packed().placements());
    all.add(box);
    return Plans.inLoadingOrder(problem, load.packed().withPlacements(all));
  }

  private List<Vector> corners() {
    BigDecimal zero = BigDecimal.ZERO;
    Set<Vector> corners = new HashSet<>(Set.of(Vector.ZERO));
    load.shelves().forEach(shelf -> corners.add(new Vector(zero, zero, shelf)));
    for (Solid box : standing) {
      Vector low = box.low();
      Vector high = box.high();
      corners.add(new Vector(high.x(), low.y(), low.z()));
      corners.add(new Vector(high.x(), zero, low.z()));
      corners.add(new Vector(low.x(), high.y(), low.z()));
      corners.add(new Vector(zero, high.y(), low.z()));
      corners.add(new Vector(low.x(), low.y(), high.z()));
    }
    for (Hint.Grid grid : problem.hints(load.bin(), Hint.Grid.class)) {
      UnaryOperator<BigDecimal> up =
          length -> length.divide(grid.step(), 0, RoundingMode.CEILING).multiply(grid.step());
      List<Vector> off = List.copyOf(corners);
      corners.clear();
      off.forEach(one -> corners.add(new Vector(up.apply(one.x()), up.apply(one.y()), one.z())));
    }
    return corners.stream()
        .sorted(Comparator.comparing(Vector::z).thenComparing(Vector::x).thenComparing(Vector::y))
        .toList();
  }

  private Optional<Placement> atRest(Placement box) {
    Solid solid = Solid.of(problem, box);
    if (!isFree(solid)) {
      return Optional.empty();
    }
    Vector fall = new Motion(problem, load.packed(), List.of(solid), standing).dropped();
    return Optional.of(new Placement(box.item(), box.position().plus(fall), box.pose()))
        .filter(fallen -> isFree(solid.shifted(fall)));
  }

  private boolean isFree(Solid solid) {
    return solid.high().within(load.bin().size().plus(load.bin().overhang()))
        && load.touching(solid.low(), solid.high()).stream()
            .map(box -> standing.get(box.index()))
            .noneMatch(other -> solid.sharesFootprint(other) && solid.shares(other, Axis.Z));
  }
}
