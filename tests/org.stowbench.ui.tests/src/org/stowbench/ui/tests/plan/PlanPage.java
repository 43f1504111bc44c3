package org.stowbench.ui.tests.plan;

import static org.stowbench.ui.tests.Driver.command;
import static org.stowbench.ui.tests.Driver.find;
import static org.stowbench.ui.tests.Driver.settle;
import static org.stowbench.ui.tests.Driver.type;
import static org.stowbench.ui.tests.Driver.waitUntil;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.commands.ICommandService;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.core.solve.Plans;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.PlanJson;
import org.stowbench.platform.Installation;
import org.stowbench.ui.solve.PlanEditing;
import org.stowbench.ui.tests.Driver;

/** The active plan editor, as a user handles it. */
final class PlanPage {
  static final Item CRATE =
      Item.builder("crate", Vector.of(40, 30, 20)).quantity(4).weight(BigDecimal.TEN).build();
  static final Instance ORDER =
      Instance.of(
              Objective.MIN_COST,
              List.of(Bin.builder("cage", Vector.of(120, 80, 100)).build()),
              List.of(CRATE))
          .withRules(List.of(RuleSpec.of("support").with("minArea", Value.of(1))));

  private PlanPage() {}

  static Placement crate(long x, long y, long z) {
    return new Placement("crate", Vector.of(x, y, z), Pose.UNTURNED);
  }

  static PackedBin cage(Placement... boxes) {
    return new PackedBin("cage", List.of(), List.of(boxes));
  }

  /** Writes NAME.plan.json and, beside it, order.instance.json. */
  static Path write(Path folder, String name, Instance instance, List<PackedBin> bins)
      throws IOException {
    Path instanceFile = folder.resolve("order.instance.json");
    Path planFile = folder.resolve(name + PlanJson.ENDING);
    InstanceJson.write(instance, instanceFile);
    Plan plan = Plans.judge(Problem.of(instance, Installation.catalog()), bins).plan();
    PlanJson.write(plan, instance, Optional.of(instanceFile), planFile);
    return planFile;
  }

  static Plan plan() {
    return ((PlanEditing) Driver.activeEditor()).verdict().orElseThrow().plan();
  }

  static List<Placement> placements(int bin) {
    return plan().bins().get(bin).placements();
  }

  static Table boxes() {
    return find(Table.class, "plan.boxes");
  }

  static Canvas picture() {
    return find(Canvas.class, "plan.picture");
  }

  static void run(String command) {
    Driver.command("org.stowbench.ui.plan." + command);
  }

  /** The entries of the Plan menu that have a tick. */
  static List<String> ticked() {
    Menu menu =
        Stream.of(Driver.window().getMenuBar().getItems())
            .filter(item -> item.getText().equals("&Plan"))
            .findFirst()
            .orElseThrow()
            .getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<String> ticked =
        Stream.of(menu.getItems())
            .filter(MenuItem::getSelection)
            .map(item -> item.getText().split("\t")[0])
            .toList();
    menu.notifyListeners(SWT.Hide, new Event());
    settle();
    return ticked;
  }

  static void awaitStatus(String text) {
    waitUntil(
        "the status is " + text,
        () -> find(Link.class, "plan.status").getText().replaceAll("</?a>", "").equals(text));
  }

  static void awaitLocks(boolean any) {
    waitUntil(
        any ? "something is locked" : "nothing is locked",
        () ->
            Driver.activeEditor()
                    .getSite()
                    .getService(ICommandService.class)
                    .getCommand("org.stowbench.ui.plan.unlockAll")
                    .isEnabled()
                == any);
  }

  static void awaitBox(int bin, Placement box) {
    waitUntil(
        "the plan has " + box, () -> plan().bins().size() > bin && placements(bin).contains(box));
    waitUntil("the table has " + box, () -> row(box) >= 0);
  }

  private static int row(Placement box) {
    TableItem[] rows = boxes().getItems();
    return IntStream.range(0, rows.length)
        .filter(
            row ->
                "(%s, %s, %s)"
                    .formatted(rows[row].getText(2), rows[row].getText(3), rows[row].getText(4))
                    .equals(box.position().toString()))
        .findFirst()
        .orElse(-1);
  }

  /** Selects the box by its row. */
  static void select(Placement box) {
    waitUntil("the table has " + box, () -> row(box) >= 0);
    chooseRow(boxes(), row(box));
  }

  static void chooseRow(Table table, int row) {
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** The middle of the selected box in the picture, found by the shape that the pointer takes. */
  static Point selectedSpot() {
    Canvas picture = picture();
    List<Point> over = new ArrayList<>();
    List<Point> before = new ArrayList<>();
    waitUntil(
        "the selected box is in the picture, and at rest",
        () -> {
          before.clear();
          before.addAll(over);
          over.clear();
          for (int x = 0; x < picture.getSize().x; x += 6) {
            for (int y = 0; y < picture.getSize().y; y += 6) {
              mouse(picture, SWT.MouseMove, new Point(x, y));
              if (picture.getCursor() != null) {
                over.add(new Point(x, y));
              }
            }
          }
          return !over.isEmpty() && over.equals(before);
        });
    return new Point(
        over.stream().mapToInt(spot -> spot.x).sum() / over.size(),
        over.stream().mapToInt(spot -> spot.y).sum() / over.size());
  }

  static void mouse(Control control, int type, Point at) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    control.notifyListeners(type, event);
  }

  static void drag(Point from, Point to) {
    Canvas picture = picture();
    mouse(picture, SWT.MouseDown, from);
    mouse(picture, SWT.MouseMove, to);
    mouse(picture, SWT.MouseUp, to);
    settle();
  }

  static void key(Control control, int code, int modifiers) {
    Event event = new Event();
    event.keyCode = code;
    event.stateMask = modifiers;
    control.notifyListeners(SWT.KeyDown, event);
    settle();
  }

  static void slide(String id, int value) {
    Scale scale = find(Scale.class, id);
    scale.setSelection(value);
    scale.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static void awaitText(String id, String text) {
    waitUntil(id + " says " + text, () -> Driver.texts(find(Control.class, id)).contains(text));
  }
}
