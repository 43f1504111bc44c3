package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.model.Axis;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/**
 * Weight as a flow down the contacts, shared by their areas. Shares are no decimals, so each is
 * rounded down to a small unit: no valid plan is lost, and the verifier catches the few too many.
 */
final class ContactLoads {
  private static final int WEIGHT_DIGITS = 5;

  private final BinPool pool;
  private final Model model;
  private final BigDecimal heaviest;
  private final BigDecimal unit;
  private final Map<Piece, List<Linear>> received = new HashMap<>();

  private record Touch(Footing footing, Flag touching, Linear area, BigDecimal doubt) {}

  /** For loads of at most this weight. */
  ContactLoads(BinPool pool, BigDecimal heaviest) {
    this.pool = pool;
    this.heaviest = heaviest;
    model = pool.model();
    unit = BigDecimal.ONE.movePointRight(heaviest.precision() - heaviest.scale() - WEIGHT_DIGITS);
  }

  void limit(Map<Piece, BigDecimal> limits) {
    Map<Piece, Linear> pressing = new LinkedHashMap<>();
    for (Piece piece : pool.pieces()) {
      BigDecimal own = piece.item().weight();
      BigDecimal most = own.add(limits.getOrDefault(piece, heaviest)).min(heaviest).max(own);
      Linear weight = model.number("pressing", own.subtract(unit).max(BigDecimal.ZERO), most, unit);
      pressing.put(piece, weight);
      passDown(piece, weight);
    }
    pressing.forEach(
        (piece, weight) -> {
          Linear carried = Linear.sum(received.getOrDefault(piece, List.of()), flow -> flow);
          model.require(carried.plus(piece.item().weight()).below(weight.plus(unit)));
          Optional.ofNullable(limits.get(piece))
              .ifPresent(most -> model.require(carried.atMost(most)));
        });
  }

  private void passDown(Piece piece, Linear weight) {
    List<Touch> touches = new ArrayList<>();
    boolean floorShares = pool.problem().tolerance(pool.bin()).signum() > 0;
    for (Footing footing : Footing.under(pool, piece)) {
      // With no tolerance, what is on the floor touches nothing else.
      if (floorShares || footing.piece().isPresent()) {
        touch(piece, footing).ifPresent(touches::add);
      }
    }
    Linear whole =
        Linear.sum(touches, touch -> touch.area().plus(touch.touching().times(touch.doubt())));
    List<Linear> flows = new ArrayList<>();
    for (Touch touch : touches) {
      Linear flow = model.number("flow", BigDecimal.ZERO, weight.most(), unit);
      model.require(flow.atMost(Linear.ZERO), touch.touching().not());
      if (touches.size() > 1) {
        Linear share = model.product(weight, touch.area()).minus(weight.times(touch.doubt()));
        model.require(model.product(flow.plus(unit), whole).atLeast(share), touch.touching());
      }
      flows.add(flow.plus(touch.touching().times(unit)));
      touch
          .footing()
          .piece()
          .ifPresent(
              lower -> received.computeIfAbsent(lower, unseen -> new ArrayList<>()).add(flow));
    }
    Linear passed = Linear.sum(flows, flow -> flow);
    touches.forEach(touch -> model.require(weight.below(passed), touch.touching()));
  }

  private Optional<Touch> touch(Piece piece, Footing footing) {
    if (footing.conditions().stream()
        .anyMatch(one -> one.sum().isConstant() && model.whether(one).isNever())) {
      return Optional.empty();
    }
    Flag touching =
        model.all(
            Stream.concat(
                    Stream.of(footing.present()), footing.conditions().stream().map(model::whether))
                .toArray(Flag[]::new));
    if (touching.isNever()) {
      return Optional.empty();
    }
    BigDecimal length = footing.longest(piece, Axis.X);
    BigDecimal width = footing.longest(piece, Axis.Y);
    // Drift changes each side by at most twice itself, and no side exceeds its longest.
    BigDecimal doubt = pool.drift(Axis.X).multiply(width).add(pool.drift(Axis.Y).multiply(length));
    Linear area =
        model.product(
            side(piece, footing, touching, Axis.X), side(piece, footing, touching, Axis.Y));
    return Optional.of(new Touch(footing, touching, area, doubt.add(doubt)));
  }

  /** The contact's length, or 0 if there is none. */
  private Linear side(Piece piece, Footing footing, Flag touching, Axis axis) {
    Linear low = footing.low().apply(axis);
    Linear high = footing.high().apply(axis);
    Linear shared =
        model
            .choose(model.whether(high.atMost(piece.high(axis))), high, piece.high(axis))
            .minus(model.choose(model.whether(low.atLeast(piece.low(axis))), low, piece.low(axis)));
    if (touching.isAlways() && shared.isConstant()) {
      return shared;
    }
    Linear side = pool.length("contact", axis, BigDecimal.ZERO, footing.longest(piece, axis));
    model.require(side.equalTo(shared), touching);
    model.require(side.atMost(Linear.ZERO), touching.not());
    return side;
  }
}
