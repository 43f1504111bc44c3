package org.stowbench.ui.plan.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.stowbench.render.Camera;
import org.stowbench.render.Cuboid;
import org.stowbench.render.Picture;
import org.stowbench.render.Point;
import org.stowbench.render.Renderer;
import org.stowbench.render.Scene;
import org.stowbench.render.View;
import org.stowbench.ui.Background;

/**
 * A canvas that shows a scene. It draws off the UI thread, always the newest state: quickly while
 * things move, and once more with smooth edges when they rest.
 */
public final class Viewport {
  private static final int REST_MILLIS = 140;
  private static final int CAPTION_ROOM = 44;
  private static final double MOST_ZOOM = 200;

  private final Canvas canvas;

  private final Renderer quick = new Renderer();
  private final Renderer smooth = new Renderer();
  private final Runnable whenAtRest = () -> draw(true);
  private final List<Runnable> cameraListeners = new ArrayList<>();
  private BiConsumer<GC, Camera> overlay = (gc, seen) -> {};
  private Cuboid bounds = new Cuboid(Point.ORIGIN, new Point(1, 1, 1));
  private Camera camera = Camera.of(bounds, View.CORNER, 1, 1);
  private @Nullable Scene scene;
  private @Nullable Frame frame;
  private boolean fitted = true;
  private boolean drawing;
  private boolean outOfDate;

  private record Frame(Picture picture, Camera camera, int density, Image image) {}

  public Viewport(Composite parent) {
    canvas = new Canvas(parent, SWT.NO_BACKGROUND);
    Screen.name(canvas, "The load in 3D");
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> resized());
    canvas.addListener(SWT.Dispose, event -> replace(null));
  }

  public Canvas canvas() {
    return canvas;
  }

  /** What is painted over each picture, given the camera that the picture was taken with. */
  public void setOverlay(BiConsumer<GC, Camera> changed) {
    overlay = changed;
  }

  /** Shows the scene. The camera stays where it is, unless the bin has another size. */
  public void show(Scene changed, Cuboid around) {
    Scene before = scene;
    scene = changed;
    bounds = around;
    if (before == null || !before.stage().size().equals(changed.stage().size())) {
      fitted = true;
      camera = fitting(camera);
    }
    invalidate();
  }

  public void clear() {
    scene = null;
    replace(null);
    canvas.redraw();
  }

  public Camera camera() {
    return camera;
  }

  public void onCameraMove(Runnable listener) {
    cameraListeners.add(listener);
  }

  public void orbit(double rightwards, double downwards) {
    move(camera.orbit(rightwards, downwards), fitted);
  }

  public void pan(double rightwards, double downwards) {
    move(camera.pan(rightwards, downwards), false);
  }

  /** Magnifies about a pixel, but not so far in or out that the load is lost. */
  public void zoom(double factor, double x, double y) {
    double whole = fitting(camera).scale();
    double scale = Math.max(whole / 4, Math.min(whole * MOST_ZOOM, camera.scale() * factor));
    move(camera.zoom(scale / camera.scale(), x, y), false);
  }

  public void look(View view) {
    move(fitting(camera.from(view)), true);
  }

  public void fit() {
    move(fitting(camera), true);
  }

  /** Looks from where the other looks, without telling the listeners. */
  public void follow(Viewport other) {
    Camera theirs = other.camera;
    fitted = other.fitted;
    camera =
        bounds.equals(other.bounds)
            ? theirs.resized(camera.width(), camera.height())
            : fitting(camera.from(theirs.yaw(), theirs.pitch()));
    invalidate();
  }

  /** What the picture on the screen shows at a pixel. */
  public Optional<Picture.Hit> hit(int x, int y) {
    Frame shown = frame;
    return shown == null
        ? Optional.empty()
        : shown.picture().hit(x * shown.density(), y * shown.density());
  }

  private Camera fitting(Camera from) {
    double room = Math.max(0.75, 1 - (double) CAPTION_ROOM / from.height());
    return from.fit(bounds).zoom(room, from.width() / 2.0, from.height() / 2.0);
  }

  private void move(Camera moved, boolean stillFitted) {
    camera = moved;
    fitted = stillFitted;
    invalidate();
    cameraListeners.forEach(Runnable::run);
  }

  private void resized() {
    Rectangle area = canvas.getClientArea();
    camera = camera.resized(area.width, area.height);
    if (fitted) {
      camera = fitting(camera);
    }
    invalidate();
  }

  private void invalidate() {
    canvas.getDisplay().timerExec(-1, whenAtRest);
    outOfDate = true;
    draw(false);
  }

  private void draw(boolean fine) {
    Scene wanted = scene;
    if (drawing || wanted == null || canvas.isDisposed()) {
      return;
    }
    drawing = true;
    outOfDate = false;
    Camera seen = camera;
    int density = Screen.density(canvas);
    Camera dense = seen.resized(seen.width() * density, seen.height() * density);
    Background.run(
        canvas,
        "Drawing a plan",
        () -> {
          Picture picture =
              fine && density == 1
                  ? smooth.render(wanted, dense, 2, density)
                  : quick.render(wanted, dense, 1, density);
          return Map.entry(picture, Screen.data(picture));
        },
        drawn -> arrived(drawn.getKey(), seen, density, drawn.getValue(), fine),
        fault -> {
          drawing = false;
          Screen.failed(fault);
        });
  }

  private void arrived(Picture picture, Camera seen, int density, ImageData data, boolean fine) {
    drawing = false;
    if (outOfDate) {
      draw(false);
    } else if (!fine && density == 1) {
      canvas.getDisplay().timerExec(REST_MILLIS, whenAtRest);
    }
    if (scene != null) {
      replace(new Frame(picture, seen, density, Screen.image(canvas.getDisplay(), data, density)));
      canvas.redraw();
    }
  }

  private void replace(@Nullable Frame next) {
    Frame old = frame;
    frame = next;
    if (old != null) {
      old.image().dispose();
    }
  }

  private void paint(GC gc) {
    Frame shown = frame;
    Rectangle area = canvas.getClientArea();
    if (shown == null
        || shown.camera().width() < area.width
        || shown.camera().height() < area.height) {
      gc.setForeground(Screen.colour(Screen.theme().backgroundTop()));
      gc.setBackground(Screen.colour(Screen.theme().backgroundBottom()));
      gc.fillGradientRectangle(0, 0, area.width, area.height, true);
    }
    if (shown != null) {
      gc.drawImage(shown.image(), 0, 0);
    }
    overlay.accept(gc, shown == null ? camera : shown.camera());
  }
}
