package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.internal.Blame;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.ActiveRule;
import org.stowbench.core.rule.Problem;
import org.stowbench.solver.mip.encoding.BinPool;
import org.stowbench.solver.mip.encoding.CandidateBin;
import org.stowbench.solver.mip.encoding.Encoding;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.linear.Model;
import org.stowbench.solver.mip.program.Abandoned;
import org.stowbench.solver.mip.program.Program;

/** The bins of one type, with the flags that relate pieces within them. */
final class Fleet implements BinPool {
  private final Formulation formulation;
  private final Program program;
  private final Bin bin;
  private final List<Berth> berths;
  private final Map<Piece, List<Berth>> places = new LinkedHashMap<>();
  private final Map<Piece, Flag> held = new HashMap<>();
  private final Map<Piece, Linear> floors = new HashMap<>();
  private final Map<Piece, Linear> numbers = new HashMap<>();
  private final Map<List<Piece>, Flag> pairs = new LinkedHashMap<>();
  private final boolean shelved;

  Fleet(Formulation formulation, Bin bin, List<Berth> berths) {
    this.formulation = formulation;
    this.bin = bin;
    this.berths = berths;
    program = formulation.program();
    shelved = problem().shelving(bin).isPresent();
    for (Berth berth : berths) {
      berth
          .pieces()
          .forEach(piece -> places.computeIfAbsent(piece, unseen -> new ArrayList<>()).add(berth));
    }
  }

  @Override
  public Model model() {
    return program;
  }

  @Override
  public Problem problem() {
    return formulation.scope().problem();
  }

  @Override
  public Bin bin() {
    return bin;
  }

  @Override
  public List<CandidateBin> candidates() {
    return List.copyOf(berths);
  }

  @Override
  public List<Piece> pieces() {
    return List.copyOf(places.keySet());
  }

  private List<Berth> places(Piece piece) {
    return places.getOrDefault(piece, List.of());
  }

  @Override
  public Flag holds(Piece piece) {
    return held.computeIfAbsent(
        piece,
        unseen -> {
          List<Berth> own = places(piece);
          if (own.size() <= 1) {
            return own.isEmpty() ? Flag.FALSE : own.get(0).holds(piece);
          }
          if (own.size() == formulation.places(piece).size()) {
            return formulation.placed(piece);
          }
          Flag flag = program.flag("type");
          program.require(
              flag.count().equalTo(Linear.sum(own, berth -> berth.holds(piece).count())));
          return flag;
        });
  }

  @Override
  public Flag together(Piece one, Piece other) {
    program.poll();
    if (one.isKept() || other.isKept()) {
      List<Berth> home = places(one.isKept() ? one : other);
      return home.isEmpty() ? Flag.FALSE : home.get(0).holds(one.isKept() ? other : one);
    }
    return pairs.computeIfAbsent(
        ((Cargo) one).number() < ((Cargo) other).number()
            ? List.of(one, other)
            : List.of(other, one),
        unseen -> relate(one, other));
  }

  private Flag relate(Piece one, Piece other) {
    List<Berth> common =
        places(one).stream().filter(berth -> !berth.holds(other).isNever()).toList();
    if (common.isEmpty() || formulation.style().tight() && !canShare((Cargo) one, (Cargo) other)) {
      common.forEach(berth -> program.requireAny(List.of(), berth.holds(one), berth.holds(other)));
      return Flag.FALSE;
    }
    if (common.size() == 1) {
      return program.all(common.get(0).holds(one), common.get(0).holds(other));
    }
    Flag together = program.flag("together");
    common.forEach(
        berth -> program.requireAny(List.of(together), berth.holds(one), berth.holds(other)));
    program.requireAny(List.of(holds(one)), together);
    program.require(berthNumber(one).equalTo(berthNumber(other)), together);
    return together;
  }

