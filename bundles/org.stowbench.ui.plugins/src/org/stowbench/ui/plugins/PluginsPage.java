package org.stowbench.ui.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.stowbench.platform.Installation;
import org.stowbench.platform.Plugin;
import org.stowbench.platform.Plugins;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.Tables;
import org.stowbench.ui.widgets.Widgets;

/**
 * The list of bundles beside what the chosen one contributes, with buttons to install and remove.
 */
final class PluginsPage {
  private final Plugins plugins = Installation.plugins();
  private final Button install;
  private final Button remove;
  private final Label state;
  private final Table table;
  private final PluginDetails details;
  private final Latest listing;
  private List<Plugin> shown = List.of();

  /** The plug-in to select in the next listing, whichever event asks for that. */
  private Optional<String> justChanged = Optional.empty();

  private boolean busy;

  PluginsPage(Composite parent) {
    Composite page = Ids.set(new Composite(parent, SWT.NONE), "plugins.page");
    GridLayoutFactory.fillDefaults().margins(16, 12).spacing(8, 8).applyTo(page);
    Composite head = Widgets.row(page, 3);
    Theme.heading(Widgets.paragraph(head, "Plug-ins"), 4);
    install = Ids.set(Widgets.button(head, "&Install…", this::chooseJar), "plugins.install");
    install.setImage(Icons.get("add"));
    remove = Ids.set(Widgets.button(head, "&Remove", this::removeChosen), "plugins.remove");
    remove.setImage(Icons.get("remove"));
    remove.setEnabled(false);
    state =
        Ids.set(
            Theme.mute(
                Widgets.paragraph(
                    page,
                    "A plug-in is one jar that adds solvers, rules, formats or reports. It works at once, here and on the command line.")),
            "plugins.state");
    SashForm sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
    table = Ids.set(table(sash), "plugins.list");
    details = new PluginDetails(sash);
    sash.setSashWidth(14);
    sash.setWeights(55, 45);
    listing = new Latest(page);
    table.addListener(SWT.Selection, event -> showChosen());
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL && remove.isEnabled()) {
            removeChosen();
          }
        });
    // The folder may have changed while the user was at the command line.
    Shell shell = page.getShell();
    Listener returned = event -> reload();
    shell.addListener(SWT.Activate, returned);
    page.addListener(SWT.Dispose, event -> shell.removeListener(SWT.Activate, returned));
    reload();
  }

  private static Table table(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    area.setLayout(layout);
    Table table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    BiConsumer<String, Integer> addColumn =
        (title, weight) ->
            layout.setColumnData(
                Tables.column(table, title, SWT.LEFT, 0), new ColumnWeightData(weight, 60));
    addColumn.accept("Name", 50);
    addColumn.accept("Contributes", 32);
    addColumn.accept("State", 18);
    return table;
  }

  void activate() {
    table.setFocus();
    reload();
  }

  /** A change under way lists the plug-ins itself, when it is done. */
  private void reload() {
    if (!busy) {
      listing.run(
          plugins::list, this::show, fault -> Dialogs.error("Cannot List the Plug-ins", fault));
    }
  }

  private void show(List<Plugin> all) {
    String id = justChanged.orElseGet(this::chosenId);
    justChanged = Optional.empty();
    if (!all.equals(shown)) {
      fill(all);
    }
    int index = Math.max(0, all.stream().map(Plugin::id).toList().indexOf(id));
    if (index != table.getSelectionIndex()) {
      table.setSelection(index);
    }
    showChosen();
  }

  private void fill(List<Plugin> all) {
    shown = all;
    table.removeAll();
    for (Plugin plugin : all) {
      TableItem row = new TableItem(table, SWT.NONE);
      String standing =
          plugin.isBuiltIn()
              ? "Built in"
              : plugin.problem().isPresent() ? "Not in use" : "Installed";
      row.setText(new String[] {plugin.name(), PluginDetails.counts(plugin), standing});
      row.setImage(Icons.get(plugin.problem().isPresent() ? "error" : "plugin"));
    }
  }

  private Optional<Plugin> chosen() {
    return table.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(shown.get(table.getSelectionIndex()));
  }

  private String chosenId() {
    return chosen().map(Plugin::id).orElse("");
  }

  private void showChosen() {
    chosen().ifPresent(details::show);
    install.setEnabled(!busy);
    remove.setEnabled(!busy && chosen().filter(plugin -> !plugin.isBuiltIn()).isPresent());
  }

  private void chooseJar() {
    Dialogs.openFile("Install a Plug-in", "*.jar")
        .ifPresent(
            jar ->
                work(
                    "Cannot Install",
                    () -> plugins.inspect(jar),
                    plugin -> confirmInstall(jar, plugin)));
  }

  private void confirmInstall(Path jar, Plugin plugin) {
    Optional<Plugin> old =
        shown.stream()
            .filter(other -> !other.isBuiltIn() && other.id().equals(plugin.id()))
            .findFirst();
    String question =
        plugin.name()
            + " "
            + plugin.version()
            + " contributes "
            + PluginDetails.counts(plugin)
            + "."
            + old.map(other -> " It replaces the installed version, " + other.version() + ".")
                .orElse("")
            + "\n\n"
            + Plugins.WARNING;
    if (Dialogs.confirm("Install a Plug-in", question, old.isPresent() ? "Replace" : "Install")) {
      work(
          "Cannot Install",
          () -> plugins.install(jar, old.isPresent()),
          done -> finish(done, "is installed, and ready for use."));
    }
  }

  private void removeChosen() {
    Plugin plugin = chosen().orElseThrow();
    String question =
        "Remove "
            + plugin.name()
            + "? Its jar is deleted from your folder, and instances or studies that need it cannot be solved until you install it again.";
    if (Dialogs.confirm("Remove a Plug-in", question, "Remove")) {
      work("Cannot Remove", () -> plugins.remove(plugin.id()), done -> finish(done, "is removed."));
    }
  }

  private void finish(Plugin plugin, String result) {
    Widgets.say(state, plugin.name() + " " + result);
    justChanged = Optional.of(plugin.id());
    reload();
  }

  private void work(String failureTitle, Callable<Plugin> step, Consumer<Plugin> then) {
    setBusy(true);
    Background.run(
        "Changing plug-ins",
        step,
        plugin -> {
          if (!table.isDisposed()) {
            setBusy(false);
            then.accept(plugin);
          }
        },
        fault -> {
          if (!table.isDisposed()) {
            setBusy(false);
          }
          Dialogs.error(failureTitle, fault);
        });
  }

  private void setBusy(boolean changed) {
    busy = changed;
    showChosen();
  }
}
