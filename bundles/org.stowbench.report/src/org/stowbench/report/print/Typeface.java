package org.stowbench.report.print;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.text.Normalizer;
import java.util.Locale;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A font that comes with the product, embedded in one document. */
final class Typeface {
  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

  /** The fonts' bundle exports nothing, so in the product only this address reaches them. */
  private static final String BUNDLE = "platform:/plugin/net.sf.jasperreports.fonts";

  private final PDType0Font font;
  private final CmapLookup glyphs;
  private final int[] advances;
  private final float unitsPerEm;

  Typeface(PDDocument document, String file) throws IOException {
    URL onClassPath = Typeface.class.getResource(FOLDER + file);
    try (InputStream in =
        (onClassPath == null ? URI.create(BUNDLE + FOLDER + file).toURL() : onClassPath)
            .openStream()) {
      TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would make "fi" unfindable in some viewers, and are slow to work out.
      parsed.setEnableGsub(false);
      document.registerTrueTypeFontForClosing(parsed);
      font = PDType0Font.load(document, parsed, true);
      glyphs = parsed.getUnicodeCmapLookup();
      unitsPerEm = parsed.getUnitsPerEm();
      advances = new int[parsed.getNumberOfGlyphs()];
      for (int glyph = 0; glyph < advances.length; glyph++) {
        advances[glyph] = parsed.getAdvanceWidth(glyph);
      }
    }
  }

  PDType0Font font() {
    return font;
  }

  /**
   * The text as it can be set. A character that the font lacks, or that runs from right to left,
   * becomes its code, such as {@code [U+4E2D]}, so that different names stay different.
   */
  String printable(String text) {
    StringBuilder printable = new StringBuilder();
    for (int character : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      byte direction = Character.getDirectionality(character);
      if (Character.isISOControl(character) || Character.isWhitespace(character)) {
        printable.append(' ');
      } else if (glyphs.getGlyphId(character) == 0
          || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
          || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
        printable.append(String.format(Locale.ROOT, "[U+%04X]", character));
      } else {
        printable.appendCodePoint(character);
      }
    }
    return printable.toString();
  }

  /** The character's width in type of size 1. */
  float advance(int character) {
    return advances[glyphs.getGlyphId(character)] / unitsPerEm;
  }
}
