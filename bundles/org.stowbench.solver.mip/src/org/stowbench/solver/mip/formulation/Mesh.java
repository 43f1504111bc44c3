package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.program.Divisors;

/**
 * The lattice on which a model's positions lie.
 *
 * <p>All given lengths are multiples of the base. Rounding a plan's positions down to it keeps
 * every "not past" between faces, so for rules that say no more the base lattice loses nothing.
 * Other rules need each base step cut into F parts. Let a bin have k distinct fractions of a step
 * among its positions and shelves, and move the j-th smallest, f, to {@code floor(f × (F − k − 1))
 * + j} parts. That keeps their order, so all faces compare as before, and moves none by more than k
 * + 1 parts: the drift.
 *
 * @param relaxed whether the model must admit such a twin of every valid plan
 */
public record Mesh(BigDecimal base, Vector step, Vector drift, boolean relaxed) {
  private static final BigDecimal MOST_STEPS = BigDecimal.valueOf(Lattice.MAX_STEPS);

  /** The coarsest lattice that holds the scope's lengths, and the positions in these bins. */
  public static Mesh of(Scope scope, List<PackedBin> also) {
    Problem problem = scope.problem();
    Set<Vector> vectors = new HashSet<>();
    Set<BigDecimal> lengths = new HashSet<>();
    scope.loose().forEach(copy -> vectors.add(copy.item().size()));
    for (Bin bin : new HashSet<>(scope.bins())) {
      vectors.addAll(List.of(bin.size(), bin.overhang()));
      problem.hints(bin, Hint.class).forEach(hint -> lengths.addAll(hint.lengths()));
      if (problem.rules(bin).stream()
          .anyMatch(rule -> problem.catalog().find(Encoding.POINT, rule.id()).isEmpty())) {
        // Such a rule may have lengths of its own, most likely whole ones.
        lengths.add(BigDecimal.ONE);
      }
    }
    for (PackedBin packed : Stream.concat(scope.kept().stream(), also.stream()).toList()) {
      lengths.addAll(packed.shelves());
      for (Placement placement : packed.placements()) {
        vectors.addAll(List.of(placement.position(), problem.item(placement.item()).size()));
      }
    }
    vectors.forEach(vector -> Axis.ALL.forEach(axis -> lengths.add(vector.along(axis))));
    BigDecimal base = Divisors.greatest(lengths);
    return new Mesh(base, new Vector(base, base, base), Vector.ZERO, false);
  }

  /** The same lattice for a relaxation. It is one only if no rule needs a finer axis. */
  public Mesh asRelaxation() {
    return new Mesh(base, step, drift, true);
  }

  /**
   * A lattice that is finer along these axes, fine enough for twins at level 0 and ten times finer
   * at each further level; absent if that takes too many digits.
   */
  public Optional<Mesh> refined(Scope scope, Set<Axis> axes, int level) {
    boolean shelved = scope.bins().stream().anyMatch(bin -> hasFreeShelves(scope.problem(), bin));
    long parts = (shelved ? 2L : 1L) * scope.loose().size() + 1;
    BigDecimal fine = base.movePointLeft(Long.toString(2 * parts).length() + level);
    BigDecimal longest =
        scope.bins().stream()
            .flatMap(bin -> Axis.ALL.stream().map(bin.room()::along))
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    if (longest.compareTo(fine.multiply(MOST_STEPS)) > 0) {
      return Optional.empty();
    }
    BigDecimal moved = relaxed ? fine.multiply(BigDecimal.valueOf(parts)) : BigDecimal.ZERO;
    return Optional.of(
        new Mesh(
            base,
            Vector.of(axis -> axes.contains(axis) ? fine : base),
            Vector.of(axis -> axes.contains(axis) ? moved : BigDecimal.ZERO),
            relaxed));
  }

  /** Whether the bin's rules hold every valid position along the axis to the base lattice. */
  static boolean isPinned(Problem problem, Bin bin, Axis axis) {
    return axis == Axis.Z
        ? !problem.hints(bin, Hint.Resting.class).isEmpty()
            && problem.tolerance(bin).signum() == 0
            && !hasFreeShelves(problem, bin)
        : !problem.hints(bin, Hint.Grid.class).isEmpty();
  }

  static boolean hasFreeShelves(Problem problem, Bin bin) {
    return problem.shelving(bin).filter(shelving -> shelving.heights().isEmpty()).isPresent();
  }
}
