package org.stowbench.study.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stowbench.study.analysis.Table;

/**
 * How a table keeps within the width of a page. A long table cannot be scaled, so one that is too
 * wide gets smaller type and columns that wrap. Widths are estimated, in points.
 *
 * @param setup the commands that precede the table
 * @param columns its column specification
 */
record LatexLayout(String setup, String columns) {
  /** The text of LaTeX's article class, which is narrower than most journals'. */
  private static final double PAGE = 345;

  private static final double CHARACTER = 5;
  private static final double SMALL_CHARACTER = 4.5;
  private static final double GAP = 12;
  private static final double SMALL_GAP = 6;

  /** A line may end at a space or after a hyphen, but not within {@code 3 / 0 / 1}. */
  private static final Pattern BREAK = Pattern.compile("(?<!\\d /) (?!/ \\d)|(?<=\\w-)");

  static LatexLayout of(Table table) {
    int count = table.headers().size();
    int[] whole = widths(table, String::length);
    if (IntStream.of(whole).sum() * CHARACTER + count * GAP <= PAGE) {
      return new LatexLayout("", "l".repeat(table.labels()) + "r".repeat(count - table.labels()));
    }
    int[] least =
        widths(table, text -> BREAK.splitAsStream(text).mapToInt(String::length).max().orElse(0));
    double room = (PAGE - count * SMALL_GAP) / SMALL_CHARACTER - IntStream.of(least).sum();
    double wanted = IntStream.of(whole).sum() - IntStream.of(least).sum();
    double granted = Math.max(0, Math.min(1, room / Math.max(1, wanted)));
    double[] points = new double[count];
    Arrays.setAll(
        points,
        column ->
            (least[column] + granted * (whole[column] - least[column])) * SMALL_CHARACTER
                + SMALL_GAP);
    double total = DoubleStream.of(points).sum();
    return new LatexLayout(
        (room < 0 ? "\\scriptsize" : "\\footnotesize") + "\\setlength{\\tabcolsep}{3pt}",
        IntStream.range(0, count)
            .mapToObj(column -> wrapping(column < table.labels(), points[column] / total))
            .collect(Collectors.joining()));
  }

  private static int[] widths(Table table, ToIntFunction<String> width) {
    int[] widths = table.headers().stream().mapToInt(width).toArray();
    for (List<Table.Entry> row : table.rows()) {
      Arrays.setAll(
          widths, column -> Math.max(widths[column], width.applyAsInt(row.get(column).text())));
    }
    return widths;
  }

  private static String wrapping(boolean label, double share) {
    return String.format(
        Locale.ROOT,
        "\n  >{\\%s\\arraybackslash}p{\\dimexpr%.3f\\linewidth-2\\tabcolsep}",
        label ? "raggedright" : "raggedleft",
        Math.floor(share * 1000) / 1000);
  }
}
