package org.stowbench.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.stowbench.core.InputException;
import org.stowbench.core.PluginException;

/** The standard dialogs, and the words for a failure. */
public final class Dialogs {
  private static final String LAST_FOLDER = "lastFolder";
  private static Chooser chooser = Supplier::get;

  /** Stands between the workbench and the system's file dialogs, which no test can drive. */
  @FunctionalInterface
  public interface Chooser {
    Optional<Path> choose(Supplier<Optional<Path>> systemDialog);
  }

  private Dialogs() {}

  public static void useChooser(Chooser replacement) {
    chooser = replacement;
  }

  /** The shell that a new dialog belongs on. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Opens the wizard, and returns when it is closed. */
  public static void wizard(IWizard wizard) {
    WizardDialog dialog = new WizardDialog(shell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.create();
    focusOnOpen(dialog.getCurrentPage().getControl());
    dialog.open();
  }

  /**
   * Gives the focus to the first field in this part of a dialog. Under GTK, a dialog that opens
   * with its default button disabled has no focus at all, and hears neither Tab nor Escape.
   */
  public static void focusOnOpen(Control part) {
    Background.after(0, part, part::setFocus);
  }

  public static void error(String title, Throwable fault) {
    MessageDialog.openError(shell(), title, literal(message(fault)));
  }

  /** A sentence for the user. A fault of the program itself is logged as well. */
  public static String message(Throwable fault) {
    String text = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
    if (fault instanceof UncheckedIOException wrapped) {
      return message(Objects.requireNonNull(wrapped.getCause()));
    } else if (fault instanceof NoSuchFileException missing) {
      return "There is no such file or folder: " + missing.getFile();
    } else if (fault instanceof AccessDeniedException denied) {
      return "Access is denied to " + denied.getFile();
    } else if (fault instanceof InputException
        || fault instanceof PluginException
        || fault instanceof IOException) {
      return sentence(text);
    }
    ILog.of(Dialogs.class).error(text, fault);
    return "Stowbench has a fault: " + fault;
  }

  /** The text with a capital, unless it starts with the name of a file or a field. */
  public static String sentence(String text) {
    return text.matches("(?s)[a-z]+( .*)?")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** The text for a label, a button or a menu, where a single ampersand would be a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static boolean confirm(String title, String text, String okLabel) {
    return MessageDialog.open(
            MessageDialog.CONFIRM, shell(), title, literal(text), SWT.SHEET, okLabel, "Cancel")
        == 0;
  }

  /** Asks for a file that exists. A pattern is such as {@code *.csv;*.xlsx}. */
  public static Optional<Path> openFile(String title, String... patterns) {
    return choose(
        () -> {
          FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
          dialog.setText(title);
          dialog.setFilterPath(lastFolder().toString());
          dialog.setFilterExtensions(patterns);
          return Optional.ofNullable(dialog.open()).map(Path::of);
        });
  }

  /** Asks where to write, and has the user confirm a replacement. */
  public static Optional<Path> saveFile(String title, Optional<Path> folder, String name) {
    return choose(
        () -> {
          FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
          dialog.setText(title);
          dialog.setFilterPath(folder.orElseGet(Dialogs::lastFolder).toString());
          dialog.setFileName(name);
          dialog.setOverwrite(true);
          return Optional.ofNullable(dialog.open()).map(Path::of);
        });
  }

  public static Optional<Path> folder(String title) {
    return choose(
        () -> {
          DirectoryDialog dialog = new DirectoryDialog(shell());
          dialog.setText(title);
          dialog.setFilterPath(lastFolder().toString());
          return Optional.ofNullable(dialog.open()).map(Path::of);
        });
  }

  /** Where the user last chose a file, or else the working folder. */
  public static Path lastFolder() {
    return Memory.get(LAST_FOLDER)
        .map(Path::of)
        .filter(Files::isDirectory)
        .orElse(Path.of("").toAbsolutePath());
  }

  private static Optional<Path> choose(Supplier<Optional<Path>> dialog) {
    Optional<Path> chosen = chooser.choose(dialog);
    chosen
        .map(path -> Files.isDirectory(path) ? path : path.toAbsolutePath().getParent())
        .ifPresent(folder -> Memory.put(LAST_FOLDER, folder.toString()));
    return chosen;
  }
}
