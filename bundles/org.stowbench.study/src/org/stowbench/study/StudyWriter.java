package org.stowbench.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import org.stowbench.core.model.Value;
import org.stowbench.study.json.Json;
import org.stowbench.study.results.Measure;

/** Makes a study's JSON, without the fields that say nothing. */
final class StudyWriter {
  private StudyWriter() {}

  static ObjectNode study(Study study) {
    ObjectNode root = Json.object().put("format", StudyJson.FORMAT);
    putText(root, "name", study.name());
    putText(root, "description", study.description());
    putText(root, "data", study.data());
    putList(
        root, "instances", study.instances(), (list, source) -> source(source, list.addObject()));
    putList(
        root,
        "variants",
        study.variants(),
        (list, variant) ->
            shape(variant.shape(), putText(list.addObject(), "name", variant.name())));
    putList(
        root, "solvers", study.solvers(), (list, solver) -> contender(solver, list.addObject()));
    putList(root, "seeds", study.seeds(), (list, seed) -> list.add(seed.longValue()));
    budget(study.budget(), root);
    ConditionsJson.write(study.conditions(), root);
    putList(
        root,
        "references",
        study.references(),
        (list, reference) -> reference(reference, list.addObject()));
    study
        .runners()
        .forEach((id, settings) -> root.withObjectProperty("runners").set(id, Json.node(settings)));
    return root;
  }

  private static void source(Source source, ObjectNode node) {
    node.put(source.kind() == Source.Kind.FILES ? "files" : "generate", source.target());
    sweep(source.settings(), node);
    putText(node, "index", source.index());
    putText(node, "class", source.group());
    putText(node, "classPattern", source.groupPattern());
    shape(source.shape(), node);
  }

  private static void contender(Contender contender, ObjectNode node) {
    putText(node, "name", contender.name()).put("solver", contender.solver());
    sweep(contender.settings(), node);
    budget(contender.budget(), node);
  }

  private static void reference(ReferenceSource reference, ObjectNode node) {
    putText(node, "name", reference.name())
        .put("file", reference.file())
        .put("column", reference.column());
    if (reference.isByClass() || !reference.key().equals(ReferenceSource.USUAL_KEY)) {
      node.put(reference.isByClass() ? "class" : "instance", reference.key());
    }
    putText(
        node, "measure", reference.measure() == Measure.OBJECTIVE ? "" : reference.measure().id());
    putText(node, "variant", reference.variant());
    if (reference.scale().compareTo(BigDecimal.ONE) != 0) {
      node.put("scale", reference.scale());
    }
  }

  private static void sweep(Sweep sweep, ObjectNode node) {
    if (!sweep.fixed().isEmpty()) {
      node.set("set", Json.node(sweep.fixed()));
    }
    sweep
        .swept()
        .forEach(
            (name, values) ->
                node.withObjectProperty("sweep").set(name, Json.node(new Value.Series(values))));
  }

  private static void shape(Shape shape, ObjectNode node) {
    putList(node, "bins", shape.bins(), ArrayNode::add);
    putText(node, "binMap", shape.binMap());
    putText(node, "preset", shape.preset());
    putText(node, "objective", shape.objective());
    putText(node, "rotation", shape.rotation());
    putList(node, "rules", shape.rules(), ArrayNode::add);
  }

  private static void budget(Budget budget, ObjectNode node) {
    budget.time().ifPresent(time -> node.put("seconds", Budget.seconds(time)));
    budget.work().ifPresent(work -> node.put("work", work.longValue()));
    budget.threads().ifPresent(threads -> node.put("threads", threads.intValue()));
  }

  private static ObjectNode putText(ObjectNode node, String name, String text) {
    return text.isEmpty() ? node : node.put(name, text);
  }

  private static <T> void putList(
      ObjectNode node, String name, List<T> values, BiConsumer<ArrayNode, T> adder) {
    values.forEach(value -> adder.accept(node.withArrayProperty(name), value));
  }
}
