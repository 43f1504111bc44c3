package org.stowbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stowbench.benchmark.Findings.Line;
import org.stowbench.study.results.Measures;
import org.stowbench.study.results.Status;

/** Judges auto against each paper's methods, instance by instance. A paper is a study's class. */
final class Papers {
  private Papers() {}

  static Findings judge(Evidence evidence) {
    List<Line> lines = new ArrayList<>();
    Sheet losses =
        new Sheet("Where a paper's method is ahead", "Instance", "Method", "Its plan", "`auto`");
    evidence
        .where(run -> !run.isAuto())
        .by(run -> run.group() + ": " + run.entrant().name())
        .forEach(
            (method, rivals) -> {
              Function<Run, Run> own = rival -> autoBeside(rival, evidence);
              int ahead = rivals.where(rival -> beats(own.apply(rival), rival)).runs().size();
              List<Run> lost = rivals.where(rival -> beats(rival, own.apply(rival))).runs();
              lost.forEach(
                  rival -> losses.add(label(rival), method, worth(rival), worth(own.apply(rival))));
              lines.add(line(method, rivals, ahead, lost.size()));
            });
    return new Findings(lines, List.of(losses));
  }

  private static Line line(String method, Evidence rivals, int ahead, int behind) {
    String incomplete =
        Status.tally(rivals.runs().stream().map(Run::status).filter(one -> !one.isComplete()));
    int level = rivals.runs().size() - ahead - behind;
    return new Line(
        method + (incomplete.isEmpty() ? "" : " (" + incomplete + ")"),
        "ahead on " + ahead + ", level on " + level + ", behind on " + behind,
        Goal.of("behind on none", behind == 0),
        Goal.NONE);
  }

  private static Run autoBeside(Run rival, Evidence evidence) {
    return evidence
        .where(run -> run.isAuto() && run.subject().equals(rival.subject()))
        .runs()
        .get(0);
  }

  /** A complete plan beats a partial one, and of two partial ones the one that places more wins. */
  static boolean beats(Run one, Run other) {
    if (!one.hasPlan() || !other.hasPlan()) {
      return one.hasPlan();
    }
    Measures mine = one.result().measures().orElseThrow();
    Measures theirs = other.result().measures().orElseThrow();
    boolean areComplete = one.status().isComplete() && other.status().isComplete();
    if (!areComplete && mine.volume() != theirs.volume()) {
      return mine.volume() > theirs.volume();
    }
    return one.subject().objective().prefers(mine.objective(), theirs.objective());
  }

  private static String label(Run run) {
    return run.name() + ", " + run.subject().variant();
  }

  private static String worth(Run run) {
    return run.status().id()
        + run.result().measures().map(plan -> ", " + plan.objective().toPlainString()).orElse("");
  }
}
