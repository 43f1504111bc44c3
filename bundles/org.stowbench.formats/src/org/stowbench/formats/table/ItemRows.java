package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stowbench.core.Decimals;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Vector;

/** Makes items of a list's rows. */
final class ItemRows {
  private final Records records;
  private final Layout layout;
  private final Scale lengths;
  private final Scale weights;

  /** Each distinct item with a quantity of 1, and its number of copies. */
  private final Map<Item, Integer> copies = new LinkedHashMap<>();

  private int renamed;

  ItemRows(Records records, Scale lengths, Scale weights) {
    this.records = records;
    this.lengths = lengths;
    this.weights = weights;
    layout = records.layout();
  }

  /** The items, each with an id of its own. */
  List<Item> read() {
    records.each(this::read);
    if (copies.isEmpty()) {
      throw new InputException(
          layout.table().name() + " lists no item. Add a row for each under the header.");
    }
    Map<String, Set<Optional<String>>> groupsById = new HashMap<>();
    copies
        .keySet()
        .forEach(
            item -> groupsById.computeIfAbsent(item.id(), id -> new HashSet<>()).add(item.group()));
    Set<String> taken = new HashSet<>();
    Map<String, Integer> uses = new HashMap<>();
    List<Item> items = new ArrayList<>();
    copies.forEach(
        (item, count) -> {
          boolean shared = groupsById.getOrDefault(item.id(), Set.of()).size() > 1;
          String stem =
              item.group().filter(group -> shared).map(group -> group + "/").orElse("") + item.id();
          String id = stem;
          while (!taken.add(id)) {
            id = stem + " (" + (uses.merge(stem, 1, Integer::sum) + 1) + ")";
          }
          renamed += id.equals(stem) ? 0 : 1;
          items.add(item.toBuilder().id(id).quantity(count).build());
        });
    return items;
  }

  /** How many items got a number after their id, since another has the same. */
  int renamed() {
    return renamed;
  }

  /** What is known of a row so far. */
  private static final class Draft {
    final Item.Builder item;
    int quantity = 1;

    Draft(String id) {
      item = Item.builder(id, Vector.ZERO);
    }
  }

  private void read(Table.Row row) {
    Draft draft = new Draft(records.text(row, Field.ID).orElse("item " + (copies.size() + 1)));
    Item.Builder item = draft.item;
    Records.all(
        () -> item.size(lengths.size(row)),
        () -> draft.quantity = quantity(row),
        () -> item.weight(weight(row, draft.quantity)),
        () ->
            records
                .read(row, Field.VALUE, cell -> records.measure(row, cell).bare())
                .ifPresent(item::value),
        () -> records.read(row, Field.ROTATION, ItemRows::rotation).ifPresent(item::rotation),
        () -> {
          boolean fixed =
              records
                  .text(row, Field.ROTATION)
                  .flatMap(ItemRows::keyword)
                  .equals(Optional.of(Rotation.NONE));
          if (records.flag(row, Field.UPRIGHT).orElse(false) && !fixed) {
            item.rotation(Rotation.UPRIGHT);
          }
        },
        () ->
            records
                .read(row, Field.MAX_LOAD, cell -> weights.read(row, Field.MAX_LOAD, cell))
                .ifPresent(item::maxLoad),
        () ->
            records
                .flag(row, Field.FRAGILE)
                .filter(yes -> yes)
                .ifPresent(yes -> item.maxLoad(BigDecimal.ZERO)),
        () ->
            records
                .flag(row, Field.STACKABLE)
                .filter(yes -> !yes)
                .ifPresent(no -> item.maxLoad(BigDecimal.ZERO)),
        () -> records.read(row, Field.STOP, records::whole).ifPresent(item::stop),
        () -> {
          if (layout.has(Field.ORDER)) {
            item.group(records.required(row, Field.ORDER, Table.Cell::text));
          }
        });
    records.text(row, Field.GROUP).ifPresent(item::group);
    records.attributes(row, item::attribute);
    if (draft.quantity == 0) {
      records.remarks().add("Left out, since the quantity is 0", row);
      return;
    }
    Item one = item.build();
    long total = (long) copies.getOrDefault(one, 0) + draft.quantity;
    if (total > Item.MAX_QUANTITY) {
      throw InputException.inField(
          "quantity",
          "the quantity comes to " + total + ". Give at most " + Item.MAX_QUANTITY + ".");
    }
    if (copies.put(one, (int) total) != null) {
      records.remarks().add("Added to the same item further up", row);
    }
  }

  private int quantity(Table.Row row) {
    Optional<Integer> quantity =
        records.read(
            row,
            Field.QUANTITY,
            cell -> {
              int count = records.whole(cell);
              if (count < 0) {
                throw new InputException("the quantity is " + count + ". Give 0 or more.");
              }
              return count;
            });
    if (quantity.isEmpty() && layout.has(Field.QUANTITY)) {
      records.remarks().add("No quantity, so 1 is taken", row);
    }
    return quantity.orElse(1);
  }

  private BigDecimal weight(Table.Row row, int quantity) {
    Field field = layout.has(Field.WEIGHT) ? Field.WEIGHT : Field.TOTAL_WEIGHT;
    Optional<BigDecimal> weight = records.read(row, field, cell -> weights.read(row, field, cell));
    if (weight.isEmpty() && layout.has(field)) {
      records.remarks().add("No weight, so 0 is taken", row);
    }
    return weight
        .map(
            given ->
                field == Field.WEIGHT || quantity < 2
                    ? given
                    : weights.rounded(row, Decimals.ratio(given, BigDecimal.valueOf(quantity))))
        .orElse(BigDecimal.ZERO);
  }

  private static Optional<Rotation> keyword(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "any", "all", "free", "beliebig", "libre", "vrij" -> Optional.of(Rotation.ANY);
      case "upright", "this side up", "aufrecht", "debout", "vertical", "rechtop" ->
          Optional.of(Rotation.UPRIGHT);
      case "none", "fixed", "keine", "aucune", "ninguna", "geen" -> Optional.of(Rotation.NONE);
      default -> Optional.empty();
    };
  }

  /**
   * A keyword, yes or no, or the sides that may stand vertical. What may not tip can still turn.
   */
  private static Rotation rotation(Table.Cell cell) {
    return keyword(cell.text())
        .or(() -> Records.yesOrNo(cell.text()).map(yes -> yes ? Rotation.ANY : Rotation.UPRIGHT))
        .orElseGet(
            () -> {
              List<String> words = List.of(cell.text().toLowerCase(Locale.ROOT).split("[,;|/ ]+"));
              List<Side> sides =
                  Stream.of(Side.values()).filter(side -> words.contains(side.id())).toList();
              if (sides.size() != words.size()) {
                throw new InputException(
                    "\""
                        + cell.text()
                        + "\" is no rotation. Give any, upright, none, or the sides that may stand vertical, as in \"width height\".");
              }
              return Rotation.standingOn(sides);
            });
  }
}
