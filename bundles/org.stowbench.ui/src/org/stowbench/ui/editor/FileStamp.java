package org.stowbench.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** What tells that a file has changed, without reading it. */
public record FileStamp(FileTime modified, long size) {
  public static final FileStamp MISSING = new FileStamp(FileTime.fromMillis(0), -1);

  public static FileStamp of(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(facts.lastModifiedTime(), facts.size());
    } catch (IOException gone) {
      return MISSING;
    }
  }
}
