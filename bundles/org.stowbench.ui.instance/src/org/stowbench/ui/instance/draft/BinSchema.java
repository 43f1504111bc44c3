package org.stowbench.ui.instance.draft;

import java.util.Map;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Value;
import org.stowbench.core.model.Vector;
import org.stowbench.ui.instance.draft.Column.Kind;

/** The columns of the bins. */
final class BinSchema extends Schema<Bin> {
  BinSchema() {
    super(
        "bin",
        new Column(
            "id",
            "Bin",
            Kind.TEXT,
            "",
            "A name, different for each type of carton, pallet, cage, truck or container."),
        new Column(
            "length", "Length", Kind.LENGTH, "", "The inner length, from the far end to the door."),
        new Column("width", "Width", Kind.LENGTH, "", "The inner width."),
        new Column("height", "Height", Kind.LENGTH, "", "The greatest height of the load."),
        new Column(
            "count",
            "Available",
            Kind.NUMBER,
            "",
            "How many there are. If empty: as many as needed for the least cost, else 1."),
        new Column(
            "maxWeight", "Payload", Kind.WEIGHT, "no limit", "The most that the load may weigh."),
        new Column("cost", "Cost", Kind.NUMBER, "1", "The cost of using one."),
        new Column(
            "overhang",
            "Overhang",
            Kind.LENGTHS,
            "",
            "How far items may stick out along the length and the width, as in 2; 2."),
        new Column(
            "priority",
            "Priority",
            Kind.NUMBER,
            "",
            "The weight of its unused volume in the least waste; 1 / volume if empty."));
  }

  @Override
  Map<String, String> cells(Bin bin) {
    Map<String, String> cells = named(bin.id(), bin.size());
    bin.count().ifPresent(count -> cells.put("count", Integer.toString(count)));
    bin.maxWeight().ifPresent(most -> cells.put("maxWeight", Cells.of(most)));
    cells.put("cost", Cells.of(bin.cost()));
    cells.put(
        "overhang",
        bin.overhang().equals(Vector.ZERO) ? "" : Cells.of(bin.overhang().x(), bin.overhang().y()));
    bin.priority().ifPresent(priority -> cells.put("priority", Cells.of(priority)));
    return cells;
  }

  @Override
  Map<String, Value> attributes(Bin bin) {
    return bin.attributes();
  }

  @Override
  Bin build(Cells cells, Map<String, Value> attributes) {
    Bin.Builder bin = Bin.builder(cells.id(), cells.size());
    cells.whole("count").ifPresent(bin::count);
    cells.number("maxWeight").ifPresent(bin::maxWeight);
    cells.number("cost").ifPresent(bin::cost);
    cells.numbers("overhang", 2).ifPresent(sides -> bin.overhang(sides.get(0), sides.get(1)));
    cells.number("priority").ifPresent(bin::priority);
    attributes.forEach(bin::attribute);
    return bin.build();
  }
}
