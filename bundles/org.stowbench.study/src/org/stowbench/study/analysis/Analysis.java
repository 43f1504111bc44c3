package org.stowbench.study.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stowbench.study.results.Measure;

/** The tables that can be made of a comparison. */
public enum Analysis {
  MEANS("Means by class", comparison -> new ClassTables(comparison).means()),
  RANKS("Mean ranks", comparison -> new RankTables(comparison).ranks()),
  PAIRS("Pairwise tests", comparison -> new RankTables(comparison).pairs()),
  WINS("Wins, ties and losses", comparison -> new RankTables(comparison).wins()),
  BOUND("Gap to the bound", comparison -> new ClassTables(comparison).gapToBound()),
  REFERENCE("Gap to the reference", comparison -> new ClassTables(comparison).gapToReference()),
  INSTANCES("By instance", InstanceTable::of);

  private final String title;
  private final Function<Comparison, Table> maker;

  Analysis(String title, Function<Comparison, Table> maker) {
    this.title = title;
    this.maker = maker;
  }

  public String title() {
    return title;
  }

  public Table of(Comparison comparison) {
    return this != INSTANCES && comparison.finished().isEmpty()
        ? Table.statement(title, "No instance has all its runs yet.")
        : maker.apply(comparison);
  }

  /** The tables that have something to say of this comparison. */
  public static List<Table> all(Comparison comparison) {
    return Stream.of(values())
        .filter(analysis -> analysis.suits(comparison))
        .map(analysis -> analysis.of(comparison))
        .toList();
  }

  private boolean suits(Comparison comparison) {
    return switch (this) {
      case RANKS, PAIRS, WINS -> comparison.columns().size() > 1;
      case BOUND -> comparison.measure() == Measure.OBJECTIVE;
      case REFERENCE -> !comparison.references().isEmpty();
      case MEANS, INSTANCES -> true;
    };
  }
}
