package org.stowbench.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stowbench.study.json.Field;
import org.stowbench.study.results.Measure;

/** Makes a study from its JSON, and refuses what it does not know. */
final class StudyReader {
  private static final List<String> SHAPE =
      List.of("bins", "binMap", "preset", "objective", "rotation", "rules");

  private StudyReader() {}

  static Study study(Field root) {
    root.allow(
        List.of(
            "format",
            "name",
            "description",
            "data",
            "instances",
            "variants",
            "solvers",
            "seeds",
            "seconds",
            "work",
            "threads",
            "parallel",
            "warmUp",
            "timeout",
            "memory",
            "isolate",
            "references",
            "runners"));
    Field seeds = root.get("seeds");
    return new Study(
        root.get("name").textOrEmpty(),
        root.get("description").textOrEmpty(),
        root.get("data").textOrEmpty(),
        root.get("instances").list(StudyReader::source),
        root.get("variants")
            .list(
                field ->
                    new Variant(shaped(field, "name").get("name").textOrEmpty(), shape(field))),
        root.get("solvers").list(StudyReader::contender),
        seeds.node().isTextual() ? Ranges.parse("seeds", seeds.text()) : seeds.list(Field::whole),
        budget(root),
        ConditionsJson.read(root),
        root.get("references").list(StudyReader::reference),
        root.get("runners").map(runner -> runner.map(Field::value)));
  }

  private static Field shaped(Field field, String... others) {
    return field.allow(Stream.concat(Stream.of(others), SHAPE.stream()).toList());
  }

  private static Source source(Field field) {
    shaped(field, "files", "generate", "set", "sweep", "index", "class", "classPattern");
    boolean generates = field.get("generate").isPresent();
    if (generates == field.get("files").isPresent()) {
      throw field.refusal("either \"files\" or \"generate\"");
    }
    if (!generates && field.get("sweep").isPresent()) {
      throw field.get("sweep").refusal("a sweep only to a generator or a solver");
    }
    Field index = field.get("index");
    return field.making(
        () ->
            new Source(
                generates ? Source.Kind.GENERATOR : Source.Kind.FILES,
                field.get(generates ? "generate" : "files").text(),
                sweep(field),
                index.node().isArray()
                    ? Ranges.text(index.list(Field::whole))
                    : index.textOrEmpty(),
                field.get("class").textOrEmpty(),
                field.get("classPattern").textOrEmpty(),
                shape(field)));
  }

  private static Sweep sweep(Field field) {
    return new Sweep(
        field.get("set").map(Field::value),
        field.get("sweep").map(values -> values.list(Field::value)));
  }

  private static Shape shape(Field field) {
    Field rules = field.get("rules");
    Shape shape =
        new Shape(
            field.get("bins").list(StudyReader::bin),
            field.get("binMap").textOrEmpty(),
            field.get("preset").textOrEmpty(),
            field.get("objective").textOrEmpty(),
            field.get("rotation").textOrEmpty(),
            rules.isPresent() && rules.list(rule -> rule).isEmpty()
                ? List.of("none")
                : rules.list(StudyReader::rule));
    field.making(shape::options);
    return shape;
  }

  /** A bin as for {@code --bin}; one that is written as in an instance is put into those words. */
  private static String bin(Field field) {
    if (!field.node().isObject()) {
      return field.text();
    }
    List<String> sides = List.of("length", "width", "height");
    return sides.stream()
            .map(side -> field.get(side).decimal().toPlainString())
            .collect(Collectors.joining("x"))
        + assignments(field, sides);
  }

  /**
   * A rule as for {@code --rule}; one that is written as in an instance is put into those words.
   */
  private static String rule(Field field) {
    return field.node().isObject()
        ? field.get("rule").text() + assignments(field, List.of("rule"))
        : field.text();
  }

  private static String assignments(Field field, List<String> skipped) {
    List<String> parts = new ArrayList<>();
    field
        .fields()
        .forEach(
            (name, value) -> {
              if (value.node().isObject()) {
                value
                    .fields()
                    .forEach(
                        (inner, part) -> parts.add(name + "." + inner + "=" + part.value().text()));
              } else if (!skipped.contains(name)) {
                parts.add(name + "=" + value.value().text());
              }
            });
    return parts.isEmpty() ? "" : ":" + String.join(",", parts);
  }

  private static Contender contender(Field field) {
    field.allow(List.of("name", "solver", "set", "sweep", "seconds", "work", "threads"));
    return field.making(
        () ->
            new Contender(
                field.get("name").textOrEmpty(),
                field.get("solver").text(),
                sweep(field),
                budget(field)));
  }

  private static Budget budget(Field field) {
    return new Budget(
        field.get("seconds").optional(ConditionsJson::duration),
        field.get("work").optional(Field::whole),
        field.get("threads").optional(threads -> ConditionsJson.count(threads, 1)));
  }

  private static ReferenceSource reference(Field field) {
    field.allow(
        List.of("name", "file", "column", "instance", "class", "measure", "variant", "scale"));
    boolean byClass = field.get("class").isPresent();
    if (byClass && field.get("instance").isPresent()) {
      throw field.refusal("either \"instance\" or \"class\"");
    }
    return field.making(
        () ->
            new ReferenceSource(
                field.get("name").textOrEmpty(),
                field.get("file").text(),
                field.get("column").text(),
                field
                    .get(byClass ? "class" : "instance")
                    .optional(Field::text)
                    .orElse(ReferenceSource.USUAL_KEY),
                byClass,
                field
                    .get("measure")
                    .optional(measure -> Measure.parse(measure.text()))
                    .orElse(Measure.OBJECTIVE),
                field.get("variant").textOrEmpty(),
                field.get("scale").optional(Field::decimal).orElse(BigDecimal.ONE)));
  }
}
