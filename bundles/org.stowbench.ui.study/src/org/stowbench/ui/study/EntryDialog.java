package org.stowbench.ui.study;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stowbench.core.InputException;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.widgets.ParameterForm;
import org.stowbench.ui.widgets.Scroller;

/**
 * Edits one entry of a study. It says what is wrong as the user types, and accepts only what is
 * right.
 */
final class EntryDialog<T> extends TitleAreaDialog {
  private static final int WIDTH = 660;
  private static final int MOST_HEIGHT = 480;

  private final String title;
  private final String help;
  private final Function<Form, Supplier<T>> fields;
  private Optional<T> entry = Optional.empty();
  private Runnable firstCheck = () -> {};

  private EntryDialog(String title, String help, Function<Form, Supplier<T>> fields) {
    super(Dialogs.shell());
    this.title = title;
    this.help = help;
    this.fields = fields;
    setHelpAvailable(false);
  }

  /**
   * Asks for an entry.
   *
   * @param fields fills the form, and gives what reads the entry from it or throws an {@link
   *     InputException}
   */
  static <T> Optional<T> ask(String title, String help, Function<Form, Supplier<T>> fields) {
    EntryDialog<T> dialog = new EntryDialog<>(title, help, fields);
    return dialog.open() == OK ? dialog.entry : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(title);
    setTitle(Dialogs.literal(title));
    setMessage(help);
    Scroller scroller = new Scroller(area);
    scroller.content().setLayout(new FillLayout());
    Form form = new Form(scroller.content());
    Supplier<T> reader = fields.apply(form);
    // Another extension may be chosen, with more parameters than the first.
    boolean grows = Stream.of(form.getChildren()).anyMatch(ParameterForm.class::isInstance);
    int height =
        grows ? MOST_HEIGHT : Math.min(MOST_HEIGHT, form.computeSize(WIDTH, SWT.DEFAULT).y);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(scroller);
    form.onChange(
        () -> {
          read(reader).ifPresentOrElse(this::setErrorMessage, () -> setErrorMessage(null));
          scroller.reflow();
        });
    firstCheck = () -> read(reader);
    Dialogs.focusOnOpen(form);
    return area;
  }

  /** An empty form is not scolded before anything is typed, but it cannot be accepted either. */
  @Override
  public void create() {
    super.create();
    firstCheck.run();
  }

  private Optional<String> read(Supplier<T> reader) {
    try {
      entry = Optional.of(Objects.requireNonNull(reader.get()));
      return Optional.empty();
    } catch (InputException fault) {
      entry = Optional.empty();
      return Optional.of(Dialogs.message(fault));
    } finally {
      getButton(OK).setEnabled(entry.isPresent());
    }
  }
}