  /** From 1; 0 for a piece in no bin of this type. */
  private Linear berthNumber(Piece piece) {
    return numbers.computeIfAbsent(
        piece,
        unseen -> {
          BigDecimal last = BigDecimal.valueOf(berths.get(berths.size() - 1).number() + 1L);
          Linear number = program.number("bin", BigDecimal.ZERO, last, BigDecimal.ONE);
          program.require(
              number.equalTo(
                  Linear.sum(
                      places(piece),
                      berth -> berth.holds(piece).times(BigDecimal.valueOf(berth.number() + 1L)))));
          return number;
        });
  }

  private boolean canShare(Cargo one, Cargo other) {
    BigDecimal weight = one.item().weight().add(other.item().weight());
    Vector room = bin.room();
    return weight.compareTo(bin.maxWeight().orElse(weight)) <= 0
        && Axis.ALL.stream()
            .anyMatch(
                axis ->
                    one.extent(axis).plus(other.extent(axis)).least().compareTo(room.along(axis))
                        <= 0);
  }

  @Override
  public Flag before(Piece first, Piece second, Axis axis) {
    return formulation.before(first, second, axis);
  }

  @Override
  public Linear floor(Piece piece) {
    if (!shelved) {
      return Linear.ZERO;
    }
    return floors.computeIfAbsent(
        piece,
        unseen ->
            piece.isKept()
                ? Linear.of(
                    floorAt(
                        formulation.scope().kept().get(places(piece).get(0).number()),
                        piece.low(Axis.Z).constant()))
                : length("floor", Axis.Z, BigDecimal.ZERO, piece.low(Axis.Z).most()));
  }

  static BigDecimal floorAt(PackedBin packed, BigDecimal height) {
    return packed.shelves().stream()
        .filter(shelf -> shelf.compareTo(height) <= 0)
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  @Override
  public Linear length(String name, Axis axis, BigDecimal least, BigDecimal most) {
    return program.number(name, least, most, formulation.mesh().step().along(axis));
  }

  @Override
  public boolean isRelaxation() {
    return formulation.mesh().relaxed();
  }

  @Override
  public BigDecimal drift(Axis axis) {
    return Mesh.isPinned(problem(), bin, axis)
        ? BigDecimal.ZERO
        : formulation.mesh().drift().along(axis);
  }

  /** Adds every rule's encoding. What is fine along a pinned axis is left out of the result. */
  Fidelity encodeRules() {
    Fidelity all = Fidelity.EXACT;
    for (ActiveRule rule : problem().rules(bin)) {
      all =
          all.and(
              problem()
                  .catalog()
                  .find(Encoding.POINT, rule.id())
                  .map(found -> encode(found, rule))
                  .orElse(Fidelity.APPROXIMATE));
    }
    return new Fidelity(
        all.exact(),
        all.fine().stream()
            .filter(axis -> !Mesh.isPinned(problem(), bin, axis))
            .collect(Collectors.toSet()));
  }

  private Fidelity encode(Extension<Encoding> extension, ActiveRule rule) {
    try {
      return Objects.requireNonNull(
          extension.create().encode(this, rule), "it returned no fidelity");
    } catch (Abandoned abandoned) {
      throw abandoned;
    } catch (RuntimeException | LinkageError fault) {
      throw Blame.of("The encoding of the rule " + rule.id(), fault);
    }
  }

  /** Hints the flags that follow from the pieces' hinted bins. */
  void hint(Map<Piece, Berth> homes) {
    Function<Piece, Optional<Berth>> home =
        piece -> Optional.ofNullable(homes.get(piece)).filter(berths::contains);
    held.forEach((piece, flag) -> program.hint(flag, home.apply(piece).isPresent()));
    numbers.forEach(
        (piece, number) ->
            program.hint(
                number,
                BigDecimal.valueOf(home.apply(piece).map(berth -> berth.number() + 1).orElse(0))));
    pairs.forEach(
        (pair, flag) ->
            program.hint(
                flag,
                home.apply(pair.get(0)).isPresent()
                    && home.apply(pair.get(0)).equals(home.apply(pair.get(1)))));
  }
}
