package org.stowbench.ui.widgets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Parameter;
import org.stowbench.core.model.Value;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;

/** A form made from an extension's parameters. Each field has the id {@code parameter.NAME}. */
public final class ParameterForm extends Composite {
  private record Field(Parameter parameter, Supplier<String> text, Label fault) {
    Optional<String> problem() {
      Optional<String> wanted =
          Optional.of(parameter.label() + ": give " + parameter.expected() + ".");
      if (text.get().isBlank()) {
        return wanted.filter(any -> parameter.required() && parameter.defaultValue().isEmpty());
      }
      return accepted().isPresent() ? Optional.empty() : wanted;
    }

    Optional<Value> accepted() {
      try {
        return Optional.of(parameter.accept(Value.of(text.get())));
      } catch (InputException refused) {
        return Optional.empty();
      }
    }
  }

  private final List<Field> fields = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private boolean compact;

  public ParameterForm(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).applyTo(this);
  }

  /** For a narrow place: labels wrap, and the help is left to the tool tips. */
  public ParameterForm compact() {
    compact = true;
    return this;
  }

  /** Shows a field for each parameter, with the given value or else the default. */
  public void show(List<Parameter> parameters, Map<String, Value> values) {
    Stream.of(getChildren()).forEach(Control::dispose);
    fields.clear();
    for (Parameter parameter : parameters) {
      Optional<Value> value =
          Optional.ofNullable(values.get(parameter.name())).or(parameter::defaultValue);
      add(parameter, value.map(given -> shown(parameter, given)).orElse(""));
    }
    markFaults();
    requestLayout();
  }

  /** The values that differ from the defaults. One that is faulty is there as its text. */
  public Map<String, Value> values() {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Field field : fields) {
      Parameter parameter = field.parameter();
      String text = field.text().get();
      Optional<Value> accepted = field.accepted();
      if (!text.isBlank()
          && (accepted.isEmpty()
              || !accepted.equals(parameter.defaultValue().map(parameter::accept)))) {
        values.put(parameter.name(), accepted.orElse(Value.of(text)));
      }
    }
    return values;
  }

  /** What is wrong with the first faulty field. */
  public Optional<String> fault() {
    return fields.stream().flatMap(field -> field.problem().stream()).findFirst();
  }

  /** Calls the listener whenever the user changes a field. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private static String shown(Parameter parameter, Value value) {
    return parameter.type() == Parameter.Type.DECIMALS
        ? value.text().replaceAll("[\\[\\]]", "").replaceAll(",\\s*", "; ")
        : value.text();
  }

  private void add(Parameter parameter, String value) {
    boolean flag = parameter.type() == Parameter.Type.BOOLEAN;
    Label label =
        compact
            ? Widgets.paragraph(this, parameter.label())
            : Widgets.label(this, Dialogs.literal(parameter.label()));
    String id = "parameter." + parameter.name();
    Control control;
    Supplier<String> text;
    if (flag) {
      Button box = Ids.set(Widgets.stretch(Theme.leaveToSystem(new Button(this, SWT.CHECK))), id);
      box.setSelection(Boolean.parseBoolean(value));
      control = box;
      text = () -> Boolean.toString(box.getSelection());
    } else if (parameter.type() == Parameter.Type.CHOICE) {
      Combo combo = Widgets.combo(this, id, parameter.choices());
      if (parameter.defaultValue().isEmpty() && !parameter.required()) {
        combo.add("", 0);
      }
      combo.setText(value);
      control = combo;
      text = combo::getText;
    } else {
      Text field = Widgets.text(this, id);
      field.setText(value);
      field.setMessage(
          parameter
              .defaultValue()
              .map(given -> shown(parameter, given))
              .orElse(parameter.required() ? "required" : "optional"));
      control = field;
      text = field::getText;
    }
    if (!compact && parameter.type() != Parameter.Type.TEXT) {
      GridDataFactory.swtDefaults().hint(flag ? SWT.DEFAULT : 200, SWT.DEFAULT).applyTo(control);
    }
    control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, event -> changed());
    if (compact) {
      Stream.of(label, control)
          .forEach(part -> part.setToolTipText(Dialogs.literal(parameter.help())));
    }
    fields.add(
        new Field(
            parameter,
            text,
            Theme.tint(Widgets.span(Widgets.paragraph(this, ""), 2), Theme::error)));
    if (!compact && !parameter.help().isEmpty()) {
      Widgets.label(this, "");
      Theme.mute(Widgets.paragraph(this, parameter.help()));
    }
  }

  private void changed() {
    markFaults();
    List.copyOf(listeners).forEach(Runnable::run);
  }

  private void markFaults() {
    fields.forEach(field -> Widgets.say(field.fault(), field.problem().orElse("")));
  }
}
