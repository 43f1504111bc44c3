package org.stowbench.ui.instance.draft;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;

/** The cells of one item or bin, with the value that they make or else their faults. Immutable. */
public final class Row<T> {
  private static final AtomicLong KEYS = new AtomicLong();

  private final Schema<T> schema;
  private final long key;
  private final Map<String, String> cells;

  /** Kept as values, since a cell's text does not tell the text "12" from the number. */
  private final Map<String, Value> attributes;

  private final Map<String, String> faults;
  private final Optional<T> value;

  private Row(
      Schema<T> schema, long key, Map<String, String> cells, Map<String, Value> attributes) {
    this.schema = schema;
    this.key = key;
    this.cells = cells;
    this.attributes = attributes;
    Cells reader = new Cells(schema.columns(), cells);
    Optional<T> built = build(schema, reader, attributes);
    faults = reader.faults().isEmpty() ? Map.of() : reader.faults();
    value = built.filter(any -> reader.faults().isEmpty());
  }

  /** The model refuses one field at a time, so each refused cell is set aside for another try. */
  private static <T> Optional<T> build(
      Schema<T> schema, Cells reader, Map<String, Value> attributes) {
    while (true) {
      try {
        return Optional.of(schema.build(reader, attributes));
      } catch (InputException fault) {
        if (!reader.refuse(fault.field().orElse("id"), String.valueOf(fault.getMessage()))) {
          return Optional.empty();
        }
      }
    }
  }

  static <T> Row<T> of(Schema<T> schema, T value) {
    return new Row<>(schema, KEYS.incrementAndGet(), schema.cells(value), schema.attributes(value));
  }

  static <T> Row<T> blank(Schema<T> schema) {
    return new Row<>(schema, KEYS.incrementAndGet(), Map.of(), Map.of());
  }

  /** Stays the same through edits. */
  public long key() {
    return key;
  }

  public String id() {
    return cells.getOrDefault("id", "");
  }

  public String text(Column column) {
    return column.isAttribute()
        ? Optional.ofNullable(attributes.get(column.label())).map(Value::text).orElse("")
        : cells.getOrDefault(column.key(), "");
  }

  /** The item or bin; absent while a cell is faulty. */
  public Optional<T> value() {
    return value;
  }

  Optional<String> fault(Column column) {
    return Optional.ofNullable(faults.get(column.key()));
  }

  Set<String> attributeNames() {
    return attributes.keySet();
  }

  /** The row with these cells; this very row if none differs. */
  public Row<T> with(Map<Column, String> texts) {
    if (texts.entrySet().stream()
        .allMatch(entry -> entry.getValue().equals(text(entry.getKey())))) {
      return this;
    }
    Map<String, String> changed = new HashMap<>(cells);
    Map<String, Value> named = new LinkedHashMap<>(attributes);
    texts.forEach(
        (column, text) -> {
          if (!column.isAttribute()) {
            changed.put(column.key(), text);
          } else if (text.isEmpty()) {
            named.remove(column.label());
          } else if (!text.equals(text(column))) {
            named.put(column.label(), attribute(text));
          }
        });
    return new Row<>(schema, key, changed, named);
  }

  /** Another row with the same cells. */
  Row<T> copy() {
    return new Row<>(schema, KEYS.incrementAndGet(), cells, attributes);
  }

  /** A number or a flag if nothing of the text is lost in that, as the zeros of 007 would be. */
  private static Value attribute(String text) {
    if (text.equals("true") || text.equals("false")) {
      return Value.of(Boolean.parseBoolean(text));
    }
    return Cells.decimal(text)
        .filter(number -> text.length() < 30 && Decimals.exact(number).equals(text))
        .map(Value::of)
        .orElse(Value.of(text));
  }
}
