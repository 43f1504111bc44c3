package org.stowbench.ui.plan.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.PlanJson;
import org.stowbench.ui.plan.model.Adjustment;
import org.stowbench.ui.plan.model.Change;
import org.stowbench.ui.plan.model.Locks;
import org.stowbench.ui.plan.model.Revision;
import org.stowbench.ui.plan.model.Selection;

class PlanFilesTest {
  private static final Catalog CATALOG = Catalog.fromClassPath();
  private static final Item CRATE =
      Item.builder("crate", Vector.of(40, 30, 20)).quantity(2).build();
  private static final Instance INSTANCE =
      Instance.of(
          Objective.MIN_COST,
          List.of(Bin.builder("pallet", Vector.of(120, 80, 100)).build()),
          List.of(CRATE));
  private static final Placement LOWER = new Placement("crate", Vector.ZERO, Pose.UNTURNED);
  private static final Placement UPPER = new Placement("crate", Vector.of(0, 0, 20), Pose.UNTURNED);
  private static final Locks LOCKS = new Locks(Map.of(0, Set.of(UPPER)));

  private final Path folder;
  private final Path instanceFile;
  private final Path planFile;
  private final PlanFiles files;
  private final PlanDocument.Checked document;

  PlanFilesTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    instanceFile = folder.resolve("order.instance.json");
    planFile = folder.resolve("order.plan.json");
    files = new PlanFiles(CATALOG, folder.resolve("locks"));
    Verdict verdict =
        Plans.judge(
            Problem.of(INSTANCE, CATALOG),
            List.of(new PackedBin("pallet", List.of(), List.of(LOWER, UPPER))));
    document =
        PlanDocument.Checked.of(new Revision(verdict, LOCKS), Optional.of(instanceFile), false);
    InstanceJson.write(INSTANCE, instanceFile);
    files.write(document, planFile);
  }

  private PlanDocument.Checked reopened() {
    return (PlanDocument.Checked) files.read(planFile);
  }

  private String reason() {
    return ((PlanDocument.Orphan) files.read(planFile)).reason();
  }

  @Test
  void aSavedPlanComesBackVerifiedAndWithItsLocks() {
    PlanDocument.Checked back = reopened();
    assertThat(back.revision().verdict().isValid()).isTrue();
    assertThat(back.outdated()).isFalse();
    assertThat(back.revision().locks()).isEqualTo(LOCKS);
    assertThat(back.rest().kept()).isEqualTo(back.plan().bins());
  }

  @Test
  void locksDoNotPassToAnotherPlanInTheSameFile() throws IOException {
    Change moved =
        new Adjustment(Revision.of(document.revision().verdict()), new Selection(0, Set.of(UPPER)))
            .move(motion -> motion.dragged(50, 0, 0));
    PlanJson.write(moved.revision().plan(), INSTANCE, Optional.of(instanceFile), planFile);
    assertThat(reopened().revision().locks()).isEqualTo(Locks.NONE);
  }

  @Test
  void aPlanStaysOutOfDateThroughSavingUntilItIsUpdated() throws IOException {
    InstanceJson.write(
        INSTANCE.withItems(List.of(CRATE.toBuilder().quantity(1).build())), instanceFile);
    files.write(reopened(), planFile);
    assertThat(reopened().outdated()).isTrue();
    files.write(files.update(reopened()), planFile);
    assertThat(reopened().outdated()).isFalse();
    assertThat(reopened().plan().bins().get(0).placements()).containsExactly(LOWER);
    assertThat(reopened().revision().locks()).isEqualTo(Locks.NONE);
  }

  @Test
  void aRenamedInstanceIsFoundBesideThePlan() throws IOException {
    Path renamed = Files.move(instanceFile, folder.resolve("monday.instance.json"));
    assertThat(reopened().instanceFile()).contains(renamed);
  }

  @Test
  void aPlanThatNamesNoInstanceTakesItsNamesake() throws IOException {
    PlanJson.write(document.plan(), planFile);
    assertThat(reopened().instanceFile()).contains(instanceFile);
    Files.delete(instanceFile);
    assertThat(reason()).isEqualTo("It does not say which instance it is for.");
  }

  @Test
  void aMissingBrokenOrUnusableInstanceIsNamed() throws IOException {
    InstanceJson.write(INSTANCE.withRules(List.of(RuleSpec.of("no-such-rule"))), instanceFile);
    assertThat(reason()).contains("cannot be used", "no-such-rule");
    Files.writeString(instanceFile, "{");
    assertThat(reason()).contains("cannot be read", "order.instance.json");
    Files.delete(instanceFile);
    assertThat(reason()).contains("order.instance.json, is missing");
  }

  @Test
  void aSnapshotHoldsTheInstanceItsPlaceAndTheLocks() throws IOException {
    Path recovery = Files.createDirectory(folder.resolve("recovery"));
    files.snapshot(document, recovery);
    Files.delete(instanceFile);
    PlanDocument.Checked back = (PlanDocument.Checked) files.restore(recovery);
    assertThat(back.instance()).isEqualTo(INSTANCE);
    assertThat(back.instanceFile()).contains(instanceFile);
    assertThat(back.revision().locks()).isEqualTo(LOCKS);
  }
}
