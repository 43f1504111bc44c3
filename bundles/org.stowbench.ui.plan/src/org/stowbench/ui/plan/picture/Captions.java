package org.stowbench.ui.plan.picture;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.stowbench.core.model.Axis;
import org.stowbench.render.Camera;
import org.stowbench.render.Colours;
import org.stowbench.render.Point;
import org.stowbench.render.Rgb;
import org.stowbench.render.Stage;
import org.stowbench.render.Theme;
import org.stowbench.ui.widgets.Widgets;

/** The words on a picture, of which the renderer draws none. */
public final class Captions {
  private static final int MARGIN = 8;
  private static final int SWATCH = 10;
  private static final int LONGEST_LABEL = 130;

  private final GC gc;
  private final Camera camera;
  private final Theme theme = Screen.theme();
  private final int line;

  /** How much a note should stand out. */
  public enum Tone {
    HINT,
    FACT,
    FAULT
  }

  public Captions(GC gc, Camera camera) {
    this.gc = gc;
    this.camera = camera;
    line = gc.getFontMetrics().getHeight();
  }

  /** Along the top edge: as many of the colours' meanings as fit. */
  public void legend(Colours colours) {
    List<Colours.Entry> entries = colours.legend();
    int x = MARGIN;
    for (int index = 0; index < entries.size(); index++) {
      String label = Widgets.shortened(gc, entries.get(index).label(), LONGEST_LABEL);
      int width = SWATCH + 4 + gc.stringExtent(label).x + 12;
      String more = "+" + (entries.size() - index) + " more";
      int reserve = index == entries.size() - 1 ? 0 : gc.stringExtent(more).x;
      if (x + width + reserve > camera.width()) {
        text(more, x, MARGIN - 2, theme.ink());
        return;
      }
      text(label, x + SWATCH + 4, MARGIN - 2, theme.ink());
      gc.setBackground(Screen.colour(entries.get(index).colour()));
      gc.fillRoundRectangle(x, MARGIN - 2 + (line - SWATCH) / 2, SWATCH, SWATCH, 3, 3);
      x += width;
    }
  }

  /** Under the legend: what the outline around the centre of mass means. */
  public void allowedRegion() {
    int y = MARGIN + line;
    text("Where the centre of mass may lie", MARGIN + SWATCH + 4, y, hint());
    gc.setForeground(Screen.colour(theme.allowed()));
    gc.setLineWidth(2);
    gc.drawRectangle(MARGIN + 1, y + 1 + (line - SWATCH) / 2, SWATCH - 2, SWATCH - 2);
  }

  private int hint() {
    return Rgb.mix(theme.ink(), theme.backgroundBottom(), 0.35);
  }

  /** Names the arrow at the door, where it can be seen. */
  public void door(Stage stage) {
    if (stage.isPallet() || camera.towardsEye().x() < -0.2) {
      return;
    }
    Camera.Spot spot = camera.project(stage.doorSign());
    text("Door", (int) spot.x() - gc.stringExtent("Door").x / 2, (int) spot.y() + 4, theme.door());
  }

  /** Each axle's load, under its nearer wheel. */
  public void axles(Exhibit exhibit) {
    Point size = exhibit.scene().stage().size();
    Rectangle last = new Rectangle(0, 0, 0, 0);
    for (Axle axle : exhibit.axles()) {
      Point hub = axle.hub(size, camera.towardsEye().y() > 0 ? 1 : 0);
      Camera.Spot spot = camera.project(hub.with(Axis.Z, axle.bounds(size).low().z()));
      String label = axle.figure().label() + " " + axle.figure().text();
      int width = gc.stringExtent(label).x;
      int x =
          Math.max(MARGIN, Math.min(camera.width() - MARGIN - width, (int) spot.x() - width / 2));
      Rectangle place = new Rectangle(x, (int) spot.y() + 4, width + MARGIN, line + 2);
      if (place.intersects(last)) {
        place.y = last.y + last.height;
      }
      text(label, place.x, place.y, axle.overloaded() ? theme.fault() : theme.ink());
      last = place;
    }
  }

  /** Along the bottom edge; what is not a hint may take two lines. */
  public void note(String note, Tone tone) {
    int room = camera.width() - 2 * MARGIN;
    String first = Widgets.shortened(gc, note, room);
    int y = camera.height() - line - MARGIN + 2;
    int colour =
        switch (tone) {
          case HINT -> hint();
          case FACT -> theme.ink();
          case FAULT -> Rgb.mix(theme.fault(), theme.ink(), 0.2);
        };
    int space = first.lastIndexOf(' ');
    if (tone != Tone.HINT && first.endsWith("…") && space > 0) {
      text(first.substring(0, space), MARGIN, y - line, colour);
      first = Widgets.shortened(gc, note.substring(space + 1), room);
    }
    text(first, MARGIN, y, colour);
  }

  /** In the middle of a picture that has nothing else to show. */
  public void instead(String message) {
    int width = gc.stringExtent(message).x;
    text(
        message,
        Math.max(0, (camera.width() - width) / 2),
        (camera.height() - line) / 2,
        theme.ink());
  }

  /** A veil of the background keeps the text legible over boxes. */
  private void text(String text, int x, int y, int colour) {
    double down = Math.max(0, Math.min(1, (double) y / camera.height()));
    gc.setBackground(Screen.colour(Rgb.mix(theme.backgroundTop(), theme.backgroundBottom(), down)));
    gc.setAlpha(215);
    gc.fillRoundRectangle(x - 3, y, gc.stringExtent(text).x + 6, line, 6, 6);
    gc.setAlpha(255);
    gc.setForeground(Screen.colour(colour));
    gc.drawString(text, x, y, true);
  }
}
