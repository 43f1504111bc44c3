package org.stowbench.benchmark;

import java.util.List;

/** A row's lines in the table, and the tables of details that follow it. */
record Findings(List<Line> lines, List<Sheet> details) {
  Findings(Line line, Sheet... details) {
    this(List.of(line), List.of(details));
  }

  /** One figure beside its goals: the one to reach, and the one to aim for then. */
  record Line(String toBeat, String measured, Goal reach, Goal aim) {}
}
