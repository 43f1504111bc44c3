package org.stowbench.ui.study;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Value;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.widgets.ParameterForm;
import org.stowbench.ui.widgets.Widgets;

/** Labelled fields in two columns, for a dialog. Each has the id {@code entry.ID}. */
final class Form extends Composite {
  private static final int LINES_HEIGHT = 44;

  private Runnable listener = () -> {};

  Form(Composite parent) {
    super(parent, SWT.NONE);
    setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).spacing(10, 6).applyTo(this);
  }

  /** The form's values; it throws an {@link InputException} if one is faulty. */
  static Map<String, Value> checked(ParameterForm form) {
    form.fault()
        .ifPresent(
            fault -> {
              throw new InputException(fault);
            });
    return form.values();
  }

  void onChange(Runnable changed) {
    listener = changed;
  }

  void changed() {
    listener.run();
  }

  /** A field that says, while it is empty, what that means or what could be there. */
  Text text(String label, String id, String value, String hint) {
    Widgets.label(this, label);
    return text(this, id, value, hint);
  }

  Text text(Composite parent, String id, String value, String hint) {
    Text field = Widgets.text(parent, "entry." + id);
    field.setText(value);
    field.setMessage(hint);
    field.addListener(SWT.Modify, event -> changed());
    return field;
  }

  /** A label and, beside it, room for that many controls. */
  Composite row(String label, int columns) {
    Widgets.label(this, label);
    return Widgets.row(this, columns);
  }

  /** A field with one value on each line. */
  Text lines(Composite parent, String id, List<String> values) {
    Text field = Ids.set(new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL), "entry." + id);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, LINES_HEIGHT).applyTo(field);
    field.setText(String.join("\n", values));
    field.addListener(SWT.Modify, event -> changed());
    field.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    return field;
  }

  /**
   * A choice among ids, where the empty id is shown by the given words. An unknown value is kept.
   */
  Supplier<String> choice(
      String label, String id, List<String> known, String value, String emptyWords) {
    List<String> ids = Stream.concat(known.stream(), Stream.of(value)).distinct().toList();
    Widgets.label(this, label);
    Combo combo =
        Widgets.combo(
            this,
            "entry." + id,
            ids.stream().map(each -> each.isEmpty() ? emptyWords : each).toList());
    combo.select(ids.indexOf(value));
    combo.addListener(SWT.Selection, event -> changed());
    return () -> ids.get(combo.getSelectionIndex());
  }

  void heading(String text) {
    Label label = Widgets.span(Theme.heading(Widgets.paragraph(this, text)), 2);
    ((GridData) label.getLayoutData()).verticalIndent = 8;
  }

  Label help(String text) {
    Widgets.label(this, "");
    return Theme.mute(Widgets.paragraph(this, text));
  }

  <C extends Control> C wide(C control) {
    return Widgets.span(Widgets.stretch(control), 2);
  }
}
