package org.stowbench.ui.plan.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.stowbench.render.Colouring;
import org.stowbench.render.View;
import org.stowbench.ui.Commands;
import org.stowbench.ui.Editors;
import org.stowbench.ui.plan.model.Adjustment;
import org.stowbench.ui.plan.model.Motion;
import org.stowbench.ui.plan.model.Selection;
import org.stowbench.ui.plan.model.Turn;
import org.stowbench.ui.plan.picture.Viewport;

/**
 * The plan editor's commands. Each is one action, which serves the Plan menu, its key, the tool bar
 * and the context menu; names and keys come from plugin.xml.
 */
final class PlanCommands {
  private static final String PREFIX = "org.stowbench.ui.plan.";

  private final PlanEditor editor;
  private final Session session;
  private final Adjuster adjuster;
  private final Map<String, Action> actions = new LinkedHashMap<>();
  private final List<Runnable> updates = new ArrayList<>();

  PlanCommands(PlanEditor editor, Session session, Adjuster adjuster) {
    this.editor = editor;
    this.session = session;
    this.adjuster = adjuster;
    editor.getSite().getService(IContextService.class).activateContext(PREFIX + "context");
    session.onChange(this::update);
  }

  void update() {
    updates.forEach(Runnable::run);
  }

  /** Defines the commands that adjust the plan and that choose boxes and bins. */
  void defineAdjustments() {
    BooleanSupplier holding = () -> !session.selected().isEmpty() && !session.isSolving();
    define("turn", holding, () -> adjuster.adjust(one -> one.turn(Turn.SPIN)));
    define("tip", holding, () -> adjuster.adjust(one -> one.turn(Turn.TIP)));
    define("drop", holding, () -> adjuster.adjust(one -> one.move(Motion::dropped)));
    define("moveToBin", holding, this::moveToBin);
    define("remove", holding, this::remove);
    toggle("lock", holding, this::isLocked, () -> adjuster.adjust(Adjustment::lock));
    define(
        "unlockAll",
        () ->
            !session.isSolving()
                && session
                    .exhibit()
                    .filter(shown -> shown.revision().locks().count() > 0)
                    .isPresent(),
        () -> adjuster.adjust(Adjustment::unlockAll));
    define("nextBox", this::hasBin, () -> selectBox(1));
    define("previousBox", this::hasBin, () -> selectBox(-1));
    define("nextBin", () -> session.bins() > 1, () -> selectBin(1));
    define("previousBin", () -> session.bins() > 1, () -> selectBin(-1));
    define(
        "openInstance",
        () -> editor.instanceFile().isPresent(),
        () -> editor.instanceFile().ifPresent(Editors::open));
  }

  /** Defines the commands that change the picture and not the plan. */
  void defineViewing(Viewport viewport, Sliders sliders) {
    for (View view : View.values()) {
      define(nameOf(view), this::hasBin, () -> viewport.look(view));
    }
    define("fit", this::hasBin, viewport::fit);
    define("play", this::hasBin, sliders::togglePlay);
    define("stepForward", this::hasBin, () -> sliders.step(1));
    define("stepBack", this::hasBin, () -> sliders.step(-1));
    define(
        "nextColouring",
        this::hasBin,
        () ->
            session.setColouring(
                Colouring.values()[
                    (session.colouring().ordinal() + 1) % Colouring.values().length]));
    toggle(
        "balance",
        this::hasBin,
        () -> session.look().balance(),
        () -> session.setLook(session.look().withBalance(!session.look().balance())));
    toggle(
        "seeThrough",
        this::hasBin,
        () -> session.look().seeThrough(),
        () -> session.setLook(session.look().withSeeThrough(!session.look().seeThrough())));
  }

  void define(String name, BooleanSupplier enabled, Runnable run) {
    activate(name, new ActionHandler(add(name, IAction.AS_PUSH_BUTTON, enabled, run)));
  }

  void toggle(String name, BooleanSupplier enabled, BooleanSupplier checked, Runnable run) {
    Action action = add(name, IAction.AS_CHECK_BOX, enabled, run);
    activate(name, new ToggleHandler(action));
    updates.add(() -> action.setChecked(checked.getAsBoolean()));
  }

