package org.stowbench.ui.instance;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.model.Objective;
import org.stowbench.core.model.Units;
import org.stowbench.formats.table.Unit;
import org.stowbench.ui.Words;
import org.stowbench.ui.instance.draft.InstanceDraft;
import org.stowbench.ui.widgets.Widgets;

/** The instance's name, objective and units. */
final class Header {
  private static final String NO_UNIT = "–";

  private final InstanceEditor editor;
  private final Text name;
  private final Combo objective;
  private final Combo length;
  private final Combo weight;

  /** The revision that typing the name last made, which more typing amends. */
  private long typed = -1;

  Header(Composite parent, InstanceEditor editor) {
    this.editor = editor;
    Composite row = Widgets.row(parent, 7);
    GridLayoutFactory.fillDefaults().numColumns(7).margins(10, 6).spacing(8, 0).applyTo(row);
    Widgets.label(row, "Name");
    name = Widgets.text(row, "instance.name");
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(Widgets.label(row, "Objective"));
    objective =
        Widgets.combo(
            row, "instance.objective", Stream.of(Objective.values()).map(Words::aim).toList());
    GridDataFactory.swtDefaults().applyTo(objective);
    GridDataFactory.swtDefaults().indent(8, 0).applyTo(Widgets.label(row, "Units"));
    length = unitCombo(row, "length");
    weight = unitCombo(row, "weight");
    name.addListener(SWT.Modify, event -> rename());
    objective.addListener(
        SWT.Selection, event -> aim(Objective.values()[objective.getSelectionIndex()]));
  }

  private Combo unitCombo(Composite row, String kind) {
    Combo combo = Widgets.combo(row, "instance." + kind + "Unit", List.of(NO_UNIT));
    Stream.of(Unit.values())
        .filter(unit -> unit.isLength() == kind.equals("length"))
        .map(Unit::id)
        .forEach(combo::add);
    GridDataFactory.swtDefaults().applyTo(combo);
    combo.setToolTipText("The unit of " + kind);
    combo.addListener(SWT.Selection, event -> changeUnits());
    return combo;
  }

  void refresh() {
    InstanceDraft draft = editor.value();
    if (!name.getText().equals(draft.name())) {
      name.setText(draft.name());
    }
    objective.select(draft.objective().ordinal());
    show(length, draft.units().length());
    show(weight, draft.units().weight());
  }

  private static void show(Combo combo, String unit) {
    String text = unit.isEmpty() ? NO_UNIT : unit;
    if (combo.indexOf(text) < 0) {
      combo.add(text);
    }
    combo.select(combo.indexOf(text));
  }

  private void rename() {
    if (name.getText().equals(editor.value().name())) {
      return;
    }
    InstanceDraft draft = editor.value().withName(name.getText());
    if (typed == editor.revision() && editor.isDirty()) {
      editor.amend(draft);
    } else {
      editor.change("Rename", draft);
    }
    typed = editor.revision();
  }

  private void aim(Objective chosen) {
    if (chosen != editor.value().objective()) {
      editor.change("Change Objective", editor.value().withObjective(chosen));
    }
  }

  private void changeUnits() {
    InstanceDraft draft = editor.value();
    Units from = draft.units();
    Units to =
        new Units(length.getText().replace(NO_UNIT, ""), weight.getText().replace(NO_UNIT, ""));
    boolean ofLength = !from.length().equals(to.length());
    String before = ofLength ? from.length() : from.weight();
    String after = ofLength ? to.length() : to.weight();
    if (from.equals(to)) {
      return;
    } else if (Unit.find(before).isEmpty() || Unit.find(after).isEmpty()) {
      editor.change("Change Units", draft.withUnits(to));
      return;
    }
    String question =
        "Convert the items and bins from "
            + before
            + " to "
            + after
            + ", or keep their numbers as they are?";
    boolean tuned = draft.rules().stream().anyMatch(rule -> !rule.parameters().isEmpty());
    String caution =
        tuned
            ? "\n\nThe rules' settings are not converted. Check any that are in " + before + "."
            : "";
    switch (MessageDialog.open(
        MessageDialog.QUESTION,
        name.getShell(),
        "Change Units",
        question + caution,
        SWT.SHEET,
        "Convert",
        "Keep Numbers",
        "Cancel")) {
      case 0 -> editor.change("Convert Units", draft.convertedTo(to));
      case 1 -> editor.change("Change Units", draft.withUnits(to));
      default -> refresh();
    }
  }
}
