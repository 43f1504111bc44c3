package org.stowbench.ui.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.Widgets;

/** One of a study's lists, with the tools to add to it, edit it and reorder it. */
final class EntryList<T> extends Composite {
  private final String noun;
  private final Function<T, String> describe;
  private final BiConsumer<String, List<T>> change;
  private final Function<T, Optional<T>> edit;
  private final Table table;
  private final ToolBar tools;
  private final List<ToolItem> forSelection = new ArrayList<>();
  private List<T> entries = List.of();
  private String emptyWords = "";

  /** {@code change} gets a label for undo, and the changed list. */
  EntryList(
      Composite parent,
      String title,
      String noun,
      Function<T, String> describe,
      Function<T, Optional<T>> edit,
      BiConsumer<String, List<T>> change) {
    super(parent, SWT.NONE);
    this.noun = noun;
    this.describe = describe;
    this.edit = edit;
    this.change = change;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 2).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(this);
    Theme.heading(Widgets.paragraph(this, title));
    String id = "study." + noun.toLowerCase(Locale.ROOT);
    tools = Ids.set(new ToolBar(this, SWT.FLAT | SWT.RIGHT), id + ".tools");
    table = Ids.set(new Table(this, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION), id);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 30).applyTo(table);
    forSelection.add(tool(0, "Edit…", this::editSelected));
    forSelection.add(tool(1, "Up", this::raiseSelected));
    forSelection.add(tool(2, "Remove", this::removeSelected));
    table.addListener(SWT.DefaultSelection, event -> editSelected());
    table.addListener(SWT.Selection, event -> enableTools());
    Theme.onChange(table, () -> show(entries));
  }

  private ToolItem tool(int index, String text, Runnable action) {
    ToolItem item = new ToolItem(tools, SWT.PUSH, index);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Adds a tool that asks for more entries. */
  EntryList<T> adding(String text, Supplier<List<T>> ask) {
    tool(
            tools.getItemCount() - forSelection.size(),
            text,
            () -> {
              List<T> more = ask.get();
              if (!more.isEmpty()) {
                change.accept(
                    "Add " + noun, Stream.concat(entries.stream(), more.stream()).toList());
              }
            })
        .setImage(Icons.get("add"));
    return this;
  }

  EntryList<T> ifEmpty(String words) {
    emptyWords = words;
    return this;
  }

  void show(List<T> changed) {
    int selected = table.getSelectionIndex();
    entries = changed;
    table.removeAll();
    entries.forEach(entry -> new TableItem(table, SWT.NONE).setText(describe.apply(entry)));
    if (entries.isEmpty()) {
      TableItem hint = new TableItem(table, SWT.NONE);
      hint.setText(emptyWords);
      hint.setForeground(Theme.muted());
    }
    table.select(Math.min(selected, entries.size() - 1));
    enableTools();
  }

  /** Bars or allows changes, and looks it. */
  void allowChanges(boolean allowed) {
    table.setEnabled(allowed);
    tools.setEnabled(allowed);
  }

  private boolean hasSelection() {
    return !entries.isEmpty() && table.getSelectionIndex() >= 0;
  }

  private void enableTools() {
    forSelection.forEach(item -> item.setEnabled(hasSelection()));
    forSelection.get(1).setEnabled(table.getSelectionIndex() > 0);
  }

  private void editSelected() {
    if (hasSelection()) {
      int index = table.getSelectionIndex();
      edit.apply(entries.get(index))
          .filter(edited -> !Objects.equals(edited, entries.get(index)))
          .ifPresent(edited -> modify("Edit ", list -> list.set(index, edited)));
    }
  }

  private void raiseSelected() {
    int index = table.getSelectionIndex();
    table.select(index - 1);
    modify("Move ", list -> Collections.swap(list, index, index - 1));
  }

  /** Removes the selected entry, if this list has the focus. */
  void delete() {
    if (table.isFocusControl() && hasSelection()) {
      removeSelected();
    }
  }

  private void removeSelected() {
    int index = table.getSelectionIndex();
    modify("Remove ", list -> list.remove(index));
  }

  private void modify(String verb, Consumer<List<T>> modification) {
    List<T> changed = new ArrayList<>(entries);
    modification.accept(changed);
    change.accept(verb + noun, changed);
  }
}
