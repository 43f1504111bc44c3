package org.stowbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.stowbench.ui.Editors;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Theme;
import org.stowbench.ui.editor.DocumentEditor;
import org.stowbench.ui.solve.Solves;

/** Drives the real window from the UI thread, as a user would. */
public final class Driver {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Driver() {}

  /** The project's root. */
  public static Path root() {
    return Path.of(System.getProperty("stowbench.root"));
  }

  public static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  public static Shell window() {
    return Editors.page().getWorkbenchWindow().getShell();
  }

  public static IEditorPart activeEditor() {
    return Editors.active().orElseThrow(() -> new AssertionError("No editor is open"));
  }

  /** Opens the file, and waits until its editor has loaded it. */
  public static IEditorPart open(Path file) {
    IEditorPart editor = Editors.open(file).orElseThrow();
    waitUntil(
        file + " is loaded",
        () -> !(editor instanceof DocumentEditor<?> document) || document.isLoaded());
    return editor;
  }

  /** Solves what the active editor holds with the chosen solver, and gives the plan's editor. */
  public static IEditorPart solve(double seconds) {
    IEditorPart origin = activeEditor();
    Editors.showView("org.stowbench.ui.solve");
    type(
        find(find(Composite.class, "solve.time"), Text.class, "parameter.time"),
        Double.toString(seconds));
    Button start = find(Button.class, "solve.start");
    waitUntil("Solve is enabled", start::isEnabled);
    click(start);
    waitUntil("the run is over", () -> !Solves.isRunning(origin));
    return activeEditor();
  }

  /** The control of that id, once there is one. One in sight comes before a hidden one. */
  public static <C extends Control> C find(Class<C> type, String id) {
    return await(id, Driver::everything, type, control -> Ids.has(control, id));
  }

  public static <C extends Control> C find(Control within, Class<C> type, String id) {
    return await(id, () -> tree(within), type, control -> Ids.has(control, id));
  }

  /** The button in sight that has this text. */
  public static Button button(String text) {
    return await(
        text,
        Driver::everything,
        Button.class,
        button -> button.isVisible() && reads(button, text));
  }

  /** Clicks the dialog's button once it is enabled. */
  public static void press(Shell dialog, String text) {
    click(
        await(
            text,
            () -> tree(dialog),
            Button.class,
            button -> button.isEnabled() && reads(button, text)));
  }

