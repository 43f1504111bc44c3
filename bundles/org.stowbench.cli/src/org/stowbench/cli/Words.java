package org.stowbench.cli;

import java.util.List;
import java.util.StringJoiner;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Units;

/** Text for a terminal. */
final class Words {
  static final int WIDTH = 100;

  private Words() {}

  /** As in {@code 1 bin} and {@code 1,200 bins}. */
  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String number(long number) {
    return Long.toString(number).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
  }

  /** As in {@code 120 x 80 x 165 cm, up to 1500 kg}. */
  static String measures(Bin bin, Units units) {
    return (bin.size().sizeText() + " " + units.length()).strip()
        + bin.maxWeight().map(most -> ", up to " + units.weightText(most)).orElse("");
  }

  /** A label, and a text that is wrapped in the columns from {@code indent} on. */
  static String labelled(String label, int indent, String text) {
    return labelled(label, indent, List.of(text.split(" ")));
  }

  /** As {@link #labelled(String, int, String)}, with lines broken only between the pieces. */
  static String labelled(String label, int indent, List<String> pieces) {
    StringBuilder lines = new StringBuilder(label);
    lines.append(" ".repeat(Math.max(indent - label.length(), label.isEmpty() ? 0 : 1)));
    int column = lines.length();
    String gap = "";
    for (String piece : pieces) {
      if (column > indent && column + gap.length() + piece.length() > WIDTH) {
        gap = "";
        lines.append(System.lineSeparator()).append(" ".repeat(indent));
        column = indent;
      }
      lines.append(gap).append(piece);
      column += gap.length() + piece.length();
      gap = " ";
    }
    return Terminal.plain(lines.toString().stripTrailing());
  }

  /** Ascending numbers with their runs joined, as in {@code 1-3, 7}. */
  static String ranges(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(", ");
    int start = 0;
    for (int next = 1; next <= numbers.size(); next++) {
      if (next == numbers.size() || numbers.get(next) != numbers.get(next - 1) + 1) {
        text.add(numbers.get(start) + (next - start > 1 ? "-" + numbers.get(next - 1) : ""));
        start = next;
      }
    }
    return text.toString();
  }
}
