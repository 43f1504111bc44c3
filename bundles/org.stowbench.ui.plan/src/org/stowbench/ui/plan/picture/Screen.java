package org.stowbench.ui.plan.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.stowbench.render.Picture;
import org.stowbench.render.Theme;

/** Brings the renderer's colours and pixels to SWT. */
public final class Screen {
  /** The layout of a little-endian 0xRRGGBB, which is also the native one, so nothing converts. */
  private static final PaletteData BLUE_FIRST = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private Screen() {}

  /** The renderer's theme that goes with the workbench's. */
  public static Theme theme() {
    return org.stowbench.ui.Theme.isDark() ? Theme.DARK : Theme.LIGHT;
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** How many of the screen's pixels make one of the control's, each way. */
  public static int density(Control control) {
    return Math.max(1, (control.getMonitor().getZoom() + 50) / 100);
  }

  /** Any thread may call it. */
  public static ImageData data(Picture picture) {
    int[] pixels = picture.pixels();
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(picture.width(), picture.height(), 32, BLUE_FIRST, 4, bytes.array());
  }

  /** An image, for the caller to dispose of, from pixels of the given {@link #density}. */
  public static Image image(Display display, ImageData data, int density) {
    int own = 100 * density;
    ImageDataProvider atZoom =
        zoom ->
            zoom == own
                ? data
                : data.scaledTo(
                    Math.max(1, data.width * zoom / own), Math.max(1, data.height * zoom / own));
    return new Image(display, atZoom);
  }

  /** A dialog for each frame would lock the user out, so this only goes to the log. */
  public static void failed(Throwable fault) {
    ILog.of(Screen.class).error("A plan could not be drawn", fault);
  }

  /** Gives a control that draws itself a name for screen readers. */
  public static void name(Control control, String name) {
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
  }
}
