package org.stowbench.solver.mip.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.solver.mip.encoding.Fidelity;
import org.stowbench.solver.mip.encoding.Piece;
import org.stowbench.solver.mip.linear.Flag;
import org.stowbench.solver.mip.linear.Linear;
import org.stowbench.solver.mip.program.Abandoned;
import org.stowbench.solver.mip.program.Program;
import org.stowbench.solver.mip.program.Solution;

/**
 * One model of a scope. Each piece has a pose, a position and a bin, and of two pieces in the same
 * bin one is before the other along some axis. The rules' encodings are added to that; the cost is
 * the caller's to add.
 */
public final class Formulation {
  private final Scope scope;
  private final Style style;
  private final Mesh mesh;
  private final Program program;
  private final List<Berth> berths = new ArrayList<>();
  private final List<Cargo> loose = new ArrayList<>();
  private final Map<Bin, Fleet> fleets = new LinkedHashMap<>();
  private final Map<Piece, List<Berth>> places = new HashMap<>();
  private final Map<Piece, Flag> placed = new HashMap<>();
  private final Map<Order, Flag> orders = new LinkedHashMap<>();
  private final Map<Berth, Vacancy> vacancies = new HashMap<>();
  private Fidelity fidelity = Fidelity.EXACT;

  private record Order(Piece first, Piece second, Axis axis) {}

  /**
   * Builds the model.
   *
   * @throws Abandoned if {@code over} says so, or the model outgrows the memory
   */
  public Formulation(Scope scope, Style style, Mesh mesh, BooleanSupplier over) {
    this.scope = scope;
    this.style = style;
    this.mesh = mesh;
    program = new Program(style.tight(), over);
    for (Bin bin : scope.bins()) {
      berths.add(new Berth(berths.size(), bin, berths.size() < scope.kept().size(), program));
    }
    if (style.tight()) {
      findVacancies();
    }
    scope.loose().forEach(this::addLoose);
    addKept();
    Map<Bin, List<Berth>> byType = new LinkedHashMap<>();
    berths.forEach(
        berth -> byType.computeIfAbsent(berth.bin(), unseen -> new ArrayList<>()).add(berth));
    byType.forEach((bin, own) -> fleets.put(bin, new Fleet(this, bin, own)));
    berths.forEach(this::limitLoad);
    fleets.values().forEach(this::separate);
    if (scope.problem().instance().objective() == Objective.MIN_HEIGHT) {
      program.require(Linear.sum(berths, berth -> berth.used().count()).atMost(BigDecimal.ONE));
    }
    Strengthening.apply(this);
    fleets.values().forEach(fleet -> fidelity = fidelity.and(fleet.encodeRules()));
  }

  private void findVacancies() {
    BigDecimal narrowest =
        scope.loose().stream()
            .flatMap(copy -> Axis.ALL.stream().map(copy.item().size()::along))
            .reduce(BigDecimal::min)
            .orElse(mesh.base());
    for (int index = 0; index < scope.kept().size(); index++) {
      vacancies.put(
          berths.get(index),
          new Vacancy(
              scope.problem().load(scope.kept().get(index)), mesh.base(), narrowest, program));
    }
  }

  private void addLoose(Scope.Copy copy) {
    Item item = copy.item();
    List<Berth> options = options(item);
    if (options.isEmpty()) {
      program.requireAny(List.of(Flag.of(!copy.needed())));
      return;
    }
    List<Bin> bins = options.stream().map(Berth::bin).distinct().toList();
    List<Pose> poses =
        item.poses().stream()
            .filter(pose -> bins.stream().anyMatch(bin -> item.extent(pose).within(bin.room())))
            .toList();
    Vector start = Vector.ZERO.minus(widest(bins, Bin::overhang));
    Vector end = widest(bins, bin -> bin.size().plus(bin.overhang()));
    Cargo piece = new Cargo(loose.size(), item, poses, program, mesh, start, end);
    Flag present = copy.needed() ? Flag.TRUE : program.flag("placed" + piece.number());
    for (Berth berth : options) {
      berth.admit(
          piece,
          options.size() == 1
              ? present
              : program.flag("in" + piece.number() + "_" + berth.number()));
    }
    if (options.size() > 1) {
      program.require(
          Linear.sum(options, berth -> berth.holds(piece).count()).equalTo(present.count()));
    }
    loose.add(piece);
    places.put(piece, options);
    placed.put(piece, present);
  }

  private static Vector widest(List<Bin> bins, Function<Bin, Vector> measure) {
    return Vector.of(
        axis ->
            bins.stream()
                .map(bin -> measure.apply(bin).along(axis))
                .reduce(BigDecimal.ZERO, BigDecimal::max));
  }

  /**
   * The bins that the next piece may take. With equal bins in order, the n-th piece needs only n.
   */
  private List<Berth> options(Item item) {
    Map<String, Boolean> fits = new HashMap<>();
    Map<String, Integer> opened = new HashMap<>();
    List<Berth> options = new ArrayList<>();
    for (Berth berth : berths) {
      String type = berth.bin().id();
      boolean open =
          isFresh(berth)
              ? !style.binSymmetry() || opened.merge(type, 1, Integer::sum) <= loose.size() + 1
              : Optional.ofNullable(vacancies.get(berth))
                  .map(vacancy -> vacancy.admits(item))
                  .orElse(true);
      if (open && fits.computeIfAbsent(type, unseen -> scope.problem().fits(item, berth.bin()))) {
        options.add(berth);
      }
    }
    return options;
  }

