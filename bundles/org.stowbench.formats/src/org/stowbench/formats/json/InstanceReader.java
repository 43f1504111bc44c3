package org.stowbench.formats.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** Makes an instance of its JSON. */
public final class InstanceReader {
  static final List<String> TOP =
      List.of("$schema", "format", "name", "units", "objective", "bins", "items", "rules");
  static final List<String> UNITS = List.of("length", "weight");
  static final List<String> BIN =
      List.of(
          "id",
          "length",
          "width",
          "height",
          "count",
          "maxWeight",
          "cost",
          "priority",
          "overhang",
          "attributes");
  static final List<String> ITEM =
      List.of(
          "id",
          "length",
          "width",
          "height",
          "quantity",
          "weight",
          "value",
          "rotation",
          "centreOfMass",
          "maxLoad",
          "group",
          "stop",
          "attributes");

  private InstanceReader() {}

  public static Instance instance(JsonInput json) {
    List<Bin> bins = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    List<RuleSpec> rules = new ArrayList<>();
    Fields fields =
        json.object(
                Map.of(
                    "bins", () -> bins.addAll(json.list(each -> bin(each.object().only(BIN)))),
                    "items", () -> items.addAll(json.list(each -> item(each.object().only(ITEM)))),
                    "rules", () -> rules.addAll(json.list(each -> rule(each.object())))))
            .only(TOP);
    Kind.INSTANCE.check(fields.optional("format", Fields::text));
    fields.required("bins");
    fields.required("items");
    return new Instance(
        fields.optional("name", Fields::text).orElse(""),
        fields.nested("units", InstanceReader::units).orElse(Units.UNKNOWN),
        fields.optional("objective", Fields::text).map(Objective::parse).orElse(Objective.MIN_COST),
        bins,
        items,
        rules);
  }

  private static Units units(Fields fields) {
    fields.only(UNITS);
    return new Units(
        fields.optional("length", Fields::text).orElse(""),
        fields.optional("weight", Fields::text).orElse(""));
  }

  private static Vector size(Fields fields) {
    return new Vector(fields.number("length"), fields.number("width"), fields.number("height"));
  }

  private static Bin bin(Fields fields) {
    Bin.Builder bin = Bin.builder(fields.text("id"), size(fields));
    fields.optional("count", Fields::whole).ifPresent(bin::count);
    fields.optional("maxWeight", Fields::number).ifPresent(bin::maxWeight);
    fields.optional("cost", Fields::number).ifPresent(bin::cost);
    fields.optional("priority", Fields::number).ifPresent(bin::priority);
    fields
        .optional("overhang", (all, name) -> all.numbers(name, 2))
        .ifPresent(both -> bin.overhang(both.get(0), both.get(1)));
    fields.nested("attributes", Fields::values).ifPresent(all -> all.forEach(bin::attribute));
    return bin.build();
  }

  private static Item item(Fields fields) {
    Item.Builder item = Item.builder(fields.text("id"), size(fields));
    fields.optional("quantity", Fields::whole).ifPresent(item::quantity);
    fields.optional("weight", Fields::number).ifPresent(item::weight);
    fields.optional("value", Fields::number).ifPresent(item::value);
    fields.optional("rotation", InstanceReader::rotation).ifPresent(item::rotation);
    fields
        .optional("centreOfMass", (all, name) -> all.numbers(name, 3))
        .ifPresent(centre -> item.centreOfMass(Vector.of(axis -> centre.get(axis.ordinal()))));
    fields.optional("maxLoad", Fields::number).ifPresent(item::maxLoad);
    fields.optional("group", Fields::text).ifPresent(item::group);
    fields.optional("stop", Fields::whole).ifPresent(item::stop);
    fields.nested("attributes", Fields::values).ifPresent(all -> all.forEach(item::attribute));
    return item.build();
  }

  private static Rotation rotation(Fields fields, String name) {
    if (!(fields.required(name) instanceof Value.Series)) {
      return Rotation.parse(fields.required(name).text());
    }
    List<Side> sides = new ArrayList<>();
    for (String id : fields.texts(name)) {
      sides.add(
          Stream.of(Side.values())
              .filter(side -> side.id().equals(id))
              .findFirst()
              .orElseThrow(
                  () -> fields.wrong(name, "a list of \"length\", \"width\" and \"height\"")));
    }
    return Rotation.standingOn(sides);
  }

  private static RuleSpec rule(Fields fields) {
    Map<String, Value> parameters = new LinkedHashMap<>();
    flatten("", fields.values(), parameters);
    parameters.keySet().removeAll(List.of("rule", "bins"));
    return new RuleSpec(fields.text("rule"), parameters, fields.optional("bins", Fields::texts));
  }

  private static void flatten(String prefix, Map<String, Value> nested, Map<String, Value> flat) {
    nested.forEach(
        (name, value) -> {
          if (value instanceof Value.Group group && !group.values().isEmpty()) {
            flatten(prefix + name + ".", group.values(), flat);
          } else if (flat.put(prefix + name, value) != null) {
            throw InputException.inField(
                prefix + name, prefix + name + " is given twice. Keep one.");
          }
        });
  }
}
