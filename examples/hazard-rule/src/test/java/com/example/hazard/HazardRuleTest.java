package com.example.hazard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.testkit.RuleContract;

class HazardRuleTest {
  private final Problem problem =
      Problem.of(
          Instance.of(
                  Objective.MIN_COST,
                  List.of(Bin.builder("cage", Vector.of(50, 50, 50)).build()),
                  List.of(drum("acid", "corrosive"), drum("thinner", "flammable")))
              .withRules(List.of(RuleSpec.of("hazard"))),
          Catalog.fromClassPath());

  private static Item drum(String id, String hazard) {
    return Item.builder(id, Vector.of(10, 10, 10))
        .quantity(99)
        .attribute("hazard", Value.of(hazard))
        .build();
  }

  private int violations(String item, Vector position) {
    List<Placement> two =
        List.of(
            new Placement("acid", Vector.ZERO, Pose.UNTURNED),
            new Placement(item, position, Pose.UNTURNED));
    return Plans.judge(problem, List.of(new PackedBin("cage", List.of(), two))).findings().size();
  }

  @Test
  void hazardsStayOnTheFloorAndApart() {
    assertEquals(0, violations("acid", Vector.of(10, 0, 0)));
    assertEquals(1, violations("acid", Vector.of(0, 0, 10)));
    assertEquals(1, violations("thinner", Vector.of(19, 0, 0)));
    assertEquals(0, violations("thinner", Vector.of(20, 0, 0)));
  }

  @Test
  void keepsTheContract() {
    assertTrue(RuleContract.check(problem, 1).containsKey("hazard"), "the rule refuses some box");
  }
}
