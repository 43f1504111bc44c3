package org.stowbench.ui.widgets;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.event.ChartChangeListener;
import org.stowbench.ui.Theme;

/** Shows a chart in the theme's colours, at the screen's resolution, with its tool tips. */
public final class ChartCanvas extends Canvas {
  private static final PaletteData RGB = new PaletteData(0xff0000, 0xff00, 0xff);
  private static final int MARGIN = 12;

  private final ChartChangeListener repaint = event -> redraw();
  private final ChartRenderingInfo drawn = new ChartRenderingInfo();
  private Optional<JFreeChart> chart = Optional.empty();
  private String message = "";

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseHover, event -> showTip(event.x, event.y));
    addListener(SWT.Dispose, event -> release());
    Theme.onChange(
        this,
        () -> {
          chart.ifPresent(ChartStyle::apply);
          redraw();
        });
  }

  /** Shows the chart and follows its changes, which must be made on the UI thread. */
  public void setChart(JFreeChart shown) {
    release();
    ChartStyle.apply(shown);
    shown.addChangeListener(repaint);
    chart = Optional.of(shown);
    redraw();
  }

  /** Shows a message in place of a chart. */
  public void setMessage(String text) {
    release();
    message = text;
    redraw();
  }

  public Optional<JFreeChart> chart() {
    return chart;
  }

  private void release() {
    chart.ifPresent(old -> old.removeChangeListener(repaint));
    chart = Optional.empty();
    drawn.clear();
  }

  private void showTip(int x, int y) {
    ChartEntity entity = drawn.getEntityCollection().getEntity(x, y);
    setToolTipText(entity == null ? null : entity.getToolTipText());
  }

  private void paint(GC gc) {
    Point size = getSize();
    if (size.x <= 2 * MARGIN || size.y <= 2 * MARGIN) {
      return;
    }
    if (chart.isPresent()) {
      JFreeChart shown = chart.get();
      Image image =
          new Image(getDisplay(), (ImageDataProvider) zoom -> render(shown, size, zoom / 100.0));
      gc.drawImage(image, 0, 0);
      image.dispose();
    } else {
      TextLayout layout = new TextLayout(getDisplay());
      layout.setText(message);
      layout.setWidth(size.x - 2 * MARGIN);
      layout.setAlignment(SWT.CENTER);
      gc.setForeground(Theme.muted());
      layout.draw(gc, MARGIN, (size.y - layout.getBounds().height) / 2);
      layout.dispose();
    }
  }

  private ImageData render(JFreeChart shown, Point size, double scale) {
    int width = (int) Math.round(size.x * scale);
    int height = (int) Math.round(size.y * scale);
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = picture.createGraphics();
    graphics.scale(scale, scale);
    shown.draw(graphics, new Rectangle2D.Double(0, 0, size.x, size.y), drawn);
    graphics.dispose();
    int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    ImageData data = new ImageData(width, height, 24, RGB);
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }
}
