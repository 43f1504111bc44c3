package org.stowbench.ui.plan.picture;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.stowbench.render.Camera;

/** Orbit, pan and zoom, by mouse and by key. */
public final class Navigation {
  private static final double DEGREES_PER_PIXEL = 0.45;
  private static final double DEGREES_PER_KEY = 7.5;
  private static final int PIXELS_PER_KEY = 30;
  private static final double ZOOM_PER_KEY = 1.25;
  private static final double ZOOM_PER_LINE = 1.05;

  private final Viewport viewport;
  private int button;
  private int lastX;
  private int lastY;

  public Navigation(Viewport viewport) {
    this.viewport = viewport;
    Canvas canvas = viewport.canvas();
    canvas.addListener(
        SWT.MouseWheel,
        event -> viewport.zoom(Math.pow(ZOOM_PER_LINE, event.count), event.x, event.y));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  /** For a viewport in which the mouse and the keys do nothing but move the camera. */
  public static void attach(Viewport viewport) {
    Navigation navigation = new Navigation(viewport);
    Canvas canvas = viewport.canvas();
    canvas.addListener(SWT.MouseDown, navigation::press);
    canvas.addListener(SWT.MouseMove, navigation::drag);
    canvas.addListener(SWT.MouseUp, event -> navigation.release());
    canvas.addListener(SWT.MouseDoubleClick, event -> viewport.fit());
    canvas.addListener(SWT.KeyDown, navigation::key);
  }

  public void press(Event event) {
    viewport.canvas().setFocus();
    button = event.button == 3 ? 0 : event.button;
    lastX = event.x;
    lastY = event.y;
  }

  public void release() {
    button = 0;
  }

  /** The left button orbits; the middle one, or the left with Shift, pans. */
  public void drag(Event event) {
    int right = event.x - lastX;
    int down = event.y - lastY;
    lastX = event.x;
    lastY = event.y;
    if (button == 1 && (event.stateMask & SWT.SHIFT) == 0) {
      viewport.orbit(right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL);
    } else if (button != 0) {
      viewport.pan(right, down);
    }
  }

  /** The arrows orbit, or pan with Shift; plus and minus zoom. */
  public void key(Event event) {
    int right = rightwards(event);
    int down = downwards(event);
    if (right != 0 || down != 0) {
      if ((event.stateMask & SWT.SHIFT) != 0) {
        viewport.pan(right * PIXELS_PER_KEY, down * PIXELS_PER_KEY);
      } else {
        viewport.orbit(right * DEGREES_PER_KEY, down * DEGREES_PER_KEY);
      }
    } else if ("+=-".indexOf(event.character) >= 0) {
      Camera camera = viewport.camera();
      viewport.zoom(
          event.character == '-' ? 1 / ZOOM_PER_KEY : ZOOM_PER_KEY,
          camera.width() / 2.0,
          camera.height() / 2.0);
    }
  }

  /** 1 for the right arrow, -1 for the left one, and otherwise 0. */
  public static int rightwards(Event key) {
    return key.keyCode == SWT.ARROW_RIGHT ? 1 : key.keyCode == SWT.ARROW_LEFT ? -1 : 0;
  }

  /** 1 for the down arrow, -1 for the up arrow, and otherwise 0. */
  public static int downwards(Event key) {
    return key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
  }
}
