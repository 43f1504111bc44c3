package org.stowbench.ui.tests.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stowbench.ui.tests.Driver.activeEditor;
import static org.stowbench.ui.tests.Driver.answerFile;
import static org.stowbench.ui.tests.Driver.button;
import static org.stowbench.ui.tests.Driver.choose;
import static org.stowbench.ui.tests.Driver.click;
import static org.stowbench.ui.tests.Driver.command;
import static org.stowbench.ui.tests.Driver.display;
import static org.stowbench.ui.tests.Driver.find;
import static org.stowbench.ui.tests.Driver.onDialog;
import static org.stowbench.ui.tests.Driver.open;
import static org.stowbench.ui.tests.Driver.press;
import static org.stowbench.ui.tests.Driver.solve;
import static org.stowbench.ui.tests.Driver.texts;
import static org.stowbench.ui.tests.Driver.tree;
import static org.stowbench.ui.tests.Driver.type;
import static org.stowbench.ui.tests.Driver.waitUntil;
import static org.stowbench.ui.tests.plan.PlanPage.CRATE;
import static org.stowbench.ui.tests.plan.PlanPage.ORDER;
import static org.stowbench.ui.tests.plan.PlanPage.awaitBox;
import static org.stowbench.ui.tests.plan.PlanPage.awaitLocks;
import static org.stowbench.ui.tests.plan.PlanPage.awaitStatus;
import static org.stowbench.ui.tests.plan.PlanPage.awaitText;
import static org.stowbench.ui.tests.plan.PlanPage.boxes;
import static org.stowbench.ui.tests.plan.PlanPage.cage;
import static org.stowbench.ui.tests.plan.PlanPage.chooseRow;
import static org.stowbench.ui.tests.plan.PlanPage.crate;
import static org.stowbench.ui.tests.plan.PlanPage.drag;
import static org.stowbench.ui.tests.plan.PlanPage.key;
import static org.stowbench.ui.tests.plan.PlanPage.mouse;
import static org.stowbench.ui.tests.plan.PlanPage.picture;
import static org.stowbench.ui.tests.plan.PlanPage.placements;
import static org.stowbench.ui.tests.plan.PlanPage.plan;
import static org.stowbench.ui.tests.plan.PlanPage.run;
import static org.stowbench.ui.tests.plan.PlanPage.select;
import static org.stowbench.ui.tests.plan.PlanPage.selectedSpot;
import static org.stowbench.ui.tests.plan.PlanPage.slide;
import static org.stowbench.ui.tests.plan.PlanPage.write;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Orientation;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.core.verify.Verdict;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.PlanJson;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Editors;
import org.stowbench.ui.solve.PlanEditing;
import org.stowbench.ui.solve.Solvable;
import org.stowbench.ui.solve.SolvedPlan;
import org.stowbench.ui.tests.WorkbenchExtension;

@ExtendWith(WorkbenchExtension.class)
class PlanEditorTest {
  private static final List<PackedBin> STACK_AND_TWO =
      List.of(cage(crate(0, 0, 0), crate(0, 0, 20), crate(80, 50, 0)), cage(crate(0, 0, 0)));

  @TempDir Path folder;

  private Path openStackAndTwo() throws IOException {
    Path file = write(folder, "order", ORDER, STACK_AND_TWO);
    open(file);
    awaitStatus("Valid");
    return file;
  }

  @Test
  void solveAdjustLockSolveTheRestSaveReopenAndExport() throws IOException {
    open(write(folder, "empty", ORDER, List.of()));
    awaitStatus("Valid, partial");
    solve(0.5);
    awaitStatus("Valid, optimal");
    Plan solved = plan();

    Placement last = placements(0).get(3);
    select(last);
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    awaitStatus("Valid, partial");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    awaitStatus("Valid, optimal");
    assertThat(plan()).isEqualTo(solved);
    assertThat(boxes().getSelectionIndices())
        .as("undo brings the selection back")
        .containsExactly(3);

    run("view.top");
    drag(selectedSpot(), new Point(picture().getSize().x - 1, 0));
    awaitStatus("Valid");
    Vector corner = Vector.of(120, 80, 0).minus(CRATE.extent(last.pose()));
    Placement moved =
        new Placement("crate", new Vector(corner.x(), corner.y(), BigDecimal.ZERO), last.pose());
    awaitBox(0, moved);
    run("lock");
    awaitLocks(true);
    click(find(Button.class, "plan.solveRest"));
    awaitStatus("Valid, optimal");
    assertThat(placements(0)).hasSize(4).contains(moved);

    Plan finished = plan();
    Path saved = folder.resolve("order.plan.json");
    answerFile(saved);
    command(IWorkbenchCommandConstants.FILE_SAVE_AS);
    Editors.page().closeEditor(activeEditor(), true);
    open(saved);
    awaitStatus("Valid, optimal");
    assertThat(plan().bins()).isEqualTo(finished.bins());
    assertThat(((Solvable) activeEditor()).problem().kept()).containsExactly(cage(moved));

    onDialog(
        "Export",
        dialog -> {
          choose(
              tree(dialog)
                  .filter(org.eclipse.swt.widgets.List.class::isInstance)
                  .map(org.eclipse.swt.widgets.List.class::cast)
                  .findFirst()
                  .orElseThrow(),
              "CSV");
          press(dialog, "Finish");
        });
    command("org.stowbench.ui.export");
    Path sheet = folder.resolve("order-load.csv");
    waitUntil("the sheet is written", () -> Files.exists(sheet));
    assertThat(Files.readAllLines(sheet)).filteredOn(line -> line.contains("crate")).hasSize(4);
  }

