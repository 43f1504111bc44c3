package org.stowbench.ui.instance.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** How items or bins become cells, and cells become items or bins. */
public abstract sealed class Schema<T> permits ItemSchema, BinSchema {
  public static final Schema<Item> ITEMS = new ItemSchema();
  public static final Schema<Bin> BINS = new BinSchema();

  private final String noun;
  private final List<Column> columns;

  Schema(String noun, Column... columns) {
    this.noun = noun;
    this.columns = List.of(columns);
  }

  /** What one row is, such as {@code item}. */
  public String noun() {
    return noun;
  }

  List<Column> columns() {
    return columns;
  }

  /** The cells that do not have their default, by column key. */
  abstract Map<String, String> cells(T value);

  abstract Map<String, Value> attributes(T value);

  /** Builds from the cells that are not yet found faulty. */
  abstract T build(Cells cells, Map<String, Value> attributes);

  /** The values in cells whose headings are not this table's own, if they can be made out. */
  Optional<List<T>> makeOut(String cells, Units units) {
    return Optional.empty();
  }

  static Map<String, String> named(String id, Vector size) {
    Map<String, String> cells = new HashMap<>(Map.of("id", id));
    Stream.of(Side.values())
        .forEach(side -> cells.put(side.id(), Cells.of(size.along(side.unturned()))));
    return cells;
  }
}
