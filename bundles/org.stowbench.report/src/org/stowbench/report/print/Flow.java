package org.stowbench.report.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.stowbench.report.content.Standing;

/** Hands out room from the top of a page to its bottom, and begins new pages as they fill. */
final class Flow {
  private static final float MARGIN = 38;
  private static final float FOOT = 46;

  private final PDDocument document;
  private final PDRectangle paper;
  private final Styles styles;
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private final List<String> sectionOfPage = new ArrayList<>();
  private Page page;
  private float top = MARGIN;

  /** Begins the first section. */
  Flow(PDDocument document, PDRectangle paper, Styles styles, String section) throws IOException {
    this.document = document;
    this.paper = paper;
    this.styles = styles;
    document.getDocumentCatalog().setDocumentOutline(bookmarks);
    page = addPage(section);
    bookmark(section);
  }

  Styles styles() {
    return styles;
  }

  /** The page that the last room was taken from. */
  Page page() {
    return page;
  }

  float width() {
    return paper.getWidth() - 2 * MARGIN;
  }

  /** Begins a page, so that each section can be handed out by itself. */
  void section(String name) throws IOException {
    turn(name);
    bookmark(name);
  }

  /** Turns the page unless it has this much room left, and says whether it did. */
  boolean need(float height) throws IOException {
    boolean full = top + height > paper.getHeight() - FOOT && top > MARGIN;
    if (full) {
      turn(sectionOfPage.get(sectionOfPage.size() - 1));
    }
    return full;
  }

  Area take(float height) throws IOException {
    need(height);
    Area area = new Area(MARGIN, top, width(), height);
    top += height;
    return area;
  }

  void skip(float height) {
    top += height;
  }

  void paragraph(String text, Style style, int mostLines) throws IOException {
    List<String> lines = style.wrap(text, width(), mostLines);
    Area area = take(lines.size() * style.leading());
    page.lines(lines, style, area.x(), area.y());
  }

  /** Ends the last page, and gives each its foot. A page of a faulty plan warns by itself. */
  void finish(String title, Standing standing) throws IOException {
    page.close();
    int number = 0;
    for (PDPage sheet : document.getPages()) {
      try (Page foot = new Page(document, sheet, styles)) {
        float y = paper.getHeight() - FOOT + 12;
        Style style = styles.small();
        foot.rule(MARGIN, y - 3, width());
        foot.lines(style.wrap(title, width() * 0.45f, 1), style, MARGIN, y);
        String section =
            styles.strong().wrap(sectionOfPage.get(number++), width() * 0.35f, 1).get(0);
        foot.textEndingAt(
            section + "  ·  page " + number + " of " + sectionOfPage.size(),
            style,
            MARGIN + width(),
            y);
        if (standing.kind() != Standing.Kind.VALID && number > 1) {
          int colour = standing.kind() == Standing.Kind.INVALID ? 0x9E1212 : Styles.INK;
          foot.textEndingAt(
              standing.headline(), styles.strong().coloured(colour), MARGIN + width(), MARGIN - 17);
        }
      }
    }
  }

  private void turn(String section) throws IOException {
    page.close();
    page = addPage(section);
    top = MARGIN;
  }

  private Page addPage(String section) throws IOException {
    PDPage sheet = new PDPage(paper);
    document.addPage(sheet);
    sectionOfPage.add(section);
    return new Page(document, sheet, styles);
  }

  private void bookmark(String name) {
    PDOutlineItem bookmark = new PDOutlineItem();
    bookmark.setTitle(name);
    bookmark.setDestination(document.getPage(document.getNumberOfPages() - 1));
    bookmarks.addLast(bookmark);
  }
}
