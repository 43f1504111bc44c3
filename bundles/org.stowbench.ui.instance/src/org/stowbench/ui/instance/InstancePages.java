package org.stowbench.ui.instance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Bin;
import org.stowbench.core.model.Item;
import org.stowbench.core.rule.Problem;
import org.stowbench.formats.BinType;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.instance.draft.InstanceDraft;
import org.stowbench.ui.instance.draft.Row;
import org.stowbench.ui.widgets.Widgets;

/** The instance editor's controls: the header, the three tabs, and the line of totals. */
final class InstancePages {
  /** Something to see to, and what a click on it does. */
  private record Remark(String icon, String text, Runnable action) {}

  private final InstanceEditor editor;
  private final Header header;
  private final CTabFolder folder;
  private final SheetModel<Bin> binModel;
  private final SheetPage<Item> items;
  private final RulesPage rules;
  private final List<Page> pages;
  private final Label totals;
  private final Label remarkIcon;
  private final Link remarkLink;
  private final Latest adding;
  private Optional<Remark> remark = Optional.empty();

  InstancePages(Composite parent, InstanceEditor editor) {
    this.editor = editor;
    Composite all = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(all);
    header = new Header(all, editor);
    folder = Ids.set(new CTabFolder(all, SWT.FLAT), "instance.tabs");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    binModel = new SheetModel<>(editor, InstanceDraft::bins, InstanceDraft::withBins);
    items =
        new SheetPage<>(
            folder,
            new SheetModel<>(editor, InstanceDraft::items, InstanceDraft::withItems),
            tools -> {});
    Page bins =
        new SheetPage<>(
            folder, binModel, tools -> tools.addMenu("Add Preset", "bin", this::binPresets));
    rules = new RulesPage(folder, editor);
    pages = List.of(items, bins, rules);
    GridDataFactory.fillDefaults().applyTo(new Label(all, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite foot = Widgets.row(all, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 5).applyTo(foot);
    totals = Ids.set(Widgets.stretch(Theme.heading(new Label(foot, SWT.NONE))), "instance.totals");
    remarkIcon = Widgets.label(foot, "");
    remarkLink = Ids.set(new Link(foot, SWT.NONE), "instance.remark");
    adding = new Latest(all);
    connect();
  }

  private void connect() {
    for (Page page : pages) {
      new CTabItem(folder, SWT.NONE).setControl(page.body());
    }
    folder.setTabHeight(items.tools().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    folder.addListener(SWT.Selection, event -> show(current()));
    Widgets.link(remarkLink, () -> remark.ifPresent(shown -> shown.action().run()));
    show(items);
  }

  Page current() {
    return pages.get(folder.getSelectionIndex());
  }

  void finishEditing() {
    pages.forEach(Page::finishEditing);
  }

  private void show(Page shown) {
    folder.setSelection(pages.indexOf(shown));
    pages.forEach(page -> page.tools().setVisible(page == shown));
    folder.setTopRight(shown.tools(), SWT.RIGHT);
  }

  void refresh() {
    header.refresh();
    pages.forEach(Page::refresh);
    for (int index = 0; index < pages.size(); index++) {
      Page page = pages.get(index);
      folder.getItem(index).setText(page.title() + "  ");
      folder
          .getItem(index)
          .setImage(
              Icons.get(page.faults() > 0 ? "error" : List.of("plan", "bin", "rule").get(index)));
    }
    showRemark(faults().or(this::idleColumn));
    InstanceDraft draft = editor.value();
    Optional<Problem> problem =
        editor.fault().isEmpty() ? Optional.of(editor.problem()) : Optional.empty();
    adding.run(
        () -> Totals.of(draft, problem),
        this::showTotals,
        fault -> totals.setText(Dialogs.message(fault)));
  }

  private void showTotals(Totals sums) {
    totals.setText(Dialogs.literal(sums.text()));
    items.warn(sums.misfits());
    showRemark(faults().or(() -> misfits(sums.misfits().keySet())).or(this::idleColumn));
  }

  private void showRemark(Optional<Remark> next) {
    remark = next;
    remarkIcon.setImage(next.isPresent() ? Icons.get(next.get().icon()) : null);
    remarkLink.setText(next.map(Remark::text).orElse(""));
    remarkIcon.requestLayout();
    remarkLink.requestLayout();
  }

  private Optional<Remark> faults() {
    int count = pages.stream().mapToInt(Page::faults).sum();
    return Stream.concat(Stream.of(current()), pages.stream())
        .filter(page -> page.faults() > 0)
        .findFirst()
        .map(
            page ->
                new Remark(
                    "error",
                    "<a>" + Words.count(count, "problem") + "</a>",
                    () -> {
                      show(page);
                      page.showFault();
                    }));
  }

  private Optional<Remark> misfits(Set<String> ids) {
    List<Row<Item>> rows = editor.value().items().rows();
    String text =
        "<a>"
            + Words.count(ids.size(), "item")
            + (ids.size() == 1 ? " fits" : " fit")
            + " no bin</a>";
    return IntStream.range(0, rows.size())
        .filter(index -> ids.contains(rows.get(index).id()))
        .boxed()
        .findFirst()
        .map(
            index ->
                new Remark(
                    "warning",
                    text,
                    () -> {
                      show(items);
                      items.show(index, 0);
                    }));
  }

  /** A planner who fills in a column expects it to count. */
  private Optional<Remark> idleColumn() {
    return idle("Max load", item -> item.maxLoad().isPresent(), "load-bearing")
        .or(() -> idle("Stop", item -> item.stop().isPresent(), "unload-order"));
  }

  private Optional<Remark> idle(String column, Predicate<Item> filled, String rule) {
    InstanceDraft draft = editor.value();
    if (draft.rules().stream().anyMatch(spec -> spec.rule().equals(rule))
        || draft.items().values().stream().noneMatch(filled)) {
      return Optional.empty();
    }
    return Optional.of(
        new Remark(
            "info",
            column + " is ignored. <a>Add its rule</a>",
            () -> {
              rules.add(rule);
              show(rules);
            }));
  }

  private List<IAction> binPresets() {
    try {
      return BinType.presets().stream()
          .map(type -> Actions.of(Dialogs.literal(BinPresets.describe(type)), () -> addBin(type)))
          .toList();
    } catch (InputException fault) {
      Dialogs.error("Cannot Read the Presets", fault);
      return List.of();
    }
  }

  private void addBin(BinType type) {
    try {
      finishEditing();
      binModel.change(
          "Add Bin", binModel.sheet().plusValues(List.of(type.in(editor.value().units()))));
    } catch (InputException fault) {
      Dialogs.error("Cannot Add the Bin", fault);
    }
  }
}
