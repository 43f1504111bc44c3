package org.stowbench.ui;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;

/** Runs the commands of other bundles by id. */
public final class Commands {
  private Commands() {}

  public static boolean exists(String id) {
    return commands().getCommand(id).isDefined();
  }

  public static void run(String id) {
    run(id, Map.of());
  }

  public static void run(String id, Map<String, String> parameters) {
    try {
      PlatformUI.getWorkbench()
          .getService(IHandlerService.class)
          .executeCommand(
              ParameterizedCommand.generateCommand(commands().getCommand(id), parameters), null);
    } catch (CommandException fault) {
      Dialogs.error("Command Failed", fault);
    }
  }

  /** Has menus and the toolbar look again at the state of the active editor. */
  public static void refresh() {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    IEvaluationService service = PlatformUI.getWorkbench().getService(IEvaluationService.class);
    Stream.of("canUndo", "canRedo", "canSolve", "canStop", "canExport")
        .forEach(property -> service.requestEvaluation("org.stowbench.ui." + property));
    refresh("org.eclipse.ui.edit.undo");
    refresh("org.eclipse.ui.edit.redo");
  }

  /** Has the command's entries ask its {@link UpdatingHandler} for their text and their tick. */
  public static void refresh(String id) {
    commands().refreshElements(id, null);
  }

  private static ICommandService commands() {
    return PlatformUI.getWorkbench().getService(ICommandService.class);
  }
}
