package org.stowbench.formats.json;

import java.io.IOException;
import java.util.Optional;
import java.util.StringJoiner;
import org.stowbench.core.Decimals;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/** Writes a plan a placement at a time, so that a large one is never held as text. */
public final class PlanWriter {
  private PlanWriter() {}

  public static void write(Plan plan, Optional<Instance> carried, Appendable out)
      throws IOException {
    out.append("{\n  \"format\": ").append(JsonObject.quoted(Kind.PLAN.current()));
    field(out, "status", JsonObject.quoted(plan.status().id()));
    field(out, "objective", Decimals.exact(plan.objective()));
    if (plan.bound().isPresent()) {
      field(out, "bound", Decimals.exact(plan.bound().get()));
    }
    if (plan.solver().isPresent()) {
      Plan.Origin solver = plan.solver().get();
      field(
          out,
          "solver",
          JsonObject.inline()
              .put("id", solver.id())
              .put("seed", solver.seed())
              .put("seconds", solver.seconds())
              .toString());
    }
    field(out, "bins", "[");
    String separator = "\n    ";
    for (PackedBin bin : plan.bins()) {
      out.append(separator);
      bin(bin, out);
      separator = ",\n    ";
    }
    out.append(plan.bins().isEmpty() ? "]" : "\n  ]");
    StringJoiner unplaced = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
    for (Plan.Unplaced left : plan.unplaced()) {
      unplaced.add(
          JsonObject.inline()
              .put("item", left.item())
              .put("quantity", left.quantity())
              .put("reason", left.reason())
              .toString());
    }
    field(out, "unplaced", unplaced.toString());
    if (plan.source().isPresent()) {
      field(out, "source", source(plan.source().get(), carried));
    }
    out.append("\n}\n");
  }

  private static void field(Appendable out, String name, String json) throws IOException {
    out.append(",\n  \"").append(name).append("\": ").append(json);
  }

  private static String source(Plan.Source source, Optional<Instance> carried) {
    JsonObject json = JsonObject.block();
    source.file().ifPresent(file -> json.put("file", file));
    json.put("fingerprint", source.fingerprint());
    carried.ifPresent(instance -> json.raw("instance", indented(InstanceWriter.text(instance))));
    return indented(json.toString());
  }

  private static String indented(String json) {
    return json.replace("\n", "\n  ");
  }

  private static void bin(PackedBin bin, Appendable out) throws IOException {
    out.append("{ \"bin\": ").append(JsonObject.quoted(bin.bin()));
    if (!bin.shelves().isEmpty()) {
      out.append(", \"shelves\": ").append(JsonObject.json(Value.ofNumbers(bin.shelves())));
    }
    out.append(", \"placements\": [");
    String separator = "\n      ";
    for (Placement placement : bin.placements()) {
      Vector at = placement.position();
      Pose pose = placement.pose();
      out.append(
          separator
              + "{ \"item\": "
              + JsonObject.quoted(placement.item())
              + ", \"x\": "
              + at.x().toPlainString()
              + ", \"y\": "
              + at.y().toPlainString()
              + ", \"z\": "
              + at.z().toPlainString()
              + ", \"orientation\": \""
              + pose.orientation().id()
              + (pose.reversed().isEmpty() ? "" : "\", \"reversed\": \"" + pose.reversedText())
              + "\" }");
      separator = ",\n      ";
    }
    out.append(bin.placements().isEmpty() ? "] }" : "\n    ] }");
  }
}
