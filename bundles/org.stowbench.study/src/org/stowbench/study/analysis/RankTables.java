package org.stowbench.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.study.analysis.Table.Entry;
import org.stowbench.study.analysis.Table.Mark;
import org.stowbench.study.stats.Friedman;
import org.stowbench.study.stats.Holm;
import org.stowbench.study.stats.Wilcoxon;

/** Who beats whom, and whether that is more than chance. Every finished instance counts. */
final class RankTables {
  private static final double LEVEL = 0.05;
  private static final String ORDER =
      " A complete plan ranks above a partial one, and that above no plan.";

  private final Comparison comparison;
  private final List<String> columns;
  private final List<Row> rows;

  private record Pair(int first, int second, double[] leads) {
    int wins() {
      return (int) Arrays.stream(leads).filter(lead -> lead > 0).count();
    }

    int losses() {
      return (int) Arrays.stream(leads).filter(lead -> lead < 0).count();
    }

    String record() {
      return wins() + " / " + (leads.length - wins() - losses()) + " / " + losses();
    }
  }

  RankTables(Comparison comparison) {
    this.comparison = comparison;
    columns = comparison.columns();
    rows = comparison.finished();
  }

  private Pair pair(int first, int second) {
    return new Pair(
        first, second, rows.stream().mapToDouble(row -> row.lead(first, second)).toArray());
  }

  private Table unlessAlone(String title, Function<String, Table> table) {
    return columns.size() < 2
        ? Table.statement(title, "There is only one solver, so nothing can be ranked.")
        : table.apply(title);
  }

  Table wins() {
    return unlessAlone(
        "Wins, ties and losses",
        title -> {
          List<List<Entry>> lines = new ArrayList<>();
          for (int first = 0; first < columns.size(); first++) {
            List<Entry> entries = new ArrayList<>(List.of(Entry.of(columns.get(first))));
            for (int second = 0; second < columns.size(); second++) {
              Pair pair = pair(first, second);
              entries.add(
                  first == second
                      ? Entry.NONE
                      : Entry.of(pair.record())
                          .marked(pair.wins() > pair.losses() ? Mark.BEST : Mark.PLAIN));
            }
            lines.add(entries);
          }
          return new Table(
              title,
              "The instances on which the row wins / ties / loses against the column."
                  + ORDER
                  + comparison.caveat(),
              Stream.concat(Stream.of(comparison.focus().noun()), columns.stream()).toList(),
              1,
              lines);
        });
  }

  Table ranks() {
    return unlessAlone(
        "Mean ranks",
        title -> {
          List<double[]> ranks = rows.stream().map(Row::ranks).toList();
          double[] means =
              IntStream.range(0, columns.size())
                  .mapToDouble(
                      column -> ranks.stream().mapToDouble(row -> row[column]).average().orElse(0))
                  .toArray();
          double best = Arrays.stream(means).min().orElseThrow();
          List<List<Entry>> lines =
              IntStream.range(0, columns.size())
                  .boxed()
                  .sorted(Comparator.comparingDouble(column -> means[column]))
                  .map(
                      column ->
                          List.of(
                              Entry.of(columns.get(column)),
                              Entry.of(means[column], 2)
                                  .marked(means[column] == best ? Mark.BEST : Mark.PLAIN),
                              Entry.of(
                                  (int)
                                      rows.stream()
                                          .filter(
                                              row ->
                                                  row.cells().get(column).isComplete()
                                                      && row.compare(
                                                              row.cells().get(column), row.best())
                                                          == 0)
                                          .count()),
                              Entry.of(
                                  (int)
                                      rows.stream()
                                          .filter(row -> row.cells().get(column).isComplete())
                                          .count())))
                  .toList();
          return new Table(
              title,
              "Rank 1 is the best on an instance."
                  + ORDER
                  + " "
                  + friedman(ranks)
                  + comparison.caveat(),
              List.of(comparison.focus().noun(), "Mean rank", "Best on", "Complete on"),
              1,
              lines);
        });
  }

