package org.stowbench.ui.instance.draft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.table.ItemList;
import org.stowbench.ui.instance.draft.Column.Kind;

/** The columns of the items. */
final class ItemSchema extends Schema<Item> {
  ItemSchema() {
    super(
        "item",
        new Column("id", "Item", Kind.TEXT, "", "A name or a number, different for each item."),
        new Column("length", "Length", Kind.LENGTH, "", "A unit may follow, as in 395 mm."),
        new Column("width", "Width", Kind.LENGTH, "", "A unit may follow, as in 295 mm."),
        new Column(
            "height",
            "Height",
            Kind.LENGTH,
            "",
            "The side that is vertical when the item stands upright."),
        new Column("quantity", "Qty", Kind.NUMBER, "1", "How many copies there are."),
        new Column("weight", "Weight", Kind.WEIGHT, "0", "The weight of one copy."),
        new Column(
            "rotation",
            "Rotation",
            Kind.ROTATION,
            "any",
            "any, upright (turns on the floor only), none, or the sides that may stand vertical."),
        new Column(
            "maxLoad",
            "Max load",
            Kind.WEIGHT,
            "",
            "The weight that it bears on top; 0 for nothing. For the rule Load bearing."),
        new Column(
            "group",
            "Group",
            Kind.TEXT,
            "",
            "Its order or product family. For the rule Separation."),
        new Column(
            "stop",
            "Stop",
            Kind.NUMBER,
            "",
            "Its delivery stop; 1 is unloaded first. For the rule Unloading order."),
        new Column(
            "value",
            "Value",
            Kind.NUMBER,
            "",
            "What one copy is worth in the most valuable load; its volume if empty."),
        new Column(
            "centreOfMass",
            "Mass centre",
            Kind.LENGTHS,
            "",
            "From its corner along length, width and height, as in 20; 15; 5. Its middle if empty."));
  }

  @Override
  Map<String, String> cells(Item item) {
    Map<String, String> cells = named(item.id(), item.size());
    cells.put("quantity", Integer.toString(item.quantity()));
    cells.put("weight", item.weight().signum() == 0 ? "" : Cells.of(item.weight()));
    cells.put("rotation", item.rotation().toString());
    item.maxLoad().ifPresent(load -> cells.put("maxLoad", Cells.of(load)));
    item.group().ifPresent(group -> cells.put("group", group));
    item.stop().ifPresent(stop -> cells.put("stop", Integer.toString(stop)));
    item.value().ifPresent(value -> cells.put("value", Cells.of(value)));
    item.centreOfMass()
        .ifPresent(
            centre -> cells.put("centreOfMass", Cells.of(centre.x(), centre.y(), centre.z())));
    return cells;
  }

  @Override
  Map<String, Value> attributes(Item item) {
    return item.attributes();
  }

  @Override
  Item build(Cells cells, Map<String, Value> attributes) {
    Item.Builder item = Item.builder(cells.id(), cells.size());
    cells.whole("quantity").ifPresent(item::quantity);
    cells.number("weight").ifPresent(item::weight);
    cells.parsed("rotation", ItemSchema::rotation).ifPresent(item::rotation);
    cells.number("maxLoad").ifPresent(item::maxLoad);
    cells.text("group").ifPresent(item::group);
    cells.whole("stop").ifPresent(item::stop);
    cells.number("value").ifPresent(item::value);
    cells
        .numbers("centreOfMass", 3)
        .ifPresent(point -> item.centreOfMass(Vector.of(axis -> point.get(axis.ordinal()))));
    attributes.forEach(item::attribute);
    return item.build();
  }

  @Override
  Optional<List<Item>> makeOut(String cells, Units units) {
    try {
      return Optional.of(ItemList.pasted(cells, units));
    } catch (InputException faulty) {
      // Pasted cell by cell instead, each fault gets its mark.
      return Optional.empty();
    }
  }

  private static Rotation rotation(String text) {
    List<String> words = List.of(text.split("[,;\\s]+"));
    List<Side> sides = Stream.of(Side.values()).filter(side -> words.contains(side.id())).toList();
    return !sides.isEmpty() && sides.size() == words.size()
        ? Rotation.standingOn(sides)
        : Rotation.parse(text);
  }
}
