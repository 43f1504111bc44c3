package org.stowbench.formats.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Rotation;
import org.stowbench.core.model.Side;
import org.stowbench.core.model.Vector;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.Reading;

/**
 * OR-Library's container files. They do not state their objective. Those that ask for the fullest
 * container have a generator's seed or about one container's worth of cargo; those that ask for the
 * fewest containers have cargo for several.
 */
public final class OrLibraryFormat implements Format {
  private static final BigDecimal SEVERAL_CONTAINERS = new BigDecimal("1.5");

  private record Case(boolean seeded, Bin container, List<Item> items) {
    boolean needsSeveral() {
      BigDecimal cargo =
          items.stream()
              .map(item -> item.volume().multiply(BigDecimal.valueOf(item.quantity())))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      return !seeded && cargo.compareTo(container.volume().multiply(SEVERAL_CONTAINERS)) > 0;
    }
  }

  @Override
  public boolean recognises(Input input) {
    return Lines.startWith(input, "\\d+", "\\d+( \\d+)?", "[\\d.]+ [\\d.]+ [\\d.]+");
  }

  @Override
  public Reading read(Input input, Settings settings) {
    Lines lines = new Lines(input);
    List<Case> cases = new ArrayList<>();
    for (int left = lines.heading("instances", line -> line.count(0)); left > 0; left--) {
      cases.add(readCase(lines));
    }
    lines.finish();
    boolean several = 2 * cases.stream().filter(Case::needsSeveral).count() > cases.size();
    Objective objective = several ? Objective.MIN_COST : Objective.MAX_VALUE;
    List<Instance> instances = new ArrayList<>();
    for (Case one : cases) {
      instances.add(
          lines
              .instance(objective, one.container(), one.items())
              .withName(input.stem() + "-" + (instances.size() + 1)));
    }
    String note =
        several
            ? "The file's cargo takes several containers, so its objective is min-cost."
            : "The file's cargo is for one container, so its objective is max-value.";
    return new Reading(instances, List.of(note));
  }

  private static Case readCase(Lines lines) {
    boolean seeded = lines.heading("number [seed]", line -> line.fields().size() == 2);
    Bin container =
        lines.heading(
            "length width height", line -> Bin.builder("container", line.size(0)).build());
    List<Item> items = new ArrayList<>();
    for (int left = lines.heading("types", line -> line.count(0)); left > 0; left--) {
      lines
          .entry("id length flag width flag height flag count", OrLibraryFormat::item)
          .ifPresent(items::add);
    }
    return new Case(seeded, container, items);
  }

  private static Item item(Lines.Line line) {
    List<Side> vertical = new ArrayList<>();
    for (Side side : Side.values()) {
      int flag = line.whole(2 + 2 * side.ordinal());
      if (flag == 1) {
        vertical.add(side);
      } else if (flag != 0) {
        throw new InputException(
            "the flag of the "
                + side.id()
                + " is "
                + flag
                + ". Give 1 if it may stand vertical, else 0.");
      }
    }
    return Item.builder(
            line.fields().get(0), Vector.of(axis -> line.number(1 + 2 * axis.ordinal())))
        .rotation(
            vertical.equals(List.of(Side.HEIGHT))
                ? Rotation.UPRIGHT
                : Rotation.standingOn(vertical))
        .quantity(line.whole(7))
        .build();
  }
}
