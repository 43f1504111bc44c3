package org.stowbench.formats.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.Reading;
import org.stowbench.formats.json.Fields;
import org.stowbench.formats.json.JsonInput;

/** The BED-BPP grocery orders. Each order is an instance, on the load carrier that it names. */
public final class BedBppFormat implements Format {
  private static final Map<String, Vector> CARRIERS =
      Map.of("euro-pallet", Vector.of(1200, 800, 2000), "rollcontainer", Vector.of(800, 700, 2000));

  @Override
  public boolean recognises(Input input) {
    return input.head().startsWith("{") && input.head().contains("\"item_sequence\"");
  }

  @Override
  public Reading read(Input input, Settings settings) {
    return JsonInput.read(
        input,
        json -> {
          List<Instance> orders = new ArrayList<>();
          json.eachField(name -> orders.add(order(name, json)));
          if (orders.isEmpty()) {
            throw new InputException("there is no order in the file. Name another.");
          }
          return new Reading(
              orders,
              List.of(
                  "Boxes stay upright, loads are at most 2000 mm high, and the order of arrival is not kept."));
        });
  }

  private static Instance order(String name, JsonInput json) {
    Map<Item, Integer> copies = new LinkedHashMap<>();
    Fields order =
        json.object(
            Map.of(
                "item_sequence",
                () -> json.eachField(place -> copies.merge(box(json.object()), 1, Integer::sum))));
    Bin carrier =
        order
            .nested("properties", BedBppFormat::carrier)
            .orElseThrow(
                () ->
                    new InputException("properties is missing. Add it, with the order's target."));
    Map<String, Integer> variants = new HashMap<>();
    List<Item> items = new ArrayList<>();
    copies.forEach(
        (box, count) -> {
          int variant = variants.merge(box.id(), 1, Integer::sum);
          items.add(
              box.toBuilder()
                  .id(variant == 1 ? box.id() : box.id() + " (" + variant + ")")
                  .quantity(count)
                  .build());
        });
    return new Instance(
        name, new Units("mm", "kg"), Objective.MIN_COST, List.of(carrier), items, List.of());
  }

  private static Bin carrier(Fields properties) {
    String target = properties.text("target");
    Vector size = CARRIERS.get(target);
    if (size == null) {
      throw InputException.inField(
          "target",
          "target is \""
              + target
              + "\". "
              + Spelling.remedy(target, new TreeSet<>(CARRIERS.keySet())));
    }
    return Bin.builder(target, size).build();
  }

  private static Item box(Fields fields) {
    Vector size =
        new Vector(
            fields.number("length/mm"), fields.number("width/mm"), fields.number("height/mm"));
    Item.Builder box =
        Item.builder(fields.text("article"), size)
            .weight(fields.number("weight/kg"))
            .rotation(Rotation.UPRIGHT);
    fields
        .optional("product_group", Fields::text)
        .ifPresent(group -> box.attribute("product group", Value.of(group)));
    return box.build();
  }
}
