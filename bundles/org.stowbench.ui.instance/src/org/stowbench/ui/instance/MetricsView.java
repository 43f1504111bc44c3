package org.stowbench.ui.instance;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.ViewPart;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.metrics.Heterogeneity;
import org.stowbench.core.metrics.InstanceMetrics;
import org.stowbench.core.metrics.Metric;
import org.stowbench.core.model.Instance;
import org.stowbench.ui.ActiveEditor;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;
import org.stowbench.ui.Theme;
import org.stowbench.ui.Words;
import org.stowbench.ui.solve.Solvable;
import org.stowbench.ui.widgets.ChartCanvas;
import org.stowbench.ui.widgets.Widgets;

/** What kind of instance the active editor holds, with a histogram for each metric. */
public final class MetricsView extends ViewPart {
  private Optional<Panel> panel = Optional.empty();

  @Override
  public void createPartControl(@Nullable Composite given) {
    Composite parent = Objects.requireNonNull(given);
    Panel made = new Panel(parent);
    panel = Optional.of(made);
    ActiveEditor.follow(getSite(), parent, made::follow);
  }

  @Override
  public void setFocus() {
    panel.ifPresent(shown -> shown.scroller.setFocus());
  }

  private static final class Panel {
    private static final int LEAST_WIDTH = 160;

    private final ScrolledComposite scroller;
    private final Composite row;
    private final Latest measuring;
    private Optional<Instance> shown = Optional.empty();

    Panel(Composite parent) {
      scroller = Ids.set(new ScrolledComposite(parent, SWT.H_SCROLL), "metrics");
      row = new Composite(scroller, SWT.NONE);
      scroller.setContent(row);
      scroller.setExpandHorizontal(true);
      scroller.setExpandVertical(true);
      measuring = new Latest(row);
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
      Stream.of(row.getChildren()).forEach(Control::dispose);
      GridLayoutFactory.fillDefaults()
          .numColumns(columns)
          .equalWidth(true)
          .margins(10, 6)
          .spacing(12, 0)
          .applyTo(row);
      scroller.setMinWidth(columns * LEAST_WIDTH);
    }

    private void show(InstanceMetrics metrics) {
      Heterogeneity mix = metrics.heterogeneity();
      clear(1 + metrics.metrics().size());
      Composite facts = tile("Mix of sizes", "Sizes that are turns of each other count as one.");
      Widgets.paragraph(facts, Dialogs.sentence(mix.kind().label()));
      Theme.mute(
          Widgets.paragraph(
              facts,
              String.format(
                  Locale.ROOT,
                  "%s\n%s\n%.1f of each size\n%.1f effective sizes",
                  Words.count(mix.copies(), "item"),
                  Words.count(mix.sizes(), "size"),
                  mix.copiesPerSize(),
                  mix.effectiveSizes())));
      for (Metric metric : metrics.metrics()) {
        Composite tile = tile(metric.label(), metric.label() + ": " + metric.help());
        Widgets.stretch(Theme.mute(Widgets.label(tile, Histograms.summary(metric))));
        ChartCanvas canvas = Ids.set(new ChartCanvas(tile), "metrics." + metric.id());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.setChart(Histograms.of(metric));
      }
      row.layout(true, true);
    }

    private Composite tile(String title, String help) {
      Composite tile = new Composite(row, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(tile);
      GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(tile);
      Label label = Widgets.stretch(Theme.heading(Widgets.label(tile, Dialogs.literal(title))));
      label.setToolTipText(Dialogs.literal(help));
      return tile;
    }
  }
}
