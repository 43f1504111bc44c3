package org.stowbench.ui.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.extension.Catalog;
import org.stowbench.core.extension.Extension;
import org.stowbench.core.extension.Parameter;
import org.stowbench.core.model.Instance;
import org.stowbench.core.model.RuleSpec;
import org.stowbench.core.rule.Preset;
import org.stowbench.core.rule.RuleType;
import org.stowbench.formats.InputOptions;
import org.stowbench.formats.Inputs;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Actions;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.instance.draft.InstanceDraft;
import org.stowbench.ui.instance.draft.Row;
import org.stowbench.ui.widgets.ParameterForm;
import org.stowbench.ui.widgets.Scroller;
import org.stowbench.ui.widgets.Widgets;

/** The instance's rules, beside a form for the selected one. */
final class RulesPage implements Page {
  private static final Pattern RULE_FIELD = Pattern.compile("rules\\[(\\d+)].*");

  private final InstanceEditor editor;
  private final Catalog catalog = Installation.catalog();
  private final Composite body;
  private final Tools tools;
  private final ToolItem remove;
  private final Table list;
  private final Scroller details;
  private final Label name;
  private final Label help;
  private final Label fault;
  private final ParameterForm form;
  private final Composite bins;

  /** What the form shows, so that typing in it does not make it anew. */
  private List<Object> shown = List.of("nothing");

  /** The revision that typing in the form last made, which more typing amends. */
  private long typed = -1;

