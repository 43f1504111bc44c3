package org.stowbench.ui.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Parameter;
import org.stowbench.core.model.Value;
import org.stowbench.platform.Installation;
import org.stowbench.study.Sweep;
import org.stowbench.ui.widgets.ParameterForm;
import org.stowbench.ui.widgets.Widgets;

/** Chooses a solver or a generator, sets its parameters, and sweeps some of them. */
final class ExtensionFields<T> {
  private static final String NO_SWEEP = "(none)";

  private record SweepRow(Combo parameter, Text values) {}

  private final List<Extension<T>> extensions;
  private final Combo choice;
  private final Label help;
  private final List<SweepRow> sweeps = new ArrayList<>();
  private Optional<ParameterForm> parameters = Optional.empty();

  /** Adds the choice to the form. More fields may follow before {@link #addParameters}. */
  ExtensionFields(Form form, String label, ExtensionPoint<T> point, String id) {
    extensions = Installation.catalog().all(point);
    Widgets.label(form, label);
    choice =
        Widgets.combo(
            form,
            "entry.extension",
            extensions.stream()
                .map(extension -> extension.name() + " (" + extension.id() + ")")
                .toList());
    choice.select(Math.max(0, extensions.stream().map(Extension::id).toList().indexOf(id)));
    help = form.help("");
  }

  void addParameters(Form form, Sweep given) {
    for (int row = 0; row <= given.swept().size(); row++) {
      Composite line = form.row(row == 0 ? "Sweep" : "and", 2);
      Combo parameter = Widgets.combo(line, "entry.sweep" + row, List.of());
      GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(parameter);
      parameter.addListener(SWT.Selection, event -> form.changed());
      sweeps.add(
          new SweepRow(
              parameter, form.text(line, "values" + row, "", "values to try, such as 1, 2, 4")));
    }
    form.heading("Parameters");
    ParameterForm fields = form.wide(new ParameterForm(form));
    fields.onChange(form::changed);
    parameters = Optional.of(fields);
    show(given);
    choice.addListener(
        SWT.Selection,
        event -> {
          show(Sweep.NONE);
          form.changed();
        });
  }

  private void show(Sweep given) {
    List<Parameter> known = extensions.isEmpty() ? List.of() : chosen().parameters();
    Widgets.say(help, extensions.isEmpty() ? "" : chosen().help());
    parameters.orElseThrow().show(known, given.fixed());
    List<String> swept = List.copyOf(given.swept().keySet());
    for (int row = 0; row < sweeps.size(); row++) {
      String name = row < swept.size() ? swept.get(row) : "";
      Combo combo = sweeps.get(row).parameter();
      combo.setItems(
          Stream.concat(Stream.of(NO_SWEEP), known.stream().map(Parameter::label))
              .toArray(String[]::new));
      combo.select(known.stream().map(Parameter::name).toList().indexOf(name) + 1);
    }
    for (int row = 0; row < sweeps.size(); row++) {
      List<Value> values =
          row < swept.size() ? given.swept().getOrDefault(swept.get(row), List.of()) : List.of();
      sweeps
          .get(row)
          .values()
          .setText(values.stream().map(Value::text).collect(Collectors.joining(", ")));
    }
  }

  Extension<T> chosen() {
    if (extensions.isEmpty()) {
      throw new InputException("none is installed. Add a plug-in that brings one.");
    }
    return extensions.get(choice.getSelectionIndex());
  }

  Sweep settings() {
    Map<String, Value> fixed = new LinkedHashMap<>(parameters.orElseThrow().values());
    Map<String, List<Value>> swept = new LinkedHashMap<>();
    for (SweepRow row : sweeps) {
      if (row.parameter().getSelectionIndex() > 0) {
        Parameter parameter = chosen().parameters().get(row.parameter().getSelectionIndex() - 1);
        fixed.remove(parameter.name());
        swept.put(parameter.name(), values(parameter, row.values().getText()));
      }
    }
    Sweep sweep = new Sweep(fixed, swept);
    Map<String, Value> first = new HashMap<>(fixed);
    swept.forEach((name, values) -> first.put(name, values.get(0)));
    chosen().settings(first);
    return sweep;
  }

  /** The values between commas, where a list in brackets is one value. */
  private static List<Value> values(Parameter parameter, String text) {
    if (text.isBlank()) {
      throw new InputException(
          "give the values of " + parameter.label() + " to try, with commas between them.");
    }
    return Stream.of(text.split(",(?![^\\[]*])"))
        .filter(part -> !part.isBlank())
        .map(part -> parameter.accept(Value.of(part.strip())))
        .toList();
  }
}
