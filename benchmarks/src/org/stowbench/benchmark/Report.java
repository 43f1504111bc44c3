package org.stowbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.study.results.Result;
import org.stowbench.study.results.Status;

/** Puts the rows' findings together as one page of Markdown. */
final class Report {
  private final Setup setup;
  private final Sheet table =
      new Sheet(
          "Results", "Row", "Work", "To beat", "Measured", "Reach", "Met", "Then aim for", "Met");
  private final Sheet outcomes =
      new Sheet("How the runs of auto ended", "Row", "Runs", "Most seconds over the limit");
  private final Sheet faults =
      new Sheet("Runs that spoil their row", "Row", "Instance", "Status", "Message");
  private final List<Sheet> details = new ArrayList<>();
  private final List<Result> results = new ArrayList<>();
  private boolean showsPeer;

  Report(Setup setup) {
    this.setup = setup;
  }

  void add(Row row, Evidence evidence) {
    String id = "`" + row.id() + "`";
    if (evidence.runs().isEmpty()) {
      table.add(id, row.work(), "", "not run", "", "", "", "");
      return;
    }
    List<Run> spoilers = evidence.where(row::isSpoiltBy).runs();
    spoilers.forEach(run -> faults.add(id, run.name(), run.status().id(), run.result().message()));
    Findings findings = row.judge().apply(evidence);
    String caveat = setup.scale() != 1 ? " (trial)" : evidence.isWhole() ? "" : " (sample)";
    String work = row.work() + remarks(evidence, spoilers);
    for (Findings.Line line : findings.lines()) {
      Goal reach = spoilers.isEmpty() ? line.reach() : line.reach().missed();
      Goal aim = spoilers.isEmpty() ? line.aim() : line.aim().missed();
      table.add(
          work.isEmpty() ? "" : id,
          work,
          line.toBeat(),
          line.measured(),
          reach.text(),
          verdict(reach, caveat),
          aim.text(),
          verdict(aim, caveat));
      work = "";
    }
    details.addAll(findings.details());
    Evidence own = evidence.where(Run::isAuto);
    outcomes.add(
        id,
        Status.tally(own.runs().stream().map(Run::status)),
        Figures.hundredths(Math.max(0, own.most(Run::overrun))));
    evidence.runs().forEach(run -> results.add(run.result()));
    showsPeer |= !evidence.peer().isEmpty();
  }

  private static String remarks(Evidence evidence, List<Run> spoilers) {
    String sample = Figures.share(evidence.size(), evidence.wholeSize());
    return (evidence.isWhole() ? "" : ". **A sample: " + sample + " instances**")
        + (spoilers.isEmpty()
            ? ""
            : ". **Spoilt by " + Status.tally(spoilers.stream().map(Run::status)) + "**");
  }

  private static String verdict(Goal goal, String caveat) {
    return goal.isMet()
        .map(isMet -> (isMet ? "yes" : "**no**") + caveat)
        .orElse(goal.text().isEmpty() ? "" : "not judged");
  }

  String markdown() {
    return table.markdown()
        + notes().stream().collect(Collectors.joining("\n- ", "- ", "\n\n"))
        + Stream.concat(details.stream(), Stream.of(faults, outcomes))
            .map(Sheet::markdown)
            .collect(Collectors.joining());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (setup.scale() != 1) {
      notes.add("**A trial: every time limit was multiplied by " + setup.scale() + ".**");
    }
    notes.add("Hardware: " + Hardware.describe() + ".");
    notes.add(
        "Rows that name no threads use two. Each run has a new JVM, so its time includes the"
            + " warm-up. Every plan was verified.");
    if (setup.parallel() > 1) {
      notes.add("In the one-thread rows, " + setup.parallel() + " runs went at once.");
    }
    if (showsPeer) {
      notes.add(
          "The peer's fills are as it reports them"
              + (setup.peer().isPresent() ? "." : ", and were recorded by an earlier command."));
    }
    warnIfMixed(notes, "machines", results.stream().map(Result::machine));
    warnIfMixed(
        notes,
        "builds",
        results.stream()
            .flatMap(result -> result.versions().stream())
            .filter(version -> version.startsWith("org.stowbench.solver.auto ")));
    return notes;
  }

  private static void warnIfMixed(List<String> notes, String kind, Stream<String> origins) {
    List<String> distinct = origins.distinct().sorted().toList();
    if (distinct.size() > 1) {
      notes.add(
          "**The runs come from several " + kind + ":** " + String.join("; ", distinct) + ".");
    }
  }
}
