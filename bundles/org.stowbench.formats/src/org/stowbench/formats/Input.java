package org.stowbench.formats;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.stowbench.core.InputException;

/** The content of a user's file. This is the one place where bytes become text. */
public final class Input {
  private static final int MOST_BYTES = 400 << 20;

  /** The bytes, their text and what is made of it must all fit in memory. */
  private static final int MEMORY_PER_BYTE = 5;

  private static final int HEAD_LENGTH = 4096;
  private static final Pattern ENDING = Pattern.compile("(?i)(\\.(instance|plan))?\\.\\w+$");

  private final String name;
  private final byte[] bytes;
  private final Decoding decoding;
  private final List<BinType> bins;

  private Input(String name, byte[] bytes, Decoding decoding, List<BinType> bins) {
    this.name = name;
    this.bytes = bytes;
    this.decoding = decoding;
    this.bins = List.copyOf(bins);
  }

  /**
   * Reads a file, or a pipe.
   *
   * @throws InputException if it is missing, unreadable or too large
   */
  public static Input of(Path file) {
    return of(file, Optional.empty());
  }

  /** As {@link #of(Path)}, with the encoding to use if the file does not mark its own. */
  public static Input of(Path file, Optional<Charset> encoding) {
    byte[] bytes = load(file);
    return new Input(file.toString(), bytes, new Decoding(bytes, encoding), List.of());
  }

  /** Text from elsewhere, such as the clipboard. Messages call it by the name. */
  public static Input ofText(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Input(name, bytes, new Decoding(bytes, Optional.empty()), List.of());
  }

  private static byte[] load(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a file.");
    }
    int most = (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE);
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= most) {
        byte[] bytes =
            Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(most + 1);
        if (bytes.length <= most) {
          return bytes;
        }
      }
      throw new InputException(
          file + " is larger than the " + (most >> 20) + " MB that can be read here. Split it.");
    } catch (NoSuchFileException missing) {
      throw new InputException(file + " does not exist. Check the name and the folder.");
    } catch (AccessDeniedException denied) {
      throw new InputException(file + " may not be read. Check its permissions.");
    } catch (IOException fault) {
      throw new InputException(file + " cannot be read: " + fault.getMessage());
    }
  }

  /** The same content, to be packed into these bins. */
  Input withBins(List<BinType> chosen) {
    return new Input(name, bytes, decoding, chosen);
  }

  /** The bins that the user chose, for a format that has none of its own; may be empty. */
  public List<BinType> bins() {
    return bins;
  }

  /** The file as the user named it, for messages. */
  public String name() {
    return name;
  }

  /** The file's name without its folder and ending, to name an instance after. */
  public String stem() {
    int folder = Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar));
    return ENDING.matcher(name.substring(folder + 1)).replaceFirst("");
  }

  /** The bytes as they are. */
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** The whole text, without a byte-order mark. */
  public String text() {
    return decoding.text();
  }

  /** The first few thousand characters, without leading white space. */
  public String head() {
    return decoding.head(HEAD_LENGTH).stripLeading();
  }

  /** The first line with a character that had to be guessed, since the text is not Unicode. */
  public OptionalInt guessedLine() {
    return decoding.guessedLine();
  }

  /** A fault on a line, counted from 1. */
  public InputException fault(int line, String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }
}
