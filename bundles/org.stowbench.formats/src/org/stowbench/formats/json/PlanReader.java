package org.stowbench.formats.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Plan;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;

/**
 * Makes a plan of its JSON. Other programs write plans too, so it asks for no more than it must.
 */
public final class PlanReader {
  static final List<String> TOP =
      List.of("format", "status", "objective", "bound", "solver", "source", "bins", "unplaced");
  static final List<String> BIN = List.of("bin", "shelves", "placements");
  static final List<String> PLACEMENT = List.of("item", "x", "y", "z", "orientation", "reversed");
  static final List<String> UNPLACED = List.of("item", "quantity", "reason");

  /** A plan, and the instance that it carries. */
  public record Content(Plan plan, Optional<Instance> instance) {}

  private final JsonInput json;
  private final List<PackedBin> bins = new ArrayList<>();
  private final List<Plan.Unplaced> unplaced = new ArrayList<>();
  private Optional<Plan.Source> source = Optional.empty();
  private Optional<Instance> instance = Optional.empty();

  // A million placements share a few ids and poses.
  private final Map<String, String> ids = new HashMap<>();
  private final Map<List<String>, Pose> poses = new HashMap<>();

  private PlanReader(JsonInput json) {
    this.json = json;
  }

  public static Content read(JsonInput json) {
    return new PlanReader(json).content();
  }

  private Content content() {
    Fields fields =
        json.object(
                Map.of(
                    "bins", () -> bins.addAll(json.list(each -> bin())),
                    "unplaced", () -> unplaced.addAll(json.list(each -> unplaced())),
                    "source", this::source))
            .besides(TOP);
    fields.required("bins");
    Plan plan =
        new Plan(
            Plan.Status.parse(fields.text("status")),
            fields.number("objective"),
            fields.optional("bound", Fields::number),
            origin(fields),
            source,
            bins,
            unplaced);
    return new Content(plan, instance);
  }

  private static Optional<Plan.Origin> origin(Fields fields) {
    if (fields.value("solver").orElse(Value.of(false)) instanceof Value.Text name) {
      return Optional.of(new Plan.Origin(name.text(), 0, BigDecimal.ZERO));
    }
    return fields.nested(
        "solver",
        solver ->
            new Plan.Origin(
                solver.optional("id", Fields::text).orElse("unknown"),
                solver.optional("seed", Fields::number).map(BigDecimal::longValue).orElse(0L),
                solver.optional("seconds", Fields::number).orElse(BigDecimal.ZERO)));
  }

  private void source() {
    if (!json.atObject()) {
      json.skip();
      return;
    }
    Fields fields =
        json.object(
            Map.of("instance", () -> instance = Optional.of(InstanceReader.instance(json))));
    source =
        fields
            .optional("fingerprint", Fields::text)
            .map(
                fingerprint -> new Plan.Source(fields.optional("file", Fields::text), fingerprint));
  }

  private PackedBin bin() {
    List<Placement> placements = new ArrayList<>();
    Fields fields =
        json.object(Map.of("placements", () -> placements.addAll(json.list(each -> placement()))))
            .besides(BIN);
    return new PackedBin(
        fields.text("bin"),
        fields.optional("shelves", Fields::numbers).orElse(List.of()),
        placements);
  }

  private Placement placement() {
    Fields fields = json.object().besides(PLACEMENT);
    List<String> pose =
        List.of(
            fields.optional("orientation", Fields::text).orElse("lwh"),
            fields.optional("reversed", Fields::text).orElse(""));
    return new Placement(
        ids.computeIfAbsent(fields.text("item"), id -> id),
        new Vector(fields.number("x"), fields.number("y"), fields.number("z")),
        poses.computeIfAbsent(pose, words -> Pose.parse(words.get(0), words.get(1))));
  }

  private Plan.Unplaced unplaced() {
    Fields fields = json.object().besides(UNPLACED);
    return new Plan.Unplaced(
        fields.text("item"),
        fields.optional("quantity", Fields::whole).orElse(1),
        fields.optional("reason", Fields::text).orElse(""));
  }
}
