package org.stowbench.ui.plan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stowbench.ui.plan.model.Loads.SUPPORT;
import static org.stowbench.ui.plan.model.Loads.crate;
import static org.stowbench.ui.plan.model.Loads.instance;
import static org.stowbench.ui.plan.model.Loads.pallet;
import static org.stowbench.ui.plan.model.Loads.revision;
import static org.stowbench.ui.plan.model.Loads.select;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Finding;
import org.stowbench.core.verify.Verifier;
import org.stowbench.testkit.RandomInstances;

class AdjustmentTest {
  private final Revision twoBins =
      revision(
          instance(SUPPORT),
          pallet(crate(0, 0, 0)),
          pallet(crate(0, 0, 0), crate(0, 0, 20), crate(40, 0, 0)));

  @Test
  void pullingOutASupportIsDoneAndReported() {
    Change change =
        new Adjustment(twoBins, select(1, crate(0, 0, 0))).move(way -> way.dragged(0, 50, 0));
    assertThat(change.selection()).isEqualTo(select(1, crate(0, 50, 0)));
    assertThat(change.revision().verdict().findings())
        .extracting(Finding::rule)
        .containsExactly("support");
  }

  @Test
  void anEditedPlanIsNoLongerOptimalButALockedOneIs() {
    Plan plan = twoBins.plan();
    Plan optimal =
        new Plan(
            Plan.Status.OPTIMAL,
            plan.objective(),
            Optional.of(BigDecimal.ONE),
            Optional.of(new Plan.Origin("auto", 1, BigDecimal.ONE)),
            Optional.empty(),
            plan.bins(),
            plan.unplaced());
    Revision proved = Revision.of(new Verifier(twoBins.problem()).verify(optimal));
    Selection box = select(0, crate(0, 0, 0));
    assertThat(new Adjustment(proved, box).lock().revision().plan()).isEqualTo(optimal);
    Plan edited = new Adjustment(proved, box).turn(Turn.SPIN).revision().plan();
    assertThat(edited.status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThat(edited.solver()).isEmpty();
    assertThat(edited.bound()).contains(BigDecimal.ONE);
  }

  @Test
  void onlyTheChangedBinIsVerifiedAgain() {
    List<Integer> checked = new ArrayList<>();
    RuleType spy =
        (settings, bin) ->
            load -> {
              checked.add(load.boxes().size());
              return List.of();
            };
    Problem problem =
        Problem.of(
            instance(RuleSpec.of("spy")),
            Loads.CATALOG.with(RuleType.POINT, Extension.of("spy", spy)));
    Revision revision = Revision.of(Plans.judge(problem, twoBins.plan().bins()));
    checked.clear();
    new Adjustment(revision, select(0, crate(0, 0, 0))).move(way -> way.dragged(9, 9, 0));
    assertThat(checked).containsExactly(1);
  }

  @Test
  void anEmptiedBinGoesAndTheLocksFollowTheirBoxes() {
    Revision locked = new Adjustment(twoBins, select(1, crate(40, 0, 0))).lock().revision();
    Change change =
        new Adjustment(locked, select(0, crate(0, 0, 0)))
            .moveTo(new Adjustment.Target(1, "pallet"));
    assertThat(change.revision().verdict().isValid()).isTrue();
    assertThat(change.revision().plan().objective()).isEqualByComparingTo("1");
    assertThat(change.selection()).isEqualTo(select(0, crate(0, 30, 0)));
    assertThat(change.revision().locks().in(0)).containsExactly(crate(40, 0, 0));
  }

  @Test
  void aRemovedBoxIsUnplacedAndCanBePlacedInANewBin() {
    Revision without = new Adjustment(twoBins, select(1, crate(0, 0, 20))).remove().revision();
    assertThat(without.plan().status()).isEqualTo(Plan.Status.PARTIAL);
    assertThat(without.plan().unplaced())
        .containsExactly(new Plan.Unplaced("crate", 1, "it was taken out by hand"));
    Change change =
        new Adjustment(without, Selection.ofBin(0))
            .place("crate", Adjustment.newBins(without).get(0));
    assertThat(change.selection()).isEqualTo(select(2, crate(0, 0, 0)));
    assertThat(change.revision().plan().status()).isEqualTo(Plan.Status.FEASIBLE);
    assertThatThrownBy(
            () ->
                new Adjustment(change.revision(), change.selection())
                    .place("crate", new Adjustment.Target(0, "pallet")))
        .hasMessage("Every copy of crate is placed already.");
  }

  @Test
  void refusalsSayWhy() {
    Selection box = select(0, crate(0, 0, 0));
    Revision locked = new Adjustment(twoBins, box).lock().revision();
    assertThatThrownBy(() -> new Adjustment(locked, box).remove())
        .hasMessage("crate is locked. Unlock it first.");
    Revision upright = revision(instance().withRotation(Rotation.UPRIGHT), pallet(crate(0, 0, 0)));
    assertThatThrownBy(() -> new Adjustment(upright, box).turn(Turn.TIP))
        .hasMessageContaining("its rotation is upright");
    Bin tight = Bin.builder("pallet", Vector.of(40, 30, 20)).count(1).build();
    Revision full = revision(instance().withBins(List.of(tight)), pallet(crate(0, 0, 0)));
    assertThat(Adjustment.newBins(full)).isEmpty();
    assertThatThrownBy(
            () -> new Adjustment(full, box).place("crate", new Adjustment.Target(0, "pallet")))
        .hasMessageStartingWith("Bin 1 has no room for crate.");
  }

  @Test
  void turningAndTippingReachEveryPose() {
    for (Item item :
        List.of(Loads.CRATE, Loads.CRATE.toBuilder().centreOfMass(Vector.of(1, 2, 3)).build())) {
      Set<Pose> reached = new HashSet<>(Set.of(Pose.UNTURNED));
      for (int round = 0; round < 24; round++) {
        for (Pose pose : List.copyOf(reached)) {
          Stream.of(Turn.values()).forEach(turn -> turn.after(item, pose).ifPresent(reached::add));
        }
      }
      assertThat(reached).containsExactlyInAnyOrderElementsOf(item.poses());
    }
  }

  @Test
  void randomAdjustmentsNeverOverlapAndAgreeWithAFullVerification() {
    int made = 0;
    for (long seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Revision revision = revision(new RandomInstances(seed).next());
      for (int step = 0; step < 25; step++) {
        try {
          revision = adjust(revision, random).revision();
          made++;
        } catch (InputException refused) {
          continue;
        }
        List<Finding> findings = revision.verdict().findings();
        assertThat(findings)
            .as("seed %d", seed)
            .isEqualTo(new Verifier(revision.problem()).verify(revision.plan()).findings())
            .noneMatch(finding -> Set.of(Finding.CLAIM, Finding.ORDER).contains(finding.rule()))
            .noneMatch(finding -> finding.message().contains("overlaps"));
      }
    }
    assertThat(made).isGreaterThan(400);
  }

  private static Change adjust(Revision revision, Random random) {
    Plan plan = revision.plan();
    List<Adjustment.Target> targets = new ArrayList<>();
    plan.bins().forEach(bin -> targets.add(new Adjustment.Target(targets.size(), bin.bin())));
    targets.addAll(Adjustment.newBins(revision));
    Adjustment.Target target = targets.get(random.nextInt(targets.size()));
    if (plan.bins().isEmpty() || !plan.unplaced().isEmpty() && random.nextBoolean()) {
      return new Adjustment(revision, Selection.ofBin(0))
          .place(plan.unplaced().get(random.nextInt(plan.unplaced().size())).item(), target);
    }
    int bin = random.nextInt(plan.bins().size());
    List<Integer> places =
        random.ints(2, 0, plan.bins().get(bin).placements().size()).boxed().toList();
    Adjustment adjustment = new Adjustment(revision, Selection.of(plan, bin, places));
    return switch (random.nextInt(6)) {
      case 0 -> adjustment.remove();
      case 1 -> adjustment.turn(Turn.values()[random.nextInt(2)]);
      case 2 -> adjustment.moveTo(target);
      default ->
          adjustment.move(
              way -> way.dragged(random.nextGaussian() * 9, random.nextGaussian() * 9, 1));
    };
  }
}
