package org.stowbench.core.rule;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.stowbench.core.internal.Blame;

/** A draft's rules, sorted by how they are asked. A refusal is a rule's id; null means none. */
final class DraftRules {
  private final Draft draft;
  private final List<Guarded> guarded = new ArrayList<>();
  private final List<ActiveRule> unguarded = new ArrayList<>();
  private final List<ActiveRule> curable = new ArrayList<>();

  /** A guard whose faults are put down to its rule, and not to the solver that happens to ask. */
  private record Guarded(ActiveRule rule, Guard guard) {
    boolean admits(int box) {
      try {
        return guard.admits(box);
      } catch (RuntimeException | LinkageError | AssertionError fault) {
        throw Blame.of(rule.subject(), fault);
      }
    }

    void retract(int box) {
      try {
        guard.retract(box);
      } catch (RuntimeException | LinkageError | AssertionError fault) {
        throw Blame.of(rule.subject(), fault);
      }
    }
  }

  DraftRules(Draft draft) {
    this.draft = draft;
    for (ActiveRule active : draft.lattice().problem().rules(draft.bin())) {
      if (active.rule().isCurable()) {
        curable.add(active);
      } else {
        Blame.on(active.subject(), () -> active.rule().guard(draft))
            .ifPresentOrElse(
                guard -> guarded.add(new Guarded(active, guard)), () -> unguarded.add(active));
      }
    }
  }

  @Nullable
  String admit(int box) {
    for (int i = 0; i < guarded.size(); i++) {
      if (!guarded.get(i).admits(box)) {
        for (int earlier = i - 1; earlier >= 0; earlier--) {
          guarded.get(earlier).retract(box);
        }
        return guarded.get(i).rule().id();
      }
    }
    return null;
  }

  /**
   * Shows the guards a box of a load that is valid as a whole. A guard that refuses it cannot
   * follow that load step by step, so its rule's full check takes over.
   */
  void trust(int box) {
    for (Guarded one : List.copyOf(guarded)) {
      if (!one.admits(box)) {
        guarded.remove(one);
        unguarded.add(one.rule());
      }
    }
  }

  void retract(int box) {
    for (int i = guarded.size() - 1; i >= 0; i--) {
      guarded.get(i).retract(box);
    }
  }

  @Nullable
  String firstBrokenUnguarded() {
    return firstBroken(unguarded);
  }

  @Nullable
  String firstBrokenCurable() {
    return firstBroken(curable);
  }

  private @Nullable String firstBroken(List<ActiveRule> rules) {
    if (rules.isEmpty()) {
      return null;
    }
    Load load = draft.load();
    for (ActiveRule rule : rules) {
      if (!rule.check(load).isEmpty()) {
        return rule.id();
      }
    }
    return null;
  }
}
