package org.stowbench.report.print;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.verify.Verdict;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Instructions;
import org.stowbench.report.content.Pngs;

/**
 * One picture of the plan. It is laid out as a page, so its text needs none of the system's fonts.
 */
public final class PngReport implements Report {
  private static final int MOST_LOADS = 12;

  /** The least room that the layout needs, in points. */
  private static final float LEAST_WIDTH = 720;

  private static final float LEAST_HEIGHT = 450;

  @Override
  public void write(Verdict verdict, Settings settings, OutputStream out) throws IOException {
    Instructions instructions = Instructions.of(verdict, settings, MOST_LOADS);
    int width = (int) settings.integer("width");
    int height = (int) settings.integer("height");
    float resolution = Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT);
    // Half a pixel more, so that rounding down cannot lose a row or a column.
    Area whole = new Area(0, 0, (width + 0.5f) / resolution, (height + 0.5f) / resolution);
    ByteArrayOutputStream laidOut = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      PDPage sheet = new PDPage(new PDRectangle(whole.width(), whole.height()));
      document.addPage(sheet);
      Styles styles = Styles.of(document);
      try (Page page = new Page(document, sheet, styles)) {
        new Poster(page, styles, new Illustrator(resolution)).set(instructions, whole);
      }
      document.save(laidOut);
    }
    // Fonts are embedded only when a document is saved.
    try (PDDocument document = Loader.loadPDF(laidOut.toByteArray())) {
      out.write(Pngs.of(new PDFRenderer(document).renderImage(0, resolution)));
    }
  }
}
