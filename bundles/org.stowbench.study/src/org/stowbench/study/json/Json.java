package org.stowbench.study.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;

/** JSON trees with exact numbers. */
public final class Json {
  public static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private static final int WIDTH = 110;

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /**
   * Reads a document in UTF-8, 16 or 32.
   *
   * @throws InputException if it is not JSON
   */
  public static Field parse(byte[] content) {
    try {
      return new Field(
          "",
          MAPPER
              .reader()
              .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(content));
    } catch (JsonProcessingException fault) {
      JsonLocation place = fault.getLocation();
      String where =
          place == null
              ? ""
              : "line " + place.getLineNr() + ", column " + place.getColumnNr() + ": ";
      String what =
          fault
              .getOriginalMessage()
              .replaceAll("(?s) \\((start marker|for \\w+ starting|bound as|not recognized).*", "");
      throw new InputException(where + "this is not valid JSON. " + what + ".");
    } catch (IOException | NumberFormatException fault) {
      throw new InputException("this is not JSON text. Save it as UTF-8.");
    }
  }

  public static Field parse(String text) {
    return parse(text.getBytes(StandardCharsets.UTF_8));
  }

  public static ObjectNode node(Map<String, Value> values) {
    ObjectNode node = object();
    values.forEach((name, value) -> node.set(name, node(value)));
    return node;
  }

  public static JsonNode node(Value value) {
    if (value instanceof Value.Flag flag) {
      return JsonNodeFactory.instance.booleanNode(flag.value());
    } else if (value instanceof Value.Number number) {
      return new DecimalNode(number.value());
    } else if (value instanceof Value.Group group) {
      return node(group.values());
    } else if (value instanceof Value.Series series) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      series.values().forEach(element -> array.add(node(element)));
      return array;
    }
    return JsonNodeFactory.instance.textNode(value.text());
  }

  /** The tree on one line, with no spaces. */
  public static String line(JsonNode node) {
    try {
      return MAPPER.writeValueAsString(node);
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** The tree as a person would lay it out: whatever fits on a line stays on one. */
  public static String text(JsonNode node) {
    return laidOut(node, "") + "\n";
  }

  private static String laidOut(JsonNode node, String indent) {
    if (!node.isContainerNode() || node.isEmpty()) {
      return line(node);
    }
    String inner = indent + "  ";
    List<String> parts = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(element -> parts.add(laidOut(element, inner)));
    }
    node.properties()
        .forEach(
            entry ->
                parts.add(
                    line(node(Value.of(entry.getKey())))
                        + ": "
                        + laidOut(entry.getValue(), inner)));
    String open = node.isArray() ? "[" : "{";
    String close = node.isArray() ? "]" : "}";
    if (!indent.isEmpty()
        && parts.stream().mapToInt(part -> part.length() + 2).sum() < WIDTH
        && parts.stream().noneMatch(part -> part.contains("\n"))) {
      String padding = node.isArray() ? "" : " ";
      return open + padding + String.join(", ", parts) + padding + close;
    }
    return open + "\n" + inner + String.join(",\n" + inner, parts) + "\n" + indent + close;
  }
}