  RulesPage(Composite folder, InstanceEditor editor) {
    this.editor = editor;
    body = new Composite(folder, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 10).spacing(16, 0).applyTo(body);
    list = Ids.set(new Table(body, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION), "rules");
    GridDataFactory.fillDefaults().grab(false, true).hint(220, 40).applyTo(list);
    details = new Scroller(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(details);
    Composite content = details.content();
    GridLayoutFactory.fillDefaults().spacing(0, 8).extendedMargins(0, 12, 0, 0).applyTo(content);
    name = Theme.heading(Widgets.paragraph(content, ""), 1);
    help = Widgets.paragraph(content, "");
    fault = Ids.set(Theme.tint(Widgets.paragraph(content, ""), Theme::error), "rules.fault");
    form = Ids.set(Widgets.stretch(new ParameterForm(content)), "rules.form");
    bins = Widgets.stretch(new Composite(content, SWT.NONE));
    RowLayoutFactory.fillDefaults().center(true).spacing(12).applyTo(bins);
    tools = new Tools(folder, "rules");
    tools.addMenu("Add Rule", "add", this::ruleChoices);
    remove = tools.add("Remove", "remove", this::remove);
    tools.addMenu("Published Problem", "study", this::presetChoices);
    list.addListener(SWT.Selection, event -> showSelected());
    form.onChange(this::typed);
  }

  @Override
  public Control body() {
    return body;
  }

  @Override
  public Control tools() {
    return tools.control();
  }

  @Override
  public String title() {
    return "Rules (" + rules().size() + ")";
  }

  @Override
  public void refresh() {
    int selected = Math.min(Math.max(0, list.getSelectionIndex()), rules().size() - 1);
    int faulty = faultyRule();
    list.setItemCount(rules().size());
    for (int index = 0; index < rules().size(); index++) {
      TableItem row = list.getItem(index);
      row.setText(nameOf(rules().get(index)));
      row.setImage(Icons.get(index == faulty ? "error" : "rule"));
    }
    list.select(selected);
    showSelected();
  }

  @Override
  public int faults() {
    return faultyRule() < 0 ? 0 : 1;
  }

  @Override
  public void showFault() {
    select(faultyRule());
  }

  @Override
  public void run(String commandId) {
    if (commandId.equals(IWorkbenchCommandConstants.EDIT_DELETE)) {
      remove();
    }
  }

  void add(String rule) {
    editor.change(
        "Add Rule",
        editor
            .value()
            .withRules(Stream.concat(rules().stream(), Stream.of(RuleSpec.of(rule))).toList()));
    select(rules().size() - 1);
  }

  private List<RuleSpec> rules() {
    return editor.value().rules();
  }

  private int faultyRule() {
    return editor
        .fault()
        .flatMap(InputException::field)
        .map(RULE_FIELD::matcher)
        .filter(Matcher::matches)
        .map(field -> Integer.parseInt(field.group(1)))
        .orElse(-1);
  }

  private String nameOf(RuleSpec rule) {
    return catalog.find(RuleType.POINT, rule.rule()).map(Extension::name).orElse(rule.rule());
  }

  private void select(int index) {
    list.setSelection(index);
    showSelected();
  }

  private void showSelected() {
    int index = list.getSelectionIndex();
    Optional<RuleSpec> rule = index < 0 ? Optional.empty() : Optional.of(rules().get(index));
    Optional<Extension<RuleType>> type =
        rule.flatMap(spec -> catalog.find(RuleType.POINT, spec.rule()));
    boolean other = !shown.equals(state(index, rule));
    if (other) {
      shown = state(index, rule);
      typed = -1;
      Widgets.say(name, rule.map(this::nameOf).orElse("No rules"));
      Widgets.say(
          help,
          rule.isPresent()
              ? type.map(Extension::help).orElse("")
              : "Only size and payload count, so an item may even float. For a real load, add at least the rule Support.");
      List<Parameter> parameters = type.map(Extension::parameters).orElse(List.of());
      form.show(parameters, rule.map(RuleSpec::parameters).orElse(Map.of()));
      Widgets.show(form, !parameters.isEmpty());
      showBins(rule);
    }
    boolean faulty = index >= 0 && index == faultyRule() && form.fault().isEmpty();
    String why = editor.fault().filter(any -> faulty).map(Dialogs::message).orElse("");
    remove.setEnabled(rule.isPresent());
    // Laying out is costly, and most changes are to the items.
    if (other || !Dialogs.literal(why).equals(fault.getText())) {
      Widgets.say(fault, why);
      details.reflow();
    }
  }

  private List<Object> state(int index, Optional<RuleSpec> rule) {
    return List.of(index, rule, binIds());
  }

  private List<String> binIds() {
    return editor.value().bins().rows().stream().map(Row::id).toList();
  }

  private void showBins(Optional<RuleSpec> rule) {
    Stream.of(bins.getChildren()).forEach(Control::dispose);
    Optional<List<String>> chosen = rule.flatMap(RuleSpec::bins);
    Widgets.show(bins, rule.isPresent() && (binIds().size() > 1 || chosen.isPresent()));
    new Label(bins, SWT.NONE).setText("Applies to");
    for (String id : binIds()) {
      Button box = new Button(bins, SWT.CHECK);
      box.setText(Dialogs.literal(id));
      box.setData(id);
      box.setSelection(chosen.map(ids -> ids.contains(id)).orElse(true));
      box.addListener(SWT.Selection, event -> binsChosen());
    }
  }

  private void binsChosen() {
    List<String> ids =
        Stream.of(bins.getChildren())
            .filter(child -> child instanceof Button box && box.getSelection())
            .map(box -> (String) box.getData())
            .toList();
    RuleSpec rule = rules().get(list.getSelectionIndex());
    editor.change(
        "Choose Bins",
        replacing(
            new RuleSpec(
                rule.rule(),
                rule.parameters(),
                Optional.of(ids).filter(some -> !some.equals(binIds())))));
  }

  private void typed() {
    RuleSpec rule = rules().get(list.getSelectionIndex());
    InstanceDraft draft = replacing(new RuleSpec(rule.rule(), form.values(), rule.bins()));
    if (typed == editor.revision() && editor.isDirty()) {
      editor.amend(draft);
    } else {
      editor.change("Edit " + nameOf(rule), draft);
    }
    typed = editor.revision();
    details.reflow();
  }

  /** The draft with this in place of the selected rule, which the form already shows. */
  private InstanceDraft replacing(RuleSpec rule) {
    List<RuleSpec> changed = new ArrayList<>(rules());
    changed.set(list.getSelectionIndex(), rule);
    shown = state(list.getSelectionIndex(), Optional.of(rule));
    return editor.value().withRules(changed);
  }

  private void remove() {
    if (list.getSelectionIndex() >= 0) {
      List<RuleSpec> changed = new ArrayList<>(rules());
      changed.remove(list.getSelectionIndex());
      editor.change("Remove Rule", editor.value().withRules(changed));
    }
  }

  private List<IAction> ruleChoices() {
    return catalog.all(RuleType.POINT).stream()
        .map(type -> entry(type, () -> add(type.id())))
        .toList();
  }

  private List<IAction> presetChoices() {
    return catalog.all(Preset.POINT).stream()
        .map(preset -> entry(preset, () -> apply(preset)))
        .toList();
  }

  private static IAction entry(Extension<?> extension, Runnable work) {
    IAction entry = Actions.of(Dialogs.literal(extension.name()), work);
    entry.setToolTipText(extension.help());
    return entry;
  }

  private void apply(Extension<Preset> preset) {
    try {
      Instance posed =
          new Inputs(catalog)
              .shape(editor.value().instance(), InputOptions.NONE.withPreset(preset.id()));
      editor.change("Apply " + preset.name(), InstanceDraft.of(posed));
    } catch (InputException | PluginException refusal) {
      Dialogs.error("Cannot Apply " + preset.name(), refusal);
    }
  }
}
