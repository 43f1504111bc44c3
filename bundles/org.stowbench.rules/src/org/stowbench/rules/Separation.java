package org.stowbench.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stowbench.core.extension.Settings;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Box;
import org.stowbench.core.rule.Draft;
import org.stowbench.core.rule.Guard;
import org.stowbench.core.rule.Hint;
import org.stowbench.core.rule.Load;
import org.stowbench.core.rule.Rule;
import org.stowbench.core.rule.RuleType;
import org.stowbench.core.rule.Violation;

/** Items of different groups never share a bin. An item without a group goes with any. */
public final class Separation implements RuleType, Rule {
  @Override
  public Rule create(Settings settings, Bin bin) {
    return this;
  }

  @Override
  public List<Violation> check(Load load) {
    Map<String, List<Box>> groups = new LinkedHashMap<>();
    load.boxes()
        .forEach(
            box ->
                box.item()
                    .group()
                    .ifPresent(
                        group ->
                            groups.computeIfAbsent(group, unseen -> new ArrayList<>()).add(box)));
    List<List<Box>> all = List.copyOf(groups.values());
    return all.stream()
        .skip(1)
        .map(
            boxes ->
                new Violation(
                    named(boxes.get(0)) + " shares the bin with " + named(all.get(0).get(0)),
                    boxes))
        .toList();
  }

  private static String named(Box box) {
    return box + " of group \"" + box.item().group().orElseThrow() + "\"";
  }

  @Override
  public Optional<Guard> guard(Draft draft) {
    return Optional.of(
        new Guard() {
          private int firstWithGroup = -1;

          @Override
          public boolean admits(int box) {
            Optional<String> group = draft.item(box).group();
            if (group.isPresent() && firstWithGroup < 0) {
              firstWithGroup = box;
            }
            return group.isEmpty() || group.equals(draft.item(firstWithGroup).group());
          }

          @Override
          public void retract(int box) {
            if (box == firstWithGroup) {
              firstWithGroup = -1;
            }
          }
        });
  }

  @Override
  public List<Hint> hints() {
    return List.of(new Hint.Apart(Item::group));
  }
}