  /** The Plan menu serves every plan editor, so it must be told whose ticks to show. */
  void showTicks() {
    actions.values().stream()
        .filter(action -> action.getStyle() == IAction.AS_CHECK_BOX)
        .map(Action::getActionDefinitionId)
        .forEach(Commands::refresh);
  }

  private void activate(String name, IHandler handler) {
    editor.getSite().getService(IHandlerService.class).activateHandler(PREFIX + name, handler);
  }

  private Action add(String name, int style, BooleanSupplier enabled, Runnable run) {
    String id = PREFIX + name;
    Command command = editor.getSite().getService(ICommandService.class).getCommand(id);
    Action action =
        new Action("", style) {
          @Override
          public void run() {
            run.run();
            update();
          }
        };
    try {

      action.setText(command.getName());
      action.setToolTipText(
          Objects.requireNonNullElse(command.getDescription(), command.getName()) + keyOf(id));
    } catch (NotDefinedException missing) {
      throw new IllegalStateException("plugin.xml does not declare " + id, missing);
    }
    action.setActionDefinitionId(id);
    action.setImageDescriptor(
        editor.getSite().getService(ICommandImageService.class).getImageDescriptor(id));

    actions.put(name, action);
    updates.add(() -> action.setEnabled(enabled.getAsBoolean()));
    return action;
  }

  /** Among all bindings, since the editor's own are not active until the editor is. */
  private String keyOf(String id) {
    return Stream.of(editor.getSite().getService(IBindingService.class).getBindings())
        .filter(binding -> binding.getParameterizedCommand() != null)
        .filter(binding -> binding.getParameterizedCommand().getId().equals(id))
        .findFirst()
        .map(binding -> " (" + binding.getTriggerSequence().format() + ")")
        .orElse("");
  }

  /** Adds the named commands; a dash stands for a separator. */
  void fill(IContributionManager manager, String... names) {
    for (String name : names) {
      if (name.equals("-")) {
        manager.add(new Separator());
      } else {
        manager.add(Objects.requireNonNull(actions.get(name), name));
      }
    }
  }

  List<IAction> standardViews() {
    return Stream.of(View.values())
        .<IAction>map(view -> Objects.requireNonNull(actions.get(nameOf(view))))
        .toList();
  }

  private static String nameOf(View view) {
    return "view." + view.name().toLowerCase(Locale.ROOT);
  }

  void attachMenu(Control control) {
    MenuManager menu = new MenuManager();
    fill(menu, "turn", "tip", "drop", "moveToBin", "remove", "-", "lock", "unlockAll", "-");
    MenuManager views = new MenuManager("Look From");
    standardViews().forEach(views::add);
    menu.add(views);
    fill(menu, "fit", "seeThrough", "balance");
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
  }

  void remove() {
    adjuster.adjust(Adjustment::remove);
  }

  void selectAll() {
    session
        .exhibit()
        .ifPresent(
            shown ->
                session.select(
                    IntStream.range(0, shown.load().boxes().size())
                        .filter(box -> session.look().shows(shown, box))));
  }

  private boolean hasBin() {
    return session.exhibit().isPresent();
  }

  private boolean isLocked() {
    return session
        .exhibit()
        .filter(shown -> shown.revision().locks().holdsAll(session.selection()))
        .isPresent();
  }

  private void moveToBin() {
    Selection selection = session.selection();
    BinChooser.ask(
            editor.getSite().getShell(),
            session,
            "Move " + selection.text() + " to",
            selection.bin())
        .ifPresent(target -> adjuster.adjust(adjustment -> adjustment.moveTo(target)));
  }

  private void selectBox(int by) {
    int count = session.exhibit().orElseThrow().load().boxes().size();
    int from = session.selected().isEmpty() && by < 0 ? 0 : session.selected().nextSetBit(0);
    session.select(count == 0 ? IntStream.empty() : IntStream.of(Math.floorMod(from + by, count)));
  }

  private void selectBin(int by) {
    session.select(
        Selection.ofBin(Math.floorMod(session.nextSelection().bin() + by, session.bins())));
  }
}
