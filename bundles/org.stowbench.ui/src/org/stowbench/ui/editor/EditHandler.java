package org.stowbench.ui.editor;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** An editor's way to run a command of the Edit menu, which yields to a text field in focus. */
final class EditHandler extends AbstractHandler {
  private static final Map<String, Consumer<Text>> IN_TEXT =
      Map.of(
          IWorkbenchCommandConstants.EDIT_CUT, Text::cut,
          IWorkbenchCommandConstants.EDIT_COPY, Text::copy,
          IWorkbenchCommandConstants.EDIT_PASTE, Text::paste,
          IWorkbenchCommandConstants.EDIT_SELECT_ALL, Text::selectAll,
          IWorkbenchCommandConstants.EDIT_DELETE, text -> text.insert(""));

  private final String commandId;
  private final Runnable action;

  EditHandler(String commandId, Runnable action) {
    this.commandId = commandId;
    this.action = action;
  }

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Control focus = Display.getCurrent().getFocusControl();
    Consumer<Text> inText = IN_TEXT.get(commandId);
    if (inText != null && focus instanceof Text text) {
      inText.accept(text);
    } else {
      action.run();
    }
    return null;
  }
}
