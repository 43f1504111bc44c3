package org.stowbench.formats.benchmark;

import java.util.List;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.Reading;

/** Egeblad and Pisinger's knapsack files. */
public final class Ep3dFormat implements Format {
  @Override
  public boolean recognises(Input input) {
    return Lines.startWith(input, "(?i)dim \\d.*");
  }

  @Override
  public Reading read(Input input, Settings settings) {
    Lines lines = new Lines(input);
    Bin bin =
        lines.heading(
            "dim, length, width, height", line -> Bin.builder("container", line.size(1)).build());
    List<Item> items =
        lines.remaining(
            "box, id, length, width, height, profit, copies",
            line ->
                Item.builder(line.fields().get(1), line.size(2))
                    .value(line.number(5))
                    .quantity(line.whole(6))
                    .build());
    return Reading.of(
        lines.instance(Objective.MAX_VALUE, bin, items),
        "The file states no rotation, so boxes turn freely unless --rotation says otherwise.");
  }
}
