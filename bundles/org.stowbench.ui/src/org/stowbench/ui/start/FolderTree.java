package org.stowbench.ui.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.stowbench.ui.Background;
import org.stowbench.ui.Dialogs;
import org.stowbench.ui.Editors;
import org.stowbench.ui.FileKind;
import org.stowbench.ui.Icons;
import org.stowbench.ui.Ids;
import org.stowbench.ui.Latest;

/**
 * A folder as a tree that keeps up with the disk. Only open folders are read, in the background.
 */
final class FolderTree {
  private static final int PERIOD_MILLIS = 2000;
  private static final String EMPTY = "(nothing to open)";
  private static final Pattern IMPORTABLE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx|txt|3kp)");

  private record Entry(Path path, boolean folder) {
    String name() {
      return Objects.requireNonNullElse(path.getFileName(), path).toString();
    }

    Optional<String> icon() {
      if (folder) {
        return Optional.of("folder");
      }
      return FileKind.of(name())
          .map(FileKind::id)
          .or(() -> Optional.of("import").filter(any -> IMPORTABLE.matcher(name()).matches()));
    }
  }

  private final Tree tree;
  private final Latest reading;
  private final Runnable look = this::look;
  private Path root = Path.of("");

  FolderTree(Composite parent) {
    tree = Ids.set(new Tree(parent, SWT.SINGLE), "files");
    reading = new Latest(tree);
    tree.addListener(SWT.Expand, event -> Background.later(look));
    tree.addListener(SWT.DefaultSelection, event -> open((TreeItem) event.item));
    tree.addListener(
        SWT.MouseMove,
        event -> {
          boolean onRoot = tree.getItem(new Point(event.x, event.y)) == tree.getItem(0);
          tree.setToolTipText(onRoot ? Dialogs.literal(root.toString()) : null);
        });
  }

  Path root() {
    return root;
  }

  void show(Path folder) {
    root = folder;
    tree.removeAll();

    TreeItem top = new TreeItem(tree, SWT.NONE);
    label(top, new Entry(folder, true));
    top.setExpanded(true);
    look();
  }

  void setFocus() {
    tree.setFocus();
  }

  private void open(TreeItem item) {
    if (item.getData() instanceof Entry entry) {
      if (entry.folder()) {
        item.setExpanded(!item.getExpanded());
        look();
      } else {
        Editors.open(entry.path());
      }
    }
  }

  private void look() {
    if (tree.isDisposed()) {
      return;
    }
    List<Path> folders = expanded(tree.getItem(0)).map(FolderTree::path).toList();
    reading.run(
        () -> folders.stream().collect(Collectors.toMap(folder -> folder, FolderTree::list)),
        listings -> {
          update(tree.getItem(0), listings);
          tree.getDisplay().timerExec(PERIOD_MILLIS, look);
        },
        fault -> Dialogs.error("Cannot Read the Folder", fault));
  }

  private static Stream<TreeItem> expanded(TreeItem item) {
    return item.getExpanded()
        ? Stream.concat(Stream.of(item), Stream.of(item.getItems()).flatMap(FolderTree::expanded))
        : Stream.empty();
  }

  private static Path path(TreeItem item) {
    return ((Entry) item.getData()).path();
  }

  private static List<Entry> list(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .map(path -> new Entry(path, Files.isDirectory(path)))
          .filter(entry -> !entry.name().startsWith(".") && entry.icon().isPresent())
          .sorted(
              Comparator.comparing((Entry entry) -> !entry.folder())
                  .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /** Adds and removes only what has changed, which keeps the selection and the open folders. */
  private static void update(TreeItem parent, Map<Path, List<Entry>> listings) {
    List<Entry> entries = parent.getData() == null ? null : listings.get(path(parent));
    if (entries == null) {
      return;
    }
    List<Object> present = Stream.of(parent.getItems()).map(TreeItem::getData).toList();
    if (!present.equals(entries)
        && !(entries.isEmpty() && parent.getItem(0).getText().equals(EMPTY))) {
      merge(parent, entries);
    }
    Stream.of(parent.getItems()).forEach(item -> update(item, listings));
  }

  private static void merge(TreeItem parent, List<Entry> entries) {
    TreeItem[] before = parent.getItems();
    // A folder that loses its last child closes, so the note comes first and goes last.
    TreeItem note = new TreeItem(parent, SWT.NONE);
    note.setText(EMPTY);
    Set<Object> wanted = new HashSet<>(entries);
    Set<Object> kept = new HashSet<>();
    for (TreeItem item : before) {
      if (wanted.contains(item.getData())) {
        kept.add(item.getData());
      } else {
        item.dispose();
      }
    }
    for (int index = 0; index < entries.size(); index++) {
      if (!kept.contains(entries.get(index))) {
        label(new TreeItem(parent, SWT.NONE, index), entries.get(index));
      }
    }
    if (!entries.isEmpty()) {
      note.dispose();
    }
  }

  private static void label(TreeItem item, Entry entry) {
    item.setData(entry);
    item.setText(entry.name());
    item.setImage(Icons.get(entry.icon().orElseThrow()));
    if (entry.folder()) {
      // A child makes the folder one that can be opened.
      new TreeItem(item, SWT.NONE);
    }
  }
}
