package org.stowbench.ui.instance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;
import org.stowbench.core.model.Instance;
import org.stowbench.core.rule.Problem;
import org.stowbench.formats.InstanceJson;
import org.stowbench.platform.Installation;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Plugins;
import org.stowbench.ui.editor.DocumentEditor;
import org.stowbench.ui.instance.draft.DraftFiles;
import org.stowbench.ui.instance.draft.InstanceDraft;
import org.stowbench.ui.solve.Solvable;

/** The editor of {@code NAME.instance.json}. */
public final class InstanceEditor extends DocumentEditor<InstanceDraft> implements Solvable {
  private Optional<InstancePages> pages = Optional.empty();
  private Optional<Problem> problem = Optional.empty();
  private Optional<InputException> fault = Optional.empty();

  public InstanceEditor() {
    super(InstanceJson.ENDING);
  }

  @Override
  protected InstanceDraft read(Path file) {
    return InstanceDraft.of(InstanceJson.read(file));
  }

  @Override
  protected void write(InstanceDraft draft, Path file) throws IOException {
    InstanceJson.write(draft.instance(), file);
  }

  @Override
  protected InstanceDraft adopt(Object content) {
    return InstanceDraft.of((Instance) content);
  }

  @Override
  protected void snapshot(InstanceDraft draft, Path folder) throws IOException {
    DraftFiles.write(draft, folder);
  }

  @Override
  protected InstanceDraft restore(Path folder) throws IOException {
    return DraftFiles.read(folder);
  }

  @Override
  protected boolean isBlank(InstanceDraft draft) {
    return draft.items().rows().isEmpty();
  }

  @Override
  protected void createContent(Composite parent) {
    InstancePages made = new InstancePages(parent, this);
    pages = Optional.of(made);
    Stream.of(
            IWorkbenchCommandConstants.EDIT_CUT,
            IWorkbenchCommandConstants.EDIT_COPY,
            IWorkbenchCommandConstants.EDIT_PASTE,
            IWorkbenchCommandConstants.EDIT_DELETE,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL,
            IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE)
        .forEach(id -> handle(id, () -> made.current().run(id)));
    // A rule that the instance names may come or go with a plug-in.
    Plugins.onChange(parent, () -> replace(value()));
  }

  @Override
  protected void refresh(InstanceDraft draft) {
    problem = Optional.empty();
    fault = Optional.empty();
    try {
      problem = Optional.of(Problem.of(draft.instance(), Installation.catalog()));
      if (draft.items().rows().isEmpty()) {
        throw new InputException("There are no items yet.");
      }
    } catch (InputException refusal) {
      fault = Optional.of(refusal);
    } catch (PluginException broken) {
      fault = Optional.of(new InputException(Dialogs.message(broken)));
    }
    pages.ifPresent(InstancePages::refresh);
  }

  /** Why the draft cannot be solved. */
  Optional<InputException> fault() {
    return fault;
  }

  @Override
  public Problem problem() {
    if (fault.isPresent()) {
      throw fault.get();
    }
    return problem.orElseThrow();
  }

  @Override
  public Optional<Path> instanceFile() {
    return file().filter(any -> !isDirty());
  }

  @Override
  public void finishEditing() {
    pages.ifPresent(InstancePages::finishEditing);
  }

  @Override
  public void setFocus() {
    pages.ifPresentOrElse(shown -> shown.current().body().setFocus(), super::setFocus);
  }
}