  @Test
  void aRunningSolveShowsItsBestPlanAndIsOneStepOfUndo() throws IOException {
    Random random = new Random(1);
    List<Item> mixed =
        IntStream.range(0, 30)
            .mapToObj(
                index ->
                    Item.builder(
                            "item " + index,
                            Vector.of(
                                random.nextInt(17, 47),
                                random.nextInt(17, 47),
                                random.nextInt(17, 47)))
                        .quantity(3)
                        .build())
            .toList();
    open(
        write(
            folder, "mixed", ORDER.withItems(mixed).withObjective(Objective.MAX_VALUE), List.of()));
    Editors.showView("org.stowbench.ui.solve");
    type(find(find(Composite.class, "solve.time"), Text.class, "parameter.time"), "600");
    Editors.page().activate(activeEditor());
    command("org.stowbench.ui.solve");
    waitUntil("a plan is on show", () -> boxes().getItemCount() > 0);
    awaitStatus("Best so far");
    chooseRow(boxes(), 0);
    assertThatThrownBy(() -> run("turn")).hasMessageContaining("did not run");
    command("org.stowbench.ui.stop");
    awaitStatus("Valid");
    assertThat(plan().placed()).isPositive();
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(plan().placed()).isZero();
  }

  @Test
  void thePictureOrbitsAndSharesItsSelectionWithTheTable() throws IOException {
    openStackAndTwo();
    select(crate(80, 50, 0));
    awaitText("plan.figures", "(80, 50, 0)");
    Point before = selectedSpot();
    drag(new Point(2, 2), new Point(102, 2));
    waitUntil("the load has turned", () -> Math.abs(selectedSpot().x - before.x) > 20);
    Point after = selectedSpot();
    key(picture(), SWT.ESC, 0);
    assertThat(boxes().getSelectionCount()).isZero();
    mouse(picture(), SWT.MouseDown, after);
    mouse(picture(), SWT.MouseUp, after);
    assertThat(boxes().getSelection()[0].getText(2)).isEqualTo("80");
    assertThat(activeEditor().isDirty()).isFalse();
  }

  @Test
  void theMenuTicksWhatIsOnInTheActivePlan() throws IOException {
    Path first = openStackAndTwo();
    run("seeThrough");
    assertThat(PlanPage.ticked()).containsExactly("See Through", "Centre of Mass and Axles");

    open(write(folder, "other", ORDER, STACK_AND_TWO));
    awaitStatus("Valid");
    assertThat(PlanPage.ticked()).containsExactly("Centre of Mass and Axles");

    open(first);
    run("balance");
    assertThat(PlanPage.ticked()).containsExactly("See Through");
  }

  @Test
  void theTableShowsPlaceAndSizeInFull() throws IOException {
    openStackAndTwo();
    select(crate(0, 0, 0));

    Rectangle size = boxes().getItem(0).getBounds(5);
    assertThat(boxes().getColumn(5).getText()).isEqualTo("Size");
    assertThat(size.x + size.width).isLessThanOrEqualTo(boxes().getSize().x);
  }

  @Test
  void theSlidersHideBoxes() throws IOException {
    openStackAndTwo();
    slide("plan.steps", 1);
    awaitText("plan.steps.text", "1 of 3: crate");
    command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    assertThat(boxes().getSelectionIndices()).containsExactly(0);
    run("play");
    awaitText("plan.steps.text", "3 boxes");
    slide("plan.cut", 20);
    command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    assertThat(boxes().getSelection()).extracting(row -> row.getText(4)).containsExactly("0", "0");
  }

  @Test
  void aViolationIsListedAtOnceAndLeadsToItsBox() throws IOException {
    openStackAndTwo();
    select(crate(0, 0, 0));
    run("view.top");
    key(picture(), SWT.ARROW_RIGHT, SWT.SHIFT);
    awaitStatus("1 violation");
    awaitBox(0, crate(40, 0, 0));
    Table violations = find(Table.class, "plan.violations");
    assertThat(violations.isVisible()).isTrue();
    assertThat(texts(violations)).startsWith("Bin 1\tsupport\tcrate at (0, 0, 20)");
    run("nextBin");
    waitUntil("the second bin is shown", () -> boxes().getItemCount() == 1);
    chooseRow(violations, 0);
    awaitText("plan.figures", "(0, 0, 20)");
    run("drop");
    awaitStatus("Valid");
    assertThat(placements(0)).contains(crate(0, 0, 0), crate(40, 0, 0));
  }

