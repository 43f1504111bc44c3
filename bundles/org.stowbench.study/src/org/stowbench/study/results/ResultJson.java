package org.stowbench.study.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.stowbench.study.json.Json;

/**
 * The stored form of a run. A study reads these by the hundred thousand, so the reader streams, and
 * keeps one copy of the texts that they share.
 */
final class ResultJson {
  private static final String FORMAT = "stowbench-run/1";

  private final Map<String, String> machines = new HashMap<>();
  private final Map<List<String>, List<String>> versionLists = new HashMap<>();

  static ObjectNode summary(Result result) {
    ObjectNode node =
        Json.object()
            .put("format", FORMAT)
            .put("key", result.key())
            .put("status", result.status().id())
            .put("seconds", result.seconds());
    if (!result.message().isEmpty()) {
      node.put("message", result.message());
    }
    result
        .measures()
        .ifPresent(
            measures -> {
              node.put("objective", measures.objective());
              measures.bound().ifPresent(bound -> node.put("bound", bound));
              node.put("bins", measures.bins())
                  .put("fill", measures.fill())
                  .put("cageRatio", measures.cageRatio())
                  .put("unplaced", measures.unplaced())
                  .put("volume", measures.volume())
                  .put("firstPlanSeconds", measures.firstPlanSeconds())
                  .put("bestPlanSeconds", measures.bestPlanSeconds());
            });
    node.put("machine", result.machine());
    ArrayNode versions = node.putArray("versions");
    result.versions().forEach(versions::add);
    return node;
  }

  static String text(Result result, Job job, Map<String, String> notes, List<Step> trace) {
    ObjectNode node = summary(result).put("recorded", Instant.now().toString());
    node.set("run", job.toJson());
    ObjectNode noted = node.putObject("notes");
    notes.forEach(noted::put);
    ArrayNode steps = node.putArray("trace");
    trace.forEach(
        step -> steps.addArray().add(step.seconds()).add(step.objective()).add(step.missing()));
    return Json.text(node);
  }

  static List<Step> trace(byte[] content) {
    return Json.parse(content)
        .get("trace")
        .list(
            step ->
                new Step(
                    step.node().path(0).doubleValue(),
                    step.node().path(1).decimalValue(),
                    step.node().path(2).longValue()));
  }

  /** Reads the object that the parser is at the start of. */
  Result read(JsonParser parser) throws IOException {
    Map<String, String> texts = new HashMap<>();
    List<String> versions = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken().isScalarValue()) {
        texts.put(name, parser.getText());
      } else if (name.equals("versions")) {
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          versions.add(parser.getText());
        }
      } else {
        parser.skipChildren();
      }
    }
    UnaryOperator<String> text = name -> texts.getOrDefault(name, "");
    if (!text.apply("format").equals(FORMAT)) {
      throw new IOException("it is not in the format " + FORMAT);
    }
    try {
      String machine = text.apply("machine");
      machines.putIfAbsent(machine, machine);
      List<String> listed = List.copyOf(versions);
      versionLists.putIfAbsent(listed, listed);
      return new Result(
          text.apply("key"),
          Status.parse(text.apply("status")),
          text.apply("message"),
          Double.parseDouble(text.apply("seconds")),
          texts.containsKey("objective") ? Optional.of(measures(text)) : Optional.empty(),
          machines.getOrDefault(machine, machine),
          versionLists.getOrDefault(listed, listed));
    } catch (IllegalArgumentException damaged) {
      throw new IOException("a field is damaged", damaged);
    }
  }

  private static Measures measures(UnaryOperator<String> text) {
    ToDoubleFunction<String> number = name -> Double.parseDouble(text.apply(name));
    String bound = text.apply("bound");
    return new Measures(
        new BigDecimal(text.apply("objective")),
        bound.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(bound)),
        Integer.parseInt(text.apply("bins")),
        number.applyAsDouble("fill"),
        number.applyAsDouble("cageRatio"),
        Long.parseLong(text.apply("unplaced")),
        number.applyAsDouble("volume"),
        number.applyAsDouble("firstPlanSeconds"),
        number.applyAsDouble("bestPlanSeconds"));
  }
}
