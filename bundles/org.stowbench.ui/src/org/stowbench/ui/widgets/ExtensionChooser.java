package org.stowbench.ui.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Value;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;

/** A list of extensions, beside the help and the parameters of the chosen one. */
public final class ExtensionChooser<T> extends Composite {
  private final List<Extension<T>> extensions;
  private final org.eclipse.swt.widgets.List list;
  private final Scroller scroller;
  private final Label name;
  private final Label help;
  private final ParameterForm form;
  private final List<Runnable> listeners = new ArrayList<>();

  /** Starts with the extension of the preferred id, or else the first. */
  public ExtensionChooser(Composite parent, List<Extension<T>> offered, String preferred) {
    super(parent, SWT.NONE);
    extensions =
        offered.stream()
            .sorted(Comparator.comparing(Extension::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 0).applyTo(this);
    list = Ids.set(new org.eclipse.swt.widgets.List(this, SWT.BORDER | SWT.V_SCROLL), "extensions");
    list.setItems(extensions.stream().map(Extension::name).toArray(String[]::new));
    list.select(Math.max(0, extensions.stream().map(Extension::id).toList().indexOf(preferred)));
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(Widgets.widthOf(list), SWT.DEFAULT)
        .applyTo(list);
    scroller = new Scroller(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 100).applyTo(scroller);
    GridLayoutFactory.fillDefaults()
        .extendedMargins(0, 10, 0, 0)
        .spacing(0, 8)
        .applyTo(scroller.content());
    name = Theme.heading(Widgets.paragraph(scroller.content(), ""));
    help = Widgets.paragraph(scroller.content(), "");
    form = Widgets.stretch(new ParameterForm(scroller.content()));
    form.onChange(this::changed);
    list.addListener(SWT.Selection, event -> showChosen());
    showChosen();
  }

  public Optional<Extension<T>> chosen() {
    int index = list.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(extensions.get(index));
  }

  public Map<String, Value> values() {
    return form.values();
  }

  public Optional<String> fault() {
    return chosen().isEmpty() ? Optional.of("Choose from the list.") : form.fault();
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void showChosen() {
    Widgets.say(name, chosen().map(Extension::name).orElse(""));
    Widgets.say(help, chosen().map(Extension::help).orElse(""));
    form.show(chosen().map(Extension::parameters).orElse(List.of()), Map.of());
    changed();
  }

  private void changed() {
    scroller.reflow();
    listeners.forEach(Runnable::run);
  }
}
