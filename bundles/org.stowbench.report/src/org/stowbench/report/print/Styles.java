package org.stowbench.report.print;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The kinds of text in one document. */
record Styles(Style body, Style strong) {
  static final int INK = 0x111820;
  static final int MUTED = 0x4A5563;
  static final int RULE = 0xB9C0C9;
  static final int TINT = 0xEEF1F5;

  static Styles of(PDDocument document) throws IOException {
    return new Styles(
        new Style(new Typeface(document, "DejaVuSansCondensed.ttf"), 9, INK),
        new Style(new Typeface(document, "DejaVuSansCondensed-Bold.ttf"), 9, INK));
  }

  Style title() {
    return strong.sized(19);
  }

  Style heading() {
    return strong.sized(11.5f);
  }

  Style muted() {
    return body.coloured(MUTED);
  }

  Style small() {
    return muted().sized(7.8f);
  }
}
