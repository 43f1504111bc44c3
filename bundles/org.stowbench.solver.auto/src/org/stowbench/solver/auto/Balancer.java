package org.stowbench.solver.auto;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Lattice;
import org.stowbench.core.verify.Finding;

/**
 * Repairs a load that breaks a rule on the whole load. It shifts and mirrors the load, swaps and
 * mirrors its slices, swaps boxes of one size, and turns boxes whose mass is off their centre.
 */
final class Balancer {
  private static final int MOST_CHECKS = 12;
  private static final int MOST_CHANGES = 40;
  private static final int MOST_BOXES_TO_REARRANGE = 400;
  private static final int MOST_DECIMALS = 3;

  private final Hold hold;
  private final Hand hand;
  private final Heft kept = new Heft();
  private final Set<String> curable;
  private Layout layout;
  private int checks;

  Balancer(Stowage stowage, Hand hand) {
    this.hand = hand;
    hold = stowage.hold;
    layout = Layout.of(stowage);
    for (int step = 0; step < stowage.keptSteps(); step++) {
      kept.add(
          stowage.block(step),
          stowage.bound(step, 0),
          stowage.bound(step, 1),
          stowage.bound(step, 2));
    }
    curable =
        hold.cargo.problem.rules(hold.bin).stream()
            .filter(active -> active.rule().isCurable())
            .map(ActiveRule::id)
            .collect(Collectors.toSet());
  }

  /** A valid layout of the same boxes, if one is found. */
  Optional<Layout> balance() {
    for (int change = 0; excess(layout.pieces()) > 0; change++) {
      if (change == MOST_CHANGES
          || layout.pieces().size() > MOST_BOXES_TO_REARRANGE
          || !rearrange()) {
        return Optional.empty();
      }
    }
    Heft heft = heft(layout.pieces());
    Balance.Fix fix = hold.balance.fix(heft);
    List<Piece> pieces = layout.pieces();
    for (int axis = 0; axis < 2; axis++) {
      if ((fix.mirror() >> axis & 1) != 0) {
        pieces = mirrored(pieces, axis, heft.low(axis), heft.high(axis));
      }
    }
    Layout mirrored = layout.with(pieces);
    double[] centring =
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    axis == 2
                        ? 0
                        : (hold.bounds[axis]
                                + (double) hold.bounds[axis + 3]
                                - heft.low(axis)
                                - heft.high(axis))
                            / 2)
            .toArray();
    Stream<double[]> shifts =
        hold.hasCurableStranger && hold.kept.isEmpty()
            ? Stream.of(fix.shift(), centring)
            : Stream.of(fix.shift());
    return shifts
        .flatMap(this::roundings)
        .distinct()
        .map(mirrored::shifted)
        .filter(candidate -> findings(candidate).isEmpty())
        .findFirst();
  }

  /** A shift in steps as a length, with ever more decimals. */
  private Stream<Vector> roundings(double[] shift) {
    BigDecimal step = hold.cargo.lattice.length(1);
    return IntStream.rangeClosed(0, MOST_DECIMALS)
        .filter(
            decimals ->
                decimals == 0
                    || hold.cargo.holds.stream()
                        .allMatch(
                            any -> any.longestSide() * Math.pow(10, decimals) < Lattice.MAX_STEPS))
        .mapToObj(
            decimals ->
                Vector.of(
                    axis ->
                        BigDecimal.valueOf(shift[axis.ordinal()])
                            .setScale(decimals, RoundingMode.HALF_DOWN)
                            .multiply(step)));
  }

  /** Makes the change that helps most among those that the other rules allow. */
  private boolean rearrange() {
    record Change(List<Piece> pieces, double excess) {}
    double before = excess(layout.pieces());
    List<Change> helpful = new ArrayList<>();
    Consumer<List<Piece>> offer =
        pieces -> {
          double after = excess(pieces);
          if (after < before * (1 - 1e-6)) {
            helpful.add(new Change(pieces, after));
          }
        };
    offerSlices(offer);
    offerSwapsAndTurns(offer);
    helpful.sort(Comparator.comparingDouble(Change::excess));
    for (Change change : helpful) {
      Layout changed = layout.with(change.pieces());
      if (checks == MOST_CHECKS) {
        break;
      }
      if (findings(changed).stream().allMatch(finding -> curable.contains(finding.rule()))) {
        layout = changed;
        return true;
      }
      checks++;
    }
    return false;
  }

  /**
   * Where a plane cuts no box, the parts can change places, or either be mirrored or moved away.
   */
  private void offerSlices(Consumer<List<Piece>> offer) {
    List<Piece> pieces = layout.pieces();
    Heft heft = heft(pieces);
    for (int along = 0; along < 2 && hold.kept.isEmpty(); along++) {
      int axis = along;
      int low = heft.low(axis);
      int high = heft.high(axis);
      int room = hold.downToGrid(hold.bounds[axis + 3] - high);
      for (int cut :
          pieces.stream()
              .mapToInt(piece -> piece.start(axis))
              .filter(start -> start > low)
              .distinct()
              .toArray()) {
        if (pieces.stream().allMatch(piece -> piece.end(axis) <= cut || piece.start(axis) >= cut)) {
          offer.accept(
              pieces.stream()
                  .map(
                      piece ->
                          piece.at(
                              axis,
                              piece.start(axis)
                                  + (piece.start(axis) < cut ? high - cut : low - cut)))
                  .toList());
          offer.accept(
              pieces.stream()
                  .map(
                      piece ->
                          piece.start(axis) < cut
                              ? piece
                              : piece.at(axis, piece.start(axis) + room))
                  .toList());
          offer.accept(mirrored(pieces, axis, low, cut));
          offer.accept(mirrored(pieces, axis, cut, high));
        }
      }
    }
  }

  private static List<Piece> mirrored(List<Piece> pieces, int axis, int from, int to) {
    return pieces.stream()
        .map(
            piece ->
                piece.start(axis) >= from && piece.end(axis) <= to
                    ? piece.mirrored(axis, from, to)
                    : piece)
        .toList();
  }

  private void offerSwapsAndTurns(Consumer<List<Piece>> offer) {
    List<Piece> pieces = layout.pieces();
    int stride = 1 + pieces.size() / 40;
    for (int i = 0; i < pieces.size(); i++) {
      Piece one = pieces.get(i);
      for (Lattice.Shape turned : one.kind().shapes()) {
        if (turned != one.shape() && one.hasExtentOf(turned)) {
          List<Piece> changed = new ArrayList<>(pieces);
          changed.set(i, one.replaced(one.kind(), turned));
          offer.accept(changed);
        }
      }
      for (int j = i + 1; j < pieces.size(); j += stride * stride) {
        Piece other = pieces.get(j);
        if (one.kind().mass() != other.kind().mass()
            && one.hasExtentOf(other.shape())
            && hold.rank(one.kind()) == hold.rank(other.kind())) {
          List<Piece> changed = new ArrayList<>(pieces);
          changed.set(i, one.replaced(other.kind(), other.shape()));
          changed.set(j, other.replaced(one.kind(), one.shape()));
          offer.accept(changed);
        }
      }
    }
  }

  private List<Finding> findings(Layout candidate) {
    hand.spend(10L * candidate.pieces().size());
    return candidate.findings();
  }

  private double excess(List<Piece> pieces) {
    hand.spend(1 + pieces.size() / 50);
    return hold.balance.excess(heft(pieces));
  }

  private Heft heft(List<Piece> pieces) {
    Heft heft = new Heft();
    heft.copyFrom(kept);
    pieces.forEach(heft::add);
    return heft;
  }
}
