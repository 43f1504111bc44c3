package org.stowbench.ui.instance.draft;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stowbench.core.model.Units;

/** The table of an instance's items or bins. Immutable; an edit shares the rows it leaves alone. */
public final class Sheet<T> {
  /** A faulty cell, by the indexes of its row and column. */
  public record Fault(int row, int column, String message) {}

  private final Schema<T> schema;
  private final List<Column> columns;
  private final List<Row<T>> rows;
  private final Set<String> repeatedIds = new HashSet<>();
  private final List<T> values;

  private Sheet(Schema<T> schema, List<Column> columns, List<Row<T>> rows) {
    this.schema = schema;
    this.columns = columns;
    this.rows = List.copyOf(rows);
    Set<String> seen = new HashSet<>();
    rows.stream()
        .map(Row::id)
        .filter(id -> !id.isEmpty() && !seen.add(id))
        .forEach(repeatedIds::add);
    values = rows.stream().filter(this::isSound).map(row -> row.value().orElseThrow()).toList();
  }

  private boolean isSound(Row<T> row) {
    return row.value().isPresent() && (repeatedIds.isEmpty() || !repeatedIds.contains(row.id()));
  }

  public static <T> Sheet<T> of(Schema<T> schema, List<T> values) {
    return new Sheet<>(schema, schema.columns(), List.of()).plusValues(values);
  }

  public Schema<T> schema() {
    return schema;
  }

  /** The id comes first, and the attributes last. */
  public List<Column> columns() {
    return columns;
  }

  public List<Row<T>> rows() {
    return rows;
  }

  /** The values of the rows that have no fault. */
  public List<T> values() {
    return values;
  }

  public Optional<String> fault(Row<T> row, Column column) {
    return column.key().equals("id") && repeatedIds.contains(row.id())
        ? Optional.of(repeated(row.id()))
        : row.fault(column);
  }

  /** The fault that the cell would have with this text. */
  public Optional<String> faultWith(Row<T> row, Column column, String text) {
    boolean taken =
        column.key().equals("id")
            && !text.isEmpty()
            && rows.stream().anyMatch(other -> other != row && other.id().equals(text));
    return taken ? Optional.of(repeated(text)) : row.with(Map.of(column, text)).fault(column);
  }

  private String repeated(String id) {
    return "\"" + id + "\" is used twice. Give each " + schema.noun() + " its own name.";
  }

  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    for (int index = 0; values.size() < rows.size() && index < rows.size(); index++) {
      Row<T> row = rows.get(index);
      boolean sound = isSound(row);
      for (int column = 0; !sound && column < columns.size(); column++) {
        Optional<String> message = fault(row, columns.get(column));
        if (message.isPresent()) {
          faults.add(new Fault(index, column, message.get()));
        }
      }
    }
    return faults;
  }

  public Row<T> blankRow() {
    return Row.blank(schema);
  }

  /** The sheet with new cells for some rows, by index; this very sheet if none differs. */
  public Sheet<T> edited(Map<Integer, Map<Column, String>> edits) {
    List<Row<T>> changed = new ArrayList<>(rows);
    edits.forEach((index, texts) -> changed.set(index, rows.get(index).with(texts)));
    return changed.equals(rows) ? this : withRows(changed);
  }

  /** The sheet with more rows at its end. One that has no id gets one. */
  public Sheet<T> plus(List<Map<Column, String>> added) {
    return added.isEmpty()
        ? this
        : appending(added.stream().map(blankRow()::with).map(Row::copy).toList(), false);
  }

  /** The sheet with these values at its end, under other ids where theirs are taken. */
  public Sheet<T> plusValues(List<T> values) {
    List<Row<T>> added = values.stream().map(value -> Row.of(schema, value)).toList();
    Sheet<T> sheet = appending(added, true);
    for (String name :
        added.stream().flatMap(row -> row.attributeNames().stream()).distinct().toList()) {
      sheet = sheet.withAttribute(name);
    }
    return sheet;
  }

  public Sheet<T> duplicating(List<Integer> indexes) {
    return appending(indexes.stream().map(rows::get).map(Row::copy).toList(), true);
  }

  private Sheet<T> appending(List<Row<T>> added, boolean rename) {
    Set<String> taken = rows.stream().map(Row::id).collect(Collectors.toCollection(HashSet::new));
    List<Row<T>> all = new ArrayList<>(rows);
    for (Row<T> row : added) {
      String id = row.id();
      if (id.isEmpty() || rename && taken.contains(id)) {
        String stem = id.isEmpty() ? schema.noun() : id;
        int number = id.isEmpty() ? all.size() + 1 : 2;
        do {
          id = stem + "-" + number++;
        } while (taken.contains(id));
      }
      taken.add(id);
      all.add(row.with(Map.of(columns.get(0), id)));
    }
    return withRows(all);
  }

  public Sheet<T> without(Set<Integer> indexes) {
    return withRows(
        IntStream.range(0, rows.size())
            .filter(index -> !indexes.contains(index))
            .mapToObj(rows::get)
            .toList());
  }

  /** The sheet with a column for this attribute. */
  public Sheet<T> withAttribute(String name) {
    Column column = Column.attribute(name);
    return columns.contains(column)
        ? this
        : new Sheet<>(schema, Stream.concat(columns.stream(), Stream.of(column)).toList(), rows);
  }

  Sheet<T> converted(Units from, Units to, RoundingMode rounding) {
    return withRows(
        rows.stream()
            .map(
                row ->
                    row.with(
                        columns.stream()
                            .collect(
                                Collectors.toMap(
                                    column -> column,
                                    column ->
                                        column.convert(row.text(column), from, to, rounding)))))
            .toList());
  }

  Sheet<T> withRows(List<Row<T>> changed) {
    return new Sheet<>(schema, columns, changed);
  }
}
