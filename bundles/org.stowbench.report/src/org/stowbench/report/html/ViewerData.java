package org.stowbench.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stowbench.core.rule.Box;
import org.stowbench.render.BoxStyle;
import org.stowbench.render.Cuboid;
import org.stowbench.render.ItemNames;
import org.stowbench.render.Mark;
import org.stowbench.render.Scene;
import org.stowbench.report.content.Guide;
import org.stowbench.report.content.Illustrator;
import org.stowbench.report.content.Step;
import org.stowbench.report.content.Wording;

/** The loads as JSON, for the page's 3D view. */
final class ViewerData {
  private final JsonGenerator json;

  private ViewerData(JsonGenerator json) {
    this.json = json;
  }

  /** It has no {@code <}, so no name can end the element that holds it. */
  static String of(List<Guide> guides) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartArray();
      for (Guide guide : guides) {
        new ViewerData(json).load(guide);
      }
      json.writeEndArray();
    }
    return text.toString().replace("<", "\\u003c");
  }

  private void load(Guide guide) throws IOException {
    Scene scene = guide.scene();
    json.writeStartObject();
    json.writeStringField("title", guide.batch().title());
    json.writeStringField("description", guide.description());
    json.writeFieldName("bounds");
    cuboid(scene.bounds());
    json.writeArrayFieldStart("base");
    for (Mark.Solid solid : scene.stage().base(scene.theme())) {
      cuboid(solid.shape(), solid.style().colour());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("shelves");
    for (Cuboid shelf : scene.stage().shelves()) {
      cuboid(shelf);
    }
    json.writeEndArray();
    marks("frame", scene.stage().lines(scene.theme()));
    marks("balance", guide.balance());
    json.writeObjectFieldStart("key");
    for (Map.Entry<Integer, String> line : guide.key().entrySet()) {
      json.writeStringField(line.getKey().toString(), line.getValue());
    }
    json.writeEndObject();
    boxes(guide);
    steps(guide);
    json.writeEndObject();
  }

  /** A box is its corners, its colour, its kind's index, and 1 if it is at fault. */
  private void boxes(Guide guide) throws IOException {
    Map<List<Object>, Integer> indexes = new HashMap<>();
    List<Box> kinds = new ArrayList<>();
    json.writeArrayFieldStart("boxes");
    for (Box box : guide.load().boxes()) {
      int kind =
          indexes.computeIfAbsent(
              List.of(box.item().id(), box.placement().pose()), key -> kinds.size());
      if (kind == kinds.size()) {
        kinds.add(box);
      }
      BoxStyle style = guide.scene().styles().apply(box.index());
      cuboid(guide.scene().boxes().get(box.index()), style.colour(), kind, style.atFault() ? 1 : 0);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("kinds");
    for (Box box : kinds) {
      json.writeStartObject();
      json.writeStringField("letter", guide.letter(box.index()));
      json.writeStringField(
          "text", ItemNames.of(box.item()) + ", " + Wording.lie(box, guide.load().units()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void steps(Guide guide) throws IOException {
    json.writeArrayFieldStart("steps");
    for (Step step : guide.steps()) {
      json.writeStartObject();
      json.writeNumberField("from", step.from());
      json.writeNumberField("to", step.to());
      json.writeStringField("scope", step.scope() + " · " + Illustrator.place(guide, step));
      json.writeStringField("notes", String.join(" ", step.notes()));
      json.writeArrayFieldStart("lines");
      for (Step.Line line : step.lines()) {
        json.writeStartObject();
        json.writeNumberField("box", line.box());
        json.writeStringField("what", line.what());
        json.writeStringField("how", line.how());
        json.writeStringField("where", line.where());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void marks(String name, List<? extends Mark> marks) throws IOException {
    json.writeArrayFieldStart(name);
    for (Mark mark : marks) {
      if (mark instanceof Mark.Line line) {
        cuboid(
            new Cuboid(line.from(), line.to()), line.colour(), line.width(), line.dashed() ? 1 : 0);
      } else if (mark instanceof Mark.Dot dot && dot.quartered()) {
        numbers(dot.at().x(), dot.at().y(), dot.at().z(), dot.colour());
      }
    }
    json.writeEndArray();
  }

  private void cuboid(Cuboid shape, double... more) throws IOException {
    DoubleStream corners =
        Stream.of(shape.low(), shape.high())
            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()));
    numbers(DoubleStream.concat(corners, DoubleStream.of(more)).toArray());
  }

  private void numbers(double... numbers) throws IOException {
    json.writeStartArray();
    for (double number : numbers) {
      if (number == (long) number) {
        json.writeNumber((long) number);
      } else {
        json.writeNumber(number);
      }
    }
    json.writeEndArray();
  }
}
