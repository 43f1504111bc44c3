package org.stowbench.report.print;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.stowbench.core.exchange.Report;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.verify.Verdict;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Instructions;
import org.stowbench.report.content.Summary;

/** Loading instructions to print. */
public final class PdfReport implements Report {
  /** Steps and overviews in one document: about 200 pages. */
  private static final int CAPACITY = 600;

  /** Pixels to a point: 180 to the inch. */
  private static final double RESOLUTION = 2.5;

  @Override
  public void write(Verdict verdict, Settings settings, OutputStream out) throws IOException {
    Instructions instructions = Instructions.of(verdict, settings, CAPACITY);
    Summary summary = instructions.summary();
    PDRectangle paper =
        settings.text("paper").equals("letter") ? PDRectangle.LETTER : PDRectangle.A4;
    Illustrator illustrator = new Illustrator(RESOLUTION);
    try (PDDocument document = new PDDocument()) {
      document.getDocumentInformation().setTitle(summary.title());
      document.getDocumentInformation().setCreator("Stowbench");
      Flow flow = new Flow(document, paper, Styles.of(document), "Summary");
      new SummaryPages(flow, illustrator).set(instructions);
      for (Guide guide : instructions.guides()) {
        new GuidePages(flow, illustrator, guide).set();
      }
      flow.finish(summary.title(), summary.standing());
      document.save(out);
    }
  }
}
