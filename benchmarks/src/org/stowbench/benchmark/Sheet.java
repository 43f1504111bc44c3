package org.stowbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A table in Markdown. */
final class Sheet {
  private static final int MOST_LINES = 80;

  private final String title;
  private final List<String> headers;
  private final List<List<String>> lines = new ArrayList<>();

  Sheet(String title, String... headers) {
    this(title, List.of(headers));
  }

  Sheet(String title, List<String> headers) {
    this.title = title;
    this.headers = List.copyOf(headers);
  }

  void add(String... cells) {
    add(List.of(cells));
  }

  void add(List<String> cells) {
    lines.add(List.copyOf(cells));
  }

  List<List<String>> lines() {
    return List.copyOf(lines);
  }

  /** The title and the table, or nothing if it has no lines. */
  String markdown() {
    if (lines.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("## " + title + "\n\n" + line(headers));
    text.append("|---".repeat(headers.size())).append("|\n");
    lines.stream().limit(MOST_LINES).map(Sheet::line).forEach(text::append);
    if (lines.size() > MOST_LINES) {
      text.append("\nAnd ").append(Figures.whole(lines.size() - MOST_LINES)).append(" more.\n");
    }
    return text.append('\n').toString();
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|").replaceAll("\\s+", " "))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
