package org.stowbench.report.print;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.DeflaterInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.stowbench.render.Picture;
import org.stowbench.render.Rgb;
import org.stowbench.report.content.Illustration;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Standing;

/** Draws on one page, in points from its top left corner. */
final class Page implements Closeable {
  /** How far below the top of its line a baseline is, in type of size 1. */
  private static final float ASCENT = 0.98f;

  private final PDDocument document;
  private final Styles styles;
  private final PDPageContentStream stream;
  private final float height;

  /** Draws over whatever the page holds already. */
  Page(PDDocument document, PDPage page, Styles styles) throws IOException {
    this.document = document;
    this.styles = styles;
    stream = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
    height = page.getMediaBox().getHeight();
  }

  void text(String text, Style style, float x, float top) throws IOException {
    ink(style.colour());
    stream.beginText();
    stream.setFont(style.face().font(), style.size());
    stream.newLineAtOffset(x, height - top - ASCENT * style.size());
    stream.showText(style.face().printable(text));
    stream.endText();
  }

  void textEndingAt(String text, Style style, float right, float top) throws IOException {
    text(text, style, right - style.width(text), top);
  }

  /** One line, centred in the area and shortened to its width. */
  void centred(String text, Style style, Area area) throws IOException {
    String line = style.wrap(text, area.width(), 1).get(0);
    text(line, style, area.x() + (area.width() - style.width(line)) / 2, area.y());
  }

  /** Sets lines under each other, and gives the height that they take. */
  float lines(List<String> lines, Style style, float x, float top) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), style, x, top + i * style.leading());
    }
    return lines.size() * style.leading();
  }

  void fill(Area area, int colour) throws IOException {
    ink(colour);
    outline(area);
    stream.fill();
  }

  void box(Area area, int colour, int border, float borderWidth) throws IOException {
    ink(colour);
    stream.setStrokingColor(part(border, 16), part(border, 8), part(border, 0));
    stream.setLineWidth(borderWidth);
    outline(area);
    stream.fillAndStroke();
  }

  void rule(float x, float y, float width) throws IOException {
    fill(new Area(x, y, width, 0.4f), Styles.RULE);
  }

  /** A small square of colour, level with a line of body text. */
  void swatch(int colour, float x, float top) throws IOException {
    box(new Area(x, top + 1.6f, 8, 8), colour, Styles.INK, 0.4f);
  }

  /** A bar that says whether the plan may be loaded. The worse it is, the heavier in grey. */
  void banner(Standing standing, Area area) throws IOException {
    boolean invalid = standing.kind() == Standing.Kind.INVALID;
    switch (standing.kind()) {
      case VALID -> box(area, 0xEAF6F0, 0x2E7D5B, 0.6f);
      case PARTIAL -> box(area, 0xFFF1CC, 0x7A4E00, 2);
      case INVALID -> fill(area, 0x9E1212);
    }
    int colour = invalid ? Rgb.WHITE : Styles.INK;
    Style headline = styles.heading().coloured(colour);
    float top = area.y() + (area.height() - headline.leading()) / 2;
    text(standing.headline(), headline, area.x() + 10, top);
    text(
        standing.detail(),
        styles.body().coloured(colour),
        area.x() + 20 + headline.width(standing.headline()),
        top + 2.4f);
  }

  void illustration(Illustration illustration, Area area) throws IOException {
    Picture picture = illustration.picture();
    stream.drawImage(image(picture), area.x(), height - area.bottom(), area.width(), area.height());
    Style style = styles.strong().sized(Illustrator.LABEL_SIZE).coloured(Rgb.BLACK);
    for (Illustration.Label label : illustration.labels()) {
      float width = style.width(label.text());
      float x = area.x() + (label.x() + 0.5f) * area.width() / picture.width() - width / 2;
      float y = area.y() + (label.y() + 0.5f) * area.height() / picture.height();
      fill(new Area(x - 1, y - style.size() * 0.52f, width + 2, style.size() * 1.04f), Rgb.WHITE);
      text(label.text(), style, x, y - style.size() * 0.62f);
    }
  }

  /** PDFBox's own lossless encoder tries every filter on every row, at many times the cost. */
  private PDImageXObject image(Picture picture) throws IOException {
    int[] pixels = picture.pixels();
    byte[] bytes = new byte[3 * pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      bytes[3 * i] = (byte) (pixels[i] >> 16);
      bytes[3 * i + 1] = (byte) (pixels[i] >> 8);
      bytes[3 * i + 2] = (byte) pixels[i];
    }
    try (InputStream packed = new DeflaterInputStream(new ByteArrayInputStream(bytes))) {
      return new PDImageXObject(
          document,
          packed,
          COSName.FLATE_DECODE,
          picture.width(),
          picture.height(),
          8,
          PDDeviceRGB.INSTANCE);
    }
  }

  private void outline(Area area) throws IOException {
    stream.addRect(area.x(), height - area.bottom(), area.width(), area.height());
  }

  private void ink(int colour) throws IOException {
    stream.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
  }

  private static float part(int colour, int shift) {
    return (colour >> shift & 255) / 255f;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
