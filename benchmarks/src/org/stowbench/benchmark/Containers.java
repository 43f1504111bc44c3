package org.stowbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.stowbench.benchmark.Findings.Line;

/** Judges the rows that fill one container, all by the mean fill. */
final class Containers {
  private static final String PUBLISHED = "BSG-VCS";
  private static final String BEST = "best known";
  private static final double CLEAR_LEAD = 0.5;
  private static final double NEAR_BEST = 0.15;

  private Containers() {}

  static Findings againstPeer(Evidence evidence) {
    String reach = "0.5 points ahead, and behind in no class";
    Sheet classes = byClass("BR at 5 s", evidence);
    if (evidence.peer().isEmpty()) {
      return new Findings(withoutPeer(evidence, Goal.open(reach), Goal.NONE), classes);
    }
    List<String> behind =
        evidence.by(Run::group).entrySet().stream()
            .filter(group -> leadOverPeer(group.getValue()) < 0)
            .map(group -> group.getKey())
            .toList();
    double lead = leadOverPeer(evidence);
    return new Findings(
        new Line(
            peerFigure(evidence, "5 s"),
            fillWithLead(evidence, lead)
                + ", behind in "
                + (behind.isEmpty() ? "no class" : String.join(", ", behind)),
            Goal.of(reach, lead >= CLEAR_LEAD && behind.isEmpty()),
            Goal.NONE),
        classes);
  }

  static Findings againstPatientPeer(Evidence evidence) {
    String aim = "its 30 s fill in 3 s";
    Sheet classes = byClass("BR at 3 s, and the peer at 30 s", evidence);
    if (evidence.peer().isEmpty()) {
      return new Findings(withoutPeer(evidence, Goal.NONE, Goal.open(aim)), classes);
    }
    double lead = leadOverPeer(evidence);
    return new Findings(
        new Line(
            peerFigure(evidence, "30 s"),
            fillWithLead(evidence, lead),
            Goal.NONE,
            Goal.of(aim, lead >= 0)),
        classes);
  }

  static Findings againstBest(Evidence evidence) {
    double best = evidence.mean(run -> run.reference(BEST));
    double lead = evidence.mean(Run::fill) - best;
    return new Findings(
        new Line(
            "best known " + Figures.percent(best),
            fillWithLead(evidence, lead),
            Goal.of("within 0.15 points", lead >= -NEAR_BEST),
            Goal.of("above", lead > 0)),
        byClass("BR at 30 s", evidence));
  }

  static Findings supported(Evidence evidence) {
    double published = evidence.mean(run -> run.reference(PUBLISHED));
    double lead = evidence.mean(Run::fill) - published;
    return new Findings(
        new Line(
            "BSG-VCS at 30 s, as published: " + Figures.percent(published),
            fillWithLead(evidence, lead),
            Goal.of("equal", lead >= 0),
            Goal.of("0.5 points ahead", lead >= CLEAR_LEAD)),
        byClass("BR with full support", evidence));
  }

  static Findings threads(Evidence evidence) {
    Evidence two = evidence.where(run -> run.entrant().limits().threads() == 2);
    double one = evidence.where(run -> run.entrant().limits().threads() == 1).mean(Run::fill);
    double lead = two.mean(Run::fill) - one;
    return new Findings(
        new Line(
            "one thread at 5 s: " + Figures.percent(one),
            fillWithLead(two, lead),
            Goal.of("equal", lead >= 0),
            Goal.NONE));
  }

  static Findings underRules(Evidence evidence) {
    List<Line> lines = new ArrayList<>();
    evidence
        .by(Run::group)
        .forEach(
            (rules, runs) -> {
              String mean = Figures.percent(runs.mean(Run::fill));
              String lowest = Figures.percent(runs.least(Run::fill));
              lines.add(
                  new Line("", rules + ": " + mean + ", lowest " + lowest, Goal.NONE, Goal.NONE));
            });
    return new Findings(lines, List.of());
  }

  private static Line withoutPeer(Evidence evidence, Goal reach, Goal aim) {
    return new Line("`BSG_CLP`: not run", Figures.percent(evidence.mean(Run::fill)), reach, aim);
  }

  private static double leadOverPeer(Evidence evidence) {
    // The two programs round differently, which must not put one behind on an equal load.
    double lead = evidence.mean(run -> run.fill() - evidence.peerOn(run).fill());
    return Math.round(lead * 1e5) / 1e5;
  }

  private static String peerFigure(Evidence evidence, String limit) {
    return "`BSG_CLP` at "
        + limit
        + ": "
        + Figures.percent(evidence.mean(run -> evidence.peerOn(run).fill()));
  }

  private static String fillWithLead(Evidence evidence, double lead) {
    return Figures.percent(evidence.mean(Run::fill)) + " (" + Figures.signed(lead) + ")";
  }

  private static Sheet byClass(String title, Evidence evidence) {
    List<String> sources = List.copyOf(new TreeSet<>(evidence.runs().get(0).references().keySet()));
    List<String> headers = new ArrayList<>(List.of("Class", "`auto`"));
    if (!evidence.peer().isEmpty()) {
      headers.addAll(List.of("`BSG_CLP`", "Lead", "The peer's wall time, s"));
    }
    sources.forEach(source -> headers.add(source + ", published"));
    Sheet sheet = new Sheet(title + ": mean fill by class, in %", headers);
    evidence.by(Run::group).forEach((group, runs) -> sheet.add(means(group, runs, sources)));
    sheet.add(means("All", evidence, sources));
    return sheet;
  }

  private static List<String> means(String label, Evidence runs, List<String> sources) {
    List<String> cells = new ArrayList<>(List.of(label, Figures.hundredths(runs.mean(Run::fill))));
    if (!runs.peer().isEmpty()) {
      cells.add(Figures.hundredths(runs.mean(run -> runs.peerOn(run).fill())));
      cells.add(Figures.signed(leadOverPeer(runs)));
      cells.add(Figures.tenths(runs.mean(run -> runs.peerOn(run).seconds())));
    }
    sources.forEach(
        source -> cells.add(Figures.hundredths(runs.mean(run -> run.reference(source)))));
    return cells;
  }
}
