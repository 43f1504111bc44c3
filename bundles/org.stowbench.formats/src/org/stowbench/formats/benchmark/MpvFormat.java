package org.stowbench.formats.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.Reading;

/** Martello, Pisinger and Vigo's bin packing files, in which boxes do not turn. */
public final class MpvFormat implements Format {
  @Override
  public boolean recognises(Input input) {
    return Lines.startWith(input, "\\d+ \\d+ \\d+ \\d+", "\\d+ \\d+ \\d+");
  }

  @Override
  public Reading read(Input input, Settings settings) {
    Lines lines = new Lines(input);
    record Heading(int boxes, Bin bin) {}
    Heading heading =
        lines.heading(
            "boxes length width height",
            line -> new Heading(line.count(0), Bin.builder("bin", line.size(1)).build()));
    List<Item> items = new ArrayList<>();
    for (int number = 1; number <= heading.boxes(); number++) {
      String id = Integer.toString(number);
      lines
          .entry(
              "length width height",
              line -> Item.builder(id, line.size(0)).rotation(Rotation.NONE).build())
          .ifPresent(items::add);
    }
    lines.finish();
    return Reading.of(lines.instance(Objective.MIN_COST, heading.bin(), items));
  }
}
