package org.stowbench.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Orientation;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.Inputs;
import org.stowbench.formats.Samples;

class PlacementSheetTest {
  private static final Problem PROBLEM =
      Problem.of(
          Instance.of(
                  Objective.MIN_COST,
                  List.of(Bin.builder("pallet", Vector.of(120, 80, 100)).build()),
                  List.of(Item.builder("=tea", Vector.of(40, 30, 20)).quantity(3).build()))
              .withUnits(new Units("cm", "kg"))
              .withRules(List.of(RuleSpec.of("support"))),
          Samples.CATALOG);

  @TempDir Path folder;

  private Verdict verify(String sheet) {
    return Inputs.verify(PROBLEM, Samples.file(folder, sheet));
  }

  @Test
  void aHandMadeSheetNeedsOnlyItemsAndPlaces() {
    Verdict verdict =
        verify(
            "Pallet;SKU;X (mm);Y (mm);Z (mm);Size\nP1;=tea;0;0;200;\nP2;'=tea;5,5;0;0;30x20x40 cm\nP1;=tea;0;0;0;\n");
    assertThat(verdict.findings()).isEmpty();
    assertThat(verdict.plan().bins().get(0).placements())
        .extracting(Placement::position)
        .containsExactly(Vector.ZERO, Vector.of(0, 0, 20));
    assertThat(verdict.plan().bins().get(1).placements())
        .containsExactly(
            new Placement(
                "=tea",
                new Vector(new BigDecimal("0.55"), BigDecimal.ZERO, BigDecimal.ZERO),
                Pose.of(Orientation.WHL)));
  }

  @Test
  void whatBreaksARuleIsAFindingAndWhatIsMissingIsUnplaced() {
    Verdict verdict = verify("item,x,y,z\n=tea,0,0,5\n");
    assertThat(verdict.findings()).extracting(Finding::rule).containsExactly("support");
    assertThat(verdict.plan().unplaced()).extracting(Plan.Unplaced::quantity).containsExactly(2);
  }

  @Test
  void rowsThatContradictTheInstanceAreListed() {
    assertThatThrownBy(
            () ->
                verify(
                    "item,x,y,z,orientation,length,width,height\ntea,0,0,0\n=tea,0,0,0,wlh,40,30,20\n=tea,0,0,0,abc\n"))
        .hasMessageContainingAll(
            "row 2, column A (item): the instance has no item \"tea\"",
            "row 3: the row says 40 x 30 x 20, but =tea is 30 x 40 x 20 as wlh",
            "row 4, column E");
  }
}
