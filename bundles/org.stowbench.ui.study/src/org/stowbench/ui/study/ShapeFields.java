package org.stowbench.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stowbench.core.InputException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.model.Objective;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.RuleType;
import org.stowbench.formats.BinType;
import org.stowbench.platform.Installation;
import org.stowbench.study.Shape;
import org.stowbench.ui.widgets.ExtensionChooser;
import org.stowbench.ui.widgets.Menus;
import org.stowbench.ui.widgets.Widgets;

/** The fields that change a problem: its bins, preset, objective, rotation and rules. */
final class ShapeFields {
  private static final String UNCHANGED = "as given";

  private ShapeFields() {}

  static Supplier<Shape> add(Form form, Shape given) {
    Catalog catalog = Installation.catalog();
    Supplier<String> preset =
        form.choice(
            "Preset",
            "preset",
            orNone(catalog.all(Preset.POINT).stream().map(Extension::id)),
            given.preset(),
            "none");
    Supplier<String> objective =
        form.choice(
            "Objective",
            "objective",
            orNone(Stream.of(Objective.values()).map(Objective::id)),
            given.objective(),
            UNCHANGED);
    Supplier<String> rotation =
        form.choice(
            "Rotation",
            "rotation",
            List.of("", "any", "upright", "none"),
            given.rotation(),
            UNCHANGED);
    Composite binRow = form.row("Bins", 2);
    Text bins = form.lines(binRow, "bins", given.bins());
    Button addBin = Widgets.button(binRow, "Add Bin ▾", () -> {});
    addBin.addListener(
        SWT.Selection,
        event ->
            Menus.dropDown(
                addBin,
                BinType.presets().stream()
                    .map(
                        type ->
                            Menus.item(
                                type.help().isEmpty() ? type.bin().id() : type.help(),
                                true,
                                () -> append(bins, type.bin().id())))
                    .toList()));
    form.help("One a line, in place of the instance's own: 120x80x180, or euro-pallet:height=200.");
    Composite ruleRow = form.row("Rules", 2);
    Text rules = form.lines(ruleRow, "rules", given.rules());
    Widgets.button(
        ruleRow, "Add Rule…", () -> askForRule(catalog).ifPresent(rule -> append(rules, rule)));
    form.help("One a line, added to the instance's own. A first line \"none\" drops those.");
    return () -> {
      lines(rules).stream()
          .filter(rule -> !rule.equals("none"))
          .forEach(rule -> catalog.get(RuleType.POINT, rule.split(":", 2)[0].strip()));
      Shape shape =
          new Shape(lines(bins), preset.get(), objective.get(), rotation.get(), lines(rules))
              .withBinMap(given.binMap());
      shape.options();
      return shape;
    };
  }

  private static List<String> orNone(Stream<String> ids) {
    return Stream.concat(Stream.of(""), ids).toList();
  }

  private static List<String> lines(Text field) {
    return field.getText().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  private static void append(Text field, String line) {
    field.setText((field.getText().strip() + "\n" + line).strip());
  }

  private static Optional<String> askForRule(Catalog catalog) {
    return EntryDialog.ask(
        "Add Rule",
        "A rule that every plan must keep to.",
        form -> {
          ExtensionChooser<RuleType> chooser =
              new ExtensionChooser<>(form, catalog.all(RuleType.POINT), "support");
          GridDataFactory.fillDefaults()
              .span(2, 1)
              .grab(true, true)
              .hint(SWT.DEFAULT, 340)
              .applyTo(chooser);
          chooser.onChange(form::changed);
          return () -> {
            chooser
                .fault()
                .ifPresent(
                    fault -> {
                      throw new InputException(fault);
                    });
            String settings =
                chooser.values().entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + entry.getValue().text())
                    .collect(Collectors.joining(","));
            return chooser.chosen().orElseThrow().id() + (settings.isEmpty() ? "" : ":" + settings);
          };
        });
  }
}