  @Test
  void quickKeysAreAllCarriedOutAndALockedBoxStays() throws IOException {
    openStackAndTwo();
    select(crate(80, 50, 0));
    run("view.top");
    key(picture(), SWT.ARROW_LEFT, 0);
    key(picture(), SWT.ARROW_LEFT, 0);
    run("turn");
    run("lock");
    Placement turned = new Placement("crate", Vector.of(76, 40, 0), Pose.of(Orientation.WLH));
    awaitLocks(true);
    assertThat(placements(0)).contains(turned);
    run("remove");
    run("unlockAll");
    awaitLocks(false);
    assertThat(placements(0)).contains(turned);
  }

  @Test
  void boxesGoBetweenBinsAndTheUnplacedList() throws IOException {
    openStackAndTwo();
    run("nextBin");
    waitUntil("the second bin is shown", () -> boxes().getItemCount() == 1);
    select(crate(0, 0, 0));
    Point firstCard = display().map(find(Canvas.class, "plan.bins"), picture(), 30, 30);
    drag(selectedSpot(), firstCard);
    waitUntil("one bin holds all", () -> boxes().getItemCount() == 4);
    assertThat(plan().objective()).isEqualByComparingTo("1");

    onDialog("Choose a Bin", dialog -> press(dialog, "OK"));
    run("moveToBin");
    waitUntil("a new bin is shown", () -> boxes().getItemCount() == 1);
    run("remove");
    awaitStatus("Valid, partial");
    find(CTabFolder.class, "plan.lists").setSelection(1);
    awaitText("plan.unplaced", "crate\t1\tit was taken out by hand");
    click(button("Place in this bin"));
    awaitStatus("Valid");
    assertThat(placements(0)).hasSize(4);
  }

  @Test
  void aChangedInstanceIsNoticedAndThePlanUpdated() throws IOException {
    openStackAndTwo();
    InstanceJson.write(
        ORDER.withItems(List.of(CRATE.toBuilder().quantity(3).build())),
        folder.resolve("order.instance.json"));
    awaitStatus("Out of date");
    awaitText("banner", "order.instance.json has changed since this plan was made.");
    click(button("Update the plan"));
    awaitStatus("Valid");
    assertThat(plan().bins()).hasSize(1);
  }

  @Test
  void aPlanWithoutItsInstanceIsNotCalledValidUntilThatIsChosen(@TempDir Path elsewhere)
      throws IOException {
    Path file = write(folder, "order", ORDER, STACK_AND_TWO);
    Path moved =
        Files.move(folder.resolve("order.instance.json"), elsewhere.resolve("moved.instance.json"));
    open(file);
    awaitText("plan.excuse", "order.instance.json, is missing");
    assertThat(((PlanEditing) activeEditor()).verdict()).isEmpty();
    answerFile(moved);
    click(button("Choose the instance…"));
    awaitStatus("Valid");
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(PlanJson.open(file).instanceFile()).contains(moved);
  }

  @Test
  void aPlanWithNoFilesBehindItIsSavedWithItsInstance() {
    Verdict verdict = Plans.judge(Problem.of(ORDER, Installation.catalog()), STACK_AND_TWO);
    Editors.openUntitled(
        "run.plan.json", Optional.of(folder), new SolvedPlan(verdict, Optional.empty()));
    awaitStatus("Valid");
    Path saved = folder.resolve("run.plan.json");
    answerFile(saved);
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertThat(PlanJson.open(saved).instance()).contains(ORDER);
  }

  @Test
  void twoPlansAreComparedSideBySide() throws IOException {
    open(
        write(
            folder,
            "tight",
            ORDER,
            List.of(cage(crate(0, 0, 0), crate(0, 0, 20), crate(0, 0, 40), crate(0, 0, 60)))));
    openStackAndTwo();
    run("comparePlans");
    awaitText("compare.conclusion", "The right plan is better: it costs less.");
    awaitText("compare.plans", "Cost\t2\t1\t−1");
    awaitText("compare.bins", "Load height\t40\t80\t+40");
    click(button("Back to the plan"));
    waitUntil("the editor is back", picture()::isVisible);
    Editors.page().hideView(Editors.page().findView("org.stowbench.ui.plan.compare"));
  }

  @Test
  void theLastOfThousandsOfBinsIsOneKeyAway() throws IOException {
    Instance many = ORDER.withItems(List.of(CRATE.toBuilder().quantity(3000).build()));
    open(write(folder, "many", many, Collections.nCopies(3000, cage(crate(0, 0, 0)))));
    awaitStatus("Valid");
    key(find(Canvas.class, "plan.bins"), SWT.END, 0);
    awaitText("plan.figures", "Bin 3000: cage");
  }
}
