package org.stowbench.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.stowbench.core.AtomicFiles;
import org.stowbench.core.InputException;
import org.stowbench.core.model.Instance;
import org.stowbench.formats.json.InstanceReader;
import org.stowbench.formats.json.InstanceWriter;
import org.stowbench.formats.json.JsonInput;
import org.stowbench.formats.json.Kind;

/** Instance files, {@code NAME.instance.json}. */
public final class InstanceJson {
  public static final String ENDING = ".instance.json";

  private InstanceJson() {}

  /**
   * Reads an instance. {@link Inputs#open} also loads its rules, and places their faults.
   *
   * @throws InputException with the file, the line and the field
   */
  public static Instance read(Path file) {
    return read(Input.of(file));
  }

  public static Instance read(Input input) {
    return JsonInput.read(input, Kind.INSTANCE, InstanceReader::instance);
  }

  /** Replaces the file, or leaves it whole. */
  public static void write(Instance instance, Path file) throws IOException {
    AtomicFiles.write(file, text(instance));
  }

  /**
   * The file's text: a line for each bin, item and rule, without fields that have their default.
   */
  public static String text(Instance instance) {
    return InstanceWriter.text(instance) + "\n";
  }

  /** A digest of all that the instance says but its name. The file's layout does not count. */
  public static String fingerprint(Instance instance) {
    try {
      byte[] text = text(instance.withName("")).getBytes(StandardCharsets.UTF_8);
      return "sha256:"
          + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256", impossible);
    }
  }
}
