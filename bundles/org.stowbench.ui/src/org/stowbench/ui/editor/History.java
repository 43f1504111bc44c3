package org.stowbench.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The values that a document has had, for undo and redo, and which of them is on disk. */
final class History<T> {
  private static final int MOST_STEPS = 500;

  private record Step<T>(String label, T value, long revision) {}

  private final List<Step<T>> steps = new ArrayList<>();
  private int position;
  private long revisions;
  private OptionalLong saved = OptionalLong.empty();

  History(T first) {
    steps.add(new Step<>("", first, 0));
  }

  T value() {
    return current().value();
  }

  void push(String label, T value) {
    dropRedo();
    steps.add(new Step<>(label, value, ++revisions));
    if (steps.size() > MOST_STEPS) {
      steps.remove(0);
    }
    position = steps.size() - 1;
  }

  /** Gives the current step another value, which is a change. */
  void amend(T value) {
    dropRedo();
    steps.set(position, new Step<>(current().label(), value, ++revisions));
  }

  /** Gives the current step another value that would be saved as the same. */
  void replace(T value) {
    steps.set(position, new Step<>(current().label(), value, current().revision()));
  }

  Optional<String> undoLabel() {
    return position == 0 ? Optional.empty() : Optional.of(current().label());
  }

  Optional<String> redoLabel() {
    return steps.stream().skip(position + 1L).findFirst().map(Step::label);
  }

  void undo() {
    position = Math.max(0, position - 1);
  }

  void redo() {
    position = Math.min(steps.size() - 1, position + 1);
  }

  long revision() {
    return current().revision();
  }

  boolean isSaved() {
    return saved.equals(OptionalLong.of(revision()));
  }

  void markSaved(long revision) {
    saved = OptionalLong.of(revision);
  }

  void markUnsaved() {
    saved = OptionalLong.empty();
  }

  private Step<T> current() {
    return steps.get(position);
  }

  private void dropRedo() {
    steps.subList(position + 1, steps.size()).clear();
  }
}
