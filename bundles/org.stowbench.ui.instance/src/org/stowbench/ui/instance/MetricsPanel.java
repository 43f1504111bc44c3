package org.stowbench.ui.instance;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.metrics.Heterogeneity;
import org.stowbench.core.metrics.InstanceMetrics;
import org.stowbench.core.metrics.Metric;
import org.stowbench.core.model.Instance;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.solve.Solvable;
import org.stowbench.ui.widgets.ChartCanvas;
import org.stowbench.ui.widgets.Widgets;

/** A row of tiles: the mix of sizes, and then each metric. An edit changes them in place. */
final class MetricsPanel {
  private static final int LEAST_WIDTH = 160;

  private record Chart(Label summary, ChartCanvas canvas) {}

  private record Tiles(List<String> labels, Label kind, Label counts, List<Chart> charts) {}

  private final ScrolledComposite scroller;
  private final Composite row;
  private final Latest measuring;
  private Optional<Instance> shown = Optional.empty();
  private Optional<Tiles> tiles = Optional.empty();

  MetricsPanel(Composite parent) {
    scroller = Ids.set(new ScrolledComposite(parent, SWT.H_SCROLL), "metrics");
    row = new Composite(scroller, SWT.NONE);
    scroller.setContent(row);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    measuring = new Latest(row);
  }

  void setFocus() {
    scroller.setFocus();
  }

  void follow(Optional<IEditorPart> editor) {
    if (editor.isEmpty() || !(editor.get() instanceof Solvable source)) {
      say("Open an instance or a plan to see what kind of items it has.");
      return;
    }
    try {
      Instance instance = source.problem().instance();
      if (shown.filter(last -> last == instance).isEmpty()) {
        shown = Optional.of(instance);
        measuring.run(
            () -> InstanceMetrics.of(instance), this::show, fault -> say(Dialogs.message(fault)));
      }
    } catch (InputException | PluginException fault) {
      say(Dialogs.message(fault));
    }
  }

  private void say(String message) {
    measuring.cancel();
    shown = Optional.empty();
    clear(1);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(Widgets.placeholder(row, message));
    row.layout();
  }

  private void clear(int columns) {
    tiles = Optional.empty();
    Stream.of(row.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .margins(10, 6)
        .spacing(12, 0)
        .applyTo(row);
    scroller.setMinWidth(columns * LEAST_WIDTH);
  }

  private void show(InstanceMetrics measured) {
    List<Metric> metrics = measured.metrics();
    List<String> labels = metrics.stream().map(Metric::label).toList();
    Tiles made =
        tiles.filter(old -> old.labels().equals(labels)).orElseGet(() -> make(labels, metrics));
    tiles = Optional.of(made);
    Heterogeneity mix = measured.heterogeneity();
    Widgets.say(made.kind(), Dialogs.sentence(mix.kind().label()));
    Widgets.say(
        made.counts(),
        String.format(
            Locale.ROOT,
            "%s\n%s\n%.1f of each size\n%.1f effective sizes",
            Words.count(mix.copies(), "item"),
            Words.count(mix.sizes(), "size"),
            mix.copiesPerSize(),
            mix.effectiveSizes()));
    for (int index = 0; index < metrics.size(); index++) {
      Chart chart = made.charts().get(index);
      chart.summary().setText(Dialogs.literal(Histograms.summary(metrics.get(index))));
      chart.canvas().setChart(Histograms.of(metrics.get(index)));
    }
  }

  private Tiles make(List<String> labels, List<Metric> metrics) {
    clear(1 + metrics.size());
    Composite facts = tile("Mix of sizes", "Sizes that are turns of each other count as one.");
    Tiles made =
        new Tiles(
            labels,
            Widgets.paragraph(facts, ""),
            Theme.mute(Widgets.paragraph(facts, "")),
            metrics.stream().map(this::chart).toList());
    row.layout(true, true);
    return made;
  }

  private Chart chart(Metric metric) {
    Composite tile = tile(metric.label(), metric.label() + ": " + metric.help());
    Label summary = Widgets.stretch(Theme.mute(Widgets.label(tile, "")));
    ChartCanvas canvas = Ids.set(new ChartCanvas(tile), "metrics." + metric.id());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    return new Chart(summary, canvas);
  }

  private Composite tile(String title, String help) {
    Composite tile = new Composite(row, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(tile);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(tile);
    Label label = Theme.heading(Widgets.paragraph(tile, title));
    label.setToolTipText(Dialogs.literal(help));
    return tile;
  }
}
