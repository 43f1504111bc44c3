package org.stowbench.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A row of the table.
 *
 * @param work what is solved, in words
 * @param studies the names of its study files, without their ending
 * @param peerTime the peer's limit, if it runs on the same instances
 * @param mayBePartial whether the judge, and not the report, decides what a partial plan means
 * @param judge turns at least one run into the row's lines
 */
record Row(
    String id,
    String work,
    List<String> studies,
    Optional<Duration> peerTime,
    boolean mayBePartial,
    Function<Evidence, Findings> judge) {

  /** A row with one study, which has its name. */
  static Row of(String id, String work, Function<Evidence, Findings> judge) {
    return new Row(id, work, List.of(id), Optional.empty(), false, judge);
  }

  Row withStudies(String... names) {
    return new Row(id, work, List.of(names), peerTime, mayBePartial, judge);
  }

  Row withPeer(int seconds) {
    return new Row(
        id, work, studies, Optional.of(Duration.ofSeconds(seconds)), mayBePartial, judge);
  }

  Row withPartialPlans() {
    return new Row(id, work, studies, peerTime, true, judge);
  }

  /** Whether the run spoils the row, whose totals would otherwise gain by the missing boxes. */
  boolean isSpoiltBy(Run run) {
    return run.isAuto() && !(mayBePartial ? run.hasPlan() : run.status().isComplete());
  }
}
