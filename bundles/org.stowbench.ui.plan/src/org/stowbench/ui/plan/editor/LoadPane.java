package org.stowbench.ui.plan.editor;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.stowbench.core.model.Axis;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Box;
import org.stowbench.render.ItemNames;
import org.stowbench.render.Picture;
import org.stowbench.render.Point;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.plan.model.Adjustment;
import org.stowbench.ui.plan.picture.Captions;
import org.stowbench.ui.plan.picture.Exhibit;
import org.stowbench.ui.plan.picture.Navigation;
import org.stowbench.ui.plan.picture.Viewport;

/** The editor's 3D picture, in which boxes are picked, dragged and nudged. */
final class LoadPane {
  private static final int DRAG_THRESHOLD = 4;

  private final Session session;
  private final Adjuster adjuster;
  private final BinStrip bins;
  private final Viewport viewport;
  private final Canvas canvas;
  private final Navigation navigation;
  private final Latest trials;
  private List<Object> drawn = List.of();
  private Gesture gesture = Gesture.NONE;
  private Event press = new Event();
  private @Nullable BoxDrag drag;
  private int hovered = -1;

  private enum Gesture {
    NONE,
    /** A button is down, and it is not yet known whether for a click or a drag. */
    PRESSED,
    CAMERA,
    BOXES
  }

