package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.solver.mip.encoding.CandidateBin;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;

/** The variables of one bin: whether it is used, and which pieces it holds. */
public final class Berth implements CandidateBin {
  private final int number;
  private final Bin bin;
  private final Model model;
  private final Flag used;
  private final Map<Piece, Flag> holding = new LinkedHashMap<>();
  private final Map<Axis, Linear> moments = new EnumMap<>(Axis.class);

  Berth(int number, Bin bin, boolean kept, Model model) {
    this.number = number;
    this.bin = bin;
    this.model = model;
    used = kept ? Flag.TRUE : model.flag("used" + number);
  }

  /** Its place among the model's bins. */
  public int number() {
    return number;
  }

  public Bin bin() {
    return bin;
  }

  /** Set if it holds anything. */
  public Flag used() {
    return used;
  }

  void admit(Piece piece, Flag flag) {
    holding.put(piece, flag);
    model.requireAny(List.of(used), flag);
  }

  @Override
  public List<Piece> pieces() {
    return List.copyOf(holding.keySet());
  }

  @Override
  public Flag holds(Piece piece) {
    return holding.getOrDefault(piece, Flag.FALSE);
  }

  /** The sum of an amount over the pieces that it holds. */
  public Linear total(Function<Piece, BigDecimal> amount) {
    return Linear.sum(
        holding.entrySet(), held -> held.getValue().times(amount.apply(held.getKey())));
  }

  @Override
  public Linear weight() {
    return total(piece -> piece.item().weight());
  }

  @Override
  public Linear moment(Axis axis) {
    return moments.computeIfAbsent(
        axis,
        unseen ->
            Linear.sum(
                pieces().stream().filter(piece -> piece.item().weight().signum() > 0).toList(),
                piece ->
                    model
                        .choose(holds(piece), piece.centre(axis), Linear.ZERO)
                        .times(piece.item().weight())));
  }
}
