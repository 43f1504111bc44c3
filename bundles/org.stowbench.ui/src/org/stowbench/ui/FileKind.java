package org.stowbench.ui;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The documents that have an editor. */
public enum FileKind {
  INSTANCE,
  PLAN,
  STUDY;

  public static Optional<FileKind> of(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(kind -> lower.endsWith(kind.ending())).findFirst();
  }

  /** The file's name without its ending, be that one of ours or another. */
  public static String stem(String fileName) {
    return of(fileName)
        .map(kind -> fileName.substring(0, fileName.length() - kind.ending().length()))
        .orElseGet(() -> fileName.replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  /** The text as a file's name on any system. */
  public static String safe(String name) {
    return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
  }

  /** The kind's word, which also names its icon. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String ending() {
    return "." + id() + ".json";
  }

  String editorId() {
    return "org.stowbench.ui." + id() + ".editor";
  }
}
