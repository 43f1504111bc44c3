package org.stowbench.report.print;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.stowbench.render.Colours;
import org.stowbench.report.content.Fact;
import org.stowbench.report.content.Table;

/** Sets tables, lists of facts and legends. */
final class Tables {
  private static final float PADDING = 2.6f;
  private static final float GAP = 7;
  private static final float SWATCH = 12;
  private static final int MOST_LINES = 6;

  private Tables() {}

  /** The heading is repeated on every page that the table reaches. */
  static void set(Table table, Flow flow) throws IOException {
    Styles styles = flow.styles();
    flow.skip(14);
    flow.need(70);
    flow.paragraph(table.title(), styles.heading(), 1);
    flow.skip(3);
    heading(table, flow);
    for (Table.Row row : table.rows()) {
      List<List<String>> cells = wrap(table, row, styles.body(), flow.width());
      if (flow.need(height(cells, styles.body()))) {
        heading(table, flow);
      }
      Area area = flow.take(height(cells, styles.body()));
      row(table, row, cells, styles.body(), flow.page(), area);
      flow.page().rule(area.x(), area.bottom() - 0.4f, area.width());
    }
    Optional<String> remark = table.remark();
    if (remark.isPresent()) {
      flow.skip(3);
      flow.paragraph(remark.get(), styles.strong(), 2);
    }
  }

  private static void heading(Table table, Flow flow) throws IOException {
    Style style = flow.styles().strong().sized(8);
    Table.Row row =
        new Table.Row(
            table.columns().stream().map(Table.Column::heading).toList(), OptionalInt.empty());
    List<List<String>> cells = wrap(table, row, style, flow.width());
    Area area = flow.take(height(cells, style));
    flow.page().fill(area, Styles.TINT);
    row(table, row, cells, style, flow.page(), area);
  }

  private static List<List<String>> wrap(Table table, Table.Row row, Style style, float width) {
    return IntStream.range(0, row.cells().size())
        .mapToObj(
            column ->
                style.wrap(
                    row.cells().get(column),
                    width(table, column, width) - 1.5f * GAP - indent(row, column),
                    MOST_LINES))
        .toList();
  }

  private static float height(List<List<String>> cells, Style style) {
    return cells.stream().mapToInt(List::size).max().orElse(1) * style.leading() + 2 * PADDING;
  }

  private static float width(Table table, int column, float whole) {
    return whole
        * table.columns().get(column).share()
        / table.columns().stream().mapToInt(Table.Column::share).sum();
  }

  private static float indent(Table.Row row, int column) {
    return column == 0 && row.colour().isPresent() ? SWATCH : 0;
  }

  private static void row(
      Table table, Table.Row row, List<List<String>> cells, Style style, Page page, Area area)
      throws IOException {
    float x = area.x();
    if (row.colour().isPresent()) {
      page.swatch(row.colour().getAsInt(), x + GAP, area.y() + PADDING);
    }
    for (int column = 0; column < cells.size(); column++) {
      float width = width(table, column, area.width());
      float y = area.y() + PADDING;
      for (String line : cells.get(column)) {
        if (table.columns().get(column).numeric()) {
          page.textEndingAt(line, style, x + width - GAP, y);
        } else {
          page.text(line, style, x + GAP + indent(row, column), y);
        }
        y += style.leading();
      }
      x += width;
    }
  }

  /** The height that {@link #facts} needs. */
  static float height(List<Fact> facts, Styles styles, float width) {
    return (float)
        facts.stream().mapToDouble(fact -> height(wrap(fact, styles, width), styles.body())).sum();
  }

  /** Labels beside their values, from the top of the area. */
  static void facts(List<Fact> facts, Styles styles, Page page, Area area) throws IOException {
    float y = area.y();
    for (Fact fact : facts) {
      List<List<String>> cells = wrap(fact, styles, area.width());
      page.lines(cells.get(0), styles.muted(), area.x(), y + PADDING);
      page.lines(cells.get(1), styles.body(), area.x() + labelWidth(area.width()), y + PADDING);
      y += height(cells, styles.body());
      page.rule(area.x(), y - 0.4f, area.width());
    }
  }

  private static List<List<String>> wrap(Fact fact, Styles styles, float width) {
    return List.of(
        styles.body().wrap(fact.label(), labelWidth(width) - GAP, 2),
        styles.body().wrap(fact.value(), width - labelWidth(width), MOST_LINES));
  }

  private static float labelWidth(float width) {
    return Math.min(82, width * 0.45f);
  }

  /** Swatches with their labels, as many to a line as fit. */
  static void legend(List<Colours.Entry> legend, Flow flow) throws IOException {
    Style style = flow.styles().body();
    Area line = new Area(0, 0, 0, 0);
    float x = 0;
    for (Colours.Entry entry : legend) {
      String label = style.wrap(entry.label(), 160, 1).get(0);
      float width = SWATCH + style.width(label);
      if (x + width > line.right()) {
        line = flow.take(style.leading() + PADDING);
        x = line.x();
      }
      flow.page().swatch(entry.colour(), x, line.y() + PADDING);
      flow.page().text(label, style, x + SWATCH, line.y() + PADDING);
      x += width + 12;
    }
  }
}
