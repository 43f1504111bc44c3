package org.stowbench.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.Item;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.formats.Format;
import org.stowbench.formats.Input;
import org.stowbench.formats.Reading;

/** Item lists as CSV, TSV and XLSX. */
public final class ItemListFormat implements Format {
  @Override
  public boolean recognises(Input input) {
    return Book.recognises(input);
  }

  @Override
  public Reading read(Input input, Settings settings) {
    Reading whole = ItemList.of(input).read(ListOptions.of(settings), input.bins());
    return settings.flag("split")
        ? new Reading(byOrder(whole.instances().get(0)), whole.notes())
        : whole;
  }

  private static List<Instance> byOrder(Instance whole) {
    Map<String, List<Item>> orders = new LinkedHashMap<>();
    for (Item item : whole.items()) {
      orders
          .computeIfAbsent(item.group().orElse(whole.name()), first -> new ArrayList<>())
          .add(item);
    }
    List<RuleSpec> rules =
        whole.rules().stream().filter(rule -> !rule.rule().equals("separation")).toList();
    return orders.entrySet().stream()
        .map(
            order ->
                new Instance(
                    order.getKey(),
                    whole.units(),
                    whole.objective(),
                    whole.bins(),
                    order.getValue(),
                    rules))
        .toList();
  }
}
