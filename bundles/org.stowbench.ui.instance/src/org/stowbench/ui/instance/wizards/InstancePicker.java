package org.stowbench.ui.instance.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.InstanceJson;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.FileKind;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Words;
import org.stowbench.ui.start.FilesView;
import org.stowbench.ui.widgets.Tables;
import org.stowbench.ui.widgets.Widgets;

/** Several instances, of which some are to be opened, or all to be saved. */
final class InstancePicker extends Composite {
  private static final int MANY_EDITORS = 12;

  private final Table table;
  private final Button saveAll;
  private List<Instance> instances = List.of();

  InstancePicker(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    table =
        Ids.set(
            new Table(this, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL),
            "instances");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
    table.setHeaderVisible(true);
    Tables.column(table, "Instance", SWT.LEFT, 240);
    Tables.column(table, "Items", SWT.RIGHT, 70);
    Tables.column(table, "Kinds", SWT.RIGHT, 70);
    Tables.column(table, "Bin", SWT.CENTER, 220);
    Tables.column(table, "Objective", SWT.LEFT, 180);
    table.addListener(
        SWT.SetData, event -> describe((TableItem) event.item, instances.get(event.index)));
    Composite ways = Widgets.row(this, 2);
    Button open = new Button(ways, SWT.RADIO);
    open.setText("&Open the selected");
    open.setSelection(true);
    saveAll = new Button(ways, SWT.RADIO);
    saveAll.setText("&Save all in a folder");
  }

  private static void describe(TableItem row, Instance instance) {
    int others = instance.bins().size() - 1;
    row.setText(
        new String[] {
          instance.name(),
          Words.number(instance.copies()),
          Words.number(instance.items().size()),
          instance.bins().get(0).size().sizeText() + (others > 0 ? " and " + others + " more" : ""),
          Words.aim(instance.objective())
        });
  }

  void show(List<Instance> shown) {
    table.removeAll();
    instances = shown;
    table.setItemCount(shown.size());
    table.select(0);
  }

  /** Opens or saves as chosen, and tells whether that is done. */
  boolean finish(Optional<Path> near) {
    if (saveAll.getSelection() && getVisible()) {
      return Dialogs.folder("Save the Instances In").map(this::save).orElse(false);
    }
    int[] chosen = table.getSelectionCount() == 0 ? new int[] {0} : table.getSelectionIndices();
    if (chosen.length > MANY_EDITORS
        && !Dialogs.confirm("Open Many", "Open " + chosen.length + " editors?", "Open")) {
      return false;
    }
    for (int index : chosen) {
      Editors.openUntitled(fileName(index), near, instances.get(index));
    }
    return true;
  }

  private String fileName(int index) {
    String name = instances.get(index).name();
    return FileKind.safe(name.isBlank() ? "instance-" + (index + 1) : name) + InstanceJson.ENDING;
  }

  private boolean save(Path folder) {
    Map<Path, Instance> files = new LinkedHashMap<>();
    for (int index = 0; index < instances.size(); index++) {
      Path file = folder.resolve(fileName(index));
      files.put(
          files.containsKey(file) ? folder.resolve((index + 1) + "-" + fileName(index)) : file,
          instances.get(index));
    }
    long existing = files.keySet().stream().filter(Files::exists).count();
    if (existing > 0
        && !Dialogs.confirm(
            "Replace Files",
            "This replaces " + Words.count(existing, "file") + " in " + folder + ".",
            "Replace")) {
      return false;
    }
    Optional<Path> saved =
        Background.await(
            "Saving the instances",
            "Cannot Save the Instances",
            () -> {
              for (Map.Entry<Path, Instance> file : files.entrySet()) {
                InstanceJson.write(file.getValue(), file.getKey());
              }
              return folder;
            });
    saved.ifPresent(FilesView::show);
    return saved.isPresent();
  }
}
