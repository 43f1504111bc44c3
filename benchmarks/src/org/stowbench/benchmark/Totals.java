package org.stowbench.benchmark;

import java.util.List;
import java.util.TreeMap;
import org.stowbench.benchmark.Findings.Line;
import org.stowbench.study.results.Status;

/** Judges the rows whose figure is a sum of objectives. */
final class Totals {
  private static final String BRKGA = "BRKGA";
  private static final String VND = "BRKGA/VND";

  private Totals() {}

  /** The published figures are by class, so a sample stands beside its share of them. */
  static Findings martello(Evidence evidence) {
    Sheet classes =
        new Sheet(
            "Martello: bins by class and size", "Class", "`auto`", BRKGA, VND, "Bound", "Proved");
    new TreeMap<>(evidence.by(run -> run.name().replaceFirst("mpv_(c\\d)_(n\\d+)_.*", "$1 $2")))
        .forEach((group, runs) -> classes.add(martelloSums(group, runs)));
    classes.add(martelloSums("All", evidence));
    long bins = total(evidence);
    long brkga = published(evidence, BRKGA);
    long vnd = published(evidence, VND);
    return new Findings(
        new Line(
            "BRKGA "
                + Figures.whole(brkga)
                + "; BRKGA/VND "
                + Figures.whole(vnd)
                + (evidence.isWhole() ? "" : ", pro rata"),
            Figures.whole(bins) + " bins",
            Goal.of(Figures.whole(brkga), bins <= brkga).ifWhole(evidence),
            Goal.of("below " + Figures.whole(vnd), bins < vnd).ifWhole(evidence)),
        classes);
  }

  private static List<String> martelloSums(String label, Evidence runs) {
    return List.of(
        label,
        Figures.whole(total(runs)),
        Figures.whole(published(runs, BRKGA)),
        Figures.whole(published(runs, VND)),
        Figures.whole(runs.sum(Run::bound)),
        Figures.share(
            runs.where(run -> run.status() == Status.OPTIMAL).runs().size(), runs.runs().size()));
  }

  static Findings ivancic(Evidence evidence) {
    String source = "packingsolver";
    long bins = total(evidence);
    long published = published(evidence, source);
    return new Findings(
        new Line(
            source + " " + Figures.whole(published),
            Figures.whole(bins) + " bins",
            Goal.of(Figures.whole(published), bins <= published),
            Goal.of("fewer", bins < published)),
        differences("Ivancic", evidence, source));
  }

  static Findings ep3d(Evidence evidence) {
    String source = "best known";
    long profit = total(evidence);
    long published = published(evidence, source);
    return new Findings(
        new Line(
            "best total " + Figures.whole(published),
            Figures.whole(profit),
            Goal.of("equal", profit >= published),
            Goal.of("more", profit > published)),
        differences("ep3d", evidence, source));
  }

  private static long total(Evidence evidence) {
    return Math.round(evidence.sum(Run::objective));
  }

  private static long published(Evidence evidence, String source) {
    return Math.round(evidence.sum(run -> run.reference(source)));
  }

  private static Sheet differences(String set, Evidence evidence, String source) {
    Sheet sheet =
        new Sheet(set + ": the instances that differ", "Instance", "`auto`", source, "Bound");
    for (Run run : evidence.where(one -> one.objective() != one.reference(source)).runs()) {
      sheet.add(
          run.name(),
          Figures.whole(run.objective()),
          Figures.whole(run.reference(source)),
          Figures.whole(run.bound()));
    }
    return sheet;
  }
}
