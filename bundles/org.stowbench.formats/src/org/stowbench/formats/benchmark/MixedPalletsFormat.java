package org.stowbench.formats.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Units;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.Reading;

/** Libè's mixed pallet orders: upright boxes in millimetres, one to a line. */
public final class MixedPalletsFormat implements Format {
  @Override
  public boolean recognises(Input input) {
    return Lines.startWith(input, "(?i)bin \\d.*", "(?i)box .*");
  }

  @Override
  public Reading read(Input input, Settings settings) {
    Lines lines = new Lines(input);
    Bin bin =
        lines.heading(
            "bin length, width, height", line -> Bin.builder("pallet", line.size(1)).build());
    Map<Vector, Item> bySize = new LinkedHashMap<>();
    for (Item box :
        lines.remaining(
            "box id, length, width, height",
            line ->
                Item.builder(line.fields().get(1), line.size(2))
                    .rotation(Rotation.UPRIGHT)
                    .build())) {
      bySize.merge(
          box.size(),
          box,
          (first, next) -> first.toBuilder().quantity(first.quantity() + 1).build());
    }
    return Reading.of(
        lines
            .instance(Objective.MIN_COST, bin, List.copyOf(bySize.values()))
            .withUnits(new Units("mm", "")),
        "Boxes of one size are one item, with the id of the first. They stay upright.");
  }
}
