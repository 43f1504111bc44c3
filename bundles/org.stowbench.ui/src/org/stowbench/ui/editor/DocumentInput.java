package org.stowbench.ui.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.stowbench.ui.FileKind;
import org.stowbench.ui.Icons;

/** A file to edit, or a document that has no file yet. */
public final class DocumentInput extends PlatformObject
    implements IEditorInput, IPersistableElement {
  private final String key;
  private final String name;
  private final Optional<Path> folder;
  private final boolean untitled;
  private final Optional<Object> content;

  private DocumentInput(
      String key, String name, Optional<Path> folder, boolean untitled, Optional<Object> content) {
    this.key = key;
    this.name = name;
    this.folder = folder;
    this.untitled = untitled;
    this.content = content;
  }

  public static DocumentInput of(Path file) {
    Path full = file.toAbsolutePath().normalize();
    UUID key = UUID.nameUUIDFromBytes(full.toString().getBytes(StandardCharsets.UTF_8));
    return new DocumentInput(
        key.toString(),
        full.getFileName().toString(),
        Optional.of(full.getParent()),
        false,
        Optional.empty());
  }

  public static DocumentInput untitled(String name, Optional<Path> folder, Object content) {
    return new DocumentInput(
        UUID.randomUUID().toString(), name, folder, true, Optional.of(content));
  }

  static DocumentInput read(IMemento memento) {
    return new DocumentInput(
        memento.getString("key"),
        memento.getString("name"),
        Optional.ofNullable(memento.getString("folder")).map(Path::of),
        Boolean.TRUE.equals(memento.getBoolean("untitled")),
        Optional.ofNullable(memento.getString("template")).<Object>map(Path::of));
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putInteger("version", 1);
    memento.putString("key", key);
    memento.putString("name", name);
    memento.putBoolean("untitled", untitled);
    folder.ifPresent(path -> memento.putString("folder", path.toString()));
    template().ifPresent(path -> memento.putString("template", path.toString()));
  }

  public Optional<Path> file() {
    return untitled ? Optional.empty() : folder.map(path -> path.resolve(name));
  }

  /** The file that an untitled document started as a copy of. */
  public Optional<Path> template() {
    return content.filter(Path.class::isInstance).map(Path.class::cast);
  }

  Optional<Path> folder() {
    return folder;
  }

  Optional<Object> content() {
    return content;
  }

  /** Tells documents apart, and can serve as a folder's name. */
  String key() {
    return key;
  }

  /** Whether there is anything to open: an untitled document that was not saved is gone. */
  @Override
  public boolean exists() {
    return Recovery.find(this).isPresent()
        || file().or(this::template).map(Files::exists).orElse(content.isPresent());
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor(FileKind.of(name).orElse(FileKind.INSTANCE).id());
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return file().map(Path::toString).orElse("Not saved yet");
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.stowbench.ui.documents";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocumentInput that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
