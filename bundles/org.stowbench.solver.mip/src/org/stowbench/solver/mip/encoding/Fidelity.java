package org.stowbench.solver.mip.encoding;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.stowbench.core.model.Axis;

/**
 * How true an encoding is to its rule. Positions are decimals, while a model knows only a lattice,
 * so this decides which model may prove a bound.
 *
 * @param exact whether the constraints admit just the valid plans of the lattice
 * @param fine the axes along which a valid plan may turn invalid when its positions are rounded
 *     down to the lattice
 */
public record Fidelity(boolean exact, Set<Axis> fine) {

  /**
   * The constraints are the rule, and say of positions at most that one face is not past another.
   */
  public static final Fidelity EXACT = new Fidelity(true, Set.of());

  /**
   * The constraints admit some invalid plans, which are then cut off one by one; or they are a safe
   * restriction, which the encoding leaves out of a {@link BinPool#isRelaxation relaxation}.
   */
  public static final Fidelity APPROXIMATE = new Fidelity(false, Set.of());

  public Fidelity {
    fine = Set.copyOf(fine);
  }

  /**
   * The same, for constraints that compare faces strictly along these axes, or compute with
   * positions along them. What they compute they must loosen by the {@link BinPool#drift drift}.
   */
  public Fidelity fineAlong(Axis... axes) {
    return and(new Fidelity(true, Set.copyOf(Arrays.asList(axes))));
  }

  /** The fidelity of two sets of constraints together. */
  public Fidelity and(Fidelity other) {
    Set<Axis> both = new HashSet<>(fine);
    both.addAll(other.fine);
    return new Fidelity(exact && other.exact, both);
  }
}