  private String friedman(List<double[]> ranks) {
    if (columns.size() == 2) {
      return "For two columns, see Wilcoxon's test.";
    }
    return Friedman.of(ranks)
        .map(
            test ->
                "Friedman's test over "
                    + Numbers.count(ranks.size(), "instance")
                    + ": chi-square "
                    + Numbers.fixed(test.chiSquare(), 2)
                    + " with "
                    + test.degreesOfFreedom()
                    + " degrees of freedom, p "
                    + (test.p() < 0.0001 ? "" : "= ")
                    + Numbers.probability(test.p())
                    + ", Kendall's W "
                    + Numbers.fixed(test.concordance(), 2)
                    + ". "
                    + (test.p() < LEVEL
                        ? "The ranks differ by more than chance."
                        : "The ranks may differ by chance alone."))
        .orElse(
            "Too few instances for Friedman's test: it needs "
                + Friedman.LEAST_BLOCKS
                + ", and has "
                + ranks.size()
                + ".");
  }

  Table pairs() {
    return unlessAlone(
        "Pairwise tests",
        title -> {
          if (rows.size() < Wilcoxon.LEAST_PAIRS) {
            return Table.statement(
                title,
                "Too few instances to tell a difference from chance: Wilcoxon's test needs "
                    + Wilcoxon.LEAST_PAIRS
                    + ", and has "
                    + rows.size()
                    + ". More seeds do not help, since they are averaged for each instance."
                    + comparison.caveat());
          }
          List<Pair> pairs = new ArrayList<>();
          for (int first = 0; first < columns.size(); first++) {
            for (int second = first + 1; second < columns.size(); second++) {
              pairs.add(pair(first, second));
            }
          }
          List<Optional<Wilcoxon>> tests =
              pairs.stream().map(pair -> Wilcoxon.of(pair.leads())).toList();
          double[] adjusted =
              Holm.adjust(
                  tests.stream().mapToDouble(test -> test.map(Wilcoxon::p).orElse(1.0)).toArray());
          return new Table(
              title,
              "Wilcoxon's signed-rank test, two-sided, on the relative differences, with Holm's correction at the 5% level. The effect is the"
                  + " rank-biserial correlation: 1 if the first always wins, -1 if the second does."
                  + ORDER
                  + comparison.caveat(),
              List.of(
                  "First", "Second", "Verdict", "Wins / ties / losses", "p", "p (Holm)", "Effect"),
              3,
              IntStream.range(0, pairs.size())
                  .mapToObj(i -> line(pairs.get(i), tests.get(i), adjusted[i]))
                  .toList());
        });
  }

  private List<Entry> line(Pair pair, Optional<Wilcoxon> test, double adjusted) {
    int differing = pair.wins() + pair.losses();
    Entry verdict;
    if (test.isEmpty()) {
      verdict =
          Entry.of(differing == 0 ? "equal on every instance" : "too few instances differ to tell")
              .marked(Mark.ASIDE);
    } else if (adjusted < LEVEL) {
      verdict =
          Entry.of(
                  columns.get(test.get().effect() > 0 ? pair.first() : pair.second())
                      + " is better")
              .marked(Mark.BEST);
    } else {
      verdict = Entry.of("may be chance");
    }
    return List.of(
        Entry.of(columns.get(pair.first())),
        Entry.of(columns.get(pair.second())),
        verdict,
        Entry.of(pair.record()),
        test.map(done -> probability(done.p())).orElse(Entry.NONE),
        test.map(done -> probability(adjusted)).orElse(Entry.NONE),
        test.map(done -> Entry.of(done.effect(), 2)).orElse(Entry.NONE));
  }

  private static Entry probability(double p) {
    return new Entry(Numbers.probability(p), Optional.of(p), Mark.PLAIN);
  }
}
