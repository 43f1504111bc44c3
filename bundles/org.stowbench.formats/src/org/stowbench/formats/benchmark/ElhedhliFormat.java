package org.stowbench.formats.benchmark;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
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

/** Elhedhli, Gzara and Yildiz's pallet orders. The units of their weights are not known. */
public final class ElhedhliFormat implements Format {
  @Override
  public boolean recognises(Input input) {
    return Lines.startWith(input, "(?i)([\\d.]+ ){7}(FULL|CORNERS|[A-Z]+_EDGES) \\d+ \\d+");
  }

  @Override
  public Reading read(Input input, Settings settings) {
    Lines lines = new Lines(input);
    AtomicInteger number = new AtomicInteger();
    List<Item> items =
        lines.remaining(
            "width depth height weight capacity width-reduce depth-reduce shape count sequence",
            line ->
                Item.builder(Integer.toString(number.incrementAndGet()), line.size(0))
                    .quantity(line.whole(8))
                    .rotation(Rotation.UPRIGHT)
                    .build());
    Bin pallet = Bin.builder("pallet", Vector.of(1200, 800, 2055)).build();
    return Reading.of(
        lines.instance(Objective.MIN_COST, pallet, items).withUnits(new Units("mm", "")),
        "Only sizes and counts are read, and boxes stay upright.",
        "The file names no pallet, so it is 1200 x 800 x 2055 mm unless --bin says otherwise.");
  }
}
