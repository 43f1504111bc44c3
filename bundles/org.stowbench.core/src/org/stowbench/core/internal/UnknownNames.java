package org.stowbench.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Finding;

/** Finds the bins and items that a plan names and its instance lacks. */
public final class UnknownNames {
  private UnknownNames() {}

  /** One finding for each unknown name in each bin. Only bins with none can be made a load. */
  public static List<Finding> inBins(Problem problem, List<PackedBin> bins) {
    List<Finding> findings = new ArrayList<>();
    for (int index = 0; index < bins.size(); index++) {
      PackedBin packed = bins.get(index);
      OptionalInt place = OptionalInt.of(index);
      if (problem.binIndex(packed.bin()) < 0) {
        findings.add(finding(place, "bin", packed.bin()));
      }
      findings.addAll(items(problem, place, packed.placements().stream().map(Placement::item)));
    }
    return findings;
  }

  public static List<Finding> inUnplaced(Problem problem, List<Plan.Unplaced> unplaced) {
    return items(problem, OptionalInt.empty(), unplaced.stream().map(Plan.Unplaced::item));
  }

  private static List<Finding> items(Problem problem, OptionalInt place, Stream<String> ids) {
    return ids.filter(id -> problem.itemIndex(id) < 0)
        .distinct()
        .map(id -> finding(place, "item", id))
        .toList();
  }

  private static Finding finding(OptionalInt place, String kind, String id) {
    return new Finding(
        place, Finding.CLAIM, "the instance has no " + kind + " \"" + id + "\"", List.of());
  }
}
