package org.stowbench.solver.mip.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.verify.Finding;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;
import org.stowbench.solver.mip.program.Solution;

/**
 * Rules out loads that the verifier has refused. A sure cut forbids just that load. Since there may
 * be countless like it, a guess forbids more: the pieces at fault in those places, whatever is
 * around them; and, if they keep failing, the same pieces at those heights, and then in one bin.
 */
final class Cuts {
  private static final int TRIES_BEFORE_WIDENING = 3;

  private final Formulation formulation;
  private final Model model;
  private final boolean guessing;
  private final Map<Set<Piece>, Integer> failures = new HashMap<>();

  Cuts(Formulation formulation, boolean guessing) {
    this.formulation = formulation;
    this.guessing = guessing;
    model = formulation.program();
  }

  /** Cuts off a bin's load in a solution, for the findings about it. */
  void forbid(Berth berth, Solution solution, PackedBin load, List<Finding> findings) {
    List<Piece> inside =
        berth.pieces().stream().filter(piece -> solution.isSet(berth.holds(piece))).toList();
    if (!guessing) {
      forbidExactly(berth, solution, inside);
      return;
    }
    for (Finding finding : findings) {
      Set<Placement> named =
          finding.placements().stream().map(load.placements()::get).collect(Collectors.toSet());
      List<Piece> blamed =
          inside.stream()
              .filter(piece -> named.contains(((Cargo) piece).placement(solution)))
              .toList();
      guess(berth, solution, blamed.stream().allMatch(Piece::isKept) ? inside : blamed);
    }
  }

  private void forbidExactly(Berth berth, Solution solution, List<Piece> inside) {
    List<Flag> escapes = moves(berth, solution, inside, Axis.ALL);
    for (Berth like : berthsLike(berth)) {
      List<Flag> all = new ArrayList<>(escapes);
      inside.forEach(piece -> all.add(like.holds(piece).not()));
      like.pieces().stream()
          .filter(piece -> !inside.contains(piece))
          .forEach(piece -> all.add(like.holds(piece)));
      model.requireAny(all);
    }
  }

  private void guess(Berth berth, Solution solution, List<Piece> blamed) {
    int widening =
        (failures.merge(Set.copyOf(blamed), 1, Integer::sum) - 1) / TRIES_BEFORE_WIDENING;
    List<Axis> axes =
        widening == 0
            ? Axis.ALL
            : widening == 1 || blamed.size() == 1 ? List.of(Axis.Z) : List.of();
    List<Flag> escapes = moves(berth, solution, blamed, axes);
    for (Berth like : berthsLike(berth)) {
      model.requireAny(escapes, blamed.stream().map(like::holds).toArray(Flag[]::new));
    }
  }

  private List<Berth> berthsLike(Berth berth) {
    return formulation.isFresh(berth)
        ? formulation.berths().stream()
            .filter(other -> formulation.isFresh(other) && other.bin().equals(berth.bin()))
            .toList()
        : List.of(berth);
  }

  /** Flags of which one can be set just if one of the pieces moves or turns along these axes. */
  private List<Flag> moves(Berth berth, Solution solution, List<Piece> pieces, List<Axis> axes) {
    List<Flag> escapes = new ArrayList<>();
    for (Piece piece : pieces) {
      List<Linear> measures = new ArrayList<>();
      for (Axis axis : axes) {
        measures.addAll(List.of(piece.low(axis), piece.extent(axis)));
        piece.item().centreOfMass().ifPresent(given -> measures.add(piece.centre(axis)));
      }
      if (!axes.isEmpty()) {
        measures.add(formulation.fleet(berth.bin()).floor(piece));
      }
      measures.forEach(
          measure ->
              escapes.add(
                  model.whether(measure.equalTo(Linear.of(solution.value(measure)))).not()));
    }
    return escapes;
  }
}
