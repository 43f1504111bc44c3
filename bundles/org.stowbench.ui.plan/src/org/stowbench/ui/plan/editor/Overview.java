package org.stowbench.ui.plan.editor;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.stowbench.core.Decimals;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.rule.Figure;
import org.stowbench.core.verify.Verdict;
import org.stowbench.ui.plan.model.PlanFigures;

/**
 * A plan as a whole, worked out off the UI thread.
 *
 * @param fills the share of each bin's volume that is used
 * @param faultyBins the places of the bins that break a rule
 */
public record Overview(
    Verdict verdict, List<Figure> figures, List<BigDecimal> fills, Set<Integer> faultyBins) {

  static Overview of(Verdict verdict) {
    List<PackedBin> bins = verdict.plan().bins();
    List<BigDecimal> volumes = Tally.of(verdict.problem(), bins).volumes();
    List<BigDecimal> fills = new ArrayList<>();
    for (PackedBin bin : bins) {
      fills.add(
          Decimals.ratio(volumes.get(fills.size()), verdict.problem().bin(bin.bin()).volume()));
    }
    return new Overview(
        verdict,
        PlanFigures.of(verdict),
        fills,
        verdict.findings().stream()
            .flatMap(finding -> finding.bin().stream().boxed())
            .collect(Collectors.toSet()));
  }
}
