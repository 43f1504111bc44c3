package org.stowbench.benchmark;

import java.util.Map;
import java.util.TreeMap;
import org.stowbench.benchmark.Findings.Line;
import org.stowbench.core.model.Plan;
import org.stowbench.formats.Input;
import org.stowbench.study.json.Field;
import org.stowbench.study.json.Json;

/** Judges the field cases by expected.json. */
final class FieldCases {
  private FieldCases() {}

  static Findings judge(Evidence evidence) {
    Field expected =
        Json.parse(Input.of(evidence.data().resolve("field-cases/expected.json")).text());
    Sheet misses = new Sheet("Field cases that are missed", "Case", "Placed", "Bins", "Expected");
    for (Run run : evidence.runs()) {
      Field answer = expected.get(run.name());
      if (!run.hasPlan()) {
        misses.add(run.name(), "", run.status().id(), Json.line(answer.node()));
        continue;
      }
      Plan plan = run.plan().get();
      if (!meets(plan, answer)) {
        misses.add(
            run.name(),
            Figures.whole(plan.placed()),
            binsByType(plan).toString(),
            Json.line(answer.node()));
      }
    }
    int cases = evidence.runs().size();
    int missed = misses.lines().size();
    return new Findings(
        new Line(
            "the known answers",
            Figures.share(cases - missed, cases),
            Goal.of("all", missed == 0),
            Goal.NONE),
        misses);
  }

  private static boolean meets(Plan plan, Field answer) {
    Field types = answer.get("binsOfType");
    return plan.placed() >= answer.get("placedAtLeast").whole()
        && plan.bins().size() == answer.get("bins").whole()
        && (!types.isPresent() || types.map(Field::whole).equals(binsByType(plan)));
  }

  private static Map<String, Long> binsByType(Plan plan) {
    Map<String, Long> counts = new TreeMap<>();
    plan.bins().forEach(bin -> counts.merge(bin.bin(), 1L, Long::sum));
    return counts;
  }
}
