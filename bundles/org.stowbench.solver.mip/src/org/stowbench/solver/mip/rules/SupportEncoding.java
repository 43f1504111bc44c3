package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Condition;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/**
 * Each piece names the footings that it rests on, and they give it its corners, its area and a hull
 * around its centre of mass. Two things are left to the verifier: contacts that overlap within the
 * tolerance, and the hull between the eight directions that are tested here.
 */
public final class SupportEncoding implements Encoding {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final int[] SIDES = {-1, 1};

  @Override
  public Fidelity encode(BinPool pool, ActiveRule rule) {
    BigDecimal minArea = rule.settings().decimal("minArea");
    int corners = (int) rule.settings().integer("corners");
    boolean exact = minArea.signum() == 0 || pool.problem().tolerance(pool.bin()).signum() == 0;
    for (Piece piece : pool.pieces()) {
      if (piece.isKept()) {
        continue;
      }
      Stand stand = new Stand(pool, piece);
      if (corners > 0) {
        stand.requireCorners(corners);
      }
      if (minArea.signum() > 0) {
        stand.requireArea(minArea);
      }
      // Three corners, or more than half the base, always surround its middle.
      boolean implied =
          corners == 4
              || piece.item().centreOfMass().isEmpty()
                  && (corners == 3 || minArea.compareTo(HALF) > 0);
      if (rule.settings().flag("centre") && !implied) {
        stand.requireCentre();
        exact = false;
      }
    }
    return (exact ? Fidelity.EXACT : Fidelity.APPROXIMATE).fineAlong(Axis.X, Axis.Y);
  }

  /** One piece on its footings. */
  private static final class Stand {
    private final BinPool pool;
    private final Model model;
    private final Piece piece;
    private final List<Rest> rests = new ArrayList<>();

    /** Set if the piece is in the bin and does not stand wholly on its floor. */
    private final Flag[] aloft;

    private record Rest(Footing footing, Flag used) {}

    Stand(BinPool pool, Piece piece) {
      this.pool = pool;
      this.piece = piece;
      model = pool.model();
      for (Footing footing : Footing.under(pool, piece)) {
        List<Condition> conditions = new ArrayList<>(footing.conditions());
        conditions.add(footing.present().count().atLeast(BigDecimal.ONE));
        rests.add(new Rest(footing, model.implying("rests", conditions.toArray(Condition[]::new))));
      }
      model.requireAny(rests.stream().map(Rest::used).toList(), pool.holds(piece));
      boolean overhung = !pool.bin().overhang().equals(Vector.ZERO);
      aloft = new Flag[] {pool.holds(piece), overhung ? Flag.TRUE : rests.remove(0).used().not()};
      rests.removeIf(rest -> rest.used().isNever());
    }

    void requireCorners(int count) {
      List<Flag> corners = new ArrayList<>();
      for (int alongX : SIDES) {
        for (int alongY : SIDES) {
          Flag corner = model.flag("corner");
          requireSome(
              footing ->
                  List.of(reaches(footing, Axis.X, alongX), reaches(footing, Axis.Y, alongY)),
              corner);
          corners.add(corner);
        }
      }
      model.require(Linear.sum(corners, Flag::count).atLeast(BigDecimal.valueOf(count)), aloft);
    }

    private Condition reaches(Footing footing, Axis axis, int side) {
      return side < 0
          ? footing.low().apply(axis).atMost(piece.low(axis))
          : footing.high().apply(axis).atLeast(piece.high(axis));
    }

    /** When the flags are set, the piece rests on some footing that meets these conditions. */
    private void requireSome(Function<Footing, List<Condition>> conditions, Flag... when) {
      List<Flag> options = new ArrayList<>();
      for (Rest rest : rests) {
        List<Condition> all = new ArrayList<>(conditions.apply(rest.footing()));
        all.add(rest.used().count().atLeast(BigDecimal.ONE));
        options.add(model.implying("on", all.toArray(Condition[]::new)));
      }
      model.requireAny(options, when);
    }

    void requireArea(BigDecimal share) {
      Linear covered =
          Linear.sum(rests, rest -> model.product(side(rest, Axis.X), side(rest, Axis.Y)));
      Linear base =
          piece.byPose(
              pose -> piece.item().extent(pose).x().multiply(piece.item().extent(pose).y()));
      model.require(covered.atLeast(base.times(share)), aloft);
    }

    /** A length that the contact has at least. */
    private Linear side(Rest rest, Axis axis) {
      Footing footing = rest.footing();
      BigDecimal longest = footing.longest(piece, axis);
      Linear side = pool.length("contact", axis, BigDecimal.ZERO, longest);
      model.require(side.atMost(rest.used().times(longest)));
      model.require(side.atMost(piece.extent(axis)));
      model.require(side.atMost(footing.extent(axis)));
      model.require(
          side.atMost(piece.high(axis).minus(footing.low().apply(axis)).plus(play(axis))),
          rest.used());
      model.require(
          side.atMost(footing.high().apply(axis).minus(piece.low(axis)).plus(play(axis))),
          rest.used());
      return side;
    }

    /** How much the distance between two pieces may differ from the real one. */
    private BigDecimal play(Axis axis) {
      return pool.drift(axis).add(pool.drift(axis));
    }

    void requireCentre() {
      for (int alongX = -1; alongX <= 1; alongX++) {
        for (int alongY = -1; alongY <= 1; alongY++) {
          if (alongX != 0 || alongY != 0) {
            requireContactTowards(alongX, alongY);
          }
        }
      }
    }

    private void requireContactTowards(int alongX, int alongY) {
      requireSome(
          footing ->
              leads(footing, Axis.X, alongX).stream()
                  .flatMap(
                      x ->
                          leads(footing, Axis.Y, alongY).stream()
                              .map(y -> x.plus(y).atLeast(Linear.ZERO)))
                  .toList(),
          aloft);
    }

    /** The contact reaches past the centre of mass, to that side, by the least of these. */
    private List<Linear> leads(Footing footing, Axis axis, int side) {
      Linear centre = piece.centre(axis);
      return switch (side) {
        case -1 ->
            List.of(
                centre.minus(piece.low(axis)),
                centre.minus(footing.low().apply(axis)).plus(play(axis)));
        case 1 ->
            List.of(
                piece.high(axis).minus(centre),
                footing.high().apply(axis).minus(centre).plus(play(axis)));
        default -> List.of(Linear.ZERO);
      };
    }
  }
}
