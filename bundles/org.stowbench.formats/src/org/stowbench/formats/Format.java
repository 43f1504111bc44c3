package org.stowbench.formats;

import org.stowbench.core.InputException;
import org.stowbench.core.extension.ExtensionPoint;
import org.stowbench.core.extension.Settings;

/** A kind of file that holds instances. Each reading gets a new object. */
public interface Format {
  ExtensionPoint<Format> POINT =
      new ExtensionPoint<>("org.stowbench.formats.formats", "format", Format.class);

  /**
   * Whether the content is of this kind, even if it is faulty further on. Every format is asked
   * about every file, so look at little more than {@link Input#head}.
   */
  boolean recognises(Input input);

  /**
   * Reads every instance of the file.
   *
   * @throws InputException that names the file and the place of the fault
   */
  Reading read(Input input, Settings settings);
}
