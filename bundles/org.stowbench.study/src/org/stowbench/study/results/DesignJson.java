package org.stowbench.study.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.stowbench.core.model.Objective;
import org.stowbench.study.json.Field;
import org.stowbench.study.json.Json;

/** The stored form of a {@link Design}. */
final class DesignJson {
  private static final String FORMAT = "stowbench-results/1";

  private DesignJson() {}

  static String text(Design design) {
    ObjectNode root =
        Json.object()
            .put("format", FORMAT)
            .put("name", design.name())
            .put("description", design.description());
    ArrayNode seeds = root.putArray("seeds");
    design.seeds().forEach(seed -> seeds.add(seed.longValue()));
    ArrayNode solvers = root.putArray("solvers");
    for (Design.Entrant entrant : design.entrants()) {
      ObjectNode node =
          solvers.addObject().put("name", entrant.name()).put("solver", entrant.solver());
      node.set("set", Json.node(entrant.parameters()));
      Job.putLimits(node, entrant.limits());
    }
    ArrayNode references = root.putArray("references");
    for (Design.Reference reference : design.references()) {
      ObjectNode node =
          references
              .addObject()
              .put("name", reference.name())
              .put("measure", reference.measure().id())
              .put("variant", reference.variant())
              .put("byClass", reference.isByClass());
      putNumbers(node.putObject("values"), reference.values());
    }
    ArrayNode cases = root.putArray("cases");
    for (Design.Case subject : design.cases()) {
      ObjectNode node =
          cases
              .addObject()
              .put("instance", subject.instance())
              .put("class", subject.group())
              .put("variant", subject.variant())
              .put("fingerprint", subject.fingerprint())
              .put("objective", subject.objective().id());
      putNumbers(node.putObject("metrics"), subject.metrics());
    }
    return Json.line(root) + "\n";
  }

  private static void putNumbers(ObjectNode node, Map<String, Double> numbers) {
    numbers.forEach((name, number) -> node.put(name, number.doubleValue()));
  }

  static Design read(byte[] content) {
    Field root = Json.parse(content).inFormat(FORMAT);
    return new Design(
        root.get("name").text(),
        root.get("description").textOrEmpty(),
        root.get("cases").list(DesignJson::subject),
        root.get("solvers")
            .list(
                solver ->
                    new Design.Entrant(
                        solver.get("name").text(),
                        solver.get("solver").text(),
                        solver.get("set").map(Field::value),
                        Job.readLimits(solver))),
        root.get("seeds").list(Field::whole),
        root.get("references")
            .list(
                reference ->
                    new Design.Reference(
                        reference.get("name").text(),
                        Measure.parse(reference.get("measure").text()),
                        reference.get("variant").text(),
                        reference.get("byClass").flag(),
                        numbers(reference.get("values")))));
  }

  private static Design.Case subject(Field field) {
    return new Design.Case(
        field.get("instance").text(),
        field.get("class").text(),
        field.get("variant").text(),
        field.get("fingerprint").text(),
        Objective.parse(field.get("objective").text()),
        numbers(field.get("metrics")));
  }

  private static Map<String, Double> numbers(Field field) {
    return field.map(number -> number.node().doubleValue());
  }
}
