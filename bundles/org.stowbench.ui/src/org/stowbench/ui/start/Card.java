package org.stowbench.ui.start;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.osgi.framework.FrameworkUtil;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;

/** An example's picture and words, which open it on a click, Enter or Space. */
final class Card extends Canvas {
  private static final int PADDING = 9;
  private static final int CORNER = 10;

  private final Example example;
  private final Image picture;
  private boolean hovered;

  Card(Composite parent, Example example) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.example = example;
    picture =
        JFaceResources.managerFor(this)
            .create(
                ImageDescriptor.createFromURL(
                    FrameworkUtil.getBundle(Card.class)
                        .getEntry("pictures/" + example.id() + ".png")));
    Ids.set(this, "example." + example.id());
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = example.title() + ". " + example.summary()));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
      addListener(
          type,
          event -> {
            hovered = type == SWT.MouseEnter;
            redraw();
          });
    }
    addListener(
        SWT.MouseUp,
        event ->
            openIf(
                event.button == 1
                    && event.count <= 1
                    && getClientArea().contains(event.x, event.y)));
    addListener(SWT.KeyDown, event -> openIf(event.character == SWT.CR || event.character == ' '));
  }

  private void openIf(boolean asked) {
    if (asked) {
      example.open();
    }
  }

  private void paint(GC gc) {
    Point size = getSize();
    boolean lit = hovered || isFocusControl();
    gc.setAntialias(SWT.ON);
    gc.setInterpolation(SWT.HIGH);
    gc.setBackground(Theme.raised());
    gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, CORNER, CORNER);
    gc.setForeground(lit ? Theme.accent() : Theme.line());
    gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, CORNER, CORNER);

    int width = Math.max(1, size.x - 2 * PADDING);
    int lines = example.isFromPaper() ? 3 : 4;
    int height = Math.max(1, size.y - 3 * PADDING - lines * gc.getFontMetrics().getHeight());
    Rectangle own = picture.getBounds();
    double scale = Math.min((double) width / own.width, (double) height / own.height);
    int drawnWidth = (int) (own.width * scale);
    int drawnHeight = (int) (own.height * scale);
    gc.drawImage(
        picture,
        0,
        0,
        own.width,
        own.height,
        (size.x - drawnWidth) / 2,
        PADDING + (height - drawnHeight) / 2,
        drawnWidth,
        drawnHeight);

    TextLayout words = new TextLayout(getDisplay());
    words.setText(example.title() + "\n" + example.summary());
    words.setWidth(width);
    words.setStyle(
        new TextStyle(
            JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT),
            lit ? Theme.accent() : Theme.foreground(),
            null),
        0,
        example.title().length() - 1);
    gc.setForeground(Theme.muted());
    words.draw(gc, PADDING, height + 2 * PADDING);
    words.dispose();
  }
}
