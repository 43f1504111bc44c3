package org.stowbench.core.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stowbench.core.Samples.bin;
import static org.stowbench.core.Samples.boxesAt;
import static org.stowbench.core.Samples.item;
import static org.stowbench.core.Samples.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stowbench.core.internal.Tally;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Problem;

class VerifierTest {
  private static final Problem TENTHS =
      problem(
          Objective.MIN_COST,
          bin("bin", "0.3 0.1 0.2").count(1).maxWeight(new BigDecimal("0.3")),
          item("box", "0.1 0.1 0.1")
              .quantity(3)
              .weight(new BigDecimal("0.1"))
              .rotation(Rotation.NONE));

  private static Plan plan(Plan.Status status, int objective, int unplaced, PackedBin... bins) {
    return new Plan(
        status,
        BigDecimal.valueOf(objective),
        Optional.of(BigDecimal.ONE),
        Optional.empty(),
        Optional.empty(),
        List.of(bins),
        unplaced == 0 ? List.of() : List.of(new Plan.Unplaced("box", unplaced, "")));
  }

  private static List<String> findings(Plan plan) {
    return new Verifier(TENTHS).verify(plan).findings().stream().map(Finding::toString).toList();
  }

  private static List<String> findings(PackedBin bin) {
    return findings(plan(Plan.Status.FEASIBLE, 1, 0, bin));
  }

  @Test
  void threeTenthsFillThreeTenths() {
    assertThat(findings(boxesAt("0 0 0", "0.1 0 0", "0.2 0 0"))).isEmpty();
  }

  @Test
  void findsAnOverlapThatNoDoubleCanShow() {
    assertThat(findings(boxesAt("0 0 0", "0.099999999999999999999 0 0", "0.2 0 0")))
        .singleElement()
        .asString()
        .contains(
            "bin 1: geometry:", "overlaps box at (0, 0, 0) by 0.000000000000000000001 x 0.1 x 0.1");
  }

  @Test
  void findsBoxOutsideItsBin() {
    assertThat(findings(boxesAt("0 0 0", "0.1 0 0", "0.25 0 0")))
        .containsExactly(
            "bin 1: geometry: box at (0.25, 0, 0) is outside the bin: its x runs from 0.25 to 0.35, the bin's from 0 to 0.3");
  }

  @Test
  void findsBoxListedBeforeItsSupport() {
    assertThat(findings(boxesAt("0 0 0.1", "0 0 0", "0.2 0 0")))
        .containsExactly(
            "bin 1: loading-order: box at (0, 0, 0.1) is listed before box at (0, 0, 0), on which it rests");
  }

  @Test
  void findsForbiddenPose() {
    PackedBin turned =
        boxesAt().withPlacements(List.of(new Placement("box", Vector.ZERO, Pose.parse("wlh", ""))));
    assertThat(findings(plan(Plan.Status.PARTIAL, 1, 2, turned)))
        .containsExactly("bin 1: geometry: box at (0, 0, 0) lies as wlh, but its rotation is none");
  }

  @Test
  void findsOverweightAndTooManyCopies() {
    assertThat(findings(boxesAt("0 0 0", "0.1 0 0", "0.2 0 0", "0 0 0.1")))
        .containsExactly(
            "bin 1: maxWeight: the load weighs 0.4, limit 0.3",
            "plan: box has 4 placed and 0 unplaced, but its quantity is 3");
  }

  @Test
  void findsFalseClaims() {
    assertThat(findings(plan(Plan.Status.OPTIMAL, 1, 1, boxesAt("0 0 0"), boxesAt("0 0 0"))))
        .containsExactly(
            "plan: it uses 2 of the bin \"bin\", stock 1",
            "plan: its status is optimal, but 1 copies are unplaced",
            "plan: its objective is 2, not 1");
  }

  @Test
  void findsNamesThatTheInstanceLacks() {
    Verdict verdict =
        new Verifier(TENTHS)
            .verify(plan(Plan.Status.PARTIAL, 1, 3, new PackedBin("crate", List.of(), List.of())));
    assertThat(verdict.isResolved()).isFalse();
    assertThat(verdict.findings())
        .extracting(Finding::message)
        .containsExactly("the instance has no bin \"crate\"");
  }

  @Test
  void findsEveryOverlapInLargeLoad() {
    SplittableRandom random = new SplittableRandom(1);
    Problem problem =
        problem(Objective.MIN_COST, bin("bin", "60 60 60"), item("box", "2 5 1").quantity(900));
    Load load =
        problem.load(
            boxesAt(
                Stream.generate(
                        () ->
                            random.nextInt(58)
                                + " "
                                + random.nextInt(55)
                                + " "
                                + 2 * random.nextInt(29))
                    .limit(900)
                    .toArray(String[]::new)));
    List<Integer> overlapping =
        load.boxes().stream()
            .filter(
                box ->
                    load.boxes().subList(0, box.index()).stream()
                        .anyMatch(other -> box.sharesFootprint(other) && box.shares(other, Axis.Z)))
            .map(Box::index)
            .toList();
    assertThat(new Verifier(problem).check(load, 0))
        .extracting(finding -> finding.placements().get(0))
        .isNotEmpty()
        .isEqualTo(overlapping);
  }

  @Test
  void volumesBeyondSixtyFourBitsAreExact() {
    Problem problem =
        problem(
            Objective.MAX_VALUE,
            bin("bin", "999999999 999999999 999999999"),
            item("box", "999999999 999999999 999999999"));
    assertThat(Tally.of(problem, List.of(boxesAt("0 0 0"))).objective())
        .isEqualTo("999999997000000002999999999");
  }

  @Test
  void wasteCountsEmptyBinsInFull() {
    Problem problem =
        problem(Objective.MIN_WASTE, bin("bin", "2 2 1").count(3), item("box", "1 1 1"));
    assertThat(Tally.of(problem, List.of(boxesAt("0 0 0"))).objective()).isEqualTo("2.75");
  }

  @Test
  void earlierVerdictVouchesOnlyForWhatItPassedOnTheSameInstance() {
    Plan row = plan(Plan.Status.FEASIBLE, 1, 0, boxesAt("0 0 0", "0.1 0 0", "0.2 0 0"));
    Plan heap = plan(Plan.Status.FEASIBLE, 1, 0, boxesAt("0 0 0", "0 0 0", "0.2 0 0"));
    Verifier verifier = new Verifier(TENTHS);
    assertThat(verifier.verify(row, verifier.verify(row)).isValid()).isTrue();
    assertThat(verifier.verify(heap, verifier.verify(heap)).isValid()).isFalse();
    Problem shorter =
        Problem.of(
            TENTHS.instance().withBins(List.of(bin("bin", "0.2 0.1 0.2").build())),
            TENTHS.catalog());
    assertThat(new Verifier(shorter).verify(row, verifier.verify(row)).isValid()).isFalse();
  }
}