  LoadPane(Composite parent, Session session, Adjuster adjuster, BinStrip bins) {
    this.session = session;
    this.adjuster = adjuster;
    this.bins = bins;
    viewport = new Viewport(parent);
    canvas = viewport.canvas();
    Ids.set(canvas, "plan.picture");
    navigation = new Navigation(viewport);
    trials = new Latest(canvas);
    viewport.setOverlay((gc, camera) -> caption(new Captions(gc, camera)));
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(SWT.MouseExit, event -> hover(-1));
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClicked);
    canvas.addListener(SWT.MenuDetect, this::aimMenu);
    canvas.addListener(SWT.KeyDown, this::key);
    session.onChange(this::sessionChanged);
  }

  Viewport viewport() {
    return viewport;
  }

  private void sessionChanged() {
    BoxDrag dragged = drag;
    // Dropped boxes stay where they were let go until the verified plan takes their place.
    if (dragged != null
        && (!session.exhibit().equals(Optional.of(dragged.exhibit()))
            || !session.notice().isEmpty())) {
      endDrag();
    }
    draw();
  }

  private void draw() {
    if (session.exhibit().isEmpty()) {
      drawn = List.of();
      viewport.clear();
      return;
    }
    Exhibit exhibit = session.exhibit().orElseThrow();
    BoxDrag dragged = drag;
    if (dragged != null) {
      drawn = List.of();
      viewport.show(dragged.scene(session.look()), exhibit.bounds());
    } else if (!drawn.equals(List.of(exhibit, session.selected(), session.look()))) {
      drawn = List.of(exhibit, session.selected(), session.look());
      viewport.show(session.look().scene(exhibit, session.selected()), exhibit.bounds());
    } else {
      canvas.redraw();
    }
  }

  /** The picture on the screen may be a frame behind the exhibit. */
  private Optional<Picture.Hit> hit(int x, int y) {
    int boxes = session.exhibit().map(shown -> shown.load().boxes().size()).orElse(0);
    return viewport.hit(x, y).filter(hit -> hit.box() < boxes);
  }

  private int boxAt(int x, int y) {
    return hit(x, y).map(Picture.Hit::box).orElse(-1);
  }

  private void pressed(Event event) {
    navigation.press(event);
    press = event;
    gesture = event.button == 3 ? Gesture.NONE : Gesture.PRESSED;
  }

  private void moved(Event event) {
    if (gesture == Gesture.PRESSED
        && Math.hypot(event.x - press.x, event.y - press.y) >= DRAG_THRESHOLD) {
      gesture = beginDrag();
    }
    BoxDrag dragged = drag;
    if (gesture == Gesture.CAMERA) {
      hovered = -1;
      navigation.drag(event);
    } else if (gesture == Gesture.BOXES && dragged != null) {
      bins.aimAt(otherBinAt(event));
      if (dragged.follow(viewport.camera(), event.x, event.y, (event.stateMask & SWT.MOD1) == 0)) {
        draw();
        trials.run(
            dragged.trial(),
            fault -> tried(dragged, fault),
            fault -> tried(dragged, Optional.of(Dialogs.message(fault))));
      }
    } else if (gesture == Gesture.NONE) {
      hover(boxAt(event.x, event.y));
    }
  }

  private void tried(BoxDrag dragged, Optional<String> fault) {
    if (drag == dragged && !fault.equals(dragged.fault())) {
      dragged.setFault(fault);
      draw();
    }
  }

  /** Only a box that is already selected is dragged, since a full load leaves no place to orbit. */
  private Gesture beginDrag() {
    Optional<Picture.Hit> grip =
        hit(press.x, press.y).filter(hit -> session.selected().get(hit.box()));
    boolean plain = press.button == 1 && (press.stateMask & SWT.SHIFT) == 0;
    if (grip.isEmpty() || !plain || !adjuster.isIdle()) {
      return Gesture.CAMERA;
    }
    Exhibit exhibit = session.exhibit().orElseThrow();
    if (exhibit.revision().locks().holdsAny(session.selection())) {
      session.setNotice("A locked box stays where it is. Press L to unlock it.");
      return Gesture.CAMERA;
    }
    session.setNotice("");
    drag = new BoxDrag(exhibit, session.selection(), session.selected(), grip.get().point());
    return Gesture.BOXES;
  }

  private int otherBinAt(Event event) {
    int bin = bins.binAt(canvas, event.x, event.y);
    return bin == session.selection().bin() ? -1 : bin;
  }

  private void released(Event event) {
    Gesture ended = gesture;
    gesture = Gesture.NONE;
    navigation.release();
    BoxDrag dragged = drag;
    if (ended == Gesture.PRESSED && event.button == 1) {
      click(boxAt(event.x, event.y), (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
    } else if (ended == Gesture.BOXES && dragged != null) {
      int bin = otherBinAt(event);
      Vector offset = dragged.offset();
      bins.aimAt(-1);
      if (bin >= 0) {
        String type = dragged.exhibit().revision().plan().bins().get(bin).bin();
        adjuster.adjust(adjustment -> adjustment.moveTo(new Adjustment.Target(bin, type)));
      } else if (offset.equals(Vector.ZERO) || !canvas.getClientArea().contains(event.x, event.y)) {
        endDrag();
        draw();
      } else {
        adjuster.adjust(adjustment -> adjustment.move(motion -> offset));
      }
    }
  }

  private void endDrag() {
    drag = null;
    hovered = -1;
    bins.aimAt(-1);
    if (gesture == Gesture.BOXES) {
      gesture = Gesture.NONE;
    }
  }

  private void click(int box, boolean adding) {
    BitSet chosen = adding ? (BitSet) session.selected().clone() : new BitSet();
    if (box >= 0) {
      chosen.flip(box);
    }
    session.select(chosen.stream());
  }

  /** On a box it selects all of that item; beside the load it fits the picture. */
  private void doubleClicked(Event event) {
    gesture = Gesture.NONE;
    int box = boxAt(event.x, event.y);
    if (box < 0) {
      viewport.fit();
      return;
    }
    List<Box> boxes = session.exhibit().orElseThrow().load().boxes();
    session.select(
        boxes.stream().filter(other -> other.item() == boxes.get(box).item()).mapToInt(Box::index));
  }

  private void aimMenu(Event event) {
    org.eclipse.swt.graphics.Point at = canvas.toControl(event.x, event.y);
    int box = event.detail == SWT.MENU_KEYBOARD ? -1 : boxAt(at.x, at.y);
    if (box >= 0 && !session.selected().get(box)) {
      click(box, false);
    }
  }

  private void hover(int box) {
    if (box != hovered) {
      hovered = box;
      canvas.redraw();
    }
    boolean movable = box >= 0 && session.selected().get(box);
    canvas.setCursor(movable ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL) : null);
  }

  private void key(Event event) {
    int right = Navigation.rightwards(event);
    int down = Navigation.downwards(event);
    boolean holding = !session.selected().isEmpty() && (event.stateMask & SWT.MOD1) == 0;
    if (event.keyCode == SWT.ESC && gesture == Gesture.BOXES) {
      endDrag();
      draw();
    } else if (event.keyCode == SWT.ESC) {
      session.select(IntStream.empty());
    } else if (holding && (right != 0 || down != 0)) {
      nudge(right, down, (event.stateMask & SWT.SHIFT) != 0);
    } else if (holding && (event.keyCode == SWT.PAGE_UP || event.keyCode == SWT.PAGE_DOWN)) {
      boolean up = event.keyCode == SWT.PAGE_UP;
      adjuster.adjust(
          adjustment -> adjustment.move(motion -> motion.lifted(up).orElse(Vector.ZERO)));
    } else {
      navigation.key(event);
    }
  }

  /** Left and right go along the axis that runs most nearly across the picture. */
  private void nudge(int right, int down, boolean far) {
    Point across = viewport.camera().right();
    Point towards = new Point(across.y(), -across.x(), 0);
    Point wish = across.times(right).plus(towards.times(down));
    boolean xRunsAcross = Math.abs(across.x()) >= Math.abs(across.y());
    Axis axis = xRunsAcross == (right != 0) ? Axis.X : Axis.Y;
    adjuster.adjust(
        adjustment -> adjustment.move(motion -> motion.nudged(axis, wish.along(axis) > 0, far)));
  }

  private void caption(Captions captions) {
    if (session.exhibit().isEmpty() && session.overview().isPresent()) {
      captions.instead("Nothing is placed. The Unplaced list says why.");
    }
    session.exhibit().ifPresent(exhibit -> label(captions, exhibit));
    if (session.notice().isEmpty()) {
      session.exhibit().ifPresent(exhibit -> explain(captions, exhibit));
    } else {
      captions.note(session.notice(), Captions.Tone.FAULT);
    }
  }

  private void label(Captions captions, Exhibit exhibit) {
    captions.door(exhibit.scene().stage());
    if (session.look().balance() && session.look().steps() == Look.ALL_STEPS && drag == null) {
      captions.axles(exhibit);
      if (exhibit.hasAllowedRegion()) {
        captions.allowedRegion();
      }
    }
    captions.legend(exhibit.colours());
  }

  private void explain(Captions captions, Exhibit exhibit) {
    BoxDrag dragged = drag;
    if (dragged != null) {
      note(captions, dragged.fault(), dragged.destination());
    } else if (hovered >= 0 && hovered < exhibit.load().boxes().size()) {
      Box box = exhibit.load().boxes().get(hovered);
      String text = ItemNames.of(box.item()) + " at " + box.low() + ", " + box.extent().sizeText();
      note(captions, exhibit.fault(hovered), text);
    } else {
      captions.note(
          session.selected().isEmpty()
              ? "Drag to orbit · Shift+drag to pan · Click a box to select it"
              : "Drag it or use the arrows · R turns · L locks · Esc lets go",
          Captions.Tone.HINT);
    }
  }

  private static void note(Captions captions, Optional<String> fault, String otherwise) {
    captions.note(
        fault.orElse(otherwise), fault.isPresent() ? Captions.Tone.FAULT : Captions.Tone.FACT);
  }
}
