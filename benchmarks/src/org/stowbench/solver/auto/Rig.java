package org.stowbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stowbench.core.exchange.Generator;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Value;
import org.stowbench.core.rule.Problem;

/** A generated problem with one type of bin, and the engine's parts set up for it. */
final class Rig {
  private static final int MOST_BLOCKS = 10_000;

  final Problem problem;
  final Cargo cargo;
  final Hold hold;
  final Hand hand = new Hand();

  /** The first instance of a generator. */
  Rig(String family, Map<String, Value> settings) {
    Catalog catalog = Catalog.fromClassPath();
    Extension<Generator> generator = catalog.get(Generator.POINT, family);
    problem = Problem.of(generator.create().generate(generator.settings(settings)).get(0), catalog);
    cargo = new Cargo(problem);
    hold = cargo.holds.get(0);
  }

  /** A BR container with no rules, or with one of the choices of {@code br-weighted}. */
  static Rig container(int set, String rules) {
    return rules.equals("none")
        ? new Rig("br", Map.of("class", Value.of(set)))
        : new Rig("br-weighted", Map.of("class", Value.of(set), "rules", Value.of(rules)));
  }

  BlockTable blocks() {
    Lot lot = Lot.of(cargo.kinds, cargo.counts(), Kind::worth);
    return new BlockTable(hold, lot, new BlockMaker(hold, lot, MOST_BLOCKS).make(true));
  }

  Stowage emptyBin() {
    return Stowage.start(hold, Style.fromCorners(hold));
  }

  Stowage complete(Stowage start, Supply supply) {
    return hand.greedy(hold).run(start, supply, null, 0, () -> false).sound().orElseThrow();
  }

  /** Every box, in bins that are filled greedily one after another. */
  Packing greedyPacking() {
    BlockTable table = blocks();
    int[] left = cargo.counts();
    List<Loading> loadings = new ArrayList<>();
    while (Arrays.stream(left).sum() > 0) {
      Stowage bin = complete(emptyBin(), Supply.of(table, left));
      bin.addCopies(left, -1);
      loadings.add(Loading.of(bin, hand).orElseThrow());
    }
    return new Packing(cargo, loadings);
  }
}
