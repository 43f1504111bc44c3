package org.stowbench.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a table's data from its titles, repeated headers, totals and remarks. */
final class DataRows {
  private static final Pattern TOTALS =
      Pattern.compile(
          "(?iu)\\W*(grand |sub-? ?|sous-|zwischen|gesamt|eind)?(totals?|totale?s|totaal|totaux|sum|summe|somme|suma|som|gesamt|insgesamt)\\b.*");

  private final Layout layout;
  private final Remarks remarks;
  private final List<Table.Row> rows = new ArrayList<>();

  private DataRows(Layout layout, Remarks remarks) {
    this.layout = layout;
    this.remarks = remarks;
  }

  /** The rows with data. Every other row gets a remark. */
  static List<Table.Row> of(Layout layout, Remarks remarks) {
    layout.titles().forEach(row -> remarks.add("Passed over as a title", row));
    DataRows data = new DataRows(layout, remarks);
    data.sortOutRows();
    return data.rows;
  }

  private void sortOutRows() {
    List<Table.Row> all = layout.rows();
    List<Column> figures =
        layout.columns().stream()
            .filter(column -> column.field().kind() == Field.Kind.LENGTH)
            .toList();
    Predicate<Table.Row> sized =
        row -> figures.stream().anyMatch(column -> !row.cell(column.index()).isEmpty());
    int lastSized =
        IntStream.range(0, all.size()).filter(i -> sized.test(all.get(i))).max().orElse(-1);
    boolean ended = false;
    for (int index = 0; index < all.size(); index++) {
      Table.Row row = all.get(index);
      boolean below = index > lastSized && index > 0;
      if (layout.header().filter(header -> header.cells().equals(row.cells())).isPresent()) {
        remarks.add("Passed over as a repeated header", row);
      } else if (sized.test(row)
          ? index == lastSized && sumsUp(row, figures.get(0))
          : isTotal(row, below)) {
        remarks.add("Passed over as totals", row);
        ended = true;
      } else if (!sized.test(row)
          && isRemark(row, below && (ended || row.number() > all.get(index - 1).number() + 1))) {
        remarks.add("Passed over as a remark", row);
        ended = true;
      } else {
        rows.add(row);
        ended = false;
      }
    }
  }

  private boolean isTotal(Table.Row row, boolean below) {
    List<String> filled = row.filled();
    return filled.stream().limit(2).anyMatch(text -> TOTALS.matcher(text).matches())
        || below
            && layout.has(Field.ID)
            && row.cell(layout.column(Field.ID).orElseThrow().index()).isEmpty()
            && filled.stream().allMatch(Measure::isNumeric);
  }

  /** Totals that were dragged across the sizes too. An item may be called Total, so add them up. */
  private boolean sumsUp(Table.Row row, Column column) {
    if (rows.isEmpty() || !TOTALS.matcher(row.filled().get(0)).matches()) {
      return false;
    }
    ToDoubleFunction<Table.Row> figure =
        one -> {
          String text = one.cell(column.index()).text().replace(',', '.');
          return text.matches("\\d{1,20}(\\.\\d{1,20})?") ? Double.parseDouble(text) : Double.NaN;
        };
    return Math.abs(rows.stream().mapToDouble(figure).sum() - figure.applyAsDouble(row)) < 1e-6;
  }

  private static boolean isRemark(Table.Row row, boolean setApart) {
    List<String> filled = row.filled();
    return setApart && filled.size() <= 2
        || filled.get(0).startsWith("# ")
        || filled.stream().allMatch(text -> text.matches("\\p{Punct}+"));
  }
}