  /** A kept bin that can take nothing more needs no pieces, so the rules do not see it. */
  private void addKept() {
    int number = loose.size();
    for (int index = 0; index < scope.kept().size(); index++) {
      Berth berth = berths.get(index);
      if (!berth.pieces().isEmpty()) {
        for (Placement placement : scope.kept().get(index).placements()) {
          berth.admit(
              new Cargo(number++, scope.problem().item(placement.item()), placement), Flag.TRUE);
        }
      }
    }
  }

  private void limitLoad(Berth berth) {
    berth
        .bin()
        .maxWeight()
        .ifPresent(most -> program.require(berth.weight().atMost(berth.used().times(most))));
    List<Piece> pieces = berth.pieces();
    Optional<Vacancy> vacancy = Optional.ofNullable(vacancies.get(berth));
    for (Piece piece : pieces) {
      if (!piece.isKept()
          && !isFresh(berth)
          && !vacancy.map(room -> room.confine(program, piece, berth.holds(piece))).orElse(false)) {
        pieces.stream()
            .filter(Piece::isKept)
            .forEach(kept -> keepApart(piece, kept, berth.holds(piece)));
      }
    }
  }

  private void separate(Fleet fleet) {
    List<Piece> pieces = fleet.pieces().stream().filter(piece -> !piece.isKept()).toList();
    Bin bin = fleet.bin();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      for (Axis axis : Axis.ALL) {
        BigDecimal overhang = bin.overhang().along(axis);
        if (piece.low(axis).least().compareTo(overhang.negate()) < 0) {
          program.require(piece.low(axis).atLeast(overhang.negate()), fleet.holds(piece));
        }
        program.require(
            piece.high(axis).atMost(bin.size().along(axis).add(overhang)), fleet.holds(piece));
      }
      pieces.subList(0, i).forEach(other -> keepApart(other, piece, fleet.together(other, piece)));
    }
  }

  private void keepApart(Piece one, Piece other, Flag together) {
    if (!together.isNever()) {
      List<Flag> ways = new ArrayList<>();
      for (Axis axis : Axis.ALL) {
        ways.add(before(one, other, axis));
        ways.add(before(other, one, axis));
      }
      program.requireAny(ways, together);
    }
  }

  Flag before(Piece first, Piece second, Axis axis) {
    return orders.computeIfAbsent(
        new Order(first, second, axis),
        unseen ->
            program.implying(
                "before" + axis.id() + ((Cargo) first).number() + "_" + ((Cargo) second).number(),
                first.high(axis).atMost(second.low(axis))));
  }

  public Scope scope() {
    return scope;
  }

  public Style style() {
    return style;
  }

  public Mesh mesh() {
    return mesh;
  }

  public Program program() {
    return program;
  }

  /** How true the model is to the rules. */
  public Fidelity fidelity() {
    return fidelity;
  }

  public List<Berth> berths() {
    return Collections.unmodifiableList(berths);
  }

  /** The pieces to place, without those that no bin on offer can take. */
  public List<Cargo> loose() {
    return Collections.unmodifiableList(loose);
  }

  boolean isFresh(Berth berth) {
    return berth.number() >= scope.kept().size();
  }

  Fleet fleet(Bin bin) {
    return Objects.requireNonNull(fleets.get(bin));
  }

  Collection<Fleet> fleets() {
    return fleets.values();
  }

  /** The bins that a loose piece may take. */
  public List<Berth> places(Piece piece) {
    return places.getOrDefault(piece, List.of());
  }

  /** Whether a loose piece is in any bin. */
  public Flag placed(Piece piece) {
    return placed.getOrDefault(piece, Flag.FALSE);
  }

  /** The load of one bin in a solution. */
  PackedBin read(Berth berth, Solution solution) {
    List<Piece> inside =
        berth.pieces().stream().filter(piece -> solution.isSet(berth.holds(piece))).toList();
    if (!isFresh(berth) && inside.stream().allMatch(Piece::isKept)) {
      return scope.kept().get(berth.number());
    }
    List<BigDecimal> shelves =
        Mesh.hasFreeShelves(scope.problem(), berth.bin())
            ? inside.stream()
                .map(piece -> Decimals.canonical(solution.value(fleet(berth.bin()).floor(piece))))
                .filter(height -> height.signum() > 0)
                .distinct()
                .sorted()
                .toList()
            : scope.problem().fixedShelves(berth.bin());
    return new PackedBin(
        berth.bin().id(),
        shelves,
        inside.stream().map(piece -> ((Cargo) piece).placement(solution)).toList());
  }

  /** Has the back end try this plan first. Its first bins are the kept ones. */
  public void suggest(List<PackedBin> plan) {
    Map<Piece, Berth> homes = new Suggestion(this, plan).hintPieces();
    for (Berth berth : berths) {
      program.hint(berth.used(), homes.containsValue(berth));
      berth
          .pieces()
          .forEach(piece -> program.hint(berth.holds(piece), berth.equals(homes.get(piece))));
    }
    placed.forEach((piece, flag) -> program.hint(flag, homes.containsKey(piece)));
    fleets.values().forEach(fleet -> fleet.hint(homes));
    Solution hinted = program.hinted();
    orders.forEach(
        (order, flag) ->
            program.hint(
                flag,
                hinted
                        .value(order.first().high(order.axis()))
                        .compareTo(hinted.value(order.second().low(order.axis())))
                    <= 0));
  }
}
