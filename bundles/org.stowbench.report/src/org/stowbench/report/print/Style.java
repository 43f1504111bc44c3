package org.stowbench.report.print;

import java.util.ArrayList;
import java.util.List;

/** A typeface at a size in points, and in a colour. */
record Style(Typeface face, float size, int colour) {
  private static final String CUT = "…";

  Style sized(float changed) {
    return new Style(face, changed, colour);
  }

  Style coloured(int changed) {
    return new Style(face, size, changed);
  }

  /** From one line to the next. */
  float leading() {
    return size * 1.3f;
  }

  float width(String text) {
    return size * (float) face.printable(text).codePoints().mapToDouble(face::advance).sum();
  }

  /**
   * Breaks the text at spaces, and within words that are too long. What exceeds the last line is
   * cut from that line's middle, since names often differ only in their ends.
   */
  List<String> wrap(String text, float width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = face.printable(text).strip();
    while (true) {
      int end = fitting(rest, width);
      if (end == rest.length()) {
        lines.add(rest);
        return lines;
      }
      if (lines.size() == mostLines - 1) {
        lines.add(shortened(rest, width));
        return lines;
      }
      int space = rest.lastIndexOf(' ', end);
      int cut = space > end / 2 ? space : end;
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
  }

  private String shortened(String text, float width) {
    float half = (width - width(CUT)) / 2;
    String backwards = new StringBuilder(text).reverse().toString();
    return text.substring(0, fitting(text, half))
        + CUT
        + text.substring(text.length() - fitting(backwards, half));
  }

  /** The length of the longest start that fits, but at least one character. */
  private int fitting(String text, float width) {
    float used = 0;
    int end = 0;
    while (end < text.length()) {
      int character = text.codePointAt(end);
      used += size * face.advance(character);
      if (used > width && end > 0) {
        break;
      }
      end += Character.charCount(character);
    }
    return end;
  }
}