  public static void click(Button button) {
    assertThat(button.isEnabled()).as("%s is enabled", button.getText()).isTrue();
    if ((button.getStyle() & SWT.PUSH) == 0) {
      button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
    }
    button.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  public static void type(Text field, String text) {
    field.setText(text);
    settle();
  }

  /** Chooses the entry that has this text, or else the first that contains it. */
  public static void choose(Combo combo, String text) {
    combo.select(indexOf(combo.getItems(), text));
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  public static void choose(org.eclipse.swt.widgets.List list, String text) {
    list.setSelection(indexOf(list.getItems(), text));
    list.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  private static int indexOf(String[] entries, String text) {
    return IntStream.concat(
            IntStream.range(0, entries.length).filter(index -> entries[index].equals(text)),
            IntStream.range(0, entries.length).filter(index -> entries[index].contains(text)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(text + " is not among " + List.of(entries)));
  }

  /** Runs a command as its menu entry would. It fails if the entry is disabled. */
  public static void command(String id) {
    // With no window manager, nothing gives the window the focus back after a dialog.
    window().notifyListeners(SWT.Activate, new Event());
    settle();
    try {
      Editors.page()
          .getWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand(id, null);
    } catch (CommandException fault) {
      throw new AssertionError("The command " + id + " did not run", fault);
    }
    settle();
  }

  /** Queues the answer to a dialog that is about to open. The answer must close it. */
  public static void onDialog(String titlePart, Consumer<Shell> answer) {
    Answers.expect(titlePart, answer);
  }

  /** Queues the answer to the next file or folder dialog. */
  public static void answerFile(Path file) {
    Answers.expectFile(Optional.of(file));
  }

  /** Has the next file or folder dialog cancelled. */
  public static void cancelFile() {
    Answers.expectFile(Optional.empty());
  }

  /** All the text that the control and its children show, a line for each. */
  public static String texts(Control control) {
    return tree(control)
        .filter(Control::getVisible)
        .flatMap(Driver::ownTexts)
        .collect(Collectors.joining("\n"));
  }

  private static Stream<String> ownTexts(Control control) {
    if (control instanceof Label label) {
      return Stream.of(label.getText());
    } else if (control instanceof Button button) {
      return Stream.of(button.getText());
    } else if (control instanceof Text text) {
      return Stream.of(text.getText());
    } else if (control instanceof Link link) {
      return Stream.of(link.getText());
    } else if (control instanceof Combo combo) {
      return Stream.of(combo.getText());
    } else if (control instanceof Table table) {
      return Stream.of(table.getItems())
          .map(
              row ->
                  IntStream.range(0, Math.max(1, table.getColumnCount()))
                      .mapToObj(row::getText)
                      .collect(Collectors.joining("\t")));
    }
    return Stream.empty();
  }

  /** Runs the event loop until the condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (settle(); !condition.getAsBoolean(); pause(20)) {
      Answers.rethrow();
      if (Instant.now().isAfter(deadline)) {
        screenshot("timeout");
        throw new AssertionError("Waited in vain until " + what);
      }
    }
  }

  /** Handles the events that are waiting. */
  public static void settle() {
    // An animation may never let the queue run empty.
    Instant deadline = Instant.now().plusSeconds(1);
    boolean more = true;
    while (more && Instant.now().isBefore(deadline)) {
      more = display().readAndDispatch();
    }
  }

  private static void pause(int millis) {
    Instant end = Instant.now().plusMillis(millis);
    while (Instant.now().isBefore(end)) {
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
      settle();
    }
  }

  public static void dark(boolean dark) {
    if (Theme.isDark() != dark) {
      Theme.setDark(dark);
      settle();
    }
  }

  /** Saves the screen in the folder that {@code STOWBENCH_SHOTS} names, if it names one. */
  public static void screenshot(String name) {
    String folder = System.getenv("STOWBENCH_SHOTS");
    if (folder == null) {
      return;
    }
    pause(900);
    Rectangle screen = display().getBounds();
    Image image = new Image(display(), screen.width, screen.height);
    GC gc = new GC(display());
    gc.copyArea(image, 0, 0);
    gc.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    new File(folder).mkdirs();
    loader.save(Path.of(folder, name + ".png").toString(), SWT.IMAGE_PNG);
  }

  /** The control and all that it contains. */
  public static Stream<Control> tree(Control control) {
    return control instanceof Composite composite
        ? Stream.concat(
            Stream.of(control), Stream.of(composite.getChildren()).flatMap(Driver::tree))
        : Stream.of(control);
  }

  /** Every control, those of the latest dialog first. */
  private static Stream<Control> everything() {
    List<Shell> shells = new ArrayList<>(List.of(display().getShells()));
    shells.sort(Comparator.comparing(shell -> shell.getParent() == null));
    return shells.stream().flatMap(Driver::tree);
  }

  private static boolean reads(Button button, String text) {
    return button.getText().replace("&", "").equals(text);
  }

  private static <C extends Control> C await(
      String what, Supplier<Stream<Control>> controls, Class<C> type, Predicate<C> wanted) {
    Supplier<Optional<C>> search =
        () ->
            controls
                .get()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(wanted)
                .min(Comparator.comparing(control -> !control.isVisible()));
    waitUntil("there is a " + type.getSimpleName() + " " + what, () -> search.get().isPresent());
    return search.get().orElseThrow();
  }
}
