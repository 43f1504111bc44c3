package org.stowbench.ui.instance;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.stowbench.ui.ActiveEditor;

/** What kind of instance the active editor holds, with a histogram for each metric. */
public final class MetricsView extends ViewPart {
  private Optional<MetricsPanel> panel = Optional.empty();

  @Override
  public void createPartControl(@Nullable Composite given) {
    Composite parent = Objects.requireNonNull(given);
    MetricsPanel made = new MetricsPanel(parent);
    panel = Optional.of(made);
    ActiveEditor.follow(getSite(), parent, made::follow);
  }

  @Override
  public void setFocus() {
    panel.ifPresent(MetricsPanel::setFocus);
  }
}
