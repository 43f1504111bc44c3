package org.stowbench.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;
import org.stowbench.formats.Input;
import org.stowbench.formats.InstanceJson;
import org.stowbench.formats.PlanJson;
import org.stowbench.formats.Samples;

/** The published schemas say what the readers do. */
class SchemaTest {
  /** One kind of object: where the schema describes it, and where the sample has one. */
  record Part(String file, String definition, String list, List<String> known) {
    Map<String, Value> schema() {
      Map<String, Value> whole =
          JsonInput.read(
                  Input.of(Samples.project("docs/schemas/" + file + ".schema.json")),
                  JsonInput::object)
              .values();
      return definition.isEmpty() ? whole : group(group(whole, "$defs"), definition);
    }

    /** Reads the sample with a change to its first object of this kind. */
    void read(Consumer<Map<String, Value>> change) {
      boolean plan = file.equals("plan");
      Value sample =
          new Value.Group(
              JsonInput.read(
                      Input.ofText(file, plan ? Samples.PLAN : Samples.INSTANCE), JsonInput::object)
                  .values());
      List<String> path = list.isEmpty() ? List.of() : List.of(list.split("/"));
      Input changed = Input.ofText(file, JsonObject.json(changed(sample, path, change)));
      assertThat(plan ? PlanJson.read(changed) : InstanceJson.read(changed)).isNotNull();
    }
  }

  static Stream<Part> parts() {
    return Stream.of(
        new Part("instance", "", "", InstanceReader.TOP),
        new Part("instance", "units", "units", InstanceReader.UNITS),
        new Part("instance", "bin", "bins", InstanceReader.BIN),
        new Part("instance", "item", "items", InstanceReader.ITEM),
        new Part("plan", "", "", PlanReader.TOP),
        new Part("plan", "bin", "bins", PlanReader.BIN),
        new Part("plan", "placement", "bins/placements", PlanReader.PLACEMENT),
        new Part("plan", "unplaced", "unplaced", PlanReader.UNPLACED));
  }

  private static Map<String, Value> group(Map<String, Value> outer, String name) {
    return new Fields(outer).nested(name, Fields::values).orElseThrow();
  }

  private static Value changed(
      Value value, List<String> path, Consumer<Map<String, Value>> change) {
    if (value instanceof Value.Series series) {
      return new Value.Series(List.of(changed(series.values().get(0), path, change)));
    }
    Map<String, Value> fields = new LinkedHashMap<>(((Value.Group) value).values());
    if (path.isEmpty()) {
      change.accept(fields);
    } else {
      fields.compute(
          path.get(0), (name, inner) -> changed(inner, path.subList(1, path.size()), change));
    }
    return new Value.Group(fields);
  }

  private static boolean accepts(Part part, Consumer<Map<String, Value>> change) {
    try {
      part.read(change);
      return true;
    } catch (InputException refused) {
      return false;
    }
  }

  @ParameterizedTest
  @MethodSource("parts")
  void theyAgreeOnWhichFieldsThereAre(Part part) {
    Fields schema = new Fields(part.schema());
    assertThat(group(schema.values(), "properties").keySet())
        .containsExactlyElementsOf(part.known());
    assertThat(part.known().stream().filter(name -> !accepts(part, fields -> fields.remove(name))))
        .containsExactlyElementsOf(schema.optional("required", Fields::texts).orElse(List.of()));
    assertThat(accepts(part, fields -> fields.put("somethingElse", Value.of(1))))
        .isEqualTo(schema.value("additionalProperties").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("parts")
  void theyAgreeOnWordsAndRanges(Part part) {
    Map<String, Value> properties = group(part.schema(), "properties");
    for (String name : properties.keySet()) {
      Fields property = new Fields(group(properties, name));
      Predicate<Value> accepted = value -> accepts(part, fields -> fields.put(name, value));
      property
          .optional("enum", Fields::texts)
          .ifPresent(
              words -> {
                assertThat(words).map(word -> Value.of(word)).allMatch(accepted);
                assertThat(accepted.test(Value.of("other"))).as(name).isFalse();
              });
      Map.of("minimum", -1, "maximum", 1)
          .forEach(
              (limit, beyond) ->
                  property
                      .optional(limit, Fields::number)
                      .ifPresent(
                          edge -> {
                            assertThat(accepted.test(Value.of(edge))).as(name).isTrue();
                            assertThat(
                                    accepted.test(Value.of(edge.add(BigDecimal.valueOf(beyond)))))
                                .as(name)
                                .isFalse();
                          }));
    }
  }
}
