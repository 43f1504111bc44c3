package org.stowbench.solver.mip.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.model.Axis;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/** Limits what each piece carries: in its column, or by {@link ContactLoads contact}. */
public final class LoadBearingEncoding implements Encoding {
  /** The rule puts this much of a limit down to rounding. */
  private static final BigDecimal WITH_ROUNDING = new BigDecimal("1.00000000001");

  @Override
  public Fidelity encode(BinPool pool, ActiveRule rule) {
    BigDecimal total =
        pool.pieces().stream()
            .map(piece -> piece.item().weight())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal heaviest = total.min(pool.bin().maxWeight().orElse(total));
    Map<Piece, BigDecimal> limits = new LinkedHashMap<>();
    for (Piece piece : pool.pieces()) {
      piece
          .item()
          .maxLoad()
          .filter(most -> most.add(piece.item().weight()).compareTo(heaviest) < 0)
          .ifPresent(most -> limits.put(piece, most.multiply(WITH_ROUNDING)));
    }
    if (limits.isEmpty()) {
      return Fidelity.EXACT;
    }
    if (rule.settings().text("model").equals("column")) {
      limits.forEach((piece, most) -> limitColumn(pool, piece, most));
      return Fidelity.EXACT.fineAlong(Axis.X, Axis.Y, Axis.Z);
    }
    new ContactLoads(pool, heaviest).limit(limits);
    return Fidelity.APPROXIMATE.fineAlong(Axis.X, Axis.Y, Axis.Z);
  }

  private static void limitColumn(BinPool pool, Piece lower, BigDecimal most) {
    List<Piece> others =
        pool.pieces().stream()
            .filter(
                upper ->
                    upper != lower
                        && upper.item().weight().signum() > 0
                        && !pool.together(upper, lower).isNever())
            .toList();
    pool.model()
        .require(
            Linear.sum(others, upper -> weighsOn(pool, upper, lower).times(upper.item().weight()))
                .atMost(most));
  }

  /** Set if the upper one's centre of mass is over the lower one, with no shelf between. */
  private static Flag weighsOn(BinPool pool, Piece upper, Piece lower) {
    Model model = pool.model();
    List<Flag> options = new ArrayList<>();
    options.add(model.implying("beside", upper.low(Axis.Z).below(lower.high(Axis.Z))));
    options.add(model.implying("shelved", lower.high(Axis.Z).atMost(pool.floor(upper))));
    for (Axis axis : Footing.LEVEL) {
      BigDecimal play = pool.drift(axis).add(pool.drift(axis));
      options.add(model.implying("clear", upper.centre(axis).below(lower.low(axis).plus(play))));
      options.add(model.implying("clear", lower.high(axis).below(upper.centre(axis).plus(play))));
    }
    if (options.stream().anyMatch(Flag::isAlways)) {
      return Flag.FALSE;
    }
    Flag weighs = model.flag("weighs");
    options.add(weighs);
    model.requireAny(options, pool.together(upper, lower));
    return weighs;
  }
}
