package org.stowbench.formats.json;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** Writes an instance as a person would. Fingerprints are digests of this text, so it must stay. */
public final class InstanceWriter {
  private InstanceWriter() {}

  public static String text(Instance instance) {
    JsonObject json = JsonObject.block().put("format", Kind.INSTANCE.current());
    putIfNamed(json, "name", instance.name());
    if (!instance.units().equals(Units.UNKNOWN)) {
      JsonObject units = JsonObject.inline();
      putIfNamed(units, "length", instance.units().length());
      putIfNamed(units, "weight", instance.units().weight());
      json.raw("units", units.toString());
    }
    json.put("objective", instance.objective().id())
        .lines("bins", instance.bins().stream().map(InstanceWriter::bin))
        .lines("items", instance.items().stream().map(InstanceWriter::item));
    if (!instance.rules().isEmpty()) {
      json.lines("rules", instance.rules().stream().map(InstanceWriter::rule));
    }
    return json.toString();
  }

  private static void putIfNamed(JsonObject json, String name, String text) {
    if (!text.isEmpty()) {
      json.put(name, text);
    }
  }

  private static JsonObject sized(String id, Vector size) {
    return JsonObject.inline()
        .put("id", id)
        .put("length", size.x())
        .put("width", size.y())
        .put("height", size.z());
  }

  private static JsonObject bin(Bin bin) {
    JsonObject json = sized(bin.id(), bin.size());
    bin.count().ifPresent(count -> json.put("count", count));
    bin.maxWeight().ifPresent(most -> json.put("maxWeight", most));
    if (!bin.cost().equals(BigDecimal.ONE)) {
      json.put("cost", bin.cost());
    }
    bin.priority().ifPresent(priority -> json.put("priority", priority));
    if (!bin.overhang().equals(Vector.ZERO)) {
      json.put("overhang", Value.ofNumbers(List.of(bin.overhang().x(), bin.overhang().y())));
    }
    return withAttributes(json, bin.attributes());
  }

  private static JsonObject item(Item item) {
    JsonObject json = sized(item.id(), item.size());
    if (item.quantity() != 1) {
      json.put("quantity", item.quantity());
    }
    if (item.weight().signum() != 0) {
      json.put("weight", item.weight());
    }
    item.value().ifPresent(value -> json.put("value", value));
    if (!item.rotation().equals(Rotation.ANY)) {
      Value sides = texts(item.rotation().verticalSides().stream().map(Side::id).toList());
      json.put("rotation", item.rotation().keyword().map(Value::of).orElse(sides));
    }
    item.centreOfMass()
        .ifPresent(
            centre ->
                json.put(
                    "centreOfMass", Value.ofNumbers(List.of(centre.x(), centre.y(), centre.z()))));
    item.maxLoad().ifPresent(most -> json.put("maxLoad", most));
    item.group().ifPresent(group -> json.put("group", group));
    item.stop().ifPresent(stop -> json.put("stop", stop));
    return withAttributes(json, item.attributes());
  }

  private static JsonObject withAttributes(JsonObject json, Map<String, Value> attributes) {
    return attributes.isEmpty() ? json : json.put("attributes", new Value.Group(attributes));
  }

  private static Value texts(List<String> texts) {
    return new Value.Series(texts.stream().map(Value::of).toList());
  }

  private static JsonObject rule(RuleSpec rule) {
    JsonObject json = JsonObject.inline().put("rule", rule.rule());
    nested(rule.parameters()).forEach(json::put);
    rule.bins().ifPresent(ids -> json.put("bins", texts(ids)));
    return json;
  }

  /** Gathers {@code front.x} and {@code front.max} under {@code front}. */
  private static Map<String, Value> nested(Map<String, Value> flat) {
    Map<String, Value> nested = new LinkedHashMap<>();
    Map<String, Map<String, Value>> groups = new HashMap<>();
    flat.forEach(
        (name, value) -> {
          String[] parts = name.split("\\.", 2);
          if (parts.length == 1 || flat.containsKey(parts[0])) {
            nested.put(name, value);
          } else {
            Map<String, Value> group =
                groups.computeIfAbsent(parts[0], outer -> new LinkedHashMap<>());
            group.put(parts[1], value);
            nested.put(parts[0], new Value.Group(nested(group)));
          }
        });
    return nested;
  }
}
