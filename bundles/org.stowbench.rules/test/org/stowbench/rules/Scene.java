package org.stowbench.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Figures;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verifier;

/** A bin of 10 x 10 x 10 into which a test puts boxes, one item for each. */
final class Scene {
  static final Catalog CATALOG = Catalog.fromClassPath();

  private final List<RuleSpec> rules;
  private final List<Item> items = new ArrayList<>();
  private final List<Placement> placements = new ArrayList<>();
  private Bin.Builder bin = Bin.builder("bin", Vector.of(10, 10, 10));
  private List<BigDecimal> shelves = List.of();

  Scene(RuleSpec... rules) {
    this.rules = List.of(rules);
  }

  /** A rule with parameters as they are typed, such as {@code minArea=0.5}. */
  static RuleSpec rule(String id, String... assignments) {
    RuleSpec rule = RuleSpec.of(id);
    for (String assignment : assignments) {
      rule = rule.with(assignment.split("=")[0], Value.of(assignment.split("=")[1]));
    }
    return rule;
  }

  /** A vector written as {@code 1 2 3.5}. */
  static Vector vector(String text) {
    return Vector.of(axis -> new BigDecimal(text.split(" ")[axis.ordinal()]));
  }

  Scene box(String id, String size, String position) {
    return box(id, size, position, item -> item);
  }

  Scene box(String id, String size, String position, UnaryOperator<Item.Builder> more) {
    items.add(more.apply(Item.builder(id, vector(size))).build());
    placements.add(new Placement(id, vector(position), Pose.UNTURNED));
    return this;
  }

  Scene weighing(String id, String size, String position, int weight) {
    return box(id, size, position, item -> item.weight(BigDecimal.valueOf(weight)));
  }

  Scene overhang(int length) {
    bin = bin.overhang(BigDecimal.valueOf(length), BigDecimal.ZERO);
    return this;
  }

  Scene shelves(int... heights) {
    shelves = IntStream.of(heights).mapToObj(BigDecimal::valueOf).toList();
    return this;
  }

  Problem problem() {
    return Problem.of(
        new Instance(
            "", new Units("cm", "kg"), Objective.MIN_COST, List.of(bin.build()), items, rules),
        CATALOG);
  }

  private Load load() {
    return problem().load(new PackedBin("bin", shelves, placements));
  }

  List<String> violations() {
    return new Verifier(problem()).check(load(), 0).stream().map(Finding::message).toList();
  }

  Map<String, String> figures() {
    return Figures.of(problem(), load()).stream()
        .collect(Collectors.toMap(Figure::id, Figure::text));
  }
}
