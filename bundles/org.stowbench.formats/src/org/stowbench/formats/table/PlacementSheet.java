package org.stowbench.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.stowbench.core.InputException;
import org.stowbench.core.Spelling;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Orientation;
import org.stowbench.core.model.PackedBin;
import org.stowbench.core.model.Placement;
import org.stowbench.core.model.Pose;
import org.stowbench.core.model.Vector;
import org.stowbench.core.rule.Problem;
import org.stowbench.formats.Input;

/** A plan as a sheet with a row for each box, as a report writes it or as a person does. */
public final class PlacementSheet {
  /** Looking for the nearest of many ids is slow, and the first few hints are enough. */
  private static final int MOST_HINTS = 20;

  private final Problem problem;
  private final Records records;
  private final Scale lengths;
  private final Map<String, Item> items = new HashMap<>();
  private final Map<String, Bin> types = new LinkedHashMap<>();
  private final Map<String, Loaded> bins = new LinkedHashMap<>();
  private final Map<List<String>, Pose> poses = new HashMap<>();

  private record Step(int number, Placement placement) {}

  private record Loaded(Bin type, SortedSet<BigDecimal> shelves, List<Step> steps) {}

  private PlacementSheet(Problem problem, Layout layout) {
    this.problem = problem;
    records = new Records(layout, Optional.empty());
    lengths = new Scale(records, true, Optional.empty());
    lengths.aimAt(problem.instance().units().length());
    problem.instance().items().forEach(item -> items.putIfAbsent(Table.cleaned(item.id()), item));
    problem.instance().bins().forEach(bin -> types.putIfAbsent(Table.cleaned(bin.id()), bin));
  }

  /** Whether the content is a table of some kind, and so no JSON. */
  public static boolean recognises(Input input) {
    return Book.recognises(input);
  }

  /**
   * The bins in the order in which the sheet first names them, not yet verified.
   *
   * @throws InputException that lists every faulty row
   */
  public static List<PackedBin> read(Input input, Problem problem) {
    PlacementSheet sheet =
        new PlacementSheet(
            problem, Book.read(input).layouts(Vocabulary.PLACEMENTS, ColumnMap.NONE).get(0));
    sheet.records.each(sheet::read);
    return sheet.bins.values().stream().map(sheet::packed).toList();
  }

  private PackedBin packed(Loaded bin) {
    return new PackedBin(
        bin.type().id(),
        bin.shelves().isEmpty() ? problem.fixedShelves(bin.type()) : List.copyOf(bin.shelves()),
        bin.steps().stream()
            .sorted(Comparator.comparingInt(Step::number))
            .map(Step::placement)
            .toList());
  }

  private void read(Table.Row row) {
    Loaded bin = bin(row);
    records.read(row, Field.SHELVES, cell -> shelves(row, cell)).ifPresent(bin.shelves()::addAll);
    if (Stream.of(Field.ID, Field.X, Field.Y, Field.Z)
        .allMatch(field -> records.text(row, field).isEmpty())) {
      return;
    }
    Item item = records.required(row, Field.ID, cell -> known(items, "item", cell.text()));
    Vector position =
        Vector.of(
            axis -> {
              Field field = List.of(Field.X, Field.Y, Field.Z).get(axis.ordinal());
              return records.required(row, field, cell -> lengths.read(row, field, cell));
            });
    int step = records.read(row, Field.STEP, records::whole).orElse(row.number());
    bin.steps().add(new Step(step, new Placement(item.id(), position, pose(row, item))));
  }

  private List<BigDecimal> shelves(Table.Row row, Table.Cell cell) {
    return Stream.of(cell.text().split("\\s*[|;]\\s*"))
        .map(height -> lengths.read(row, Field.Z, new Table.Cell(height, !height.contains(","))))
        .toList();
  }

  private <T> T known(Map<String, T> byId, String kind, String id) {
    return Optional.ofNullable(byId.get(id))
        .orElseThrow(
            () ->
                new InputException(
                    "the instance has no "
                        + kind
                        + " \""
                        + id
                        + "\". "
                        + (records.faultCount() < MOST_HINTS
                            ? Spelling.remedy(id, byId.keySet())
                            : "Use one of its ids.")));
  }

  private Loaded bin(Table.Row row) {
    String label =
        records.layout().has(Field.BIN) ? records.required(row, Field.BIN, Table.Cell::text) : "";
    Optional<Bin> stated =
        records.read(row, Field.BIN_TYPE, cell -> known(types, "bin", cell.text()));
    Loaded bin =
        bins.computeIfAbsent(
            label,
            first ->
                new Loaded(
                    stated
                        .or(() -> Optional.ofNullable(types.get(label)))
                        .orElseGet(this::onlyType),
                    new TreeSet<>(),
                    new ArrayList<>()));
    if (stated.filter(type -> !type.id().equals(bin.type().id())).isPresent()) {
      throw InputException.inField(
          Field.BIN_TYPE.id(),
          "this bin is a "
              + bin.type().id()
              + " further up. Give each bin its own number, in a column \"bin\".");
    }
    return bin;
  }

  private Bin onlyType() {
    if (types.size() > 1) {
      throw new InputException(
          "the instance has several types of bin. Name this one's in a column \"bin type\".");
    }
    return problem.instance().bins().get(0);
  }

  /** The stated orientation, or else one that gives the stated extents, or else unturned. */
  private Pose pose(Table.Row row, Item item) {
    String reversed = records.text(row, Field.REVERSED).orElse("").toLowerCase(Locale.ROOT);
    Optional<Pose> stated =
        records
            .text(row, Field.ORIENTATION)
            .map(
                text ->
                    poses.computeIfAbsent(
                        List.of(text, reversed),
                        words -> Pose.parse(text.toLowerCase(Locale.ROOT), reversed)));
    boolean measured =
        records.text(row, Field.SIZE).isPresent()
            || Field.SIDES.stream().allMatch(side -> records.text(row, side).isPresent());
    if (!measured) {
      return stated.orElse(Pose.UNTURNED);
    }
    Vector extent = lengths.size(row);
    return stated
        .map(Stream::of)
        .orElseGet(
            () ->
                Stream.concat(item.poses().stream(), Stream.of(Orientation.values()).map(Pose::of)))
        .filter(pose -> item.extent(pose).equals(extent))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the row says "
                        + extent.sizeText()
                        + ", but "
                        + item.id()
                        + " is "
                        + stated
                            .map(
                                pose ->
                                    item.extent(pose).sizeText() + " as " + pose.orientation().id())
                            .orElse(item.size().sizeText())
                        + ". Give its sides as they lie along x, y and z."));
  }
}
